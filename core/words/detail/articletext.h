#pragma once

#include "core/words/article.h"

#include <string_view>

/// The parts of an article as plain text, for documents that set them among parts of their own.
namespace cosetscope::detail {

/// The number of characters in UTF-8.
std::size_t widthOf(std::string_view text);

std::string plainText(const Sentence &sentence);
std::string plainText(const Article::Heading &heading);
/// Broken into lines.
std::string plainText(const Article::Paragraph &paragraph);

} // namespace cosetscope::detail
