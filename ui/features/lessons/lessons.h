#pragma once

#include "core/teaching/lesson.h"

#include <QObject>

#include <optional>

class QMenu;

namespace cosetscope::ui {

struct Model;
class LessonPlayer;

/// Starts lessons.
class Lessons : public QObject {
public:
    Lessons(QMenu *menu, Model &model, LessonPlayer &player);

    /// Starts a built-in lesson. They are counted from 0.
    void startBuiltIn(std::size_t index);
    void open(const QString &file);
    void show(const Lesson &lesson);

private:
    void addPageActions(QMenu *menu);
    void goOn();

    Model &m_model;
    LessonPlayer &m_player;
    /// This is set if the lesson on show is built in.
    std::optional<std::size_t> m_index;
};

} // namespace cosetscope::ui
