#include "core/group/abelianisation.h"

#include "core/results/detail/workbudget.h"

#include <algorithm>
#include <array>
#include <deque>
#include <map>
#include <utility>

namespace cosetscope {
namespace {

using detail::Integer;

/// The entries that are not 0, by column.
using SparseRow = std::map<std::size_t, Integer>;

std::uint64_t bytesOf(const SparseRow &row)
{
    constexpr std::uint64_t bytesPerEntry = 80;
    return row.empty() ? 0 : row.size() * (bytesPerEntry + row.rbegin()->second.heapBytes());
}

/// Rows in echelon form, to which further rows are added by steps that keep the lattice that they span.
class Echelon {
public:
    explicit Echelon(detail::WorkBudget &work) : m_work(work) {}

    void add(SparseRow row)
    {
        while (!row.empty() && !m_work.isSpent()) {
            const std::size_t column = row.begin()->first;
            SparseRow &pivot = m_rows[column];
            if (!pivot.empty())
                subtract(row, row.begin()->second / pivot.begin()->second, pivot);
            // This is Euclid's algorithm. A pivot that divides the entry stays as it is.
            if (row.contains(column)) {
                m_bytes += bytesOf(row) - bytesOf(pivot);
                m_work.limits().requireMemory(2 * m_bytes, "abelianising");
                std::swap(row, pivot);
            }
        }
    }

    bool isDiagonal() const
    {
        return std::all_of(m_rows.begin(), m_rows.end(),
                           [](const auto &row) { return row.second.size() == 1; });
    }

    /// The echelon form of the transpose. Taking it again and again ends in a diagonal matrix.
    Echelon transposed() const
    {
        std::map<std::size_t, SparseRow> columns;
        for (const auto &[first, row] : m_rows) {
            m_work.spend(std::ssize(row));
            for (const auto &[column, entry] : row)
                columns[column][first] = entry;
        }
        Echelon result(m_work);
        for (auto &[place, column] : columns)
            result.add(std::move(column));
        return result;
    }

    const std::map<std::size_t, SparseRow> &rows() const { return m_rows; }

private:
    void subtract(SparseRow &row, const Integer &times, const SparseRow &other)
    {
        for (const auto &[column, entry] : other) {
            Integer &place = row[column];
            place -= times * entry;
            m_work.spend(1 + static_cast<std::int64_t>(place.heapBytes() / 16));
            if (place.isZero())
                row.erase(column);
        }
    }

    detail::WorkBudget &m_work;
    /// By the column of their first entry.
    std::map<std::size_t, SparseRow> m_rows;
    std::uint64_t m_bytes = 0;
};

/// Each generator as a sum of a few that are free. A relator in which just one letter is still unknown gives
/// that letter's sum, and only if there is no such relator is another generator made free.
class Sums {
public:
    Sums(const Presentation &presentation, detail::WorkBudget &work)
        : m_relators(presentation.relators), m_sums(presentation.generators.size()), m_places(m_sums.size()),
          m_work(work)
    {
        for (const SpelledWord &relator : m_relators) {
            work.meter().add(relator.letters.size() + 1);
            for (const Letter letter : relator.letters)
                m_places[letter.generatorIndex()].push_back(m_unknown.size());
            if (relator.letters.size() == 1)
                m_solvable.push_back(m_unknown.size());
            m_unknown.push_back(relator.letters.size());
        }
        for (std::size_t generator = 0; generator < m_sums.size() && !work.isSpent(); ++generator) {
            solveRelators();
            if (!m_sums[generator])
                learn(generator, {{m_freeCount++, 1}});
        }
    }

    std::size_t freeCount() const { return m_freeCount; }

    /// The sum of the letters that are known.
    SparseRow of(const Word &word) const
    {
        SparseRow total;
        m_work.meter().add(word.size() + 1);
        for (const Letter letter : word) {
            const std::optional<SparseRow> &sum = m_sums[letter.generatorIndex()];
            if (!sum || m_work.isSpent())
                continue;
            for (const auto &[column, entry] : *sum) {
                Integer &place = total[column];
                letter.inverted ? place -= entry : place += entry;
                m_work.spend(1 + static_cast<std::int64_t>(place.heapBytes() / 16));
            }
        }
        std::erase_if(total, [](const auto &entry) { return entry.second.isZero(); });
        return total;
    }

private:
    void solveRelators()
    {
        for (; !m_solvable.empty() && !m_work.isSpent(); m_solvable.pop_front()) {
            const Word &relator = m_relators[m_solvable.front()].letters;
            const auto unknown = std::find_if(relator.begin(), relator.end(), [&](Letter letter) {
                return !m_sums[letter.generatorIndex()];
            });
            if (unknown != relator.end())
                learn(unknown->generatorIndex(), of(unknown->inverted ? relator : inverse(relator)));
        }
    }

    void learn(std::size_t generator, SparseRow sum)
    {
        m_work.limits().requireMemory(2 * (m_bytes += bytesOf(sum)), "abelianising");
        m_sums[generator] = std::move(sum);
        for (const std::size_t relator : m_places[generator]) {
            if (--m_unknown[relator] == 1)
                m_solvable.push_back(relator);
        }
    }

