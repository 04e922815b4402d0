#pragma once

#include "ui/features/figures/film.h"
#include "ui/model/task.h"

#include <filesystem>

// Both throw std::runtime_error with the cause, or Stopped, and then leave any old file as it was.
namespace cosetscope::ui {

void writeGif(Film &film, const std::filesystem::path &file, const Task::Context &task);
/// It needs the program ffmpeg on the PATH.
void writeMp4(Film &film, const std::filesystem::path &file, const Task::Context &task);

} // namespace cosetscope::ui
