#pragma once

#include "core/analysis/study.h"
#include "core/examples/examples.h"

#include <array>

namespace cosetscope {

constexpr std::array<const char *, 7> tableOneColumns{"A", "B", "C", "D", "E", "F", "lookahead"};

/// Our figure for one cell of the paper's Table 1, and the options that gave it.
struct TableOneCell {
    Effort effort;
    Options options;
};

using TableOneRow = std::map<std::string, TableOneCell>;

std::vector<const Example *> tableOneExamples();

/// Computes every column for one presentation, with the words in their given order. Columns that the
/// deadline cut off are missing.
TableOneRow computeTableOneRow(const Presentation &presentation, unsigned threads = coreCount(),
                               const Deadline &deadline = {});

/// The geometric mean of our totals over the published ones, for the first rows of the table.
double ratioToPaper(const std::vector<TableOneRow> &rows, const std::string &column);

} // namespace cosetscope
