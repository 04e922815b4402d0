#pragma once

#include "core/engine/scheme.h"
#include "core/teaching/lesson.h"

#include <nlohmann/json_fwd.hpp>

// Web pages that are one file each, and use no network. Their parts are in resources/web.
namespace cosetscope::detail {

/// Puts NAME.html, NAME.js and the data together. The script finds the data in the element called "data".
std::string webPage(std::string_view name, const std::string &title, const nlohmann::ordered_json &data);
/// Escapes the text for HTML or SVG.
std::string asMarkup(std::string_view text);
/// "G = ⟨a | a³⟩, H = 1"
std::string questionText(const Presentation &presentation);

/// Blank tables for the exercises, which must fit on a sheet. It holds nothing of their answers.
std::string webWorksheet(const std::string &title, const std::vector<Page> &exercises);

} // namespace cosetscope::detail
