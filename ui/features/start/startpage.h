#pragma once

#include "ui/model/frame.h"

#include <QWidget>

class QCheckBox;
class QLabel;

namespace cosetscope::ui {

/// The first screen: three doors, whose pictures the engine and the views make, and the recent files.
class StartPage : public QWidget {
    Q_OBJECT

public:
    explicit StartPage(const QStringList &recentFiles);

    /// The user ticks this to skip the page from then on.
    QCheckBox &skipBox() const { return *m_skip; }

signals:
    void lessonChosen();
    void typingChosen();
    void collapseChosen();
    void fileChosen(const QString &file);

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    QLabel *m_title;
    QCheckBox *m_skip;
};

} // namespace cosetscope::ui
