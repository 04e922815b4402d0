#include "ui/controller/worker.h"

#include <utility>

namespace cosetscope::ui {

Worker::Worker(std::function<void()> frameReady)
    : m_frameReady(std::move(frameReady)), m_thread([this] { loop(); })
{
}

Worker::~Worker()
{
    post([this](Runner & /*runner*/) { m_quit = true; });
    m_thread.join();
}

void Worker::post(Command command)
{
    const std::scoped_lock lock(m_mutex);
    m_commands.push_back(std::move(command));
    m_wake.notify_one();
}

SharedFrame Worker::takeFrame()
{
    const std::scoped_lock lock(m_mutex);
    return std::exchange(m_frame, nullptr);
}

void Worker::loop()
{
    constexpr Seconds frameInterval{0.03};
    Runner runner;
    Count taken = 0;
    Seconds rest{};
    Clock::time_point lastFrame;
    while (!m_quit) {
        std::deque<Command> commands;
        {
            std::unique_lock lock(m_mutex);
            const auto hasCommands = [this] { return !m_commands.empty(); };
            if (runner.isIdle())
                m_wake.wait(lock, hasCommands);
            else if (rest > Seconds(0))
                m_wake.wait_for(lock, rest, hasCommands);
            commands.swap(m_commands);
        }
        for (const Command &command : commands)
            runner.guard([&] { command(runner); });
        taken += commands.size();
        rest = runner.work();
        if (!commands.empty() || runner.isIdle() || Clock::now() - lastFrame >= frameInterval) {
            Frame frame = runner.frame();
            frame.commands = taken;
            publish(std::move(frame));
            lastFrame = Clock::now();
        }
    }
}

void Worker::publish(Frame frame)
{
    SharedFrame shared = std::make_shared<const Frame>(std::move(frame));
    const std::scoped_lock lock(m_mutex);
    m_frame.swap(shared);
    if (shared == nullptr)
        m_frameReady();
}

} // namespace cosetscope::ui
