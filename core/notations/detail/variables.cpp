// The evaluator's variables: where each language looks for them, and assignment in all its forms.

#include "core/notations/detail/evaluator.h"

#include "core/notations/detail/elements.h"
#include "core/words/typography.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace cosetscope::detail {

Value *Evaluator::find(std::u32string_view name) const
{
    for (Scope *scope = m_scope; scope != nullptr; scope = scope->parent) {
        if (const auto borrowed = scope->borrowed.find(name); borrowed != scope->borrowed.end())
            scope = borrowed->second;
        if (const auto found = scope->variables.find(name); found != scope->variables.end())
            return &found->second;
    }
    return nullptr;
}

Value Evaluator::lookUp(const Node &name)
{
    if (const Value *value = find(name.text))
        return *value;
    if (name.text == U"$" && m_dollar)
        return *m_dollar;
    if (m_latestFreeGroup != nullptr) {
        if (const std::optional<Generator> generator = m_latestFreeGroup->alphabet->find(name.text))
            return stored(elementOf(*m_latestFreeGroup, {{*generator}}), name.span);
        if (name.text == U"IdWord")
            return stored(identityOf(*m_latestFreeGroup), name.span);
    }
    if (isIn(name.text, isPython() ? U"True False" : U"true false"))
        return name.text.size() == 4;
    if (name.text == U"__name__")
        return std::make_shared<const Text>(Text{U"__main__"});
    const SharedUnknown value = m_memory.unknown(
        causeAt(name.span, fmt::format("“{}” is not a generator, and has been given no value",
                                       shortened(toUtf8(name.text)))));
    value->name = name.text;
    return value;
}

Scope &Evaluator::homeOf(std::u32string_view name, Span place)
{
    // GAP looks outwards for a variable to assign to, and Julia does so short of the globals.
    Scope *scope = m_scope;
    bool isInFunction = false;
    for (; scope->parent != nullptr; scope = scope->parent) {
        if (const auto borrowed = scope->borrowed.find(name); borrowed != scope->borrowed.end())
            return *borrowed->second;
        if (scope->variables.contains(name) || isPython() ||
            (isMagma() && scope->role == Scope::Role::Function))
            return *scope;
        isInFunction = isInFunction || scope->role == Scope::Role::Function;
    }
    if (!isJulia() || scope == m_scope)
        return *scope;
    if (const auto global = scope->variables.find(name); global != scope->variables.end() && !isInFunction)
        global->second = m_memory.unknown(
            causeAt(place,
                    "Julia's prompt and its files differ on whether this sets the global variable; write "
                    "“global” before it"),
            m_memory.absorb(global->second));
    return *m_scope;
}

void Evaluator::bind(std::u32string_view name, const Value &value, Span place)
{
    Scope &scope = homeOf(name, place);
    const auto found = scope.variables.find(name);
    const Group *old = found != scope.variables.end() ? as<Group *>(found->second) : nullptr;
    Group *group = as<Group *>(value);
    if (group != nullptr && group->name.empty())
        group->name = name;
    m_memory.set(scope, name, value);

    // The name that the presentation went by now stands for something else.
    if (old == nullptr || old == group || old->name != name ||
        (old != m_goal.group() && old != m_goal.wholeGroup()))
        return;
    const Unknown *vague = unknownIn(scope.variables.at(name));
    if (vague != nullptr && !old->isFree)
        m_goal.doubt(vague->cause, place);
    else if (group != nullptr && group != m_goal.group())
        take(group, place);
}

void Evaluator::assign(const Node &target, const Value &value)
{
    const Descent descent(*this, target.span);
    switch (target.kind) {
    case Kind::Name: return bind(target.text, value, target.span);
    case Kind::Tuple:
    case Kind::List: return assignEach(target, value);
    case Kind::Index:
    case Kind::Sublist:
    case Kind::Member: return assignPart(target, value);
    case Kind::Named: {
        bind(target[0].text, value, target.span);
        Group *group = as<Group *>(value);
        const Value generators = group != nullptr ? generatorsOf(*group, target.span) : value;
        if (!target.text.empty())
            return assign(target.children.back(), generators);
        return assignEach({Kind::List, target.span, {}, {target.children.begin() + 1, target.children.end()}},
                          generators);
    }
    default: {
        const SharedCause cause =
            causeAt(target.span, "an assignment to " + quoted(target.span) + " cannot be followed");
        const Value vague = m_memory.unknown(cause, m_memory.absorb(value));
        for (const Node &part : target.children)
            assign(part, vague);
    }
    }
}

void Evaluator::assignEach(const Node &targets, const Value &value)
{
    const std::vector<Node> &names = targets.children;
    const List *list = knownList(value);
    const auto spread =
        std::find_if(names.begin(), names.end(), [](const Node &name) { return name.kind == Kind::Spread; });
    const bool endsInSpread = !names.empty() && spread == names.end() - 1;
    const std::size_t single = names.size() - (endsInSpread ? 1 : 0);
    const bool takesFirst = isMagma() && targets.kind == Kind::Tuple;
    if (list != nullptr && !list->isUnordered && !takesFirst && (spread == names.end() || endsInSpread) &&
        (list->items.size() == single || (list->items.size() > single && (endsInSpread || isJulia())))) {
        const Values items = list->items;
        m_memory.charge(items.size());
        for (std::size_t place = 0; place < single; ++place)
            assign(names[place], items[place]);
        if (endsInSpread)
            assign(names.back()[0], m_memory.newList({items.begin() + std::ssize(names) - 1, items.end()}));
        return;
    }
    // Magma's further results are maps and the like, which are not followed.
    const std::string why =
        list != nullptr && !takesFirst
            ? "there are " + counted(names.size(), "name") + " for " + counted(list->items.size(), "value")
            : "this value cannot be worked out";
    for (const Node &name : names) {
        if (takesFirst && &name == &names.front())
            assign(name, value);
        else
            assign(name, derived(name.span, why, {&value, 1}));
    }
}

