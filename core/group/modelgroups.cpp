#include "core/group/modelgroups.h"

#include "core/results/permutationgroup.h"
#include "core/words/typography.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace cosetscope {
namespace {

std::string cyclesOfWord(const Action &action, const Word &word)
{
    return formatCycles(action.points(), [&](Count point) {
        return imageUnder(action, static_cast<ActionPoint>(point - 1), word) + 1;
    });
}

ModelGroup permutationModel(ActionPoint points, bool isAlternating)
{
    // A short cycle at the start and a long one at the end generate it.
    const ActionPoint endOfShort = isAlternating ? 3 : 2;
    const ActionPoint startOfLong = isAlternating && points % 2 == 0 ? 1 : 0;
    FaithfulAction action{Action(2, points), {}};
    for (ActionPoint point = 0; point < points; ++point) {
        action.action.join(point, letterOf(0), point < endOfShort ? (point + 1) % endOfShort : point);
        action.action.join(point, letterOf(1),
                           point < startOfLong  ? point
                           : point + 1 < points ? point + 1
                                                : startOfLong);
        action.base.push_back(point);
    }
    const std::string letter = isAlternating ? "A" : "S";
    const std::string symbol = letter + subscript(std::to_string(points));
    return {letter + std::to_string(points),
            symbol,
            (isAlternating ? "the alternating group " : "the symmetric group ") + symbol,
            fmt::format("{}permutations of {} points", isAlternating ? "even " : "", points),
            action,
            [action](const Word &word) { return cyclesOfWord(action.action, word); }};
}

/// A finite field. An element is a polynomial in ω, whose coefficients are its digits in the prime's base.
class Field {
public:
    using Number = std::uint32_t;

    static std::optional<Field> ofSize(Number size)
    {
        Number prime = 2;
        while (size % prime != 0)
            ++prime;
        Number rest = size;
        while (rest % prime == 0)
            rest /= prime;
        return rest == 1 ? std::optional(Field(prime, size)) : std::nullopt;
    }

    Number size() const { return m_size; }
    /// It generates the multiplicative group.
    Number root() const { return m_powers[1]; }
    Number sum(Number one, Number other) const
    {
        return one == 0 && other == 0
                   ? 0
                   : sum(one / m_prime, other / m_prime) * m_prime + (one + other) % m_prime;
    }
    Number product(Number one, Number other) const
    {
        return one == 0 || other == 0 ? 0 : m_powers[(logOf(one) + logOf(other)) % m_powers.size()];
    }
    Number inverse(Number value) const
    {
        return m_powers[(m_powers.size() - logOf(value)) % m_powers.size()];
    }
    Number negated(Number value) const { return product(value, m_prime - 1); }

    std::string text(Number value) const
    {
        std::string terms = value == 0 ? "0" : "";
        for (std::int64_t degree = 0; value > 0; value /= m_prime, ++degree) {
            const Number factor = value % m_prime;
            if (factor != 0)
                terms = fmt::format("{}{}{}{}{}", factor > 1 || degree == 0 ? std::to_string(factor) : "",
                                    degree > 0 ? "ω" : "", degree > 1 ? superscript(degree) : "",
                                    terms.empty() ? "" : "+", terms);
        }
        return terms;
    }

    std::string description() const
    {
        if (m_size == m_prime)
            return fmt::format("modulo {}", m_prime);
        const std::size_t degree = logOf(m_size / m_prime) + 1;
        return fmt::format("over the field of {} elements, in which ω{} = {}", m_size,
                           superscript(static_cast<std::int64_t>(degree)), text(m_powers[degree]));
    }

private:
    /// Tries each value for the first power of ω that is too high, until ω has the full order.
    Field(Number prime, Number size) : m_prime(prime), m_size(size)
    {
        for (Number overflow = 1; m_powers.size() != size - 1; ++overflow) {
            m_powers.clear();
            Number power = 1;
            do {
                m_powers.push_back(power);
                const Number carried = power * prime / size;
                power = power * prime % size;
                for (Number time = 0; time < carried; ++time)
                    power = sum(power, overflow);
            } while (power != 1 && m_powers.size() < size);
        }
    }

