#include "core/group/rewriting.h"

#include "core/group/powers.h"
#include "core/group/tietze.h"
#include "core/notations/presformat.h"
#include "core/results/transversal.h"
#include "core/words/cyclic.h"
#include "core/words/typography.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace cosetscope {
namespace {

constexpr std::uint64_t bytesPerLetter = 128;

/// The generators of H come first. Then the entry of each generator at each coset is a Schreier generator,
/// unless it is one by which a coset is first reached.
class Rewriter {
public:
    Rewriter(const StandardTable &table, std::size_t ownGenerators, WorkMeter &meter)
        : m_table(table), m_width(table.presentation().generators.size()), m_first(ownGenerators),
          m_isInTree(table.size() * m_width), m_meter(meter)
    {
        Count reached = 1;
        for (Count row = 1; row <= table.size(); ++row) {
            meter.add(m_width);
            for (const Letter letter : table.letters()) {
                if (number(table.image(cosetNumber(row), letter)) > reached) {
                    ++reached;
                    m_isInTree[edgeOf(cosetNumber(row), letter)] = true;
                }
            }
        }
    }

    std::size_t generatorCount() const { return m_first + m_isInTree.size(); }
    bool isInUse(std::size_t generator) const
    {
        return generator < m_first || !m_isInTree[generator - m_first];
    }
    /// The coset and the generator of G that give a Schreier generator.
    std::pair<Coset, Generator> entryOf(std::size_t generator) const
    {
        const std::size_t edge = generator - m_first;
        return {cosetNumber(edge / m_width + 1), letterOf(edge % m_width).generator};
    }

    /// The relators of H: those of G at every coset, and one that defines each of its own generators.
    std::vector<Word> relatorsOf(const Presentation &group)
    {
        std::vector<Word> relators;
        for (const SpelledWord &relator : group.relators)
            addRewritten(relator.letters, relators);
        for (std::size_t place = 0; place < m_first; ++place) {
            relators.push_back(rewritten(Coset::Subgroup, group.subgroup[place].letters));
            relators.back().push_back(letterOf(place, true));
        }
        return relators;
    }

private:
    Word rewritten(Coset coset, const Word &word)
    {
        m_meter.add(word.size() + 1);
        Word result;
        for (const Letter letter : word) {
            if (const std::size_t edge = edgeOf(coset, letter); !m_isInTree[edge])
                result.push_back(letterOf(m_first + edge, letter.inverted));
            coset = m_table.image(coset, letter);
        }
        return result;
    }

    /// A power gives the same relator from every coset on one cycle of its root, so only one is taken.
    void addRewritten(const Word &relator, std::vector<Word> &relators)
    {
        const std::size_t root = rootLength(relator);
        std::vector<bool> isMet(m_table.size() + 1);
        for (Count row = 1; row <= m_table.size(); ++row) {
            if (!isMet[row])
                relators.push_back(rewritten(cosetNumber(row), relator));
            for (Coset coset = cosetNumber(row); !isMet[number(coset)];) {
                isMet[number(coset)] = true;
                for (const Letter letter : std::span(relator).first(root))
                    coset = m_table.image(coset, letter);
            }
        }
    }

    std::size_t edgeOf(Coset from, Letter letter) const
    {
        const Coset start = letter.inverted ? m_table.image(from, letter) : from;
        return (number(start) - 1) * m_width + letter.generatorIndex();
    }

    const StandardTable &m_table;
    std::size_t m_width;
    std::size_t m_first;
    std::vector<bool> m_isInTree;
    WorkMeter &m_meter;
};

} // namespace

bool isPlainlyCyclic(const Presentation &presentation, const std::optional<GroupOrder> &order)
{
    constexpr std::size_t mostDigits = 6;
    return cyclicGeneratorOf(presentation) != nullptr && order && order->subgroupDigits.size() <= mostDigits;
}