void Evaluator::assignPart(const Node &target, const Value &value)
{
    Value owner = evaluate(target[0]);
    const bool hasOnePlace =
        target.kind == Kind::Index && target.children.size() == 2 && target[1].kind != Kind::Slice;
    const Value subscript = hasOnePlace ? evaluate(target[1]) : Value(false);
    List *list = knownList(owner);
    // Magma's lists are values, so the variable gets a changed copy.
    if (isMagma() && list != nullptr)
        owner = list = m_memory.newList(list->items, list->isUnordered);
    const std::optional<std::size_t> place = list != nullptr ? placeIn(*list, subscript) : std::nullopt;
    const bool appends = list != nullptr && !list->isUnordered && !isLineBased(m_notation) &&
                         integerIn(subscript) == std::ssize(list->items) + 1;
    if (place || appends) {
        if (m_memory.allowsChange(*list, {&value, 1}, target.span))
            (appends ? list->items.emplace_back() : list->items[*place]) = value;
    } else {
        const SharedCause cause =
            causeAt(target.span, "the change to " + quoted(target.span) + " cannot be followed");
        if (Group *group = as<Group *>(owner); group != nullptr && isIn(target.text, U"relators generators"))
            m_goal.doubt(cause, target.span);
        if (isMagma() && as<Group *>(owner) == nullptr)
            owner = m_memory.unknown(cause, m_memory.traitsOf(Values{owner, value}));
        else
            m_memory.damage(owner, cause, m_memory.absorb(value));
    }
    if (isMagma())
        assign(target[0], owner);
}

void Evaluator::runAssignment(const Node &statement)
{
    const Node &first =
        statement[0].kind == Kind::Tuple && !statement[0].children.empty() ? statement[0][0] : statement[0];
    const Node *const outer = std::exchange(m_namedTarget, first.kind == Kind::Named ? &first : nullptr);
    const Value value = evaluate(statement.children.back());
    m_namedTarget = outer;
    if (isGap() || isJulia())
        rememberLast(value);
    for (const Node &target : std::span(statement.children).first(statement.children.size() - 1))
        assign(target, value);
}

void Evaluator::runUpdate(const Node &statement)
{
    const Value old = evaluate(statement[0]);
    const Value operand = evaluate(statement[1]);
    const Operator sign = statement[1].sign;
    // Python changes a list in place, so that its other names see the change. A tuple is replaced.
    const List *list = as<List *>(old);
    if (isPython() && (list != nullptr ? !list->isTuple : unknownIn(old) != nullptr)) {
        const Call call{
            sign == Operator::Plus ? U"extend" : U"update", statement.span, {old, operand}, {}, true};
        if (sign != Operator::Plus || !changeList(call))
            m_memory.damage(
                old, firstCause({&operand, 1}, statement.span, "this change to a list cannot be followed"),
                m_memory.absorb(operand));
        if (list != nullptr)
            return;
    }
    assign(statement[0], apply(sign, old, operand, statement.span));
}

void Evaluator::runDeclaration(const Node &statement)
{
    const auto without = [&](const Node &name) {
        return unknown(name.span, quoted(name.span) + " has no value yet");
    };
    if (statement.kind == Kind::Class) {
        Scope *const outer = std::exchange(m_scope, m_memory.newScope(m_scope, Scope::Role::Function));
        run(statement[1]);
        Values members;
        for (const auto &[name, value] : std::exchange(m_scope->variables, {}))
            members.push_back(value);
        m_scope = outer;
        return assign(statement[0], unknown(statement[0].span, "a class cannot be followed", members));
    }
    if (statement.kind == Kind::Import) {
        const SharedUnknown value =
            m_memory.unknown(causeAt(statement.span, quoted(statement[0].span) + " comes from another file"));
        value->name = statement[1].text;
        return assign(statement[0], value);
    }
    for (const Node &name : statement.children) {
        if (statement.kind == Kind::Delete) {
            remove(name);
        } else if (statement.kind == Kind::Local) {
            m_scope->variables.insert_or_assign(name.text, without(name));
        } else if (m_scope != m_memory.globals()) {
            Scope *home = statement.text == U"global" ? m_memory.globals() : m_scope->parent;
            while (home->parent != nullptr && !home->variables.contains(name.text))
                home = home->parent;
            m_scope->borrowed[name.text] = home;
        }
    }
}

void Evaluator::remove(const Node &target)
{
    const SharedCause cause =
        causeAt(target.span, "what becomes of " + quoted(target.span) + " here cannot be followed");
    if (target.kind == Kind::Name) {
        m_memory.set(homeOf(target.text, target.span), target.text, m_memory.unknown(cause));
    } else if (target.kind == Kind::Index || target.kind == Kind::Member) {
        m_memory.damage(evaluate(target[0]), cause);
    } else {
        for (const Node &part : target.children)
            remove(part);
    }
}

} // namespace cosetscope::detail
