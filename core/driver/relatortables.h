#pragma once

#include "core/analysis/cycletrace.h"
#include "core/history/derivation.h"

namespace cosetscope::driver {

/// Says that a deduction was made at this letter of a line.
struct Closing {
    std::size_t letter = 0;
    /// The number of the deduction in the run, from 1.
    Count number = 0;
};

/// A line traces one word at one coset.
struct RelatorLine {
    CycleTrace trace;
    std::vector<Closing> closings;
};

struct RelatorRow {
    Coset coset = Coset::None;
    /// A line for each word. A subgroup generator has a line at coset 1 only.
    std::vector<std::optional<RelatorLine>> lines;
};

struct RelatorTables {
    /// The subgroup generators, then the relators, as far as there is room for their letters.
    std::vector<PathId> words;
    std::size_t wordsLeftOut = 0;
    std::vector<RelatorRow> rows;

    /// Gives nullptr if the word has no line at that coset.
    const RelatorLine *line(Coset coset, std::size_t word) const;
};

/// Gives the place in its whole word of a letter of a path, which may be a rotation or an inverse.
std::size_t letterInWord(const Scheme &scheme, PathId path, std::size_t letter);

/// The tables' words, with no rows yet.
RelatorTables emptyRelatorTablesOf(const Scheme &scheme);
/// Traces the words at those of the cosets that are alive. Without a derivation, lines have no closings.
RelatorTables relatorTablesOf(const Enumerator &run, const std::vector<Coset> &cosets,
                              const Derivation *derivation);

} // namespace cosetscope::driver
