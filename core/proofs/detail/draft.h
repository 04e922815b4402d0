#pragma once

#include "core/proofs/detail/letters.h"
#include "core/proofs/proof.h"
#include "core/words/limits.h"

#include <span>
#include <unordered_map>

namespace cosetscope::proofs::detail {

/// What is given and what is wanted, as canonical loops.
struct Task {
    Task(const Presentation &group, const Claim &claim);

    const Presentation &presentation;
    std::vector<Letters> relators;
    /// Each occurs once, and none is empty.
    std::vector<Letters> goals;
};

/// A proof in the making. It holds each relation once, as its canonical loop.
class Draft {
public:
    /// A step as in Substitution, or a relator.
    struct Line {
        Letters loop;
        Citation left = {};
        Citation right = {};
        Letters by = {};
    };

    /// The task must outlive the draft.
    explicit Draft(const Task &task);

    /// Multiplies two words that are each empty, or conjugate to a line or its inverse. If the product is a
    /// new relation, it becomes a step.
    Letters multiply(const Letters &left, const Letters &right);
    /// Takes over a step of another draft. This draft must have the two relations that the step cites.
    void copyStep(const Draft &other, std::size_t line);

    const Task &task() const { return *m_task; }
    /// The relators, and then the steps.
    std::span<const Line> lines() const { return m_lines; }
    std::size_t firstStep() const { return m_task->relators.size(); }
    std::size_t steps() const { return m_lines.size() - firstStep(); }
    bool has(const Letters &loop) const { return m_places.contains(loop); }
    std::size_t lineOf(const Letters &loop) const { return m_places.at(loop); }
    bool reachesGoals() const;
    /// By steps, and then by letters.
    bool isShorterThan(const Draft &other) const;
    /// The memory that it takes, together with the Proof that would be made of it.
    std::uint64_t bytes() const;

    /// Only the steps on which the goals rest, each placed just before its first use.
    Draft trimmed(const Deadline &deadline) const;
    Proof proof(const Deadline &deadline) const;

private:
    void add(Line line);

    const Task *m_task;
    std::vector<Line> m_lines;
    std::unordered_map<Letters, std::size_t> m_places;
    std::uint64_t m_letters = 0;
};

} // namespace cosetscope::proofs::detail
