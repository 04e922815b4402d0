#pragma once

#include "core/engine/cosettable.h"
#include "core/engine/scheme.h"

#include <vector>

namespace cosetscope {

/// Multiplication on the left by a generator, as far as the table shows it. With a trivial subgroup the table
/// is part of a Cayley graph, which that maps onto itself. The map takes 1 to the generator, and grows along
/// every entry that a coset and its image both have.
class TranslationMap {
public:
    /// The most that a map takes for each row of the table.
    static constexpr std::size_t bytesPerRow = 28;

    /// A coset and its image, by when the map reached them, from 1.
    enum class Place : std::uint32_t { None = 0, First = 1 };

    /// An entry between two mapped cosets that the other side lacks, or has otherwise.
    struct Finding {
        Place from = Place::None;
        Place to = Place::None;
        Column column{};
        /// Whether it stands between the images, and must be carried back.
        bool isOfImages = false;

        bool operator==(const Finding &) const = default;
    };

    /// A word that leads from `known` back to it, and so must lead from `carried` back to that.
    struct Loop {
        Row known = Row::None;
        Row carried = Row::None;
        std::vector<Column> word;
        /// The place in the word of the finding's own entry.
        std::uint32_t letter = 0;
    };

    TranslationMap() = default;
    /// The first row must have an entry for the generator.
    TranslationMap(const CosetTable &table, Column generator, Count active);

    /// Grows the map by a few cosets. The table must be as it was when the map was begun.
    void grow(const CosetTable &table);
    bool isGrowing() const { return m_next < m_nodes.size(); }

    const std::vector<Finding> &findings() const { return m_findings; }
    /// The row at a place, on the side that has the finding's entry and on the side that needs it.
    Row known(const Finding &finding, Place place) const { return side(place, finding.isOfImages); }
    Row carried(const Finding &finding, Place place) const { return side(place, !finding.isOfImages); }
    /// Why the finding holds, without a word about the map.
    Loop loopOf(const Finding &finding, const Scheme &scheme) const;

    std::size_t bytes() const;
    bool operator==(const TranslationMap &) const = default;

private:
    struct Node {
        Row original = Row::None;
        Row image = Row::None;
        Place parent = Place::None;
        Column column{};

        bool operator==(const Node &) const = default;
    };

    const Node &node(Place place) const { return m_nodes[static_cast<std::size_t>(place)]; }
    Row side(Place place, bool isImage) const { return isImage ? node(place).image : node(place).original; }

    std::vector<Node> m_nodes;
    /// By coset: where it is an original, and where an image.
    std::vector<Place> m_originals;
    std::vector<Place> m_images;
    std::size_t m_next = 0;
    std::vector<Finding> m_findings;
    std::size_t m_mostFindings = 0;
};

/// Where translation has got to. A round translates by each generator in turn.
struct TranslationState {
    /// The next round begins when so many cosets are alive.
    Count dueAt = 16;
    /// The live cosets before the first round in a row, and before the latest; and what had been found before
    /// the first.
    Count activeAtFirst = 0;
    Count activeAtLatest = 0;
    Count foundBefore = 0;
    /// The generator in hand, and the column from which to look for the next.
    Column generator{};
    std::size_t nextColumn = 0;
    TranslationMap growing{};
    /// A map that has grown never changes, so copies of a run share it.
    std::shared_ptr<const TranslationMap> grown{};
    std::size_t applied = 0;

    /// The reason for the event that has just been reported.
    TranslationMap::Loop latestLoop(const Scheme &scheme) const
    {
        return grown->loopOf(grown->findings()[applied - 1], scheme);
    }
    std::size_t bytes() const { return growing.bytes() + (grown ? grown->bytes() : 0); }

    bool operator==(const TranslationState &other) const;
};

} // namespace cosetscope
