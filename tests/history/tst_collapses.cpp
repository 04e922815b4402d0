#include "core/collapse/anatomytext.h"
#include "core/collapse/mapper.h"
#include "core/collapse/pace.h"
#include "core/collapse/remedytext.h"
#include "core/examples/examples.h"
#include "core/history/experimentfile.h"
#include "tests/support/checks.h"

#include <set>

using namespace cosetscope;
using namespace cosetscope::testing;

namespace {

using Detail = Timeline::Detail;

/// A run of any strategy. Most have a table so tight that rows are reclaimed.
Timeline randomRun(TestRandom &random, const Presentation &presentation)
{
    Options options = randomOptions(random);
    options.maxCosets = 3000;
    if (!random.oneIn(3))
        options.maxCosets = finished(presentation, options).counters().max + random.below(3);
    options.reuse = random.oneIn(2) ? Reuse::FreeList : Reuse::Compaction;
    Timeline run(makeScheme(presentation, options.order), options);
    run.keepLineage();
    run.advance(Step{50'000}, Detail::Counts);
    return run;
}

/// None if the table cannot follow the word.
Coset traced(const Enumerator &run, const Word &word)
{
    Coset at = Coset::Subgroup;
    for (const Letter letter : word)
        at = at == Coset::None ? at : run.table().entry({at, run.scheme().column(letter)});
    return at;
}

/// What the map gets wrong about the table at the timeline's step, or nothing.
std::string disagreement(const Timeline &timeline, Mapper &mapper, TestRandom &random)
{
    const Enumerator &run = timeline.enumerator();
    MapScene scene{MapMoment::of(timeline).value(), {}, 32};
    if (scene.moment.isCompacting)
        return {};
    for (Count serial = 1; serial <= scene.moment.lineage.end().total; ++serial)
        scene.marked.push_back(static_cast<Serial>(serial));
    scene.selected = cosetNumber(1 + random.below(run.table().rowCount()));
    const MapPicture picture = mapper.draw(scene);
    std::set<Coset> rows;
    Count alive = 0;
    for (const std::optional<Tile> &tile : picture.marked) {
        const bool isAlive = tile.value().life == Life::Alive || tile->life == Life::Survivor;
        alive += isAlive ? 1 : 0;
        if ((tile->life == Life::Unborn) != (number(tile->serial) > run.counters().total))
            return "a coset is born at the wrong time";
        if (isAlive != run.table().isAlive(tile->coset))
            return "a state differs";
        if (tile->coset != Coset::None &&
            (!rows.insert(tile->coset).second ||
             timeline.lineage()->serialOf(tile->coset, run, true) != tile->serial))
            return "a row has the wrong serial";
        if (isAlive && run.isCoherent() && !run.state().coincidences.busy() &&
            traced(run, scene.moment.lineage.wordOf(tile->serial, run.scheme()).value()) != tile->coset)
            return "a word leads elsewhere";
    }
    if (alive != run.counters().active || rows.size() != run.table().rowCount())
        return "the counts differ";
    return picture.selected && picture.selected->coset == scene.selected ? "" : "the selection is lost";
}

CollapseOfRun collapseOf(const Timeline &run, const Collapse &collapse)
{
    return {{run.enumerator().scheme().presentation(), run.startOptions(), run.moves()},
            collapse,
            run.frontier()};
}

Timeline finishedRun(const char *name, Strategy strategy = Strategy::Default)
{
    const Options options = withStrategy({}, strategy);
    Timeline run(makeScheme(example(name).presentation, options.order), options);
    run.keepLineage();
    run.advance(Step::Never, Detail::Counts);
    return run;
}

/// Defines these cosets' words and no others, by hand, with none of the anatomy's help.
Enumerator definedAlone(const Spread &spread, const std::vector<Serial> &serials)
{
    Enumerator alone = startByHand(spread.scheme);
    for (const Serial serial : serials) {
        Word word = spread.wordOf(serial);
        if (traced(alone, word) != Coset::None)
            continue;
        const Column last = spread.scheme->column(word.back());
        word.pop_back();
        alone.make(move::Define{{traced(alone, word), last}});
        alone.run();
    }
    return alone;
}

/// Whether the word fixes every coset of a finished table.
bool fixesAll(const Enumerator &run, const Word &word)
{
    for (Count row = 1; row <= run.table().rowCount(); ++row) {
        Coset at = cosetNumber(row);
        if (!run.table().isAlive(at))
            continue;
        for (const Letter letter : word)
            at = run.table().entry({at, run.scheme().column(letter)});
        if (at != cosetNumber(row))
            return false;
    }
    return true;
}

/// It takes the first proof that is found, or with no time for proving, none.
RemedySearch searchOf(const Timeline &run, Seconds proving)
{
    return {collapseOf(run, run.curve().collapses().at(0)), run.enumerator().counters().total, proving,
            Seconds(0)};
}

std::vector<Remedy> allOf(const Remedies &found)
{
    std::vector<Remedy> all = found.relations;
    const Staircase staircase = found.staircase.value_or(Staircase());
    all.insert(all.end(), staircase.stairs.begin(), staircase.stairs.end());
    for (const std::optional<Remedy> &remedy : {found.subgroup, found.strategy, staircase.bestLemma}) {
        if (remedy)
            all.push_back(*remedy);
    }
    return all;
}

/// What is wrong with a remedy's figures once it has been saved as a branch, opened and replayed, or nothing.
std::string irreproducible(const Remedy &remedy, const Recipe &recipe)
{
    Experiment experiment =
        readExperiment(writeExperiment({recipe.presentation, recipe.options, {remedy.branch}}));
    experiment.options.maxMemory = recipe.options.maxMemory;
    replayAndCheck(experiment);
    const Branch &branch = experiment.branches.front();
    return !branch.finished                             ? "it does not finish"
           : branch.total != remedy.total()             ? "its total differs"
           : branch.curve.back().active != remedy.index ? "its index differs"
                                                        : "";
}

} // namespace

class CollapsesTest : public QObject {
    Q_OBJECT

private slots:
    void theMapAgreesWithTheTableAtAnyStep()
    {
        TestRandom random(1501);
        int reclaiming = 0;
        for (int round = 0; round < 150; ++round) {
            const Presentation presentation = randomFinitePresentation(random);
            Timeline run = randomRun(random, presentation);
            Mapper mapper;
            reclaiming += run.enumerator().counters().total > run.enumerator().table().rowCount() ? 1 : 0;
            for (int look = 0; look < 6; ++look) {
                run.seek(Step{random.below(number(run.frontier()) + 1)});
                const std::string fault = disagreement(run, mapper, random);
                QVERIFY2(fault.empty(), (fault + '\n' + writePres(presentation)).c_str());
                if (look == 2 && run.enumerator().status() != Status::Complete) {
                    Options other = randomOptions(random);
                    other.maxCosets = run.startOptions().maxCosets;
                    run.make(move::SetOptions{other});
                    run.advance(Step{50'000}, Detail::Counts);
                }
            }
        }
        QCOMPARE_GT(reclaiming, 20);
    }

    void aCopyOfALineageOutlivesAChangeOfCourse()
    {
        Timeline run = finishedRun("t01-e1");
        const Lineage copy = run.lineage()->lineage();
        const auto last = static_cast<Serial>(copy.end().total);
        const std::optional<Word> word = copy.wordOf(last, run.enumerator().scheme());
        run.seek(Step{20});
        run.make(move::SetOptions{withStrategy({}, Strategy::Hlt)});
        run.advance(Step::Never, Detail::Counts);
        QVERIFY(run.lineage()->lineage().identity() != copy.identity());
        QVERIFY(run.lineage()->lineage().wordOf(last, run.enumerator().scheme()) != word);
        QVERIFY(copy.wordOf(last, run.enumerator().scheme()) == word);
    }

    void aSectorHoldsItsDescendantsAndPointingFindsThem()
    {
        const Timeline run = finishedRun("t13-mac-3-3", Strategy::Hlt);
        MapScene scene{MapMoment::of(run).value(), {}, 300};
        Mapper mapper;
        TestRandom random(1502);
        for (int round = 0; round < 10; ++round) {
            const auto serial = static_cast<Serial>(2 + random.below(scene.moment.now.total - 1));
            scene.sector = {};
            scene.marked = {serial, scene.moment.lineage.parentOf(serial)};
            const MapPicture whole = mapper.draw(scene);
            const Arc child = whole.marked[0].value().arc;
            const Arc parent = whole.marked[1].value().arc;
            QVERIFY(parent.inner.turn <= child.inner.turn && child.outer.turn <= parent.outer.turn);
            QVERIFY(parent.inner.radius <= child.inner.radius);

            scene.sector = scene.sector.zoomed(1e9, child.middle().turn, whole.narrowestSpan);
            scene.pointer = mapper.draw(scene).marked[0].value().arc.middle();
            const MapPicture near = mapper.draw(scene);
            QCOMPARE(near.pointed.value().serial, serial);
            QCOMPARE_LT(near.tiles.size(), 300);
        }
    }

    void theMapStaysCalmAsItGrows()
    {
        const Options options = withStrategy({}, Strategy::Felsch);
        Timeline run(makeScheme(example("f27").presentation, options.order), options);
        run.keepLineage();
        MapLayout layout;
        double last = -1;
        for (Count total = 2000; total < 60'000; total += total / 4) {
            run.advance(Step::Never, Detail::Counts, {.total = total});
            layout.update(run.lineage()->lineage(), true);
            const double turn = layout[Serial{9}].start / layout.turn();
            QVERIFY(last < 0 || std::abs(turn - last) < 0.06);
            last = turn;
        }
    }

    void theLineageGivesWayToTheTable()
    {
        Options options = withStrategy({}, Strategy::Hlt);
        options.maxMemory = 4 << 20;
        Timeline run(makeScheme(example("triangle-2-3-7").presentation, options.order), options);
        run.keepLineage();
        run.advance(Step{20'000}, Detail::Counts);
        QVERIFY(run.lineage() != nullptr);
        run.advance(Step::Never, Detail::Counts);
        QCOMPARE(run.enumerator().status(), Status::AtLimit);
        QVERIFY(run.lineage() == nullptr);
        QCOMPARE_LT(run.lineageBytes(), 100);
    }

    void theCausesAddUpAndTheNeededCosetsReproduceTheCollapse()
    {
        TestRandom random(1503);
        int finishing = 0;
        int partial = 0;
        for (int round = 0; round < 400; ++round) {
            const Presentation presentation = randomFinitePresentation(random);
            Timeline run = randomRun(random, presentation);
            if (run.curve().collapses().empty() || run.canAdvance())
                continue;
            const CollapseOfRun chosen = collapseOf(run, random.pick(run.curve().collapses()));
            const Spread spread = spreadOf(chosen).value();
            Count deaths = 0;
            for (const Cause &cause : spread.causes)
                deaths += cause.deaths;
            VERIFY_FOR(deaths == chosen.collapse.deaths, presentation);

            const NeededCosets needed = neededBy(chosen, spread).value();
            if (spread.isTranslated) {
                VERIFY_FOR(needed.alone.empty() && needed.serials.size() <= chosen.collapse.total,
                           presentation);
                continue;
            }
            const Enumerator alone = definedAlone(spread, needed.serials);
            const auto place = [&](Serial serial) { return traced(alone, spread.wordOf(serial)); };
            for (const Cause &cause : spread.causes)
                VERIFY_FOR(place(cause.serials[0]) != Coset::None &&
                               place(cause.serials[0]) == place(cause.serials[1]),
                           presentation);
            run.seek(spread.end);
            VERIFY_FOR(run.enumerator().counters().active == spread.survivors, presentation);
            if (run.enumerator().status() == Status::Complete)
                VERIFY_FOR(alone.status() == Status::Complete && alone.counters().active == spread.survivors,
                           presentation);
            ++(spread.status == Status::Complete ? finishing : partial);
        }
        QVERIFY(finishing > 30 && partial > 30);
    }

    void aCollapseByHandHasAnAnatomyToo()
    {
        Options options;
        options.byHand = options.holdCoincidences = true;
        Timeline run(makeScheme(group("a, b", "a^2, b^3, abAB, ab^2"), options.order), options);
        for (run.advance(Step::Never, Detail::Counts); run.enumerator().status() == Status::Waiting;
             run.advance(Step::Never, Detail::Counts)) {
            const Enumerator &now = run.enumerator();
            const Coset row = now.firstIncomplete(100);
            if (const std::vector<move::Merge> held = now.heldMerges(); !held.empty())
                run.make(held.front());
            else
                run.make(move::Define{{row, columnNumber(now.table().firstHole(now.table().row(row)))}});
        }
        const CollapseOfRun chosen = collapseOf(run, run.curve().collapses().at(0));
        const Spread spread = spreadOf(chosen).value();
        Count deaths = 0;
        for (const Cause &cause : spread.causes)
            deaths += cause.deaths;
        QCOMPARE(deaths, chosen.collapse.deaths);
        QCOMPARE(definedAlone(spread, neededBy(chosen, spread).value().serials).counters().active, 1);
    }

    void order84HasSeventeenCausesAndNeededFewCosets()
    {
        const Timeline run = finishedRun("order-84");
        const CollapseOfRun chosen = collapseOf(run, run.curve().collapses().at(0));
        const Spread spread = spreadOf(chosen).value();
        const SpreadText text = spreadText(chosen, spread);
        QCOMPARE(text.listed.size(), 17);
        VERIFY_CONTAINS(text.spread.c_str(), "17 coincidences");
        const NeededCosets needed = neededBy(chosen, spread).value();
        QCOMPARE_LT(needed.serials.size(), chosen.collapse.total / 4);
        // Under Felsch, nothing is known until the definition that sets it off.
        QCOMPARE(number(needed.serials.back()), chosen.collapse.total);
        const std::atomic<bool> cancelled = true;
        QVERIFY(!spreadOf(chosen, Deadline(cancelled)) && !neededBy(chosen, spread, Deadline(cancelled)));
    }

    void theSpreadLeadsWithTheRelationThatMattered()
    {
        const Timeline run = finishedRun("t13-mac-3-3", Strategy::Felsch);
        const CollapseOfRun chosen = collapseOf(run, run.curve().collapses().at(0));
        const SpreadText text = spreadText(chosen, spreadOf(chosen).value());
        VERIFY_CONTAINS(text.lead.c_str(), "coincidence 131, which killed 108,325");
        VERIFY_CONTAINS(text.spark.c_str(), "That spark killed 3,");
        QCOMPARE(text.listed.front().cause.deaths, 108'325);
        VERIFY_CONTAINS(text.listed.front().equation.c_str(), " = ");
    }

    void theWordOfACoincidenceIsReducedAndLiesInTheSubgroup()
    {
        TestRandom random(1504);
        int words = 0;
        for (int round = 0; round < 300; ++round) {
            const Presentation presentation = randomFinitePresentation(random);
            const Timeline run = randomRun(random, presentation);
            if (run.curve().collapses().empty() || run.enumerator().status() != Status::Complete)
                continue;
            const Spread spread = spreadOf(collapseOf(run, random.pick(run.curve().collapses()))).value();
            for (const auto &[place, word] : spread.words) {
                const auto [u, v] = spread.causes[place].serials;
                VERIFY_FOR(traced(run.enumerator(), word) == Coset::Subgroup && freelyReduced(word) == word &&
                               word.size() <= spread.wordOf(u).size() + spread.wordOf(v).size(),
                           presentation);
                if (presentation.hasTrivialSubgroup() && word.size() > 1)
                    VERIFY_FOR(word.front() != word.back().inverse(), presentation);
                words += word.empty() ? 0 : 1;
            }
        }
        QCOMPARE_GT(words, 100);
    }

    void everyRemedyHoldsInTheGroupAndItsTotalIsReproduced()
    {
        TestRandom random(1505);
        int relations = 0;
        int overSubgroups = 0;
        int others = 0;
        for (int round = 0; round < 400; ++round) {
            const Presentation presentation = randomFinitePresentation(random);
            const Timeline run = randomRun(random, presentation);
            if (run.curve().collapses().empty() || run.canAdvance())
                continue;
            Presentation whole = presentation;
            whole.subgroup.clear();
            const Enumerator regular = finished(whole, {.maxCosets = 5000});
            const RemedySearch search = searchOf(run, Seconds(0));
            for (const Remedy &remedy : allOf(findRemedies(search, {}))) {
                const std::string fault = irreproducible(remedy, search.run.recipe);
                QVERIFY2(fault.empty(), (fault + '\n' + writePres(presentation)).c_str());
                VERIFY_FOR(remedy.total() < search.total, presentation);
                if (!remedy.change.subgroupGenerator)
                    VERIFY_FOR(
                        remedy.index ==
                            finished(presentation, withStrategy({}, Strategy::Felsch)).counters().active,
                        presentation);
                others += remedy.change.relators.empty() ? 1 : 0;
                if (remedy.change.relators.empty() || regular.status() != Status::Complete)
                    continue;
                for (const Word &relator : remedy.change.relators)
                    VERIFY_FOR(fixesAll(regular, relator), presentation);
                ++(presentation.hasTrivialSubgroup() ? relations : overSubgroups);
            }
        }
        QCOMPARE_GT(relations, 20);
        QCOMPARE_GT(overSubgroups, 10);
        QCOMPARE_GT(others, 20);
    }

    void aRelationThatIsNotTheAnswerCutsTheTotalTenfold_data()
    {
        QTest::addColumn<QString>("name");
        for (const char *name : {"t13-mac-3-3", "g3717", "f27", "order-84"})
            QTest::newRow(name) << name;
    }

    void aRelationThatIsNotTheAnswerCutsTheTotalTenfold()
    {
        QFETCH(QString, name);
        const Timeline run = finishedRun(qPrintable(name));
        const RemedySearch search = searchOf(run, Seconds(0));
        const Remedies found = findRemedies(search, {});
        const Remedy &first = found.relations.at(0);
        QVERIFY(first.cause.has_value());
        QCOMPARE_LE(10 * first.total(), search.total);
        QCOMPARE_GT(first.change.relators.at(0).size(), 4);
        QVERIFY(fixesAll(run.enumerator(), first.change.relators.at(0)));

        // The subgroup's total is also that of a run that has it from the start.
        Presentation over = search.run.recipe.presentation;
        over.subgroup.push_back({found.subgroup.value().change.subgroupGenerator.value(), {}});
        QCOMPARE(finished(over, run.startOptions()).counters().total, found.subgroup.value().total());
    }

    void theStaircaseFallsAndOnlyItsLastStairIsTheAnswer()
    {
        const Timeline run = finishedRun("t11-mac-2-4");
        const RemedySearch search = searchOf(run, Seconds(600));
        const Remedies found = findRemedies(search, {});
        const Staircase &staircase = found.staircase.value();
        QCOMPARE_GE(staircase.stairs.size(), 2);
        Count above = search.total;
        for (const Remedy &stair : staircase.stairs) {
            QCOMPARE_LT(stair.total(), std::exchange(above, stair.total()));
            QCOMPARE(irreproducible(stair, search.run.recipe), "");
            QCOMPARE(stair.index, 3);
            QVERIFY(stair.change.relators.back() == staircase.proof.steps.at(stair.lemma.value()).word);
            QVERIFY(!stair.isConclusion || &stair == &staircase.stairs.back());
        }
        QCOMPARE_LT(staircase.bestLemma.value().total(), search.total / 10);
    }

    void aRelatorThatGaveNothingIsNamed()
    {
        const Options options = withStrategy({}, Strategy::Felsch);
        Presentation presentation = example("t11-mac-2-4").presentation;
        presentation.relators.push_back(group("a, b", "(ab)^60").relators.front());
        Timeline run(makeScheme(presentation, options.order), options);
        run.advance(Step::Never, Detail::Counts);
        VERIFY_CONTAINS(remedyFootnote(findRemedies(searchOf(run, Seconds(0)), {})).c_str(),
                        "did not use (ab)⁶⁰.");
    }

    void theSearchForRemediesStopsAtAnyPointWithWhatItHas()
    {
        const Timeline run = finishedRun("t11-mac-2-4");
        const RemedySearch search = searchOf(run, Seconds(600));
        std::size_t most = 0;
        for (int allowed = 0; allowed < 3000; allowed = 2 * allowed + 1) {
            std::atomic<int> checks = 0;
            const Remedies found =
                findRemedies(search, Deadline().orWhen([&] { return ++checks > allowed; }));
            QVERIFY(checks <= allowed || found.stage != Remedies::Stage::Done);
            QCOMPARE_LT(checks - allowed, 20);
            most = std::max(most, found.stage == Remedies::Stage::Done ? 0 : allOf(found).size());
        }
        QCOMPARE_GT(most, 0);
    }

    void theSearchForRemediesKeepsWithinItsMemory()
    {
        constexpr std::uint64_t memory = 256 << 10;
        const Timeline run = finishedRun("t13-mac-3-3", Strategy::Felsch);
        const Remedies found = findRemedies(searchOf(run, Seconds(0)), {{}, memory});
        VERIFY_CONTAINS(remedyFootnote(found).c_str(), "The memory limit ruled out");
        // Relations need a replay of the whole run, and the best other strategy needs 26,115 rows.
        QVERIFY(found.relations.empty() && !found.strategy);
        QCOMPARE_LE(found.subgroup.value().total() * CosetTable::bytesPerRow(4), memory);
    }

    void aReplayStartsWithSingleDeathsAndThenSpeedsUp()
    {
        for (const Count deaths : {1, 7, 400, 100'000, 15'000'000}) {
            const Pace pace(deaths);
            QCOMPARE(pace.deathsAt(pace.duration()), deaths);
            QCOMPARE_LT(pace.duration().count(), 18);
            QCOMPARE(pace.deathsAt(Seconds(0.4)), 0);
            QCOMPARE(pace.deathsAt(Seconds(2.1)), std::min<Count>(deaths, 4));
            for (Count count = 6; 2 * count < deaths; count *= 2) {
                const auto gap = [&](Count at) { return (pace.timeOf(at + 1) - pace.timeOf(at)).count(); };
                QCOMPARE_LE(gap(2 * count), gap(count) * 1.001);
                QCOMPARE(pace.deathsAt(pace.timeOf(count)), count);
            }
        }
    }
};

QTEST_GUILESS_MAIN(CollapsesTest)
#include "tst_collapses.moc"
