#include "core/engine/scheme.h"

#include "core/engine/detail/waveplan.h"
#include "core/words/cyclic.h"
#include "core/words/typography.h"

#include <algorithm>
#include <numeric>
#include <stdexcept>

namespace cosetscope {
namespace {

bool isSquare(const Word &word)
{
    return word.size() == 2 && word[0] == word[1];
}

std::vector<std::uint32_t> workingOrder(const std::vector<SpelledWord> &words, std::size_t begin,
                                        std::size_t end, WordOrder order)
{
    std::vector<std::uint32_t> indices(end - begin);
    std::iota(indices.begin(), indices.end(), static_cast<std::uint32_t>(begin));
    if (order == WordOrder::Length) {
        std::stable_sort(indices.begin(), indices.end(), [&](std::uint32_t a, std::uint32_t b) {
            return words[a].letters.size() < words[b].letters.size();
        });
    }
    return indices;
}

std::size_t letterCount(const std::vector<SpelledWord> &words)
{
    return std::accumulate(
        words.begin(), words.end(), std::size_t{0},
        [](std::size_t sum, const SpelledWord &word) { return sum + word.letters.size(); });
}

bool hasMoreWords(const Presentation &later, const Presentation &earlier)
{
    const auto beginsWith = [](const std::vector<SpelledWord> &words, const std::vector<SpelledWord> &start) {
        return words.size() >= start.size() && std::equal(start.begin(), start.end(), words.begin());
    };
    return later.title == earlier.title && later.generators == earlier.generators &&
           beginsWith(later.relators, earlier.relators) && beginsWith(later.subgroup, earlier.subgroup) &&
           later != earlier;
}

} // namespace

Scheme::Scheme(Presentation presentation, WordOrder order, const Limits &limits)
    : m_presentation(std::move(presentation)), m_order(order)
{
    prepare(limits);
}

Scheme::Scheme(const SharedScheme &earlier, Presentation presentation)
    : m_presentation(std::move(presentation)), m_order(earlier->m_order), m_origin(originOf(earlier)),
      m_stages(earlier->m_stages)
{
    if (!hasMoreWords(m_presentation, earlier->m_presentation))
        throw std::invalid_argument("a new question must be the earlier one with words added");
    prepare({});
}

bool Scheme::extends(const Scheme &other) const
{
    const Scheme &theirs = other.m_origin != nullptr ? *other.m_origin : other;
    return m_origin != nullptr && m_order == other.m_order &&
           m_origin->m_presentation == theirs.m_presentation &&
           hasMoreWords(m_presentation, other.m_presentation);
}

void Scheme::prepare(const Limits &limits)
{
    WorkMeter meter(limits.deadline);
    m_stages.push_back({m_presentation.relators.size(), m_presentation.subgroup.size()});
    layOutColumns();
    reservePaths(limits, meter);

    std::size_t place = 0;
    Stage before;
    for (const Stage &stage : m_stages) {
        const WordOrder order = &stage == &m_stages.front() ? m_order : WordOrder::Given;
        for (const std::uint32_t index :
             workingOrder(m_presentation.relators, before.relators, stage.relators, order)) {
            // A square that is added later finds two columns for its generator, and is scanned like any word.
            const Word &letters = m_presentation.relators[index].letters;
            if (!letters.empty() &&
                !(isSquare(letters) && column(letters[0]) == column(letters[0].inverse()))) {
                addRelator(index, meter);
                m_relatorPlaces.push_back(place);
            }
            ++place;
        }
        for (const std::uint32_t index :
             workingOrder(m_presentation.subgroup, before.subgroup, stage.subgroup, order)) {
            meter.add(m_presentation.subgroup[index].letters.size());
            if (!m_presentation.subgroup[index].letters.empty())
                addSubgroupGenerator(index);
        }
        before = stage;
    }
    m_pool.resize(m_pool.size() + overrun);
}

/// Counts the paths before any is made, so that the memory limit is checked first and no list has to grow.
void Scheme::reservePaths(const Limits &limits, WorkMeter &meter)
{
    const std::size_t words = m_presentation.relators.size() + m_presentation.subgroup.size();
    std::vector<std::size_t> rotationsByColumn(columnCount());
    std::size_t forwardRotations = 0;
    for (const SpelledWord &relator : m_presentation.relators) {
        meter.add(relator.letters.size());
        const std::vector<Column> forward = columnsOf(relator.letters);
        const bool isOwnInverse = isRotationOf(forward, columnsOf(cosetscope::inverse(relator.letters)));
        for (const Column first : std::span(forward).first(rootLength(forward))) {
            ++forwardRotations;
            ++rotationsByColumn[number(first)];
            rotationsByColumn[number(inverse(first))] += isOwnInverse ? 0 : 1;
        }
    }
    const std::size_t rotations = std::reduce(rotationsByColumn.begin(), rotationsByColumn.end());
    // Paths point into the pool, so it must never move: each word and its inverse go in twice.
    const std::size_t poolSize =
        4 * (letterCount(m_presentation.relators) + letterCount(m_presentation.subgroup)) + overrun;
    m_bytes = poolSize * sizeof(Column) + (words + rotations) * (2 * sizeof(Path) + sizeof(PathSource)) +
              forwardRotations * sizeof(Path);
    limits.requireMemory(m_bytes, "preparing the relators");

    m_pool.reserve(poolSize);
    m_paths.reserve(words + rotations);
    m_sources.reserve(words + rotations);
    m_rotatedRelators.reserve(forwardRotations);
    for (const std::size_t count : rotationsByColumn)
        m_rotations.emplace_back().reserve(count);
}

void Scheme::layOutColumns()
{
    const std::size_t generators = m_presentation.generators.size();
    m_isInvolution.resize(generators);
    for (const SpelledWord &relator : std::span(m_presentation.relators).first(m_stages.front().relators)) {
        if (isSquare(relator.letters))
            m_isInvolution[relator.letters[0].generatorIndex()] = true;
    }
    const auto hasOneColumn = [&](std::size_t generator) {
        return m_isInvolution[generator] && m_order != WordOrder::Typed;
    };
    std::vector<std::size_t> order(generators);
    std::iota(order.begin(), order.end(), std::size_t{0});
    // A dead row reuses its first two columns, so those must be closed under inversion.
    if (generators > 1 && hasOneColumn(0) && !hasOneColumn(1))
        std::swap(order[0], order[1]);

    m_columns.resize(2 * generators);
    for (const std::size_t generator : order) {
        const Column first = columnNumber(m_letters.size());
        const Column second = hasOneColumn(generator) ? first : columnNumber(m_letters.size() + 1);
        m_columns[2 * generator] = first;
        m_columns[2 * generator + 1] = second;
        m_letters.push_back(letterOf(generator));
        m_inverses.push_back(second);
        if (second != first) {
            m_letters.push_back(letterOf(generator, true));
            m_inverses.push_back(first);
        }
    }
    // Rows have two cells even if there is one column, and a merge treats the second as an empty column.
    if (m_inverses.size() == 1)
        m_inverses.push_back(Column{1});
}

void Scheme::addRelator(std::uint32_t index, WorkMeter &meter)
{
    const WordRef word{WordRef::Kind::Relator, index};
    const std::vector<Column> forward = columnsOf(this->word(word).letters);
    const std::vector<Column> backward = columnsOf(cosetscope::inverse(this->word(word).letters));
    const Path whole = addPath(
        {storeTwice(forward), storeTwice(backward), static_cast<std::uint32_t>(forward.size())}, {word});
    meter.add(whole.length);
    m_relators.push_back(whole);
    const auto isOwnCycle = [&](const Column *turned) {
        return std::equal(forward.begin(), forward.end(), turned) ||
               std::equal(backward.begin(), backward.end(), turned);
    };
    m_relators.back().sharedWithNeighbours = isOwnCycle(whole.forward + 1) && isOwnCycle(whole.backward + 1);

    const std::size_t distinct = rootLength(forward);
    addRotations(whole, distinct, {word, false}, meter);
    if (!isRotationOf(forward, backward))
        addRotations({whole.backward, whole.forward, whole.length}, distinct, {word, true}, meter);
    if (forward.size() == 1)
        m_trivialColumns.push_back(forward[0]);
}

void Scheme::addSubgroupGenerator(std::uint32_t index)
{
    const WordRef word{WordRef::Kind::SubgroupGenerator, index};
    const Word &letters = this->word(word).letters;
    m_subgroup.push_back(
        addPath({storeTwice(columnsOf(letters)), storeTwice(columnsOf(cosetscope::inverse(letters))),
                 static_cast<std::uint32_t>(letters.size())},
                {word}));
}

void Scheme::addRotations(const Path &whole, std::size_t count, PathSource source, WorkMeter &meter)
{
    m_rotationLetters += std::uint64_t{whole.length} * count;
    for (source.offset = 0; source.offset < count; ++source.offset) {
        meter.add();
        const Path rotation = addPath(
            {whole.forward + source.offset, whole.backward + (whole.length - source.offset), whole.length},
            source);
        m_rotations[number(rotation.forward[0])].push_back(rotation);
        if (!source.inverted)
            m_rotatedRelators.push_back(rotation);
    }
}

const detail::WavePlan &Scheme::wavePlan(Column column) const
{
    std::call_once(m_isPlanned, [this] { m_wavePlans = detail::wavePlansOf(*this); });
    return *m_wavePlans[number(column)];
}

Path Scheme::addPath(Path path, PathSource source)
{
    path.id = static_cast<PathId>(m_paths.size());
    m_paths.push_back(path);
    m_sources.push_back(source);
    return path;
}

std::vector<Column> Scheme::columnsOf(const Word &word) const
{
    std::vector<Column> columns;
    columns.reserve(word.size());
    for (const Letter letter : word)
        columns.push_back(column(letter));
    return columns;
}

const Column *Scheme::storeTwice(const std::vector<Column> &word)
{
    const std::size_t start = m_pool.size();
    m_pool.insert(m_pool.end(), word.begin(), word.end());
    m_pool.insert(m_pool.end(), word.begin(), word.end());
    return m_pool.data() + start;
}

std::string Scheme::columnName(Column column) const
{
    return formatWord(Word{letter(column)}, m_presentation.generators);
}

std::size_t Scheme::relatorsAmongFirst(std::size_t count) const
{
    return static_cast<std::size_t>(std::lower_bound(m_relatorPlaces.begin(), m_relatorPlaces.end(), count) -
                                    m_relatorPlaces.begin());
}

const SpelledWord &Scheme::word(WordRef word) const
{
    return (word.kind == WordRef::Kind::Relator ? m_presentation.relators
                                                : m_presentation.subgroup)[word.index];
}

} // namespace cosetscope
