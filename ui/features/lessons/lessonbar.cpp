#include "ui/features/lessons/lessonbar.h"

#include "ui/kit/answerfield.h"
#include "ui/kit/text.h"
#include "ui/kit/theme.h"

#include <QEvent>
#include <QLabel>
#include <QPainter>
#include <QPushButton>

namespace cosetscope::ui {
namespace {

constexpr int margin = 5;
constexpr int spacing = 3;
constexpr int indent = 14;
constexpr const char *strayNote = "This is no longer the lesson's run. Undo (Ctrl+Z), or press Show me.";

QString taskOf(const Page &page, bool isDone, bool givesAnswer = true)
{
    if (!isDone)
        return "▸ " + qs(page.task);
    const bool hasAnswer = givesAnswer && page.quiz && !page.quiz->solution.empty();
    return "✓ " + qs(page.task) + (hasAnswer ? "  Answer: " + qs(page.quiz->solution) : QString());
}

/// The replies that need the most room. Those that the engine words have a sample of their length.
QStringList objectionsOf(const Quiz &quiz)
{
    QStringList texts{qs(objectionTo(quiz, "?").value_or("")), "Not quite. " + qs(quiz.advice)};
    for (const auto &pair : quiz.replies)
        texts << "Not quite. " + qs(pair.second);
    if (quiz.kind == Quiz::Kind::Equation || quiz.kind == Quiz::Kind::Cycles)
        texts << "Not quite. Nothing shows that 10 = 10. Follow abababab = abab at 10 from both ends: they "
                 "stop one "
                 "entry apart.";
    return texts;
}

const char *placeholderOf(Quiz::Kind kind)
{
    return kind == Quiz::Kind::Equation ? "as in 7a = 8, or 9 = 7"
           : kind == Quiz::Kind::Cycles ? "as in (1 7 8)(2 9)"
                                        : "a number";
}

int widthOfButton(const QFontMetrics &metrics, const QString &text)
{
    return metrics.horizontalAdvance(text) + metrics.height() + 4;
}

} // namespace

LessonBar::LessonBar()
    : m_heading(plainLabel({}, this)), m_text(paragraph({}, this)), m_task(paragraph({}, this)),
      m_reply(paragraph({}, this)), m_answer(new AnswerField(this)), m_ruler(paragraph({}, this))
{
    setObjectName("lesson");
    setAccessibleName("Lesson");
    QSizePolicy policy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
    m_heading->setFont(bold());
    m_heading->setObjectName("lessonHeading");
    m_text->setObjectName("lessonText");
    m_task->setFont(bold());
    m_task->setObjectName("lessonTask");
    m_reply->setObjectName("lessonReply");
    m_ruler->hide();
    m_answer->setObjectName("lessonAnswer");
    m_answer->setAccessibleName("Your answer");
    m_answer->setMaxLength(1000);

    const auto addButton = [&](const char *name, const QString &text, const QString &tip, auto slot) {
        auto *button = new QPushButton(text, this);
        button->setObjectName(name);
        button->setToolTip(tip);
        button->setFocusPolicy(Qt::TabFocus); // A click then leaves Space to the transport.
        connect(button, &QPushButton::clicked, this, slot);
        return button;
    };
    const auto check = [this] { emit answered(m_answer->text()); };
    connect(m_answer, &QLineEdit::returnPressed, this, check);
    m_check = addButton("lessonCheckButton", "Check", "Check this answer (Enter)", check);
    m_back = addButton("lessonBackButton", "Back", "The page before (Alt+Left)", &LessonBar::backRequested);
    m_showMe = addButton("lessonShowButton", "Show me", "Do this page's task for me (Alt+Down)",
                         &LessonBar::demonstrationRequested);
    m_next = addButton("lessonNextButton", "Next", "The next page (Alt+Right)", &LessonBar::nextRequested);
    m_close = addButton("lessonCloseButton", "×", "Leave the lesson (Alt+Up)", &LessonBar::closeRequested);
    m_close->setAccessibleName("Leave the lesson");
    hide();
}

void LessonBar::setLesson(const Lesson &lesson, bool hasSequel)
{
    m_hasSequel = hasSequel;
    m_pages = lesson.pages;
    m_page = 0;
    m_heading->setAccessibleDescription(qs(lesson.title));
    for (Page &page : m_pages) {
        // A definition can be typed as well as clicked, so its page gets a field too.
        if (!page.quiz && std::holds_alternative<goal::Define>(page.goal))
            page.quiz = Quiz{.advice = strayNote};
        while (page.quiz && m_choices.size() < page.quiz->choices.size()) {
            auto *button = new QPushButton(this);
            button->setObjectName(QString("lessonChoice%1").arg(m_choices.size() + 1));
            button->setToolTip("Give this answer");
            button->setFocusPolicy(Qt::TabFocus);
            connect(button, &QPushButton::clicked, this, [this, index = m_choices.size()] {
                emit answered(qs(m_pages[m_page].quiz->choices[index]));
            });
            m_choices.push_back(button);
        }
    }
    m_heights.clear();
    updateGeometry();
}

void LessonBar::showPage(std::size_t page, State state, const QString &remark)
{
    m_page = page;
    m_state = state;
    const Page &shown = m_pages[page];
    const bool isDone = state == State::Done;
    const bool asks = shown.quiz && !isDone;
    const bool asksToType = asks && shown.quiz->kind != Quiz::Kind::Choice;
    m_text->setText(withFormulasWhole(qs(shown.text)));
    m_task->setText(withFormulasWhole(taskOf(shown, isDone, remark.isEmpty())));
    m_reply->setText(withFormulasWhole(isDone ? (remark + ' ' + qs(shown.outcome)).trimmed()
                                       : state == State::Strayed ? strayNote
                                                                 : remark));
    m_back->setEnabled(page > 0);
    m_next->setText(page + 1 < m_pages.size() ? "Next" : m_hasSequel ? "Next lesson" : "Finish");
    m_showMe->setEnabled(!isDone && (shown.kind != PageKind::Exercise || state == State::Strayed));
    m_next->setDefault(isDone);
    for (std::size_t index = 0; index < m_choices.size(); ++index) {
        const bool isOffered = asks && index < shown.quiz->choices.size();
        m_choices[index]->setText(isOffered ? withoutMnemonics(qs(shown.quiz->choices[index])) : QString());
        m_choices[index]->setVisible(isOffered);
    }
    show();
    m_answer->selectAll();
    if (state == State::Asking)
        m_answer->clear();
    if (isDone && m_answer->hasFocus())
        m_next->setFocus(); // Enter then turns the page.
    m_answer->setVisible(asksToType);
    m_check->setVisible(asksToType);
    if (asksToType) {
        m_answer->setPlaceholderText(shown.quiz->solution.empty() ? "or type it, as in 7a = 8"
                                                                  : placeholderOf(shown.quiz->kind));
        m_answer->setFocus();
    }
    arrange();
}

LessonBar::Columns LessonBar::columnsFor(int width) const
{
    const int gutter = fontMetrics().height();
    const int half = std::max((width - indent - margin - gutter) / 2, 60);
    return {{indent, margin, half, 0}, {indent + half + gutter, margin, half, 0}};
}

int LessonBar::rowHeight() const
{
    return fontMetrics().height() + 8;
}

int LessonBar::heightOf(const QString &text, int width, bool isBold) const
{
    m_ruler->setFont(isBold ? bold() : QFont());
    m_ruler->setText(withFormulasWhole(text));
    return m_ruler->heightForWidth(width);
}

std::vector<QRect> LessonBar::inputPlaces(const Quiz &quiz, int width) const
{
    if (quiz.kind != Quiz::Kind::Choice) {
        const int button = widthOfButton(fontMetrics(), m_check->text());
        const int field = std::min(14 * fontMetrics().height(), width - button - spacing);
        return {{0, 0, field, rowHeight()}, {field + spacing, 0, button, rowHeight()}};
    }
    std::vector<QRect> places;
    QPoint corner;
    for (const std::string &choice : quiz.choices) {
        const int needed = std::min(widthOfButton(fontMetrics(), qs(choice)), width);
        if (corner.x() + needed > width)
            corner = {0, corner.y() + rowHeight() + spacing};
        places.emplace_back(corner, QSize(needed, rowHeight()));
        corner.rx() += needed + 2 * spacing;
    }
    return places;
}

int LessonBar::heightOfTasks(const Page &page, int width) const
{
    int asking = heightOf(strayNote, width);
    if (page.quiz) {
        asking = 0;
        for (const QString &objection : objectionsOf(*page.quiz))
            asking = std::max(asking, heightOf(objection, width));
        asking += inputPlaces(*page.quiz, width).back().bottom() + 1 + spacing;
    }
    int done = heightOf(taskOf(page, true), width, true) + heightOf(qs(page.outcome), width);
    if (page.quiz && page.quiz->kind == Quiz::Kind::Equation)
        done = std::max(done, heightOf(taskOf(page, true, false), width, true) +
                                  heightOf("Yes, 10·a⁻¹ = 10 is forced. The run comes to another first. " +
                                               qs(page.outcome),
                                           width));
    return spacing + std::max(heightOf(taskOf(page, false), width, true) + asking, done);
}

int LessonBar::heightForWidth(int width) const
{
    const auto [known, isNew] = m_heights.try_emplace(width, 0);
    if (isNew) {
        const Columns columns = columnsFor(width);
        for (const Page &page : m_pages)
            known->second = std::max({known->second,
                                      rowHeight() + spacing + heightOf(qs(page.text), columns.left.width()),
                                      heightOfTasks(page, columns.right.width())});
    }
    return known->second + 2 * margin;
}

void LessonBar::arrange()
{
    if (m_pages.empty())
        return;
    const Page &page = m_pages[m_page];
    const auto [left, right] = columnsFor(width());
    int edge = left.x() + left.width();
    for (QPushButton *button : {m_close, m_next, m_showMe, m_back}) {
        const int needed = widthOfButton(fontMetrics(), button->text());
        button->setGeometry(edge - needed, margin, needed, rowHeight());
        edge -= needed + spacing;
    }
    const QString heading = QString("%1/%2  ").arg(m_page + 1).arg(m_pages.size()) + qs(page.heading);
    m_heading->setGeometry(left.x(), margin, std::max(edge - left.x(), 0), rowHeight());
    m_heading->setText(m_heading->fontMetrics().elidedText(heading, Qt::ElideRight, m_heading->width()));
    m_heading->setToolTip(plainToolTip(m_heading->accessibleDescription() + '\n' + heading));
    const auto place = [](QLabel *label, const QRect &column, int top) {
        label->setGeometry(column.x(), top, column.width(), label->heightForWidth(column.width()));
        return top + label->height() + spacing;
    };
    place(m_text, left, margin + rowHeight() + spacing);

    int top = place(m_task, right, margin);
    if (page.quiz && m_state != State::Done) {
        const std::vector<QRect> places = inputPlaces(*page.quiz, right.width());
        std::vector<QWidget *> inputs{m_answer, m_check};
        if (page.quiz->kind == Quiz::Kind::Choice)
            inputs.assign(m_choices.begin(), m_choices.end());
        for (std::size_t index = 0; index < places.size(); ++index)
            inputs[index]->setGeometry(places[index].translated(right.x(), top));
        top += places.back().bottom() + 1 + spacing;
    }
    place(m_reply, right, top);
    theme::tint(m_reply, m_state == State::Done ? theme::text() : theme::error());
}

void LessonBar::resizeEvent(QResizeEvent * /*event*/)
{
    arrange();
}

void LessonBar::changeEvent(QEvent *event)
{
    if (event->type() != QEvent::FontChange && event->type() != QEvent::PaletteChange)
        return;
    m_heights.clear();
    updateGeometry();
    arrange();
}

void LessonBar::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), theme::mix(theme::paper(), theme::text(), 0.04));
    painter.fillRect(0, 0, 4, height(), theme::pointer());
    painter.fillRect(columnsFor(width()).right.x() - fontMetrics().height() / 2, margin, 1,
                     height() - 2 * margin, theme::mix(theme::paper(), theme::pointer(), 0.3));
}

} // namespace cosetscope::ui