    const std::vector<SpelledWord> &m_relators;
    std::vector<std::optional<SparseRow>> m_sums;
    /// For each generator, the relator of each of its letters.
    std::vector<std::vector<std::size_t>> m_places;
    /// For each relator, how many of its letters are unknown; and the relators that have come down to one.
    std::vector<std::size_t> m_unknown;
    std::deque<std::size_t> m_solvable;
    std::size_t m_freeCount = 0;
    std::uint64_t m_bytes = 0;
    detail::WorkBudget &m_work;
};

Integer powerModulo(Integer base, Integer exponent, const Integer &modulus)
{
    Integer result = 1;
    for (; !exponent.isZero(); exponent = exponent / 2, base = base * base % modulus) {
        if (exponent % 2 == 1)
            result = result * base % modulus;
    }
    return result;
}

/// The test of Miller and Rabin, for an odd number over 41. These bases make it certain below 3.3 × 10²⁴.
bool isProvedPrime(const Integer &number)
{
    constexpr std::array bases{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41};
    return number.digits().size() <= 24 && std::all_of(bases.begin(), bases.end(), [&](int base) {
               for (Integer exponent = number - 1; exponent % 2 == 0;) {
                   exponent = exponent / 2;
                   if (const Integer power = powerModulo(base, exponent, number); power != 1)
                       return power == number - 1 && powerModulo(base, number - 1, number) == 1;
               }
               return true;
           });
}

/// A proper divisor, by Pollard's rho method; or nothing if the work runs out.
std::optional<Integer> divisorOf(const Integer &number, detail::WorkBudget &work)
{
    for (std::int64_t shift = 1; !work.isSpent(); ++shift) {
        const auto next = [&](const Integer &value) { return (value * value + shift) % number; };
        Integer divisor = 1;
        for (Integer slow = 2, fast = 2; divisor == 1 && !work.isSpent();
             divisor = gcd(fast - slow, number)) {
            work.spend(64 + static_cast<std::int64_t>(number.heapBytes()));
            slow = next(slow);
            fast = next(next(fast));
        }
        if (divisor != 1 && divisor != number)
            return divisor;
    }
    return std::nullopt;
}

/// For each prime, its greatest power that divides the number.
std::optional<std::map<Integer, Integer>> primePowersOf(Integer number, detail::WorkBudget &work)
{
    constexpr std::int64_t firstUntried = 1000;
    std::map<Integer, Integer> powers;
    const auto note = [&](const Integer &prime) { powers.try_emplace(prime, 1).first->second *= prime; };
    for (std::int64_t prime = 2; prime < firstUntried; ++prime) {
        for (; (number % prime).isZero(); number = number / prime) {
            work.spend(1 + static_cast<std::int64_t>(number.heapBytes()));
            note(prime);
        }
    }
    for (std::vector<Integer> parts{number}; !parts.empty();) {
        const Integer part = parts.back();
        parts.pop_back();
        if (part == 1)
            continue;
        if (isProvedPrime(part))
            note(part);
        else if (const std::optional<Integer> divisor = divisorOf(part, work))
            parts.insert(parts.end(), {*divisor, part / *divisor});
        else
            return std::nullopt;
    }
    return powers;
}

} // namespace

AbelianGroup AbelianGroup::productOf(std::vector<Integer> orders)
{
    AbelianGroup group{std::erase(orders, 0)};
    std::erase(orders, 1);
    // Cm × Cn is the product of the cyclic groups of their least common multiple and greatest common divisor.
    for (Integer order : orders) {
        const bool dividesAll = !group.factors.empty() && (group.factors.back() % order).isZero();
        for (auto factor = group.factors.begin(); factor != group.factors.end() && !dividesAll; ++factor)
            order = gcd(order, std::exchange(*factor, lcm(*factor, order)));
        if (order != 1)
            group.factors.push_back(order);
    }
    return group;
}

Integer AbelianGroup::order() const
{
    Integer product = rank == 0 ? 1 : 0;
    for (const Integer &factor : factors)
        product *= factor;
    return product;
}

std::optional<std::vector<Integer>> AbelianGroup::invariants(const Deadline &deadline) const
{
    detail::WorkBudget work(40'000'000, deadline);
    std::vector<Integer> result(rank);
    for (const Integer &factor : factors) {
        const std::optional<std::map<Integer, Integer>> powers = primePowersOf(factor, work);
        if (!powers)
            return std::nullopt;
        for (const auto &[prime, power] : *powers)
            result.push_back(power);
    }
    std::sort(result.begin(), result.end());
    return result;
}

std::optional<AbelianGroup> abelianisationOf(const Presentation &presentation, const Limits &limits)
{
    detail::WorkBudget work(20'000'000, limits);
    std::optional<Echelon> matrix(std::in_place, work);
    const Sums sums(presentation, work);
    for (const SpelledWord &relator : presentation.relators)
        matrix->add(sums.of(relator.letters));
    while (!work.isSpent() && !matrix->isDiagonal())
        matrix.emplace(matrix->transposed());
    if (work.isSpent())
        return std::nullopt;
    std::vector<Integer> orders;
    for (const auto &[column, row] : matrix->rows())
        orders.push_back(gcd(row.begin()->second, 0));
    orders.resize(sums.freeCount());
    return AbelianGroup::productOf(std::move(orders));
}

} // namespace cosetscope
