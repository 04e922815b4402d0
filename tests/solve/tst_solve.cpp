#include "core/cosetscope.h"
#include "core/examples/examples.h"
#include "core/solve/detail/family.h"
#include "tests/support/checks.h"

#include <map>
#include <mutex>
#include <set>
#include <sstream>

using namespace cosetscope;
using namespace cosetscope::testing;

namespace {

using Kind = StopReason::Kind;

Problem problemOf(const char *text, Approach approach = Approach::Single, Asked asked = Asked::Index)
{
    Problem problem;
    problem.presentation = readPresentation(text).presentation;
    problem.approach = approach;
    problem.asked = asked;
    return problem;
}

constexpr const char *triangle = "<a, b | a^2, b^3, (ab)^7>";
constexpr const char *fano = "G = <a, b | a^2, b^3, (ab)^7, [a,b]^4>, H = <b>";

struct CancelledSolve {
    Answer answer;
    /// How often the deadline was checked in each stage before it passed.
    std::map<SolveStage, Count> checks;
    bool wasCancelled = false;
};

/// The deadline passes once the stage has checked it so many times.
CancelledSolve solveUntil(const Problem &problem, SolveStage lastStage, Count checks)
{
    CancelledSolve result;
    std::mutex mutex;
    std::optional<SolveStage> stage;
    const Deadline deadline = Deadline().orWhen([&] {
        const std::scoped_lock lock(mutex);
        if (stage && !result.wasCancelled)
            result.wasCancelled = result.checks[*stage]++ == checks && stage == lastStage;
        return result.wasCancelled;
    });
    result.answer = solve(problem, deadline, [&](SolveStage now, const Answer &) {
        const std::scoped_lock lock(mutex);
        stage = now;
    });
    return result;
}

/// What the answer claims without the right to, given the whole answer. It is empty for an honest answer.
std::string falseClaim(const Answer &answer, const Answer &whole, Asked asked)
{
    if (answer.index.has_value() == answer.stop.has_value())
        return "it must have either an index or a reason for having none";
    if (answer.index && (answer.index != whole.index || answer.isNormal != whole.isNormal))
        return "the index or the normality is wrong";
    if (answer.isInfinite() && whole.index)
        return "a finite index is called infinite";
    if (answer.stop && answer.stop->kind != Kind::Cancelled &&
        !(whole.stop && whole.stop->kind == answer.stop->kind))
        return "the reason is wrong: " + answer.stop->clause;
    if (!answer.index && (answer.isProved || answer.permutationOrder || answer.order))
        return "there is evidence for no index";
    if (answer.order && answer.order->digits != whole.order.value().digits)
        return "the order of the group is wrong";
    if (const std::optional<PermutationOrder> &order = answer.permutationOrder) {
        const Count claimed = std::stoull(order->digits);
        const Count actual = std::stoull(whole.permutationOrder.value().digits);
        if (order->isExact ? claimed != actual : claimed > actual)
            return "the order of the permutations is wrong";
    }
    if (answer.certificate) {
        const CheckedCertificate checked =
            checkCertificate(whole.presentation(), *answer.certificate, Limits());
        const bool isOfOrder = checked.kind == CheckedCertificate::Kind::Order;
        if (!checked.isProof() || (isOfOrder ? checked.order != whole.order.value().digits
                                             : whole.index && checked.index != whole.index))
            return "the certificate does not prove the index";
    } else if (asked == Asked::Certificate && (answer.index || answer.isInfinite())) {
        if (answer.isProved || !answer.certificateStop || answer.certificateStop->kind != Kind::Cancelled)
            return "the missing certificate is not accounted for";
    }
    return {};
}

std::vector<Problem> problemsOfEveryKind()
{
    std::vector<Problem> problems;
    for (const Asked asked : {Asked::Index, Asked::Certificate}) {
        for (const Approach approach : {Approach::Single, Approach::Auto, Approach::Fastest})
            problems.push_back(problemOf(fano, approach, asked));
        problems.push_back(
            problemOf("<x, y, z | x^y = x^3, y^z = y^2, z^x = z^3, x^32>", Approach::Subgroups, asked));
        Problem &abbreviated = problems.emplace_back(
            problemOf("<a, b | a^2, b^3, (abab^-1ab)^4, (ab)^5>", Approach::Single, asked));
        abbreviated.isAbbreviated = true;
        Problem &defined = problems.emplace_back(problemOf("<a | a^4>", Approach::Definitions, asked));
        defined.definitions = "1 a\n2 a\n3 a\n";
        Problem &replayed = problems.emplace_back(problemOf(fano, Approach::Single, asked));
        replayed.moves = {{Step{20}, move::SetOptions{withStrategy({}, Strategy::Hlt)}}};
    }
    Problem &endless =
        problems.emplace_back(problemOf("<a, b | a^2, b^3, (ab)^6>", Approach::Single, Asked::Certificate));
    endless.limits.rows = 200;
    return problems;
}

} // namespace

