#include "core/cosetscope.h"
#include "core/examples/examples.h"
#include "core/group/cyclicorder.h"
#include "core/group/groupfacts.h"
#include "core/group/rewriting.h"
#include "core/group/runorder.h"
#include "core/group/smallindex.h"
#include "core/words/typography.h"
#include "tests/support/checks.h"

#include <fmt/format.h>

using namespace cosetscope;
using namespace cosetscope::testing;
using detail::Integer;

namespace {

Presentation typed(const std::string &text)
{
    return readPresentation(text).presentation;
}

Answer raceOn(const Presentation &presentation, UserLimits limits = {}, unsigned threads = 2)
{
    Problem problem{{presentation, {}}, Asked::Index, Approach::Subgroups, limits};
    problem.threads = threads;
    return solve(problem);
}

GroupOrder orderOver(const Presentation &presentation)
{
    return orderFromRun({presentation, {}}, finished(presentation, {}), OrderEffort::Asked, {}).value();
}

/// The Coxeter group of a diagram, given as edges (from, to, label).
Presentation coxeter(std::size_t rank, const std::vector<std::array<std::size_t, 3>> &edges)
{
    Presentation presentation;
    for (std::size_t one = 0; one < rank; ++one) {
        presentation.generators.push_back(fmt::format("s{}", one));
        presentation.relators.push_back({power({letterOf(one)}, 2), {}});
        for (std::size_t other = 0; other < one; ++other) {
            std::int64_t label = 2;
            for (const auto &edge : edges)
                label = edge[0] == other && edge[1] == one ? static_cast<std::int64_t>(edge[2]) : label;
            presentation.relators.push_back({power({letterOf(other), letterOf(one)}, label), {}});
        }
    }
    return presentation;
}

std::vector<std::array<std::size_t, 3>> chain(std::size_t first, std::size_t last)
{
    std::vector<std::array<std::size_t, 3>> edges;
    for (std::size_t node = first; node < last; ++node)
        edges.push_back({node, node + 1, 3});
    return edges;
}

std::string invariantsOf(const std::string &text)
{
    std::string digits;
    const std::vector<Integer> invariants = abelianisationOf(typed(text), {}).value().invariants().value();
    for (const Integer &invariant : invariants)
        digits += (digits.empty() ? "" : " ") + invariant.digits();
    return digits;
}

} // namespace

class GroupTest : public QObject {
    Q_OBJECT

private slots:
    void integersPassSixtyFourBitsAndComeBack()
    {
        const Integer large = Integer(INT64_MAX) * INT64_MIN;
        COMPARE_TEXT(large.digits(), "-85070591730234615856620279821087277056");
        QVERIFY(large / INT64_MIN == INT64_MAX && (large + 7 - large).small() == 7);
        QVERIFY(large.modulo(10) == 4 && large % 10 == -6 && gcd(large, 6) == 2);
        QVERIFY(Integer::ofCount(UINT64_MAX) == Integer::ofDigits("18446744073709551615"));
        const Integer edge = (std::int64_t{1} << 62) - 1;
        QVERIFY(edge.small() && !(edge + 1).small() && (edge + edge + edge - edge - edge) == edge);
    }

