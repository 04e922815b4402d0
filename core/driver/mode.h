#pragma once

#include "core/analysis/verifier.h"
#include "core/driver/steering.h"

#include <variant>

// What a Runner is doing. Each mode holds all that belongs to it, so leaving one forgets it whole.
namespace cosetscope::driver::mode {

/// The run moves at the chosen speed, and stops at the user's breakpoints.
struct Playing {
    /// A collapse that is replayed has a speed of its own and no breakpoints, and stops at its end.
    std::optional<Collapse> collapse = {};
    /// The time of the collapse's replay. It is negative while the growth before the collapse is shown.
    Seconds replayed{};
    /// A replay of the whole run goes on to the end after the collapse.
    bool isWholeReplay = false;
    double stepsOwed = 0;
    Clock::time_point lastPlayed = Clock::now();
};

/// The run goes at full speed.
struct Running {
    /// Where the run stops. If this is not set, the user's breakpoints apply.
    std::optional<Breakpoints> until = {};
};

/// The run makes the moves that a person has asked for.
struct Steered {
    Steering steering;
};

/// Asks for the run to be played from its start through its largest collapse.
struct WholeReplay {};

/// A single step shows something new, so it does not stop where a person once waited to make the next move.
enum class PastTurn : bool { Backwards, Forwards };

/// The run goes to another step.
struct Seeking {
    Step target = Step::Start;
    /// The earliest step that the seek has visited, from which its progress is counted.
    Step earliest = Step::Start;
    /// Cancelling goes back to this step. There is none while the run is on its way back.
    std::optional<Step> origin = {};
    /// After reaching the target, the seek goes on until the collapse there has this many deaths.
    Count deaths = 0;
    /// What to do on arrival.
    std::variant<std::monostate, Collapse, WholeReplay, Options, PastTurn> then = {};
};

/// A branch that has been opened is replayed to its end, and then to where its user stood.
struct Resuming {
    Step end = Step::Start;
};

/// The table is complete and is being checked.
struct Verifying {
    std::unique_ptr<Verifier> verifier;
    std::string notice = {};
    std::optional<Verdict> verdict = {};
};

struct Paused {
    /// Why the run stopped short, if it did.
    std::string notice = {};
    /// The result of checking the table, if the table is complete.
    std::optional<Verdict> verdict = {};
    /// The mode to resume if the user raises the limit that stopped the run.
    std::variant<std::monostate, Playing, Running> interrupted = {};
    /// Requests go unanswered until the run moves again.
    bool isOutOfMemory = false;
};

using Mode = std::variant<Paused, Playing, Running, Steered, Seeking, Resuming, Verifying>;

} // namespace cosetscope::driver::mode
