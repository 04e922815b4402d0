#include "core/proofs/detail/fromcosets.h"

#include "core/history/detail/slice.h"

#include <numeric>
#include <utility>

namespace cosetscope::proofs::detail {
namespace {

using Power = std::int64_t;

/// The word (from) · letter · (to)⁻¹ equals h to this power. A coincidence has no letter. The two cosets are
/// named by their definitions, since a compaction changes their numbers.
struct Edge {
    FactId from = FactId::None;
    FactId to = FactId::None;
    std::optional<Symbol> letter = {};
    Power power = 0;
    /// That word times the inverse of the power. It equals 1, and the draft has it.
    Letters relation = {};
};

/// A fact, read forwards or backwards.
struct Link {
    FactId fact = FactId::None;
    bool isBackwards = false;
};

class Translator {
public:
    Translator(const Task &task, const Derivation &derivation, const Limits &limits)
        : m_task(task), m_derivation(derivation), m_scheme(derivation.enumerator().scheme()),
          m_limits(limits), m_meter(limits.deadline), m_draft(task)
    {
        if (!m_scheme.subgroup().empty())
            m_h = symbolOf(m_scheme.presentation().subgroup[0].letters[0]);
        for (const Letters &relator : task.relators)
            m_mostPower += std::ssize(relator);
    }

    std::optional<Draft> translate()
    {
        if (m_h && !choosePowerCycles())
            return std::nullopt;
        cosetscope::detail::Slice slice(m_derivation);
        const auto need = [&](Link link, Symbol) { slice.add(link.fact); };
        for (const Letters &goal : m_task.goals)
            forEachLink(Coset::Subgroup, goal, need);
        for (const PowerCycle &cycle : m_powerCycles)
            forEachLink(cycle.start, m_task.relators[cycle.relator], need);
        bool hasLargePower = false;
        if (!slice.close(m_limits.deadline,
                         [&](FactId id) { hasLargePower |= m_h && isTooLarge(powerOf({id})); }))
            m_limits.deadline.check();
        if (hasLargePower)
            return std::nullopt;

        for (std::size_t place = 0; place < m_derivation.size(); ++place) {
            const auto id = static_cast<FactId>(place);
            if (!slice.contains(id))
                continue;
            m_bytesOfEdges +=
                2 * sizeof(Edge) + sizeof(Symbol) * (m_edges[id] = edgeOf(id)).relation.capacity();
            // A goal often turns up at some other coset long before it closes at coset 1.
            if (m_edges.size() % 256 == 0 && m_draft.reachesGoals())
                return m_draft.trimmed(m_limits.deadline);
        }
        proveGoals();
        return m_draft.trimmed(m_limits.deadline);
    }

private:
    /// A relator that is traced from a coset, and shows that h to this power is 1.
    struct PowerCycle {
        Power power = 0;
        Coset start = Coset::None;
        std::size_t relator = 0;
    };

    template <class Visit>
    void forEachLink(Coset coset, const Letters &word, Visit visit)
    {
        m_meter.add(word.size());
        for (const Symbol symbol : word) {
            const Cell cell{coset, m_scheme.column(toLetter(symbol))};
            visit(Link{m_derivation.reasonFor(cell), m_derivation.isStatedBackwards(cell)}, symbol);
            coset = m_derivation.enumerator().table().entry(cell);
        }
    }

    bool isTooLarge(Power power) const { return std::abs(power) > m_mostPower; }
    Power powerOf(Link link) const
    {
        const Power power = m_powers[static_cast<std::size_t>(link.fact)];
        return link.isBackwards ? -power : power;
    }

    /// Gives nothing if the sum is too large, or one of its terms is.
    std::optional<Power> powerAlong(Coset coset, const Letters &word)
    {
        Power sum = 0;
        bool isLost = false;
        forEachLink(coset, word, [&](Link link, Symbol) {
            sum += powerOf(link);
            isLost |= isTooLarge(powerOf(link));
        });
        return isLost || isTooLarge(sum) ? std::nullopt : std::optional(sum);
    }