Count lettersToRewrite(const Enumerator &run)
{
    const Presentation &presentation = run.scheme().presentation();
    Count letters = presentation.generators.size();
    for (const SpelledWord &relator : presentation.relators)
        letters += relator.letters.size();
    return letters * run.counters().active;
}

SubgroupPresentation presentSubgroup(const Enumerator &run, const Limits &limits,
                                     const std::optional<GroupOrder> &order)
{
    const Presentation &group = run.scheme().presentation();
    SubgroupPresentation result;
    if (group.hasTrivialSubgroup())
        return result;
    if (isPlainlyCyclic(group, order)) {
        result = {{{}, {"h"}, {}, {}}, {*cyclicGeneratorOf(group)}};
        if (!order->isInfinite())
            result.presentation.relators.push_back(
                {power({letterOf(0)}, std::stoll(order->subgroupDigits)), {}});
        return result;
    }
    limits.requireMemory(lettersToRewrite(run) * bytesPerLetter, "rewriting the relators");
    const StandardTable table(run, limits);
    WorkMeter meter(limits.deadline);
    const std::size_t own = group.subgroup.size();
    Rewriter rewriter(table, own, meter);
    Simplified simple = simplify(rewriter.relatorsOf(group), rewriter.generatorCount(), own, limits);

    const Transversal transversal(table, limits);
    std::vector<std::size_t> places(rewriter.generatorCount());
    for (std::size_t generator = 0; generator < places.size(); ++generator) {
        if (simple.isEliminated[generator] || !rewriter.isInUse(generator))
            continue;
        places[generator] = result.meanings.size();
        if (generator < own) {
            result.presentation.generators.push_back(own == 1 ? "h" : fmt::format("h{}", generator + 1));
            result.meanings.push_back(group.subgroup[generator]);
        } else {
            const auto [coset, by] = rewriter.entryOf(generator);
            result.presentation.generators.push_back(fmt::format("s{}", places[generator] - own + 1));
            result.meanings.push_back({transversal.schreierGenerator(coset, by), {}});
        }
    }
    for (Word &relator : simple.relators) {
        for (Letter &letter : relator)
            letter = letterOf(places[letter.generatorIndex()], letter.inverted);
        result.presentation.relators.push_back({std::move(relator), {}});
    }
    return result;
}

std::optional<AbelianGroup> abelianisedSubgroup(const Enumerator &run, const Limits &limits)
{
    limits.requireMemory(lettersToRewrite(run) * bytesPerLetter, "rewriting the relators");
    const Presentation &group = run.scheme().presentation();
    const StandardTable table(run, limits);
    WorkMeter meter(limits.deadline);
    Rewriter rewriter(table, group.subgroup.size(), meter);
    Presentation untidied;
    untidied.generators.resize(rewriter.generatorCount());
    for (std::size_t generator = 0; generator < rewriter.generatorCount(); ++generator) {
        if (!rewriter.isInUse(generator))
            untidied.relators.push_back({{letterOf(generator)}, {}});
    }
    for (Word &relator : rewriter.relatorsOf(group))
        untidied.relators.push_back({std::move(relator), {}});
    return abelianisationOf(untidied, limits);
}

std::string describeMeanings(const SubgroupPresentation &subgroup, const Presentation &group)
{
    std::vector<std::string> equations;
    for (std::size_t place = 0; place < subgroup.meanings.size(); ++place)
        equations.push_back(subgroup.presentation.generators[place] + " = " +
                            formatWord(subgroup.meanings[place], group.generators));
    return fmt::format("{}", fmt::join(equations, ", "));
}

std::string writeSubgroupPresentation(const SubgroupPresentation &subgroup, const Presentation &group)
{
    std::string text = "# A subgroup of " + shortened(formatGroup(group), 2000) + '\n';
    for (std::size_t place = 0; place < subgroup.meanings.size(); ++place)
        text += fmt::format("# {} = {}\n", subgroup.presentation.generators[place],
                            formatWord(subgroup.meanings[place].letters, group.generators, WordStyle::Ascii));
    return text + writePres(subgroup.presentation);
}

} // namespace cosetscope
