#pragma once

#include "tests/support/programs.h"

#include <string>

// Each part of the benchmark returns a Markdown table.
namespace cosetscope::bench {

std::string againstAce(const QString &ace);
std::string waves(const QString &ace);
std::string fastest(const QString &ace);
std::string powers();
std::string insideGap();
std::string orders();
std::string shortProofs();
std::string certificates();
std::string limitsHeld();
std::string scaling();
std::string window();
std::string map();
std::string classes();
std::string analysis();

/// A whole process, as the operating system accounts for it.
struct Measure {
    testing::Outcome outcome;
    double seconds = 0;
    double peakMegabytes = 0;
    qint64 pageFaults = 0;
};

Measure measure(const QString &program, const QStringList &arguments, const QByteArray &input = {});
/// cosetscope-cli run --json with room to spare, and --order given unless the arguments name an order.
Measure measureCli(const QString &file, const QStringList &arguments, const QByteArray &input = {});

template <class Value, class Key>
Value medianOf(std::vector<Value> values, Key key)
{
    std::sort(values.begin(), values.end(), [&](const Value &a, const Value &b) { return key(a) < key(b); });
    return values[values.size() / 2];
}

} // namespace cosetscope::bench
