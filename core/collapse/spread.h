#pragma once

#include "core/history/collapse.h"
#include "core/history/definitions.h"

#include <functional>
#include <map>

namespace cosetscope {

/// A collapse, with all that fixes the run up to it.
struct CollapseOfRun {
    Recipe recipe;
    Collapse collapse;
    /// The run is not followed beyond this step.
    Step frontier = Step::Never;
};

/// Long work calls this now and then with the share of it that is done.
using Progress = std::function<void(double)>;

/// A coincidence that a scan or a translation found, and the deaths that followed before the next.
struct Cause {
    Step step = Step::Start;
    /// None if it was found by translation.
    std::optional<Cycle> cycle;
    /// The two cosets, the later one first.
    std::array<Coset, 2> cosets{};
    std::array<Serial, 2> serials{};
    Count deaths = 0;
};

/// One of the deaths that followed a cause, as rows were merged.
struct LaterDeath {
    /// Its place among the deaths of that cause, from 1.
    Count number = 1;
    std::array<Serial, 2> serials{};
    /// What it showed, in the form of Spread::words.
    Word word = {};
};

/// How a collapse began and went on.
struct Spread {
    /// The definition that set the collapse off, if there was one.
    std::optional<event::Defined> trigger;
    /// The causes in order; the first is the spark. Their deaths add up to those of the collapse.
    std::vector<Cause> causes;
    /// The place of the cause that killed the most.
    std::size_t decisive = 0;
    /// What the spark and the deadliest few hundred causes showed, by their places: a reduced word that lies
    /// in H, and so is a relation if H is trivial. It is empty if the relators reduce it to nothing.
    std::map<std::size_t, Word> words;
    /// A sample of the deaths of the decisive cause, in order and ever more sparse.
    std::vector<LaterDeath> laterDeaths;
    /// The relators that gave no deduction or coincidence, from the start of the run to the end of the
    /// collapse.
    std::vector<std::size_t> unusedRelators;
    /// The last step before the next definition, and the run's status and live cosets there.
    Step end = Step::Start;
    Status status = Status::Running;
    Count survivors = 1;
    /// The recipe's last scheme, and the run's definitions up to the collapse.
    SharedScheme scheme;
    Genealogy genealogy{INT32_MAX};
    /// About how much memory it takes to find the cosets that the collapse needed.
    std::uint64_t bytesOfReasons = 0;

    /// Whether translation found anything up to the end. Definitions alone may then not reproduce it.
    bool isTranslated = false;

    Word wordOf(Serial serial) const { return definingWord(genealogy, serial, *scheme, SIZE_MAX).value(); }
};

/// About how much memory spreadOf() takes.
std::uint64_t bytesOfSpread(const CollapseOfRun &run);
/// Replays the run through the collapse. Nothing if the deadline comes first.
std::optional<Spread> spreadOf(const CollapseOfRun &run, const Deadline &deadline = {},
                               const Progress &progress = {});

} // namespace cosetscope
