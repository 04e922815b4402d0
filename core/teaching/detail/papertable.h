#pragma once

#include "core/teaching/claim.h"
#include "core/teaching/detail/working.h"

namespace cosetscope::detail {

/// A coset table in which nothing happens by itself. It knows what is forced, and a person takes the steps in
/// any order.
///
/// When a coset dies, its entries come loose from the table. Each must then be handed to the survivor, or
/// else it shows a further coincidence. So the table itself never contradicts itself.
class PaperTable {
public:
    /// An entry or a coincidence that follows at once, between live cosets.
    struct Consequence {
        Claim claim;
        /// The row of a subgroup or relator table that shows it, and after how many letters.
        std::optional<Cycle> row = {};
        std::size_t letters = 0;
        /// Or else the loose entry that gives it, and for a coincidence, the entry that this clashes with.
        Claim loose = {};
        Claim rival = {};
    };

    explicit PaperTable(SharedScheme scheme) : m_working(std::move(scheme)) {}

    const Working &working() const { return m_working; }
    const Scheme &scheme() const { return *m_working.scheme; }
    const CosetTable &table() const { return m_working.table; }
    Coset nextCoset() const { return cosetNumber(table().rowCount() + 1); }
    /// The entries of dead rows that the table has yet to take up. Each is stated from its dead row.
    const std::vector<Claim> &looseEntries() const { return m_loose; }
    /// The rows of the subgroup's tables, and then those of the relators at each live coset.
    std::vector<Cycle> rows() const;
    CycleTrace trace(Cycle row) const { return traceCycle(scheme(), table(), row); }
    /// For each place of a row, the coset to which the letters after it lead back. None where they do not.
    std::vector<Coset> fromTheRight(Cycle row) const;
    /// Those of a merge come first. A row whose ends disagree gives one for each place that has two numbers.
    std::vector<Consequence> consequences() const;
    /// Finds a row that closes with this entry, or that gives one place these two live cosets.
    std::optional<Consequence> rowThatForces(const Claim &claim) const;
    std::optional<Cell> firstHole() const;
    /// The cells that lead into a row's gap, from the left and from the right.
    std::array<Cell, 2> cellsIntoGap(const CycleTrace &row) const;
    /// The same fact, stated from its other coset.
    Claim backwards(const Claim &claim) const;

    /// The cell must be empty, in a live row.
    void define(Cell cell);
    void take(const Consequence &consequence);
    /// Hands on every loose entry, with the coincidences that follow. The dead rows' past is not kept.
    void finishMerge();
    /// Notes that the person was shown the last consequence taken, and did not find it.
    void markAsShown();
    /// Notes that the table has been found to be complete.
    void finish() { m_working.isComplete = true; }

private:
    void addConsequencesOf(const Claim &loose, std::vector<Consequence> &all) const;
    void write(Cell cell, Coset entry);
    void join(Cell cell, Coset entry);
    void merge(Coset dead, Coset survivor);

    Working m_working;
    std::vector<Claim> m_loose;
};

} // namespace cosetscope::detail
