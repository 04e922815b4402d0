#include "core/words/typography.h"
#include "tests/bench/bench.h"
#include "tests/support/user.h"
#include "ui/views/collapses/remediesview.h"
#include "ui/views/map/mapview.h"
#include "ui/views/table/tableview.h"

#include <fmt/format.h>

#include <QCoreApplication>
#include <QEventLoop>
#include <QScrollBar>
#include <QTimer>

namespace cosetscope::bench {
namespace {

using testing::User;

/// Waits in a real event loop, and notes the longest time for which that loop was kept from turning.
class Stopwatch {
public:
    explicit Stopwatch(User &user) : m_user(user) {}

    double longestStall() const { return m_longestStall.count(); }

    /// The seconds from the action to the first frame that shows it and meets the condition.
    double time(const std::function<void(ui::Run &)> &action,
                const std::function<bool(const ui::Frame &)> &condition)
    {
        const Clock::time_point start = Clock::now();
        Clock::time_point lastTurn = start;
        QEventLoop loop;
        QTimer pulse;
        pulse.setTimerType(Qt::PreciseTimer);
        QObject::connect(&pulse, &QTimer::timeout, [&] {
            m_longestStall =
                std::max<Seconds>(m_longestStall, Clock::now() - std::exchange(lastTurn, Clock::now()));
            if (lastTurn - start > Seconds(200))
                loop.exit(1);
        });
        QObject::connect(&m_user.run(), &ui::Run::frameChanged, &loop, [&] {
            if (m_user.run().isCurrent() && condition(m_user.run().frame()))
                loop.quit();
        });
        pulse.start(2);
        action(m_user.run());
        if (loop.exec() != 0)
            throw std::runtime_error("the window never got there");
        return Seconds(Clock::now() - start).count();
    }

private:
    User &m_user;
    Seconds m_longestStall{};
};

std::function<void(ui::Run &)> sending(void (ui::Runner::*command)())
{
    return [command](ui::Run &run) { run.send(command); };
}

bool isPaused(const ui::Frame &frame)
{
    return frame.activity == ui::Activity::Paused;
}

void prepare(User &user, const char *example, Strategy strategy)
{
    user.window().workspace().arrange(ui::Layout::Watch);
    user.chooseFromMenu(QString("example-") + example);
    Options options = withStrategy(user.controller().options(), strategy);
    options.order = WordOrder::Given;
    user.model().document.setOptions(options);
    user.settle();
}

std::string fullSpeed(const char *example, Strategy strategy)
{
    const QString key = ui::qs(nameOf(strategyNames, strategy).key);
    std::vector<std::pair<double, double>> pairs;
    for (int round = 0; round < 5; ++round) {
        const double commandLine = measureCli(testing::examplePath(example), {"--strategy", key})
                                       .outcome.json()["seconds"]
                                       .toDouble();
        User user;
        prepare(user, example, strategy);
        pairs.emplace_back(
            Stopwatch(user).time(sending(&ui::Runner::runToEnd),
                                 [](const ui::Frame &frame) { return frame.status == Status::Complete; }),
            commandLine);
    }
    const auto [inWindow, commandLine] =
        medianOf(pairs, [](const auto &pair) { return pair.first / pair.second; });
    return fmt::format("| `{}`, {}: window ÷ command line | {:.2f} ({:.2f} s, {:.2f} s) |\n", example,
                       key.toStdString(), inWindow / commandLine, inWindow, commandLine);
}

std::string largeCollapse()
{
    User user;
    prepare(user, "collapse-157464", Strategy::Hlt);
    Stopwatch watch(user);
    double slowestPause = 0;
    int pauses = 0;
    int pausesInCollapse = 0;
    Step insideCollapse = Step::Start;
    for (; user.frame().canAdvance; ++pauses) {
        watch.time(sending(&ui::Runner::runToEnd),
                   [until = user.frame().step + 2'000'000](const ui::Frame &frame) {
                       return frame.step > until || !frame.canAdvance;
                   });
        slowestPause =
            std::max(slowestPause, watch.time(sending(&ui::Runner::pause), [](const ui::Frame &frame) {
                return frame.activity != ui::Activity::Running;
            }));
        if (user.frame().queues.coincidenceCount > 100'000) {
            ++pausesInCollapse;
            insideCollapse = user.frame().step;
        }
    }
    user.settle();
    const Count rows = user.frame().rowCount;
    const double scroll = watch.time(
        [&](ui::Run &) { user.table()->verticalScrollBar()->triggerAction(QScrollBar::SliderToMaximum); },
        [rows](const ui::Frame &frame) { return frame.row(cosetNumber(rows)) != nullptr; });

    const auto stepBack = [](ui::Run &run) { run.send(&ui::Runner::stepBack, ui::Stride::Event); };
    const double firstBack = watch.time(stepBack, isPaused);
    watch.time([](ui::Run &run) { run.send(&ui::Runner::seek, run.frame().peak.step); },
               [](const ui::Frame &frame) { return frame.progress > 0 || isPaused(frame); });
    const double cancel = watch.time(sending(&ui::Runner::pause), isPaused);
    const double seek =
        watch.time([&](ui::Run &run) { run.send(&ui::Runner::seek, insideCollapse); }, isPaused);
    double slowestBack = 0;
    for (int round = 0; round < 100; ++round)
        slowestBack = std::max(slowestBack, watch.time(stepBack, isPaused));

    return fmt::format("| `collapse-157464`, HLT, {} rows: longest stall of the event loop | {:.0f} ms |\n"
                       "| Slowest of {} pauses, {} of them inside the collapse | {:.0f} ms |\n"
                       "| Scrolling to the last row | {:.0f} ms |\n"
                       "| First step back from the end, which is a seek | {:.0f} ms |\n"
                       "| Cancelling a seek that shows progress, until it is back | {:.0f} ms |\n"
                       "| A seek into the collapse | {:.0f} ms |\n"
                       "| Slowest of 100 further steps back from there | {:.0f} ms |\n",
                       grouped(rows), 1000 * watch.longestStall(), pauses, pausesInCollapse,
                       1000 * slowestPause, 1000 * scroll, 1000 * firstBack, 1000 * cancel, 1000 * seek,
                       1000 * slowestBack);
}

/// Counts the pictures of the map that reach the window while the run goes at full speed, and in a replay.
std::string mapInMotion()
{
    User user;
    user.window().resize(1920, 1080);
    prepare(user, "collapse-157464", Strategy::Hlt);
    Stopwatch watch(user);
    double pictures = 0;
    std::size_t mostBytes = 0;
    const QObject listener;
    QObject::connect(user.find<ui::MapView>("map"), &ui::MapView::pictureChanged, &listener, [&] {
        ++pictures;
        mostBytes = std::max(mostBytes, user.run().frame().bytes);
    });
    const double running =
        watch.time(sending(&ui::Runner::runToEnd), [](const ui::Frame &frame) { return !frame.canAdvance; });
    const double liveRate = pictures / running;
    user.settle();
    watch.time([](ui::Run &run) { run.send(&ui::Runner::replaySlowly, run.frame().collapses.at(0)); },
               [](const ui::Frame &frame) { return frame.slowMotion; });
    pictures = 0;
    const double replaying = watch.time([](ui::Run & /*run*/) {}, isPaused);
    return fmt::format("| At 1920×1080: pictures a second at full speed, and in the replay | "
                       "{:.0f}, {:.0f} |\n"
                       "| Longest stall meanwhile | {:.0f} ms |\n"
                       "| Most memory for table, history and map, of the limit | {} of {} |\n",
                       liveRate, pictures / replaying, 1000 * watch.longestStall(), formatBytes(mostBytes),
                       formatBytes(user.frame().options.maxMemory));
}

std::string anatomy()
{
    User user;
    prepare(user, "order-84", Strategy::Default);
    Stopwatch(user).time(sending(&ui::Runner::runToEnd),
                         [](const ui::Frame &frame) { return !frame.canAdvance; });
    const Clock::time_point start = Clock::now();
    user.settle();
    if (user.model().anatomy.state() != ui::Anatomy::State::Done)
        throw std::runtime_error("the anatomy never came");
    return fmt::format("| The whole anatomy of `order-84`, a collapse of {} | {:.2f} s |\n",
                       grouped(user.frame().collapses.at(0).deaths), Seconds(Clock::now() - start).count());
}

/// From the end of the run until "Why so late?" offers a relation that cuts the total tenfold.
std::string whySoLate(const char *name)
{
    User user;
    prepare(user, name, Strategy::Default);
    user.model().anatomy.showPart(ui::Anatomy::Part::Needs);
    Stopwatch(user).time(sending(&ui::Runner::runToEnd),
                         [](const ui::Frame &frame) { return !frame.canAdvance; });
    const Clock::time_point start = Clock::now();
    const std::optional<Remedies> &found = user.find<ui::RemediesView>("remedies")->work().found();
    while (!found || found->relations.empty() || 10 * found->relations.front().total() > found->total) {
        if (Clock::now() - start > Seconds(60))
            throw std::runtime_error("no relation helped tenfold");
        QCoreApplication::processEvents();
    }
    return fmt::format("| Why so late? on `{}`: a relation that takes {} cosets to {} | {:.2f} s |\n", name,
                       grouped(found->total), grouped(found->relations.front().total()),
                       Seconds(Clock::now() - start).count());
}

/// The limit has room for the table and two copies of it, and no more.
std::string hundredMillion()
{
    constexpr Count cosets = 100'000'000;
    User user;
    prepare(user, "triangle-2-3-7", Strategy::Default);
    Options options = user.controller().options();
    options.maxCosets.reset();
    options.maxMemory =
        3 * (cosets + cosets / 50) * CosetTable::bytesPerRow(user.frame().scheme->columnCount());
    user.model().document.setOptions(options);
    Stopwatch watch(user);
    watch.time(sending(&ui::Runner::runToEnd),
               [](const ui::Frame &frame) { return frame.counters.total >= cosets; });
    watch.time(sending(&ui::Runner::pause), isPaused);
    const double first =
        watch.time([](ui::Run &run) { run.send(&ui::Runner::stepBack, ui::Stride::Event); }, isPaused);
    const double further =
        watch.time([](ui::Run &run) { run.send(&ui::Runner::seek, run.frame().step - 100'000); }, isPaused);
    return fmt::format(
        "| Paused at 10⁸ cosets, with room for two checkpoints: the first step back, then 100,000 back | "
        "{:.0f} ms, {:.1f} s |\n",
        1000 * first, further);
}

/// Times the painting of each instant of every step of a run that has deductions and coincidences.
std::string motion()
{
    constexpr int instants = 20;
    User user;
    user.window().resize(1920, 1080);
    user.chooseFromMenu("example-cavicchioli");
    ui::Motion &clock = user.model().motion;
    clock.setReduced(false);
    clock.setTime({});
    std::vector<double> times;
    while (user.frame().canAdvance) {
        user.press("F8");
        for (int instant = 1; instant <= instants; ++instant) {
            const Clock::time_point start = Clock::now();
            clock.setTime(clock.duration() * instant / instants);
            QCoreApplication::processEvents();
            times.push_back(1000 * Seconds(Clock::now() - start).count());
        }
    }
    std::sort(times.begin(), times.end());
    return fmt::format(
        "| A frame of motion in Learn at 1920×1080: median, and 99th percentile of {} | {:.1f} ms, "
        "{:.1f} ms |\n",
        grouped(times.size()), times[times.size() / 2], times[times.size() * 99 / 100]);
}

} // namespace

std::string window()
{
    std::string text = "| In Watch at 1280×720, unless stated | |\n|---|---|\n";
    text += fullSpeed("hn", Strategy::Default);
    text += fullSpeed("hn", Strategy::Hlt);
    return text + largeCollapse() + hundredMillion() + motion();
}

std::string map()
{
    return "| With the map on show | |\n|---|---|\n" + fullSpeed("collapse-157464", Strategy::Hlt) +
           mapInMotion() + anatomy() + whySoLate("t13-mac-3-3") + whySoLate("g3717") + whySoLate("f27") +
           whySoLate("order-84");
}

} // namespace cosetscope::bench
