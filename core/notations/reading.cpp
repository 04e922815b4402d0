#include "core/notations/draft.h"

#include "core/notations/detail/markup.h"
#include "core/words/inputlimits.h"
#include "core/words/lookalikes.h"
#include "core/words/typography.h"

#include <fmt/format.h>

#include <utility>

namespace cosetscope {
namespace {

void checkSize(std::string_view bytes)
{
    if (bytes.size() > limits::fileBytes)
        throw InputError({}, "the text is longer than the limit of " + formatBytes(limits::fileBytes));
}

/// The title, up to a comment. In a title, \# is a # that starts none.
std::string titleIn(const SourceText &source, Span span, bool isInComment)
{
    std::u32string title;
    for (std::size_t at = span.begin; at < span.end && (isInComment || source[at] != U'#'); ++at) {
        at += !isInComment && source[at] == U'\\' && source[at + 1] == U'#' ? 1 : 0;
        title += source[at];
    }
    const SourceText plain(toUtf8(title));
    return plain.text(plain.trimmed(plain.whole()));
}

/// Takes the title, and the true names of generators that a writer had to replace. Both come from the text
/// as it was typed. Other notations have them in comments.
std::vector<std::string> takeLabels(Draft &draft)
{
    SourceText &source = draft.source;
    std::vector<std::string> names;
    bool hasTitle = false;
    for (const Span whole : source.lines()) {
        Span line = source.trimmed(whole);
        if (source.view(line).starts_with(U"```"))
            source.blank(line);
        while (draft.reading.notation != Notation::Pres && !line.empty() &&
               isAmong(source[line.begin], U"#%/"))
            ++line.begin;
        const bool isInComment = line.begin != source.trimmed(whole).begin;
        const std::optional<Heading> heading = headingOf(source, line);
        if (heading && heading->keyword == U"title") {
            if (std::exchange(hasTitle, true) && !isInComment)
                source.fail(heading->name, "there is a “title:” line already");
            draft.presentation().title = titleIn(source, heading->rest, isInComment);
            source.blank(whole);
        } else if (heading && heading->keyword == U"cosetscope names" && isInComment) {
            draft.declareAll(heading->rest);
            names = std::exchange(draft.alphabet, {}).names();
            source.blank(whole);
        }
    }
    return names;
}

Commutator commutatorIn(const SourceText &source, Span span)
{
    std::u32string tight(source.view(span));
    std::erase_if(tight, [](char32_t sign) { return isSpace(sign) || isAmong(sign, U"*()"); });
    if (tight != U"u^-1v^-1uv" && tight != U"uvu^-1v^-1")
        source.fail(source.trimmed(span), "a commutator is either u^-1 v^-1 u v or u v u^-1 v^-1");
    return tight.starts_with(U"uv") ? Commutator::InversesLast : Commutator::InversesFirst;
}

void readRange(Draft &draft, Family family, Span item, Span end)
{
    const SourceText &source = draft.source;
    end.begin += source[end.begin] == U'.' ? 1 : 0; // as in 1...9
    const std::optional<std::int64_t> last = draft.parser().number(end);
    if (!last || *last < family.first)
        source.fail(source.trimmed(item), "a range goes up from one whole number to another, as in n = 1..9");
    if (*last - family.first >= Family::mostMembers)
        source.fail(source.trimmed(item),
                    fmt::format("a range may have at most {} values", grouped(Family::mostMembers)));
    if (draft.reading.family)
        source.fail(source.trimmed(item), "only one name can have a range of values");
    family.last = *last;
    draft.reading.family = std::move(family);
}

void readValue(Draft &draft, Span item)
{
    const SourceText &source = draft.source;
    const char *expected = "expected a name and a whole number, as in n = 5 or n = 1..9";
    const std::size_t sign = source.find(U'=', item);
    const std::size_t dots = item.begin + std::min(source.view(item).find(U".."), item.end - item.begin);
    const Span name = source.trimmed({item.begin, sign});
    if (sign >= dots || name.empty() || source.nameAt(name).end != name.end)
        source.fail(source.trimmed(item), expected);
    const std::optional<std::int64_t> value = draft.parser().number({sign + 1, dots});
    if (!value)
        source.fail(source.trimmed(item), expected);
    draft.context.bindings.numbers[std::u32string(source.view(name))] = *value;
    if (dots < item.end)
        readRange(draft, {source.text(name), *value}, item, {dots + 2, item.end});
    else if (draft.reading.family && draft.reading.family->name == source.text(name))
        source.fail(name, "this name has a range of values already");
}

void readValues(Draft &draft, Span list)
{
    for (Span item{list.begin, list.begin}; item.end < list.end; item.begin = item.end + 1) {
        item.end = draft.source.find(U',', {item.begin, list.end});
        if (!draft.source.trimmed(item).empty())
            readValue(draft, item);
    }
}

void takeSwitches(Draft &draft)
{
    for (const Span whole : draft.source.lines()) {
        const std::optional<Heading> heading =
            headingOf(draft.source, {whole.begin, draft.source.find(U'#', whole)});
        if (heading && heading->keyword == U"commutator") {
            draft.context.dialect.commutator = commutatorIn(draft.source, heading->rest);
            draft.fixesCommutator = true;
        } else if (heading && heading->keyword == U"where") {
            readValues(draft, heading->rest);
        } else {
            continue;
        }
        draft.source.blank(whole);
    }
}

void noteGuesses(Draft &draft)
{
    const auto has = [&](Guess guess) { return draft.context.guesses.contains(guess); };
    Reading &reading = draft.reading;
    const bool isProse = reading.notation == Notation::Plain || reading.notation == Notation::Latex;
    if (has(Guess::Commutator) && (isProse || reading.notation == Notation::Pres))
        reading.commutator = draft.context.dialect.commutator;
    reading.convention = draft.context.dialect.commutator;
    reading.mayLackCommas = has(Guess::SpacedFactors);

    if (draft.source.hasGuessedEncoding())
        draft.note("The file is not Unicode, and was read as Windows-1252.");
    if (has(Guess::FlatExponent) && (isProse || reading.notation == Notation::Pres))
        draft.note("Exponents were guessed from bare numbers, so a2 is a². A conjugate such as aᵇ that was "
                   "flattened to ab cannot be recovered: check against the source.");
    if (isProse && has(Guess::Commutator) && !draft.fixesCommutator)
        draft.note("A commutator [u,v] was read as u⁻¹v⁻¹uv. For uvu⁻¹v⁻¹, add the line “commutator: u v "
                   "u^-1 v^-1”.");
    if (isProse && has(Guess::Conjugate))
        draft.note("A conjugate u^v was read as v⁻¹uv.");
    if (isProse && has(Guess::OtherCase))
        draft.note("A generator in the other case was read as its inverse.");
    if (isProse && has(Guess::NamedIdentity))
        draft.note("A name such as e that is not a generator was read as the identity.");
    if (isProse && has(Guess::OpenChain))
        draft.note("A chain u = v = w was read as it stands, without “= 1” at its end.");
    if (!draft.skippedLines.empty())
        draft.note("Skipped: " + listOfLines(draft.skippedLines) + ".");
    if (!draft.partlySkippedLines.empty())
        draft.note("Skipped, at least in part: " + listOfLines(draft.partlySkippedLines) + ".");
}

void restoreNames(Presentation &presentation, std::vector<std::string> names)
{
    if (names.size() != presentation.generators.size())
        throw InputError({}, fmt::format("the comment on names lists {}, but the group has {}", names.size(),
                                         counted(presentation.generators.size(), "generator")));
    presentation.generators = std::move(names);
    for (std::vector<SpelledWord> *words : {&presentation.relators, &presentation.subgroup}) {
        for (SpelledWord &word : *words)
            word.spelling.clear();
    }
}

Reading readWith(std::string_view bytes, Notation notation, const NamedValues &values)
{
    checkSize(bytes);
    Draft draft{SourceText(bytes), {notation}};
    std::vector<std::string> names = takeLabels(draft);
    draft.source = withPlainSigns(draft.source);
    takeSwitches(draft);
    for (const auto &[name, value] : values) {
        const SourceText text(name);
        draft.context.bindings.numbers[std::u32string(text.view(text.whole()))] = value;
    }
    if (const std::optional<Family> &family = draft.reading.family; family && !values.contains(family->name))
        draft.note(
            fmt::format("This is the first member of a family, with {} = {}.", family->name, family->first));
    switch (notation) {
    case Notation::Pres:
    case Notation::Snappy: readHeadings(draft); break;
    case Notation::Latex:
    case Notation::Plain:
        detail::blankMarkup(draft.source);
        if (notation == Notation::Latex)
            draft.source = withoutLatex(draft.source);
        readBrackets(draft);
        break;
    case Notation::Magma:
        if (readMagmaOutput(draft))
            break;
        [[fallthrough]];
    case Notation::Gap:
    case Notation::Sage:
    case Notation::Oscar:
    case Notation::Sympy: readScript(draft); break;
    case Notation::Kbmag: readKbmag(draft); break;
    case Notation::Ace: readAce(draft); break;
    }
    judgeHeadings(draft, notation == Notation::Pres || notation == Notation::Snappy);
    draft.presentation().generators = draft.alphabet.names();
    if (!names.empty())
        restoreNames(draft.presentation(), std::move(names));
    noteGuesses(draft);
    return std::move(draft.reading);
}

} // namespace

Options Reading::appliedTo(Options options) const
{
    for (const auto &set : settings)
        set(options);
    return options;
}

Reading readPresentation(std::string_view bytes)
{
    checkSize(bytes);
    return readPresentation(bytes, notationOf(bytes));
}

Reading readPresentation(std::string_view bytes, Notation notation)
{
    return readWith(bytes, notation, {});
}

Reading readMember(std::string_view bytes, const NamedValues &values)
{
    checkSize(bytes);
    return readWith(bytes, notationOf(bytes), values);
}

std::optional<Family> familyOf(std::string_view bytes)
{
    checkSize(bytes);
    Draft draft{withPlainSigns(SourceText(bytes)), {}};
    takeSwitches(draft);
    return draft.reading.family;
}

std::string describeClaims(const Reading &reading)
{
    std::string text;
    for (const SpelledWord &claim : reading.claims) {
        text += (text.empty() ? "" : ", ") + formatWord(claim, reading.presentation.generators);
        text += claim.spelling.find('=') == std::string::npos ? " = 1" : "";
    }
    return "To be shown, and not assumed: " + shortened(text, 300);
}

std::string withCommutator(std::string_view bytes, Commutator commutator)
{
    const SourceText source(bytes);
    const std::string line =
        commutator == Commutator::InversesFirst ? "commutator: u^-1 v^-1 u v" : "commutator: u v u^-1 v^-1";
    Span place{source.size(), source.size()};
    for (const Span old : source.lines()) {
        if (const std::optional<Heading> heading = headingOf(source, old);
            heading && heading->keyword == U"commutator")
            place = old;
    }
    const bool needsLine = place.empty() && source[source.size() - 1] != U'\n';
    return withFix(bytes, source.fix({}, place, (needsLine ? "\n" : "") + line));
}

std::string_view expansionOf(Commutator commutator)
{
    return commutator == Commutator::InversesFirst ? "u⁻¹v⁻¹uv" : "uvu⁻¹v⁻¹";
}

} // namespace cosetscope
