#include "core/proofs/prove.h"

#include "core/group/faithfulaction.h"
#include "core/words/inputerror.h"
#include "core/words/lookalikes.h"
#include "core/words/typography.h"
#include "core/words/wordparser.h"

#include <fmt/format.h>

// Claims as people type them, and refutations as people read them.
namespace cosetscope::proofs {
namespace {

std::vector<SpelledWord> readRelations(std::string_view text, const Presentation &presentation,
                                       Commutator commutator)
{
    const SourceText source = withPlainSigns(SourceText(text));
    const Alphabet alphabet(presentation.generators);
    WordContext context;
    context.dialect.commutator = commutator;
    std::vector<SpelledWord> relations = WordParser(source, alphabet, context).relators(source.whole());
    if (relations.empty())
        source.fail(source.whole(), "expected an equation, such as ab = ba");
    return relations;
}

/// Splits the relator uv⁻¹ that is spelled "u = v". Only the length of v is taken from its spelling, so the
/// equation is right whatever convention the letters were read by.
Claim::Equation equationOf(const SpelledWord &relation, const Presentation &presentation)
{
    constexpr std::string_view equals = " = ";
    const std::size_t sign = relation.spelling.find(equals);
    if (sign == std::string::npos)
        return {relation, {}};
    const std::string right = relation.spelling.substr(sign + equals.size());
    std::size_t length = SIZE_MAX;
    try {
        length = readRelations(right, presentation, {}).front().letters.size();
    } catch (const InputError &) {
        // The spelling uses a name that only its own text defined.
    }
    if (length > relation.letters.size())
        return {{relation.letters, {}}, {}};
    const auto middle = relation.letters.end() - static_cast<std::ptrdiff_t>(length);
    return {{{relation.letters.begin(), middle}, relation.spelling.substr(0, sign)},
            {inverse({middle, relation.letters.end()}), right}};
}

std::string cyclesOf(const Action &action, Letter letter)
{
    std::string text;
    std::vector<bool> isWritten(action.points());
    for (ActionPoint start = 0; start < action.points(); ++start) {
        if (isWritten[start] || action.image(start, letter) == start)
            continue;
        for (ActionPoint point = start; !isWritten[point]; point = action.image(point, letter)) {
            isWritten[point] = true;
            text += fmt::format("{}{}", point == start ? "(" : " ", point + 1);
        }
        text += ')';
    }
    return text.empty() ? "()" : text;
}

} // namespace

Claim readClaim(std::string_view text, const Presentation &presentation, Commutator commutator)
{
    return claimOf(readRelations(text, presentation, commutator), presentation);
}

Claim claimOf(const std::vector<SpelledWord> &relations, const Presentation &presentation)
{
    Claim claim;
    for (const SpelledWord &relation : relations)
        claim.equations.push_back(equationOf(relation, presentation));
    return claim;
}

std::string describe(const Refutation &refutation, const Presentation &presentation, const Claim &claim)
{
    constexpr std::size_t mostEntriesShown = 1000;
    const Action &action = refutation.action;
    std::string text;
    if (action.points() * action.generators() > mostEntriesShown) {
        text = fmt::format("G acts on {}, which are too many to show.", counted(action.points(), "point"));
    } else {
        for (std::size_t generator = 0; generator < action.generators(); ++generator)
            text += fmt::format("{}{} ↦ {}", generator > 0 ? ", " : "", presentation.generators[generator],
                                cyclesOf(action, letterOf(generator)));
        text = fmt::format("Every relation of G holds for {}.", text);
    }

    const auto &[left, right] = claim.equations[refutation.equation];
    const auto sends = [&](const SpelledWord &side, const std::string &point) {
        const std::string name = shortened(formatWord(side, presentation.generators));
        const ActionPoint image = imageUnder(action, refutation.point, side.letters);
        return image == refutation.point ? fmt::format("{} fixes {}", name, point)
                                         : fmt::format("{} sends {} to {}", name, point, image + 1);
    };
    const std::string point = std::to_string(refutation.point + 1);
    if (left.letters.empty() || right.letters.empty())
        return fmt::format("{} There {}, so it is not 1.", text,
                           sends(left.letters.empty() ? right : left, point));
    return fmt::format("{} There {}, but {}.", text, sends(left, point), sends(right, "it"));
}

} // namespace cosetscope::proofs
