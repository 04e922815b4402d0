#include "core/results/infinite.h"

#include "core/words/typography.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

namespace cosetscope {
namespace {

// Elimination is done modulo a prime, which is quick and cannot overflow. That can only suggest weights
// for the generators; they are then checked in the integers.
constexpr std::int64_t prime = 2'147'483'647;
constexpr std::int64_t mostWork = 3'000'000;

/// Exponent sums by generator, without zeros.
using Sums = std::map<std::size_t, std::int64_t>;

std::vector<Sums> sumsOf(const Presentation &presentation)
{
    std::vector<Sums> rows;
    for (const std::vector<SpelledWord> *words : {&presentation.relators, &presentation.subgroup}) {
        for (const SpelledWord &word : *words) {
            Sums sums;
            for (const Letter letter : word.letters)
                sums[letter.generatorIndex()] += letter.inverted ? -1 : 1;
            std::erase_if(sums, [](const auto &sum) { return sum.second == 0; });
            if (!sums.empty())
                rows.push_back(std::move(sums));
        }
    }
    return rows;
}

std::int64_t reduced(std::int64_t value)
{
    return (value % prime + prime) % prime;
}

/// Euclid's algorithm, as far as a remainder within the bound: value = remainder / factor, modulo the prime.
std::pair<std::int64_t, std::int64_t> asFraction(std::int64_t value, std::int64_t bound)
{
    std::pair<std::int64_t, std::int64_t> before{prime, 0};
    std::pair<std::int64_t, std::int64_t> now{value, 1};
    while (now.first > bound) {
        const std::int64_t quotient = before.first / now.first;
        before =
            std::exchange(now, {before.first - quotient * now.first, before.second - quotient * now.second});
    }
    return now;
}

/// Rows by their first generator, whose sum is 1. Nothing if that takes too long.
std::optional<std::map<std::size_t, Sums>> echelonOf(std::vector<Sums> rows, std::size_t generators)
{
    std::map<std::size_t, Sums> pivots;
    std::int64_t work = 0;
    for (Sums &row : rows) {
        while (!row.empty() && pivots.size() < generators) {
            const auto [first, factor] = *row.begin();
            const auto pivot = pivots.find(first);
            if (pivot == pivots.end()) {
                const std::int64_t inverse = asFraction(reduced(factor), 1).second;
                for (auto &[generator, sum] : row)
                    sum = reduced(sum * inverse);
                pivots[first] = std::exchange(row, {});
                break;
            }
            if ((work += std::ssize(pivot->second)) > mostWork)
                return std::nullopt;
            for (const auto &[generator, sum] : pivot->second) {
                if ((row[generator] = reduced(row[generator] - factor * sum)) == 0)
                    row.erase(generator);
            }
        }
    }
    return pivots;
}

/// Whole numbers, not all zero, under which every row may sum to zero.
std::optional<std::vector<std::int64_t>> weightsFor(const std::map<std::size_t, Sums> &pivots,
                                                    std::size_t generators)
{
    constexpr std::int64_t largestPart = 32'000;
    constexpr std::int64_t largestDenominator = 1'000'000;
    std::size_t free = 0;
    while (pivots.contains(free))
        ++free;
    if (free == generators)
        return std::nullopt;
    std::vector<std::int64_t> weights(generators);
    weights[free] = 1;
    for (std::size_t generator = free; generator-- > 0;) {
        std::int64_t rest = 0;
        for (const auto &[other, sum] : pivots.at(generator))
            rest = reduced(rest - sum * weights[other]);
        weights[generator] = rest;
    }
    std::int64_t denominator = 1;
    for (const std::int64_t weight : weights) {
        if ((denominator = std::lcm(denominator, asFraction(weight, largestPart).second)) >
            largestDenominator)
            return std::nullopt;
    }
    for (std::int64_t &weight : weights) {
        const auto [top, bottom] = asFraction(weight, largestPart);
        weight = top * (denominator / bottom);
    }
    return weights;
}

bool killsAll(const std::vector<std::int64_t> &weights, const std::vector<Sums> &rows)
{
    return std::all_of(rows.begin(), rows.end(), [&](const Sums &row) {
        return std::accumulate(row.begin(), row.end(), std::int64_t{0},
                               [&](std::int64_t total, const auto &sum) {
                                   return total + weights[sum.first] * sum.second;
                               }) == 0;
    });
}

} // namespace

std::optional<std::string> proofOfInfiniteIndex(const Presentation &presentation)
{
    const std::size_t generators = presentation.generators.size();
    const std::vector<Sums> rows = sumsOf(presentation);
    const auto pivots = echelonOf(rows, generators);
    const auto weights = pivots ? weightsFor(*pivots, generators) : std::nullopt;
    const std::string_view claim =
        presentation.hasTrivialSubgroup() ? "The group is infinite" : "The index is infinite";
    if (weights && killsAll(*weights, rows)) {
        std::vector<std::string> images;
        for (std::size_t generator = 0; generator < generators; ++generator)
            images.push_back(
                fmt::format("{} → {}", presentation.generators[generator], (*weights)[generator]));
        return fmt::format("{}: {} maps G into the integers{}.", claim,
                           shortened(fmt::format("{}", fmt::join(images, ", ")), 100),
                           presentation.hasTrivialSubgroup() ? "" : ", and H to 0");
    }
    if (rows.size() < generators)
        return fmt::format("{}: if the generators commute, there are fewer conditions than generators.",
                           claim);
    return std::nullopt;
}

std::optional<std::string> warningOfInfiniteIndex(const Reading &reading)
{
    std::optional<std::string> warning = proofOfInfiniteIndex(reading.presentation);
    if (warning && reading.mayLackCommas)
        *warning += " Are commas missing? Factors with only a space between them make one relator.";
    return warning;
}

} // namespace cosetscope