    /// Works out the power of every fact, and chooses cycles whose powers have a greatest common divisor that
    /// divides those of the goals. False if there are none.
    bool choosePowerCycles()
    {
        for (std::size_t place = 0; place < m_derivation.size(); ++place) {
            const auto id = static_cast<FactId>(place);
            Power sum = isOfSubgroup(m_derivation[id]) ? 1 : 0;
            for (std::size_t i = 0; i < m_derivation.premises(id).size() && !isTooLarge(sum); ++i) {
                const Power term = powerOf({m_derivation.premises(id)[i]});
                sum = isTooLarge(term) ? term : sum + m_derivation.signs(id)[i] * term;
            }
            m_meter.add(m_derivation.premises(id).size() + 1);
            m_powers.push_back(sum);
        }
        Power wanted = 0;
        for (const Letters &goal : m_task.goals) {
            const std::optional<Power> power = powerAlong(Coset::Subgroup, goal);
            if (!power)
                return false;
            wanted = std::gcd(wanted, *power);
        }

        std::map<Power, PowerCycle> cycles;
        const CosetTable &table = m_derivation.enumerator().table();
        for (Count row = 1; row <= table.rowCount() && wanted != 0; ++row) {
            for (std::size_t i = 0; i < m_task.relators.size() && table.isAlive(cosetNumber(row)); ++i) {
                if (const Power power = powerAlong(cosetNumber(row), m_task.relators[i]).value_or(0);
                    power != 0)
                    cycles.emplace(std::abs(power), PowerCycle{power, cosetNumber(row), i});
            }
        }
        Power order = 0;
        const auto isEnough = [&] { return std::gcd(order, wanted) == order || wanted == 0; };
        for (const auto &[size, cycle] : cycles) {
            if (!isEnough() && std::exchange(order, std::gcd(order, size)) != order)
                m_powerCycles.push_back(cycle);
        }
        return isEnough();
    }

    bool isOfSubgroup(const Fact &fact) const
    {
        return (fact.kind == Fact::Kind::Deduced || fact.kind == Fact::Kind::Coincidence) &&
               m_scheme.source(fact.cycle.path).word.kind == WordRef::Kind::SubgroupGenerator;
    }

    Letters hToThe(Power power) const
    {
        return power == 0
                   ? Letters()
                   : Letters(static_cast<std::size_t>(std::abs(power)), power > 0 ? *m_h : inverted(*m_h));
    }

    Symbol letterDefinedBy(FactId definition) const
    {
        return symbolOf(m_scheme.letter(m_derivation[definition].cell.column));
    }

    /// The word, carried to coset 1 from the coset that has this definition.
    Letters carried(const Letters &word, FactId definition)
    {
        Letters back;
        for (; definition != FactId::None; definition = m_derivation.startOf(definition)) {
            m_meter.add();
            back = times(std::move(back), {inverted(letterDefinedBy(definition))});
        }
        return conjugated(word, back);
    }

    /// One edge followed by the other.
    Edge joined(const Edge &first, const Edge &second)
    {
        m_meter.add(100 + 4 * (first.relation.size() + second.relation.size()));
        m_limits.requireMemory(m_derivation.bytes() + m_bytesOfEdges + m_draft.bytes(), "the proof");
        return {first.from, second.to, first.letter ? first.letter : second.letter,
                first.power + second.power,
                m_draft.multiply(first.relation, conjugated(second.relation, hToThe(-first.power)))};
    }

    /// An involution has one column, so its entry may have been stated with the inverse of the letter that
    /// is wanted. The involution's square then turns the letter round.
    Edge read(Link link, std::optional<Symbol> wanted = {})
    {
        Edge edge = m_edges.at(link.fact);
        if (link.isBackwards) {
            edge = {edge.to, edge.from, edge.letter, -edge.power,
                    conjugated(inverted(edge.relation), hToThe(edge.power))};
            if (edge.letter)
                edge.letter = inverted(*edge.letter);
        }
        if (wanted && edge.letter != wanted)
            return joined({edge.from, edge.from, wanted, 0, carried({*wanted, *wanted}, edge.from)}, edge);
        return edge;
    }

    Edge edgeOf(FactId id)
    {
        const Fact &fact = m_derivation[id];
        const std::span<const FactId> premises = m_derivation.premises(id);
        const std::span<const std::int8_t> signs = m_derivation.signs(id);
        switch (fact.kind) {
        case Fact::Kind::Defined: return {m_derivation.startOf(id), id, letterDefinedBy(id)};
        case Fact::Kind::Deduced:
        case Fact::Kind::Coincidence: return edgeOfCycle(id);
        case Fact::Kind::Clash: {
            // Back along one entry, through the deaths that join the two rows, and out along the other entry.
            Edge edge = read({premises[0], signs[0] < 0});
            const Symbol letter = inverted(edge.letter.value());
            for (const FactId death : premises.subspan(2))
                edge = joined(edge, read({death}));
            edge = joined(edge, read({premises[1], signs[1] < 0}, letter));
            edge.letter.reset();
            return edge;
        }
        case Fact::Kind::Inherited:
        case Fact::Kind::Died: {
            // The deaths move the start of the first premise, or its end, or with the sign 0 both.
            Edge edge = read({premises[0], signs[0] < 0});
            for (std::size_t i = 1; i < premises.size(); ++i) {
                if (signs[i] <= 0)
                    edge = joined(read({premises[i], true}), edge);
                if (signs[i] >= 0)
                    edge = joined(edge, read({premises[i]}));
            }
            return edge;
        }
        default: throw std::logic_error("a run for a proof used translation");
        }
    }

