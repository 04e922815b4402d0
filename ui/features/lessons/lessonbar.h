#pragma once

#include "core/teaching/lesson.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QPushButton;

namespace cosetscope::ui {

/// A lesson's page, above the table.
class LessonBar : public QWidget {
    Q_OBJECT

public:
    enum class State : std::uint8_t { Asking, Strayed, WrongAnswer, Done };

    LessonBar();

    void showPage(const Lesson &lesson, std::size_t page, State state);

signals:
    void backRequested();
    void demonstrationRequested();
    void nextRequested();
    void closeRequested();
    void answered(const QString &text);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    QLabel *m_heading;
    QLabel *m_text;
    QLabel *m_task;
    QLineEdit *m_answer;
    QPushButton *m_back;
    QPushButton *m_showMe;
    QPushButton *m_next;
};

} // namespace cosetscope::ui
