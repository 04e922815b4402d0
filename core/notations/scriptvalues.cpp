#include "core/notations/scriptvalues.h"

#include "core/words/typography.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <utility>

namespace cosetscope {
namespace {

SharedWords shared(std::vector<SpelledWord> words = {})
{
    return std::make_shared<std::vector<SpelledWord>>(std::move(words));
}

/// Changes a value for as long as it lives, whatever is thrown.
template <class Value>
class Temporarily {
public:
    Temporarily(Value &place, Value value) : m_place(place), m_old(std::exchange(place, value)) {}
    Temporarily(const Temporarily &) = delete;
    Temporarily &operator=(const Temporarily &) = delete;
    ~Temporarily() { m_place = m_old; }

private:
    Value &m_place;
    Value m_old;
};

} // namespace

std::optional<SharedWords> ScriptValues::list(Span span)
{
    constexpr int deepestList = 8;
    const Temporarily deeper(m_depth, m_depth + 1);
    if (m_depth > deepestList)
        m_source.fail({span.begin, span.begin + 1},
                      fmt::format("lists can be nested {} deep at most", deepestList));
    if (const auto named = m_bindings.lists.find(m_source.view(span)); named != m_bindings.lists.end())
        return named->second;
    for (const std::u32string_view sign : {U"+", U" cat "}) {
        if (const std::vector<Span> parts = code::splitAt(m_source, span, sign); parts.size() > 1) {
            std::vector<SpelledWord> words;
            for (const Span part : parts)
                addAll(words, listOrWord(part), part);
            return shared(std::move(words));
        }
    }
    if (const std::optional<Span> inside = code::inside(m_source, span, U"[{"))
        return items(*inside);
    const bool hasTuples =
        m_draft.reading.notation == Notation::Sage || m_draft.reading.notation == Notation::Sympy;
    if (const std::optional<Span> inside = code::inside(m_source, span, U"(");
        hasTuples && inside &&
        (m_source.trimmed(*inside).empty() || code::findOutside(m_source, *inside, U",") < inside->end))
        return items(*inside);
    const std::optional<code::Call> call = code::callAt(m_source, span);
    return call && call->end == span.end ? called(*call) : std::nullopt;
}

std::optional<SharedWords> ScriptValues::called(const code::Call &call)
{
    const std::vector<Span> arguments = code::splitAt(m_source, call.inside, U",");
    const auto ofGroup = [&]() -> const SharedWords & {
        return group(call.owner.empty() ? m_source.trimmed(call.inside) : call.owner);
    };
    if (call.name == U"RelatorsOfFpGroup" || call.name == U"relations")
        return ofGroup();
    if (call.name == U"GeneratorsOfGroup" || call.name == U"FreeGeneratorsOfFpGroup" ||
        call.name == U"gens" || call.name == U"generators") {
        ofGroup();
        return generators(call.inside);
    }
    if (call.name == U"Concatenation") {
        std::vector<SpelledWord> words;
        for (const Span argument : arguments)
            addAll(words, listOrWord(argument), argument);
        return shared(std::move(words));
    }
    if (call.name != U"ParseRelators" || arguments.size() != 2)
        return std::nullopt;
    const std::optional<Span> text = code::insideQuotes(m_source, arguments[1]);
    if (!text)
        m_source.fail(arguments[1], "the relators must stand here, in quotes");
    const Temporarily prose(m_draft.context.dialect, Dialect{.breaksAreSpace = true});
    return shared(m_draft.parser().relators(*text));
}

SharedWords ScriptValues::listOrWord(Span span)
{
    checkUnspoilt(span);
    const std::optional<SharedWords> found = list(span);
    return found ? *found : shared(m_draft.parser().relators(span));
}

SharedWords ScriptValues::items(Span span)
{
    checkUnspoilt(span);
    if (const std::size_t loop = code::findOutside(m_source, span, U" for "); loop < span.end)
        m_source.fail({loop + 1, loop + 4},
                      "code is read but never run; print the finished list and paste that");
    if (m_draft.reading.notation == Notation::Gap && code::findOutside(m_source, span, U"=") < span.end)
        failEquations(span);
    std::vector<SpelledWord> words;
    for (const Span item : code::splitAt(m_source, span, U","))
        addItem(words, item);
    return shared(std::move(words));
}

void ScriptValues::addItem(std::vector<SpelledWord> &words, Span item)
{
    const std::optional<Span> pair = code::inside(m_source, item, U"[");
    if (m_draft.reading.notation == Notation::Magma || !pair)
        return addAll(words, listOrWord(item), {});
    const std::vector<Span> sides = code::splitAt(m_source, *pair, U",");
    if (sides.size() != 2)
        m_source.fail(item, "an equation has two sides, as in [u, v]");
    SpelledWord left = m_draft.parser().word(sides[0]);
    const SpelledWord right = m_draft.parser().word(sides[1]);
    append(left.letters, inverse(right.letters));
    words.push_back({std::move(left.letters), left.spelling + " = " + right.spelling});
}

void ScriptValues::addAll(std::vector<SpelledWord> &words, const SharedWords &more, Span place)
{
    // Words that were made for this list alone have been counted already.
    for (const SpelledWord &word : *more) {
        if (more.use_count() > 1)
            m_draft.parser().charge(1, std::max(word.letters.size(), word.spelling.size() / 16), place);
        words.push_back(word);
    }
}

SharedWords ScriptValues::joined(const SharedWords &first, const SharedWords &second, Span place)
{
    if (first->empty())
        return second;
    std::vector<SpelledWord> words;
    addAll(words, SharedWords(first), place);
    addAll(words, second, place);
    return shared(std::move(words));
}

SharedWords ScriptValues::generators(Span place)
{
    const std::vector<std::string> &names = m_draft.alphabet.names();
    m_draft.parser().charge(names.size(), 0, place);
    SharedWords words = shared();
    for (std::size_t index = 0; index < names.size(); ++index)
        words->push_back({{letterOf(index)}, names[index]});
    return words;
}

const SharedWords &ScriptValues::group(Span name) const
{
    checkUnspoilt(name);
    const auto found = m_bindings.groups.find(m_source.view(name));
    if (found == m_bindings.groups.end())
        m_source.fail(
            name, fmt::format("“{}” is not a group that this text defines", shortened(m_source.text(name))));
    return found->second;
}

void ScriptValues::forget(Span name)
{
    const std::u32string key(m_source.view(name));
    m_bindings.numbers.erase(key);
    m_bindings.words.erase(key);
    m_bindings.lists.erase(key);
    m_bindings.groups.erase(key);
    m_spoilt.erase(key);
}

void ScriptValues::spoil(Span name, const InputError &error)
{
    forget(name);
    m_spoilt.emplace(m_source.view(name), error);
}

void ScriptValues::checkUnspoilt(Span span) const
{
    for (std::size_t at = span.begin; at < span.end && !m_spoilt.empty(); ++at) {
        const Span name = m_source.nameAt({at, span.end});
        if (const auto found = m_spoilt.find(m_source.view(name));
            found != m_spoilt.end() && m_source[at - 1] != U'.')
            throw InputError(found->second);
        at = name.end;
    }
}

void ScriptValues::failEquations(Span list) const
{
    std::vector<std::string> pairs;
    for (const Span item : code::splitAt(m_source, list, U",")) {
        const std::vector<Span> sides = code::splitAt(m_source, item, U"=");
        for (std::size_t side = 0; side + 1 < sides.size(); ++side)
            pairs.push_back(
                m_source.view(sides[side + 1]) == U"1"
                    ? m_source.typed(sides[side])
                    : fmt::format("[{}, {}]", m_source.typed(sides[side]), m_source.typed(sides[side + 1])));
        if (sides.size() == 1)
            pairs.push_back(m_source.typed(item));
    }
    const std::string meant = fmt::format("{}", fmt::join(pairs, ", "));
    const std::size_t sign = code::findOutside(m_source, list, U"=");
    m_source.fail({sign, sign + 1},
                  "this is not valid GAP, where = gives true or false; to read these as equations, write [" +
                      shortened(meant, 120) + "]",
                  {m_source.fix("Read them as equations", list, meant)});
}

} // namespace cosetscope