    std::size_t logOf(Number value) const
    {
        return static_cast<std::size_t>(std::find(m_powers.begin(), m_powers.end(), value) -
                                        m_powers.begin());
    }

    Number m_prime;
    Number m_size;
    std::vector<Number> m_powers;
};

enum class Linear : std::uint8_t { Projective, Special, General };

/// The matrices act on row vectors. For PSL a vector and its negative are one point, and the images of a
/// third vector tell a matrix from the one with a row negated.
ModelGroup linearModel(const Field &field, Linear kind)
{
    using Number = Field::Number;
    using Matrix = std::array<Number, 4>;
    const Number size = field.size();
    const Number root = field.root();
    const std::array generators{Matrix{1, 1, 0, 1}, Matrix{1, 0, 1, 1},
                                Matrix{root, 0, 0, kind == Linear::General ? 1 : field.inverse(root)}};
    const auto imageOf = [field, size](ActionPoint vector, const Matrix &by) {
        const auto entry = [&](std::size_t column) {
            return field.sum(field.product(vector / size, by[column]),
                             field.product(vector % size, by[2 + column]));
        };
        return entry(0) * size + entry(1);
    };
    const auto pointOf = [&](ActionPoint vector) {
        const ActionPoint negative = field.negated(vector / size) * size + field.negated(vector % size);
        return kind == Linear::Projective ? std::min(vector, negative) : vector;
    };
    Action onVectors(generators.size(), std::size_t{size} * size);
    FaithfulAction action{onVectors, {pointOf(size), pointOf(1), pointOf(size + 1)}};
    for (ActionPoint vector = 0; vector < onVectors.points(); ++vector) {
        for (std::size_t place = 0; place < generators.size(); ++place) {
            const ActionPoint image = imageOf(vector, generators[place]);
            onVectors.join(vector, letterOf(place), image);
            action.action.join(pointOf(vector), letterOf(place), pointOf(image));
        }
    }
    const auto write = [field, size, onVectors](const Word &word) {
        const auto row = [&](ActionPoint unit) {
            const ActionPoint image = imageUnder(onVectors, unit, word);
            return fmt::format("{} {}", field.text(image / size), field.text(image % size));
        };
        return fmt::format("[{}; {}]", row(size), row(1));
    };
    constexpr std::array letters{"PSL", "SL", "GL"};
    constexpr std::array adjectives{"projective special", "special", "general"};
    const auto place = static_cast<std::size_t>(kind);
    const std::string symbol = fmt::format("{}(2,{})", letters[place], size);
    // GAP knows PSL(2,7) by its other name.
    return {symbol == "PSL(2,7)" ? "PSL(3,2)" : symbol,
            symbol,
            fmt::format("the {} linear group {}", adjectives[place], symbol),
            fmt::format("{}2 × 2 matrices{}{} {}", kind == Linear::General ? "invertible " : "",
                        kind == Linear::General ? "" : " of determinant 1",
                        kind == Linear::Projective && size % 2 == 1 ? ", up to sign," : "",
                        field.description()),
            std::move(action),
            write};
}

using Pair = std::array<Element, 2>;

Pair generatingPairOf(FiniteGroup &group)
{
    for (std::size_t second = 2;; ++second) {
        for (std::size_t first = 1; first < second; ++first) {
            const Pair pair{static_cast<Element>(first), static_cast<Element>(second)};
            if (group.generatedBy(pair).order() == group.order())
                return pair;
        }
    }
}

/// The orders of a few words in a pair, which an isomorphism keeps.
std::array<std::size_t, 4> signatureOf(FiniteGroup &group, const Pair &pair)
{
    const auto [one, other] = pair;
    return {group.orderOf(other), group.orderOf(group.product(one, other)),
            group.orderOf(group.product(group.inverse(one), other)),
            group.orderOf(group.commutator(one, other))};
}

/// Extends a map of generating pairs along the edges of the model's Cayley graph. If every edge agrees and
/// only the identity goes to the identity, gives the image of each element of the model.
std::optional<std::vector<Element>> embeddingOf(FiniteGroup &model, const Pair &from, FiniteGroup &group,
                                                const Pair &to)
{
    group.spend(model.order() / 8);
    std::vector<Element> images(model.order());
    std::vector<Element> met{Element::Identity};
    for (std::size_t next = 0; next < met.size(); ++next) {
        for (std::size_t side = 0; side < 2; ++side) {
            const Element source = model.product(met[next], from[side]);
            const Element image = group.product(images[number(met[next])], to[side]);
            Element &known = images[number(source)];
            if (known == Element::Identity && source != Element::Identity && image != Element::Identity) {
                known = image;
                met.push_back(source);
            } else if (known != image || (source == Element::Identity) != (image == Element::Identity)) {
                return std::nullopt;
            }
        }
    }
    return images;
}

std::vector<std::size_t> sortedOrdersIn(FiniteGroup &group, const Subgroup &subgroup)
{
    std::vector<std::size_t> orders;
    for (const Element element : subgroup.elements)
        orders.push_back(group.orderOf(element));
    std::sort(orders.begin(), orders.end());
    return orders;
}

} // namespace

