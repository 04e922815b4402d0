// Follows a GAP, Magma, Sage or SymPy program as far as it builds groups and subgroups. Nothing is run.

#include "core/notations/scriptvalues.h"
#include "core/notations/statements.h"
#include "core/words/typography.h"

#include <algorithm>

namespace cosetscope {
namespace {

bool isOneOf(std::u32string_view name, std::initializer_list<std::u32string_view> names)
{
    return std::find(names.begin(), names.end(), name) != names.end();
}

/// What a statement makes: a group, and perhaps a subgroup of it.
struct Made {
    SharedWords relators;
    SharedWords subgroup = {};
    bool isNormalClosure = false;
};

/// The left side of an assignment: `G`, `F, x, y`, `G<x,y>` or `F.<x,y>`.
struct Targets {
    std::vector<Span> variables;
    std::optional<Span> generators;
};

class Script {
public:
    explicit Script(Draft &draft)
        : m_draft(draft), m_source(draft.source), m_bindings(draft.context.bindings), m_values(draft),
          m_notation(draft.reading.notation)
    {
    }

    void read()
    {
        m_draft.context.dialect = {.isCode = true, .firstIndex = isPython() ? 0 : 1};
        for (const Statement &statement : statementsOf(m_draft))
            follow(statement);
        if (!m_last.relators)
            m_source.fail({}, "this program makes no free group, so there are no generators");
        Presentation &presentation = m_draft.presentation();
        presentation.relators = *(
            m_last.isNormalClosure ? m_values.joined(m_last.relators, m_last.subgroup, {}) : m_last.relators);
        if (m_last.isNormalClosure)
            m_draft.note("The subgroup is a normal closure, so its words were added to the relators.");
        else if (m_last.subgroup)
            presentation.subgroup = *m_last.subgroup;
        if (m_hasRivals)
            m_draft.note("The program makes several groups or subgroups; the one on line " +
                         grouped(m_lastLine) + " was taken.");
    }

private:
    bool isPython() const { return m_notation == Notation::Sage || m_notation == Notation::Sympy; }
    std::u32string key(Span name) const { return std::u32string(m_source.view(name)); }

    void follow(const Statement &statement)
    {
        const Targets targets = targetsOf(statement.targets);
        if (const std::optional<Made> made = make(statement.value, targets)) {
            bind(targets, *made);
            take(*made, statement);
        } else if (const std::optional<Made> asked = findQuestion(statement.value)) {
            take(*asked, statement);
        } else if (!extendList(statement) && !assign(targets, statement.value)) {
            m_draft.skip(statement.whole);
        }
    }

    void take(const Made &made, const Statement &statement)
    {
        const bool dropsSubgroup =
            m_last.subgroup && made.subgroup != m_last.subgroup && !m_last.isNormalClosure;
        const bool dropsGroup =
            m_last.relators && !m_last.relators->empty() && made.relators != m_last.relators;
        m_hasRivals = m_hasRivals || dropsSubgroup || dropsGroup;
        m_last = made;
        m_lastLine = m_source.lineOf(statement.whole.begin);
    }

    Targets targetsOf(Span span) const
    {
        Targets targets;
        span = code::inside(m_source, span, U"([").value_or(span);
        for (const Span part : code::splitAt(m_source, span, U",")) {
            const Span name = m_source.nameAt(part);
            targets.variables.push_back(name);
            const Span rest = m_source.trimmed(
                {name.end + (m_source[name.end] == U'.' && name.end < part.end ? 1 : 0), part.end});
            if (const std::optional<Span> names = code::inside(m_source, rest, U"<("))
                targets.generators = names;
            else if (m_source[rest.begin] == U'[' && m_bindings.lists.contains(m_source.view(name)))
                m_source.fail(part, "code is read but never run, so a list cannot be changed in place");
        }
        return targets;
    }

    void bind(const Targets &targets, const Made &made)
    {
        if (targets.variables.empty())
            return;
        const Span name = targets.variables.front();
        m_values.forget(name);
        m_subgroups.erase(key(name));
        if (made.subgroup) {
            m_subgroups[key(name)] = made;
            return;
        }
        m_bindings.groups[key(name)] = made.relators;
        const std::vector<Span> names =
            targets.generators
                ? code::splitAt(m_source, *targets.generators, U",")
                : std::vector(targets.variables.begin() + 1,
                              isPython() ? targets.variables.end() : targets.variables.begin() + 1);
        if (!names.empty())
            bindEach(names, *m_values.generators(name));
    }

