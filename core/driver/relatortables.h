#pragma once

#include "core/analysis/cycletrace.h"
#include "core/history/derivation.h"

namespace cosetscope::driver {

/// A line traces one word at one coset.
struct RelatorLine {
    CycleTrace trace;
    /// The letters whose entry was deduced from this word, at this place.
    std::vector<std::size_t> closings;
};

struct RelatorRow {
    Coset coset = Coset::None;
    /// There is one for each word. A subgroup generator has a line at coset 1 only.
    std::vector<std::optional<RelatorLine>> lines;
};

struct RelatorTables {
    /// The subgroup generators, then the relators, as far as there is room for their letters.
    std::vector<PathId> words;
    std::size_t wordsLeftOut = 0;
    std::vector<RelatorRow> rows;
};

/// Traces the words at so many live cosets, from the first one on. Closings need the derivation.
RelatorTables relatorTablesOf(const Enumerator &run, Coset firstRow, Count rows,
                              const Derivation *derivation);

} // namespace cosetscope::driver
