#include "core/teaching/claim.h"

#include "core/history/narration.h"
#include "core/notations/presformat.h"
#include "core/words/inputerror.h"
#include "core/words/typography.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <charconv>

namespace cosetscope {
namespace {

Column columnOf(std::string_view text, const Scheme &scheme)
{
    Presentation probe;
    probe.generators = scheme.presentation().generators;
    try {
        probe =
            readPres(fmt::format("generators: {}\nsubgroup: {}", fmt::join(probe.generators, ", "), text));
    } catch (const InputError &) {
        probe.subgroup.clear();
    }
    if (probe.subgroup.size() != 1 || probe.subgroup.front().letters.size() != 1)
        throw std::invalid_argument(
            fmt::format("“{}” is not one generator, or the inverse of one.", shortened(text, 20)));
    return scheme.column(probe.subgroup.front().letters.front());
}

} // namespace

Claim readPlace(std::string_view text, const Scheme &scheme)
{
    const auto skip = [&](std::initializer_list<std::string_view> signs) {
        for (bool found = true; std::exchange(found, false);) {
            for (const std::string_view sign : signs) {
                if (text.starts_with(sign)) {
                    text.remove_prefix(sign.size());
                    found = true;
                }
            }
        }
    };
    skip({" "});
    std::uint32_t coset = 0;
    const char *end = std::from_chars(text.data(), text.data() + text.size(), coset).ptr;
    if (coset == 0)
        throw std::invalid_argument("Each side must begin with the number of a coset.");
    text.remove_prefix(static_cast<std::size_t>(end - text.data()));
    skip({" ", "·", "*", ".", "^"});
    return {cosetNumber(coset), text.empty() ? std::nullopt : std::optional(columnOf(text, scheme))};
}

Claim readClaim(std::string_view text, const Scheme &scheme)
{
    const std::size_t equals = text.find('=');
    if (equals == std::string_view::npos)
        throw std::invalid_argument("Write an equation: 2a = 3 for an entry, or 5 = 3 for a coincidence.");
    const Claim left = readPlace(text.substr(0, equals), scheme);
    const Claim right = readPlace(text.substr(equals + 1), scheme);
    if (left.column && right.column)
        throw std::invalid_argument("One side must be a coset's number alone.");
    return right.column ? Claim{right.a, right.column, left.a} : Claim{left.a, left.column, right.a};
}

std::string describe(const Scheme &scheme, const Claim &claim)
{
    return (claim.column ? describe(scheme, Cell{claim.a, *claim.column}) : grouped(number(claim.a))) +
           " = " + grouped(number(claim.b));
}

} // namespace cosetscope
