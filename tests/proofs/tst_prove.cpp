#include "core/examples/examples.h"
#include "core/group/faithfulaction.h"
#include "core/proofs/check.h"
#include "core/proofs/detail/fromcosets.h"
#include "core/proofs/detail/hunt.h"
#include "core/proofs/detail/polish.h"
#include "core/words/inputerror.h"
#include "tests/support/checks.h"
#include "tests/support/programs.h"

#include <QJsonArray>
#include <QTemporaryDir>

#include <deque>

using namespace cosetscope;
using namespace cosetscope::testing;
using proofs::Claim;
using proofs::Finding;
using proofs::Proof;
using proofs::Substitution;

namespace {

const Seconds forEver{1e6};

/// Tries every rotation, so that it shares nothing with the program's check.
bool areConjugate(Word one, Word other)
{
    for (Word *word : {&one, &other}) {
        *word = freelyReduced(*word);
        while (word->size() > 1 && word->front() == word->back().inverse())
            *word = Word(word->begin() + 1, word->end() - 1);
    }
    for (std::size_t turns = 0; turns < one.size() && one != other; ++turns)
        std::rotate(one.begin(), one.begin() + 1, one.end());
    return one == other;
}

Word productOf(std::initializer_list<Word> factors)
{
    Word product;
    for (const Word &factor : factors)
        append(product, factor);
    return product;
}

bool isValid(const Proof &proof, const Presentation &presentation, const Claim &claim)
{
    std::vector<Word> facts;
    for (const SpelledWord &relator : presentation.relators)
        facts.push_back(relator.letters);
    const auto cited = [&](proofs::Citation citation) {
        return power(facts[citation.fact], citation.inverted ? -1 : 1);
    };
    for (const Substitution &step : proof.steps) {
        if (step.left.fact >= facts.size() || step.right.fact >= facts.size() ||
            !areConjugate(step.word,
                          productOf({cited(step.left), inverse(step.by), cited(step.right), step.by})))
            return false;
        facts.push_back(step.word);
    }
    facts.emplace_back();
    return std::ranges::all_of(claim.words(), [&](const Word &word) {
        return std::ranges::any_of(facts, [&](const Word &fact) {
            return areConjugate(fact, word) || areConjugate(inverse(fact), word);
        });
    });
}

/// A finite group, with its table as the judge of claims.
struct KnownGroup {
    explicit KnownGroup(TestRandom &random)
    {
        Options options = paperOptions(Strategy::Felsch);
        options.maxCosets = 2000;
        for (;;) {
            presentation = randomFinitePresentation(random);
            presentation.subgroup.clear();
            if (const Enumerator run = finished(presentation, options); run.status() == Status::Complete) {
                action = actionOf(run, presentation.generators.size(), {});
                return;
            }
        }
    }

    Word randomWord(TestRandom &random, std::size_t length) const
    {
        Word word;
        while (word.size() < length)
            word.push_back(letterOf(random.below(presentation.generators.size()), random.oneIn(2)));
        return word;
    }

    bool holds(const Claim &claim) const
    {
        return std::ranges::all_of(claim.words(),
                                   [&](const Word &word) { return imageUnder(action, 0, word) == 0; });
    }

    /// A random word, and one of the shortest words that equal it.
    Claim trueClaim(TestRandom &random) const
    {
        const Word word = randomWord(random, 4 + random.below(14));
        std::map<ActionPoint, Word> reached{{0, {}}};
        for (std::deque<ActionPoint> open{0}; !open.empty(); open.pop_front()) {
            for (std::size_t i = 0; i < 2 * action.generators(); ++i) {
                const Letter letter = letterOf(i / 2, i % 2 == 1);
                if (const ActionPoint next = action.image(open.front(), letter); !reached.contains(next)) {
                    reached[next] = productOf({reached[open.front()], {letter}});
                    open.push_back(next);
                }
            }
        }
        return Claim::equality({word, {}}, {reached[imageUnder(action, 0, word)], {}});
    }

