#include "core/words/alphabet.h"

#include "core/words/inputlimits.h"
#include "core/words/typography.h"

#include <fmt/format.h>

#include <algorithm>

namespace cosetscope {

Alphabet::Alphabet(const std::vector<std::string> &names)
{
    for (const std::string &name : names) {
        const SourceText source(name);
        declare(source, {0, source.size()});
    }
}

void Alphabet::declare(const SourceText &source, Span span)
{
    const std::u32string_view name = source.view(span);
    if (name.size() > limits::nameLength)
        source.fail(span, fmt::format("a generator's name has at most {} characters", limits::nameLength));
    if (name.empty() || !isLetter(name.front()) || !std::all_of(name.begin(), name.end(), isNameCharacter))
        source.fail(span, fmt::format("“{}” cannot name a generator: start with a letter, then use letters, "
                                      "digits or _",
                                      source.text(span)));
    if (m_names.size() == limits::generators)
        source.fail(span, fmt::format("there can be at most {} generators", grouped(limits::generators)));
    if (!m_generators.emplace(name, static_cast<Generator>(m_names.size())).second)
        source.fail(span, fmt::format("the generator “{}” is declared twice", source.text(span)));
    m_names.push_back(source.text(span));
    m_lengths.insert(name.size());
}

std::optional<Letter> Alphabet::lookUp(std::u32string_view name) const
{
    if (const auto found = m_generators.find(name); found != m_generators.end())
        return Letter{found->second, false};
    if (name.size() == 1 && name.front() >= U'A' && name.front() <= U'Z') {
        const auto lower = m_generators.find(std::u32string(1, name.front() - U'A' + U'a'));
        if (lower != m_generators.end())
            return Letter{lower->second, true};
    }
    return std::nullopt;
}

std::vector<Alphabet::Piece> Alphabet::split(const SourceText &source, Span run) const
{
    if (const std::optional<Letter> whole = lookUp(source.view(run)))
        return {{*whole, run}};

    struct Prefix {
        std::uint8_t readings = 0; // 2 stands for "several"
        std::uint8_t lastLength = 0;
    };
    std::vector<Prefix> prefixes(run.size() + 1);
    prefixes[0].readings = 1;
    std::size_t furthest = 0;
    for (std::size_t at = 0; at < run.size(); ++at) {
        if (prefixes[at].readings == 0)
            continue;
        furthest = at;
        for (const std::size_t length : m_lengths) {
            if (at + length > run.size() || !lookUp(source.view({run.begin + at, run.begin + at + length})))
                continue;
            Prefix &longer = prefixes[at + length];
            longer.readings = longer.readings > 0 ? 2 : prefixes[at].readings;
            longer.lastLength = static_cast<std::uint8_t>(length);
        }
    }
    if (prefixes.back().readings == 0)
        failUnknown(source, {run.begin + furthest, run.end});
    if (prefixes.back().readings > 1)
        source.fail(run, fmt::format("“{}” splits into generators in more than one way; put * between them",
                                     shortened(source.text(run))));

    std::vector<Piece> pieces;
    for (std::size_t end = run.size(); end > 0; end -= prefixes[end].lastLength) {
        const Span span{run.begin + end - prefixes[end].lastLength, run.begin + end};
        pieces.push_back({*lookUp(source.view(span)), span});
    }
    std::reverse(pieces.begin(), pieces.end());
    return pieces;
}

void Alphabet::failUnknown(const SourceText &source, Span rest) const
{
    if (isDigit(source[rest.begin]))
        source.fail(rest, "a number here needs ^ before it to be an exponent");
    const bool singleLetters = m_lengths.empty() || *m_lengths.rbegin() == 1;
    const Span unknown = singleLetters ? Span{rest.begin, rest.begin + 1} : rest;
    const std::string declared =
        m_names.empty() ? "none is declared"
                        : "the generators are " + shortened(fmt::format("{}", fmt::join(m_names, ", ")));
    source.fail(unknown,
                fmt::format("“{}” is not a generator; {}", shortened(source.text(unknown)), declared));
}

} // namespace cosetscope
