#pragma once

#include <string>
#include <string_view>

namespace cosetscope::detail {

/// Text as one field of a CSV file, in quotes if it needs them. It may hold users' names, so it never starts
/// with a sign that a spreadsheet would take for a formula.
inline std::string csvField(std::string_view text)
{
    std::string field = text.find_first_of("=+-@\t\r") == 0 ? "'" : "";
    for (const char byte : text)
        field.append(byte == '"' ? 2 : 1, byte);
    return text.find_first_of(",;\"\t\r\n") == std::string_view::npos ? field : '"' + field + '"';
}

} // namespace cosetscope::detail
