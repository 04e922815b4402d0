#include "core/certificates/finiteindex.h"
#include "core/certificates/infinitywords.h"
#include "core/checker/checker.h"
#include "core/examples/examples.h"
#include "core/group/cyclicorder.h"
#include "core/history/definitions.h"
#include "core/words/abbreviate.h"
#include "tests/support/checks.h"

#include <fmt/format.h>

using namespace cosetscope;
using namespace cosetscope::testing;

namespace {

using Kind = CheckedCertificate::Kind;
constexpr std::uint64_t room = 1 << 30;

CheckedCertificate check(const Presentation &presentation, const std::string &text)
{
    return checkCertificate(presentation, text, room);
}

Count indexOf(const Presentation &presentation)
{
    return finished(presentation, paperOptions(Strategy::Felsch)).counters().active;
}

/// Any strategy, with or without abbreviations, and often in a table so tight that rows are reused.
Recipe randomRecipe(TestRandom &random)
{
    for (;;) {
        Recipe recipe{randomPresentationWithRepeats(random), randomOptions(random), {}, random.oneIn(2)};
        const Presentation form =
            recipe.isAbbreviated ? abbreviate(recipe.presentation).presentation : recipe.presentation;
        recipe.options.maxCosets = 20'000;
        if (random.oneIn(2))
            recipe.options.maxCosets = finished(form, recipe.options).counters().max;
        if (finished(form, recipe.options).status() == Status::Complete)
            return recipe;
    }
}

std::string mutated(const std::string &text, TestRandom &random)
{
    QStringList lines = QString::fromStdString(text).split('\n', Qt::SkipEmptyParts);
    lines.removeIf([](const QString &line) { return line.startsWith('#'); });
    for (std::size_t changes = 1 + random.below(2); changes > 0 && lines.size() > 1; --changes) {
        const auto anyLine = [&] { return 1 + static_cast<qsizetype>(random.below(lines.size() - 1)); };
        const qsizetype place = anyLine();
        QStringList fields = lines[place].split(' ');
        QString &field = fields[1 + static_cast<qsizetype>(random.below(fields.size() - 1))];
        switch (random.below(5)) {
        case 0: lines.removeAt(place); continue;
        case 1: lines.swapItemsAt(place, anyLine()); continue;
        case 2: field = QString::number(-field.toInt()); break;
        case 3: field = QString::number(random.below(4)); break;
        default: field = QString::number(field.toInt() + (random.oneIn(2) ? 1 : -1)); break;
        }
        lines[place] = fields.join(' ');
    }
    return lines.join('\n').toStdString();
}

/// The steps of a certificate, and then the claim that there is one coset, whose row passes every check.
std::string claimingOneCoset(const std::string &text, const Presentation &presentation)
{
    std::string forged = text.substr(0, text.find("\nrow ")) + "\nrow 1";
    for (std::size_t generator = 0; generator < presentation.generators.size(); ++generator)
        forged += " 1";
    return forged + "\nindex 1\n";
}

} // namespace

class CertificatesTest : public QObject {
    Q_OBJECT

private slots:
    void everyRunIsCertified()
    {
        TestRandom random(1701);
        std::map<std::string, int> uses;
        for (int round = 0; round < 400; ++round) {
            const Recipe recipe = randomRecipe(random);
            const std::string text = certificateOfIndex(recipe, room).value();
            const CheckedCertificate checked = check(recipe.presentation, text);
            VERIFY_FOR(checked.kind == Kind::Finite && checked.index == indexOf(recipe.presentation),
                       recipe.presentation);
            for (const char *keyword : {"\nname ", "\ncarry ", "\nsubgroup ", "\nrow 2"})
                uses[keyword] += text.find(keyword) != std::string::npos ? 1 : 0;
        }
        for (const auto &[keyword, count] : uses)
            QVERIFY2(count >= 10, keyword.c_str());
    }

    void aRunByHandIsCertified()
    {
        const Presentation &presentation = example("t04-psl2-11").presentation;
        const Enumerator run = finished(presentation, {});
        const Sequence sequence = sequenceOf(run.sharedScheme(), {}, {}, run.step()).value();
        const Recipe recipe{presentation, {}, branchOf(sequence, run.sharedScheme(), {}, {}).moves};
        QCOMPARE(check(presentation, certificateOfIndex(recipe, room).value()).index, 660);
    }

