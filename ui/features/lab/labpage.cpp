#include "ui/features/lab/labwindow.h"

#include "core/analysis/studyplans.h"
#include "core/platform/files.h"
#include "core/words/typography.h"
#include "ui/features/lab/heatmap.h"
#include "ui/features/lab/jobbar.h"
#include "ui/kit/choicebox.h"
#include "ui/kit/filedialogs.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QShortcut>

namespace cosetscope::ui {

LabWindow::LabWindow(Model &model, QWidget *parent)
    : QWidget(parent, Qt::Window), m_model(model), m_kind(choiceBox(studyNames, "studyKind", "What to vary")),
      m_bar(new JobBar("studyButton", "Run again")), m_axes(paragraph()), m_map(new HeatMap),
      m_summary(paragraph())
{
    setObjectName("lab");
    setWindowTitle("Strategy lab");
    resize(1220, 640);
    m_summary->setObjectName("studySummary");
    m_summary->setMinimumHeight(4 * fontMetrics().lineSpacing());
    auto *exportButton = new QPushButton("Export CSV…");
    exportButton->setToolTip("Write the counts of every run so far");

    auto *top = new QHBoxLayout;
    top->addWidget(plainLabel("Vary"));
    top->addWidget(m_kind);
    top->addWidget(m_bar, 1);
    top->addWidget(exportButton);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addWidget(m_axes);
    layout->addWidget(m_map, 1);
    layout->addWidget(m_summary);

    connect(m_kind, &QComboBox::activated, this, &LabWindow::start);
    connect(m_bar, &JobBar::startRequested, this, &LabWindow::start);
    connect(&m_bar->job(), &BackgroundJob::finished, this, &LabWindow::summarise);
    connect(&m_bar->job(), &BackgroundJob::failed, m_summary, &QLabel::setText);
    connect(m_map, &HeatMap::trialChosen, this, [this](std::size_t index) {
        const Trial &trial = m_map->study().trials[index];
        emit watchRequested(trial.scheme->presentation(), trial.options);
    });
    connect(exportButton, &QPushButton::clicked, this, [this] {
        if (const QString file = askWhereToSave(this, "Export the study", "CSV (*.csv)"); !file.isEmpty())
            exportTo(file);
    });
    new QShortcut(QKeySequence::Cancel, this, this, &QWidget::close);
}

void LabWindow::open()
{
    show();
    raise();
    activateWindow();
    if (m_studied != m_model.run.presentation())
        start();
}

void LabWindow::start()
{
    m_studied = m_model.run.presentation();
    m_map->setStudy({}, false);
    m_summary->setText("Working…");
    m_bar->start(
        [this, kind = chosen<StudyKind>(m_kind), presentation = *m_studied,
         options = m_model.run.options()](const Deadline &deadline, const BackgroundJob::Report &report) {
            const Study study = planStudy(kind, presentation, options);
            const std::string name =
                shortened(presentation.title.empty() ? formatGroup(presentation) : presentation.title, 80);
            report([this, study, kind, name] {
                m_axes->setText(QString("Total cosets for %1. Rows: %2. Columns: %3. Blue is least, orange "
                                        "most. Click a cell to watch its run.")
                                    .arg(qs(name), qs(study.rowHeading), qs(study.columnHeading)));
                m_map->setStudy(study, kind == StudyKind::Strategies);
            });
            std::size_t done = 0;
            runTrials(study.trials, coreCount(), deadline, [&](std::size_t index, const TrialResult &result) {
                report([this, index, result, done = ++done] {
                    m_map->setResult(index, result);
                    m_bar->setProgress(done, m_map->study().trials.size());
                });
            });
        });
}

void LabWindow::summarise()
{
    const Study &study = m_map->study();
    QStringList lines;
    const auto add = [&](const QString &label, std::optional<std::size_t> index) {
        if (index)
            lines << QString("%1: max %2, total %3 (%4; %5: %6)")
                         .arg(label, countText(study.results[*index]->max),
                              countText(study.results[*index]->total),
                              qs(study.rows[*index / study.columns.size()]), qs(study.columnHeading),
                              qs(study.columns[*index % study.columns.size()]));
    };
    if (chosen<StudyKind>(m_kind) == StudyKind::Strategies)
        add("D, the best with the default list", study.bestWithDefaultList());
    add("E, the best", study.best());
    add("F, the worst", study.worst());

    QStringList remarks;
    if (const auto best = study.best(), worst = study.worst(); best && worst)
        remarks << QString("The worst takes %1 times the cosets of the best.")
                       .arg(static_cast<double>(study.results[*worst]->total) /
                                static_cast<double>(study.results[*best]->total),
                            0, 'f', 1);
    if (study.unfinishedCount() > 0)
        remarks << qs(counted(study.unfinishedCount(), "run")) + " reached the limit (–) and are left out.";
    if (m_bar->job().wasStopped())
        remarks << "Cancelled: this covers only the runs so far.";
    m_summary->setText((lines << remarks.join(' ')).join('\n'));
}

bool LabWindow::exportTo(const QString &file)
{
    try {
        writeFile(pathOf(file), [this](std::ostream &out) { writeCsv(out, m_map->study()); });
    } catch (const FileError &error) {
        m_summary->setText(error.what());
        return false;
    }
    return true;
}

void LabWindow::closeEvent(QCloseEvent * /*event*/)
{
    if (m_bar->job().isRunning())
        m_bar->job().stop();
}

} // namespace cosetscope::ui
