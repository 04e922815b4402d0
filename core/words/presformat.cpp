#include "core/words/presformat.h"

#include "core/words/inputlimits.h"
#include "core/words/typography.h"
#include "core/words/wordparser.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace cosetscope {
namespace {

constexpr std::array<std::string_view, 4> keywords{"title", "generators", "relators", "subgroup"};
using Sections = std::map<std::string, Span, std::less<>>;

std::string keywordAt(const SourceText &source, Span span)
{
    std::string keyword = source.text(span);
    for (char &letter : keyword) {
        if (letter >= 'A' && letter <= 'Z')
            letter = static_cast<char>(letter - 'A' + 'a');
    }
    if (std::find(keywords.begin(), keywords.end(), keyword) == keywords.end())
        source.fail(span, fmt::format("“{}” is not a heading; use title, generators, relators or subgroup",
                                      shortened(source.text(span))));
    return keyword;
}

/// Blanks the comments, and finds the text under each heading. A title is one line; the rest run on.
Sections findSections(SourceText &source)
{
    Sections sections;
    Span *open = nullptr;
    for (const Span line : source.lines()) {
        source.blank({source.find(U'#', line), line.end});
        const std::size_t colon = source.find(U':', line);
        if (colon < line.end) {
            const Span heading = source.trimmed({line.begin, colon});
            const auto [section, isNew] =
                sections.emplace(keywordAt(source, heading), Span{colon + 1, line.end});
            if (!isNew)
                source.fail(heading, fmt::format("there is a “{}:” line already", section->first));
            open = section->first == "title" ? nullptr : &section->second;
        } else if (open != nullptr) {
            open->end = line.end;
        } else if (!source.trimmed(line).empty()) {
            source.fail(source.trimmed(line),
                        "expected a heading, as in “generators: a, b” or “relators: a^2”");
        }
    }
    return sections;
}

Alphabet readGenerators(const SourceText &source, Span span)
{
    const auto separates = [&](std::size_t at) { return source[at] == U',' || isSpace(source[at]); };
    Alphabet alphabet;
    for (std::size_t at = span.begin; at < span.end; ++at) {
        const std::size_t begin = at;
        while (at < span.end && !separates(at))
            ++at;
        if (at > begin)
            alphabet.declare(source, {begin, at});
    }
    return alphabet;
}

std::string writeWords(const std::vector<SpelledWord> &words, const std::vector<std::string> &generators)
{
    constexpr std::size_t lineWidth = 80;
    std::string text;
    std::size_t lineStart = 0;
    for (const SpelledWord &word : words) {
        if (!text.empty())
            text += ',';
        if (text.size() - lineStart > lineWidth) {
            text += "\n ";
            lineStart = text.size();
        }
        text += ' ' + formatWord(word.letters, generators, WordStyle::Ascii);
    }
    return text;
}

} // namespace

Presentation readPres(std::string_view text)
{
    if (text.size() > limits::fileBytes)
        throw InputError({}, "the text is longer than the limit of " + formatBytes(limits::fileBytes));
    SourceText source(text);
    Sections sections = findSections(source);
    if (!sections.contains("generators"))
        source.fail({}, "a line such as “generators: a, b” is missing");

    const Alphabet alphabet = readGenerators(source, sections["generators"]);
    WordParser parser(source, alphabet);
    return {.title = source.text(source.trimmed(sections["title"])),
            .generators = alphabet.names(),
            .relators = parser.relators(sections["relators"]),
            .subgroup = parser.words(sections["subgroup"])};
}

std::string writePres(const Presentation &presentation)
{
    std::string text;
    if (!presentation.title.empty())
        text += "title: " + presentation.title + '\n';
    text += fmt::format("generators: {}\n", fmt::join(presentation.generators, ", "));
    text += "relators:" + writeWords(presentation.relators, presentation.generators) + '\n';
    if (!presentation.subgroup.empty())
        text += "subgroup:" + writeWords(presentation.subgroup, presentation.generators) + '\n';
    return text;
}

} // namespace cosetscope
