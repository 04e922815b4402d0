#include "ui/features/teacher/markingdialog.h"

#include "core/platform/files.h"
#include "core/words/typography.h"
#include "ui/kit/filedialogs.h"
#include "ui/kit/listview.h"
#include "ui/kit/text.h"
#include "ui/model/model.h"
#include "ui/views/table/paperframe.h"
#include "ui/views/table/tablescene.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDir>
#include <QLabel>
#include <QLineEdit>
#include <QPainter>
#include <QPushButton>
#include <QScrollArea>

namespace cosetscope::ui {

/// A student's tables, whole, with a ring round what the mark speaks of.
class MarkingDialog::Tables : public QWidget {
public:
    Tables() { setObjectName("markedTables"); }

    /// Gives the point that should be in view.
    QPoint setMark(const detail::Mark &mark)
    {
        setVisible(mark.table != nullptr);
        if (mark.table == nullptr)
            return {};
        QFont type = font();
        type.setPixelSize(fontInfo().pixelSize() * 6 / 5);
        m_frame = frameOf(*mark.table);
        m_geometry = TableGeometry::whole(m_frame, type);
        m_emphasis = {.path = mark.cell ? std::set{*mark.cell} : std::set<Cell>(), .ringedRow = mark.row};
        resize(m_geometry.size.toSize());
        update();
        return m_geometry
            .rowRect(m_frame, mark.cell  ? mark.cell->coset
                              : mark.row ? mark.row->start
                                         : Coset::Subgroup)
            .topLeft()
            .toPoint();
    }

protected:
    void paintEvent(QPaintEvent * /*event*/) override
    {
        QPainter painter(this);
        if (m_frame.scheme != nullptr)
            paintTable(painter, {m_frame, m_geometry, m_emphasis});
    }

private:
    Frame m_frame;
    TableGeometry m_geometry;
    Emphasis m_emphasis;
};

MarkingDialog::MarkingDialog(QWidget *window, Model &model, std::vector<Assignment> assignments)
    : QDialog(window), m_assignments(std::move(assignments)), m_against(new QComboBox),
      m_folder(new QLineEdit),
      m_list(new ListView("marks", "The marks",
                          {"Student", "File", "Exercise", "Steps right", "Index", "Result"})),
      m_verdict(paragraph()), m_tables(new Tables), m_room(new QScrollArea), m_summary(paragraph()),
      m_save(new QPushButton("&Save as CSV…")), m_task(model.jobs, "marking")
{
    setObjectName("markingDialog");
    setWindowTitle("Mark work");
    setAttribute(Qt::WA_DeleteOnClose);
    setFont(window->font());
    resize(window->size() * 9 / 10);
    m_list->setPlaceholder("Choose the folder that holds the students' .work files.");
    m_verdict->setObjectName("markVerdict");
    m_verdict->setFont(bold());
    m_summary->setObjectName("markSummary");
    m_room->setWidget(m_tables);
    m_room->setBackgroundRole(QPalette::Base);
    m_room->setAccessibleName("The student's tables");
    m_save->setObjectName("markSave");
    auto *close = new QPushButton("Close");

    auto *foot = new QHBoxLayout;
    foot->addWidget(m_summary, 1);
    for (QPushButton *button : {m_save, close}) {
        button->setAutoDefault(false);
        foot->addWidget(button);
    }
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(makeChoices());
    layout->addWidget(m_list, 1);
    layout->addWidget(m_verdict);
    layout->addWidget(m_room, 1);
    layout->addLayout(foot);

    connect(m_list->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            &MarkingDialog::showMark);
    connect(m_save, &QPushButton::clicked, this, &MarkingDialog::save);
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    connect(&m_task, &Task::progressCount, this, [this](std::size_t done, std::size_t total) {
        m_summary->setText(QString("Marking file %1 of %2…").arg(done + 1).arg(total));
    });
    connect(&m_task, &Task::failed, this,
            [this](const QString &cause) { m_summary->setText("Nothing was marked: " + cause + "."); });
    showMarks({});
}

QLayout *MarkingDialog::makeChoices()
{
    m_against->setObjectName("markAgainst");
    m_against->setAccessibleName("The assignment");
    for (const Assignment &assignment : m_assignments)
        m_against->addItem(assignment.label);
    m_folder->setObjectName("markFolder");
    m_folder->setAccessibleName("The folder");
    auto *choose = new QPushButton("&Choose…");
    choose->setAutoDefault(false);
    connect(m_against, &QComboBox::activated, this, &MarkingDialog::start);
    connect(m_folder, &QLineEdit::returnPressed, this, &MarkingDialog::start);
    connect(choose, &QPushButton::clicked, this, [this] {
        if (const QString folder = askForFolder(this, "The students' work"); !folder.isEmpty()) {
            m_folder->setText(folder);
            start();
        }
    });
    auto *row = new QHBoxLayout;
    row->addWidget(plainLabel("Folder"));
    row->addWidget(m_folder, 1);
    row->addWidget(choose);
    row->addWidget(plainLabel("  Against"));
    row->addWidget(m_against);
    return row;
}

void MarkingDialog::start()
{
    if (m_folder->text().isEmpty())
        return;
    showMarks({});
    m_summary->setText("Marking…");
    m_task.start(
        [this, folder = pathOf(m_folder->text()),
         exercises = m_assignments.at(static_cast<std::size_t>(m_against->currentIndex())).exercises](
            const Task::Context &task) {
            const detail::Marker marker(exercises, task.deadline);
            const std::vector<std::filesystem::path> files = detail::filesToMark(folder, task.deadline);
            std::vector<detail::Mark> marks;
            for (std::size_t done = 0; done < files.size(); ++done) {
                task.showProgress(done, files.size());
                std::ranges::move(marker.mark(files[done]), std::back_inserter(marks));
            }
            return [this, marks = std::move(marks)] { showMarks(marks); };
        });
}

void MarkingDialog::showMarks(std::vector<detail::Mark> marks)
{
    m_marks = std::move(marks);
    const QDir folder(m_folder->text());
    std::vector<ListRow> rows;
    rows.reserve(m_marks.size());
    for (detail::Mark &mark : m_marks) {
        if (folder.exists())
            mark.file = folder.relativeFilePath(QFileInfo(qs(mark.file)).absoluteFilePath()).toStdString();
        const bool isMarked = mark.table != nullptr;
        const bool isWrong = !mark.cause.empty() || (mark.isComplete && !mark.isIndexRight);
        rows.push_back({{qs(mark.student).left(30), qs(mark.file).right(30),
                         mark.exercise ? countText(*mark.exercise) : "",
                         isMarked ? countText(mark.rightSteps) + " of " + countText(mark.steps) : "",
                         !isMarked           ? ""
                         : mark.isIndexRight ? "right"
                         : mark.index        ? "wrong"
                                             : "none",
                         qs(verdictOf(mark))},
                        isWrong           ? Topic::Coincidence
                        : mark.isComplete ? Topic::Definition
                                          : Topic::Gap});
    }
    m_list->setRows(std::move(rows));
    m_list->setCurrentIndex(m_list->model()->index(0, 0));
    m_summary->setText(m_marks.empty() ? "" : qs(summaryOf(m_marks)) + ".");
    m_save->setEnabled(!m_marks.empty());
    showMark();
}

void MarkingDialog::showMark()
{
    const auto row = static_cast<std::size_t>(m_list->currentIndex().row());
    const detail::Mark mark = row < m_marks.size() ? m_marks[row] : detail::Mark();
    const QString verdict = mark.file.empty() ? "" : qs(verdictOf(mark));
    m_verdict->setText(withFormulasWhole(
        mark.table && mark.firstErrorLine
            ? QString("The tables after %1, and before ").arg(qs(counted(mark.rightSteps, "step"))) + verdict
            : verdict.left(1).toUpper() + verdict.mid(1)));
    const QPoint point = m_tables->setMark(mark);
    m_room->ensureVisible(point.x(), point.y(), 0, m_room->height() / 2);
}

void MarkingDialog::save()
try {
    if (const QString file = askWhereToSave(this, "Save the marks", "CSV (*.csv)", "marks");
        !file.isEmpty()) {
        // Without a byte-order mark, Excel misreads any name that is not in ASCII.
        writeFile(pathOf(file), "\xef\xbb\xbf" + asCsv(m_marks));
        m_summary->setText(qs(summaryOf(m_marks)) + ". Saved as " + file);
    }
} catch (const FileError &error) {
    m_summary->setText(QString("The marks are not saved: %1.").arg(error.what()));
}

} // namespace cosetscope::ui
