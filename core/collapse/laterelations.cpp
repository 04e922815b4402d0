#include "core/collapse/laterelations.h"

#include "core/collapse/reduction.h"
#include "core/collapse/trial.h"
#include "core/group/faithfulaction.h"
#include "core/group/runorder.h"
#include "core/words/detail/wordkey.h"

#include <algorithm>
#include <map>
#include <set>

namespace cosetscope {
namespace {

constexpr std::size_t longestRelation = 80;
constexpr std::size_t mostOfEachSource = 24;
/// Words in pairs of generators are made from the first so many.
constexpr std::size_t mostPaired = 12;

Word commutatorOf(Letter a, Letter b)
{
    return {a.inverse(), b.inverse(), a, b};
}

/// A faithful action of G, if the run has finished and gives one within the memory.
std::shared_ptr<const FaithfulAction> faithfulActionOf(const CollapseOfRun &run, const Limits &limits)
try {
    const Enumerator finished = replayedTo(run.recipe, run.frontier, limits.deadline);
    if (finished.status() != Status::Complete)
        return nullptr;
    const Presentation &presentation = finished.scheme().presentation();
    const Limits rest = limits.beside(finished.table().bytesUsed());
    if (presentation.hasTrivialSubgroup())
        return std::make_shared<const FaithfulAction>(
            FaithfulAction{actionOf(finished, presentation.generators.size(), rest)});
    const std::optional<GroupOrder> order = orderFromRun(run.recipe, finished, OrderEffort::Unasked, rest);
    return order ? order->action : nullptr;
} catch (const Stopped &stopped) {
    if (stopped.cause() != Stopped::Cause::Memory)
        throw;
    return nullptr;
}

/// The words of the first loops at point 0 that a breadth-first search meets.
std::vector<Word> shortLoopsOf(const Action &action, WorkMeter &meter)
{
    constexpr std::size_t mostLoops = 4000;
    constexpr std::size_t mostPoints = 4000;
    std::vector<Word> loops;
    std::map<ActionPoint, Word> words{{0, {}}};
    std::vector<ActionPoint> met{0};
    for (std::size_t next = 0; next < met.size() && met.size() < mostPoints && loops.size() < mostLoops;
         ++next) {
        for (std::size_t index = 0; index < 2 * action.generators(); ++index) {
            const Letter letter = letterOf(index / 2, index % 2 == 1);
            Word word = words.at(met[next]);
            meter.add(word.size() + 1);
            if (word.size() > longestRelation / 2)
                return loops;
            if (!word.empty() && word.back() == letter.inverse())
                continue;
            word.push_back(letter);
            if (const auto [known, isNew] = words.emplace(action.image(met[next], letter), word); isNew) {
                met.push_back(known->first);
            } else {
                append(word, inverse(known->second));
                loops.push_back(std::move(word));
            }
        }
    }
    return loops;
}

/// The generators, and the products and commutators of two.
std::vector<Word> simpleWordsIn(std::size_t generators)
{
    std::vector<Word> words;
    for (std::size_t second = 0; second < generators; ++second) {
        const Letter b = letterOf(second);
        words.push_back({b});
        for (std::size_t first = 0; first < second && second < mostPaired; ++first) {
            const Letter a = letterOf(first);
            words.insert(words.end(), {{a, b}, {a, b.inverse()}, commutatorOf(a, b)});
        }
    }
    return words;
}

/// A key that a reduced relation shares with its rotations and their inverses. Reducing the inverse writes
/// each involution as the relation has it.
detail::WordKey keyOfRelation(const Word &word, const Scheme &scheme, WorkMeter &meter)
{
    return std::min(leastRotation(detail::keyOf(word)),
                    leastRotation(detail::keyOf(reducedRelation(inverse(word), scheme, meter))));
}

std::size_t syllablesOf(const Word &relation)
{
    std::size_t syllables = 0;
    for (std::size_t place = 0; place < relation.size(); ++place)
        syllables += relation[place] != relation[(place + 1) % relation.size()] ? 1 : 0;
    return syllables;
}

class RelationCollector {
public:
    RelationCollector(const Scheme &scheme, const Deadline &deadline) : m_scheme(scheme), m_meter(deadline) {}