    void eachWayGivesTheOrderWithItsArgument_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<int>("way");
        QTest::addColumn<QString>("statement");
        using Way = GroupOrder::Way;
        const auto add = [](const char *text, Way way, const char *statement) {
            QTest::newRow(text) << text << static_cast<int>(way) << statement;
        };
        add("<x,y,z | x^3, y^3, z^2, xyz>, H = <x>", Way::BoundsMeet,
            "G has order 12 = 4 × 3: H = ⟨x⟩ has index 4 and order 3.");
        add("<a,b | a^6, b^2, ba = a^2b>, H = <a>", Way::Powers, "G has order 6 = 2 × 3");
        add("<x,y | x^4, x^2 = y^2, x^y = x^-1>, H = <x>", Way::Powers, "G has order 8 = 2 × 4");
        add("<a,b | b^2, (ab)^2>, H = <a>", Way::Powers, "G is infinite");
        add("<a,b,c | a^2, b^2, c^2, (ab)^3, (bc)^5, (ac)^2>, H = <b, cbc>", Way::Rewriting,
            "G has order 120 = 12 × 10");
        add("<a,b,c | a^2, b^2, c^2, (ab)^3, (bc)^3, (ac)^2>, H = <a, b>", Way::BoundsMeet,
            "G has order 24 = 4 × 6");
        add("<a,b | a^2, b^3>, H = <abab^-1, ab^-1ab>", Way::Rewriting, "G is infinite");
    }
    void eachWayGivesTheOrderWithItsArgument()
    {
        QFETCH(const QString, text);
        QFETCH(const int, way);
        QFETCH(const QString, statement);
        const GroupOrder order = orderOver(typed(text.toStdString()));
        VERIFY_CONTAINS(QString::fromStdString(order.statement), statement);
        QCOMPARE(static_cast<int>(order.way), way);
    }

    /// Tight tables make the run compact or reuse its rows, which must not disturb the powers.
    void thePowersGiveTheOrderUnderEveryStrategy()
    {
        TestRandom random(2702);
        int reclaiming = 0;
        for (int round = 0; round < 400;) {
            Presentation presentation = randomFinitePresentation(random);
            presentation.subgroup.clear();
            const Enumerator whole = finished(presentation, {.maxCosets = 2000});
            presentation.subgroup = {{{letterOf(random.below(presentation.generators.size()))}, {}}};
            if (random.oneIn(2))
                presentation.subgroup[0].letters.insert(presentation.subgroup[0].letters.begin(),
                                                        letterOf(0));
            Options options = randomOptions(random);
            options.translates = false;
            options.maxCosets = 20'000;
            if (random.oneIn(2))
                options.maxCosets = finished(presentation, options).counters().max;
            const Enumerator run = finished(presentation, options);
            if (whole.status() != Status::Complete || run.status() != Status::Complete)
                continue;
            ++round;
            reclaiming += run.counters().total > run.table().rowCount() ? 1 : 0;
            const GroupOrder order = orderByPowers({presentation, options}, run, {});
            VERIFY_FOR(order.digits == std::to_string(whole.counters().active), presentation);
            VERIFY_FOR(orderByAbelianising(run, {}).value().digits == order.digits, presentation);
            COMPARE_TEXT(checkCertificate(presentation,
                                          certificateOfOrder({presentation, options}, order, {}), Limits())
                             .order,
                         order.digits.c_str());
        }
        QCOMPARE_GT(reclaiming, 30);
    }

    void rewritingStandsInWhereTheReplayDoesNotFit()
    {
        const Presentation presentation = typed("<x,y,z | x^y = x^3, y^z = y^3, z^x = z^3>, H = <x>");
        const Enumerator run = finished(presentation, {});
        const GroupOrder order =
            orderFromRun({presentation, {}}, run, OrderEffort::Asked, {{}, 1 << 20}).value();
        QVERIFY(order.way == GroupOrder::Way::Rewriting && order.digits == "2048");
    }

    void inAHurryOnlyACyclicSubgroupIsRewritten()
    {
        const auto orderOf = [](const char *name, OrderEffort effort) {
            const Presentation &presentation = example(name).presentation;
            const Options options = withStrategy({}, Strategy::Hlt);
            const std::optional<GroupOrder> order =
                orderFromRun({presentation, options}, finished(presentation, options), effort, {});
            return order ? order->digits : "none";
        };
        COMPARE_TEXT(orderOf("sl2-19", OrderEffort::Hurried), "6840");
        COMPARE_TEXT(orderOf("j2", OrderEffort::Hurried), "none");
        COMPARE_TEXT(orderOf("j2", OrderEffort::Asked), "604800");
    }

    void anOrderMayPassSixtyFourBits()
    {
        // b conjugates a to a³, so a has order 3⁵⁰ − 1.
        const Presentation presentation = typed("<a, b | a^b = a^3, b^50>, H = <a>");
        const GroupOrder order = orderOver(presentation);
        COMPARE_TEXT(order.subgroupDigits, "717897987691852588770248");
        COMPARE_TEXT(
            checkCertificate(presentation, certificateOfOrder({presentation, {}}, order, {}), Limits()).order,
            "35894899384592629438512400");
        QVERIFY(order.action->orderOf({letterOf(0), letterOf(0)}) * 2 ==
                Integer::ofDigits(order.subgroupDigits));
    }

    void theRaceSettlesLargeCoxeterGroups()
    {
        COMPARE_TEXT(raceOn(coxeter(14, chain(0, 13))).order.value().digits, "1307674368000");
        auto edges = chain(0, 6);
        edges.push_back({2, 7, 3});
        COMPARE_TEXT(raceOn(coxeter(8, edges)).order.value().digits, "696729600");
        // No one table of a direct product is faithful.
        edges.push_back({8, 9, 5});
        COMPARE_TEXT(raceOn(coxeter(10, edges)).order.value().digits, "6967296000");
    }

    void theRaceIsTheSameOnAnyMachineAndHeedsItsLimits()
    {
        const Presentation mennicke = typed("<x,y,z | x^y = x^3, y^z = y^3, z^x = z^3>");
        const Answer one = raceOn(mennicke, {}, 1);
        const Answer two = raceOn(mennicke, {}, 2);
        COMPARE_TEXT(one.order.value().digits, "2048");
        QVERIFY(one.order.value().way == GroupOrder::Way::Powers && one.order.value().isProved);
        QVERIFY(one.spent == two.spent && one.presentation() == two.presentation());
        const Answer cramped = raceOn(mennicke, {.rows = 500});
        QVERIFY(!cramped.order && cramped.stop.value().kind == StopReason::Kind::RowLimit);
        QVERIFY(raceOn(typed("<a,b | a^2, b^3, (ab)^7>")).isInfinite());
    }

    void abelianInvariantsArePrimePowers()
    {
        COMPARE_TEXT(invariantsOf("<a,b,c | a^12, b^18 c^6>"), "0 2 3 3 4");
        COMPARE_TEXT(invariantsOf("<a,b | a^2, b^3, (ab)^7>"), "");
        // This one is cyclic of order 2⁶⁷ − 1.
        std::string relators;
        for (int place = 1; place <= 67; ++place)
            relators += fmt::format("{}x{}^2 = x{}", place > 1 ? ", " : "", place, place % 67 + 1);
        COMPARE_TEXT(invariantsOf("generators: x1 .. x67\nrelators: " + relators), "193707721 761838257287");
    }

    void aNameComesWithItsArgument_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("spelling");
        QTest::addColumn<QString>("phrase");
        QTest::addColumn<QString>("argument");
        const auto add = [](const char *text, const char *spelling, const char *phrase,
                            const char *argument) {
            QTest::newRow(spelling) << text << spelling << phrase << argument;
        };
        add("<a,b | a^4, b^2, (ab)^2>", "D8", "dihedral of order 8", "u⁴ = v² = (uv)² = 1");
        add("<a,b | a^20000, b^2, (ab)^2>", "D40000", "dihedral of order 40,000", "u = a and v = b");
        add("<a,b | a^6, b^2 = a^3, a^b = a^-1>", "C3 : C4", "dicyclic of order 12", "v² = u³");
        add("<a,b | a^4, b^6, [a,b]>", "C12 x C2", "the abelian group C₁₂ × C₂", "abelianisation");
        add("<a,b | a^7, b^3, a^b = a^2>", "C7 : C3", "a semidirect product C₇ ⋊ C₃", "⟨a⟩ is normal");
        add("<a,b | a^3, b^6, a^b = a^-1>", "C3 x S3", "the direct product C₃ × S₃",
            "⟨b²⟩ is cyclic of order 3");
        add("<s,t | (st)^2 = s^3 = t^5>", "SL(2,5)", "the special linear group", "determinant 1 modulo 5");
        add("<a,b | a^2, b^3, (ab)^7, [a,b]^4>", "PSL(3,2)", "PSL(2,7)", "up to sign");
    }
    void aNameComesWithItsArgument()
    {
        QFETCH(const QString, text);
        QFETCH(const QString, spelling);
        QFETCH(const QString, phrase);
        QFETCH(const QString, argument);
        const Presentation presentation = typed(text.toStdString());
        const GroupFacts facts = factsAbout(presentation, raceOn(presentation).order, {});
        COMPARE_TEXT(facts.name.value().spelling, spelling);
        VERIFY_CONTAINS(QString::fromStdString(facts.findings.at(1).statement), phrase);
        VERIFY_CONTAINS(QString::fromStdString(facts.findings.at(1).reason), argument);
    }

    void whatIsLeftOutIsSaid()
    {
        const Presentation large = coxeter(10, chain(0, 9));
        const GroupFacts facts = factsAbout(large, raceOn(large).order, {});
        QVERIFY(facts.abelianisation && !facts.centreOrder && facts.elementOrders.empty());
        VERIFY_CONTAINS(QString::fromStdString(facts.findings.back().statement),
                        "more than 1,000,000 elements: a name");
        const Presentation middling = coxeter(7, chain(0, 6));
        const GroupFacts cramped = factsAbout(middling, raceOn(middling).order, Limits({}, 1 << 20));
        VERIFY_CONTAINS(QString::fromStdString(cramped.findings.back().statement), "the memory limit");
    }

    void aWordOfInfiniteOrderIsKnownByTheAbelianisation()
    {
        const Presentation presentation = typed("<a,b | a^2>");
        QVERIFY(orderOfWord({letterOf(0), letterOf(1)}, presentation, {}, {}) == 0);
        QVERIFY(!orderOfWord({letterOf(0)}, presentation, {}, {}));
    }

    void theSubgroupIsPresentedOnItsOwnGenerators()
    {
        const auto presented = [](const char *text) {
            return formatGroup(presentSubgroup(finished(typed(text), {}), {}).presentation);
        };
        COMPARE_TEXT(presented("<x,y,z | x^3, y^3, z^2, xyz>, H = <x>"), "⟨h | h³⟩");
        COMPARE_TEXT(presented("<a,b | a^2, b^3>, H = <b, aba>"), "⟨h1, h2 | h1³, h2³⟩");
        COMPARE_TEXT(presented("<a,b | >, H = <a, b^2, bab^-1>"), "⟨h1, h2, h3 | ⟩");
    }

    void aSearchForSubgroupsThatIsCutShortListsOnlyWholeIndices()
    {
        const SmallIndexSubgroups found =
            subgroupsOfSmallIndex(typed("<a,b | >"), {.index = 9, .classes = 20}, {});
        QCOMPARE(found.completeTo, 3U);
        QCOMPARE(found.classes.size(), 1U + 3 + 7);
    }
};

QTEST_GUILESS_MAIN(GroupTest)
#include "tst_group.moc"
