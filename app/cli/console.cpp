#include "app/cli/console.h"

#include "core/platform/platform.h"

#include <fmt/format.h>

#include <csignal>

namespace cosetscope::cli {
namespace {

std::atomic<bool> interrupted = false;
std::atomic<bool> stopped = false;
Deadline current;
bool isQuiet = false;
constexpr const char *clearLine = "\r\x1b[K";

void onInterrupt(int signal)
{
    interrupted = true;
    stopped = true;
    std::signal(signal, SIG_DFL);
}

} // namespace

Deadline deadlineFor(std::optional<Seconds> timeLimit)
{
    std::signal(SIGINT, onInterrupt);
    std::signal(SIGTERM, onInterrupt);
    return current = timeLimit ? Deadline(stopped).orIn(*timeLimit) : Deadline(stopped);
}

void stopAsInfinite()
{
    stopped = true;
}

bool wasStoppedAsInfinite()
{
    return stopped && !interrupted;
}

Deadline untilInterrupted()
{
    return Deadline(interrupted);
}

bool wasInterrupted()
{
    return interrupted;
}

bool isOutOfTime()
{
    return current.hasPassed();
}

void beQuiet()
{
    isQuiet = true;
}

void remark(const std::string &line)
{
    if (!isQuiet)
        fmt::print(stderr, "{}\n", line);
}

ProgressLine::~ProgressLine()
{
    if (m_shown)
        std::fputs(clearLine, stderr);
}

void ProgressLine::show(const std::string &text)
{
    m_shown = !isQuiet && platform::isTerminal(stderr);
    if (m_shown)
        fmt::print(stderr, "{}{}", clearLine, text);
}

} // namespace cosetscope::cli
