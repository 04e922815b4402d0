// GAP works out for itself every fact that we state about a group.

#include "core/group/groupfacts.h"
#include "core/group/rewriting.h"
#include "core/group/runorder.h"
#include "core/group/smallindex.h"
#include "core/solve/solve.h"
#include "core/words/typography.h"
#include "tests/support/checks.h"
#include "tests/support/programs.h"

#include <QStandardPaths>
#include <fmt/format.h>
#include <fmt/ranges.h>

using namespace cosetscope;
using namespace cosetscope::testing;

namespace {

/// Fp makes a group from lists of signed letters. Has says whether a group deserves a name, which is a group
/// to be isomorphic to, or else a list of "x" or ":" and two names.
constexpr const char *prelude = R"gap(
LoadPackage("smallgrp");;
Words := function(G, lists) return List(lists, l -> Product(l, i -> GeneratorsOfGroup(G)[AbsInt(i)]^SignInt(i), One(G))); end;;
Fp := function(n, lists) local F; F := FreeGroup(n); return F / Words(F, lists); end;;
SizeOfName := function(name) if IsGroup(name) then return Size(name); fi; return SizeOfName(name[2]) * SizeOfName(name[3]); end;;
Has := function(G, name)
  if Size(G) <> SizeOfName(name) then return false; fi;
  if IsGroup(name) and Size(G) < 256 then return IdGroup(G) = IdGroup(name); fi;
  if IsGroup(name) then return StructureDescription(G) = StructureDescription(name); fi;
  if name[1] = "x" then
    return ForAny(NormalSubgroups(G), N -> Has(N, name[2]) and
      ForAny(NormalSubgroups(G), H -> Size(N) * Size(H) = Size(G) and Size(ClosureGroup(N, H)) = Size(G) and Has(H, name[3])));
  fi;
  return ForAny(NormalSubgroups(G), N -> Has(N, name[2]) and Has(G / N, name[3]) and ComplementClassesRepresentatives(G, N) <> []);
end;;
)gap";

std::string listsOf(const std::vector<SpelledWord> &words)
{
    std::vector<std::vector<std::int64_t>> lists;
    for (const SpelledWord &word : words) {
        std::vector<std::int64_t> &list = lists.emplace_back();
        for (const Letter letter : word.letters)
            list.push_back(static_cast<std::int64_t>(letter.generatorIndex() + 1) *
                           (letter.inverted ? -1 : 1));
    }
    return fmt::format("{}", lists);
}

std::string fpOf(const Presentation &presentation)
{
    return fmt::format("Fp({}, {})", presentation.generators.size(), listsOf(presentation.relators));
}

std::string digitsOf(const std::vector<detail::Integer> &numbers)
{
    std::vector<std::string> digits;
    digits.reserve(numbers.size());
    for (const detail::Integer &number : numbers)
        digits.push_back(number.digits());
    return fmt::format("[{}]", fmt::join(digits, ", "));
}

/// A name as Has takes it.
std::string treeOf(const std::string &name)
{
    int depth = 0;
    for (std::size_t at = 0; at < name.size(); ++at) {
        depth += name[at] == '(' ? 1 : name[at] == ')' ? -1 : 0;
        if (depth == 0 && name[at] == ' ')
            return fmt::format("[\"{}\", {}, {}]", name[at + 1], treeOf(name.substr(0, at)),
                               treeOf(name.substr(at + 3)));
    }
    if (name.front() == '(')
        return treeOf(name.substr(1, name.size() - 2));
    const std::size_t digits = name.find_first_of("0123456789");
    const std::map<std::string, std::string> families{{"", "CyclicGroup"},     {"C", "CyclicGroup"},
                                                      {"D", "DihedralGroup"},  {"Q", "QuaternionGroup"},
                                                      {"S", "SymmetricGroup"}, {"A", "AlternatingGroup"}};
    if (const auto family = families.find(name.substr(0, digits)); family != families.end())
        return fmt::format("{}({})", family->second, name.substr(digits));
    if (!name.starts_with("QD"))
        return name;
    const int half = std::stoi(name.substr(digits)) / 2;
    const Presentation model = group("a, b", fmt::format("a^{}, b^2, bab = a^{}", half, half / 2 - 1));
    return fmt::format("Image(IsomorphismPermGroup({}))", fpOf(model));
}

Answer orderOf(const Presentation &presentation)
{
    Problem problem{{presentation, {}}, Asked::Index, Approach::Subgroups};
    problem.limits.rows = 1'000'000;
    return solve(problem);
}

