#pragma once

#include "ui/controller/runner.h"

#include <condition_variable>
#include <deque>
#include <functional>
#include <mutex>
#include <thread>

namespace cosetscope::ui {

/// The thread that owns the Runner. Commands go in and frames come out; nothing else is shared.
class Worker {
public:
    using Command = std::function<void(Runner &)>;

    /// frameReady is called on the worker's thread, once until takeFrame() has been called.
    explicit Worker(std::function<void()> frameReady);
    ~Worker();

    void post(Command command);
    /// The newest frame; any that the window was too slow to take are gone.
    SharedFrame takeFrame();

private:
    void loop();
    void publish(Frame frame);

    std::function<void()> m_frameReady;
    std::mutex m_mutex;
    std::condition_variable m_wake;
    std::deque<Command> m_commands;
    SharedFrame m_frame;
    bool m_quit = false;
    std::thread m_thread;
};

} // namespace cosetscope::ui
