#include "core/driver/relatortables.h"

#include "core/words/cyclic.h"

namespace cosetscope::driver {
namespace {

constexpr std::size_t mostLetters = 1500;

std::vector<std::size_t> closingsOf(const Derivation &derivation, PathId word, const CycleTrace &trace)
{
    const Scheme &scheme = derivation.enumerator().scheme();
    const std::size_t root = std::max<std::size_t>(rootLength(trace.letters), 1);
    std::vector<std::size_t> closings;
    for (std::size_t letter = 0; letter < trace.letters.size(); ++letter) {
        const FactId id = derivation.reasonFor({trace.cosets[letter], trace.letters[letter]});
        if (id == FactId::None || derivation[id].kind != Fact::Kind::Deduced ||
            trace.gapBegin != trace.gapEnd)
            continue;
        const PathSource &source = scheme.source(derivation[id].cycle.path);
        const std::size_t place = (source.offset + derivation[id].letter) % trace.letters.size();
        if (source.word == scheme.source(word).word &&
            (source.inverted ? trace.letters.size() - 1 - place : place) % root == letter % root)
            closings.push_back(letter);
    }
    return closings;
}

} // namespace

RelatorTables relatorTablesOf(const Enumerator &run, Coset firstRow, Count rows, const Derivation *derivation)
{
    constexpr Count longestSearch = 100'000;
    const Scheme &scheme = run.scheme();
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
    const Count first = std::min<Count>(number(firstRow), run.table().rowCount());
    for (Count row = first;
         row <= std::min(run.table().rowCount(), first + longestSearch) && tables.rows.size() < rows; ++row) {
        if (!run.table().isAlive(cosetNumber(row)))
            continue;
        RelatorRow &shown = tables.rows.emplace_back(RelatorRow{cosetNumber(row), {}});
        for (const PathId word : tables.words) {
            std::optional<RelatorLine> &line = shown.lines.emplace_back();
            if (row > 1 && scheme.source(word).word.kind != WordRef::Kind::Relator)
                continue;
            line = {traceCycle(run, {word, shown.coset}), {}};
            if (derivation != nullptr)
                line->closings = closingsOf(*derivation, word, line->trace);
        }
    }
    return tables;
}

} // namespace cosetscope::driver
