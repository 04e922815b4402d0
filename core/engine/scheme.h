#pragma once

#include "core/engine/types.h"
#include "core/words/limits.h"
#include "core/words/presentation.h"

#include <memory>
#include <mutex>
#include <span>

namespace cosetscope {

/// A word of the presentation, by its place in the list that it was given in.
struct WordRef {
    enum class Kind : std::uint8_t { Relator, SubgroupGenerator };

    Kind kind = Kind::Relator;
    std::uint32_t index = 0;

    auto operator<=>(const WordRef &) const = default;
};

/// A word as columns, ready to be walked from either end.
struct Path {
    const Column *forward = nullptr;
    /// The inverse word: backward[0] undoes the last letter.
    const Column *backward = nullptr;
    std::uint32_t length = 0;
    PathId id{};
    /// For a whole relator: whether the cycle at a coset is also this relator's cycle at its neighbours on
    /// it, as for aⁿ, or for (ab)ⁿ with two involutions.
    bool sharedWithNeighbours = false;
};

/// Which word a path spells: the word or its inverse, begun `offset` letters in.
struct PathSource {
    WordRef word;
    bool inverted = false;
    std::uint32_t offset = 0;
};

namespace detail {
struct WavePlan;
}

enum class WordOrder : std::uint8_t {
    Length,
    Given,
    /// As given, and as in a book: an involution has two columns, and its square is scanned like any relator.
    Typed,
};

/// A presentation prepared for scanning. It never changes, so all copies of an enumerator share one.
class Scheme {
public:
    /// So many columns past the end of any path can be read, and are columns.
    static constexpr std::size_t overrun = 4;

    Scheme(Presentation presentation, WordOrder order, const Limits &limits = {});
    /// The earlier scheme with further words, which come last in the working order. Its columns and paths
    /// keep their numbers, so a table can go on under it. Throws std::invalid_argument unless the
    /// presentation is the earlier one with words added at the ends of its lists.
    Scheme(const std::shared_ptr<const Scheme> &earlier, Presentation presentation);
    Scheme(const Scheme &) = delete;
    Scheme &operator=(const Scheme &) = delete;

    const Presentation &presentation() const { return m_presentation; }
    WordOrder order() const { return m_order; }
    /// The scheme to which words were first added, or nullptr if none were.
    const std::shared_ptr<const Scheme> &origin() const { return m_origin; }
    /// Whether it has all of the other's words and columns in their places, and more words.
    bool extends(const Scheme &other) const;

    std::size_t columnCount() const { return m_letters.size(); }
    Column inverse(Column column) const { return m_inverses[number(column)]; }
    Letter letter(Column column) const { return m_letters[number(column)]; }
    Column column(Letter letter) const
    {
        return m_columns[2 * letter.generatorIndex() + (letter.inverted ? 1 : 0)];
    }
    /// Whether the square of the column's generator was a relator from the start.
    bool isInvolution(Column column) const { return m_isInvolution[letter(column).generatorIndex()]; }
    /// "a" or "a⁻¹"
    std::string columnName(Column column) const;

    /// Whole words in working order, without empty words and the squares of involutions that have one column.
    std::span<const Path> relators() const { return m_relators; }
    std::span<const Path> subgroup() const { return m_subgroup; }
    /// How many of relators() are among the first `count` of the presentation's, squares included.
    std::size_t relatorsAmongFirst(std::size_t count) const;
    /// Every distinct rotation of a relator or its inverse that starts with the column.
    std::span<const Path> rotations(Column column) const { return m_rotations[number(column)]; }
    /// Every distinct rotation of each relator, in working order.
    std::span<const Path> rotatedRelators() const { return m_rotatedRelators; }
    /// How a wave scans the cycles through a column. The plans are made when the first is asked for.
    const detail::WavePlan &wavePlan(Column column) const;
    /// Columns whose generator is by itself a relator.
    std::span<const Column> trivialColumns() const { return m_trivialColumns; }

    /// A measure of what one unit of the engine's work can cost.
    std::size_t size() const { return m_pool.size() - overrun; }
    /// The letters of all the rotations together.
    std::uint64_t rotationLetters() const { return m_rotationLetters; }
    /// The memory that the paths take, which is up to 200 bytes for each letter of the relators.
    std::uint64_t bytes() const { return m_bytes; }

    const Path &path(PathId id) const { return m_paths[static_cast<std::size_t>(id)]; }
    const PathSource &source(PathId id) const { return m_sources[static_cast<std::size_t>(id)]; }
    const SpelledWord &word(WordRef word) const;

private:
    /// How many words there were after each addition.
    struct Stage {
        std::size_t relators = 0;
        std::size_t subgroup = 0;
    };

    void prepare(const Limits &limits);
    void reservePaths(const Limits &limits, WorkMeter &meter);
    void layOutColumns();
    void addRelator(std::uint32_t index, WorkMeter &meter);
    void addSubgroupGenerator(std::uint32_t index);
    void addRotations(const Path &whole, std::size_t count, PathSource source, WorkMeter &meter);
    Path addPath(Path path, PathSource source);
    std::vector<Column> columnsOf(const Word &word) const;
    const Column *storeTwice(const std::vector<Column> &word);

    Presentation m_presentation;
    WordOrder m_order;
    std::shared_ptr<const Scheme> m_origin;
    std::vector<Stage> m_stages;
    std::vector<Letter> m_letters;
    std::vector<Column> m_inverses;
    std::vector<Column> m_columns;
    std::vector<bool> m_isInvolution;
    std::vector<Column> m_pool; // what paths point into
    std::vector<Path> m_paths;
    std::vector<PathSource> m_sources;
    std::vector<Path> m_relators;
    std::vector<std::size_t> m_relatorPlaces;
    std::vector<Path> m_subgroup;
    std::vector<std::vector<Path>> m_rotations;
    std::vector<Path> m_rotatedRelators;
    std::vector<Column> m_trivialColumns;
    std::uint64_t m_rotationLetters = 0;
    std::uint64_t m_bytes = 0;
    mutable std::once_flag m_isPlanned;
    mutable std::vector<std::shared_ptr<const detail::WavePlan>> m_wavePlans;
};

using SharedScheme = std::shared_ptr<const Scheme>;

inline SharedScheme makeScheme(Presentation presentation, WordOrder order, const Limits &limits = {})
{
    return std::make_shared<const Scheme>(std::move(presentation), order, limits);
}

inline SharedScheme extendScheme(const SharedScheme &earlier, Presentation presentation)
{
    return std::make_shared<const Scheme>(earlier, std::move(presentation));
}

/// The scheme with which a run began, given that of any of its steps.
inline const SharedScheme &originOf(const SharedScheme &scheme)
{
    return scheme->origin() != nullptr ? scheme->origin() : scheme;
}

} // namespace cosetscope
