#include "core/driver/episode.h"

#include "core/driver/framebuilder.h"
#include "core/words/typography.h"

#include <fmt/format.h>

namespace cosetscope::driver {
namespace {

constexpr Count mostCosetsInGraph = 60;
constexpr Count mostStepsOfAMove = 200;

Timeline replayOf(const Timeline &timeline, Step until)
{
    Timeline replay(timeline.enumerator().sharedScheme(), timeline.startOptions(), timeline.moves());
    replay.keepNoCheckpoints();
    replay.advance(until, Timeline::Detail::Counts);
    return replay;
}

std::vector<Coset> rowOf(const Enumerator &run, Coset coset)
{
    std::vector<Coset> row;
    for (std::size_t column = 0; column < run.table().columnCount(); ++column)
        row.push_back(run.table().entry({coset, columnNumber(column)}));
    return row;
}

Episode::Pair pairOf(const Enumerator &run, Coset first, Coset second)
{
    Episode::Pair pair{std::max(first, second), std::min(first, second), {}, {}, {}};
    pair.deadRow = rowOf(run, pair.dead);
    pair.survivorRow = rowOf(run, pair.survivor);
    const auto merged = [&](Coset coset) {
        return run.survivor(coset) == pair.dead ? pair.survivor : run.survivor(coset);
    };
    for (std::size_t column = 0; column < pair.deadRow.size(); ++column) {
        const Coset upper = pair.survivorRow[column];
        const Coset lower = pair.deadRow[column];
        if (upper != Coset::None && lower != Coset::None && merged(upper) != merged(lower))
            pair.clashes.push_back(columnNumber(column));
    }
    return pair;
}

std::string meaningOf(const Moment &now, Coset first, Coset second)
{
    constexpr std::size_t longestWord = 40;
    const auto [survivor, dead] = std::minmax(first, second);
    const Presentation &presentation = now.enumerator.scheme().presentation();
    const auto cosetOf = [&](Coset coset) -> std::string {
        const std::optional<Word> word =
            representative(now.enumerator, now.records.genealogy, coset, longestWord);
        return !word ? "" : word->empty() ? "H" : "H" + formatWord(*word, presentation.generators);
    };
    if (cosetOf(dead).empty() || cosetOf(survivor).empty())
        return {};
    return fmt::format("A number only names a word: {} = {} says that {}\u00a0=\u00a0{}.",
                       grouped(number(dead)), grouped(number(survivor)), cosetOf(dead), cosetOf(survivor));
}

/// A scan may start anywhere on a relator's loop. This says which line of its table the loop is.
std::string remarkOnLine(const Scheme &scheme, Cycle cycle, const CycleTrace &trace)
{
    const std::size_t offset = scheme.source(cycle.path).offset;
    const Coset row = offset == 0 ? Coset::None : trace.cosets[trace.letters.size() - offset];
    if (row == Coset::None)
        return {};
    return fmt::format(" That is the loop in row {} of the relator's table, entered at coset {}.",
                       grouped(number(row)), grouped(number(cycle.start)));
}

/// Describes the step that led to `now`. `before` is the run a step earlier, if that is at hand.
Episode episodeOf(const Moment &now, const Event &event, const Enumerator *before)
{
    const Enumerator &run = now.enumerator;
    Episode episode;
    episode.step = run.step();
    episode.narration = narrate(run.scheme(), event);
    if (const std::optional<Cycle> &cycle = episode.narration.cycle) {
        episode.traceAfter = traceCycle(run, *cycle);
        episode.trace = before != nullptr ? traceCycle(*before, *cycle) : episode.traceAfter;
        episode.lineRemark = remarkOnLine(run.scheme(), *cycle, episode.trace);
    }
    if (const auto *defined = std::get_if<event::Defined>(&event)) {
        episode.kind = Episode::Kind::Definition;
        episode.cell = defined->cell;
        episode.entry = defined->coset;
        episode.isFromPreferredList = defined->choice == event::Choice::Preferred;
    } else if (const auto *deduced = std::get_if<event::Deduced>(&event)) {
        episode.kind = Episode::Kind::Deduction;
        episode.cell = deduced->cell;
        episode.entry = deduced->coset;
        episode.narration.headline =
            fmt::format("Deduction {}: {} = {}", grouped(run.counters().deductions),
                        describe(run.scheme(), deduced->cell), grouped(number(deduced->coset)));
        if (!deduced->translation && episode.trace.gapBegin == episode.trace.gapEnd) {
            episode.trace.gapBegin = deduced->letter;
            episode.trace.gapEnd = deduced->letter + 1;
        }
    } else if (const auto *gap = std::get_if<event::GapNoted>(&event)) {
        episode.kind = Episode::Kind::Gap;
        episode.cell = gap->cell;
    } else if (const auto *found = std::get_if<event::CoincidenceFound>(&event)) {
        episode.kind = Episode::Kind::Coincidence;
        episode.pair = pairOf(run, found->reached, found->expected);
        episode.meaning = meaningOf(now, found->reached, found->expected);
    } else if (const auto *died = std::get_if<event::CosetDied>(&event);
               died != nullptr && before != nullptr) {
        episode.kind = Episode::Kind::Merge;
        episode.pair = pairOf(*before, died->dead, died->survivor);
        episode.cause = died->clash;
        episode.meaning = meaningOf(now, died->dead, died->survivor);
    }
    return episode;
}

std::shared_ptr<const Episode::Before> beforeOf(const Timeline &replay, Viewport viewport)
{
    const Enumerator &run = replay.enumerator();
    viewport.follow = false;
    return std::make_shared<const Episode::Before>(
        Episode::Before{buildFrame(replay, viewport),
                        relatorTablesOf(run, viewport.rowsAmong(run.table().rowCount()), nullptr),
                        run.counters().active <= mostCosetsInGraph ? graphOf(run) : CosetGraph()});
}

/// Gives an episode for each step after the first, up to the last.
std::vector<Episode> episodesBetween(const Timeline &timeline, const Frame &frame, Step first, Step last)
{
    std::vector<Episode> episodes;
    for (Timeline replay = replayOf(timeline, first); replay.step() < last && replay.canAdvance();) {
        const Enumerator before = replay.enumerator();
        std::shared_ptr<const Episode::Before> views = beforeOf(replay, frame.viewport);
        replay.advance(replay.step() + 1, Timeline::Detail::Events);
        episodes.push_back(
            episodeOf(replay.now(), replay.now().records.eventsOf(replay.step()).back(), &before));
        // A shorter table may not reach the rows on show.
        if (views->frame.viewport.firstRow == frame.viewport.firstRow)
            episodes.back().before = std::move(views);
    }
    return episodes;
}

} // namespace

std::vector<Episode> episodeAtHand(const Timeline &timeline, const Frame &frame)
{
    if (frame.events.empty())
        return {};
    return {episodeOf(timeline.now(), frame.events.back(), nullptr)};
}

std::vector<Episode> latestEpisodes(const Timeline &timeline, const Frame &frame)
{
    if (frame.step == Step::Start || frame.step > longestReplayedRun)
        return episodeAtHand(timeline, frame);
    const std::vector<TimedMove> &moves = timeline.moves();
    const auto move = std::find_if(moves.rbegin(), moves.rend(),
                                   [&](const TimedMove &made) { return made.at < frame.step; });
    const bool isWholeMove = frame.options.byHand && frame.status != Status::Running &&
                             move != moves.rend() && !std::holds_alternative<move::SetOptions>(move->move) &&
                             stepsBetween(move->at, frame.step) <= mostStepsOfAMove;
    std::vector<Episode> episodes =
        episodesBetween(timeline, frame, isWholeMove ? move->at : frame.step - 1, frame.step);
    std::erase_if(episodes, [&](const Episode &episode) {
        return episode.kind == Episode::Kind::Other && episode.step < frame.step;
    });
    return episodes;
}

std::vector<Episode> episodeAt(const Timeline &timeline, const Frame &frame, Step step)
{
    return step > longestReplayedRun ? std::vector<Episode>()
                                     : episodesBetween(timeline, frame, step - 1, step);
}

HeldRows heldRowsOf(const Timeline &timeline, const Frame &frame, const Derivation &derivation)
{
    std::multimap<Step, Coset> deaths;
    for (const RowView &row : frame.rows) {
        if (const FactId death = row.alive ? FactId::None : derivation.reasonForDeath(row.coset);
            death != FactId::None)
            deaths.emplace(derivation[death].step, row.coset);
    }
    HeldRows rows;
    if (deaths.empty())
        return rows;
    Timeline replay = replayOf(timeline, Step::Start);
    for (const auto &[step, coset] : deaths) {
        replay.advance(step - 1, Timeline::Detail::Counts);
        if (replay.enumerator().table().isAlive(coset))
            rows[coset] = rowOf(replay.enumerator(), coset);
    }
    return rows;
}

Count rowsToCome(const Frame &frame)
{
    constexpr Step soon{1000};
    Options options = frame.startOptions;
    options.byHand = false;
    Enumerator run(frame.scheme, options);
    run.run(soon);
    return run.status() == Status::Complete ? run.table().rowCount() : 0;
}

} // namespace cosetscope::driver
