// KBMAG's records. They present a monoid, which is a group if every generator has an inverse.

#include "core/notations/scriptvalues.h"
#include "core/words/typography.h"

#include <fmt/format.h>

namespace cosetscope {
namespace {

/// The value of the first field of this name.
std::optional<Span> fieldOf(const SourceText &source, std::u32string_view name)
{
    const std::u32string_view text = source.view(source.whole());
    for (std::size_t at = text.find(name); at != std::u32string_view::npos; at = text.find(name, at + 1)) {
        const Span rest = {source.trimmed({at + name.size(), std::min(text.size(), at + 200)}).begin,
                           text.size()};
        if (isNameCharacter(source[at - 1]) || !source.view(rest).starts_with(U":="))
            continue;
        const Span value = source.trimmed({rest.begin + 2, rest.end});
        if (const std::optional<Span> inside =
                source[value.begin] == U'[' ? code::insideFirstBracket(source, value) : std::nullopt)
            return inside;
        source.fail({at, at + name.size()}, "a list in square brackets must follow this");
    }
    return std::nullopt;
}

/// An item may be empty.
std::vector<Span> itemsOf(const SourceText &source, Span list)
{
    std::vector<Span> items;
    for (Span item{list.begin, list.begin}; item.end < list.end; item.begin = item.end + 1) {
        item.end = source.find(U',', {item.begin, list.end});
        items.push_back(source.trimmed(item));
    }
    return items;
}

/// Of each pair of inverses, the first becomes a generator. One that is its own inverse gets its square.
void declareGenerators(Draft &draft, Span order)
{
    const SourceText &source = draft.source;
    const std::vector<Span> names = code::splitAt(source, order, U",");
    std::vector<Span> inverses = itemsOf(source, fieldOf(source, U"inverses").value_or(Span{}));
    inverses.resize(names.size());
    std::map<std::u32string_view, std::u32string_view> inverseOf;
    for (std::size_t index = 0; index < names.size(); ++index) {
        if (inverses[index].empty())
            source.fail(names[index], fmt::format("“{}” has no inverse, so this is a monoid and not a group",
                                                  shortened(source.text(names[index]))));
        if (!inverseOf.emplace(source.view(names[index]), source.view(inverses[index])).second)
            source.fail(names[index], "this generator is listed twice");
    }

    Bindings::ByName<SpelledWord> &words = draft.context.bindings.words;
    for (std::size_t index = 0; index < names.size(); ++index) {
        const std::u32string name(source.view(names[index]));
        const std::u32string_view inverse = source.view(inverses[index]);
        if (!inverseOf.contains(inverse) || inverseOf[inverse] != name)
            source.fail(inverses[index], "the inverse of an inverse must be the generator itself");
        if (words.contains(name))
            continue;
        const Letter letter = letterOf(draft.alphabet.names().size());
        std::u32string usable = name.substr(std::min(name.find_first_not_of(U'_'), name.size()));
        std::erase(usable, U'.');
        draft.alphabet.declare(usable, source, names[index]);
        words[std::u32string(inverse)] = {{letter.inverse()}, {}};
        words[name] = {{letter}, {}};
        if (inverse == name)
            draft.presentation().relators.push_back({{letter, letter}, {}});
    }
}

} // namespace

void readKbmag(Draft &draft)
{
    code::blankComments(draft.source, false);
    draft.source = code::withLinesJoined(draft.source);
    const SourceText &source = draft.source;
    const std::optional<Span> order = fieldOf(source, U"generatorOrder");
    if (const std::optional<Span> words = order ? std::nullopt : fieldOf(source, U"subGenerators"))
        source.fail(*words, "this is KBMAG's record of a subgroup alone; put the group's record before it");
    if (!order)
        source.fail({}, "the record has no generatorOrder");
    const std::size_t end = order->end;
    if (const std::size_t again = source.view({end, source.size()}).find(U"generatorOrder");
        again != std::u32string_view::npos)
        source.fail({end + again, end + again + 1}, "this is a second group's record; keep one of them");
    declareGenerators(draft, *order);

    draft.context.dialect.isCode = true;
    ScriptValues values(draft);
    const SharedWords equations = values.items(fieldOf(source, U"equations").value_or(Span{}));
    std::vector<SpelledWord> &relators = draft.presentation().relators;
    relators.insert(relators.end(), equations->begin(), equations->end());
    draft.presentation().subgroup = draft.parser().words(fieldOf(source, U"subGenerators").value_or(Span{}));
}

} // namespace cosetscope
