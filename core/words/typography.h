#pragma once

#include "core/words/presentation.h"

#include <string_view>

// Words and numbers as people read them.
namespace cosetscope {

enum class WordStyle {
    Display, ///< (ab⁻¹)³
    Ascii,   ///< (a*b^-1)^3
};

/// 1,140,000
std::string grouped(std::uint64_t number);
/// "1 row", "2,500 rows". The plural is the singular and an s, unless given.
std::string counted(std::uint64_t number, std::string_view singular, std::string_view plural = {});
/// "512 MiB"
std::string formatBytes(std::uint64_t bytes);
std::string superscript(std::int64_t number);
/// At most this many characters, the last being an ellipsis if any were cut.
std::string shortened(std::string_view text, std::size_t characters = 48);

/// Gathers runs of a letter, and a whole word that is a power, into exponents. The empty word is "1".
std::string formatWord(const Word &word, const std::vector<std::string> &generators,
                       WordStyle style = WordStyle::Display);
std::string formatWord(const SpelledWord &word, const std::vector<std::string> &generators);
/// ⟨a, b | a³, b³, (ab)²⟩
std::string formatGroup(const Presentation &presentation);
/// ⟨a⟩, or 1 for a subgroup without generators.
std::string formatSubgroup(const Presentation &presentation);

} // namespace cosetscope
