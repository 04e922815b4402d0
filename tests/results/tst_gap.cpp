// GAP is the oracle: it reads what we write, works the answers out for itself, and reports each difference.

#include "core/certificates/detail/lowindex.h"
#include "core/examples/examples.h"
#include "core/notations/writing.h"
#include "core/platform/files.h"
#include "core/results/exports.h"
#include "core/results/infinite.h"
#include "core/results/permutationgroup.h"
#include "core/results/transversal.h"
#include "core/words/abbreviate.h"
#include "core/words/inputlimits.h"
#include "tests/support/checks.h"
#include "tests/support/programs.h"

#include <QStandardPaths>

#include <QTemporaryDir>
#include <fmt/format.h>

using namespace cosetscope;
using namespace cosetscope::testing;

namespace {

std::string textOf(Export kind, const StandardTable &table)
{
    return exportText(kind, table, SIZE_MAX).text;
}

/// The subgroup of a free group that fixes a point, under two permutations that keep blocks of one size.
Presentation stabiliserOfRandomPermutations(TestRandom &random)
{
    const std::size_t size = 1 + random.below(3);
    const std::size_t blocks = 2 + random.below(14);
    std::array<std::vector<std::size_t>, 2> images;
    for (std::vector<std::size_t> &image : images) {
        std::vector<std::size_t> order(blocks);
        for (std::size_t block = 0; block < blocks; ++block) {
            order[block] = block;
            std::swap(order[block], order[random.below(block + 1)]);
        }
        for (const std::size_t block : order) {
            const std::size_t turn = random.below(size);
            for (std::size_t place = 0; place < size; ++place)
                image.push_back(block * size + (place + turn) % size);
        }
    }
    Presentation presentation = group("a, b", "");
    std::map<std::size_t, Word> ways{{0, {}}};
    std::vector<std::size_t> met{0};
    for (std::size_t next = 0; next < met.size(); ++next) {
        for (const std::size_t generator : {0U, 1U}) {
            Word word = ways.at(met[next]);
            word.push_back(letterOf(generator));
            const auto [way, isNew] = ways.try_emplace(images.at(generator)[met[next]], word);
            append(word, inverse(way->second));
            if (isNew)
                met.push_back(way->first);
            else
                presentation.subgroup.push_back({word, {}});
        }
    }
    return presentation;
}

/// It sends even small enumerations through us, and counts them.
constexpr const char *readOurFile =
    "Read(\"" SOURCE_DIR "/packaging/cosetscope.g\");\nCOSETSCOPE.cli := \"" BIN_DIR "/cosetscope-cli\";;\n"
    "smallLimit := COSETSCOPE.smallLimit;; COSETSCOPE.smallLimit := 0;;\n"
    "calls := 0;; enumerate := COSETSCOPE.enumerate;;\n"
    "COSETSCOPE.enumerate := function(text, limit) calls := calls + 1; return enumerate(text, limit); "
    "end;;\n";

/// Turns a loop that would never end into an error of its own.
constexpr const char *limitTheRequests =
    "requests := 0;; answer := COSETSCOPE.CosetTableFromGensAndRels;;\n"
    "COSETSCOPE.CosetTableFromGensAndRels := function(words...) requests := requests + 1;\n"
    "if requests > 200 then ErrorNoReturn(\"endless\"); fi; return CallFuncList(answer, words); end;;\n";

} // namespace

class GapTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        if (QStandardPaths::findExecutable("gap").isEmpty())
            QSKIP("GAP is not installed");
    }

    void gapAgreesOnRandomPresentations()
    {
        TestRandom random(72);
        std::string script;
        int large = 0;
        for (int round = 0; round < 500; ++round) {
            Presentation presentation = randomFinitePresentation(random);
            presentation.title = "\"); Error(\"x\"); \\";
            Options options = randomOptions(random);
            options.maxCosets = 200'000;
            Enumerator run = finished(presentation, options);
            if (run.status() != Status::Complete)
                run = finished(presentation, paperOptions(Strategy::Felsch));
            const StandardTable table(run);
            large += table.size() >= 6 ? 1 : 0;
            script += fmt::format(
                "{1}{2}{3}"
                "theirs := CosetTableFromGensAndRels(FreeGeneratorsOfFpGroup(G), RelatorsOfFpGroup(G),\n"
                "  List(GeneratorsOfGroup(H), UnderlyingElement));;\n"
                "Check({0}, \"index\", Length(theirs[1]) = {4});\n"
                "Check({0}, \"table\", theirs = table);\n"
                "Check({0}, \"permutations\", perms = List(theirs{{[1, 3 .. Length(theirs) - 1]}}, "
                "PermList));\n"
                "Check({0}, \"normal\", IsTrivial(Stabilizer(P, 1)) = {5});\n",
                round, writePresentation(presentation, Notation::Gap), textOf(Export::TableGap, table),
                textOf(Export::PermutationsGap, table), table.size(), !witnessAgainstNormality(run));
        }
        QCOMPARE(askGap(script), "2000 checks\n");
        QCOMPARE_GT(large, 50);
    }

    void gapAgreesWithTheNewMethodsInTightTables()
    {
        TestRandom random(74);
        std::string script;
        std::array<int, 3> uses{};
        // A wrong collapse to one coset would pass the verifier, so most of the groups must be larger.
        for (int larger = 0, trivial = 0; larger + trivial < 500;) {
            const Presentation presentation = randomPresentationWithRepeats(random);
            const Enumerator reference = finished(presentation, paperOptions(Strategy::Felsch));
            if (reference.counters().active == 1 && trivial == 100)
                continue;
            ++(reference.counters().active == 1 ? trivial : larger);
            script +=
                writePresentation(presentation, Notation::Gap) +
                "theirs := CosetTableFromGensAndRels(FreeGeneratorsOfFpGroup(G), RelatorsOfFpGroup(G),\n"
                "  List(GeneratorsOfGroup(H), UnderlyingElement));;\n";
            for (const Strategy strategy : {Strategy::Waves, Strategy::Hard, Strategy::AceDefault}) {
                Options options = withStrategy({}, strategy);
                options.translates = !random.oneIn(3);
                options.mendelsohn = random.oneIn(2);
                const Presentation form =
                    random.oneIn(3) ? presentation : abbreviate(presentation).presentation;
                Enumerator run = finished(form, options);
                options.maxCosets = run.counters().max;
                if (Enumerator tight = finished(form, options); tight.status() == Status::Complete)
                    run = std::move(tight);
                uses[0] += form != presentation ? 1 : 0;
                uses[1] += run.counters().translated > 0 ? 1 : 0;
                uses[2] += run.counters().total > run.options().maxCosets.value_or(UINT64_MAX) ? 1 : 0;
                script +=
                    textOf(Export::TableGap, StandardTable(run.restrictedTo(reference.sharedScheme()))) +
                    fmt::format("Check({}, \"table\", theirs = table);\n", larger + trivial);
            }
        }
        QCOMPARE(askGap(script), "1500 checks\n");
        QCOMPARE_GT(*std::min_element(uses.begin(), uses.end()), 50);
    }

    void gapAgreesOnTheOrdersOfPermutationGroups()
    {
        TestRandom random(75);
        std::vector<Presentation> cases;
        for (const char *name : {"t06-m11", "t07-8-7-2-3", "t08-neu", "j2", "index-105"})
            cases.push_back(example(name).presentation);
        // These give a symmetric group and a long cycle.
        cases.push_back(group("a, b", "a^9, b^2, (ab)^8, [a,b]^3, [b,AAbaa], [b,A^3ba^3], [b,A^4ba^4]",
                              "b, Aba, AAbaa, A^3ba^3, A^4ba^4, A^5ba^5, A^6ba^6"));
        cases.push_back(group("a, b", "a^2, b^2, (ab)^1000", "a"));
        while (cases.size() < 300) {
            Presentation presentation = randomFinitePresentation(random);
            if (!presentation.hasTrivialSubgroup())
                cases.push_back(std::move(presentation));
        }
        // Random permutations give a subgroup of a free group, and every kind of group of small degree.
        while (cases.size() < 500)
            cases.push_back(stabiliserOfRandomPermutations(random));
        std::string script;
        std::map<PermutationOrder::Kind, int> kinds;
        for (std::size_t place = 0; place < cases.size(); ++place) {
            const Enumerator run = finished(cases[place], paperOptions(Strategy::Felsch));
            const StandardTable table(run);
            const PermutationOrder order = orderOfPermutations(table);
            ++kinds[order.kind];
            script += textOf(Export::PermutationsGap, table) +
                      fmt::format("Check({}, \"order\", {} and Size(P) = {});\n", place, order.isExact,
                                  order.digits);
        }
        QCOMPARE(askGap(script), "500 checks\n");
        QCOMPARE(kinds.size(), 4);
    }

    void gapFindsAsManySubgroupsOfLowIndex()
    {
        constexpr std::size_t mostPoints = 5;
        TestRandom random(76);
        std::string script;
        for (int round = 0; round < 60; ++round) {
            const Scheme scheme(randomFinitePresentation(random), WordOrder::Length);
            std::size_t actions = 0;
            for (std::size_t points = 1; points <= mostPoints; ++points) {
                detail::LowIndexSearch search(scheme, points);
                for (detail::WorkBudget work(INT64_MAX); search.next(work);)
                    ++actions;
            }
            script += writePresentation(scheme.presentation(), Notation::Gap) +
                      fmt::format("Check({}, \"classes\", Length(LowIndexSubgroupsFpGroup(G, {})) = {});\n",
                                  round, mostPoints, actions);
        }
        QCOMPARE(askGap(script), "60 checks\n");
    }

    void gapGetsItsOwnTablesThroughOurEnumerator()
    {
        TestRandom random(1901);
        std::string script = readOurFile;
        for (int round = 0; round < 60; ++round) {
            script += writePresentation(randomPresentationWithRepeats(random), Notation::Gap) +
                      fmt::format(
                          "words := [FreeGeneratorsOfFpGroup(G), RelatorsOfFpGroup(G),\n"
                          "  Filtered(List(GeneratorsOfGroup(H), UnderlyingElement), w -> not IsOne(w))];;\n"
                          "Check({}, \"table\", CallFuncList(CosetTableFromGensAndRels, words) =\n"
                          "  CallFuncList(GAPTCENUM.CosetTableFromGensAndRels, words));\n",
                          round);
        }
        QCOMPARE(askGap(script + "Check(0, \"calls\", calls = 60);\n"), "61 checks\n");
    }

    void gapGetsTheTablesOfGroupsThatAreHardForIt()
    {
        std::string script = readOurFile;
        for (const auto &[presentation, order] :
             {std::pair(example("dihedral-200").presentation, 200),
              {example("long-trivial").presentation, 1},
              {example("order-84").presentation, 84},
              {example("neumann-e2").presentation, 1},
              {group("x, y, z", "x^25, y^25, z^125, [x,y], z^y=z^6, z^x=y^5z, x^5=z^50"), 15'625},
              {group("a, b", "a^2, (ab)^3, ab^2aB"), 1},
              {group("x, y", "xxxyxyXXX, yyyxyxYYY"), 3}}) {
            script +=
                writePresentation(presentation, Notation::Gap) +
                fmt::format("table := CosetTable(G, H);; perms := List(table{{[1, 3 .. Length(table) - 1]}}, "
                            "PermList);;\n"
                            "Check({0}, \"table\", Length(table[1]) = {0} and ForAll(RelatorsOfFpGroup(G),\n"
                            "  r -> IsOne(MappedWord(r, FreeGeneratorsOfFpGroup(G), perms))));\n",
                            order);
        }
        QCOMPARE(askGap(script + "Check(0, \"calls\", calls = 7);\n"), "8 checks\n");
    }

    void gapDoesSmallWorkItself()
    {
        QCOMPARE(
            askGap(std::string(readOurFile) +
                   "COSETSCOPE.smallLimit := smallLimit;; F := FreeGroup(2);; a := F.1;; b := F.2;;\n"
                   "index := relators -> Length(CosetTableFromGensAndRels([a, b], relators, [])[1]);;\n"
                   "Check(1, \"small\", index([a^2, b^3, (a*b)^5]) = 60 and calls = 0);\n"
                   "Check(2, \"large\", index([a^2, b^3, (a*b)^7, Comm(a, b)^8]) = 10752 and calls = 1);\n"
                   "Check(3, \"long\", index([a^2000, b]) = 2000 and calls = 2);\n"),
            "3 checks\n");
    }

    void tablesAreInTheStandardThatGapAsksFor()
    {
        QCOMPARE(askGap(std::string(readOurFile) +
                        "CosetTableStandard := \"semilenlex\";; F := FreeGroup(2);; a := F.1;; b := F.2;;\n"
                        "words := [[a, b], [a^4, b^3, (a*b)^2], []];;\n"
                        "Check(1, \"table\", CallFuncList(CosetTableFromGensAndRels, words) =\n"
                        "  CallFuncList(GAPTCENUM.CosetTableFromGensAndRels, words) and calls = 1);\n"),
                 "1 checks\n");
    }

    void gapIsToldAnOrderThatWasFoundThroughASubgroup()
    {
        const std::string start = std::string(readOurFile) + "F := FreeGroup(2);; a := F.1;; b := F.2;;\n";
        QCOMPARE(askGap(start + writePresentation(example("holt-3-hard").presentation, Notation::Gap) +
                        "Check(1, \"order\", CosetScopeSize(G) = 6561 and HasSize(G) and Size(G) = 6561);\n"
                        "F := FreeGroup(2);;\n"
                        "Check(2, \"infinite\", CosetScopeSize(F / [F.1^2]) = infinity);\n"),
                 "2 checks\n");
        VERIFY_CONTAINS(askGap(start + "COSETSCOPE.maxMemory := \"1K\";;\n"
                                       "CosetScopeSize(F / [a^2, b^3, (a*b)^7, Comm(a, b)^8]);\n"),
                        "did not find the order");
    }

    void gapsOptionsAreRespected()
    {
        const std::string start = std::string(readOurFile) +
                                  "F := FreeGroup(2);; a := F.1;; b := F.2;;\n"
                                  "table := relators -> CosetTableFromGensAndRels([a, b], relators, []);;\n";
        QCOMPARE(
            askGap(start +
                   "Check(1, \"limit\", table([a^2, b^3, (a*b)^5] : max := 30, silent) = fail);\n"
                   "Check(2, \"infinite\", table([a^2] : max := 30, silent) = fail);\n"
                   "Check(3, \"no limit\", Length(table([a^2, b^3, (a*b)^5] : max := infinity)[1]) = 60);\n"),
            "3 checks\n");
        VERIFY_CONTAINS(askGap(start + "table([a^2, b^3, (a*b)^5] : max := 30);\n"),
                        "needs more than 30 cosets");
        VERIFY_CONTAINS(askGap(start + "table([a^2] : max := 30);\n"), "the index is infinite");
    }

    void eightyForkedJobsGetTheirOwnTables()
    {
        if (askGap("Check(0, \"io\", LoadPackage(\"io\") = true);\n") != "1 checks\n")
            QSKIP("GAP's package IO is not installed");
        // The parent enumerates first, so that the jobs inherit whatever that leaves behind.
        QCOMPARE(
            askGap(std::string(readOurFile) +
                   "LoadPackage(\"io\");; F := FreeGroup(2);; a := F.1;; b := F.2;;\n"
                   "order := n -> Length(CosetTableFromGensAndRels([a, b], [a^2, b^2, (a*b)^n], [])[1]);;\n"
                   "Check(0, \"parent\", order(100) = 200);\n"
                   "orders := ParListByFork([1 .. 80], order, rec(NumberJobs := 80));;\n"
                   "for n in [1 .. 80] do Check(n, \"order\", orders[n] = 2 * n); od;\n"
                   "Check(0, \"parent\", order(101) = 202);\n"),
            "82 checks\n");
    }

    void forkedJobsOpenWindowsOnTheirOwnGroups()
    {
        if (askGap("Check(0, \"io\", LoadPackage(\"io\") = true);\n") != "1 checks\n")
            QSKIP("GAP's package IO is not installed");
        // A program that prints the name of the file stands in for the window.
        QCOMPARE(
            askGap(std::string(readOurFile) +
                   "LoadPackage(\"io\");; F := FreeGroup(1);;\n"
                   "COSETSCOPE.window := Filename(DirectoriesSystemPrograms(), \"echo\");;\n"
                   "open := function(n) CosetScope(F / [F.1^n]);\n"
                   "  return Chomp(ReadAllLine(COSETSCOPE.windows[1], true)); end;;\n"
                   "files := ParListByFork([1, 2], open, rec(NumberJobs := 2));;\n"
                   "Check(0, \"files\", files[1] <> files[2]);\n"
                   "for file in files do RemoveDirectoryRecursively(ReplacedString(file, \"/group1.pres\", "
                   "\"\")); od;\n"),
            "1 checks\n");
    }

    void gapStopsRetryingWhenNoLimitCanHelp()
    {
        const std::string start =
            std::string(readOurFile) + limitTheRequests + "F := FreeGroup(2);; a := F.1;; b := F.2;;\n";
        for (const char *limit : {"2^31", "0"}) {
            VERIFY_CONTAINS(askGap(start + fmt::format("Size(F / [a^2, b^3] : max := {});\n", limit)),
                            "the index is infinite, as CosetScope has proved; a larger limit cannot help");
        }

        VERIFY_CONTAINS(askGap(start + "COSETSCOPE.maxMemory := \"1K\";;\n"
                                       "Size(F / [a^2, b^3, (a*b)^7, Comm(a, b)^8]);\n"),
                        "memory limit; a larger limit cannot help");
    }

    void aHopelessSubgroupLeavesGapFreeToTryOthers()
    {
        QCOMPARE(askGap(std::string(readOurFile) +
                        "F := FreeGroup(2);; a := F.1;; b := F.2;;\n"
                        "table := words -> CosetTableFromGensAndRels([a, b], [a^2], words : silent);;\n"
                        "for n in [1 .. 30] do Check(n, \"fail\", table([a] : max := 2^n) = fail); od;\n"
                        "Check(0, \"no limit\", table([a] : max := infinity) = fail);\n"
                        "Check(0, \"another\", Length(table([b, b^a])[1]) = 2);\n"
                        "Check(0, \"calls\", calls = 2);\n"),
                 "33 checks\n");
    }

    void gapsOwnEnumeratorTakesWhatIsPastOurLimits()
    {
        // A stand-in for GAP's enumerator, which is slow at these sizes, shows who was asked.
        const std::string script = fmt::format(
            "F := FreeGroup(1);; a := F.1;; many := GeneratorsOfGroup(FreeGroup({1} + 1));;\n"
            "Check(1, \"answer\", CosetTableFromGensAndRels([a], [a^2], [a^({0} + 1)]) = [[1], [1]]);\n"
            "GAPTCENUM.CosetTableFromGensAndRels := function(words...) return \"GAP\"; end;;\n"
            "isOurs := function(words...) return CallFuncList(CosetTableFromGensAndRels, words) <> \"GAP\"; "
            "end;;\n"
            "Check(2, \"letters\", isOurs([a], [a], [a^({0} - 1)]) and not isOurs([a], [a], [a^{0}]));\n"
            "Check(3, \"generators\", not isOurs(many, [], []));\n"
            "Check(4, \"words\", not isOurs([a], ListWithIdenticalEntries({2}, a), [a]));\n",
            limits::letters, limits::generators, limits::words);
        QCOMPARE(askGap(readOurFile + script), "4 checks\n");
    }

    void gapOpensTheWindowOnAGroupWithAnyNames()
    {
        // A program that prints the file that it is given stands in for the window.
        const QTemporaryDir folder;
        const QString copy = folder.filePath("seen.pres");
        QCOMPARE(
            askGap(std::string(readOurFile) +
                   "COSETSCOPE.window := Filename(DirectoriesSystemPrograms(), \"cat\");;\n"
                   "F := FreeGroup(\"$(exit 1); a\", \"b\");; G := F / [F.1^2, F.2^3, (F.1*F.2)^5];;\n"
                   "CosetScope(G, Subgroup(G, [G.2^-1]));\n"
                   "FileString(\"" +
                   copy.toStdString() +
                   "\", Concatenation(List([1 .. 3], i -> ReadAllLine(COSETSCOPE.windows[1], true))));;\n"),
            "0 checks\n");
        QCOMPARE(runCli({"run", copy, "--json"}).json()["index"], 20);
    }

    void gapAgreesOnWhichAbelianQuotientsAreInfinite()
    {
        TestRandom random(73);
        std::string script;
        for (int round = 0; round < 300; ++round) {
            Presentation presentation = randomPresentation(random);
            presentation.relators.resize(random.below(presentation.relators.size() + 1));
            script += writePresentation(presentation, Notation::Gap) + "Check(" + std::to_string(round) +
                      ", \"infinite\", (0 in AbelianInvariants(FactorGroupFpGroupByRels(G, "
                      "GeneratorsOfGroup(H)))) = " +
                      (proofOfInfiniteIndex(presentation) ? "true" : "false") + ");\n";
        }
        QCOMPARE(askGap(script), "300 checks\n");
    }

    void gapReadsNamesThatItReserves()
    {
        const Presentation presentation = group("E, if, σ", "E^2, if^3, σ, (E*if)^3", "if");
        QCOMPARE(askGap(writePresentation(presentation, Notation::Gap) +
                        "Check(0, \"index\", Index(G, H) = 4);\n"),
                 "1 checks\n");
    }
};

QTEST_GUILESS_MAIN(GapTest)
#include "tst_gap.moc"