    void bindEach(const std::vector<Span> &names, const std::vector<SpelledWord> &words)
    {
        if (names.size() != words.size())
            m_source.fail({names.front().begin, names.back().end},
                          "there are " + counted(names.size(), "name") + " for " +
                              counted(words.size(), "generator"));
        for (std::size_t index = 0; index < names.size(); ++index) {
            m_values.forget(names[index]);
            m_bindings.words[key(names[index])] = words[index];
        }
    }

    /// Nothing unless the value is a group or a subgroup.
    std::optional<Made> make(Span value, const Targets &targets)
    {
        if (const std::size_t slash = code::findOutside(m_source, value, U"/"); slash < value.end) {
            const Span left = m_source.trimmed({value.begin, slash});
            const std::optional<code::Call> call = code::callAt(m_source, left);
            if (!m_bindings.groups.contains(m_source.view(left)) && !(call && call->name == U"FreeGroup"))
                return std::nullopt;
            const SharedWords relators = call ? startFreeGroup(*call, targets) : m_values.group(left);
            return quotient(relators, m_source.trimmed({slash + 1, value.end}));
        }
        if (const auto alias = m_bindings.groups.find(m_source.view(value));
            alias != m_bindings.groups.end() && !targets.variables.empty())
            return Made{alias->second};
        const std::optional<code::Call> call = code::callAt(m_source, value);
        if (!call) {
            checkBrackets(value);
            return std::nullopt;
        }
        if (isOneOf(call->name, {U"FreeGroup", U"free_group", U"xfree_group", U"vfree_group"}))
            return Made{startFreeGroup(*call, targets)};
        if (call->end != value.end)
            return std::nullopt;
        return m_source[call->inside.begin - 1] == U'<' ? makeInMagma(*call) : makeByCall(*call);
    }

    void checkBrackets(Span value) const
    {
        const Span name = m_source.nameAt(value);
        if (isOneOf(m_source.view(name), {U"FreeGroup", U"free_group", U"FpGroup", U"Subgroup", U"Group",
                                          U"quo", U"sub", U"ncl"}) &&
            isAmong(m_source[m_source.trimmed({name.end, value.end}).begin], U"(<"))
            m_source.fail(name, "the bracket after this is never closed");
    }

    Made quotient(const SharedWords &relators, Span by)
    {
        if (const auto normal = m_subgroups.find(m_source.view(by)); normal != m_subgroups.end())
            return {m_values.joined(relators, normal->second.subgroup, by)};
        return {m_values.joined(relators, m_values.listOrWord(by), by)};
    }

    SharedWords subgroupWords(Span span)
    {
        const auto known = m_subgroups.find(m_source.view(span));
        return known != m_subgroups.end() ? known->second.subgroup : m_values.listOrWord(span);
    }

    /// Group<…|…>, quo<…|…>, sub<…|…> and ncl<…|…>
    std::optional<Made> makeInMagma(const code::Call &call)
    {
        const std::size_t bar = m_source.find(U'|', call.inside);
        const Span left = m_source.trimmed({call.inside.begin, bar});
        const Span right = m_source.trimmed({std::min(bar + 1, call.inside.end), call.inside.end});
        const auto words = [&] {
            return m_subgroups.contains(m_source.view(right)) ? subgroupWords(right) : m_values.items(right);
        };
        if (isOneOf(call.name, {U"Group", U"FPGroup"})) {
            forgetGenerators();
            m_draft.declareAll(left);
            m_draft.parser().charge(m_draft.alphabet.names().size(), 0, left);
            return Made{words()};
        }
        if (!isOneOf(call.name, {U"quo", U"sub", U"ncl"}))
            return std::nullopt;
        const SharedWords relators = m_values.group(left);
        if (call.name == U"quo")
            return Made{m_values.joined(relators, words(), right)};
        return Made{relators, words(), call.name == U"ncl"};
    }

    std::vector<Span> argumentsOf(const code::Call &call) const
    {
        std::vector<Span> arguments = code::splitAt(
            m_source, {call.inside.begin, code::findOutside(m_source, call.inside, U":")}, U",");
        if (!call.owner.empty())
            arguments.insert(arguments.begin(), call.owner);
        return arguments;
    }

