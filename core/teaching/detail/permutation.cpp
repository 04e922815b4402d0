#include "core/teaching/detail/permutation.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <charconv>
#include <set>

namespace cosetscope::detail {

Permutation permutationOf(const CosetTable &table, Column column)
{
    Permutation permutation;
    for (Count row = 1; row <= table.rowCount(); ++row) {
        if (const Coset coset = cosetNumber(row); table.isAlive(coset))
            permutation[coset] = table.entry({coset, column});
    }
    return permutation;
}

std::string formatCycles(const Permutation &permutation)
{
    std::string text;
    std::set<Coset> written;
    for (const auto &pair : permutation) {
        std::vector<std::uint32_t> cycle;
        for (Coset coset = pair.first; written.insert(coset).second; coset = permutation.at(coset))
            cycle.push_back(number(coset));
        if (!cycle.empty())
            text += fmt::format("({})", fmt::join(cycle, ", "));
    }
    return text;
}

Permutation readCycles(std::string_view text)
{
    const char *const form = "Write each cycle in brackets, with spaces or commas between its numbers.";
    const auto skipSeparators = [&] {
        text.remove_prefix(std::min(text.find_first_not_of(" ,"), text.size()));
    };
    Permutation permutation;
    skipSeparators();
    do {
        if (!text.starts_with('('))
            throw std::invalid_argument(form);
        text.remove_prefix(1);
        std::vector<Coset> cycle;
        for (skipSeparators(); !text.starts_with(')'); skipSeparators()) {
            std::uint32_t coset = 0;
            const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), coset);
            if (error != std::errc())
                throw std::invalid_argument(form);
            text.remove_prefix(static_cast<std::size_t>(end - text.data()));
            cycle.push_back(cosetNumber(coset));
        }
        text.remove_prefix(1);
        for (std::size_t place = 0; place < cycle.size(); ++place) {
            if (!permutation.emplace(cycle[place], cycle[(place + 1) % cycle.size()]).second)
                throw std::invalid_argument(fmt::format(
                    "Coset {} stands there twice. A cycle does not repeat its first number at its end.",
                    number(cycle[place])));
        }
        skipSeparators();
    } while (!text.empty());
    return permutation;
}

} // namespace cosetscope::detail
