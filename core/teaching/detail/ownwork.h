#pragma once

#include "core/teaching/detail/papertable.h"
#include "core/teaching/practice.h"

namespace cosetscope::detail {

/// What a student is told, and where in the tables to look.
struct Reply {
    Feedback::Kind kind = Feedback::Kind::Hint;
    std::string text;
    std::optional<Cycle> row = {};
    std::optional<Cell> cell = {};
};

/// Practice in which the student takes every step. Nothing is announced, and only a true step enters the
/// table. The record holds all of the work.
class OwnWork {
public:
    using Place = PracticeNote::Place;

    /// Replays the record. Throws std::runtime_error if one of its steps does not follow, or if the words do
    /// not fit on a sheet.
    OwnWork(SharedScheme scheme, const PracticeRecord &record);

    const PaperTable &table() const { return m_paper; }
    const PracticeRecord &record() const { return m_record; }
    /// What the student has written into a place of a row, or None.
    Coset writtenAt(Cycle row, std::size_t letters) const;

    /// Judges a definition, a deduction, an entry that is handed on, or a coincidence.
    Reply state(const Claim &typed);
    /// Judges a number for the place that follows so many letters of a row.
    Reply write(Cycle row, std::size_t letters, Coset coset);
    Reply sayComplete();
    /// Each call says more, and the last takes the step.
    Reply hint();
    /// Takes back the last thing entered, unless a hint revealed it. Mistakes stay on record.
    Reply undo();

private:
    using Kind = PracticeNote::Kind;
    using ReplyKind = Feedback::Kind;
    using Consequence = PaperTable::Consequence;

    bool replays(const PracticeNote &note);
    void note(Kind kind, const Claim &claim, std::optional<Place> place = {});
    /// The same claim about the survivors. Its cosets must have been defined.
    Claim amongSurvivors(Claim claim) const;
    std::optional<Consequence> consequenceThatSays(const Claim &claim) const;
    Reply define(Cell cell);
    Reply take(const Consequence &consequence, Kind kind);
    Reply againstEntry(const Claim &claim);
    Reply againstCoincidence(const Claim &claim);
    /// Says what keeps the table from being complete, without saying what follows from it.
    std::optional<Reply> whatIsLeft() const;
    std::optional<Cycle> firstUnwrittenRow() const;
    std::string say(const Claim &claim) const;
    std::string say(Cycle row) const;

    PaperTable m_paper;
    PracticeRecord m_record;
    std::map<std::pair<Coset, Place>, Coset> m_written;
    /// The hints that have been given since the last step.
    std::size_t m_hints = 0;
};

} // namespace cosetscope::detail