class SolveTest : public QObject {
    Q_OBJECT

private slots:
    void noFieldOfAFamilysCsvStartsAFormula()
    {
        const std::vector<detail::FamilyRow> rows{{.value = 2, .cause = "=1,\"2\"", .name = "@G"}};
        std::ostringstream csv;
        detail::writeCsv(csv, {"+n", 2, 2}, "order", rows);
        COMPARE_TEXT(csv.str(), "'+n,status,order,name,max,total,seconds,cause\n"
                                "2,waiting,,'@G,0,0,0.000,\"'=1,\"\"2\"\"\"\n");
    }

    void everyApproachAnswersInTheGeneratorsAsTyped()
    {
        for (const Approach approach : {Approach::Single, Approach::Auto, Approach::Fastest}) {
            Problem problem;
            problem.presentation = example("f27-two-generators").presentation;
            problem.isAbbreviated = true;
            problem.approach = approach;
            problem.asked = Asked::Certificate;
            const Answer answer = solve(problem);
            QCOMPARE(answer.index.value_or(0), 29U);
            QVERIFY(answer.isProved && (answer.abbreviations > 0U || approach == Approach::Fastest));
            QVERIFY(answer.run.value().scheme().presentation() == problem.presentation);
            QCOMPARE(checkCertificate(problem.presentation, answer.certificate.value(), Limits()).index, 29U);
        }
    }

    void cancellingInAnyStageLeavesAnHonestAnswer()
    {
        TestRandom random(1);
        std::set<SolveStage> cancelledStages;
        for (const Problem &problem : problemsOfEveryKind()) {
            const CancelledSolve whole = solveUntil(problem, SolveStage::Preparing, UINT64_MAX);
            VERIFY_FOR(whole.answer.isProved || whole.answer.isInfinite() ||
                           whole.answer.order.value().isProved,
                       problem.presentation);
            for (const auto &[stage, checks] : whole.checks) {
                for (const Count after :
                     {Count{0}, Count{random.below(checks)}, Count{random.below(checks)}, checks - 1}) {
                    const CancelledSolve cut = solveUntil(problem, stage, after);
                    const std::string place = "stage " + std::to_string(static_cast<int>(stage)) +
                                              ", check " + std::to_string(after) + " of " +
                                              writePres(problem.presentation);
                    const std::string fault = falseClaim(cut.answer, whole.answer, problem.asked);
                    QVERIFY2(fault.empty(), (fault + " at " += place).c_str());
                    if (!cut.wasCancelled)
                        continue; // The number of checks can vary a little with the speed of the machine.
                    cancelledStages.insert(stage);
                    if (stage < SolveStage::Verifying || (stage == SolveStage::Verifying && after == 0))
                        QVERIFY2(!cut.answer.index, place.c_str());
                    if (stage == SolveStage::Proving && after == 0)
                        QVERIFY2(cut.answer.index && !cut.answer.isProved, place.c_str());
                }
            }
        }
        QCOMPARE(cancelledStages.size(), 6U);
    }

    void theUsersLimitsWinOverTheFilesAndDefaultsAreNotRecorded()
    {
        QVERIFY(!UserLimits().mergedWith({}).any());
        Options file;
        file.maxCosets = 100;
        file.maxMemory = 5000;
        const UserLimits merged = UserLimits{.rows = 300}.mergedWith(file);
        QVERIFY(merged.rows == 300U && merged.memory == 5000U && !merged.time);
        QVERIFY(UserLimits{.memory = Options::defaultMaxMemory()}.mergedWith({}).any());

        for (const Approach approach : {Approach::Single, Approach::Auto, Approach::Fastest}) {
            Problem problem = problemOf(triangle, approach);
            problem.options.maxCosets = 100;
            COMPARE_TEXT(solve(problem).stop.value().clause, "the table is full at 100 rows");
            problem.limits.rows = 300;
            COMPARE_TEXT(solve(problem).stop.value().clause, "the table is full at 300 rows");
        }
    }

    void refusedMemoryEndsARaceWithAnAnswer()
    {
        Problem problem = problemOf(triangle, Approach::Fastest);
        problem.limits.rows = 1'000'000;
        const Answer answer = solve(problem, {}, [](SolveStage, const Answer &soFar) {
            if (soFar.spent > 0)
                throw std::bad_alloc();
        });
        QCOMPARE(answer.stop.value().kind, Kind::OutOfMemory);
        QCOMPARE_GT(answer.spent, 0U);
    }
};

QTEST_GUILESS_MAIN(SolveTest)
#include "tst_solve.moc"
