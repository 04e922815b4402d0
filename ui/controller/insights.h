#pragma once

#include "core/analysis/advice.h"
#include "core/analysis/cycletrace.h"
#include "core/analysis/overview.h"
#include "core/graph/graphlayout.h"
#include "core/history/curve.h"
#include "core/history/explanation.h"
#include "core/history/genealogy.h"
#include "core/teaching/question.h"

#include <set>

// The parts of a frame that cost enough to be made only while a view asks for them.
namespace cosetscope::ui {

/// A coset, or one cell of its row.
struct Selection {
    Coset coset = Coset::None;
    std::optional<Column> column = {};

    bool operator==(const Selection &) const = default;
};

struct Wants {
    bool gaps = false;
    bool definitions = false;
    bool overview = false;
    bool graph = false;
    /// Whose neighbourhood, if the graph is too large to show whole.
    Coset graphCentre = Coset::None;
    /// For practice. The consequences of a move by hand then wait to be stepped through.
    bool question = false;
    /// The steps that the chart is zoomed to.
    std::optional<std::pair<Step, Step>> chartRange;
    /// The relator tables, for so many live cosets from this one on.
    Coset firstBoardRow = Coset::Subgroup;
    Count boardRows = 0;
    /// The reason for this entry or dead coset; or, having followed links, for this fact.
    Selection why;
    FactId whyFact = FactId::None;
    std::optional<Cell> preview;

    bool operator==(const Wants &) const = default;
};

/// One word traced at one coset.
struct BoardLine {
    CycleTrace trace;
    /// Letters whose entry was deduced from this word, at this place.
    std::vector<std::size_t> closings;
};

struct BoardRow {
    Coset coset = Coset::None;
    /// By word. A subgroup generator has a line at coset 1 only.
    std::vector<std::optional<BoardLine>> lines;
};

struct Board {
    /// The subgroup generators, then the relators, as far as there is room for their letters.
    std::vector<PathId> words;
    std::size_t wordsLeftOut = 0;
    std::vector<BoardRow> rows;
};

struct DefinitionView {
    Serial serial = Serial::None;
    Definition definition;
    /// Its row now, if it still has one, and what that row has become.
    Coset row = Coset::None;
    Coset survivor = Coset::None;
};

struct WhyView {
    enum class State : std::uint8_t { NothingAsked, Working, TooLarge, NoReason, Known };

    State state = State::NothingAsked;
    Fact fact;
    std::vector<std::pair<FactId, Fact>> premises;
};

struct PreviewView {
    Cell cell;
    Count deductions = 0;
    Count deaths = 0;
    bool finishes = false;
    bool cutShort = false;
    /// On the rows in view: the entries that would appear, and the cosets that would die.
    std::map<Cell, Coset> entries;
    std::set<Coset> dying;
};

struct GraphInsight {
    CosetGraph graph;
    Places places;
    /// Of the dead rows, if the table is short.
    std::map<Coset, Coset> survivors;
};

struct Insights {
    /// Empty if not asked for, or if the table is too large to scan for every frame.
    std::optional<std::vector<GapClass>> gaps;
    /// The latest ones. Empty if the run has made too many to keep.
    std::optional<std::vector<DefinitionView>> definitions;
    Board board;
    std::vector<Stripe> overview;
    std::vector<Sample> zoomedCurve;
    std::vector<Band> zoomedBands;
    WhyView why;
    std::optional<PreviewView> preview;
    std::optional<GraphInsight> graph;
    /// While paused, if the table is small enough.
    std::shared_ptr<const Question> question;
};

} // namespace cosetscope::ui
