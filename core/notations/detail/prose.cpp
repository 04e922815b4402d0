#include "core/notations/detail/prose.h"

#include "core/notations/detail/tokens.h"
#include "core/words/inputlimits.h"

#include <algorithm>
#include <deque>
#include <utility>

namespace cosetscope::detail {
namespace {

/// No search among the neighbours of a token goes further, so that reading takes time in proportion to size.
constexpr std::size_t farthestNeighbour = 40;

bool isCapital(char32_t letter)
{
    return letter >= U'A' && letter <= U'Z';
}

/// A dot between two factors is a product, and several dots are an ellipsis.
bool isFullStop(const SourceText &source, std::size_t at)
{
    const bool followsFactor = isNameCharacter(source[at - 1]) || source[at - 1] == U')';
    const bool startsWord =
        isCapital(source[at + 1]) && isLetter(source[at + 2]) && !isCapital(source[at + 2]);
    const bool precedesFactor = (isNameCharacter(source[at + 1]) && !startsWord) || source[at + 1] == U'(';
    return source[at + 1] != U'.' && !(followsFactor && precedesFactor);
}

/// Whether a word has as few different letters as a relator such as abAB.
bool hasFewLetters(std::u32string_view word)
{
    constexpr std::size_t mostLetters = 3;
    return std::set<char32_t>(word.begin(), word.end()).size() <= mostLetters;
}

} // namespace

Prose::Prose(const Draft &draft, std::vector<Bracket> brackets)
    : m_draft(draft), m_lowerCase(lowerCase(draft.source.view(draft.source.whole()))),
      m_brackets(std::move(brackets))
{
    addTokens();
    findPairs();
    classify();
}

void Prose::addTokens()
{
    const SourceText &source = m_draft.source;
    std::size_t nextBracket = 0;
    bool followsBreak = true;
    for (std::size_t at = 0; at < source.size();) {
        if (isSpace(source[at])) {
            followsBreak = followsBreak || isAmong(source[at], U"\n\v");
            ++at;
            continue;
        }
        Token token{
            .type = Type::Sign, .followsBreak = std::exchange(followsBreak, false), .span = {at, at + 1}};
        const std::size_t label = endOfLabel(at, token.followsBreak);
        if (nextBracket < m_brackets.size() && m_brackets[nextBracket].outside.begin <= at) {
            token.type = Type::Bracket;
            token.span = m_brackets[nextBracket++].outside;
        } else if (label > at) {
            token.span.end = label;
        } else if (isNameCharacter(source[at])) {
            token.type = Type::Name;
            token.span.end = endOfName({at, source.size()});
        } else if (source[at] == U'?' || (source[at] == U'!' && source[at + 1] != U'=') ||
                   (source[at] == U'.' && isFullStop(source, at))) {
            token.type = Type::Stop;
        }
        while (source[at] == U'.' && source[token.span.end] == U'.')
            ++token.span.end;
        if (token.type != Type::Bracket)
            token.text = label > at ? U"•" : std::u32string_view(m_lowerCase).substr(at, token.span.size());
        token.sense = senseOf(token.text);
        // A heading needs no full stop.
        if (token.followsBreak && isCapital(source[at]) && token.sense != Sense::Unknown &&
            (*this)[size() - 1].type != Type::Stop && !is(size() - 1, U": ,"))
            m_tokens.push_back({.span = {at, at}});
        m_tokens.push_back(token);
        at = std::max(at + 1, token.span.end);
    }
}

/// Without this, formulaAt() would search far ahead from each of a long run of brackets that are left open.
void Prose::findPairs()
{
    // The brackets that are open here, less those that lie too far out to hold a formula.
    std::deque<std::size_t> open;
    for (std::size_t at = 0; at < size(); ++at) {
        if (is(at, U"( [")) {
            open.push_back(at);
            if (std::ssize(open) > limits::nesting)
                open.pop_front();
        } else if (is(at, U") ]") && !open.empty()) {
            m_tokens[open.back()].opensPair = true;
            open.pop_back();
        }
    }
}

/// A bullet, or a label such as (a), (ii), (R1) or 3), only parts the items of a list. It gives `at` if there
/// is none.
std::size_t Prose::endOfLabel(std::size_t at, bool startsLine) const
{
    const SourceText &source = m_draft.source;
    if (isAmong(source[at], U"-*"))
        return startsLine && source[at + 1] == U' ' && source[at - 1] != U'\v' ? at + 1 : at;
    constexpr std::size_t longestLabel = 4;
    const std::size_t first = at + (source[at] == U'(' ? 1 : 0);
    const Span name = source.nameAt({first, std::min(source.size(), first + longestLabel)});
    const std::u32string_view text = source.view(name);
    const std::u32string_view number = text.substr(text.starts_with(U"R_")  ? 2
                                                   : text.starts_with(U'R') ? 1
                                                                            : 0);
    const bool isNumbered = !number.empty() && std::all_of(number.begin(), number.end(), isDigit);
    const std::size_t end = name.end + (source[name.end + 1] == U':' ? 2 : 1);
    const bool standsApart =
        (at == 0 || isSpace(source[at - 1])) && !is(size() - 1, U"= ^ *") &&
        (end >= source.size() || isSpace(source[end]) || (isNumbered && isAmong(source[end], U",.")));
    const bool isLabel = source[name.end] == U')' &&
                         (first > at || (startsLine && (at == 0 || source[at - 1] == U'\n'))) &&
                         (isNumbered || isIn(text, U"a b c d e f i ii iii iv v"));
    const bool isDotted = at == 0 && source[name.end] == U'.' && name.size() == 1;
    return standsApart && (isLabel || isDotted) ? end : at;
}

/// The apostrophe in "isn't" or "G's" belongs to the word, and is no inverse. A web address is one name.
std::size_t Prose::endOfName(Span rest) const
{
    const SourceText &source = m_draft.source;
    Span name = source.nameAt(rest);
    for (const bool isAddress = isIn(source.view(name), U"http https www");
         isAddress && name.end < rest.end && !isSpace(source[name.end]) && source[name.end] != U'<';)
        ++name.end;
    const Span ending = source.nameAt({std::min(name.end + 1, rest.end), rest.end});
    const bool isEnglish = source[name.end] == U'\'' && isIn(source.view(ending), U"s t d m ll re ve") &&
                           (isCapital(source[name.begin]) || name.size() > 1);
    return isEnglish ? ending.end : name.end;
}

void Prose::classify()
{
    for (std::size_t at = 0; at < size(); ++at) {
        if (m_tokens[at].type == Type::Word || m_tokens[at].type == Type::Name)
            m_tokens[at].type = isName(at) ? Type::Name : Type::Word;
    }
    // "a" is an article if a noun follows it, and no formula goes before.
    for (std::size_t at = 0; at < size(); ++at) {
        const Token &next = (*this)[at + 1];
        const bool mayBeArticle = is(at, U"a i") && m_tokens[at].type == Type::Name &&
                                  next.type == Type::Word && !is(at - 1, U"= ^ * / -") &&
                                  ((*this)[at - 1].type != Type::Name || m_tokens[at].followsBreak);
        const bool isNoun =
            !next.text.ends_with(U's') && next.sense != Sense::Attachment &&
            next.sense != Sense::Supposition &&
            !is(at + 1, U"alone along and are be commute generate have in inside mod modulo of "
                        U"only or over satisfy that to within");
        if (mayBeArticle && (isNoun || typed(at) == U"I"))
            m_tokens[at].type = Type::Word;
    }
}

bool Prose::isName(std::size_t at) const
{
    const Token &token = m_tokens[at];
    const bool isInFormula = is(at - 1, U"= ^") || is(at + 1, U"= ^");
    if (token.text.size() == 1 || !std::all_of(token.text.begin(), token.text.end(),
                                               [](char32_t sign) { return isLetter(sign) || sign == U'\''; }))
        return true;
    if (token.sense != Sense::Unknown)
        return isInFormula && (isGeneratorWord(at) || is(at + 1, U"^")) && token.text.size() <= 3;
    const bool standsAlone =
        (token.followsBreak || is(at - 1, U", ; : ( [ • and relators by over")) &&
        ((*this)[at + 1].type == Type::Stop || (*this)[at + 1].followsBreak || is(at + 1, U", ; ) ] and"));
    const bool isRaised = is(at + 1, U")") && is(at + 2, U"^");
    return isInFormula || isRaised || isGeneratorWord(at) || (is(at, U"ord") && is(at + 1, U"(")) ||
           (standsAlone && hasFewLetters(token.text));
}

void Prose::findClaims()
{
    enum class Mood : std::uint8_t { Plain, Claim, Attachment, Supposition };
    Mood mood = Mood::Plain;
    bool hasClaim = false;
    bool isPredicate = false;
    // As in "show by direct calculation that".
    bool isMethod = false;
    constexpr std::u32string_view copulas = U"is are be isomorphic defines define presents gives";
    const auto refersToGroup = [&](std::size_t at) { return isTheGroup(at) || is(at, U"it this group"); };
    for (std::size_t at = 0; at < size(); ++at) {
        Token &token = m_tokens[at];
        const bool startsSentence = (*this)[at - 1].type == Type::Stop;
        const bool endsSource =
            is(at, U"that") &&
            (isMethod || is(before(at, U"the this these it relations presentation"), U"from"));
        isMethod = (isMethod && token.sense == Sense::Unknown) ||
                   (is(at, U"by") && (*this)[at - 1].sense == Sense::Claim);
        if (token.type == Type::Stop) {
            mood = Mood::Plain;
            hasClaim = false;
        } else if (token.sense == Sense::Claim || (startsSentence && is(at, U"is are can does do must")) ||
                   (is(at, U"is does") && is(at - 1, U",") && is(around(at).end, U"?")) ||
                   (is(at, U"if") && is(at - 1, U"check decide determine know see tell"))) {
            mood = Mood::Claim;
            hasClaim = true;
        } else if (token.sense == Sense::Supposition) {
            mood = Mood::Supposition;
        } else if (token.sense == Sense::Attachment && !token.isRead && mood == Mood::Claim &&
                   !is(at - 1, U"commute commutes")) {
            mood = Mood::Attachment;
        } else if (is(at, U"then") ||
                   (mood == Mood::Attachment && (token.type == Type::Group || endsSource))) {
            mood = hasClaim ? Mood::Claim : Mood::Plain;
        }
        if (token.type == Type::Stop || token.sense == Sense::Supposition ||
            token.sense == Sense::Attachment || is(at, U", ; : and but so that then"))
            isPredicate = false;
        else if (is(at, copulas) && (refersToGroup(before(at, U", which must")) ||
                                     (startsSentence && (refersToGroup(at + 1) || is(at + 1, U"the")))))
            isPredicate = true;
        token.isClaimed = mood == Mood::Claim;
        token.isPredicate = isPredicate;
        if (token.type == Type::Name && !token.isRead && token.text.size() == 1 && isLetter(token.text[0]) &&
            !isGeneratorWord(at) && !is(at, U"e i") && !isTheGroup(at) && !is(at - 1, U"^") &&
            is(at + 1, U"=") && isGeneratorWord(after(at + 2, U"( [")))
            m_abbreviations.emplace(typed(at)[0], at);
    }
    for (std::size_t at = size(); at-- > 0;)
        m_tokens[at].precedesGroup =
            m_tokens[at].type != Type::Stop &&
            ((*this)[at + 1].precedesGroup || isTheGroup(at + 1) || is(at + 1, U"it"));
}

const Bracket &Prose::bracketAt(std::size_t at) const
{
    return *std::partition_point(m_brackets.begin(), m_brackets.end(), [&](const Bracket &bracket) {
        return bracket.outside.begin < m_tokens[at].span.begin;
    });
}

bool Prose::is(std::size_t at, std::u32string_view list) const
{
    return isIn((*this)[at].text, list);
}

std::size_t Prose::after(std::size_t at, std::u32string_view list) const
{
    for (const std::size_t last = at + farthestNeighbour;
         at < last && is(at, list) && m_tokens[at].type != Type::Name;)
        ++at;
    return at;
}

std::size_t Prose::before(std::size_t at, std::u32string_view list) const
{
    std::size_t back = 1;
    while (back < farthestNeighbour && is(at - back, list) && m_tokens[at - back].type != Type::Name)
        ++back;
    return at - back;
}

bool Prose::follows(std::size_t at, std::u32string_view list) const
{
    return has({around(at).first, at}, list);
}

Phrase Prose::around(std::size_t at) const
{
    Phrase phrase{at, at + 1};
    while (at - phrase.first < farthestNeighbour && (*this)[phrase.first - 1].type != Type::Stop)
        --phrase.first;
    while (phrase.end - at < farthestNeighbour && (*this)[phrase.end].type != Type::Stop)
        ++phrase.end;
    return phrase;
}

bool Prose::has(Phrase phrase, std::u32string_view list) const
{
    for (std::size_t at = phrase.first; at < phrase.end; ++at) {
        if (is(at, list))
            return true;
    }
    return false;
}

bool Prose::mentions(std::u32string_view list) const
{
    return has({0, size()}, list);
}

bool Prose::isDenied(std::size_t at) const
{
    const std::size_t previous = before(at, U"- a an");
    return (*this)[at].text.starts_with(U"non") || is(previous, U"non not") ||
           (*this)[previous].text.ends_with(U"n't");
}

bool Prose::isNumber(std::size_t at) const
{
    const std::u32string_view text = (*this)[at].text;
    return !text.empty() && std::all_of(text.begin(), text.end(), isDigit);
}

bool Prose::isGeneratorWord(std::size_t at) const
{
    std::u32string_view text = typed(at);
    if ((*this)[at].text.empty() || !isLetter(text.front()))
        return false;
    const Alphabet &alphabet = m_draft.alphabet;
    // The other case of a letter is its inverse, but a capital alone more often names a group.
    const bool hasInverses = text.size() > 1 && !std::all_of(text.begin(), text.end(), isCapital) &&
                             std::none_of(text.begin(), text.end(), isDigit);
    while (!text.empty()) {
        std::size_t size = alphabet.hasLongNames() ? std::min(text.size(), limits::nameLength) : 1;
        while (size > 0 && !alphabet.find(text.substr(0, size)))
            --size;
        if (size == 0 && !isDigit(text.front()) && text.front() != U'\'' &&
            !(hasInverses && alphabet.beginsWithGenerator(text.substr(0, 1))))
            return false;
        text.remove_prefix(std::max<std::size_t>(size, 1));
    }
    return true;
}

bool Prose::usesAbbreviation(std::size_t at) const
{
    const std::u32string_view text = typed(at);
    return (*this)[at].type == Type::Name && std::any_of(text.begin(), text.end(), [&](char32_t letter) {
               const auto found = m_abbreviations.find(letter);
               return found != m_abbreviations.end() && found->second < at;
           });
}

bool Prose::namesAGroup(std::size_t at) const
{
    return (*this)[at].type == Type::Name && (isCapital(typed(at).front()) || typed(at) == U"Γ") &&
           !isGeneratorWord(at);
}

bool Prose::isTheGroup(std::size_t at) const
{
    return (*this)[at].type == Type::Group || (namesAGroup(at) && typed(at) == m_groupName);
}

/// A line end, or the end of LaTeX's mathematics, parts two formulas unless a sign joins them.
bool Prose::startsNewFormula(std::size_t at) const
{
    return m_tokens[at].followsBreak && (m_tokens[at].type == Type::Name || is(at, U"( [ |")) &&
           (m_tokens[at - 1].type == Type::Name || is(at - 1, U") ] | '"));
}

Phrase Prose::formulaAt(std::size_t first) const
{
    Phrase formula{first, first};
    int depth = 0;
    for (std::size_t at = first;; ++at) {
        const Token &token = (*this)[at];
        const bool opens = is(at, U"( [");
        depth += opens ? 1 : is(at, U") ]") ? -1 : 0;
        if ((token.type != Type::Name && token.type != Type::Sign) || token.isRead || depth < 0 ||
            (opens && !token.opensPair) || is(at, U"{ } \" ` •") || (depth == 0 && is(at, U", ; :")) ||
            (at > first && depth <= (opens ? 1 : 0) && startsNewFormula(at)))
            break;
        // A bracket that is left open, with English after it, begins a remark.
        if (depth == 0 && (token.type == Type::Name || is(at, U") ] | ' … ... ..")))
            formula.end = at + 1;
        else if (at - formula.end > (depth == 0 ? farthestNeighbour : limits::letters))
            break;
    }
    return formula;
}

/// A formula such as H = …, |G| = 8 or n = 5 is no word or relation.
bool Prose::endsList(Phrase formula) const
{
    const std::size_t name = after(formula.first, U"| ( [");
    return formula.empty() ||
           (namesAGroup(name) &&
            (m_draft.alphabet.names().empty() ? is(name, U"g h")
                                              : !m_draft.alphabet.beginsWithGenerator(typed(name))));
}

Phrase Prose::listAt(std::size_t first) const
{
    Phrase list{first, first};
    bool hasIndices = false;
    for (std::size_t at = first;;) {
        const Phrase formula = formulaAt(at);
        const bool isQuestion = at > first && !is(at - 1, U", ; and") && is(formula.end, U"?");
        if (endsList(formula) || isQuestion || (!hasIndices && has(formula, U"≠")))
            return list;
        list.end = formula.end;
        for (; at < list.end; ++at)
            hasIndices = hasIndices || (*this)[at].text.find(U'_') != std::u32string_view::npos;
        at = after(at, U", ; and •");
        // A condition on the indices belongs to the list.
        if (hasIndices && is(at, U"for if when whenever where"))
            at = after(at + 1, U"all each every any");
        else if (at == list.end && !(*this)[at].followsBreak)
            return list;
    }
}

SourceText Prose::withCommas(Phrase list) const
{
    const SourceText &source = m_draft.source;
    SourceText::Rewriter out(source);
    for (std::size_t at = list.first; at < list.end;) {
        const Phrase formula = formulaAt(at);
        const std::size_t end = std::max(formula.end, at + 1);
        const Span span = spanOf({at, end});
        if (!formula.empty() || !is(at, U", ; and •")) {
            if (at > list.first)
                out.put(formula.empty() || (*this)[at - 1].sense >= Sense::Supposition ||
                                is(at - 1, U"all each every any")
                            ? U' '
                            : U',',
                        (*this)[at - 1].span.end);
            for (std::size_t place = span.begin; place < span.end; ++place)
                out.put(isSpace(source[place]) ? U' ' : source[place], place);
        }
        at = end;
    }
    out.put(U' ', spanOf(list).end);
    return out.finish();
}

void Prose::markRead(Phrase phrase)
{
    for (std::size_t at = phrase.first; at < std::min(phrase.end, size()); ++at)
        m_tokens[at].isRead = true;
}

void Prose::markAsGroup(Phrase phrase)
{
    if (m_tokens[phrase.first].type == Type::Bracket && bracketAt(phrase.first).hasBar())
        m_fixes = {m_draft.source.fix("Keep only the presentation", m_draft.source.whole(),
                                      m_draft.source.typed(spanOf(phrase)))};
    for (std::size_t at = phrase.first; at < phrase.end; ++at) {
        m_tokens[at].isRead = m_tokens[at].type != Type::Word;
        m_tokens[at].type = m_tokens[at].isRead ? Type::Group : Type::Word;
    }
    const std::size_t name =
        before(phrase.first, U"= : ≅ be the a group with by presentation given generated");
    if (name + 1 < phrase.first && namesAGroup(name))
        m_groupName = typed(name);
}

void Prose::fail(Phrase phrase, const std::string &cause) const
{
    m_draft.source.fail(spanOf(phrase), cause, m_fixes);
}

} // namespace cosetscope::detail
