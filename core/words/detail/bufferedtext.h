#pragma once

#include <fmt/format.h>

#include <concepts>
#include <ostream>
#include <string_view>

namespace cosetscope::detail {

/// Gathers text and hands it to a stream in large pieces. A stream takes far longer over a number than the
/// disk does. What is left must be flushed.
class BufferedText {
public:
    explicit BufferedText(std::ostream &out) : m_out(out) {}

    BufferedText &operator<<(std::string_view text)
    {
        constexpr std::size_t piece = 1 << 14;
        m_text.append(text);
        if (m_text.size() >= piece)
            flush();
        return *this;
    }

    BufferedText &operator<<(char letter)
    {
        m_text.push_back(letter);
        return *this;
    }

    template <std::unsigned_integral Number>
    BufferedText &operator<<(Number value)
    {
        const fmt::format_int digits(value);
        return *this << std::string_view(digits.data(), digits.size());
    }

    /// False once the stream has failed.
    explicit operator bool() const { return !m_out.fail(); }

    void flush()
    {
        m_out.write(m_text.data(), static_cast<std::streamsize>(m_text.size()));
        m_text.clear();
    }

private:
    std::ostream &m_out;
    fmt::memory_buffer m_text;
};

} // namespace cosetscope::detail
