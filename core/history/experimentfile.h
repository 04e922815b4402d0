#pragma once

#include "core/history/experiment.h"

// The saved experiment; docs/experiments.md describes the format.
namespace cosetscope {

/// The newest version that can be read. An experiment is written in the oldest version that can hold it.
constexpr std::uint64_t experimentFormatVersion = 4;

/// Whether the text is meant as an experiment, whole or not: no presentation starts with a brace.
bool looksLikeExperiment(std::string_view text);

/// Throws ExperimentError. The result is not to be trusted until replayAndCheck has passed it.
Experiment readExperiment(std::string_view bytes);
std::string writeExperiment(const Experiment &experiment);

} // namespace cosetscope
