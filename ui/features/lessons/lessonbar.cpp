#include "ui/features/lessons/lessonbar.h"

#include "ui/kit/text.h"
#include "ui/kit/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPainter>
#include <QPushButton>

namespace cosetscope::ui {

LessonBar::LessonBar()
    : m_heading(paragraph()), m_text(paragraph()), m_task(paragraph()), m_answer(new QLineEdit)
{
    setObjectName("lesson");
    setAccessibleName("Lesson");
    QFont bold;
    bold.setBold(true);
    m_heading->setFont(bold);
    m_heading->setObjectName("lessonHeading");
    m_text->setObjectName("lessonText");
    m_task->setFont(bold);
    m_task->setObjectName("lessonTask");
    m_answer->setObjectName("lessonAnswer");
    m_answer->setAccessibleName("Your answer");
    m_answer->setPlaceholderText("a number");
    m_answer->setMaximumWidth(130);
    connect(m_answer, &QLineEdit::returnPressed, this, [this] { emit answered(m_answer->text()); });

    auto *head = new QHBoxLayout;
    head->addWidget(m_heading, 1);
    const auto addButton = [&](const char *name, const QString &text, const QString &tip, auto signal) {
        auto *button = new QPushButton(text);
        button->setObjectName(name);
        button->setToolTip(tip);
        button->setFocusPolicy(Qt::TabFocus); // A click then leaves Space to the transport.
        connect(button, &QPushButton::clicked, this, signal);
        head->addWidget(button);
        return button;
    };
    m_back = addButton("lessonBackButton", "Back", "The page before (Alt+Left)", &LessonBar::backRequested);
    m_showMe = addButton("lessonShowButton", "Show me", "Do this page's task for me (Alt+Down)",
                         &LessonBar::demonstrationRequested);
    m_next = addButton("lessonNextButton", "Next", "The next page (Alt+Right)", &LessonBar::nextRequested);
    QPushButton *close =
        addButton("lessonCloseButton", "×", "Leave the lesson (Alt+Up)", &LessonBar::closeRequested);
    close->setAccessibleName("Leave the lesson");
    close->setMaximumWidth(close->sizeHint().height() * 4 / 3);

    auto *foot = new QHBoxLayout;
    foot->addWidget(m_task, 1);
    foot->addWidget(m_answer);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(12, 4, 4, 5);
    layout->setSpacing(3);
    layout->addLayout(head);
    layout->addWidget(m_text);
    layout->addLayout(foot);
    hide();
}

void LessonBar::showPage(const Lesson &lesson, std::size_t page, State state)
{
    const Page &shown = lesson.pages[page];
    const bool isLast = page + 1 == lesson.pages.size();
    const bool asksForNumber = std::holds_alternative<goal::Answer>(shown.goal) && state != State::Done;
    m_heading->setText(QString("%1/%2  ").arg(page + 1).arg(lesson.pages.size()) + qs(shown.heading));
    m_heading->setToolTip(plainToolTip(qs(lesson.title)));
    m_text->setText(qs(state == State::Done ? shown.outcome : shown.text));
    m_task->setText(state == State::Done ? (isLast ? "✓ That ends the lesson." : "✓ Done. Press Next.")
                    : state == State::Strayed     ? "This is no longer the lesson's run. Undo a stray move "
                                                    "(Ctrl+Z), press Show me, or leave with ×."
                    : state == State::WrongAnswer ? "Not quite. " + qs(shown.task)
                                                  : "▸ " + qs(shown.task));
    m_back->setEnabled(page > 0);
    m_showMe->setEnabled(state != State::Done);
    m_next->setDefault(state == State::Done);
    show();
    m_answer->selectAll();
    if (state == State::Asking)
        m_answer->clear();
    m_answer->setVisible(asksForNumber);
    if (asksForNumber)
        m_answer->setFocus();
}

void LessonBar::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), theme::mix(theme::paper(), theme::pointer(), 0.07));
    painter.fillRect(0, 0, 4, height(), theme::pointer());
}

} // namespace cosetscope::ui
