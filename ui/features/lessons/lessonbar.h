#pragma once

#include "core/teaching/lesson.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QPushButton;

namespace cosetscope::ui {

/// A lesson's page, in a band above the table: its text on the left, and its task and the reply on the right.
/// At one width and font, the band has one height for the whole lesson.
class LessonBar : public QWidget {
    Q_OBJECT

public:
    enum class State : std::uint8_t { Asking, Strayed, WrongAnswer, Done };

    LessonBar();

    void setLesson(const Lesson &lesson, bool hasSequel = false);
    /// The remark is the reply to a wrong answer, or to a right one that is not the lesson's own.
    void showPage(std::size_t page, State state, const QString &remark = {});

    bool hasHeightForWidth() const override { return true; }
    int heightForWidth(int width) const override;
    QSize sizeHint() const override { return {width(), heightForWidth(width())}; }

signals:
    void backRequested();
    void demonstrationRequested();
    void nextRequested();
    void closeRequested();
    void answered(const QString &text);

protected:
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void changeEvent(QEvent *event) override;

private:
    struct Columns {
        QRect left;
        QRect right;
    };

    Columns columnsFor(int width) const;
    int rowHeight() const;
    int heightOf(const QString &text, int width, bool isBold = false) const;
    /// Gives the places of the answer field and its button, or of the choices, in a column of this width.
    std::vector<QRect> inputPlaces(const Quiz &quiz, int width) const;
    int heightOfTasks(const Page &page, int width) const;
    void arrange();

    QLabel *m_heading;
    QLabel *m_text;
    QLabel *m_task;
    QLabel *m_reply;
    QLineEdit *m_answer;
    QPushButton *m_check;
    std::vector<QPushButton *> m_choices;
    QPushButton *m_back;
    QPushButton *m_showMe;
    QPushButton *m_next;
    QPushButton *m_close;
    /// This label is never shown. It measures the texts of the other pages.
    QLabel *m_ruler;

    std::vector<Page> m_pages;
    std::size_t m_page = 0;
    bool m_hasSequel = false;
    State m_state = State::Asking;
    /// The heights that have been worked out, by width.
    mutable std::map<int, int> m_heights;
};

} // namespace cosetscope::ui
