#include "ui/features/teacher/lessoneditor.h"

#include "core/platform/files.h"
#include "core/teaching/detail/ownlesson.h"
#include "core/teaching/detail/webpage.h"
#include "core/words/typography.h"
#include "ui/kit/filedialogs.h"
#include "ui/kit/text.h"
#include "ui/model/model.h"

#include <QBoxLayout>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QRadioButton>
#include <QRegularExpression>
#include <QScopedValueRollback>

namespace cosetscope::ui {
namespace {

constexpr const char *lessonFiles = "Lessons (*.lesson)";

QString labelOf(const Lesson &lesson, std::size_t index)
{
    const Page &page = lesson.pages[index];
    const auto exercises =
        std::ranges::count(std::span(lesson.pages).first(index + 1), PageKind::Exercise, &Page::kind);
    return (page.kind == PageKind::Exercise ? QString("Exercise %1: ").arg(exercises) : "Demonstration: ") +
           qs(page.heading.empty() ? shortened(formatGroup(page.start.presentation)) : page.heading);
}

QString describeRunOf(const Page &page)
{
    QString question = qs(shortened(detail::questionText(page.start.presentation), 200));
    if (page.kind == PageKind::Exercise)
        return question;
    const auto byHand = static_cast<Count>(std::ranges::count_if(page.run.moves, [](const TimedMove &made) {
        return std::holds_alternative<move::Define>(made.move);
    }));
    return QString("%1\n%2, with %3 by hand. %4")
        .arg(question, qs(counted(number(page.run.end), "step")), qs(counted(byHand, "definition")),
             qs(page.outcome));
}

} // namespace

LessonEditor::LessonEditor(QWidget *window, Model &model, Lesson lesson, const QString &notice)
    : QDialog(window), m_lesson(std::move(lesson)), m_title(new QLineEdit(qs(m_lesson.title))),
      m_list(new QListWidget), m_question(paragraph()),
      m_demonstrates(new QRadioButton("A &demonstration, to step through")),
      m_exercises(new QRadioButton("An e&xercise, on blank tables")), m_heading(new QLineEdit),
      m_caption(new QPlainTextEdit), m_notice(paragraph()), m_task(model.jobs, "editingLesson")
{
    setObjectName("lessonEditor");
    setWindowTitle("My lesson");
    setAttribute(Qt::WA_DeleteOnClose);
    setFont(window->font());
    resize(52 * fontMetrics().height(), 26 * fontMetrics().height());
    m_title->setObjectName("lessonTitle");
    m_title->setMaxLength(100);
    m_notice->setObjectName("editorNotice");

    auto *top = new QFormLayout;
    top->addRow("&Title", m_title);
    auto *middle = new QHBoxLayout;
    middle->addLayout(makeList(), 4);
    middle->addWidget(makeForm(), 5);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addLayout(middle, 1);
    layout->addWidget(m_notice);
    layout->addLayout(makeButtons());

    connect(m_title, &QLineEdit::textEdited, this, &LessonEditor::takeTexts);
    connect(&m_task, &Task::failed, this, [this](const QString &cause) {
        showPage();
        m_notice->setText("That cannot be done: " + cause + ".");
    });
    fillList(m_lesson.pages.size() - 1);
    if (!notice.isEmpty())
        m_notice->setText(notice);
    m_heading->setFocus();
}

QPushButton *LessonEditor::makeButton(const char *name, const QString &text, const QString &tip,
                                      const std::function<void()> &perform)
{
    auto *button = new QPushButton(text, this);
    button->setObjectName(name);
    button->setToolTip(tip);
    button->setAutoDefault(false);
    connect(button, &QPushButton::clicked, this, perform);
    return button;
}

QLayout *LessonEditor::makeList()
{
    m_list->setObjectName("lessonPages");
    m_list->setAccessibleName("The pages");
    m_list->setSpacing(2);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto *buttons = new QHBoxLayout;
    for (QPushButton *button :
         {makeButton("pageUp", "&Up", "Move this page earlier", [this] { movePage(-1); }),
          makeButton("pageDown", "Do&wn", "Move this page later", [this] { movePage(1); }),
          makeButton("pageRemove", "&Remove", "Take this page out", [this] { remove(); })}) {
        buttons->addWidget(button);
        m_needPage << button;
    }
    connect(m_list, &QListWidget::currentRowChanged, this, [this] {
        m_task.abandon();
        m_demonstration.reset();
        showPage();
    });
    auto *layout = new QVBoxLayout;
    layout->addWidget(m_list, 1);
    layout->addLayout(buttons);
    return layout;
}

QWidget *LessonEditor::makeForm()
{
    m_question->setObjectName("pageQuestion");
    m_demonstrates->setObjectName("pageDemonstrates");
    m_exercises->setObjectName("pageExercises");
    m_heading->setObjectName("pageHeading");
    m_heading->setMaxLength(100);
    m_caption->setObjectName("pageCaption");
    m_caption->setTabChangesFocus(true);
    m_caption->setPlaceholderText("Your own words, as one paragraph");
    auto *form = new QWidget;
    auto *layout = new QFormLayout(form);
    layout->setContentsMargins(8, 0, 0, 0);
    layout->addRow(m_question);
    layout->addRow(m_demonstrates);
    layout->addRow(m_exercises);
    layout->addRow("&Heading", m_heading);
    layout->addRow("&Caption", m_caption);
    m_needPage << form;
    connect(m_demonstrates, &QRadioButton::clicked, this, [this] { setKind(PageKind::Demonstration); });
    connect(m_exercises, &QRadioButton::clicked, this, [this] { setKind(PageKind::Exercise); });
    connect(m_heading, &QLineEdit::textEdited, this, &LessonEditor::takeTexts);
    connect(m_caption, &QPlainTextEdit::textChanged, this, &LessonEditor::takeTexts);
    return form;
}

QLayout *LessonEditor::makeButtons()
{
    const auto show = [this] {
        accept();
        emit showRequested(m_lesson);
    };
    auto *layout = new QHBoxLayout;
    layout->addWidget(makeButton("lessonNew", "&New", "Start a lesson with no pages", [this] {
        if (mayReplace())
            replaceLesson({"My lesson", {}});
    }));
    layout->addWidget(
        makeButton("lessonOpen", "&Open…", "Change a lesson that you have saved", [this] { openFile(); }));
    for (QPushButton *button :
         {makeButton("lessonSave", "&Save…", "Write a .lesson file", [this] { save(); }),
          makeButton("lessonShow", "&Play", "Show the lesson from its start", show),
          makeButton("lessonExport", "&Export…", "Slides, a web page, or a worksheet and its solution",
                     [=, this] {
                         show();
                         emit exportRequested();
                     })}) {
        layout->addWidget(button);
        m_needPage << button;
    }
    layout->addStretch();
    QPushButton *done = makeButton(
        "lessonDone", "Done", "Keep the lesson, and go back to find its next example", [this] { accept(); });
    done->setDefault(true);
    layout->addWidget(done);
    return layout;
}

std::size_t LessonEditor::place() const
{
    return static_cast<std::size_t>(m_list->currentRow());
}

void LessonEditor::fillList(std::size_t chosen)
{
    {
        const QSignalBlocker quiet(m_list);
        m_list->clear();
        for (std::size_t index = 0; index < m_lesson.pages.size(); ++index)
            m_list->addItem(labelOf(m_lesson, index));
        m_list->setCurrentRow(static_cast<int>(std::min(chosen, m_lesson.pages.size() - 1)));
    }
    showPage();
}

void LessonEditor::showPage()
{
    const QScopedValueRollback filling(m_isFilling, true);
    const Page page = m_lesson.pages.empty() ? Page() : m_lesson.pages[place()];
    for (QWidget *control : m_needPage)
        control->setEnabled(!m_lesson.pages.empty());
    m_question->setText(m_lesson.pages.empty() ? "" : describeRunOf(page));
    (page.kind == PageKind::Exercise ? m_exercises : m_demonstrates)->setChecked(true);
    m_heading->setText(qs(page.heading));
    m_caption->setPlainText(qs(page.text));
    m_notice->setText(m_lesson.pages.empty()
                          ? "Put an example on show, and choose Explore ▸ Teach ▸ Add to My Lesson."
                          : "");
}

void LessonEditor::takeTexts()
{
    constexpr qsizetype longestCaption = 600;
    if (m_isFilling)
        return;
    m_lesson.title = m_title->text().simplified().toStdString();
    const QString caption = m_caption->toPlainText().simplified();
    m_notice->setText(caption.size() > longestCaption ? "A caption of this length will be small on a slide."
                                                      : "");
    if (!m_lesson.pages.empty()) {
        m_lesson.pages[place()].heading = m_heading->text().simplified().toStdString();
        m_lesson.pages[place()].text = caption.toStdString();
        m_list->currentItem()->setText(labelOf(m_lesson, place()));
    }
    publish();
}

void LessonEditor::setKind(PageKind kind)
{
    const Page &page = m_lesson.pages[place()];
    m_task.abandon();
    if (kind == page.kind)
        return;
    if (kind == PageKind::Exercise)
        m_demonstration = page;
    m_task.start([this, kind, start = page.start, before = m_demonstration](const Task::Context &task) {
        try {
            const Page other = kind == PageKind::Exercise ? detail::exerciseOf(start)
                               : before                   ? *before
                                        : detail::demonstrationOf(start, {}, Step::Never, task.deadline);
            return [this, other] { replacePage(other); };
        } catch (const std::invalid_argument &error) {
            throw std::runtime_error(error.what());
        }
    });
}

void LessonEditor::replacePage(Page page)
{
    Page &old = m_lesson.pages[place()];
    page.heading = old.heading;
    page.text = old.text;
    old = std::move(page);
    fillList(place());
    if (old.kind == PageKind::Exercise && !old.heading.empty())
        m_notice->setText("Students see the heading, so it should not give the answer away.");
    publish();
}

void LessonEditor::movePage(int by)
{
    const std::size_t other = place() + static_cast<std::size_t>(by);
    if (other >= m_lesson.pages.size())
        return;
    std::swap(m_lesson.pages[place()], m_lesson.pages[other]);
    fillList(other);
    publish();
}

void LessonEditor::remove()
{
    m_task.abandon();
    m_demonstration.reset();
    m_lesson.pages.erase(m_lesson.pages.begin() + m_list->currentRow());
    fillList(place());
    publish();
}

void LessonEditor::publish()
try {
    m_isSaved = false;
    emit changed(m_lesson.pages.empty() ? QString() : qs(detail::writeLesson(m_lesson)));
} catch (const std::runtime_error &error) {
    m_notice->setText(QString("This change is not kept: %1.").arg(error.what()));
}

bool LessonEditor::mayReplace()
{
    return m_isSaved || m_lesson.pages.empty() ||
           QMessageBox::question(
               this, "My lesson", "Discard these pages? They are lost unless you have saved them.",
               QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Cancel) == QMessageBox::Discard;
}

void LessonEditor::replaceLesson(Lesson lesson)
{
    m_lesson = std::move(lesson);
    m_demonstration.reset();
    m_title->setText(qs(m_lesson.title));
    fillList(0);
    publish();
    m_isSaved = true;
}

void LessonEditor::openFile()
{
    const QString file = mayReplace() ? askWhatToOpen(this, "Change a lesson", lessonFiles) : QString();
    if (file.isEmpty())
        return;
    m_notice->setText("Reading the lesson…");
    m_task.start([this, file](const Task::Context &task) {
        const std::optional<Lesson> lesson =
            readLesson(readFile(pathOf(file), detail::mostBytesOfLesson), task.deadline);
        task.deadline.check();
        detail::writeLesson(lesson.value()); // It refuses pages that this dialog cannot keep.
        return [this, lesson] { replaceLesson(*lesson); };
    });
}

void LessonEditor::save()
{
    const QString file =
        askWhereToSave(this, "Save the lesson", lessonFiles,
                       m_title->text().simplified().replace(QRegularExpression(R"([^\p{L}\p{N}]+)"), "-"));
    try {
        if (file.isEmpty())
            return;
        writeFile(pathOf(file), detail::writeLesson(m_lesson));
        m_isSaved = true;
        m_notice->setText("Saved as " + file);
    } catch (const std::runtime_error &error) {
        m_notice->setText(QString("The lesson is not saved: %1.").arg(error.what()));
    }
}

} // namespace cosetscope::ui
