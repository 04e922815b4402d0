#include "core/history/explanation.h"

#include "core/words/typography.h"

namespace cosetscope {

std::string statementOf(const Scheme &scheme, const Fact &fact)
{
    return (fact.isEntry() ? describe(scheme, fact.cell) : grouped(number(fact.cell.coset))) + " = " +
           grouped(number(fact.coset));
}

Narration explain(const Scheme &scheme, const Fact &fact)
{
    const std::string statement = statementOf(scheme, fact);
    switch (fact.kind) {
    case Fact::Kind::Defined:
        return {Topic::Definition, statement,
                "By definition: this is how coset " + grouped(number(fact.coset)) + " got its number."};
    case Fact::Kind::Deduced:
        return {Topic::Deduction, statement,
                mustClose(scheme, fact.cycle) + ", and these entries made up the rest of the way."};
    case Fact::Kind::Inherited:
        return {Topic::Deduction, statement, "It is an older entry, renamed as cosets died."};
    case Fact::Kind::Coincidence:
        return {Topic::Coincidence, statement,
                mustClose(scheme, fact.cycle) + ", and these entries only join up if the two are one coset."};
    case Fact::Kind::Clash:
        return {Topic::Coincidence, statement,
                "Two cosets that are equal had these two entries in column " +
                    scheme.columnName(fact.cell.column) + "."};
    case Fact::Kind::Translated:
    case Fact::Kind::TranslatedCoincidence:
        return {fact.isEntry() ? Topic::Deduction : Topic::Coincidence, statement,
                "By translation. The first of these entries form a loop. The subgroup is trivial, so the "
                "same word must also lead from " +
                    grouped(number(fact.cycle.start)) + " back to it, along the others."};
    case Fact::Kind::Died: break;
    }
    return {Topic::Dead, statement, "They were found to be one coset, and the larger number died."};
}

std::string groundsOf(const Scheme &scheme, const Fact &fact)
{
    switch (fact.kind) {
    case Fact::Kind::Defined: return "definition";
    case Fact::Kind::Deduced:
    case Fact::Kind::Coincidence: return describe(scheme, fact.cycle);
    case Fact::Kind::Translated:
    case Fact::Kind::TranslatedCoincidence: return "translation";
    case Fact::Kind::Inherited: return "renamed entry";
    case Fact::Kind::Clash: return "clash in column " + scheme.columnName(fact.cell.column);
    case Fact::Kind::Died: break;
    }
    return "merged";
}

} // namespace cosetscope
