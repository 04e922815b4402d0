#pragma once

#include "core/words/article.h"

#include <string>

/// The parts of an article in LaTeX, for documents that set them among parts of their own.
namespace cosetscope::detail {

std::string latex(const Sentence &sentence);
std::string latex(const Article::Heading &heading);
std::string latex(const Article::Paragraph &paragraph);

} // namespace cosetscope::detail
