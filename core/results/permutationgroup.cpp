#include "core/results/permutationgroup.h"

#include "core/results/detail/stabiliserchain.h"
#include "core/words/detail/integer.h"
#include "core/words/typography.h"

#include <fmt/format.h>

#include <algorithm>
#include <random>

namespace cosetscope {
namespace {

using detail::Permutation;

std::string productOf(const std::vector<std::uint32_t> &factors)
{
    detail::Integer product = 1;
    for (const std::uint32_t factor : factors)
        product *= factor;
    return product.digits();
}

std::vector<std::size_t> cycleLengthsOf(const Permutation &permutation)
{
    std::vector<std::size_t> lengths;
    std::vector<bool> isMet(permutation.size());
    for (std::size_t start = 0; start < permutation.size(); ++start) {
        if (!isMet[start])
            lengths.push_back(0);
        for (std::size_t point = start; !isMet[point]; point = permutation[point], ++lengths.back())
            isMet[point] = true;
    }
    return lengths;
}

/// By Jordan's theorem, a transitive group on n points holds every even permutation if some element has a
/// cycle of prime length p with n/2 < p < n − 2. If it does, about one element in fifteen shows it.
bool holdsEveryEvenPermutation(std::vector<Permutation> elements, WorkMeter &meter)
{
    const std::size_t points = elements.at(0).size();
    const auto isJordanPrime = [&](std::size_t length) {
        std::size_t divisor = 2;
        while (divisor * divisor <= length && length % divisor != 0)
            ++divisor;
        return 2 * length > points && length + 2 < points && divisor * divisor > length;
    };
    for (std::size_t place = 0; elements.size() < 6; ++place)
        elements.push_back(Permutation(elements[place]));
    std::minstd_rand random(static_cast<std::minstd_rand::result_type>(points));
    for (int attempt = 0; attempt < 400; ++attempt) {
        meter.add(points);
        const std::size_t first = random() % elements.size();
        const std::size_t second = (first + 1 + random() % (elements.size() - 1)) % elements.size();
        detail::multiply(elements[first], elements[second]);
        if (const std::vector<std::size_t> lengths = cycleLengthsOf(elements[first]);
            std::any_of(lengths.begin(), lengths.end(), isJordanPrime))
            return true;
    }
    return false;
}

PermutationOrder orderWithSubgroup(const StandardTable &table, detail::WorkBudget &work)
{
    const auto points = static_cast<std::uint32_t>(table.size());
    // The letters are held twice, since the test for Jordan's theorem multiplies a copy.
    const auto requireRoomFor = [&](std::size_t generators) {
        work.limits().requireMemory(
            (2 * table.letters().size() + generators) * points * sizeof(detail::Point), "the permutations");
    };
    requireRoomFor(0);
    std::vector<Permutation> letters(table.letters().size());
    for (std::size_t place = 0; place < letters.size(); ++place) {
        work.meter().add(points);
        for (Count row = 1; row <= points; ++row)
            letters[place].push_back(static_cast<detail::Point>(
                number(table.image(cosetNumber(row), table.letters()[place])) - 1));
    }
    // The stabiliser of coset 1 is the image of H, so its generators are at hand.
    const Permutation identity = detail::identityOn(points);
    std::vector<Permutation> stabiliser;
    for (const SpelledWord &word : table.presentation().subgroup) {
        requireRoomFor(stabiliser.size() + 1);
        Permutation product = identity;
        for (const Letter letter : word.letters) {
            work.meter().add(points);
            detail::multiply(product, letters[2 * letter.generatorIndex() + (letter.inverted ? 1 : 0)]);
        }
        if (product != identity)
            stabiliser.push_back(std::move(product));
    }
    if (stabiliser.empty())
        return {std::to_string(points), PermutationOrder::Kind::Regular};

    if (holdsEveryEvenPermutation(letters, work.meter())) {
        const bool isEven = std::all_of(letters.begin(), letters.end(), [&](const Permutation &letter) {
            work.meter().add(points);
            return (points - cycleLengthsOf(letter).size()) % 2 == 0;
        });
        std::vector<std::uint32_t> factors;
        for (std::uint32_t factor = isEven ? 3 : 2; factor <= points; ++factor)
            factors.push_back(factor);
        return {productOf(factors),
                isEven ? PermutationOrder::Kind::Alternating : PermutationOrder::Kind::Symmetric};
    }
    detail::OrbitLengths chain = detail::stabiliserChainOf(stabiliser, work);
    chain.lengths.push_back(points);
    return {productOf(chain.lengths), PermutationOrder::Kind::Other, chain.areComplete};
}

} // namespace

PermutationOrder orderOfPermutations(const StandardTable &table, const Limits &limits)
{
    constexpr std::int64_t mostWork = 4'000'000'000;
    const auto points = static_cast<std::uint32_t>(table.size());
    if (points > mostCosetsForOrder)
        throw std::logic_error("the table is too large for the order of its permutations");
    if (table.presentation().hasTrivialSubgroup())
        return {std::to_string(points), PermutationOrder::Kind::Regular};

    try {
        detail::WorkBudget work(mostWork, limits);
        return orderWithSubgroup(table, work);
    } catch (const Stopped &) {
        return {std::to_string(points), PermutationOrder::Kind::Other, false};
    }
}

std::string describePermutations(const StandardTable &table, const PermutationOrder &order)
{
    return describePermutations(table, order, false);
}

std::string describePermutations(const StandardTable &table, const PermutationOrder &order,
                                 bool isOrderOfGKnown)
{
    using Kind = PermutationOrder::Kind;
    const std::string index = grouped(table.size());
    if (table.presentation().hasTrivialSubgroup())
        return fmt::format("The permutations form a group of order {}, which is G itself.", index);
    if (table.size() == 1)
        return isOrderOfGKnown ? "H is the whole of G."
                               : "H is the whole of G, so the table shows nothing about the order of G.";
    const std::string size = detail::readable(order.digits);
    const std::string group =
        order.kind == Kind::Regular ? "G/H, of order " + size
        : order.kind == Kind::Symmetric
            ? fmt::format("the symmetric group on {} points, of order {}", index, size)
        : order.kind == Kind::Alternating
            ? fmt::format("the alternating group on {} points, of order {}", index, size)
        : order.isExact ? "a quotient of G of order " + size
                        : fmt::format("a quotient of G of order at least {} (the count was cut short)", size);
    if (isOrderOfGKnown)
        return fmt::format("The permutations form {}.", group);
    return fmt::format(
        "The permutations form {}. The order of G is {} × |H|, and is {} or infinite; the table does not "
        "show which.",
        group, index, order.isExact ? "a multiple of " + size : "at least " + size);
}

std::string formatCycles(Count points, const std::function<Count(Count)> &imageOf)
{
    std::string text;
    std::vector<bool> isMet(points + 1);
    for (Count start = 1; start <= points; ++start) {
        if (isMet[start] || imageOf(start) == start)
            continue;
        for (Count point = start; !isMet[point]; point = imageOf(point)) {
            isMet[point] = true;
            text += fmt::format("{}{}", point == start ? "(" : " ", point);
        }
        text += ')';
    }
    return text.empty() ? "()" : text;
}

} // namespace cosetscope
