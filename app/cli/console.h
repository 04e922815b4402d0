#pragma once

#include "app/arguments.h"

namespace cosetscope::cli {

/// Passes at the time limit, if there is one, or on Ctrl-C. A second Ctrl-C ends the program at once.
Deadline deadlineFor(std::optional<Seconds> timeLimit);
/// Makes that deadline pass now. Any thread may call it.
void stopAsInfinite();
bool wasStoppedAsInfinite();
/// Passes on Ctrl-C alone.
Deadline untilInterrupted();
bool wasInterrupted();
/// Whether the deadline last asked for has passed.
bool isOutOfTime();

/// Turns off warnings and progress.
void beQuiet();
/// Prints a line on standard error, unless that has been turned off.
void remark(const std::string &line);
inline void warn(const std::string &line)
{
    remark("warning: " + line);
}

/// One line on standard error that rewrites itself. It shows only on a terminal.
class ProgressLine {
public:
    static constexpr Seconds interval{0.25};

    ProgressLine() = default;
    ProgressLine(const ProgressLine &) = delete;
    ProgressLine &operator=(const ProgressLine &) = delete;
    ~ProgressLine();

    void show(const std::string &text);

private:
    bool m_shown = false;
};

} // namespace cosetscope::cli
