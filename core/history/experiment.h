#pragma once

#include "core/history/curve.h"
#include "core/history/digest.h"

#include <set>

namespace cosetscope {

/// All that fixes a run: replaying a recipe gives the same steps on any machine.
struct Recipe {
    /// The presentation and the options at the start. Moves may change both.
    Presentation presentation;
    Options options;
    std::vector<TimedMove> moves = {};
    /// Whether the run is on abbreviate(presentation).
    bool isAbbreviated = false;
    /// The scheme with which the run starts, if it is at hand. Setting it only saves preparing it again.
    SharedScheme prepared = {};

    /// The scheme after the last move. originOf() turns it into the scheme with which a replay starts.
    SharedScheme lastScheme(const Limits &limits = {}) const;
};

/// One way through an experiment: a list of moves from the start.
struct Branch {
    std::string name;
    std::vector<TimedMove> moves = {};
    /// The furthest step that the branch has reached, and a fingerprint of the run at that step.
    Step end = Step::Start;
    Digest digest{};
    /// The step on show, at or before the end.
    Step position = Step::Start;

    // These three are found by replaying, and are not saved.
    Count total = 1;
    bool finished = false;
    std::vector<Sample> curve = {};

    /// The steps of the moves that came from the same command as the move before them. They are saved.
    std::vector<Step> followOns = {};
    /// The earlier branch from whose whole sequence this one was made, as by pruning. It is saved.
    std::optional<std::size_t> origin = {};
    /// Whether the search found it, or a move of it was made once the search had been used. It is saved.
    bool isAided = false;
};

/// The record of a run that is kept for comparison. It may be of any presentation, and is not replayed.
struct Pin {
    Presentation presentation;
    /// A short name for the run's strategy, and the flags or the branch that describe it in full.
    std::string name;
    std::string details;
    std::vector<Sample> curve;
    Count max = 1;
    Count total = 1;
    bool finished = false;
    Seconds time{};
};

/// One thing that happened in practice. It concerns the equation a·column = b, or with no column, a = b.
struct PracticeNote {
    enum class Kind : std::uint8_t {
        Right,
        Wrong,
        Hint,
        Revealed,
        // These happen only in tables of the student's own.
        Defined,
        Written,    ///< b was written into a place of row a
        Miswritten, ///< b was refused there
        EarlyEnd,   ///< the table was said to be complete, and was not
    };

    /// A place in a row of a subgroup or relator table: it follows so many letters of the word.
    struct Place {
        WordRef word;
        std::size_t letters = 0;

        auto operator<=>(const Place &) const = default;
    };

    Kind kind = Kind::Right;
    Coset a = Coset::None;
    std::optional<Column> column = {};
    Coset b = Coset::None;
    std::optional<Place> place = {};

    bool operator==(const PracticeNote &) const = default;
};

enum class PracticeLevel : std::uint8_t {
    /// The run goes on as always, but stops wherever something is forced.
    Guided,
    /// The student makes every step, in a table of their own. The relator tables follow from it.
    OwnSteps,
    /// The student fills in the relator tables too.
    BlankTables,
};

/// A student's attempt to find the deductions and coincidences of a run.
struct PracticeRecord {
    std::vector<PracticeNote> notes = {};
    /// Whether the attempt has come to a complete table.
    bool finished = false;
    PracticeLevel level = PracticeLevel::Guided;

    bool isEmpty() const { return notes.empty(); }
    bool isUnderWay() const { return !isEmpty() && !finished; }
    Count count(PracticeNote::Kind kind) const;
    /// Wrong answers of every kind.
    Count mistakes() const;
    bool operator==(const PracticeRecord &) const = default;
};

/// All that a person has done with one presentation.
struct Experiment {
    Presentation presentation;
    Options options;
    /// There is always at least one branch.
    std::vector<Branch> branches{Branch{"Main"}};
    std::size_t current = 0;
    /// What stood in the editor, with its comments and any edit not yet run.
    std::string text = {};
    std::string notes = {};
    std::set<Coset> marked = {};
    PracticeRecord practice = {};
    std::vector<Pin> pins = {};
    /// If the text gives a family, the value that picks the presentation from it.
    std::optional<std::int64_t> member = {};

    /// Whether a person has defined a coset, merged two or changed the question, in any branch.
    bool hasMovesByHand() const;
    Recipe currentRecipe() const { return {presentation, options, branches[current].moves}; }
    /// The presentation of the current branch at the step, with any words that moves have added.
    const Presentation &questionAt(Step step) const;
};

/// An experiment that cannot be opened. what() gives the cause.
class ExperimentError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Replays every branch, and fills in what is not saved. False if the deadline came first. Throws
/// ExperimentError if a move cannot be made, or if a branch does not end in the state that it claims.
bool replayAndCheck(Experiment &experiment, const Deadline &deadline = {});

} // namespace cosetscope