std::vector<ModelGroup> modelGroupsOfOrder(std::size_t order)
{
    std::vector<ModelGroup> models;
    std::size_t factorial = 2;
    for (ActionPoint points = 3; (factorial *= points) <= 2 * order; ++points) {
        if (factorial == order || (factorial == 2 * order && points > 3))
            models.push_back(permutationModel(points, factorial != order));
    }
    for (std::size_t size = 3; size * (size * size - 1) <= 2 * order; ++size) {
        const std::size_t special = size * (size * size - 1);
        const std::array orders{special / (size % 2 + 1), special, special * (size - 1)};
        for (std::size_t kind = 0; kind < orders.size(); ++kind) {
            if (orders[kind] != order)
                continue;
            if (const std::optional<Field> field = Field::ofSize(static_cast<Field::Number>(size)))
                models.push_back(linearModel(*field, static_cast<Linear>(kind)));
        }
    }
    return models;
}

std::optional<std::vector<std::string>> isomorphismTo(const ModelGroup &model, FiniteGroup &group,
                                                      const Subgroup &subgroup,
                                                      std::span<const Element> wanted)
{
    group.spend(100 * subgroup.order());
    const Limits left = group.limits().beside(FiniteGroup::bytesFor(model.action, group.order()));
    left.requireMemory(FiniteGroup::bytesFor(model.action, subgroup.order()), "naming the group");
    FiniteGroup listed(model.action, subgroup.order(), left);
    if (sortedOrdersIn(listed, listed.whole()) != sortedOrdersIn(group, subgroup))
        return std::nullopt;
    const Pair pair = generatingPairOf(listed);
    const std::array<std::size_t, 4> signature = signatureOf(listed, pair);
    for (const FiniteGroup::Class &first : group.classesOf(subgroup)) {
        if (group.orderOf(first.first) != listed.orderOf(pair[0]))
            continue;
        for (const Element second : subgroup.elements) {
            if (group.orderOf(second) != signature[0] ||
                signatureOf(group, {first.first, second}) != signature)
                continue;
            const std::optional<std::vector<Element>> images =
                embeddingOf(listed, pair, group, {first.first, second});
            if (!images)
                continue;
            std::vector<std::string> written;
            for (const Element element : wanted) {
                const auto source = std::find(images->begin(), images->end(), element) - images->begin();
                written.push_back(model.write(listed.wordOf(static_cast<Element>(source))));
            }
            return written;
        }
    }
    return std::nullopt;
}

std::string subscript(const std::string &digits)
{
    constexpr std::array lowered{"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"};
    std::string text;
    for (const char digit : digits)
        text += lowered[static_cast<std::size_t>(digit - '0')];
    return text;
}

} // namespace cosetscope
