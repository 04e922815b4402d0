#pragma once

#include <string>

// Each computes one Markdown table of the manual.
namespace cosetscope::figures {

std::string tableOne();
std::string paperText();
std::string haradaNorton();
std::string automatic();
std::string forms();
std::string gapRules();
std::string records();

} // namespace cosetscope::figures