    Presentation presentation;
    Action action{0, 0};
};

void damage(Proof &proof, const KnownGroup &known, TestRandom &random)
{
    const std::size_t place = random.below(proof.steps.size());
    Substitution &step = proof.steps[place];
    const std::size_t facts = known.presentation.relators.size() + proof.steps.size();
    switch (random.below(6)) {
    case 0: step.word[random.below(step.word.size())] = known.randomWord(random, 1)[0]; break;
    case 1: append(step.by, known.randomWord(random, 1)); break;
    case 2: step.left.inverted = !step.left.inverted; break;
    case 3: step.right.fact = random.below(facts + 1); break;
    case 4: step.word = inverse(step.word); break;
    default: proof.steps.erase(proof.steps.begin() + static_cast<std::ptrdiff_t>(place));
    }
}

/// Shortens for an amount of work that is the same on any machine, or until the proof is short enough.
Finding provedIn(std::size_t steps, const Presentation &presentation, const Claim &claim,
                 std::uint64_t seed = 1)
{
    std::atomic<bool> isShortEnough = false;
    return proofs::prove(
        presentation, claim,
        {forEver, seed, [&](const Proof &proof) { isShortEnough = proof.steps.size() <= steps; }},
        proofs::detail::afterChecks(Deadline(isShortEnough), 50'000));
}

Word wordFrom(const QJsonValue &letters)
{
    Word word;
    for (const QJsonValue letter : letters.toArray())
        word.push_back(letterOf(static_cast<std::size_t>(std::abs(letter.toInt()) - 1), letter.toInt() < 0));
    return word;
}

Proof proofFrom(const QJsonObject &json)
{
    const auto citation = [](const QJsonValue &number) {
        return proofs::Citation{static_cast<std::size_t>(std::abs(number.toInt()) - 1), number.toInt() < 0};
    };
    Proof proof;
    for (const QJsonValue step : json["steps"].toArray())
        proof.steps.push_back(
            {wordFrom(step["word"]), citation(step["left"]), citation(step["right"]), wordFrom(step["by"])});
    return proof;
}

} // namespace

class ProveTest : public QObject {
    Q_OBJECT

private slots:
    void trueClaimsAreProvedAndFalseOnesRefuted()
    {
        TestRandom random(1);
        int refuted = 0;
        int invalid = 0;
        for (int round = 0; round < 300; ++round) {
            const KnownGroup known(random);
            const Presentation &group = known.presentation;
            for (const Claim &claim :
                 {known.trueClaim(random), Claim::trivialGroup(group),
                  Claim::equality({known.randomWord(random, 5), {}}, {known.randomWord(random, 3), {}})}) {
                const Finding finding = proofs::prove(group, claim, {Seconds(0)}, {});
                VERIFY_FOR(finding.proof.has_value() == known.holds(claim), group);
                VERIFY_FOR(finding.refutation.has_value() != known.holds(claim), group);
                refuted += finding.refutation ? 1 : 0;
                VERIFY_FOR(!finding.proof || isValid(*finding.proof, group, claim), group);
                for (int tries = 0; tries < 4 && finding.proof && !finding.proof->steps.empty(); ++tries) {
                    Proof damaged = *finding.proof;
                    damage(damaged, known, random);
                    const bool isStillValid = isValid(damaged, group, claim);
                    VERIFY_FOR(faultOf(damaged, group, claim).has_value() != isStillValid, group);
                    invalid += isStillValid ? 0 : 1;
                }
            }
        }
        QVERIFY(refuted > 300);
        QVERIFY(invalid > 700);
    }

    void aWrongRefutationFailsItsCheck()
    {
        const Presentation s3 = group("a, b", "a^2, b^3, (ab)^2");
        const Claim claim = proofs::readClaim("ab = ba", s3);
        const proofs::Refutation refutation = proofs::prove(s3, claim, {}, {}).refutation.value();
        QCOMPARE(refutation.action.points(), 3U);
        QVERIFY(!faultOf(refutation, s3, claim));
        QVERIFY(faultOf(refutation, group("a, b", "a^2, b^2"), claim));
        QVERIFY(faultOf(refutation, s3, proofs::readClaim("ab = Ba", s3)));
        proofs::Refutation torn = refutation;
        torn.action.join(0, letterOf(1), torn.action.image(1, letterOf(1)));
        COMPARE_TEXT(faultOf(torn, group("a, b", ""), claim).value_or(""),
                     "a generator is not a permutation");
    }

    void everyEnumerationGivesAProof()
    {
        using namespace proofs::detail;
        TestRandom random(2);
        Count compactions = 0;
        int overCyclicSubgroups = 0;
        for (int round = 0; round < 150; ++round) {
            const KnownGroup known(random);
            const Claim claim = known.action.points() == 1 ? Claim::trivialGroup(known.presentation)
                                                           : known.trueClaim(random);
            const Task task(known.presentation, claim);
            const std::optional<Generator> subgroup =
                random.oneIn(3) ? std::optional(known.randomWord(random, 1)[0].generator) : std::nullopt;
            const SharedScheme scheme = schemeFor(task, subgroup, {});
            const Strategy strategy = random.pick(
                std::array{Strategy::Default, Strategy::Hlt, Strategy::Lookahead, Strategy::Hard});
            // The table is made as small as will do, so that many runs must reclaim rows.
            for (Count rows = 4;; rows += rows / 4) {
                Enumeration enumeration = enumerationBy(strategy, scheme, {{}, Limits::none, rows});
                if (round % 2 == 0)
                    defineAlongGoals(enumeration, task, {});
                if (!runUntilDecided(enumeration, task, {}))
                    continue;
                compactions += enumeration.run.counters().compactions;
                const std::optional<Draft> draft = draftFromCosets(task, std::move(enumeration), {});
                VERIFY_FOR(draft ? isValid(draft->proof({}), known.presentation, claim)
                                 : subgroup.has_value(),
                           known.presentation);
                overCyclicSubgroups += draft && subgroup ? 1 : 0;
                break;
            }
        }
        QVERIFY(compactions > 20);
        QVERIFY(overCyclicSubgroups > 30);
    }

    void polishingKeepsAProofValidAcrossWindows()
    {
        using namespace proofs::detail;
        TestRandom random(3);
        std::size_t before = 0;
        std::size_t after = 0;
        for (std::uint32_t round = 0; round < 40; ++round) {
            const KnownGroup known(random);
            const Claim claim = known.trueClaim(random);
            const Task task(known.presentation, claim);
            Enumeration enumeration = enumerationBy(Strategy::Hlt, schemeFor(task, std::nullopt, {}), {});
            QVERIFY(runUntilDecided(enumeration, task, {}));
            const Draft first = draftFromCosets(task, std::move(enumeration), {}).value();
            Random chance(Seed{3}, round);
            WorkBudget work(0);
            const Draft draft =
                polished(first, {.window = 3 + random.below(20), .restlessness = 0.1}, chance, work);
            const Proof proof = draft.proof({});
            VERIFY_FOR(isValid(proof, known.presentation, claim), known.presentation);
            before += first.steps();
            after += draft.steps();

            for (const Substitution &step : proof.steps) {
                const auto [shared, leftRest, rightRest, bridge] = gluingOf(step, known.presentation, proof);
                QVERIFY(areConjugate(productOf({shared, leftRest}),
                                     wordOf(step.left, known.presentation, proof)));
                QVERIFY(areConjugate(productOf({rightRest, inverse(shared)}),
                                     wordOf(step.right, known.presentation, proof)));
                const Word outline = productOf({rightRest, bridge, leftRest, inverse(bridge)});
                QVERIFY(areConjugate(outline, step.word));
                QVERIFY(leftRest.empty() || rightRest.empty() || outline.size() == step.word.size());
            }
        }
        QVERIFY(after < before);
    }

    void knownProofsAreShort_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("text");
        QTest::addColumn<std::size_t>("steps");
        QTest::newRow("E1") << "t01-e1"
                            << "r = s = t = 1" << std::size_t{24};
        QTest::newRow("G(2,4)") << "t11-mac-2-4"
                                << "ab = ba" << std::size_t{20};
        QTest::newRow("G(2,6)") << "t12-mac-2-6"
                                << "ab = ba" << std::size_t{36};
        QTest::newRow("(2,5,7;2)") << "t02-2-5-7-2"
                                   << "a, b" << std::size_t{60};
    }

    void knownProofsAreShort()
    {
        QFETCH(QString, name);
        QFETCH(QString, text);
        QFETCH(std::size_t, steps);
        const Presentation &presentation = example(name.toStdString()).presentation;
        const Claim claim = proofs::readClaim(text.toStdString(), presentation);
        for (std::uint64_t seed = 1; seed <= 2; ++seed) {
            const Proof proof = provedIn(steps, presentation, claim, seed).proof.value();
            QVERIFY(isValid(proof, presentation, claim));
            QVERIFY(proof.steps.size() <= steps);
        }
    }

    void everyWayOfShorteningGivesValidProofs()
    {
        TestRandom random(4);
        for (int round = 0; round < 4; ++round) {
            const KnownGroup known(random);
            const Claim claim = known.trueClaim(random);
            std::vector<Proof> seen;
            const Finding finding = proofs::prove(
                known.presentation, claim, {forEver, 1, [&](const Proof &proof) { seen.push_back(proof); }},
                proofs::detail::afterChecks({}, 1500));
            QCOMPARE(finding.proof.value().steps.size(), seen.back().steps.size());
            for (std::size_t i = 0; i < seen.size(); ++i) {
                VERIFY_FOR(isValid(seen[i], known.presentation, claim), known.presentation);
                QVERIFY(i == 0 || seen[i].steps.size() < seen[i - 1].steps.size());
            }
        }
    }

    void infiniteGroupsHaveProofsAndRefutations()
    {
        const auto finding = [](const char *generators, const char *relators, const char *text) {
            const Presentation presentation = group(generators, relators);
            return proofs::prove(presentation, proofs::readClaim(text, presentation), {Seconds(0)}, {});
        };
        QVERIFY(finding("a, b", "[a,b]", "a^9 b^9 = b^9 a^9").proof);
        QVERIFY(finding("a, b", "Bab = a^2", "[a, B^4 a b^4]").proof);
        // No relator touches c, so the two loops must be joined by a path.
        QCOMPARE(finding("a, b, c", "a^2, b^2", "a^2 c b^2 = c").proof.value().steps.size(), 1U);
        QCOMPARE(finding("a, b", "", "a a^-1 = 1").proof.value().steps.size(), 0U);
        QCOMPARE(finding("a, b", "a^2, b^3, (ab)^7", "ab = ba").refutation.value().action.points(), 7U);
    }

    void limitsAreHeeded()
    {
        // This is false, but it holds in every finite quotient.
        const Presentation notHopfian = group("a, b", "B a^2 b = a^3");
        const Claim claim = proofs::readClaim("[a, Bab]", notHopfian);
        for (const Limits &limits : {Limits({}, Limits::none, 200), Limits({}, 100'000)}) {
            const Finding finding = proofs::prove(notHopfian, claim, {}, limits);
            QVERIFY(!finding.proof && !finding.refutation);
            VERIFY_CONTAINS(finding.whyUnknown.c_str(), "within the limits");
        }

        const Presentation &e1 = example("t01-e1").presentation;
        const Claim trivial = Claim::trivialGroup(e1);
        for (std::uint64_t checks = 0; checks < 400; checks += 1 + checks / 2) {
            const Finding finding =
                proofs::prove(e1, trivial, {forEver}, proofs::detail::afterChecks({}, checks));
            QVERIFY(finding.proof ? isValid(*finding.proof, e1, trivial)
                                  : finding.whyUnknown == "it was cancelled");
        }
    }

    void aClaimKeepsItsTwoSides()
    {
        const Presentation free = group("a, b", "");
        const Claim claim = proofs::readClaim("(ab)^2 = [a,b], b^-3", free, Commutator::InversesLast);
        QCOMPARE(claim.equations.size(), 2U);
        COMPARE_TEXT(claim.equations[0].left.spelling, "(ab)²");
        QVERIFY(claim.equations[0].right == group("a, b", "abAB").relators[0]);
        QVERIFY(claim.equations[1].right.letters.empty());
        QVERIFY_THROWS_EXCEPTION(InputError, proofs::readClaim(" ", free));
        QVERIFY_THROWS_EXCEPTION(InputError, proofs::readClaim("ac = ca", free));
    }

    void theCommandPrintsStepsThatCheck()
    {
        const QByteArray text = "generators: x, y\nrelators: y (x y^2 X Y^3) Y, y x^2 = x^3 y\nsubgroup: x";
        const Presentation presentation = readPres(text.toStdString());
        const Outcome outcome =
            runCli({"prove", "-", "--json", "--seconds", "30", "x y^2 X y x^2 Y = y^3 x^3"}, text);
        QCOMPARE(outcome.status, 0);
        QCOMPARE(outcome.json()["holds"], true);
        QCOMPARE(outcome.json()["steps"].toArray().size(), 1);
        QVERIFY(isValid(proofFrom(outcome.json()), presentation,
                        proofs::readClaim("x y^2 X y x^2 Y = y^3 x^3", presentation)));
    }

    void theCommandSaysWhatItFound()
    {
        const QTemporaryDir folder;
        const QString file = folder.filePath("proof.tex");
        const Outcome pasted =
            runCli({"prove", "-", "--proof", file}, "Let G = <a, b | a^2, b^2>. Show that a^2 = b^2.");
        QCOMPARE(pasted.status, 0);
        VERIFY_CONTAINS(pasted.out, "Proved in 1 substitution");
        VERIFY_CONTAINS(contentsOf(file), "\\begin{document}");

        const Outcome refuted = runCli({"prove", "<a | a^2>", "--proof", file});
        QCOMPARE(refuted.status, 1);
        VERIFY_CONTAINS(refuted.out, "G is not trivial. Every relation of G holds for a ↦ (1 2).");
        QVERIFY(!QFile::exists(file));
        const QJsonObject json = runCli({"prove", "<a | a^2>", "--json"}).json();
        QCOMPARE(json["holds"], false);
        QCOMPARE(json["refutation"]["permutations"][0], QJsonArray({2, 1}));

        const Outcome unknown =
            runCli({"prove", "<a, b | B a^2 b = a^3>", "[a, Bab]", "--max-cosets", "100", "--json"});
        QCOMPARE(unknown.status, 1);
        QVERIFY(unknown.json()["holds"].isNull());

        const Outcome mistyped = runCli({"prove", "<a | a^2>", "a = q"});
        QCOMPARE(mistyped.status, 2);
        VERIFY_CONTAINS(mistyped.errors, "the claim “a = q”");
        QCOMPARE(runCli({"prove", "<a | a>", "--proof", folder.filePath("proof.pdf")}).status, 2);
    }

    void aClaimFollowsTheFilesCommutators()
    {
        const QByteArray text = "commutator: u v u^-1 v^-1\ngenerators: a, b\nrelators: a^2";
        QCOMPARE(runCli({"prove", "-", "[a,b] = abAB"}, text).status, 0);
        const QJsonObject json =
            runCli({"describe", "-", "--json", "--word", "[a,b] baBA"}, text + ", b^3, (ab)^5").json();
        QCOMPARE(json["words"][0]["order"].toVariant().toInt(), 1);
    }
};

QTEST_GUILESS_MAIN(ProveTest)
#include "tst_prove.moc"
