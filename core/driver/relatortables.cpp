#include "core/driver/relatortables.h"

#include <algorithm>

namespace cosetscope::driver {
namespace {

constexpr std::size_t mostLetters = 1500;

std::vector<FactId> deductionsOf(const Derivation &derivation)
{
    std::vector<FactId> deductions;
    for (std::size_t index = 0; index < derivation.size(); ++index) {
        if (const Fact::Kind kind = derivation[static_cast<FactId>(index)].kind;
            kind == Fact::Kind::Deduced || kind == Fact::Kind::Translated)
            deductions.push_back(static_cast<FactId>(index));
    }
    return deductions;
}

/// Gives the coset from which a deduction's cycle took the deduced letter.
Coset startOf(const Scheme &scheme, const Fact &fact)
{
    return scheme.path(fact.cycle.path).forward[fact.letter] == fact.cell.column ? fact.cell.coset
                                                                                 : fact.coset;
}

std::vector<Closing> closingsOf(const Derivation &derivation, const std::vector<FactId> &deductions,
                                PathId word, const CycleTrace &trace)
{
    const Scheme &scheme = derivation.enumerator().scheme();
    std::vector<Closing> closings;
    for (std::size_t letter = 0; letter < trace.letters.size() && trace.gapBegin == trace.gapEnd; ++letter) {
        const FactId id = derivation.reasonFor({trace.cosets[letter], trace.letters[letter]});
        if (id == FactId::None || derivation[id].kind != Fact::Kind::Deduced)
            continue;
        const Fact &fact = derivation[id];
        if (scheme.source(fact.cycle.path).word == scheme.source(word).word &&
            letterInWord(scheme, fact.cycle.path, fact.letter) == letter &&
            trace.cosets[letter + (scheme.source(fact.cycle.path).inverted ? 1 : 0)] ==
                startOf(scheme, fact)) {
            const auto place = std::lower_bound(deductions.begin(), deductions.end(), id);
            closings.push_back({letter, static_cast<Count>(place - deductions.begin()) + 1});
        }
    }
    return closings;
}

} // namespace

const RelatorLine *RelatorTables::line(Coset coset, std::size_t word) const
{
    const auto row =
        std::find_if(rows.begin(), rows.end(), [&](const RelatorRow &any) { return any.coset == coset; });
    return row != rows.end() && word < row->lines.size() && row->lines[word] ? &*row->lines[word] : nullptr;
}

std::size_t letterInWord(const Scheme &scheme, PathId path, std::size_t letter)
{
    const PathSource &source = scheme.source(path);
    const std::size_t length = scheme.path(path).length;
    const std::size_t place = (source.offset + letter) % length;
    return source.inverted ? length - 1 - place : place;
}

RelatorTables emptyRelatorTablesOf(const Scheme &scheme)
{
    RelatorTables tables;
    std::size_t letters = 0;
    for (const std::span<const Path> paths : {scheme.subgroup(), scheme.relators()}) {
        for (const Path &path : paths) {
            if (letters + path.length > mostLetters) {
                ++tables.wordsLeftOut;
                continue;
            }
            letters += path.length;
            tables.words.push_back(path.id);
        }
    }
    return tables;
}

RelatorTables relatorTablesOf(const Enumerator &run, const std::vector<Coset> &cosets,
                              const Derivation *derivation)
{
    const Scheme &scheme = run.scheme();
    const std::vector<FactId> deductions =
        derivation != nullptr ? deductionsOf(*derivation) : std::vector<FactId>();
    RelatorTables tables = emptyRelatorTablesOf(scheme);
    for (const Coset coset : cosets) {
        if (!run.table().isAlive(coset))
            continue;
        RelatorRow &shown = tables.rows.emplace_back(RelatorRow{coset, {}});
        for (const PathId word : tables.words) {
            std::optional<RelatorLine> &line = shown.lines.emplace_back();
            if (coset != Coset::Subgroup && scheme.source(word).word.kind != WordRef::Kind::Relator)
                continue;
            line = {traceCycle(run, {word, shown.coset}), {}};
            if (derivation != nullptr)
                line->closings = closingsOf(*derivation, deductions, word, line->trace);
        }
    }
    return tables;
}

} // namespace cosetscope::driver