/// Has GAP present each group of a list, and reads the presentations back.
std::vector<Presentation> presentedByGap(const std::string &groups)
{
    const QString out =
        askGap("LoadPackage(\"smallgrp\");; SizeScreen([4096]);; for G in " + groups +
               " do if IsPcGroup(G) then P := Image(IsomorphismFpGroup(G)); else P := "
               "Image(IsomorphismFpGroupByGenerators(G, "
               "SmallGeneratingSet(G))); fi;\nPrint(Length(GeneratorsOfGroup(P)));\nfor r in "
               "RelatorsOfFpGroup(P) do Print(\";\"); "
               "for i in LetterRepAssocWord(r) do Print(\" \", i); od; od; Print(\".\\n\"); od;\n");
    const QStringList lines = QString(out).remove("\\\n").split('.');
    std::vector<Presentation> presentations;
    for (const QString &line : lines.mid(0, lines.size() - 1)) {
        const QStringList parts = line.split(';');
        Presentation &presentation = presentations.emplace_back();
        for (int place = 1; place <= parts.front().toInt(); ++place)
            presentation.generators.push_back("g" + std::to_string(place));
        for (const QString &relator : parts.mid(1)) {
            Word &word = presentation.relators.emplace_back().letters;
            for (const QString &letter : relator.simplified().split(' ', Qt::SkipEmptyParts))
                word.push_back(letterOf(std::abs(letter.toInt()) - 1, letter.toInt() < 0));
        }
    }
    return presentations;
}

/// A group of at most 1,500 elements. Three in four are not trivial.
Presentation randomFiniteGroup(TestRandom &random)
{
    for (const bool mayBeTrivial = random.oneIn(4);;) {
        Presentation presentation = randomFinitePresentation(random);
        presentation.subgroup.clear();
        const Enumerator run = finished(presentation, {.maxCosets = 1500});
        if (run.status() == Status::Complete && (mayBeTrivial || run.counters().active > 5))
            return presentation;
    }
}

SpelledWord randomWordIn(const Presentation &presentation, TestRandom &random)
{
    SpelledWord word;
    for (std::size_t left = 1 + random.below(4); left > 0; --left)
        word.letters.push_back(letterOf(random.below(presentation.generators.size()), random.oneIn(3)));
    return word;
}

} // namespace

class OracleTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        if (QStandardPaths::findExecutable("gap").isEmpty())
            QSKIP("GAP is not installed");
        if (askGap("Check(0, \"library\", LoadPackage(\"smallgrp\") = true);\n") != "1 checks\n")
            QSKIP("GAP's library of small groups is not installed");
    }

    void gapAgreesWithEveryFact()
    {
        TestRandom random(2701);
        std::string script = prelude;
        int checks = 0;
        int notTrivial = 0;
        std::map<GroupOrder::Way, int> ways;
        for (int round = 0; round < 500; ++round) {
            const auto check = [&](const char *topic, const std::string &truth) {
                script += fmt::format("Check({}, \"{}\", {});\n", round, topic, truth);
                ++checks;
            };
            Presentation presentation = randomFiniteGroup(random);
            script += fmt::format("G := {};; P := Group(List(CosetTable(G, TrivialSubgroup(G)){{[1, 3 .. 2 * "
                                  "{} - 1]}}, PermList));;\n",
                                  fpOf(presentation), presentation.generators.size());
            const GroupOrder raced = orderOf(presentation).order.value();
            check("order", "Size(P) = " + raced.digits);
            notTrivial += raced.digits != "1" ? 1 : 0;

            // The facts come from a run over a random subgroup if that can list the elements.
            for (std::size_t left = random.pick(std::array{1, 1, 2, 2, 3}); left > 0; --left)
                presentation.subgroup.push_back(randomWordIn(presentation, random));
            const Enumerator run = finished(presentation, {});
            const GroupOrder ofRun = orderFromRun({presentation, {}}, run, OrderEffort::Asked, {}).value();
            VERIFY_FOR(ofRun.digits == raced.digits, presentation);
            ++ways[ofRun.way];
            const GroupOrder &order = ofRun.action != nullptr ? ofRun : raced;
            const GroupFacts facts = factsAbout(presentation, order, {});
            check("invariants",
                  "AbelianInvariants(P) = " + digitsOf(facts.abelianisation.value().invariants().value()));
            check("centre", "Size(Centre(P)) = " + facts.centreOrder.value().digits());
            check("series", "List(DerivedSeriesOfGroup(P), Size) = " + digitsOf(facts.derivedSeries));
            std::string orders = fmt::format("{}", facts.elementOrders);
            std::replace(orders.begin(), orders.end(), '(', '[');
            std::replace(orders.begin(), orders.end(), ')', ']');
            check("orders", "Collected(List(Elements(P), Order)) = " + orders);
            if (facts.name)
                check("name", fmt::format("Has(P, {})", treeOf(facts.name->spelling)));
            const SpelledWord word = randomWordIn(presentation, random);
            check("word", fmt::format("Order(Words(P, {})[1]) = {}", listsOf({word}),
                                      orderOfWord(word.letters, presentation, order, {}).value().digits()));

            const SubgroupPresentation subgroup = presentSubgroup(run, {});
            script += fmt::format("H := Subgroup(P, Words(P, {}));; K := {};;\n",
                                  listsOf(presentation.subgroup), fpOf(subgroup.presentation));
            check("order of H", "Size(H) = Size(K) and Size(H) = " + ofRun.subgroupDigits);
            if (!subgroup.meanings.empty())
                check("meanings",
                      fmt::format("ForAll(Words(Group(Words(P, {})), {}), IsOne)", listsOf(subgroup.meanings),
                                  listsOf(subgroup.presentation.relators)));

            std::vector<std::string> classes;
            for (const SubgroupClass &found : subgroupsOfSmallIndex(presentation, {.index = 5}, {}).classes) {
                script += fmt::format("U := Subgroup(P, Words(P, {}));;\n", listsOf(found.generators));
                check("subgroup",
                      fmt::format("Index(P, U) = {} and IsNormal(P, U) = {}", found.index, found.isNormal));
                classes.push_back(std::to_string(found.index));
            }
            check("classes",
                  fmt::format("SortedList(List(LowIndexSubgroupsFpGroup(G, 5), U -> Index(G, U))) = [{}]",
                              fmt::join(classes, ", ")));
        }
        QCOMPARE(askGap(script), QString("%1 checks\n").arg(checks));
        QCOMPARE_GE(notTrivial, 250);
        for (const auto way :
             {GroupOrder::Way::BoundsMeet, GroupOrder::Way::Powers, GroupOrder::Way::Rewriting})
            QCOMPARE_GE(ways[way], 30);
    }

    /// The two tables agree if their generators act alike from coset 1, up to the numbering.
    void theTextbookStrategyFindsGapsTables()
    {
        constexpr int groups = 500;
        TestRandom random(29);
        std::string script = "Standard := function(table) StandardizeTable(table); return table; end;;\n";
        for (int round = 0; round < groups; ++round) {
            const Presentation presentation = randomFinitePresentation(random);
            const Enumerator run = finished(presentation, withStrategy({}, Strategy::Textbook));
            std::map<Coset, std::size_t> points;
            for (Count row = 1; row <= run.table().rowCount(); ++row) {
                if (run.table().isAlive(cosetNumber(row)))
                    points.emplace(cosetNumber(row), points.size() + 1);
            }
            std::vector<std::vector<std::size_t>> columns(run.table().columnCount());
            for (std::size_t column = 0; column < columns.size(); ++column) {
                for (const auto &[coset, point] : points)
                    columns[column].push_back(points.at(run.table().entry({coset, columnNumber(column)})));
            }
            script +=
                fmt::format("F := FreeGroup({});; Check({}, \"table\", Standard({}) = "
                            "CosetTableFromGensAndRels(GeneratorsOfGroup(F), Words(F, {}), Words(F, {})));\n",
                            presentation.generators.size(), round, columns, listsOf(presentation.relators),
                            listsOf(presentation.subgroup));
        }
        QCOMPARE(askGap(prelude + script), QString("%1 checks\n").arg(groups));
    }

    void noNameIsWrong_data()
    {
        QTest::addColumn<QString>("groups");
        QTest::addColumn<int>("count");
        QTest::addColumn<int>("leastNamed");
        QTest::newRow("under 32") << "AllSmallGroups([2 .. 31])" << 92 << 92;
        // GAP takes minutes over all 955 of these.
        QTest::newRow("every fifth up to 100") << "AllSmallGroups([32 .. 100]){[1, 6 .. 951]}" << 191 << 175;
        QTest::newRow("permutations")
            << "Concatenation(List([2 .. 7], SymmetricGroup), List([3 .. 7], AlternatingGroup))" << 11 << 11;
        QTest::newRow("matrices")
            << "Concatenation(List([2, 3, 4, 5, 7, 8, 9, 11, 13], q -> [SL(IsPermGroup, 2, q), PSL(2, q)]))"
            << 18 << 18;
    }
    void noNameIsWrong()
    {
        QFETCH(const QString, groups);
        QFETCH(const int, count);
        QFETCH(const int, leastNamed);
        const std::vector<Presentation> presentations = presentedByGap(groups.toStdString());
        QCOMPARE(std::ssize(presentations), count);
        std::string script = fmt::format("{}groups := {};;\n", prelude, groups.toStdString());
        int named = 0;
        for (std::size_t place = 0; place < presentations.size(); ++place) {
            const Presentation &presentation = presentations[place];
            const std::optional<GroupName> name =
                factsAbout(presentation, orderOf(presentation).order, {}).name;
            if (!name)
                continue;
            ++named;
            script += fmt::format("Check({0}, \"{1}\", Has(groups[{0}], {2}));\n", place + 1, name->spelling,
                                  treeOf(name->spelling));
        }
        QCOMPARE(askGap(script), QString("%1 checks\n").arg(named));
        QCOMPARE_GE(named, leastNamed);
    }
};

QTEST_GUILESS_MAIN(OracleTest)
#include "tst_oracle.moc"
