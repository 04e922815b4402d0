#include "ui/results/resultspanel.h"

#include "core/results/sentences.h"
#include "core/words/inputerror.h"
#include "ui/common/choicebox.h"
#include "ui/common/filedialogs.h"

#include <QFontDatabase>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>

namespace cosetscope::ui {

struct ResultsPanel::Results {
    std::shared_ptr<const Snapshot> snapshot;
    StandardTable table{snapshot->run};
    QString summary = {};
    /// Its beginning. Nothing if it needs a finished table.
    std::optional<ExportText> text = {};
};

ResultsPanel::ResultsPanel(Controller &controller)
    : FramePanel(controller), m_summary(paragraph()), m_word(new QLineEdit), m_landing(paragraph()),
      m_kind(choiceBox(exportNames, "resultKind", "Which result")), m_text(new QPlainTextEdit),
      m_copy(new QPushButton("Copy")), m_save(new QPushButton("Save…"))
{
    m_summary->setObjectName("resultSummary");
    m_word->setObjectName("traceWord");
    m_word->setAccessibleName("A word to trace from coset 1");
    m_word->setPlaceholderText("Trace a word, such as (ab)^2");
    m_landing->setObjectName("traceResult");
    m_kind->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_text->setObjectName("resultText");
    m_text->setAccessibleName("The result");
    m_text->setReadOnly(true);
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    m_text->setLineWrapMode(QPlainTextEdit::NoWrap);
    m_text->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    m_text->setMinimumHeight(3 * fontMetrics().height());
    m_text->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_copy->setObjectName("copyResult");
    m_copy->setToolTip("Copy all of it");
    m_save->setObjectName("saveResult");
    m_save->setToolTip("Write all of it to a file");
    for (QPushButton *button : {m_copy, m_save})
        button->setFixedWidth(fontMetrics().horizontalAdvance(button->text()) + 16);

    auto *layout = new QGridLayout(this);
    layout->setContentsMargins(4, 2, 4, 2);
    layout->setSpacing(3);
    layout->addWidget(m_summary, 0, 0, 1, 3);
    layout->addWidget(m_kind, 1, 0);
    layout->addWidget(m_copy, 1, 1);
    layout->addWidget(m_save, 1, 2);
    layout->addWidget(m_text, 2, 0, 1, 3);
    layout->addWidget(m_word, 3, 0, 1, 3);
    layout->addWidget(m_landing, 4, 0, 1, 3);
    layout->setRowStretch(2, 1);

    connect(m_word, &QLineEdit::textChanged, this, &ResultsPanel::traceWord);
    connect(m_kind, &QComboBox::activated, this, &ResultsPanel::refreshIfVisible);
    connect(m_copy, &QPushButton::clicked, this,
            [this] { emit exportRequested(chosen<Export>(m_kind), {}); });
    connect(m_save, &QPushButton::clicked, this, [this] {
        const auto kind = chosen<Export>(m_kind);
        const QString filter = QString("%1 (*.%2)").arg(m_kind->currentText(), qs(suffixOf(kind)));
        if (const QString file = askWhereToSave(this, "Save the result", filter); !file.isEmpty())
            emit exportRequested(kind, file);
    });
    connect(&m_job, &BackgroundJob::failed, this, [this](const QString &cause) { show(nullptr, cause); });
}

void ResultsPanel::visibilityChanged(bool visible)
{
    if (visible)
        return;
    m_job.abandon();
    m_subject.reset();
    m_results.reset(); // a copy of the table
}

void ResultsPanel::refresh(const Frame &frame)
{
    constexpr std::size_t bytesShown = 60'000;
    constexpr std::size_t mostBytesToCopyAtEachStep = 8 << 20;
    const bool isLarge =
        frame.rowCount * CosetTable::bytesPerRow(frame.scheme->columnCount()) > mostBytesToCopyAtEachStep;
    if (frame.activity != Activity::Paused || (isLarge && frame.status == Status::Running)) {
        visibilityChanged(false);
        return show(nullptr, frame.activity == Activity::Paused
                                 ? "A table this large is listed once it is finished."
                                 : "Results appear when the run pauses.");
    }
    const Subject subject{frame.scheme, frame.currentBranch, frame.step, chosen<Export>(m_kind)};
    if (std::exchange(m_subject, subject) == subject)
        return;
    m_job.start([this, copy = controller().snapshot(),
                 kind = subject.kind](const Deadline &deadline, const BackgroundJob::Report &report) {
        const Enumerator &run = copy.get()->run;
        if (!run.isCoherent() || run.state().cursor.phase == Phase::Compacting)
            return report(
                [this] { show(nullptr, "Rows are being merged or moved. Step on until that is done."); });
        const auto results = std::make_shared<Results>(Results{copy.get()});
        const bool isFinished = run.status() == Status::Complete;
        results->summary =
            isFinished ? qs(describeNormality(run)) : "The run is not finished, so the table has holes.";
        if (isFinished || !needsFinishedTable(kind))
            results->text = exportText(kind, results->table, bytesShown, deadline);
        report([this, results] { show(results, "This needs a finished table."); });
    });
}

void ResultsPanel::show(std::shared_ptr<const Results> results, const QString &absence)
{
    m_results = std::move(results);
    const std::optional<ExportText> text = m_results ? m_results->text : std::nullopt;
    m_summary->setText(m_results ? m_results->summary : QString());
    m_summary->setVisible(m_results != nullptr);
    m_text->setPlaceholderText(absence);
    m_text->setPlainText(
        !text ? QString() : qs(text->text) + (text->isWhole ? "" : "…\n\nCopy or save to have the rest."));
    m_copy->setEnabled(text.has_value());
    m_save->setEnabled(text.has_value());
    m_word->setEnabled(m_results != nullptr);
    traceWord();
}

void ResultsPanel::traceWord()
{
    const bool hasWord = m_results != nullptr && !m_word->text().trimmed().isEmpty();
    m_landing->setVisible(hasWord);
    if (!hasWord)
        return;
    try {
        const Landing landing =
            landingOf(m_word->text().toStdString(), m_results->snapshot->run, m_results->table);
        m_landing->setText(qs(landing.sentence));
        if (m_word->hasFocus())
            controller().reveal({landing.coset});
    } catch (const InputError &error) {
        m_landing->setText(QString(error.what()).replace("line 1, column", "Column"));
    }
}

} // namespace cosetscope::ui
