#include "core/teaching/detail/tablefigures.h"

#include "core/notations/presformat.h"
#include "core/teaching/claim.h"
#include "core/words/inputerror.h"
#include "core/words/typography.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <numeric>

namespace cosetscope::detail {
namespace {

/// A lesson spells out what it reads, so both the table and the word are short.
constexpr std::size_t mostCosets = 200;
constexpr std::size_t mostLettersTraced = 1000;

Word wordOf(std::string_view text, const Scheme &scheme)
{
    try {
        const Presentation probe = readPres(fmt::format(
            "generators: {}\nsubgroup: {}", fmt::join(scheme.presentation().generators, ", "), text));
        if (probe.subgroup.size() == 1 && probe.subgroup.front().letters.size() <= mostLettersTraced)
            return probe.subgroup.front().letters;
    } catch (const InputError &) {
        throw std::invalid_argument(fmt::format("“{}” is not a word in the generators", shortened(text)));
    }
    throw std::invalid_argument(
        fmt::format("“{}” must be one word of at most {} letters", shortened(text), mostLettersTraced));
}

Coset imageOf(const Enumerator &run, Coset coset, const Word &word)
{
    for (const Letter letter : word)
        coset = run.table().isAlive(coset) ? run.table().entry({coset, run.scheme().column(letter)})
                                           : Coset::None;
    if (!run.table().isAlive(coset))
        throw std::invalid_argument("the table cannot follow that word at this step");
    return coset;
}

Count orderOf(const Permutation &permutation)
{
    Count order = 1;
    for (const auto &[start, image] : permutation) {
        Count length = 1;
        for (Coset coset = image; coset != start; coset = permutation.at(coset))
            ++length;
        order = std::lcm(order, length);
    }
    return order;
}

} // namespace

Permutation permutationOf(const Enumerator &run, std::string_view word)
{
    if (run.status() != Status::Complete || run.counters().active > mostCosets)
        throw std::invalid_argument(
            fmt::format("a permutation needs a complete table of at most {} cosets", mostCosets));
    const Word letters = wordOf(word, run.scheme());
    Permutation permutation;
    for (Count row = 1; row <= run.table().rowCount(); ++row) {
        if (const Coset coset = cosetNumber(row); run.table().isAlive(coset))
            permutation[coset] = imageOf(run, coset, letters);
    }
    return permutation;
}

std::optional<std::string> figureOfTable(const Enumerator &run, std::string_view name)
{
    const std::string_view kind = name.substr(0, name.find(' '));
    const std::string_view rest = name.substr(std::min(kind.size() + 1, name.size()));
    if (kind == "cycles")
        return formatCycles(permutationOf(run, rest));
    if (kind == "order")
        return grouped(orderOf(permutationOf(run, rest)));
    if (kind != "at")
        return std::nullopt;
    const std::size_t space = std::min(rest.find(' '), rest.size());
    const Claim start = readPlace(rest.substr(0, space), run.scheme());
    if (start.column || space == rest.size())
        throw std::invalid_argument("a coset and a word follow “at”, as in {at 1 ab}");
    return grouped(number(imageOf(run, start.a, wordOf(rest.substr(space), run.scheme()))));
}

} // namespace cosetscope::detail
