#pragma once

#include <string>
#include <variant>
#include <vector>

namespace cosetscope {

/// Plain UTF-8, as people read it. Nothing in it is markup.
struct Phrase {
    std::string text;
    bool isFormula = false;

    // NOLINTBEGIN(google-explicit-constructor): most phrases are plain strings
    Phrase(std::string plain) : text(std::move(plain)) {}
    Phrase(const char *plain) : text(plain) {}
    // NOLINTEND(google-explicit-constructor)
};

inline Phrase formula(std::string text)
{
    Phrase phrase(std::move(text));
    phrase.isFormula = true;
    return phrase;
}

using Sentence = std::vector<Phrase>;

/// A short document that can be written in several formats.
struct Article {
    struct Heading {
        std::string text;
    };
    struct Paragraph {
        Sentence text;
    };
    struct Table {
        using Line = std::vector<Sentence>;

        Line header;
        std::vector<Line> lines = {};
        /// Whether the last column holds running text, and takes the rest of the page's width.
        bool endsInText = false;
    };

    std::string title;
    std::vector<std::variant<Heading, Paragraph, Table>> blocks = {};
};

std::string asPlainText(const Article &article);
/// A whole file, for pdfLaTeX or any later engine.
std::string asLatex(const Article &article);
/// LaTeX if the name ends in .tex, or else plain text.
std::string asFileNamed(std::string_view name, const Article &article);

} // namespace cosetscope
