// Judges the formulas that stand beside a presentation.

#include "core/notations/detail/refusals.h"

#include <fmt/format.h>

namespace cosetscope::detail {
namespace {

bool touchesNext(const Prose &prose, std::size_t at)
{
    return prose[at].span.end == prose[at + 1].span.begin;
}

bool isAnyGroup(const Prose &prose, std::size_t at)
{
    return prose.namesAGroup(at) || prose[at].type == Prose::Type::Bracket;
}

bool multiplies(const Prose &prose, std::size_t sign, std::size_t factor)
{
    if (prose[sign].isRead)
        return false;
    return prose.is(sign, U"* ⋊ ⋉ ⊕ ≀")
               ? isAnyGroup(prose, factor) || prose.isNumber(factor) || prose.is(factor, U"( )")
               : prose.is(sign, U"x wr") && isAnyGroup(prose, factor);
}

/// A sign beside the group makes another group of it.
void refuseOperators(const Prose &prose, std::size_t group, bool hasSubgroup)
{
    const std::size_t sign = group + 1;
    const bool isRaised = prose.is(sign, U"^") && !prose[sign].isRead && touchesNext(prose, sign) &&
                          (prose[sign + 1].type == Prose::Type::Name || prose.is(sign + 1, U"("));
    const std::string ofProduct = "a product of groups cannot be read; write one presentation of it";
    if (multiplies(prose, sign, sign + 1) || (isRaised && prose.isNumber(prose.after(sign + 1, U"("))))
        prose.fail({sign, sign + 1}, ofProduct);
    if (multiplies(prose, group - 1, group - 2))
        prose.fail({group, sign}, ofProduct);
    if (prose.is(sign, U"/") && !prose.is(sign + 1, U"/") && !(hasSubgroup && isAnyGroup(prose, sign + 1)))
        prose.fail({sign, sign + 1},
                   "this quotient cannot be read; put its words among the relators, or in <<…>>");
    if (isRaised || (prose.is(sign, U"'") && touchesNext(prose, group) && !prose.is(group - 1, U"'")))
        refuse(prose, {group, isRaised ? prose.formulaAt(sign).end : sign + 1}, Sense::Construction);
    if (!prose.is(group - 1, U"[ ( |") || !prose.namesAGroup(sign + 1))
        return;
    if (prose.is(sign, U",") && prose.is(sign + 2, U"] )"))
        refuse(prose, {group - 1, sign + 3}, Sense::Construction);
    if (prose.is(sign, U":") && !hasSubgroup)
        refuse(prose, {group - 1, sign + 3}, Sense::Subgroup);
}

/// Refuses Z(G), N_G(H) and their like.
void refuseFunction(const Prose &prose, std::size_t argument)
{
    const std::size_t name = argument - 2;
    const bool isCall = prose.is(argument - 1, U"(") && prose.is(argument + 1, U")") &&
                        touchesNext(prose, name) &&
                        (prose[name].type == Prose::Type::Name || prose[name].type == Prose::Type::Word);
    if (isCall && !prose.is(name, U"o ord order size card ncl"))
        refuse(prose, {name, argument + 2}, Sense::Construction);
}

/// The first name in the phrase that is a word in the generators. There is none if the phrase is about
/// groups.
std::optional<std::size_t> firstWordIn(const Draft &draft, const Prose &prose, Phrase phrase,
                                       bool mayBeMistyped)
{
    std::optional<std::size_t> found;
    for (std::size_t at = phrase.first; at < phrase.end; ++at) {
        if (prose.namesAGroup(at))
            return std::nullopt;
        const bool isWord = prose.isGeneratorWord(at) ||
                            (mayBeMistyped && draft.alphabet.beginsWithGenerator(prose.typed(at)));
        if (!found && isWord && prose[at].type == Prose::Type::Name)
            found = at;
    }
    return found;
}

/// A word may stand in a claim or a list of elements, and a generator may be described, as in "r is a
/// rotation".
void judgeStrayWord(const Draft &draft, const Prose &prose, Phrase formula, bool hasSubgroup)
{
    const std::optional<std::size_t> word = firstWordIn(draft, prose, formula, false);
    const std::size_t next = prose.after(formula.end, U", and");
    if (!word || prose[*word].isClaimed || prose.follows(*word, U"elements form") ||
        prose.is(formula.end, U"denotes means stands") ||
        prose.is(prose.after(formula.end, U"is the"), U"commutator"))
        return;
    const bool isOneGenerator = formula.end == formula.first + 1 && draft.alphabet.find(prose.typed(*word));
    const bool isDescribed =
        prose[next].type == Prose::Type::Name ||
        prose.is(next, U"is are be as a an the represents corresponds generate commute has") ||
        prose.follows(*word, U"generator generators terms order does") ||
        (prose.is(*word, U"a e i") && prose[*word + 1].type != Prose::Type::Name &&
         !prose.is(*word - 1, U"contains containing relator :"));
    const bool mayMatter = hasSubgroup || prose.follows(*word, U"set put kill identify relator relators");
    if (!isOneGenerator || (mayMatter && !isDescribed))
        prose.fail({*word, *word + 1},
                   "this word lies outside the presentation; put it with the relators, or write H = <…>");
}

bool refersToGroup(const Prose &prose, std::size_t at)
{
    return prose.isTheGroup(at) || prose.is(at, U"it group");
}

/// What a claim has said before a formula, since the last word such as "show".
struct ClaimSoFar {
    bool namesGroup = false;
    /// It says what the group is, as in "show that G is finite".
    bool hasPredicate = false;
};

ClaimSoFar claimBefore(const Prose &prose, std::size_t formula)
{
    ClaimSoFar claim;
    for (std::size_t at = prose.around(formula).first; at < formula; ++at) {
        if (prose[at].sense == Sense::Claim) {
            claim = {};
        } else if (prose[at].isClaimed) {
            claim.namesGroup = claim.namesGroup || refersToGroup(prose, at);
            claim.hasPredicate = claim.hasPredicate || prose[at].isPredicate ||
                                 (prose.is(at, U"has have") && prose.is(at + 1, U"order"));
        }
    }
    return claim;
}

/// Once a claim has spoken of the group, only known words may lead on to a formula. Others, such as "in the
/// case" or "requiring", may bring in an assumption.
bool leadsToConclusion(const Prose &prose, std::size_t formula, ClaimSoFar claim)
{
    constexpr std::u32string_view joining = U"and but then hence so thus therefore true";
    if (claim.hasPredicate)
        return prose.is(prose.before(formula, U"that also , • ("), joining);
    const std::size_t lead = prose.before(
        formula, U"we one has have get obtain satisfy satisfies must always also the its following "
                 U"elements generators relation relations identity equation formula , : • (");
    return !claim.namesGroup || refersToGroup(prose, lead) || prose[lead].type == Prose::Type::Name ||
           prose.is(lead, joining) || prose.is(lead, U"that");
}

/// Whether the words after a formula say only that it holds. Any others, as in "ab = ba is also required",
/// may make it an assumption. A further clause is left to the other judges, unless the formula is only joined
/// on to a claim, and so is in doubt already.
bool onlyHolds(const Prose &prose, Phrase formula, bool isJoinedOn)
{
    const std::size_t end = prose.around(formula.end - 1).end;
    for (std::size_t at = formula.end; at < end; ++at) {
        const bool beginsClause = prose.is(at, U"from using for where given if") && at + 1 < end &&
                                  !prose.is(at - 1, U"is are be also");
        const bool isJoint = prose.is(at, U"and but hence so ( •");
        // As in "in the dihedral group with generators …".
        const bool beginsGroup =
            prose[at].precedesGroup && (prose.is(at, U"group") || prose.is(at + 1, U"group"));
        if (prose[at].sense == Sense::Claim || beginsClause || beginsGroup || (isJoint && !isJoinedOn) ||
            (prose[at].type == Prose::Type::Name && !prose.namesAGroup(at)))
            return true;
        if (!isJoint && !refersToGroup(prose, at) && !prose.namesAGroup(at) && !prose[at].isRead &&
            !prose.is(at,
                      U", ; : = ) is are be hold holds true false valid satisfied also too always or not in "
                      U"the this that a any every consequence of") &&
            !(prose.is(at, U"relations presentation") && prose.follows(at, U"consequence")))
            return false;
    }
    return true;
}

/// Whether a relation is to be proved, and not assumed as in "show that ab = ba makes G finite".
bool isClaim(const Prose &prose, Phrase formula)
{
    const ClaimSoFar claim = claimBefore(prose, formula.first);
    const bool isJoinedOn = claim.hasPredicate && !prose.is(formula.first - 1, U"that");
    return prose[formula.first].isClaimed && !prose[formula.first].isPredicate &&
           leadsToConclusion(prose, formula.first, claim) && onlyHolds(prose, formula, isJoinedOn) &&
           !prose.has({formula.end, prose.around(formula.end - 1).end},
                      U"imply implies force forces make makes give gives yields leads define defines");
}

void judgeEquation(Draft &draft, const Prose &prose, Phrase formula)
{
    std::optional<std::size_t> word;
    for (Phrase side{formula.first, formula.first}; side.end < formula.end && !word;
         side.first = ++side.end) {
        while (side.end < formula.end && !prose.is(side.end, U"="))
            ++side.end;
        word = firstWordIn(draft, prose, side, true);
    }
    bool usesAbbreviation = false;
    for (std::size_t at = formula.first; at < formula.end; ++at) {
        usesAbbreviation = usesAbbreviation || prose.usesAbbreviation(at);
        word = word || !usesAbbreviation ? word : at;
    }
    // "t = ab" only gives a name, and "a = (1 2)" a permutation or a matrix.
    const Phrase value{formula.first + 2, formula.end};
    const bool isNamed = prose.is(formula.first + 1, U"=") && !prose.has(value, U"=");
    const bool givesName =
        prose[formula.first].text.size() == 1 && word != formula.first && !prose.is(formula.first, U"1 e i");
    const bool givesObject =
        prose.is(value.first, U"( [") && prose.isNumber(prose.after(value.first, U"( [ -"));
    if (!word || (isNamed && (givesName || givesObject)) || (usesAbbreviation && isClaim(prose, formula)))
        return;
    if (!isClaim(prose, formula))
        prose.fail({*word, *word + 1}, "this relation lies outside the presentation; put it with the other "
                                       "relations, or write “show that” before it");
    // What is guessed about a claim says nothing of the presentation.
    const std::set<Guess> guesses = draft.context.guesses;
    try {
        for (SpelledWord &claim : draft.parser().relators(prose.spanOf(formula)))
            draft.reading.claims.push_back(std::move(claim));
    } catch (const InputError &) {
        draft.note(fmt::format("The claim on line {} could not be read, and was left out.",
                               draft.source.lineOf(prose[formula.first].span.begin)));
    }
    draft.context.guesses = guesses;
}

} // namespace

void judgeFormulas(Draft &draft, const Prose &prose, const Subgroups &subgroups,
                   const std::u32string &indices)
{
    for (std::size_t at = 0; at < prose.size(); ++at) {
        if (prose.isTheGroup(at))
            refuseOperators(prose, at, subgroups.any());
        if (prose.isTheGroup(at) || isAnyGroup(prose, at))
            refuseFunction(prose, at);
    }
    for (std::size_t at = 0; at < prose.size();) {
        const Phrase formula = prose.formulaAt(at);
        for (; at < formula.end; ++at) {
            if (prose[at].text.size() == 1 && isAmong(prose.typed(at)[0], indices) &&
                prose.has(formula, U"< > ≤ ≥ ≠ = ∈"))
                prose.fail(formula,
                           "this condition lies outside the presentation; put it after its relation");
        }
        if (formula.empty())
            ++at;
        else if (prose.has(formula, U"≠ ↦ → ∈ !"))
            continue;
        else if (prose.has(formula, U"="))
            judgeEquation(draft, prose, formula);
        else
            judgeStrayWord(draft, prose, formula, subgroups.any());
    }
}

} // namespace cosetscope::detail
