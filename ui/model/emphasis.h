#pragma once

#include "ui/model/frame.h"

#include <QColor>

#include <set>

namespace cosetscope::ui {

/// What defining an empty cell would yield.
struct Prospect {
    /// It runs from 0 for the poorest gap on the table to 1 for the richest.
    double richness = 0;
    /// There is no count for a gap that is longer than one.
    std::optional<Count> deductions = {};
    Count deaths = 0;
};

/// What the user has singled out. Figures have none.
struct Emphasis {
    Selection selection = {};
    std::set<Coset> marked = {};
    /// A student's right answers that the run has yet to reach. The table shows them in its empty cells.
    std::map<Cell, Coset> pencilled = {};
    /// Cosets that a student has rightly found to be equal, each with the smaller one.
    std::map<Coset, Coset> pencilledMerges = {};

    /// The entries along a word that the user has asked about.
    std::set<Cell> path = {};
    /// A row of a subgroup or relator table to which a student is referred.
    std::optional<Cycle> ringedRow = {};

    /// The shortest gaps, the chosen plan's next definitions by their turns from 1, and the rows that no plan
    /// uses.
    std::map<Cell, Prospect> prospects = {};
    std::map<Cell, std::size_t> planned = {};
    std::set<Coset> faded = {};

    /// The background for a coset's number wherever it stands: tinted if it is marked or selected, or else
    /// clear.
    QColor backgroundOf(Coset coset) const;
};

} // namespace cosetscope::ui
