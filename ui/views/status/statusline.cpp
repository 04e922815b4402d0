#include "ui/views/status/statusline.h"

#include "core/examples/examples.h"
#include "core/words/typography.h"
#include "ui/kit/text.h"
#include "ui/model/challenge.h"

#include <QLabel>
#include <QProgressBar>

namespace cosetscope::ui {
namespace {

QString activityOf(const Frame &frame)
{
    switch (frame.activity) {
    case Activity::Playing: return frame.slowMotion ? "Replaying the collapse at its own speed" : "Playing";
    case Activity::Running: return "Running at full speed";
    case Activity::Steering: return "Working (Esc stops)";
    case Activity::Seeking:
        return frame.returnsTo ? "Returning to step " + countText(*frame.returnsTo) + " (Esc stops here)"
                               : "Travelling (Esc cancels)";
    case Activity::Verifying: return "Verifying";
    case Activity::Paused: break;
    }
    if (!frame.notice.empty())
        return qs(frame.notice);
    if (frame.status == Status::Waiting)
        return "Your turn";
    return frame.status == Status::Complete  ? "Finished"
           : frame.status == Status::AtLimit ? "Stopped at the limit"
                                             : "Paused";
}

QString recordsOf(const Frame &frame, const Comparison &comparison,
                  const std::optional<Example::Record> &record)
{
    QStringList parts;
    Count best = UINT64_MAX;
    Count bestUnaided = UINT64_MAX;
    for (const auto &branch : frame.branches) {
        // A branch that answers another question is no rival.
        if (!branch->finished ||
            questionOr(originOf(frame.scheme)->presentation(), branch->moves) != frame.scheme->presentation())
            continue;
        best = std::min(best, branch->total);
        bestUnaided = branch->isAided ? bestUnaided : std::min(bestUnaided, branch->total);
    }
    for (const PinnedRun &run : comparison.pinned()) {
        if (run.total < best && run.answers(frame.scheme->presentation()))
            best = bestUnaided = run.total;
    }
    if (best != UINT64_MAX)
        parts << "best total here " + countText(best) +
                     (record && best < bestUnaided ? ", with analysis" : "");
    if (record && best < bestUnaided && bestUnaided != UINT64_MAX)
        parts << countText(bestUnaided) + " without";
    if (record)
        parts << figureToBeat(*record);
    return parts.join("  ·  ");
}

} // namespace

StatusLine::StatusLine(Model &model)
    : m_counts(plainLabel()), m_records(plainLabel()), m_memory(plainLabel()), m_activity(plainLabel()),
      m_progress(new QProgressBar)
{
    setSizeGripEnabled(false);
    m_counts->setObjectName("counts");
    m_counts->setToolTip("Active: cosets alive now. Max: the most alive at once. Total: all ever defined");
    m_counts->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_counts->setIndent(4);
    m_activity->setObjectName("activity");
    m_activity->setContentsMargins(8, 0, 6, 0);
    m_progress->setAccessibleName("Progress towards the step");
    m_progress->setFixedSize(120, fontMetrics().height());
    m_progress->setTextVisible(false);
    addWidget(m_counts, 1);
    m_records->setObjectName("records");
    addPermanentWidget(m_records);
    m_memory->setObjectName("memory");
    m_memory->setToolTip("The table and its history, and their limit, which the strategy options set");
    m_memory->setIndent(10);
    addPermanentWidget(m_memory);
    addPermanentWidget(m_progress);
    addPermanentWidget(m_activity);
    m_progress->hide();
    connect(&model.run, &Run::frameChanged, this, [this, &model] { refresh(model); });
    connect(&model.comparison, &Comparison::changed, this, [this, &model] { refresh(model); });
    connect(&model.explanation, &Explanation::changed, this, [this, &model] {
        if (model.explanation.withheld().counts != m_counts->text().isEmpty())
            refresh(model);
    });
}

QWidget &StatusLine::counts() const
{
    return *m_counts;
}

void StatusLine::setMemoryWanted(bool wanted)
{
    m_isMemoryWanted = wanted;
    m_memory->setVisible(m_isMemoryWanted || m_isMemoryScarce);
}

void StatusLine::refresh(const Model &model)
{
    const Frame &frame = model.run.frame();
    const Counters &counters = frame.counters;
    m_counts->setText(QString("active %1  ·  max %2  ·  total %3  ·  step %4")
                          .arg(countText(counters.active), countText(counters.max), countText(counters.total),
                               countText(frame.step)));
    const Example *known = exampleOf(frame.scheme->presentation());
    const std::optional<Example::Record> record = known != nullptr ? known->record : std::nullopt;
    m_records->setText(recordsOf(frame, model.comparison, record));
    m_records->setToolTip(record ? figureToBeat(*record) + ". " + limitsOf(*record) : QString());
    if (model.explanation.withheld().counts) {
        m_counts->clear();
        m_records->clear();
    }
    m_memory->setText(qs(formatBytes(frame.bytes) + " of " + formatBytes(frame.options.maxMemory)));
    m_isMemoryScarce = frame.bytes > frame.options.maxMemory / 2;
    setMemoryWanted(m_isMemoryWanted);
    m_activity->setText(activityOf(frame));
    m_progress->setVisible(frame.activity == Activity::Seeking);
    m_progress->setValue(qRound(100 * frame.progress));
}

} // namespace cosetscope::ui
