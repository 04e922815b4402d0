#pragma once

#include "app/arguments.h"
#include "core/history/definitions.h"

#include <nlohmann/json.hpp>

namespace cosetscope::cli {

/// What a command has to say, in both of its forms.
struct Report {
    nlohmann::ordered_json json = nlohmann::ordered_json::object();
    std::vector<std::string> lines;
    ExitStatus status = Success;

    void print(const CliArguments &arguments) const;
};

/// Why a run stopped short: a key for scripts, and a clause for people.
struct StopReason {
    std::string key;
    std::string clause;
};

/// The outcome and the counts. Verifies a complete table, and throws std::logic_error if that fails.
Report reportOn(const Enumerator &enumerator, Seconds time, const StopReason &reason);
nlohmann::ordered_json jsonOf(const Options &options, const Scheme &scheme);
StopReason infiniteIndex();
/// For a run that a limit or a deadline has stopped.
StopReason reasonFor(const Enumerator &enumerator);
/// For a sequence that finishes. Throws FileError.
void saveProof(const std::string &file, const SharedScheme &scheme, const Sequence &sequence);

} // namespace cosetscope::cli
