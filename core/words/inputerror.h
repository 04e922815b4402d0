#pragma once

#include <stdexcept>
#include <string>

namespace cosetscope {

/// A stretch of one line of text. Lines and columns count characters from 1.
struct TextPlace {
    std::size_t line = 1;
    std::size_t column = 1;
    std::size_t length = 1;
};

/// Text that cannot be read. what() gives "line 2, column 7: " and the cause.
class InputError : public std::runtime_error {
public:
    InputError(TextPlace place, const std::string &cause)
        : std::runtime_error("line " + std::to_string(place.line) + ", column " +
                             std::to_string(place.column) + ": " + cause),
          m_place(place)
    {
    }

    TextPlace place() const { return m_place; }

private:
    TextPlace m_place;
};

} // namespace cosetscope
