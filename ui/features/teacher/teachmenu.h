#pragma once

#include "core/teaching/lesson.h"

#include <QObject>

class QMenu;

namespace cosetscope::ui {

struct Model;

/// A lecturer's commands: making a lesson, and marking the work that comes back.
class TeachMenu : public QObject {
    Q_OBJECT

public:
    TeachMenu(QWidget *window, QMenu *menu, Model &model);

signals:
    void showRequested(const cosetscope::Lesson &lesson);
    void exportRequested();

private:
    void edit(bool addsRun);
    void mark();

    QWidget *m_window;
    Model &m_model;
    /// The text of the lecturer's own lesson. It is remembered from one start to the next.
    QString m_draft;
};

} // namespace cosetscope::ui