    std::optional<Made> makeByCall(const code::Call &call)
    {
        const std::vector<Span> arguments = argumentsOf(call);
        if (call.name == U"Group" && m_last.relators) {
            const SharedWords words =
                arguments.size() == 1 ? m_values.listOrWord(arguments[0]) : m_values.items(call.inside);
            return Made{m_last.relators, words};
        }
        if (call.name == U"TrivialSubgroup" && arguments.size() == 1)
            return Made{m_values.group(arguments[0]), m_values.items({})};
        if (arguments.size() < 2)
            return std::nullopt;
        if (isOneOf(call.name, {U"FpGroup", U"FactorGroupFpGroupByRels", U"quotient",
                                U"FinitelyPresentedGroup", U"FactorGroup"}))
            return quotient(SharedWords(m_values.group(arguments[0])), arguments[1]);
        const bool isClosure = isOneOf(call.name, {U"NormalClosure", U"normal_closure"});
        if (!isClosure && !isOneOf(call.name, {U"Subgroup", U"SubgroupNC", U"subgroup", U"FpSubgroup"}))
            return std::nullopt;
        return Made{m_values.group(arguments[0]), subgroupWords(arguments[1]), isClosure};
    }

    /// A call, anywhere in the value, that asks for the cosets of a subgroup.
    std::optional<Made> findQuestion(Span value)
    {
        for (std::size_t at = value.begin; at < value.end; ++at) {
            const Span first = m_source.nameAt({at, value.end});
            const Span name = m_source[first.end] == U'.' && first.end < value.end
                                  ? m_source.nameAt({first.end + 1, value.end})
                                  : first;
            const bool takesLists =
                isOneOf(m_source.view(name), {U"CosetTableFromGensAndRels", U"ACECosetTable", U"ACEStats",
                                              U"ACECosetTableFromGensAndRels", U"ACEStart"});
            const bool takesGroup =
                isOneOf(m_source.view(name), {U"Index", U"IndexNC", U"index", U"CosetTable", U"ToddCoxeter",
                                              U"InteractiveTC", U"coset_enumeration", U"coset_enumeration_r",
                                              U"coset_enumeration_c", U"coset_table"});
            if (takesLists || takesGroup)
                return asked(code::callAt(m_source, {at, value.end}), takesLists);
            at = first.end;
        }
        return std::nullopt;
    }

    std::optional<Made> asked(const std::optional<code::Call> &call, bool takesLists)
    {
        const std::vector<Span> arguments = call ? argumentsOf(*call) : std::vector<Span>();
        if (takesLists && arguments.size() >= 3)
            return Made{m_values.listOrWord(arguments[1]), m_values.listOrWord(arguments[2])};
        if (takesLists || arguments.size() < 2)
            return std::nullopt;
        const SharedWords relators = m_values.group(arguments[0]);
        if (const auto known = m_subgroups.find(m_source.view(arguments[1])); known != m_subgroups.end())
            return Made{relators, known->second.subgroup, known->second.isNormalClosure};
        if (const std::optional<code::Call> inner = code::callAt(m_source, arguments[1])) {
            if (std::optional<Made> made =
                    m_source[inner->inside.begin - 1] == U'<' ? makeInMagma(*inner) : makeByCall(*inner))
                return made;
        }
        return Made{relators, m_values.listOrWord(arguments[1])};
    }

    void forgetGenerators()
    {
        m_draft.alphabet = {};
        m_bindings.words.clear();
        m_bindings.lists.clear();
        m_bindings.groups.clear();
        m_subgroups.clear();
    }

