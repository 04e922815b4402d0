#include "core/group/cyclicorder.h"

#include "core/certificates/detail/lines.h"
#include "core/group/abelianisation.h"
#include "core/group/faithfulaction.h"
#include "core/group/orderwords.h"
#include "core/group/powers.h"
#include "core/group/rewriting.h"
#include "core/history/detail/slice.h"
#include "core/words/detail/cyclicword.h"
#include "core/words/detail/wordkey.h"
#include "core/words/typography.h"

#include <fmt/format.h>

#include <numeric>

namespace cosetscope {
namespace {

using detail::Integer;
using detail::rootOf;

/// Follows the cycles of a word until their lengths make up the order. Gives a point of each cycle that was
/// needed, or nothing if the permutation has a smaller order.
std::optional<std::vector<ActionPoint>> cyclesOfOrder(const Action &action, const Word &word, Count order,
                                                      WorkMeter &meter)
{
    std::vector<ActionPoint> points;
    std::vector<bool> isMet(action.points());
    Count reached = 1;
    for (ActionPoint start = 0; start < action.points() && reached < order; ++start) {
        Count length = 0;
        for (ActionPoint point = start; !isMet[point]; ++length) {
            isMet[point] = true;
            meter.add(word.size());
            point = imageUnder(action, point, word);
        }
        if (length > 0 && reached % length != 0) {
            reached = std::lcm(reached, length);
            points.push_back(start);
        }
    }
    return reached == order ? std::optional(points) : std::nullopt;
}

/// The table's action, with the power of each entry. Any abbreviations come after so many generators.
FaithfulAction actionWithPowers(const Recipe &recipe, std::size_t generators, const Integer &modulus,
                                const Limits &limits)
{
    Derivation derivation(originOf(recipe.lastScheme(limits)), recipe.options);
    // A derivation numbers its premises in 32 bits.
    const Limits room(limits.deadline, std::min(limits.memory, std::uint64_t{15} << 30));
    for (bool isDone = false; !isDone;) {
        isDone = derivation.advance(recipe.moves, Step::Never, limits.deadline.orIn(Seconds(0.002)));
        room.requireMemory(derivation.bytes(), "carrying the powers");
        limits.deadline.check();
    }
    const Enumerator &run = derivation.enumerator();
    if (run.status() != Status::Complete)
        throw std::logic_error("powers were asked of a run that does not finish");
    detail::Slice needed(derivation);
    for (std::size_t generator = 0; generator < generators; ++generator) {
        limits.deadline.check();
        needed.addColumn(run.scheme().column(letterOf(generator)));
    }
    while (!needed.close(limits.deadline, [](FactId) {}))
        limits.deadline.check();

    const std::uint64_t bytes = derivation.bytes() + run.counters().active * generators * sizeof(Integer);
    room.requireMemory(bytes, "carrying the powers");
    const Powers powers(derivation, &needed, modulus, limits.beside(bytes));
    FaithfulAction result{actionOf(run, generators, limits.beside(bytes)), {0}, modulus};
    result.powers.reserve(run.counters().active * generators);
    WorkMeter meter(limits.deadline);
    for (Count row = 1; row <= run.table().rowCount(); ++row) {
        meter.add(generators);
        for (std::size_t place = 0; place < generators && run.table().isAlive(cosetNumber(row)); ++place)
            result.powers.push_back(powers.of(Cell{cosetNumber(row), run.scheme().column(letterOf(place))}));
    }
    return result;
}

/// Lowers the modulus to the order of h, and reduces the powers by it.
void findModulus(FaithfulAction &action, const Presentation &presentation, const Word &generator,
                 WorkMeter &meter)
{
    const auto close = [&](const Word &word, ActionPoint point, Integer total) {
        for (const Letter letter : word)
            action.move(point, total, letter);
        meter.add(word.size() * (1 + total.heapBytes() / 8));
        if (total.modulo(action.modulus).isZero())
            return;
        action.modulus = gcd(action.modulus, total);
        for (Integer &power : action.powers) {
            meter.add(1 + power.heapBytes());
            power = power.modulo(action.modulus);
        }
    };
    close(generator, 0, -1);
    for (const SpelledWord &relator : presentation.relators) {
        // A power has the same total at every point of one cycle of its root.
        const Word root = rootOf(relator.letters);
        std::vector<bool> isMet(action.action.points());
        for (ActionPoint start = 0; start < action.action.points() && action.modulus != 1; ++start) {
            if (!isMet[start])
                close(relator.letters, start, 0);
            for (ActionPoint point = start; !isMet[point];) {
                isMet[point] = true;
                point = imageUnder(action.action, point, root);
            }
        }
    }
}

} // namespace

Count statedOrderOf(const Word &word, const Presentation &presentation, WorkMeter &meter)
{
    const Word root = rootOf(word);
    const detail::WordKey key = detail::keyOfRelator(root);
    Count order = 0;
    for (const SpelledWord &relator : presentation.relators) {
        meter.add(relator.letters.size() + 1);
        if (rootLength(relator.letters) == root.size() &&
            detail::keyOfRelator(rootOf(relator.letters)) == key)
            order = std::gcd(order, Count{relator.letters.size() / root.size()});
    }
    return order / std::gcd(order, Count{word.size() / root.size()});
}

std::optional<GroupOrder> orderIfBoundsMeet(const Enumerator &run, const Limits &limits)
{
    const Presentation &presentation = run.scheme().presentation();
    const SpelledWord &generator = *cyclicGeneratorOf(presentation);
    WorkMeter meter(limits.deadline);
    const Count bound = statedOrderOf(generator.letters, presentation, meter);
    if (bound == 0)
        return std::nullopt;
    Action action = actionOf(run, presentation.generators.size(), limits);
    std::optional<std::vector<ActionPoint>> base = cyclesOfOrder(action, generator.letters, bound, meter);
    if (!base)
        return std::nullopt;
    base->push_back(0);
    GroupOrder order = orderThrough(
        run, Integer::ofCount(bound), GroupOrder::Way::BoundsMeet,
        fmt::format(
            "The relators say that {0} has order at most {1}. It permutes the cosets with order {1}, so "
            "it has no less.",
            shortened(formatWord(generator, presentation.generators)), grouped(bound)));
    order.action =
        std::make_shared<const FaithfulAction>(FaithfulAction{std::move(action), std::move(*base)});
    return order;
}

GroupOrder orderByPowers(const Recipe &recipe, const Enumerator &run, const Limits &limits)
{
    const Presentation &presentation = run.scheme().presentation();
    const SpelledWord &generator = *cyclicGeneratorOf(presentation);
    WorkMeter meter(limits.deadline);
    const Count stated = statedOrderOf(generator.letters, presentation, meter);
    FaithfulAction action =
        actionWithPowers(recipe, presentation.generators.size(), Integer::ofCount(stated), limits);
    findModulus(action, presentation, generator.letters, meter);
    const std::string method = fmt::format("Write h = {}. An entry c·x = d of the table stands for an "
                                           "equation between words, c·x = hᵉ·d, and the modified "
                                           "Todd-Coxeter method finds each e.",
                                           shortened(formatWord(generator, presentation.generators)));
    GroupOrder order = orderThrough(
        run, action.modulus, GroupOrder::Way::Powers,
        action.modulus.isZero()
            ? method + " Along every relator, from every coset, these exponents add up to 0. So no power of "
                       "h is 1."
            : fmt::format(
                  "{} If they add up to k along a relator, from any coset, then hᵏ = 1. The greatest common "
                  "divisor of all those k is {}, so that is the order of h.",
                  method, readable(action.modulus)));
    order.action = std::make_shared<const FaithfulAction>(std::move(action));
    return order;
}

std::optional<GroupOrder> orderByAbelianising(const Enumerator &run, const Limits &limits)
{
    const std::optional<AbelianGroup> subgroup = abelianisedSubgroup(run, limits);
    if (!subgroup)
        return std::nullopt;
    return orderThrough(
        run, subgroup->order(), GroupOrder::Way::Rewriting,
        "Rewriting the relators at every coset (the Reidemeister-Schreier method) presents H. It is "
        "cyclic, so it has the order of its abelianisation.");
}

bool canCertifyOrder(const Presentation &presentation)
{
    return presentation.subgroup.size() <= 1;
}

std::string certificateOfOrder(const Recipe &recipe, const GroupOrder &order, const Limits &limits)
{
    return detail::restatedAsOrder(detail::uncheckedCertificateOfIndex(recipe, limits),
                                   questionOr(recipe.presentation, recipe.moves),
                                   order.isInfinite() ? "infinite" : order.digits, limits.deadline);
}

} // namespace cosetscope
