// Highway compiles this file once for each kind of vector instruction, and chooses among them as it runs.

#include "core/engine/detail/wavewalk.h"
#include "core/platform/compiler.h"

#include <bit>

// Eight lanes are compared at a time, so wider vectors would gain nothing.
#define HWY_DISABLED_TARGETS (HWY_AVX3 | HWY_AVX3_DL | HWY_SSSE3 | HWY_SVE | HWY_SVE2)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/engine/detail/wavewalk.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace cosetscope::detail::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Node = WavePlan::Node;
constexpr std::size_t groupSize = 8;

/// Calls the test on vectors that cover a group of walkers, and gives a bit for each walker that passes.
template <class Test>
HWY_INLINE unsigned passing(std::size_t group, const Test &test)
{
    const hn::CappedTag<std::int32_t, groupSize> tag;
    unsigned passed = 0;
    for (std::size_t lane = 0; lane < groupSize; lane += hn::Lanes(tag)) {
        std::uint8_t bits[8];
        hn::StoreMaskBits(tag, test(tag, group * groupSize + lane), bits);
        passed |= unsigned{bits[0]} << lane;
    }
    return passed;
}

/// Where each walker stands at each node of a plan. Row 0 is all zeros, so one that has fallen off stays at
/// 0.
class Walkers {
public:
    explicit Walkers(WavePart &part) : m_part(part), m_width(part.plan->width)
    {
        thread_local std::vector<std::int32_t> places;
        thread_local std::vector<std::uint32_t> groups;
        constexpr std::size_t cacheLine = 64;
        const std::size_t nodes = part.plan->nodeCount();
        places.resize(std::max(places.size(), nodes * m_width + cacheLine));
        groups.resize(std::max(groups.size(), nodes));
        void *first = places.data();
        std::size_t room = places.size() * sizeof(std::int32_t);
        m_places = static_cast<std::int32_t *>(std::align(cacheLine, cacheLine, first, room));
        m_groups = groups.data();
    }

    void start()
    {
        std::int32_t *starts = at(Node::Start);
        std::int32_t *ends = at(Node::End);
        std::size_t count = 0;
        for (const Row row : m_part.rows) {
            const Row *cells = m_part.cells + static_cast<std::uint32_t>(row);
            starts[count] = static_cast<std::int32_t>(row);
            ends[count] = static_cast<std::int32_t>(cells[number(m_part.column)]);
            count +=
                cells[0] >= Row::None && ends[count] != 0 ? 1 : 0; // A dead row begins with a negative cell.
        }
        for (; count % groupSize != 0; ++count)
            starts[count] = ends[count] = 0;
        m_groups[0] = m_groups[1] = static_cast<std::uint32_t>((std::uint64_t{1} << count / groupSize) - 1);
    }

    /// Plain loads are faster here than a gather, and let each row be fetched as soon as it is reached.
    void walk()
    {
        const auto *cells = reinterpret_cast<const std::int32_t *>(m_part.cells);
        std::size_t node = 2;
        for (const auto [from, column] : m_part.plan->branches) {
            const std::int32_t *entries = cells + number(column);
            const std::int32_t *in = at(from);
            std::int32_t *out = m_places + node * m_width;
            std::uint32_t standing = 0;
            for (std::uint32_t rest = m_groups[indexOf(from)]; rest != 0; rest &= rest - 1) {
                const auto group = static_cast<std::size_t>(std::countr_zero(rest));
                std::int32_t any = 0;
                HWY_UNROLL(8)
                for (std::size_t lane = 0; lane < groupSize; ++lane) {
                    std::int32_t row = entries[static_cast<std::uint32_t>(in[group * groupSize + lane])];
                    platform::keepInRegister(row);
                    platform::prefetch(cells + static_cast<std::uint32_t>(row));
                    any |= out[group * groupSize + lane] = row;
                }
                standing |= std::uint32_t{any != 0} << group;
            }
            m_groups[node++] = standing;
        }
    }

    // A group that has fallen off is not written at later nodes. It is written at the first, though, and the
    // next two read no further than that.

    void findConsequences()
    {
        for (const WavePlan::Link &link : m_part.plan->links) {
            const std::int32_t *front = at(link.front);
            const std::int32_t *next = at(link.next);
            const std::int32_t *back = at(link.back);
            const auto isNews = [&](auto tag, std::size_t lane) HWY_ATTR {
                const auto backs = hn::Load(tag, back + lane);
                return hn::AndNot(hn::Eq(hn::Load(tag, next + lane), backs),
                                  hn::Gt(hn::Min(hn::Load(tag, front + lane), backs), hn::Zero(tag)));
            };
            for (std::uint32_t rest = groupsAt(link.front, link.back); rest != 0; rest &= rest - 1) {
                const auto group = static_cast<std::size_t>(std::countr_zero(rest));
                for (unsigned bits = passing(group, isNews); bits != 0; bits &= bits - 1) {
                    const std::size_t lane =
                        group * groupSize + static_cast<std::size_t>(std::countr_zero(bits));
                    m_part.findings.push_back({Row{at(Node::Start)[lane]}, Row{front[lane]}, Row{back[lane]},
                                               link.path, link.letter});
                }
            }
        }
    }

    void findGaps()
    {
        for (const WavePlan::Pair &pair : m_part.plan->pairs) {
            const std::int32_t *front = at(pair.front);
            const std::int32_t *afterFront = at(pair.afterFront);
            const std::int32_t *back = at(pair.back);
            const std::int32_t *beforeBack = at(pair.beforeBack);
            const auto isGap = [&](auto tag, std::size_t lane) HWY_ATTR {
                const auto between =
                    hn::Or(hn::Load(tag, afterFront + lane), hn::Load(tag, beforeBack + lane));
                return hn::And(
                    hn::Eq(between, hn::Zero(tag)),
                    hn::Gt(hn::Min(hn::Load(tag, front + lane), hn::Load(tag, back + lane)), hn::Zero(tag)));
            };
            for (std::uint32_t rest = groupsAt(pair.front, pair.back); rest != 0; rest &= rest - 1) {
                const auto group = static_cast<std::size_t>(std::countr_zero(rest));
                for (unsigned bits = passing(group, isGap); bits != 0; bits &= bits - 1)
                    m_part.gaps.push_back(
                        {Row{back[group * groupSize + static_cast<std::size_t>(std::countr_zero(bits))]},
                         pair.column});
            }
        }
    }

private:
    std::int32_t *at(Node node) const { return m_places + indexOf(node) * m_width; }
    std::uint32_t groupsAt(Node one, Node other) const
    {
        return m_groups[indexOf(one)] & m_groups[indexOf(other)];
    }

    WavePart &m_part;
    std::size_t m_width;
    std::int32_t *m_places = nullptr;
    /// For each node, a bit for each group that has a walker left there.
    std::uint32_t *m_groups = nullptr;
};

void walkPart(WavePart &part)
{
    Walkers walkers(part);
    walkers.start();
    walkers.walk();
    walkers.findConsequences();
    if (part.notesGaps)
        walkers.findGaps();
}

} // namespace cosetscope::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace cosetscope::detail {

HWY_EXPORT(walkPart); // NOLINT(readability-identifier-naming)

void walkTogether(WavePart &part)
{
    HWY_DYNAMIC_DISPATCH(walkPart)(part);
}

} // namespace cosetscope::detail
#endif