    /// Starts with the whole cycle, and takes away the known entries from its front and from its back.
    Edge edgeOfCycle(FactId id)
    {
        const Fact &fact = m_derivation[id];
        const PathSource &source = m_scheme.source(fact.cycle.path);
        const Letters whole = lettersOf(m_scheme.word(source.word).letters);
        const Letters word = rotated(source.inverted ? inverted(whole) : whole, source.offset);
        const FactId start = m_derivation.startOf(id);
        Edge edge = isOfSubgroup(fact) ? Edge{.power = 1} : Edge{start, start, {}, 0, carried(word, start)};

        const std::span<const FactId> premises = m_derivation.premises(id);
        const std::size_t gap = word.size() - premises.size();
        const auto undone = [&](std::size_t i, std::size_t place) {
            return read({premises[i], m_derivation.signs(id)[i] < 0}, inverted(word[place]));
        };
        for (std::size_t i = 0; i < fact.letter; ++i)
            edge = joined(undone(i, i), edge);
        for (std::size_t i = premises.size(); i-- > fact.letter;)
            edge = joined(edge, undone(i, i + gap));
        edge.letter = gap == 0 ? std::nullopt : std::optional(word[fact.letter]);
        return edge;
    }

    Edge traced(Coset start, const Letters &word)
    {
        std::optional<Edge> edge;
        forEachLink(start, word, [&](Link link, Symbol letter) {
            edge = edge ? joined(*edge, read(link, letter)) : read(link, letter);
        });
        return edge.value();
    }

    /// Takes multiples of a power of h that is known to be 1 out of the edge's power, by doubling.
    void reduce(Edge &edge, Power order)
    {
        while (order != 0 && std::abs(edge.power) >= order) {
            Power multiple = order;
            for (; 2 * multiple <= std::abs(edge.power); multiple *= 2)
                m_draft.multiply(hToThe(multiple), hToThe(multiple));
            const Power taken = edge.power > 0 ? multiple : -multiple;
            edge = joined(edge, {.power = -taken, .relation = hToThe(taken)});
        }
    }

    void proveGoals()
    {
        Power order = 0;
        for (const PowerCycle &cycle : m_powerCycles) {
            const Letters &relator = m_task.relators[cycle.relator];
            Edge edge = traced(cycle.start, relator);
            edge = joined({.relation = carried(inverted(relator), edge.from)}, edge);
            // Euclid's algorithm
            for (reduce(edge, order); edge.power != 0; reduce(edge, order)) {
                const Power larger = std::exchange(order, std::abs(edge.power));
                edge = {.power = larger, .relation = hToThe(-larger)};
            }
        }
        for (const Letters &goal : m_task.goals) {
            Edge edge = traced(Coset::Subgroup, goal);
            reduce(edge, order);
        }
    }

    const Task &m_task;
    const Derivation &m_derivation;
    const Scheme &m_scheme;
    const Limits &m_limits;
    WorkMeter m_meter;
    Draft m_draft;
    std::unordered_map<FactId, Edge> m_edges;
    std::uint64_t m_bytesOfEdges = 0;

    /// The subgroup's generator, if it has one.
    std::optional<Symbol> m_h;
    Power m_mostPower = 2000;
    std::vector<Power> m_powers;
    std::vector<PowerCycle> m_powerCycles;
};

} // namespace

std::optional<Draft> draftFromCosets(const Task &task, Enumeration enumeration, const Limits &limits)
{
    const Step end = enumeration.run.step();
    Derivation derivation(enumeration.run.sharedScheme(), enumeration.options);
    // The replay makes the table again, so this one can go.
    std::move(enumeration.run).releaseTable();
    constexpr Count stepsAtOnce = 2000;
    while (derivation.enumerator().step() < end) {
        limits.deadline.check();
        derivation.advance(enumeration.moves, std::min(end, derivation.enumerator().step() + stepsAtOnce),
                           limits.deadline);
        limits.requireMemory(derivation.bytes(), "the proof");
    }
    return Translator(task, derivation, limits).translate();
}

} // namespace cosetscope::proofs::detail