    /// Keeps the relation, reduced, unless it is long or is not new.
    void add(LateRelation relation)
    {
        relation.word = reducedRelation(relation.word, m_scheme, m_meter);
        if (!relation.word.empty() && relation.word.size() <= longestRelation &&
            m_keys.insert(keyOfRelation(relation.word, m_scheme, m_meter)).second)
            m_kept.push_back(std::move(relation));
    }

    void addShortest(std::vector<LateRelation> relations)
    {
        std::stable_sort(relations.begin(), relations.end(),
                         [](const auto &a, const auto &b) { return a.word.size() < b.word.size(); });
        const std::size_t full = m_kept.size() + mostOfEachSource;
        for (std::size_t place = 0; place < relations.size() && m_kept.size() < full; ++place)
            add(std::move(relations[place]));
    }

    std::vector<LateRelation> take() { return std::move(m_kept); }

private:
    const Scheme &m_scheme;
    WorkMeter m_meter;
    std::set<detail::WordKey> m_keys;
    std::vector<LateRelation> m_kept;
};

/// The least power of each word that equals 1, unless that is long.
std::vector<LateRelation> powersOf(const std::vector<Word> &words, const FaithfulAction &action,
                                   const Deadline &deadline)
{
    std::vector<LateRelation> relations;
    for (const Word &word : words) {
        const std::int64_t order = action.orderOf(word, deadline).small().value_or(0);
        if (order > 0 && static_cast<std::size_t>(order) <= longestRelation / word.size())
            relations.push_back({power(word, order)});
    }
    return relations;
}

} // namespace

bool LateRelations::isConclusion(const Word &relation, WorkMeter &meter) const
{
    if (!isAbelian)
        return false;
    const bool isCommutator =
        relation.size() == 4 && relation[0] == relation[2].inverse() && relation[1] == relation[3].inverse();
    if (isCommutator || syllablesOf(relation) <= 2)
        return true;
    // The relators can disguise either form: if ab = c, then ba = c says that a and b commute.
    const Word reduced = reducedRelation(relation, *scheme, meter);
    const detail::WordKey key = keyOfRelation(reduced, *scheme, meter);
    const auto isSame = [&](const Word &commutator) {
        return keyOfRelation(reducedRelation(commutator, *scheme, meter), *scheme, meter) == key;
    };
    return !reduced.empty() &&
           (syllablesOf(reduced) <= 2 || std::any_of(commutators.begin(), commutators.end(), isSame));
}

LateRelations lateRelationsOf(const CollapseOfRun &run, const Spread &spread, const Limits &limits)
{
    const Presentation &presentation = spread.scheme->presentation();
    const std::shared_ptr<const FaithfulAction> action = faithfulActionOf(run, limits);
    const auto holds = [&](const Word &word) { return action->orderOf(word, limits.deadline) == 1; };
    RelationCollector collector(*spread.scheme, limits.deadline);

    const auto isRelation = [&](const Word &word) {
        return presentation.hasTrivialSubgroup() || (action && holds(word));
    };
    if (const Word &word = spread.words.at(spread.decisive); isRelation(word))
        collector.add({word, spread.decisive});
    for (const LaterDeath &death : spread.laterDeaths) {
        if (isRelation(death.word))
            collector.add({death.word, spread.decisive, death.number});
    }
    std::vector<LateRelation> earlier;
    for (const auto &[place, word] : spread.words) {
        if (place < spread.decisive && isRelation(word))
            earlier.push_back({word, place});
    }
    collector.addShortest(std::move(earlier));
    if (!action)
        return {.scheme = spread.scheme, .relations = collector.take()};

    LateRelations late{spread.scheme, true, true};
    for (std::size_t second = 0; second < presentation.generators.size() && late.isAbelian; ++second) {
        late.isTrivial = late.isTrivial && holds({letterOf(second)});
        for (std::size_t first = 0; first < second && late.isAbelian; ++first) {
            const Word commutator = commutatorOf(letterOf(first), letterOf(second));
            late.isAbelian = holds(commutator);
            if (second < mostPaired)
                late.commutators.push_back(commutator);
        }
    }
    if (!late.isAbelian) {
        late.isTrivial = false;
        late.commutators.clear();
        WorkMeter meter(limits.deadline);
        collector.addShortest(
            powersOf(simpleWordsIn(presentation.generators.size()), *action, limits.deadline));
        collector.addShortest(powersOf(shortLoopsOf(action->action, meter), *action, limits.deadline));
    }
    late.relations = collector.take();
    return late;
}

} // namespace cosetscope
