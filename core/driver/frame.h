#pragma once

#include "core/analysis/cycletrace.h"
#include "core/analysis/verifier.h"
#include "core/driver/request.h"
#include "core/history/curve.h"
#include "core/history/experiment.h"
#include "core/history/moment.h"
#include "core/history/narration.h"

#include <algorithm>

namespace cosetscope::driver {

constexpr std::size_t chartSamples = 500;

/// A coset, or one cell of its row.
struct Selection {
    Coset coset = Coset::None;
    std::optional<Column> column = {};

    bool operator==(const Selection &) const = default;
};

/// The part of the table that is on screen.
struct Viewport {
    Coset firstRow = Coset::Subgroup;
    Count rows = 32;
    Column firstColumn{};
    std::size_t columns = 32;
    /// Whether the worker moves firstRow to keep the action in view.
    bool follow = true;
    /// If the rows of a step lie too far apart, the worker lists the rows to show, and folds the others away.
    std::vector<Coset> folded = {};

    /// The place of a row among those on show, from 0. For any other row it is not below `rows`.
    Count lineOf(Coset coset) const
    {
        return folded.empty()
                   ? Count{number(coset)} - number(firstRow)
                   : static_cast<Count>(std::find(folded.begin(), folded.end(), coset) - folded.begin());
    }
    /// The rows that a frame holds. There is one more than fits, since that is partly in view.
    std::vector<Coset> rowsAmong(Count rowCount) const;
    bool operator==(const Viewport &) const = default;
};

struct CellView {
    Coset entry = Coset::None;
    /// What this step did to the cell, or Topic::Dead if its entry is a dead coset.
    std::optional<Topic> mark;
    /// The cycle that has a gap of length one at this cell, if there is one.
    std::optional<Cycle> gap;
    /// The cell's turn on the preferred list, from 1, or 0 if it is not listed.
    std::size_t rank = 0;
};

struct RowView {
    Coset coset = Coset::None;
    bool alive = true;
    /// A dead row equals this coset, which is None while a compaction is under way.
    Coset survivor = Coset::None;
    std::optional<Topic> mark;
    /// The word is empty if no short representative is at hand.
    std::string word;
    /// The cells start at the viewport's first column.
    std::vector<CellView> cells;
};

struct PreferredEntry {
    Cell cell;
    Cycle cycle;
    /// Stale entries have rank 0, and a repeat has the rank of its first appearance.
    std::size_t rank = 0;
    bool repeat = false;
};

struct PreferredView {
    std::vector<PreferredEntry> entries;
    Count size = 0;
    /// The first incomplete row, or None if there is none or it is too far off to look for.
    Coset firstIncomplete = Coset::None;
    bool allowed = false;
};

struct QueuedEntry {
    Cell cell;
    /// The entry is None if the row has died since.
    Coset entry = Coset::None;
};

struct QueuedCoincidence {
    Coset dying = Coset::None;
    Coset survivor = Coset::None;
    /// Whether the larger has died already, and only its row is left to empty.
    bool dead = false;
};

struct QueuesView {
    std::vector<QueuedEntry> deductions;
    Count deductionCount = 0;
    std::vector<QueuedCoincidence> coincidences;
    Count coincidenceCount = 0;
};

struct HeldView {
    move::Merge merge;
    /// The element of the subgroup that the coincidence yields.
    std::string element;
};

enum class Activity : std::uint8_t { Paused, Playing, Running, Steering, Seeking, Verifying };

/// All that the window knows of a run. The worker makes one some 30 times a second; its size does not
/// depend on the table's. Lists hold their first few hundred entries.
struct Frame {
    /// How many commands the worker had taken up when it made the frame.
    Count commands = 0;
    Activity activity = Activity::Paused;
    /// How far a seek has got, from 0 to 1.
    double progress = 0;
    /// A seek that was cancelled is on its way back to this step.
    std::optional<Step> returnsTo;
    /// The steps per second at which the run is playing. Nothing at full speed, or when it is not playing.
    std::optional<double> speed;
    /// Whether a collapse is being replayed at a speed of its own.
    bool slowMotion = false;
    /// Why the last command stopped short, if it did.
    std::string notice;
    /// Why a move could not be made, and how many have been refused so far.
    std::string refusal;
    Count refusals = 0;

    SharedScheme scheme;
    Options options;
    Status status = Status::Running;
    std::optional<Verdict> verdict;
    bool canAdvance = true;
    Step step = Step::Start;
    Step frontier = Step::Start;
    Counters counters;
    Count rowCount = 1;
    Count rowLimit = 1;
    std::size_t bytes = 0;

    Viewport viewport;
    std::vector<RowView> rows;

    /// The events of this step, the main one last. When it is the user's turn, all since the last move.
    std::vector<Event> events;
    std::optional<CycleTrace> cycle;
    PreferredView preferred;
    QueuesView queues;
    std::vector<HeldView> held;
    std::vector<LogEntry> log;

    std::vector<Sample> curve;
    Extreme peak;
    std::vector<Band> bands;
    std::vector<Collapse> collapses;
    /// The deaths since the last definition.
    Collapse collapse;
    /// Whether the memory limit leaves room for a map of this step.
    bool hasMap = true;
    Status statusAtFrontier = Status::Running;
    Counters countersAtFrontier;
    PhaseTimes times;

    Options startOptions;
    std::vector<std::shared_ptr<const Branch>> branches;
    std::size_t currentBranch = 0;
    bool canUndo = false;
    bool canRedo = false;

    /// Whether the run waits before each consequence for a student to name it.
    bool isPractising = false;

    Answers answers;
    /// Whether some answers are still being worked out.
    bool awaitsAnswers = false;

    /// What fixes the current branch, including any moves that lie ahead of this step.
    Recipe recipe() const
    {
        const SharedScheme &start = originOf(scheme);
        return {start->presentation(), startOptions, branches[currentBranch]->moves, false, start};
    }
    /// Both give nullptr outside the viewport.
    const RowView *row(Coset coset) const
    {
        const Count index = viewport.lineOf(coset);
        return index < rows.size() ? &rows[index] : nullptr;
    }
    const CellView *cell(Cell cell) const
    {
        const RowView *found = row(cell.coset);
        const std::size_t index = number(cell.column) - number(viewport.firstColumn);
        return found != nullptr && index < found->cells.size() ? &found->cells[index] : nullptr;
    }
};

using SharedFrame = std::shared_ptr<const Frame>;

/// Caches a request's answer. `make` is called again only if the step, the run or the rows on show changed.
template <class Make>
std::invoke_result_t<Make> cachedAnswer(const RequestContext &context, const Make &make)
{
    const Frame &frame = context.frame;
    const std::tuple key{frame.step, frame.branches[frame.currentBranch]->digest, frame.viewport};
    using Kept = std::pair<std::remove_const_t<decltype(key)>, std::invoke_result_t<Make>>;
    if (const Kept *kept = std::any_cast<Kept>(&context.memory); kept != nullptr && kept->first == key)
        return kept->second;
    return context.memory.emplace<Kept>(Kept{key, make()}).second;
}

} // namespace cosetscope::driver
