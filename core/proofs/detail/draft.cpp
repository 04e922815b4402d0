#include "core/proofs/detail/draft.h"

#include <algorithm>
#include <unordered_set>

namespace cosetscope::proofs::detail {

Task::Task(const Presentation &group, const Claim &claim) : presentation(group)
{
    for (const SpelledWord &relator : group.relators)
        relators.push_back(Canonical(lettersOf(relator.letters)).loop);
    std::unordered_set<Letters> met{Letters()};
    for (const Word &word : claim.words()) {
        if (Letters loop = Canonical(lettersOf(word)).loop; met.insert(loop).second)
            goals.push_back(std::move(loop));
    }
}

Draft::Draft(const Task &task) : m_task(&task)
{
    for (const Letters &relator : task.relators)
        add({relator});
}

void Draft::add(Line line)
{
    m_letters += line.loop.size();
    m_places.emplace(line.loop, m_lines.size());
    m_lines.push_back(std::move(line));
}

Letters Draft::multiply(const Letters &left, const Letters &right)
{
    Letters product = times(left, right);
    if (left.empty() || right.empty() || product.empty())
        return product;
    Canonical result(product);
    if (has(result.loop))
        return product;
    // The step must give the loop and not its inverse, which is right⁻¹ · left⁻¹.
    const Canonical first(result.isInverted ? inverted(right) : left);
    const Canonical second(result.isInverted ? inverted(left) : right);
    add({std::move(result.loop),
         {lineOf(first.loop), first.isInverted},
         {lineOf(second.loop), second.isInverted},
         times(second.by, inverted(first.by))});
    return product;
}

void Draft::copyStep(const Draft &other, std::size_t line)
{
    Line step = other.m_lines[line];
    if (has(step.loop))
        return;
    step.left.fact = lineOf(other.m_lines[step.left.fact].loop);
    step.right.fact = lineOf(other.m_lines[step.right.fact].loop);
    add(std::move(step));
}

bool Draft::reachesGoals() const
{
    return std::all_of(m_task->goals.begin(), m_task->goals.end(),
                       [this](const Letters &goal) { return has(goal); });
}

bool Draft::isShorterThan(const Draft &other) const
{
    return std::pair(steps(), m_letters) < std::pair(other.steps(), other.m_letters);
}

std::uint64_t Draft::bytes() const
{
    constexpr std::uint64_t bytesPerLine = 400;
    constexpr std::uint64_t bytesPerLetter = 3 * sizeof(Symbol) + 2 * sizeof(Letter);
    return m_lines.size() * bytesPerLine + m_letters * bytesPerLetter;
}

Draft Draft::trimmed(const Deadline &deadline) const
{
    WorkMeter meter(deadline);
    Draft kept(*m_task);
    std::vector<bool> isKept(m_lines.size());
    std::fill_n(isKept.begin(), firstStep(), true);
    std::vector<std::size_t> open;
    for (const Letters &goal : m_task->goals)
        open.push_back(lineOf(goal));
    // The goal that was reached first is proved first.
    std::sort(open.begin(), open.end(), std::greater());
    while (!open.empty()) {
        const std::size_t line = open.back();
        const auto [earlier, later] = std::minmax(m_lines[line].left.fact, m_lines[line].right.fact);
        if (isKept[line]) {
            open.pop_back();
        } else if (!isKept[earlier] || !isKept[later]) {
            open.push_back(isKept[earlier] ? later : earlier);
        } else {
            meter.add(50 + m_lines[line].loop.size());
            kept.copyStep(*this, line);
            isKept[line] = true;
        }
    }
    return kept;
}

Proof Draft::proof(const Deadline &deadline) const
{
    // A Proof cites the relators as they were typed, which are conjugates of the loops or of their inverses.
    std::vector<Canonical> typed;
    for (const SpelledWord &relator : m_task->presentation.relators)
        typed.emplace_back(lettersOf(relator.letters));
    Proof proof;
    WorkMeter meter(deadline);
    for (Line line : lines().subspan(firstStep())) {
        meter.add(50 + line.loop.size());
        if (line.left.fact < firstStep()) {
            line.left.inverted = line.left.inverted != typed[line.left.fact].isInverted;
            line.by = times(line.by, typed[line.left.fact].by);
        }
        if (line.right.fact < firstStep()) {
            line.right.inverted = line.right.inverted != typed[line.right.fact].isInverted;
            line.by = times(inverted(typed[line.right.fact].by), line.by);
        }
        proof.steps.push_back({toWord(line.loop), line.left, line.right, toWord(line.by)});
    }
    return proof;
}

} // namespace cosetscope::proofs::detail
