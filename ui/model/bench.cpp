#include "ui/model/bench.h"

#include "core/analysis/detail/prospects.h"
#include "ui/kit/text.h"

#include <QRandomGenerator>

namespace cosetscope::ui {
namespace {

Bench::Gaps gapsOf(const Enumerator &run, const Deadline &deadline)
{
    constexpr std::size_t mostClasses = 1500;
    Bench::Gaps gaps{1, rankedGaps(run, mostClasses, deadline.orIn(Seconds(0.4)))};
    if (!gaps.ranked.empty())
        return gaps;
    const detail::ShortestGaps shortest = detail::shortestGaps(run);
    gaps.length = shortest.length;
    for (const Cell cell : std::span(shortest.cells).first(std::min(shortest.cells.size(), mostClasses)))
        gaps.ranked.push_back({{cell}});
    return gaps;
}

} // namespace

Bench::Bench(Run &run, Document &document, Jobs &jobs)
    : m_run(run), m_document(document), m_gapsTask(jobs, "gaps"),
      m_scoutTask(jobs, "nextCoincidence", Task::Kind::Background),
      m_analysisTask(jobs, "analysis", Task::Kind::Background)
{
    connect(&run, &Run::frameChanged, this, &Bench::onFrame);
    connect(&run, &Run::loaded, this, [this] {
        m_gapsTask.abandon();
        m_scoutTask.abandon();
        m_position.reset();
        m_gaps.reset();
        m_toCoincidence.reset();
        m_analysed.reset();
        setAnalysing(false);
    });
    connect(&m_analysisTask, &Task::failed, this, [this](const QString &cause) {
        m_ending = cause;
        emit changed();
    });
}

bool Bench::isTooLargeForGaps() const
{
    constexpr Count mostCells = 60'000;
    return m_run.frame().rowCount * m_run.frame().scheme->columnCount() > mostCells;
}

void Bench::setGapsWanted(const QObject *view, bool isWanted)
{
    const bool wasWanted = !m_wantGaps.empty();
    isWanted ? void(m_wantGaps.insert(view)) : void(m_wantGaps.erase(view));
    if (wasWanted == m_wantGaps.empty())
        startGaps();
}

void Bench::setAnalysing(bool analysing)
{
    m_isAnalysing = analysing;
    m_findings = {};
    if (analysing)
        m_run.send(&Runner::noteAid);
    startAnalysis();
    emit changed();
}

void Bench::onFrame()
{
    const Frame &frame = m_run.frame();
    decltype(m_position) position;
    if (frame.activity == Activity::Paused)
        position = {frame.scheme, frame.currentBranch, frame.step, frame.frontier};
    if (position == m_position)
        return;
    m_position = position;
    startGaps();
    startAnalysis();
    emit changed();
}

void Bench::startGaps()
{
    const Frame &frame = m_run.frame();
    m_gapsTask.abandon();
    m_scoutTask.abandon();
    m_toCoincidence.reset();
    const bool isOfUse = !m_wantGaps.empty() && !isTooLargeForGaps() && !frame.isPractising;
    if (!isOfUse || (!m_position && frame.activity != Activity::Steering))
        m_gaps.reset();
    if (!isOfUse || !m_position)
        return;
    const auto copy = m_run.snapshot();
    m_gapsTask.start([this, copy](const Task::Context &task) {
        return [this, gaps = gapsOf(await(copy, task.deadline)->run, task.deadline)] {
            m_gaps = gaps;
            emit changed();
        };
    });
    m_scoutTask.start([this, copy](const Task::Context &task) -> Task::Outcome {
        const Deadline deadline = task.deadline.orIn(Seconds(1.5));
        const std::optional<Enumerator> run = detail::takenOver(await(copy, task.deadline)->run, deadline);
        if (!run || run->status() != Status::Waiting || run->options().holds())
            return {};
        return [this, count = detail::wayToCoincidence(*run, deadline).size()] {
            m_toCoincidence = count;
            emit changed();
        };
    });
}

void Bench::startAnalysis()
{
    const Frame &frame = m_run.frame();
    m_analysisTask.abandon();
    m_findings.ways.clear();
    m_findings.unused.clear();
    m_chosen = 0;
    m_ending = frame.options.holds()           ? "it does not work while coincidences are held back"
               : frame.isPractising            ? "it does not work in practice"
               : frame.counters.translated > 0 ? "it does not work on a run that translates"
                                               : "";
    if (!m_isAnalysing || !m_position || !m_ending.isEmpty())
        return;
    if (m_analysed == nullptr || m_analysed->presentation() != frame.scheme->presentation()) {
        m_analyst = std::make_shared<detail::Analyst>();
        m_findings = {};
    }
    m_analysed = frame.scheme;
    m_analysisTask.start(
        [this, analyst = m_analyst, copy = m_run.snapshot(), branch = frame.branches[frame.currentBranch],
         step = frame.step, best = m_findings.best.size(),
         seed = QRandomGenerator::global()->generate()](const Task::Context &task) mutable -> Task::Outcome {
            const Snapshot &position = *await(copy, task.deadline);
            if (position.run.step() != step)
                return {}; // The run has moved on, and its next frame starts the work again.
            const auto onFindings = [&](const detail::Findings &findings) {
                // Each best becomes a branch at once, so that saving and recovery have it.
                const std::optional<Branch> found =
                    findings.best.empty() || std::exchange(best, findings.best.size()) == findings.best.size()
                        ? std::nullopt
                        : std::optional(branchOf(findings.best, position.scheme(), position.startOptions,
                                                 "Best of the analysis"));
                task.report([this, findings, found] { take(findings, found); });
            };
            // One core is left to the window and the run.
            const SearchResult::Ending ending = analyst->analyse(
                position, *branch, Seed{seed}, std::max(coreCount(), 2U) - 1, task.deadline, onFindings);
            return [this, ending] {
                m_ending = qs(describe(ending));
                emit changed();
            };
        });
}

void Bench::take(const detail::Findings &findings, const std::optional<Branch> &best)
{
    m_findings = findings;
    m_chosen = m_chosen < findings.ways.size() ? m_chosen : 0;
    const auto isAsGood = [&](const auto &branch) {
        return branch->finished && branch->total <= best->total;
    };
    if (best && std::ranges::none_of(m_run.frame().branches, isAsGood)) {
        Branch aided = *best;
        aided.isAided = true;
        m_document.setFoundBranch(aided);
    }
    emit changed();
}

void Bench::choose(std::size_t way)
{
    if (way < m_findings.ways.size() && std::exchange(m_chosen, way) != way)
        emit changed();
}

void Bench::play(std::size_t definitions)
{
    if (m_findings.ways.empty() || !m_run.isCurrent())
        return;
    std::vector<Cell> cells = m_findings.ways[m_chosen].cells;
    cells.resize(std::min(cells.size(), definitions));
    m_run.send(&Runner::follow, [cells, made = std::size_t{0}](const Enumerator &) mutable {
        return made < cells.size() ? std::optional(cells[made++]) : std::nullopt;
    });
}

void Bench::addTo(Emphasis &emphasis) const
{
    constexpr std::size_t mostPlanned = 9;
    std::set<RankedGaps::Yield> yields;
    const std::span ranked = m_gaps ? std::span(m_gaps->ranked) : std::span<const RankedGaps>();
    for (const RankedGaps &gaps : ranked) {
        if (gaps.yield && gaps.yield->deaths == 0)
            yields.insert(*gaps.yield);
    }
    for (const auto &[cells, yield] : ranked) {
        if (!yield && m_gaps->length == 1)
            continue; // The time ran out before its turn.
        const auto rank =
            static_cast<double>(yield ? std::distance(yields.begin(), yields.lower_bound(*yield)) : 0);
        for (const Cell cell : cells)
            emphasis.prospects[cell] =
                yield ? Prospect{(rank + 1) / static_cast<double>(std::max<std::size_t>(yields.size(), 1)),
                                 yield->deductions, yield->deaths}
                      : Prospect();
    }
    emphasis.faded = m_findings.unused;
    for (std::size_t turn = 0;
         !m_findings.ways.empty() && turn < std::min(m_findings.ways[m_chosen].cells.size(), mostPlanned);
         ++turn)
        emphasis.planned.emplace(m_findings.ways[m_chosen].cells[turn], turn + 1);
}

void Bench::goTo(std::size_t place)
{
    m_run.send(&Runner::seek, m_findings.review.at(place).step);
}

} // namespace cosetscope::ui
