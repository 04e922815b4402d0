#pragma once

#include "app/arguments.h"
#include "core/history/definitions.h"

namespace cosetscope::cli {

/// The FILE argument. A presentation makes an experiment without moves; a saved one is checked by replay.
Experiment readInput(const CliArguments &arguments);

/// Plays a .defs file on a run from startByHand(). Throws FileError, naming the file and the line.
Sequence playDefsFile(const std::string &file, Enumerator &run, const Deadline &deadline);

} // namespace cosetscope::cli
