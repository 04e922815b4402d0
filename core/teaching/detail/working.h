#pragma once

#include "core/analysis/cycletrace.h"
#include "core/history/experiment.h"
#include "core/history/timeline.h"

#include <map>

namespace cosetscope::detail {

/// A letter in one row of a subgroup or relator table.
struct TablePlace {
    WordRef word;
    Coset row = Coset::None;
    std::size_t letter = 0;

    auto operator<=>(const TablePlace &) const = default;
};

/// A small enumeration as someone with a pencil would have written it down.
struct Working {
    /// A definition, a deduction, a coincidence, or a part of a merge.
    struct Line {
        Event event;
        /// Deductions are numbered from 1, and so are the coincidences that scans find.
        Count number = 0;
        /// Where such a deduction or coincidence shows.
        TablePlace place = {};
        /// Whether a student was shown it, and did not find it.
        bool wasShown = false;
    };

    explicit Working(SharedScheme of) : scheme(std::move(of)), table(scheme->columnCount()) {}

    /// These three are as they stand where the working ends.
    SharedScheme scheme;
    CosetTable table;
    bool isComplete = false;
    std::vector<Line> lines;
    /// For each dead coset, the table just before the merge in which it died.
    std::map<Coset, std::shared_ptr<const CosetTable>> lastSeen;
    /// Why its subgroup and relator tables cannot be put on paper, as a clause. It is empty if they can.
    std::string whyNoTables;
    /// False if the number of a dead coset has gone to another.
    bool keepsNumbers = true;

    template <class AnyEvent>
    Count countOf() const
    {
        return static_cast<Count>(std::count_if(lines.begin(), lines.end(), [](const Line &line) {
            return std::holds_alternative<AnyEvent>(line.event);
        }));
    }
    /// A row of a word's table: as it stands at the end, or for a dead coset, as it last stood.
    CycleTrace rowOf(PathId word, Coset coset) const;
    /// The word along which each coset was defined, by its number. The working must keep its numbers.
    std::vector<Word> definingWords() const;
};

constexpr Count mostCosetsOnASheet = 200;

/// Why the tables of these words do not fit on a sheet, as a clause; or nothing if they do.
std::string whyTooWide(const Presentation &presentation);

/// Plays the timeline from its start to the step, and on to the end of any merge that is then under way. The
/// record says what a student found of it. Throws std::runtime_error, with the cause, if the run does not fit
/// on a sheet.
Working workingOf(Timeline timeline, Step until = Step::Never, const PracticeRecord &record = {});
/// The same to the end, for any run of up to 3,000 steps: it may do without the tables. Throws Stopped too.
Working workingOfShortRun(Timeline timeline, const Deadline &deadline);

} // namespace cosetscope::detail
