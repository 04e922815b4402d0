#include "tests/bench/bench.h"
#include "tests/support/user.h"
#include "ui/views/table/tableview.h"

#include <fmt/format.h>

#include <QEventLoop>
#include <QTimer>

namespace cosetscope::bench {
namespace {

/// The milliseconds from the start until the condition holds and the table has been painted.
double millisecondsUntil(testing::User &user, Clock::time_point start, const std::function<bool()> &condition)
{
    QEventLoop loop;
    QTimer pulse;
    QObject::connect(&pulse, &QTimer::timeout, [&] {
        if (condition() || Clock::now() - start > Seconds(100))
            loop.quit();
    });
    pulse.start(1);
    loop.exec();
    user.table()->viewport()->repaint();
    return 1000 * Seconds(Clock::now() - start).count();
}

std::string benchRow(const char *example)
{
    constexpr int moves = 10;
    testing::User user;
    user.window().resize(1920, 1080);
    user.chooseFromMenu(QString("example-challenge-") + example);
    user.run().send(&ui::Runner::setGapRule, GapStrategy::FirstEmptyCell);
    user.run().send(&ui::Runner::followGapRule, 99);
    user.settle();
    ui::Bench &bench = user.model().bench;
    const auto hasPlan = [&] { return !bench.findings().ways.empty(); };
    Clock::time_point start = Clock::now();
    bench.setAnalysing(true);
    const double first = millisecondsUntil(user, start, hasPlan);

    std::array<double, 3> slowest{};
    for (int move = 0; move < moves; ++move) {
        const Count total = user.run().frame().counters.total;
        start = Clock::now();
        user.run().send(&ui::Runner::followGapRule, 1);
        const std::array times{millisecondsUntil(user, start,
                                                 [&] {
                                                     return user.run().isIdle() &&
                                                            user.run().frame().counters.total > total;
                                                 }),
                               millisecondsUntil(user, start, [&] { return user.model().isIdle(); }),
                               millisecondsUntil(user, start, hasPlan)};
        std::ranges::transform(slowest, times, slowest.begin(), std::ranges::max);
    }
    return fmt::format("| `{}` | {:.0f} | {:.0f} | {:.0f} | {:.0f} |\n", example, first, slowest[0],
                       slowest[1], slowest[2]);
}

} // namespace

std::string analysis()
{
    return "| Group | First plan, ms | Move | Shading | Plan after a move |\n|---|---|---|---|---|\n" +
           benchRow("f27-cyclic") + benchRow("t01-e1");
}

} // namespace cosetscope::bench