    void onlyTheStepsThatAreNeededAreKept()
    {
        const Recipe recipe{example("t03-g3717").presentation, paperOptions(Strategy::Hlt)};
        const QString text = QString::fromStdString(certificateOfIndex(recipe, room).value());
        QCOMPARE_LT(static_cast<Count>(text.count("\ndefine ")),
                    finished(recipe.presentation, recipe.options).counters().total * 3 / 4);
        QVERIFY_THROWS_EXCEPTION(CertificateTooLarge, certificateOfIndex(recipe, 10'000));
    }

    void noChangedCertificatePassesWithAFalseIndex()
    {
        TestRandom random(1702);
        int refused = 0;
        for (int round = 0; round < 150; ++round) {
            const Recipe recipe = randomRecipe(random);
            const Presentation &presentation = recipe.presentation;
            const Count index = indexOf(presentation);
            const std::string text = certificateOfIndex(recipe, room).value();
            for (int attempt = 0; attempt < 20; ++attempt) {
                // A changed step is most likely to merge too much, which only a smaller table would go along
                // with.
                const std::string changed =
                    mutated(attempt % 2 == 0 ? text : claimingOneCoset(text, presentation), random);
                const CheckedCertificate checked = check(presentation, changed);
                VERIFY_FOR(!checked.isProof() || checked.index == index, presentation);
                refused += checked.kind == Kind::Wrong ? 1 : 0;
            }
        }
        QCOMPARE_GT(refused, 1500);
    }

    void noChangedCertificatePassesWithAFalseOrder()
    {
        TestRandom random(1710);
        int refused = 0;
        int withPowers = 0;
        for (int round = 0; round < 150; ++round) {
            Recipe recipe = randomRecipe(random);
            Presentation &presentation = recipe.presentation;
            presentation.subgroup.clear();
            Options roomy = paperOptions(Strategy::Felsch);
            roomy.maxCosets = 5'000;
            const Enumerator whole = finished(presentation, roomy);
            if (whole.status() != Status::Complete)
                continue;
            presentation.subgroup = {
                {{letterOf(0), letterOf(random.below(presentation.generators.size()))}, {}}};
            recipe.options.maxCosets.reset();
            recipe.options.translates = false;
            const GroupOrder order{std::to_string(whole.counters().active)};
            const std::string text = certificateOfOrder(recipe, order, {});
            withPowers += indexOf(presentation) < whole.counters().active ? 1 : 0;
            const std::string steps = text.substr(0, text.rfind("order "));
            for (int attempt = 0; attempt < 30; ++attempt) {
                // The claim must be one that the changed steps might bear out: a divisor or a multiple.
                const Count claim = std::max<Count>(
                    whole.counters().active * (1 + random.below(2)) / (1 + random.below(4)), 1);
                const std::string last =
                    random.oneIn(10) ? "order infinite" : "order " + std::to_string(claim);
                const CheckedCertificate checked = check(presentation, mutated(steps + last, random));
                VERIFY_FOR(!checked.isProof() || checked.order == order.digits, presentation);
                refused += checked.kind == Kind::Wrong ? 1 : 0;
            }
        }
        QCOMPARE_GT(withPowers, 30);
        QCOMPARE_GT(refused, 2000);
    }

    void aCertificateOfTheOrderNamesItsOwnSubgroup()
    {
        const Presentation presentation = group("a", "a^6", "a^3");
        const auto checkOf = [&](const std::string &lines) {
            return check(presentation, "cosetscope-certificate 2\n" + lines);
        };
        const std::string steps = "over 1 1\ndefine 2 1 1\nsubgroup 1\nrow 1 2\nrow 2 1\n";
        COMPARE_TEXT(checkOf(steps + "order 6").order, "6");
        COMPARE_TEXT(checkOf(steps + "order 2").cause, "the steps give another order");
        COMPARE_TEXT(checkOf(steps + "order infinite").cause, "the steps give another order");
        COMPARE_TEXT(checkOf(steps + "index 2").cause, "the line begins with no known word");
        QCOMPARE(checkOf(steps.substr(steps.find("define")) + "order 6").line, 2U);
        QCOMPARE(checkOf("over 1\n" + steps + "order 6").line, 3U);
        QVERIFY(!check(presentation, "cosetscope-certificate 1\n" + steps + "order 6").isProof());
        COMPARE_TEXT(check(group("a", ""), "cosetscope-certificate 2\n" + steps + "order infinite").order,
                     "infinite");
    }

    void noCertificatePassesForAnotherIndex()
    {
        TestRandom random(1703);
        int refused = 0;
        for (int round = 0; round < 600; ++round) {
            const Recipe recipe = randomRecipe(random);
            Presentation other = recipe.presentation;
            std::vector<SpelledWord> &words =
                random.oneIn(3) || other.relators.empty() ? other.subgroup : other.relators;
            const Letter letter = letterOf(random.below(other.generators.size()), random.oneIn(2));
            if (words.empty() || random.oneIn(3))
                words.push_back({{letter}, {}});
            else if (Word &word = words[random.below(words.size())].letters; random.oneIn(2))
                word.push_back(letter);
            else
                word.clear();
            const CheckedCertificate checked = check(other, certificateOfIndex(recipe, room).value());
            Options options = paperOptions(Strategy::Felsch);
            options.maxCosets = 100'000;
            VERIFY_FOR(!checked.isProof() || finished(other, options).counters().active == checked.index,
                       other);
            refused += checked.isProof() ? 0 : 1;
        }
        QCOMPARE_GT(refused, 200);
    }

    void eachRuleIsEnforced_data()
    {
        QTest::addColumn<QString>("subgroup");
        QTest::addColumn<QString>("lines");
        QTest::addColumn<QString>("verdict");
        const auto row = [](const char *subgroup, const char *lines, const char *verdict) {
            QTest::newRow(verdict) << subgroup << lines << verdict;
        };
        row("a^2", "define 2 1 1;subgroup 1;row 1 2;row 2 1;index 2", "index 2");
        row("", "row 1 1;index 1", "3: the steps do not prove every entry");
        row("", "scan 1 0 1", "2: more than one entry");
        row("", "scan 1 0 2", "2: that coset has not been defined");
        row("", "scan 2 0 1", "2: there is no such relator");
        row("", "define 2 1 0", "2: there is no such generator");
        row("", "define 2 1 1;define 2 2 1", "3: the cosets are not numbered");
        row("", "define 2 1 1 1", "2: the line goes on");
        row("", "define 2 1 a", "2: a number is expected");
        row("", "assume 1 1", "2: the line begins with no known word");
        row("", "relator 2 1 1", "2: written out, this is not the relator");
        row("", "name 2 1 1;relator 2 0 2 1", "3: written out, this is not");
        row("", "define 2 1 1;name 2 1", "3: names and relators must come before");
        row("", "define 2 1 1;carry 1 1 1", "3: the word is not known to close");
        row("a^2", "define 2 1 1;subgroup 1;carry 1 1 1 1", "4: a loop can be carried only");
        row("a", "subgroup 1;row 1 1;row 2 2;index 2", "5: not every row can be reached");
        row("a", "subgroup 1;row 1 2;row 2 1;index 2", "5: the subgroup moves row 1");
        row("a", "subgroup 1;row 1 2;row 2 2;index 2", "5: a generator does not permute");
        row("a", "subgroup 1;row 1 1;index 2", "4: that is not the number of rows");
        row("a", "subgroup 1;row 1 1", "3: it ends without");
        row("a", "subgroup 1;row 1 1;index 1;index 1", "5: a line follows");
        row("a^3", "subgroup 2", "2: there is no such subgroup generator");
        row("", "row 1 2;row 2 3;row 3 1;index 3", "5: a relator does not close");
        row("", "row 1 1 weights 1;index infinite", "3: a relator does not close");
        row("", "row 1 2 weights 1;row 2 1 weights -1;index infinite", "4: no word returns");
        row("", "row 1 1;index infinite", "3: every row must have weights");
    }

    void eachRuleIsEnforced()
    {
        QFETCH(QString, subgroup);
        QFETCH(QString, lines);
        QFETCH(QString, verdict);
        const CheckedCertificate checked =
            check(group("a", "a^4", subgroup.toStdString()),
                  "cosetscope-certificate 1\n" + lines.replace(';', '\n').toStdString());
        VERIFY_CONTAINS(QString::fromStdString(checked.isProof()
                                                   ? fmt::format("index {}", checked.index)
                                                   : fmt::format("{}: {}", checked.line, checked.cause)),
                        verdict);
    }

    void aRelatorLineCancelsAsTheManualSays()
    {
        const Presentation presentation = group("a, b, c", "a^2, b^-2, abcc, c^2aC^2a");
        const auto passes = [&](const std::string &lines) {
            return check(presentation, "cosetscope-certificate 1\n" + lines)
                .cause.starts_with("it ends without");
        };
        QVERIFY(passes("relator 5 3 3 1 2 3"));
        QVERIFY(passes("relator 5 3 -3 1 2 3 3 3"));
        QVERIFY(passes("relator 5 3 -1 -2 3 1 1 3"));
        QVERIFY(passes("relator 5 0 2 1 1 2"));
        QVERIFY(passes("relator 5 1"));
        QVERIFY(!passes("relator 5 3 -3 -3 -2 -1"));
        QVERIFY(!passes("relator 5 3 1 2"));
        QVERIFY(!passes("relator 5 3 1 2 3 3\nrelator 6 5 1 2 3 3"));
    }

    void onlyTheRotationsOfARelatorPass()
    {
        constexpr int length = 6;
        const auto spelled = [](int bits, const char *zero, const char *one) {
            std::string text;
            for (int place = 0; place < length; ++place)
                text += (bits >> place & 1) != 0 ? one : zero;
            return text;
        };
        for (int given = 0; given < 1 << length; ++given) {
            const std::string relator = spelled(given, "a", "b");
            const Presentation presentation = group("a, b", relator);
            for (int claimed = 0; claimed < 1 << length; ++claimed) {
                const std::string text =
                    "cosetscope-certificate 1\nrelator 2 1" + spelled(claimed, " 1", " 2");
                QCOMPARE(check(presentation, text).cause.starts_with("it ends without"),
                         (relator + relator).find(spelled(claimed, "a", "b")) != std::string::npos);
            }
        }
    }

    /// In quadratic time, either of these would take some 10¹² steps.
    void longRelatorsAreCheckedInLinearTime()
    {
        std::string half;
        std::string manyLines = "cosetscope-certificate 1\n";
        for (int count = 0; count < 950'000; ++count) {
            half += " 1";
            manyLines += fmt::format("relator {} 2\n", count + 3);
        }
        COMPARE_TEXT(
            check(group("a, b", "a^1900000b"), "cosetscope-certificate 1\nrelator 2 1" + half + " 2" + half)
                .cause,
            "it ends without stating the index");
        COMPARE_TEXT(check(group("a", "a^2, a^1900000"), manyLines).cause,
                     "it ends without stating the index");
    }

    /// In quadratic time, this would take some 10¹⁰ steps.
    void eachCycleOfAHighPowerIsWalkedOnce()
    {
        const Presentation presentation = group("a, b", "a^2, b^2, (ab)^50000");
        const Recipe recipe{presentation, paperOptions(Strategy::Hlt), {}, false};
        QCOMPARE(check(presentation, certificateOfIndex(recipe, room).value()).index, 100'000U);
    }

    void everyCycleOfAHighPowerIsChecked()
    {
        const auto causeFor = [](const std::string &rows) {
            return check(group("a, b", "a^64"), "cosetscope-certificate 1\n" + rows).cause;
        };
        const char *notClosing = "a relator does not close at every row";
        // a has cycles of lengths 2 and 3, and then a second cycle that climbs.
        COMPARE_TEXT(causeFor("row 1 2 3\nrow 2 1 2\nrow 3 4 1\nrow 4 5 4\nrow 5 3 5\nindex 5"), notClosing);
        COMPARE_TEXT(
            causeFor("row 1 1 2 weights 0 1\nrow 2 3 1 weights 0 0\nrow 3 2 3 weights 1 0\nindex infinite"),
            notClosing);
    }

    void anyLineEndsWillDo()
    {
        for (const char *end : {"\n", "\r\n", "\r"}) {
            const QString text =
                QString("cosetscope-certificate 1;# a = 1;scan 1 0 1;row 1 1;index 2").replace(';', end);
            QCOMPARE(check(group("a", "a"), text.toStdString()).line, 5);
        }
    }

    void otherTextIsUnreadable()
    {
        for (const char *text : {"", "index 1", "cosetscope-certificate 3\nrow 1 1\nindex 1"})
            QCOMPARE(check(group("a", "a"), text).kind, Kind::Unreadable);
        QCOMPARE(checkCertificate(group("a", "a"), "cosetscope-certificate 1\ndefine 2 1 1", 30).kind,
                 Kind::Unreadable);
    }

    void infiniteGroupsAreProvedSo_data()
    {
        QTest::addColumn<QString>("generators");
        QTest::addColumn<QString>("relators");
        QTest::addColumn<QString>("subgroup");
        QTest::newRow("the integers") << "a"
                                      << ""
                                      << "";
        QTest::newRow("infinite dihedral") << "a, b"
                                           << "a^2, b^2"
                                           << "a";
        QTest::newRow("a wallpaper group") << "a, b"
                                           << "a^2, b^4, (ab)^4"
                                           << "";
        QTest::newRow("(2,3,7)") << "a, b"
                                 << "a^2, b^3, (ab)^7"
                                 << "";
        QTest::newRow("(2,3,7) over an element of infinite order") << "a, b"
                                                                   << "a^2, b^3, (ab)^7"
                                                                   << "[a,b]";
        QTest::newRow("a Coxeter group") << "a, b, c"
                                         << "a^2, b^2, c^2, (ab)^2, (bc)^4, (ac)^5"
                                         << "a, b";
    }

    void infiniteGroupsAreProvedSo()
    {
        QFETCH(QString, generators);
        QFETCH(QString, relators);
        QFETCH(QString, subgroup);
        Presentation presentation =
            group(generators.toStdString(), relators.toStdString(), subgroup.toStdString());
        const InfinityProof proof = searchForInfinity(presentation, {}, glanceForInfinity.work).proof.value();
        const std::string text = certificateOfInfinity(presentation, proof);
        QCOMPARE(check(presentation, text).kind, Kind::Infinite);

        // The word that the explanation names must have the total that it states.
        ActionPoint point = 0;
        std::int64_t total = 0;
        for (const Letter letter : proof.witness) {
            const ActionPoint from = std::exchange(point, proof.action.image(point, letter));
            total += (letter.inverted ? -1 : 1) *
                     proof.weight(letter.inverted ? point : from, letter.generatorIndex());
        }
        QVERIFY(point == 0 && total == proof.total && total != 0);
        presentation.subgroup.push_back({proof.witness, {}});
        QCOMPARE(check(presentation, text).kind, Kind::Wrong);
    }

    void noFiniteIndexIsCalledInfinite()
    {
        TestRandom random(1704);
        int infinite = 0;
        int finite = 0;
        for (int round = 0; round < 300; ++round) {
            const Presentation presentation =
                random.oneIn(2) ? randomPresentation(random) : randomFinitePresentation(random);
            Options options;
            options.maxCosets = 3000;
            const bool isFinite = finished(presentation, options).status() == Status::Complete;
            const InfinitySearch search = searchForInfinity(presentation, {}, 300'000);
            VERIFY_FOR(!(isFinite && search.proof), presentation);
            finite += isFinite ? 1 : 0;
            infinite += search.proof ? 1 : 0;
        }
        QVERIFY(finite > 100 && infinite > 10);

        const Presentation endless = group("a, b", "a^2, b^3, (ab)^6");
        const std::string text = certificateOfInfinity(endless, searchForInfinity(endless).proof.value());
        for (int attempt = 0; attempt < 2000; ++attempt)
            QVERIFY(!check(group("a, b", "a^2, b^3, (ab)^6, [a,b]^3"), mutated(text, random)).isProof());
    }

    void withoutAProofItSaysWhatWasTried()
    {
        const Presentation higman = group("a, b, c, d", "Aba = b^2, Bcb = c^2, Cdc = d^2, Dad = a^2");
        const InfinitySearch search = searchForInfinity(higman, {}, glanceForInfinity.work);
        QVERIFY(!search.proof);
        QCOMPARE(search.growth.at(1), 8);
        const std::vector<std::string> sentences = whatWasTried(higman, search);
        VERIFY_CONTAINS(sentences.at(0).c_str(), "not known");
        VERIFY_CONTAINS(sentences.at(0).c_str(), QString("no subgroup of index 2 to %1").arg(search.points));
        VERIFY_CONTAINS(sentences.at(1).c_str(), "reach at most 8, 56");
    }
};

QTEST_GUILESS_MAIN(CertificatesTest)
#include "tst_certificates.moc"