    SharedWords startFreeGroup(const code::Call &call, const Targets &targets)
    {
        forgetGenerators();
        std::vector<Span> arguments = code::splitAt(m_source, call.inside, U",");
        const std::optional<std::int64_t> rank =
            arguments.empty() ? std::nullopt : m_draft.parser().number(arguments[0]);
        if (rank)
            arguments.erase(arguments.begin());
        if (const std::optional<Span> list =
                arguments.size() == 1 ? code::inside(m_source, arguments[0], U"[(") : std::nullopt)
            arguments = code::splitAt(m_source, *list, U",");
        const auto unquoted = [&](Span argument) {
            const std::size_t keyword = code::findOutside(m_source, argument, U"=");
            const std::optional<Span> text = code::insideQuotes(
                m_source, keyword < argument.end ? m_source.trimmed({keyword + 1, argument.end}) : argument);
            if (!text)
                m_source.fail(argument, "the name of a generator must stand here, in quotes");
            return *text;
        };

        const Span stem = arguments.size() == 1 ? unquoted(arguments[0]) : Span{};
        if (targets.generators && arguments.empty()) {
            m_draft.declareAll(*targets.generators);
        } else if (rank && arguments.size() <= 1 && m_source.nameAt(stem).end == stem.end) {
            m_draft.declareNumbered(!stem.empty()                 ? m_source.text(stem)
                                    : m_notation == Notation::Gap ? "f"
                                                                  : "x",
                                    m_draft.context.dialect.firstIndex, *rank, call.inside);
        } else {
            for (const Span argument : arguments) {
                if (isPython())
                    m_draft.declareAll(unquoted(argument));
                else
                    m_draft.alphabet.declare(m_source, unquoted(argument));
            }
        }
        if (rank && *rank != std::ssize(m_draft.alphabet.names()))
            m_source.fail(call.inside, "the number of generators differs from the number of names");
        m_draft.parser().charge(m_draft.alphabet.names().size(), 0, call.inside);
        return m_values.items({});
    }

    /// Add(list, w), Append(list, …), list.append(w), list.extend(…) and list += …
    bool extendList(const Statement &statement)
    {
        const std::optional<code::Call> call = code::callAt(m_source, statement.value);
        std::vector<Span> arguments;
        if (!statement.targets.empty() && m_source[statement.targets.end - 1] == U'+')
            arguments = {m_source.nameAt(statement.targets), statement.value};
        else if (call)
            arguments = argumentsOf(*call);
        if (arguments.empty())
            return false;
        arguments[0].begin += m_source[arguments[0].begin] == U'~' ? 1 : 0;
        const auto list = m_bindings.lists.find(m_source.view(arguments[0]));
        const bool adds = !call || arguments.back().begin == statement.value.begin ||
                          isOneOf(call->name, {U"Add", U"Append", U"append", U"extend", U"Include"});
        if (list == m_bindings.lists.end())
            return false;
        if (!adds &&
            isOneOf(call->name, {U"Remove", U"Unbind", U"Prune", U"Exclude", U"remove", U"pop", U"insert"}))
            m_source.fail(statement.whole, "code is read but never run, so a list can only be added to");
        if (!adds || arguments.size() < 2)
            return false;
        const SharedWords more = m_values.listOrWord(arguments[1]);
        if (list->second.use_count() > 1 || more.use_count() > 1)
            list->second = m_values.joined(list->second, more, arguments[1]);
        else
            list->second->insert(list->second->end(), more->begin(), more->end());
        return true;
    }

    /// Binds a number, a list or a word. What is none of these is an error only if it is used later.
    bool assign(const Targets &targets, Span value)
    {
        if (targets.variables.empty())
            return m_source.view(m_source.nameAt(value)) == U"AssignGeneratorVariables";
        const Span name = targets.variables.front();
        m_subgroups.erase(key(name));
        try {
            m_values.checkUnspoilt(value);
            const std::optional<SharedWords> list =
                targets.variables.size() > 1 && code::findOutside(m_source, value, U",") < value.end
                    ? m_values.items(value)
                    : m_values.list(value);
            if (list && targets.variables.size() > 1) {
                bindEach(targets.variables, **list);
            } else if (list) {
                m_values.forget(name);
                m_bindings.lists[key(name)] = *list;
            } else if (const std::optional<std::int64_t> number = m_draft.parser().number(value)) {
                m_values.forget(name);
                m_bindings.numbers[key(name)] = *number;
            } else {
                bindEach({name}, {m_draft.parser().word(value)});
            }
            return true;
        } catch (const InputError &error) {
            for (const Span variable : targets.variables)
                m_values.spoil(variable, error);
            return false;
        }
    }

    Draft &m_draft;
    const SourceText &m_source;
    Bindings &m_bindings;
    ScriptValues m_values;
    Notation m_notation;
    Bindings::ByName<Made> m_subgroups;
    Made m_last;
    std::size_t m_lastLine = 1;
    bool m_hasRivals = false;
};

} // namespace

void readScript(Draft &draft)
{
    Script(draft).read();
}

} // namespace cosetscope
