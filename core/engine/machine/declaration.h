#pragma once

#include "core/engine/enumerator.h"
#include "core/engine/rowbatch.h"

namespace cosetscope {

/// Drives an Enumerator for the length of one call, and holds nothing of its own but caches.
///
/// The one rule: before a function reports a main event, the enumerator must record how to go on; and
/// after it, nothing may change unless paused() is false. That is what makes stepping and running the same.
template <class Observer>
class Machine {
public:
    Machine(Enumerator &enumerator, Observer &observer, Step until)
        : m_enumerator(enumerator), m_scheme(enumerator.scheme()), m_table(enumerator.m_table),
          m_state(enumerator.m_state), m_observer(observer), m_until(until),
          m_unitsPerLook(std::clamp<Count>((Count{1} << 21) / (m_scheme.size() + 1), 1, 4096)),
          m_keepsDeductions(m_state.keepsDeductions()), m_batch(m_scheme.size())
    {
    }

    // loop.h
    void run();
    /// Goes on to a later step with the scans that it has made ahead. Nothing else may have changed the run.
    void runOnTo(Step until)
    {
        m_until = until;
        run();
    }

    // hand.h
    void setOptions(const Options &options) { setOptions(options, m_scheme.presentation()); }
    void setOptions(const Options &options, const Presentation &questionBefore);
    void defineByHand(Cell cell);
    void release(std::size_t index);

private:
    enum class Search : std::uint8_t { Found, NoneLeft, Paused };

    bool paused() const { return m_state.step >= m_until || m_observer.wantsPause(); }
    template <class AnyEvent>
    void report(const AnyEvent &event);
    bool countWork();
    bool stopsAfter(Count letters);
    void applyStartWord();
    void drain();
    bool wrapRound();
    void finish();

    // entries.h
    void write(Row row, Column column, Row value);
    void join(Row from, Column column, Row to);
    void queueDeduction(Row from, Column column, Row to);
    void purgeDeductions();

    void define(Row from, Column column, event::Choice choice, std::optional<Cycle> cycle);
    void conclude(const Path &path, Row start, const Scan &scan);
    Scan scanToApply(const Path &path, Row start);
    bool apply(const Path &path, Row start, Scan ends);
    void clearPreferredList();

    // felsch.h
    void felsch();
    void drawConsequences();
    bool scanCyclesThrough(Deduction deduction);
    void prefetchAround(Row row) const;
    bool actOn(std::size_t rotation, const Path &path, Row start, const Scan &ends);
    void noteGap(const Path &path, Row start, const Scan &scan);
    Search findFirstHole();
    void defineNext();

    // hand.h
    void byHand();
    bool scanSubgroup();
    void queueRowAfresh();
    void hold(const HeldPair &pair, Cycle cycle, std::uint32_t letter);

    // hlt.h
    void hlt();
    bool closeCoset(Row row);
    bool takesRowsInOrder() const;
    bool isClosedByNeighbour(const Path &path, Row row) const;
    bool batchCovers(Row row);

    // mixed.h
    void mixed();
    void closeNextRow();
    void startMixing();

    // waves.h
    void waves();
    void settleWaves();
    void sortDeductions();
    void applyFindings();
    void beginBlock();
    void defineInBlock();
    void chooseGaps();
    void defineGaps();

    // textbook.h
    void textbook();
    void drawByRows();
    bool fillNextPlace(Row row);

    // translate.h
    bool startsTranslating();
    void translate();
    void carryEntries();
    void endRound();

    // lookahead.h
    void startLookahead();
    void lookAhead();
    void finishLookahead();

    // coincidences.h
    void processCoincidences();
    Row representative(Row row);
    void mergePair();
    void inherit(Row dead, Row survivor, Column column, Row oldEntry);
    void emptyDeadRow();
    void prefetchDeadRows() const;
    void finishTotalCollapse();

    // reclaim.h
    bool hasRoom();
    bool makeRoom();
    Row newRow();
    Row reuseRow();
    void startCompaction();
    void compact();
    void moveRow(Row from, Row to);

    bool hasUnscannedEntries() const { return m_state.unscannedEntries() > 0; }
    bool isFull() const { return m_table.end() > m_table.row(cosetNumber(m_state.room)); }
    Coset coset(Row row) const { return m_table.coset(row); }
    Cell cell(Row row, Column column) const { return {coset(row), column}; }
    Cycle cycle(PathId path, Row start) const { return {path, coset(start)}; }

    const Enumerator &m_enumerator;
    const Scheme &m_scheme;
    CosetTable &m_table;
    EngineState &m_state;
    Observer &m_observer;
    Step m_until;
    const Count m_unitsPerLook;
    bool m_keepsDeductions;
    /// Rows can be added up to here with no more thought.
    Row m_roomEnd = Row::None;
    RowBatch m_batch;
    Count m_lettersSinceLook = 0;
};

} // namespace cosetscope
