#include "ui/controller/insightbuilder.h"

#include "core/words/cyclic.h"

namespace cosetscope::ui {
namespace {

constexpr std::size_t boardLetters = 1500;
constexpr std::size_t listed = 2000;
constexpr std::size_t overviewStripes = 200;
/// Beyond these, an insight would cost more than a frame's time.
constexpr Count mostCellsForGaps = 60'000;
constexpr std::size_t mostBytesForPreview = 16 << 20;
constexpr Step longestRunWithClosings{200'000};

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

Board viewBoard(const Enumerator &run, const Wants &wants, const Derivation *derivation)
{
    constexpr Count longestSearch = 100'000;
    const Scheme &scheme = run.scheme();
    Board board;
    std::size_t letters = 0;
    for (const std::span<const Path> paths : {scheme.subgroup(), scheme.relators()}) {
        for (const Path &path : paths) {
            if (letters + path.length > boardLetters) {
                ++board.wordsLeftOut;
                continue;
            }
            letters += path.length;
            board.words.push_back(path.id);
        }
    }
    const Count first = std::min<Count>(number(wants.firstBoardRow), run.table().rowCount());
    for (Count row = first; row <= std::min(run.table().rowCount(), first + longestSearch) &&
                            board.rows.size() < wants.boardRows;
         ++row) {
        if (!run.table().isAlive(cosetNumber(row)))
            continue;
        BoardRow &shown = board.rows.emplace_back(BoardRow{cosetNumber(row), {}});
        for (const PathId word : board.words) {
            std::optional<BoardLine> &line = shown.lines.emplace_back();
            if (row > 1 && scheme.source(word).word.kind != WordRef::Kind::Relator)
                continue;
            line = {traceCycle(run, {word, shown.coset}), {}};
            if (derivation != nullptr)
                line->closings = closingsOf(*derivation, word, line->trace);
        }
    }
    return board;
}

std::vector<DefinitionView> viewDefinitions(const Moment &now)
{
    const Genealogy &genealogy = now.records.genealogy;
    const std::size_t skipped =
        genealogy.definitions().size() - std::min(genealogy.definitions().size(), listed);
    std::vector<DefinitionView> views;
    for (std::size_t index = skipped; index < genealogy.definitions().size(); ++index)
        views.push_back({static_cast<Serial>(index + 2), genealogy.definitions()[index]});
    if (now.enumerator.state().cursor.phase == Phase::Compacting)
        return views;
    for (Count row = 2; row <= now.enumerator.table().rowCount(); ++row) {
        if (const std::size_t index = number(genealogy.serialOf(cosetNumber(row))) - 2; index >= skipped) {
            views[index - skipped].row = cosetNumber(row);
            views[index - skipped].survivor = now.enumerator.survivor(cosetNumber(row));
        }
    }
    return views;
}

std::optional<PreviewView> viewPreview(const Enumerator &run, Cell cell, const Frame &frame)
{
    const std::optional<Preview> result = preview(run, cell, Deadline::in(Seconds(0.04)));
    if (!result)
        return std::nullopt;
    const CosetTable &after = result->after.table();
    PreviewView view{cell,
                     result->deductions,
                     result->deaths,
                     result->after.status() == Status::Complete,
                     result->cutShort,
                     {},
                     {}};
    for (const RowView &row : frame.rows) {
        if (row.alive && !after.isAlive(row.coset))
            view.dying.insert(row.coset);
        for (std::size_t index = 0; index < row.cells.size() && after.isAlive(row.coset); ++index) {
            const Cell shown{row.coset, columnNumber(number(frame.viewport.firstColumn) + index)};
            if (row.cells[index].entry == Coset::None && after.entry(shown) != Coset::None)
                view.entries[shown] = after.entry(shown);
        }
    }
    return view;
}

} // namespace

void InsightBuilder::reset()
{
    m_layout = {};
    m_derivation.reset();
    m_tooLargeFrom = Step::Never;
}

bool InsightBuilder::needsDerivation(const Timeline &timeline) const
{
    return timeline.step() < m_tooLargeFrom &&
           (m_wants.why.coset != Coset::None ||
            (m_wants.boardRows > 0 && timeline.step() <= longestRunWithClosings));
}

const Derivation *InsightBuilder::currentDerivation(const Timeline &timeline) const
{
    const bool current = m_derivation && m_derivation->enumerator().step() == timeline.step() &&
                         m_derivation->leadsTo(timeline.moves(), timeline.step());
    return current ? &*m_derivation : nullptr;
}

bool InsightBuilder::isBehind(const Timeline &timeline) const
{
    return needsDerivation(timeline) && currentDerivation(timeline) == nullptr;
}

void InsightBuilder::catchUp(const Timeline &timeline, const Deadline &deadline)
{
    if (!isBehind(timeline))
        return;
    if (!m_derivation || !m_derivation->leadsTo(timeline.moves(), timeline.step()))
        m_derivation.emplace(timeline.enumerator().sharedScheme(), timeline.startOptions());
    m_derivation->advance(timeline.moves(), timeline.step(), deadline);
    constexpr std::uint64_t alwaysAllowed = 64 << 20;
    if (m_derivation->bytes() + timeline.now().bytes() + timeline.historyBytes() >
        std::max(timeline.enumerator().options().maxMemory, alwaysAllowed)) {
        m_tooLargeFrom = m_derivation->enumerator().step();
        m_derivation.reset();
    }
}

WhyView InsightBuilder::viewWhy(const Timeline &timeline) const
{
    const Selection &asked = m_wants.why;
    const Derivation *derivation = currentDerivation(timeline);
    WhyView view;
    if (asked.coset == Coset::None)
        return view;
    if (derivation == nullptr) {
        view.state = timeline.step() < m_tooLargeFrom ? WhyView::State::Working : WhyView::State::TooLarge;
        return view;
    }
    FactId id = m_wants.whyFact;
    if (static_cast<std::size_t>(id) >= derivation->size())
        id = derivation->reasonForDeath(asked.coset);
    if (id == FactId::None && asked.column)
        id = derivation->reasonFor({asked.coset, *asked.column});
    view.state = id == FactId::None ? WhyView::State::NoReason : WhyView::State::Known;
    if (id == FactId::None)
        return view;
    // A death that came straight from a cycle is best explained by that cycle.
    if ((*derivation)[id].kind == Fact::Kind::Died && derivation->premises(id).size() == 1)
        id = derivation->premises(id).front();
    view.fact = (*derivation)[id];
    for (const FactId premise :
         derivation->premises(id).first(std::min(derivation->premises(id).size(), listed)))
        view.premises.emplace_back(premise, (*derivation)[premise]);
    return view;
}

GraphInsight InsightBuilder::viewGraph(const Enumerator &run)
{
    GraphInsight view{graphOf(run, m_wants.graphCentre), {}, {}};
    view.places = m_layout.place(view.graph);
    for (Count row = 2; row <= run.table().rowCount() && run.table().rowCount() <= listed; ++row) {
        if (!run.table().isAlive(cosetNumber(row)))
            view.survivors[cosetNumber(row)] = run.survivor(cosetNumber(row));
    }
    return view;
}

Insights InsightBuilder::build(const Timeline &timeline, const Frame &frame)
{
    const Enumerator &run = timeline.enumerator();
    Insights insights;
    if (m_wants.gaps && run.table().rowCount() * run.table().columnCount() <= mostCellsForGaps)
        insights.gaps = gapClasses(run);
    if (m_wants.definitions && timeline.now().records.genealogy.isKept())
        insights.definitions = viewDefinitions(timeline.now());
    if (m_wants.boardRows > 0)
        insights.board = viewBoard(run, m_wants, currentDerivation(timeline));
    if (m_wants.overview)
        insights.overview = overviewOf(run.table(), overviewStripes);
    if (const auto &range = m_wants.chartRange) {
        insights.zoomedCurve = timeline.curve().thinned(chartSamples, range->first, range->second);
        insights.zoomedBands = timeline.curve().bands(chartSamples, range->first, range->second);
    }
    insights.why = viewWhy(timeline);
    if (m_wants.graph)
        insights.graph = viewGraph(run);
    if (m_wants.question && frame.activity == Activity::Paused)
        insights.question = nextQuestion(run);
    if (m_wants.preview && !m_wants.question && frame.activity == Activity::Paused &&
        run.table().bytesUsed() <= mostBytesForPreview)
        insights.preview = viewPreview(run, *m_wants.preview, frame);
    return insights;
}

} // namespace cosetscope::ui
