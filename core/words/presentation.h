#pragma once

#include "core/words/word.h"

#include <string>

namespace cosetscope {

/// A word, expanded letter by letter, with the shape its author gave it.
struct SpelledWord {
    Word letters;
    /// For display, such as "[a,b]²". Empty if the word was built and not typed.
    std::string spelling;

    bool operator==(const SpelledWord &other) const { return letters == other.letters; }
};

/// A finitely presented group and a subgroup of it. All text is UTF-8.
struct Presentation {
    std::string title;
    std::vector<std::string> generators;
    std::vector<SpelledWord> relators;
    std::vector<SpelledWord> subgroup;

    /// True if no subgroup generator has a letter left after free cancellation. The index is then the order.
    bool hasTrivialSubgroup() const
    {
        for (const SpelledWord &word : subgroup) {
            if (!freelyReduced(word.letters).empty())
                return false;
        }
        return true;
    }

    bool operator==(const Presentation &) const = default;
};

} // namespace cosetscope
