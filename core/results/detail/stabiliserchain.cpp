#include "core/results/detail/stabiliserchain.h"

#include <algorithm>
#include <bit>
#include <deque>
#include <numeric>
#include <optional>

namespace cosetscope::detail {
namespace {

class StabiliserChain {
public:
    StabiliserChain(std::size_t points, std::int64_t work, const Deadline &deadline)
        : m_identity(identityOn(points)), m_work(work), m_deadline(deadline)
    {
    }

    OrbitLengths run(const std::vector<Shuffle> &generators) &&
    {
        for (const Shuffle &generator : generators)
            include(generator, 0, generators);
        // A level is finished when each of its Schreier generators lies in the group of the levels below it.
        std::size_t unfinished = m_levels.size();
        while (unfinished > 0 && !isSpent())
            unfinished = checkNext(unfinished - 1);
        OrbitLengths result{{}, unfinished == 0};
        for (const Level &level : m_levels)
            result.lengths.push_back(static_cast<std::uint32_t>(level.orbit.size()));
        return result;
    }

private:
    struct Element {
        Shuffle forward;
        Shuffle backward;
    };

    struct Level {
        Spot base = 0;
        std::vector<const Element *> generators = {};
        /// The generators, and some products that keep the tree shallow.
        std::vector<const Element *> labels = {};
        std::vector<Spot> orbit = {};
        /// What takes each point of the orbit one step nearer to the base.
        std::vector<const Shuffle *> homeward = {};
        /// How many pairs of a point and a generator have been checked.
        std::size_t checked = 0;
    };

    bool isSpent() const
    {
        constexpr std::size_t mostImagesKept = 32'000'000;
        return m_work <= 0 || m_elements.size() * m_identity.size() > mostImagesKept ||
               m_deadline.hasPassed();
    }

    const Element *keep(const Shuffle &shuffle)
    {
        m_elements.push_back({shuffle, inverseOf(shuffle)});
        return &m_elements.back();
    }

    /// Follows the permutation by what takes the point to the base.
    void goHome(const Level &level, Spot point, Shuffle &shuffle)
    {
        for (; point != level.base; point = (*level.homeward[point])[point]) {
            multiply(shuffle, *level.homeward[point]);
            m_work -= std::ssize(shuffle) + 16;
        }
    }

    /// Gives the number of steps from the last point of the orbit to the base.
    std::size_t growTree(Level &level)
    {
        level.homeward.assign(m_identity.size(), nullptr);
        level.homeward[level.base] = &m_identity;
        level.orbit.assign(1, level.base);
        for (std::size_t next = 0; next < level.orbit.size(); ++next) {
            for (const Element *label : level.labels) {
                for (const auto &[out, home] : {std::pair(&label->forward, &label->backward),
                                                std::pair(&label->backward, &label->forward)}) {
                    if (const Spot point = (*out)[level.orbit[next]]; level.homeward[point] == nullptr) {
                        level.homeward[point] = home;
                        level.orbit.push_back(point);
                    }
                }
            }
        }
        m_work -= std::ssize(m_identity) + 4 * std::ssize(level.orbit) * std::ssize(level.labels);
        std::size_t depth = 0;
        for (Spot point = level.orbit.back(); point != level.base; point = (*level.homeward[point])[point])
            ++depth;
        return depth;
    }

    void addGenerator(Level &level, const Element *generator)
    {
        level.generators.push_back(generator);
        level.labels.push_back(generator);
        level.checked = 0;
        for (int added = 0; growTree(level) > std::bit_width(level.orbit.size()) / 2U + 1 && added < 16;
             ++added) {
            Shuffle shortCut = m_identity;
            goHome(level, level.orbit.back(), shortCut);
            level.labels.push_back(keep(shortCut));
        }
    }

    /// A short orbit has few Schreier generators, so the base is the moved point that has the shortest.
    Spot baseFor(const Shuffle &moving, const std::vector<Shuffle> &others) const
    {
        std::optional<std::pair<std::size_t, Spot>> best;
        std::vector<bool> isMet(moving.size());
        for (const Spot start : m_identity) {
            if (isMet[start] || moving[start] == start)
                continue;
            std::vector<Spot> orbit;
            const auto meet = [&](Spot point) {
                if (!isMet[point])
                    orbit.push_back(point);
                isMet[point] = true;
            };
            meet(start);
            for (std::size_t next = 0; next < orbit.size();) {
                const Spot point = orbit[next++];
                meet(moving[point]);
                for (const Shuffle &other : others)
                    meet(other[point]);
            }
            if (!best || orbit.size() < best->first)
                best = {orbit.size(), start};
        }
        return best.value().second;
    }

    /// Sifts a permutation that fixes the bases before the given level. Anything left becomes a generator,
    /// and the last level that has it is given.
    std::optional<std::size_t> include(Shuffle shuffle, std::size_t first,
                                       const std::vector<Shuffle> &others = {})
    {
        std::size_t last = first;
        for (; last < m_levels.size() && m_levels[last].homeward[shuffle[m_levels[last].base]] != nullptr;
             ++last)
            goHome(m_levels[last], shuffle[m_levels[last].base], shuffle);
        if (shuffle == m_identity)
            return std::nullopt;
        if (last == m_levels.size())
            m_levels.push_back({baseFor(shuffle, others)});
        const Element *generator = keep(shuffle);
        for (std::size_t level = first; level <= last; ++level)
            addGenerator(m_levels[level], generator);
        return last;
    }

    /// Gives how many levels are unfinished afterwards.
    std::size_t checkNext(std::size_t place)
    {
        Level &level = m_levels[place];
        if (level.checked == level.orbit.size() * level.generators.size())
            return place;
        const Spot point = level.orbit[level.checked / level.generators.size()];
        const Element &generator = *level.generators[level.checked++ % level.generators.size()];
        const Spot image = generator.forward[point];
        if (level.homeward[image] == &generator.backward || level.homeward[point] == &generator.forward)
            return place + 1;
        Shuffle home = m_identity;
        goHome(level, point, home);
        Shuffle loop = inverseOf(home);
        multiply(loop, generator.forward);
        goHome(level, image, loop);
        m_work -= 3 * std::ssize(loop) + 64;
        return include(std::move(loop), place + 1).value_or(place) + 1;
    }

    Shuffle m_identity;
    std::deque<Element> m_elements;
    std::deque<Level> m_levels;
    std::int64_t m_work;
    const Deadline &m_deadline;
};

} // namespace

void multiply(Shuffle &product, const Shuffle &next)
{
    for (Spot &image : product)
        image = next[image];
}

Shuffle identityOn(std::size_t points)
{
    Shuffle identity(points);
    std::iota(identity.begin(), identity.end(), Spot{0});
    return identity;
}

Shuffle inverseOf(const Shuffle &shuffle)
{
    Shuffle inverse(shuffle.size());
    for (std::size_t point = 0; point < shuffle.size(); ++point)
        inverse[shuffle[point]] = static_cast<Spot>(point);
    return inverse;
}

OrbitLengths stabiliserChainOf(const std::vector<Shuffle> &generators, std::int64_t work,
                               const Deadline &deadline)
{
    return generators.empty() ? OrbitLengths()
                              : StabiliserChain(generators[0].size(), work, deadline).run(generators);
}

} // namespace cosetscope::detail
