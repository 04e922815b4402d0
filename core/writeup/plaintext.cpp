#include "core/words/detail/articletext.h"
#include "core/writeup/writeup.h"

#include <algorithm>

namespace cosetscope::proofs {
namespace {

using detail::widthOf;

std::string inBraces(const MarkedFormula &word)
{
    return word.before + (word.piece.empty() ? "" : '{' + word.piece + '}') + word.after;
}

std::string padding(std::string_view text, std::size_t width)
{
    std::string spaces(width - std::min(width, widthOf(text)), ' ');
    return spaces;
}

std::string paragraphOf(const std::string &start, Sentence sentence, const char *end = "")
{
    sentence.insert(sentence.begin(), start);
    sentence.emplace_back(end);
    return detail::plainText(Article::Paragraph{std::move(sentence)});
}

/// The words are lined up at their equals signs, and the reasons in a column, unless the words are too wide.
std::string textOfChain(const std::vector<Link> &chain, const std::string &margin)
{
    constexpr std::size_t widestLinedUp = 40;
    const std::string first = inBraces(chain.front().from);
    const bool hasOwnLine = widthOf(first) > widestLinedUp;
    std::size_t width = 0;
    for (const Link &link : chain)
        width = std::min(std::max(width, widthOf(inBraces(link.to))), 2 * widestLinedUp);
    const std::string indent = margin + padding({}, hasOwnLine ? 1 : widthOf(first));
    std::string text = margin + first + (hasOwnLine ? '\n' + indent : "");
    for (const Link &link : chain) {
        const std::string word = inBraces(link.to);
        text.append(&link == &chain.front() ? "" : indent).append(" = ").append(word);
        text.append(padding(word, width)).append("    ").append(detail::plainText(link.reason)) += '\n';
    }
    return text;
}

} // namespace

std::string asText(const WrittenProof &written, const Limits &limits)
{
    WorkMeter meter(limits.deadline);
    std::size_t labelWidth = written.relations.empty() ? 0 : written.relations.back().label.size();
    for (const Lemma &lemma : written.lemmas)
        labelWidth = std::max(labelWidth, lemma.result.label.size());
    const auto lineOf = [&](const Relation &relation) {
        return relation.label + padding(relation.label, labelWidth + 2) + detail::plainText(relation.text) +
               '\n';
    };

    std::string text;
    if (!written.title.empty())
        text = detail::plainText(Article::Heading{written.title}) + '\n';
    text += paragraphOf(std::string(WrittenProof::statementHeading) + ' ', written.statement) + '\n';
    text += paragraphOf(std::string(WrittenProof::proofHeading) + ' ', written.opening) + '\n';
    for (const Relation &relation : written.relations)
        text += lineOf(relation);
    if (!written.relations.empty())
        text += '\n';
    if (!written.howToRead.empty())
        text += paragraphOf({}, written.howToRead) + '\n';
    for (const Lemma &lemma : written.lemmas) {
        const std::string lines =
            textOfChain(lemma.chain, padding({}, labelWidth + 6)) + lineOf(lemma.result);
        meter.add(lines.size());
        text.append(lines) += '\n';
        limits.requireMemory(text.capacity(), "writing the proof");
    }
    return text + paragraphOf({}, written.closing, " ∎");
}

std::string asFileNamed(std::string_view name, const WrittenProof &written, const Limits &limits)
{
    return name.ends_with(".tex") ? asLatex(written, limits) : asText(written, limits);
}

} // namespace cosetscope::proofs
