#include "core/notations/detail/memory.h"

#include <utility>

namespace cosetscope::detail {
namespace {

constexpr std::size_t stepsPerStatement = 1'000'000;
constexpr std::size_t stepsPerProgram = 8'000'000;
constexpr std::size_t stepsPerToken = 6;
/// A step stands for about 24 bytes as well.
constexpr std::size_t stepsPerObject = 5;

} // namespace

Memory::Memory(const SourceText &source, std::size_t tokens)
    : m_source(source), m_scopes(1), m_mostSteps(stepsPerProgram + stepsPerToken * tokens)
{
}

Scope *Memory::newScope(Scope *parent, Scope::Role role)
{
    charge(2 * stepsPerObject);
    return &m_scopes.emplace_back(Scope{parent, role, ++m_births});
}

List *Memory::newList(Values items, bool isUnordered)
{
    charge(stepsPerObject + items.size());
    return &m_lists.emplace_back(List{std::move(items), ++m_births, isUnordered});
}

Function *Memory::newFunction(const Node &node, Scope *scope)
{
    charge(stepsPerObject);
    return &m_functions.emplace_back(Function{&node, scope, ++m_births});
}

Group *Memory::newGroup(Group group)
{
    charge(stepsPerObject + group.words.size());
    return &m_groups.emplace_back(std::move(group));
}

const Alphabet *Memory::newAlphabet(Alphabet alphabet)
{
    charge(stepsPerObject * (alphabet.names().size() + 1));
    return &m_alphabets.emplace_back(std::move(alphabet));
}

SharedUnknown Memory::unknown(SharedCause cause, Traits traits)
{
    charge(stepsPerObject);
    return std::make_shared<Unknown>(Unknown{std::move(cause), traits, ++m_births});
}

/// Lists may hold themselves, and be nested to any depth.
template <class Visit>
void Memory::forEachWithin(std::span<const Value> values, Visit visit)
{
    std::set<const List *> seen;
    for (std::vector<std::span<const Value>> pending{values}; !pending.empty();) {
        const std::span<const Value> next = pending.back();
        pending.pop_back();
        charge(next.size() / 4);
        for (const Value &value : next) {
            if (const List *list = knownList(value); list != nullptr && seen.insert(list).second)
                pending.emplace_back(list->items);
            visit(value);
        }
    }
}

Traits Memory::traitsOf(std::span<const Value> values)
{
    Traits traits;
    forEachWithin(values, [&](const Value &value) {
        if (const Unknown *other = unknownIn(value))
            traits |= other->traits;
        else if (as<SharedElement>(value) != nullptr)
            traits |= {Tie::Words};
        else if (as<Group *>(value) != nullptr)
            traits |= {Tie::Group, false, true};
    });
    return traits;
}

Traits Memory::absorb(std::span<const Value> values)
{
    Traits traits = traitsOf(values);
    forEachWithin(values, [&](const Value &value) {
        List *list = as<List *>(value);
        Function *function = as<Function *>(value);
        traits.mayAlias = traits.mayAlias || list != nullptr || function != nullptr;
        if (list != nullptr && !std::exchange(list->hasEscaped, true)) {
            m_escapedLists.push_back(list);
            noteLoss(list->birth);
        } else if (function != nullptr && !std::exchange(function->hasEscaped, true)) {
            m_escapedFunctions.push_back(function);
            noteLoss(function->birth);
        }
    });
    return traits;
}

void Memory::set(Scope &scope, std::u32string_view name, const Value &value)
{
    const auto [place, isNew] = scope.variables.try_emplace(name, value);
    charge(isNew ? 3 : 0);
    if (scope.birth >= m_uncertainty.start) {
        place->second = value;
        return;
    }
    Traits traits = absorb(place->second);
    traits |= absorb(value);
    const Unknown *old = as<SharedUnknown>(place->second);
    if (isNew || old == nullptr || old->traits != traits || !old->name.empty()) {
        noteLoss(scope.birth);
        const SharedUnknown merged = unknown(m_uncertainty.cause, traits);
        merged->birth = scope.birth;
        place->second = merged;
    }
}

bool Memory::allowsChange(List &list, std::span<const Value> added, Span place)
{
    if (list.unknown || list.birth < m_uncertainty.start) {
        makeUnknown(list, m_uncertainty.cause, absorb(added));
        return false;
    }
    charge(added.size());
    ++list.changes;
    list.lastChange = place;
    return true;
}

void Memory::makeUnknown(List &list, const SharedCause &cause, Traits added)
{
    if (list.unknown)
        return widen(*list.unknown, added);
    added |= absorb(list.items);
    list.unknown = unknown(cause, added);
    list.unknown->birth = list.birth;
    ++list.changes;
    noteLoss(list.birth);
}

void Memory::widen(Unknown &unknown, Traits added)
{
    added |= unknown.traits;
    if (std::exchange(unknown.traits, added) != added)
        noteLoss(unknown.birth);
}

void Memory::damageEscaped(const SharedCause &cause, Traits added)
{
    charge(m_escapedLists.size() / 4);
    // NOLINTNEXTLINE(modernize-loop-convert): more lists may escape on the way.
    for (std::size_t index = 0; index < m_escapedLists.size(); ++index)
        makeUnknown(*m_escapedLists[index], cause, added);
}

void Memory::damage(const Value &value, const SharedCause &cause, Traits added)
{
    if (List *list = as<List *>(value)) {
        makeUnknown(*list, cause, added);
    } else if (Unknown *other = as<SharedUnknown>(value)) {
        if (other->traits.mayAlias)
            damageEscaped(cause, added);
        widen(*other, added);
    }
}

void Memory::damageAll(std::span<const Value> values, const SharedCause &cause)
{
    const Traits traits = traitsOf(values);
    std::vector<List *> lists;
    forEachWithin(values, [&](const Value &value) {
        if (List *list = as<List *>(value))
            lists.push_back(list);
    });
    for (List *list : lists)
        makeUnknown(*list, cause, {traits.tie});
    if (traits.mayAlias)
        damageEscaped(cause, {traits.tie});
}

void Memory::forgetAll(Scope *scope, const SharedCause &cause)
{
    for (; scope != nullptr; scope = scope->parent) {
        for (auto &[name, value] : scope->variables) {
            charge(1);
            if (const Unknown *old = as<SharedUnknown>(value); old != nullptr)
                continue;
            damageAll({&value, 1}, cause);
            value = unknown(cause, absorb(value));
            noteLoss(scope->birth);
        }
    }
    damageEscaped(cause, {});
}

Birth Memory::takeOldestLoss()
{
    return std::exchange(m_oldestLoss, UINT64_MAX);
}

void Memory::charge(std::size_t steps)
{
    if ((m_steps += steps) > m_mostSteps)
        m_source.fail(m_statement, "the program takes too many steps to follow; print the finished "
                                   "presentation and paste that");
}

void Memory::beginStatement(Span place)
{
    m_statement = place;
    m_stepsBeforeStatement = m_steps;
}

bool Memory::isOutOfSteps() const
{
    return m_steps - m_stepsBeforeStatement > stepsPerStatement ||
           m_steps > m_mostSteps - stepsPerProgram / 4;
}

} // namespace cosetscope::detail
