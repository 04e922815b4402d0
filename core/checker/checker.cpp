// This file is all that must be trusted, beside the reader of presentations and the large integers.
// docs/certificates.md has the format. G is the group and H the subgroup, and the argument has four parts.
//
// At most n: each vertex of the Graph is a coset of H, and each edge is true. If the n rows map into the
// graph edge for edge, their cosets include H and are closed under the generators, so there are no others.
//
// At least n: the rows are a transitive action of G on n points, in which H fixes the first.
//
// Infinite: with weights, the rows are an action of G on pairs (point, height). If the pair (1, 0) has a
// finite orbit under H and an infinite one under G, then H has infinite index.
//
// The order of G, if H = ⟨h⟩: vertex c stands for a word t(c), and the edge c·x = d carries the power e with
// t(c)x = hᵉt(d). A relator whose powers add up to k round some coset shows that hᵏ = 1. Let m be the
// greatest common divisor of such k. Then G acts on the pairs (point, power modulo m), and h moves (1, 0)
// round a cycle of length m. So h has order m, and G has order n × m.

#include "core/checker/checker.h"

#include "core/words/detail/integer.h"

#include <algorithm>
#include <charconv>
#include <optional>
#include <stdexcept>
#include <utility>

namespace cosetscope {
namespace {

using detail::Integer;
using Kind = CheckedCertificate::Kind;

struct Refusal : std::runtime_error {
    Refusal(const char *cause, Kind refusalKind) : std::runtime_error(cause), kind(refusalKind) {}
    Kind kind;
};

void require(bool condition, const char *cause, Kind kind = Kind::Wrong)
{
    if (!condition)
        throw Refusal(cause, kind);
}

/// Cosets and points are numbered from 1, and 0 is none.
using Vertex = std::uint32_t;
using Height = std::int64_t;

/// The words of one line, taken from left to right.
class Fields {
public:
    explicit Fields(std::string_view line) : m_rest(line.substr(0, line.find('#'))) {}

    bool atEnd() const { return m_rest.find_first_not_of(blanks) == std::string_view::npos; }

    std::string_view text()
    {
        require(!atEnd(), "the line ends too soon");
        m_rest.remove_prefix(m_rest.find_first_not_of(blanks));
        const std::string_view field = m_rest.substr(0, m_rest.find_first_of(blanks));
        m_rest.remove_prefix(field.size());
        return field;
    }

    std::int64_t number(std::int64_t least, std::int64_t most, const char *otherwise)
    {
        const std::string_view field = text();
        std::int64_t value = 0;
        const auto [end, error] = std::from_chars(field.data(), field.data() + field.size(), value);
        require(error == std::errc() && end == field.data() + field.size(), "a number is expected");
        require(least <= value && value <= most, otherwise);
        return value;
    }

    /// A number from 1, given as a place in the list.
    template <class List>
    std::size_t placeIn(const List &list, const char *otherwise)
    {
        return static_cast<std::size_t>(number(1, std::ssize(list), otherwise) - 1);
    }

private:
    static constexpr std::string_view blanks = " \t";
    std::string_view m_rest;
};

/// For each generator, whether one of the relators is exactly two letters: that generator, or its inverse,
/// twice.
std::vector<bool> involutionsOf(const std::vector<Word> &relators, std::size_t generators)
{
    std::vector<bool> involutions(generators);
    for (const Word &relator : relators) {
        if (relator.size() == 2 && relator[0] == relator[1])
            involutions[relator[0].generatorIndex()] = true;
    }
    return involutions;
}

/// Whether one word is a rotation of the other, in linear time (Shiloach's method). Where two rotations first
/// differ, the one with the greater letter cannot be the least rotation of both words, and nor can any that
/// starts in the part that matched.
bool areRotations(const std::u32string &one, const std::u32string &other)
{
    const std::size_t size = one.size();
    if (other.size() != size)
        return false;
    std::size_t matched = 0;
    for (std::size_t start = 0, otherStart = 0; matched < size && start < size && otherStart < size;) {
        const char32_t letter = one[(start + matched) % size];
        const char32_t otherLetter = other[(otherStart + matched) % size];
        if (letter == otherLetter)
            ++matched;
        else
            (letter > otherLetter ? start : otherStart) += std::exchange(matched, 0) + 1;
    }
    return matched == size;
}

/// Cosets of H, and what is known of their products with letters. Vertex 1 is H itself. A graph without
/// powers of h takes them all for 0, and stores none.
class Graph {
public:
    Graph(std::vector<bool> involutions, bool hasPowers, std::size_t definitions, std::uint64_t mostBytes,
          WorkMeter &meter)
        : m_involutions(std::move(involutions)), m_width(2 * m_involutions.size()), m_hasPowers(hasPowers),
          m_mostBytes(mostBytes), m_meter(meter)
    {
        // A vector that grew would be held twice for a moment.
        m_edges.reserve(std::min<std::uint64_t>((definitions + 2) * m_width, mostBytes / bytesPerCell()));
        m_powers.reserve(hasPowers ? m_edges.capacity() : 0);
        add();
        add();
    }

    Vertex last() const { return static_cast<Vertex>(m_equals.size() - 1); }

    Vertex add()
    {
        requireRoom(m_equals.size() + 1);
        m_meter.add(m_width);
        m_equals.push_back(static_cast<Vertex>(m_equals.size()));
        m_edges.resize(m_edges.size() + m_width);
        if (m_hasPowers) {
            m_offsets.emplace_back();
            m_powers.resize(m_edges.size());
        }
        return last();
    }

    /// The first of the vertices that are known to be the same coset.
    Vertex first(Vertex vertex)
    {
        while (m_equals[vertex] != vertex) {
            if (m_hasPowers)
                store(m_offsets[vertex], m_offsets[vertex] + m_offsets[m_equals[vertex]]);
            vertex = m_equals[vertex] = m_equals[m_equals[vertex]];
        }
        return vertex;
    }

    /// Gives 0 if the edge is not known.
    Vertex follow(Vertex from, Letter letter) { return first(m_edges[first(from) * m_width + slot(letter)]); }

    /// The power on a known edge, between the first vertices of its two cosets.
    Integer powerOn(Vertex from, Letter letter)
    {
        const std::size_t cell = first(from) * m_width + slot(letter);
        return m_hasPowers ? m_powers[cell] + offsetOf(m_edges[cell]) : Integer();
    }

    /// Records that t(from)·letter = h^power·t(to). Two edges with one start and one letter make their ends
    /// equal.
    void join(Vertex from, Letter letter, Vertex to, const Integer &power = {})
    {
        set(first(from), slot(letter), to, power - offsetOf(from));
        set(first(to), slot(letter.inverse()), from, -power - offsetOf(to));
        while (!m_pending.empty()) {
            const Equality equality = std::move(m_pending.back());
            m_pending.pop_back();
            m_heapBytes -= equality.power.heapBytes();
            merge(first(equality.one), first(equality.other),
                  equality.power - offsetOf(equality.one) + offsetOf(equality.other));
        }
    }

    /// The word, begun so many letters in, leads from the vertex back to it, and its powers add up to the
    /// total. All its edges but one must be known, and that one follows.
    void close(Vertex start, const Word &word, std::size_t offset = 0, Integer total = {})
    {
        require(!word.empty(), "the word is empty");
        m_meter.add(word.size());
        const auto letter = [&](std::size_t place) { return word[(offset + place) % word.size()]; };
        Vertex front = first(start);
        std::size_t gap = 0;
        for (; gap + 1 < word.size() && follow(front, letter(gap)) != 0;
             front = follow(front, letter(gap++))) {
            if (m_hasPowers)
                total -= powerOn(front, letter(gap));
        }
        Vertex back = first(start);
        for (std::size_t place = word.size() - 1; place > gap && back != 0; --place) {
            if (m_hasPowers)
                total += powerOn(back, letter(place).inverse());
            back = follow(back, letter(place).inverse());
        }
        require(back != 0, "more than one entry of this cycle is unknown");
        join(front, letter(gap), back, total);
    }

    /// The least power of h that is known to be 1, or 0 if there is none.
    const Integer &period() const { return m_period; }
    void noteTrivialPower(const Integer &power) { m_period = gcd(m_period, power); }

private:
    /// t(one) = h^power·t(other)
    struct Equality {
        Vertex one = 0;
        Vertex other = 0;
        Integer power = {};
    };

    /// An involution and its inverse share their edges.
    std::size_t slot(Letter letter) const
    {
        return 2 * letter.generatorIndex() +
               (letter.inverted && !m_involutions[letter.generatorIndex()] ? 1 : 0);
    }

    std::size_t bytesPerCell() const { return sizeof(Vertex) + (m_hasPowers ? sizeof(Integer) : 0); }

    void requireRoom(std::size_t vertices) const
    {
        require(vertices <= INT32_MAX &&
                    vertices * (m_width + 1) * bytesPerCell() + m_heapBytes <= m_mostBytes,
                "its table is larger than the memory limit", Kind::Unreadable);
    }

    void store(Integer &place, const Integer &power)
    {
        m_heapBytes -= place.heapBytes();
        place = power.modulo(m_period);
        m_heapBytes += place.heapBytes();
        m_meter.add(power.heapBytes());
        requireRoom(m_equals.size());
    }

    /// The e with t(vertex) = hᵉ·t(first(vertex)).
    Integer offsetOf(Vertex vertex) const
    {
        Integer offset;
        for (; m_hasPowers && m_equals[vertex] != vertex; vertex = m_equals[vertex])
            offset += m_offsets[vertex];
        return offset;
    }

    void set(Vertex from, std::size_t place, Vertex to, const Integer &power)
    {
        const std::size_t cell = from * m_width + place;
        if (m_edges[cell] == 0) {
            m_edges[cell] = to;
            if (m_hasPowers)
                store(m_powers[cell], power);
        } else {
            m_pending.push_back({m_edges[cell], to});
            if (m_hasPowers)
                store(m_pending.back().power, power - m_powers[cell]);
        }
    }

    /// Both vertices are the first of their cosets, and t(one) = h^power·t(other).
    void merge(Vertex one, Vertex other, const Integer &power)
    {
        m_meter.add(one != other ? m_width : 1);
        if (one == other)
            return m_hasPowers ? noteTrivialPower(power) : void();
        if (one < other)
            return merge(other, one, -power);
        m_equals[one] = other;
        if (m_hasPowers)
            store(m_offsets[one], power);
        for (std::size_t place = 0, cell = one * m_width; place < m_width; ++place, ++cell) {
            if (m_edges[cell] != 0)
                set(other, place, m_edges[cell], m_hasPowers ? m_powers[cell] - power : Integer());
        }
    }

    std::vector<bool> m_involutions;
    std::size_t m_width;
    bool m_hasPowers;
    std::uint64_t m_mostBytes;
    WorkMeter &m_meter;
    std::vector<Vertex> m_edges;
    std::vector<Vertex> m_equals;
    std::vector<Equality> m_pending;
    /// The power on each edge, and for each vertex the e with t(vertex) = hᵉ·t(m_equals[vertex]).
    std::vector<Integer> m_powers;
    std::vector<Integer> m_offsets;
    Integer m_period;
    std::uint64_t m_heapBytes = 0;
};

/// The rows: where each generator takes each point, and by how much it changes the height.
struct Rows {
    struct Pair {
        Vertex point = 1;
        Height height = 0;

        bool operator==(const Pair &) const = default;
    };

    WorkMeter &meter;
    std::size_t generators = 0;
    Vertex count = 0;
    std::vector<Vertex> images = {};
    std::vector<Vertex> sources = {};
    std::vector<Height> weights = {};

    std::size_t place(Vertex point, std::size_t generator) const
    {
        return (point - 1) * generators + generator;
    }

    void invert()
    {
        sources.resize(images.size());
        for (Vertex point = 1; point <= count; ++point) {
            meter.add(generators);
            for (std::size_t generator = 0; generator < generators; ++generator) {
                const Vertex image = images[place(point, generator)];
                require(image <= count && sources[place(image, generator)] == 0,
                        "a generator does not permute the rows");
                sources[place(image, generator)] = point;
            }
        }
    }

    /// Many pairs go a letter at a time, so that their look-ups overlap.
    std::vector<Pair> moved(std::vector<Pair> pairs, const Word &word) const
    {
        meter.add(pairs.size());
        for (const Letter letter : word) {
            meter.add(pairs.size());
            const std::size_t generator = letter.generatorIndex();
            for (Pair &pair : pairs) {
                const Vertex from = pair.point;
                pair.point = (letter.inverted ? sources : images)[place(from, generator)];
                if (!weights.empty())
                    pair.height += letter.inverted ? -weights[place(pair.point, generator)]
                                                   : weights[place(from, generator)];
                require(std::abs(pair.height) < INT64_MAX / 2, "a height is too large");
            }
        }
        return pairs;
    }

    /// The points from which a relator need not be followed. If it is wⁿ, then from c and from c·w it goes
    /// round the same edges, so one point of each cycle of w is enough. For a low power, finding them does
    /// not pay.
    std::vector<bool> repeatsOf(const Word &relator) const
    {
        constexpr std::size_t lowestPower = 32;
        std::vector<bool> repeats;
        for (std::size_t period = 1; period * lowestPower <= relator.size() && repeats.empty(); ++period) {
            const auto rest = relator.begin() + static_cast<std::ptrdiff_t>(period);
            meter.add(relator.size() % period == 0 ? relator.size() : 1);
            if (relator.size() % period != 0 || !std::equal(rest, relator.end(), relator.begin()))
                continue;
            const Word root(relator.begin(), rest);
            const auto next = [&](Vertex point) { return moved({{point, 0}}, root).front().point; };
            repeats.resize(std::size_t{count} + 1);
            for (Vertex first = 1; first <= count; ++first) {
                for (Vertex point = repeats[first] ? first : next(first); point != first; point = next(point))
                    repeats[point] = true;
            }
        }
        repeats.resize(std::size_t{count} + 1);
        return repeats;
    }

    /// The points that the words reach from (1, 0), in the order met. Nothing if one is reached at two
    /// heights, for then the orbit is infinite.
    std::optional<std::vector<Vertex>> orbit(const std::vector<Word> &words) const
    {
        std::vector<std::optional<Height>> heights(std::size_t{count} + 1);
        heights[1] = 0;
        std::vector<Vertex> points{1};
        for (std::size_t next = 0; next < points.size(); ++next) {
            for (const Word &word : words) {
                const Pair to = moved({{points[next], heights[points[next]].value()}}, word).front();
                if (!heights[to.point])
                    points.push_back(to.point);
                else if (heights[to.point] != to.height)
                    return std::nullopt;
                heights[to.point] = to.height;
            }
        }
        return points;
    }
};

class Checker {
public:
    Checker(const Presentation &presentation, bool isOfOrder, std::size_t definitions,
            std::uint64_t mostBytes, WorkMeter &meter)
        : m_isOfOrder(isOfOrder), m_rows{meter, presentation.generators.size()}, m_definitions(definitions),
          m_mostBytes(mostBytes), m_meter(meter)
    {
        for (std::size_t generator = 0; generator < m_rows.generators; ++generator)
            m_generators.push_back({letterOf(generator)});
        for (const SpelledWord &relator : presentation.relators)
            m_given.push_back(relator.letters);
        for (const SpelledWord &generator : presentation.subgroup)
            m_subgroup.push_back(generator.letters);
        m_meanings = m_generators;
        m_relators = m_given;
        m_involutions = involutionsOf(m_given, m_rows.generators);
        m_cancelled.emplace_back();
        for (const Word &relator : m_given)
            m_cancelled.push_back(cancelled(relator));
    }

    void read(Fields &fields)
    {
        require(!m_result, m_isOfOrder ? "a line follows the order" : "a line follows the index");
        const std::string_view keyword = fields.text();
        if (m_isOfOrder && !std::exchange(m_hasOwnSubgroup, true))
            readOver(keyword, fields);
        else if (keyword == "name")
            readName(fields);
        else if (keyword == "relator")
            readRelator(fields);
        else if (keyword == "define")
            readDefinition(fields);
        else if (keyword == "scan")
            readScan(fields);
        else if (keyword == "subgroup")
            readSubgroup(fields);
        else if (keyword == "carry")
            readCarry(fields);
        else if (keyword == "row")
            readRow(fields);
        else if (keyword == (m_isOfOrder ? "order" : "index"))
            readResult(fields);
        else
            require(false, "the line begins with no known word");
        require(fields.atEnd(), "the line goes on too long");
    }

    CheckedCertificate result() const
    {
        require(m_result.has_value(),
                m_isOfOrder ? "it ends without stating the order" : "it ends without stating the index");
        return m_result.value();
    }

private:
    Graph &graph()
    {
        if (!m_graph)
            m_graph.emplace(involutionsOf(m_relators, m_meanings.size()),
                            m_isOfOrder && !m_subgroup[0].empty(), m_definitions, m_mostBytes, m_meter);
        return m_graph.value();
    }

    Vertex vertex(Fields &fields)
    {
        return static_cast<Vertex>(fields.number(1, graph().last(), "that coset has not been defined"));
    }

    Letter letter(Fields &fields) const
    {
        const std::int64_t count = std::ssize(m_meanings);
        const std::int64_t number = fields.number(-count, count, "there is no such generator");
        require(number != 0, "there is no such generator");
        return letterOf(static_cast<std::size_t>(std::abs(number) - 1), number < 0);
    }

    Word word(Fields &fields) const
    {
        Word letters;
        while (!fields.atEnd())
            letters.push_back(letter(fields));
        return letters;
    }

    /// The same element of G, in the given generators.
    Word expanded(const Word &word)
    {
        require(!m_graph, "names and relators must come before the steps");
        Word letters;
        for (const Letter letter : word) {
            const Word &meaning = m_meanings[letter.generatorIndex()];
            append(letters, letter.inverted ? inverse(meaning) : meaning);
            require((m_lettersExpanded += meaning.size()) < 16'000'000,
                    "its names stand for too many letters", Kind::Unreadable);
        }
        return letters;
    }

    /// What is left of a cyclic word when letters cancel their inverses, and involutions themselves.
    std::u32string cancelled(const Word &word) const
    {
        m_meter.add(word.size());
        const auto code = [&](Letter letter) {
            const bool isInverted = letter.inverted && !m_involutions[letter.generatorIndex()];
            return static_cast<char32_t>(2 * letter.generatorIndex() + (isInverted ? 1 : 0));
        };
        Word left;
        for (const Letter letter : word) {
            if (!left.empty() && code(left.back()) == code(letter.inverse()))
                left.pop_back();
            else
                left.push_back(letter);
        }
        std::size_t ends = 0;
        while (2 * ends + 1 < left.size() && code(left[ends]) == code(left[left.size() - 1 - ends].inverse()))
            ++ends;
        std::u32string codes;
        for (std::size_t place = ends; place + ends < left.size(); ++place)
            codes.push_back(code(left[place]));
        return codes;
    }

    /// over WORD: H is generated by this word h, in place of the given ones.
    void readOver(std::string_view keyword, Fields &fields)
    {
        require(keyword == "over", "version 2 must begin with an \"over\" line");
        m_subgroup = {word(fields)};
    }

    /// name N WORD: a further generator stands for the word.
    void readName(Fields &fields)
    {
        const std::int64_t next = std::ssize(m_meanings) + 1;
        fields.number(next, next, "the names are not numbered in order");
        m_meanings.push_back(expanded(word(fields)));
    }

    /// relator N K WORD: written out, the word is a conjugate of given relator K, or for 0 it cancels away.
    void readRelator(Fields &fields)
    {
        const std::int64_t next = std::ssize(m_relators) + 1;
        fields.number(next, next, "the relators are not numbered in order");
        const auto source =
            static_cast<std::size_t>(fields.number(0, std::ssize(m_given), "there is no such relator"));
        const Word letters = word(fields);
        require(areRotations(cancelled(expanded(letters)), m_cancelled[source]),
                "written out, this is not the relator that it claims to be");
        m_relators.push_back(letters);
    }

    /// define N C X: coset N is C·X.
    void readDefinition(Fields &fields)
    {
        const std::int64_t next = std::int64_t{graph().last()} + 1;
        fields.number(next, next, "the cosets are not numbered in order");
        const Vertex from = vertex(fields);
        const Letter by = letter(fields);
        graph().join(from, by, graph().add());
    }

    /// scan K OFFSET C: every rotation of a relator closes at every coset.
    void readScan(Fields &fields)
    {
        const Word &relator = m_relators[fields.placeIn(m_relators, "there is no such relator")];
        const std::int64_t offset = fields.number(0, std::ssize(relator) - 1, "the relator is not that long");
        graph().close(vertex(fields), relator, static_cast<std::size_t>(offset));
    }

    /// subgroup K: a generator of H closes at coset 1.
    void readSubgroup(Fields &fields)
    {
        const Word &generator = m_subgroup[fields.placeIn(m_subgroup, "there is no such subgroup generator")];
        m_isOfElements = m_isOfElements && freelyReduced(generator).empty();
        graph().close(1, generator, 0, 1);
    }

    /// carry C D WORD: among elements, a word that closes at C is the identity, and so closes at D.
    void readCarry(Fields &fields)
    {
        require(m_isOfElements, "a loop can be carried only before the subgroup is used");
        const Vertex known = vertex(fields);
        const Vertex carried = vertex(fields);
        const Word loop = word(fields);
        Vertex end = graph().first(known);
        for (const Letter by : loop)
            end = graph().follow(end, by);
        require(end == graph().first(known), "the word is not known to close at the first coset");
        graph().close(carried, loop);
    }

    /// row N IMAGES [weights WEIGHTS]
    void readRow(Fields &fields)
    {
        constexpr Height heaviest = 1'000'000'000'000;
        const std::int64_t next = std::int64_t{m_rows.count} + 1;
        m_rows.count = static_cast<Vertex>(fields.number(next, std::min<std::int64_t>(next, INT32_MAX),
                                                         "the rows are not numbered in order"));
        for (std::size_t generator = 0; generator < m_rows.generators; ++generator)
            m_rows.images.push_back(static_cast<Vertex>(fields.number(1, INT32_MAX, "there is no such row")));
        if (fields.atEnd())
            return;
        require(fields.text() == "weights", "the row has more entries than there are generators");
        for (std::size_t generator = 0; generator < m_rows.generators; ++generator)
            m_rows.weights.push_back(fields.number(-heaviest, heaviest, "a weight is too large"));
    }

    /// index N, order N, index infinite or order infinite
    void readResult(Fields &fields)
    {
        const std::string claim(Fields(fields).text());
        const bool isByWeights = claim == "infinite" && (!m_isOfOrder || !m_rows.weights.empty());
        require(m_rows.count > 0, "there are no rows");
        require(m_rows.weights.size() == (isByWeights ? m_rows.images.size() : 0),
                "every row must have weights for an infinite index, and none for a finite one");
        checkAction();
        if (isByWeights || m_isOfOrder)
            fields.text();
        else
            fields.number(m_rows.count, m_rows.count, "that is not the number of rows");
        if (isByWeights) {
            require(m_rows.orbit(m_subgroup).has_value(), "the subgroup reaches a row at two heights");
            require(!m_rows.orbit(m_generators), "no word returns to row 1 at another height");
            m_result = {Kind::Infinite, 0, 0, {}};
        } else {
            require(m_rows.orbit(m_subgroup).value().size() == 1, "the subgroup moves row 1");
            const std::vector<Vertex> cosets = cosetsOfRows();
            require(!m_isOfOrder || claim == orderOfGroup(cosets), "the steps give another order");
            m_result = {Kind::Finite, m_rows.count, 0, {}};
        }
        if (m_isOfOrder)
            m_result = {Kind::Order, 0, 0, {}, claim};
    }

    void checkAction()
    {
        m_rows.invert();
        for (const Word &relator : m_given) {
            const std::vector<bool> repeats = m_rows.repeatsOf(relator);
            for (Vertex point = 1; point <= m_rows.count;) {
                std::vector<Rows::Pair> pairs;
                for (; point <= m_rows.count && pairs.size() < 256; ++point) {
                    if (!repeats[point])
                        pairs.push_back({point, 0});
                }
                require(m_rows.moved(pairs, relator) == pairs, "a relator does not close at every row");
            }
        }
    }

    /// Checks that the rows are all the cosets, and gives the coset of each.
    std::vector<Vertex> cosetsOfRows()
    {
        const std::vector<Vertex> points = m_rows.orbit(m_generators).value();
        require(points.size() == m_rows.count, "not every row can be reached from row 1");
        std::vector<Vertex> cosets(points.size() + 1);
        cosets[1] = 1;
        for (const Vertex point : points) {
            m_meter.add(m_rows.generators);
            for (std::size_t generator = 0; generator < m_rows.generators; ++generator) {
                const Vertex product = graph().follow(cosets[point], letterOf(generator));
                Vertex &coset = cosets[m_rows.images[m_rows.place(point, generator)]];
                require(product != 0 && (coset == 0 || coset == product),
                        "the steps do not prove every entry of the rows");
                coset = product;
            }
        }
        return cosets;
    }

    /// Its digits, or "infinite".
    std::string orderOfGroup(const std::vector<Vertex> &cosets)
    {
        // An inverse letter takes back the power of its generator's edge, so that the totals are those of an
        // action.
        const auto totalOf = [&](const Word &loop, Vertex point) {
            Integer total;
            for (const Letter letter : loop) {
                const Vertex next =
                    (letter.inverted ? m_rows.sources
                                     : m_rows.images)[m_rows.place(point, letter.generatorIndex())];
                total += letter.inverted ? -graph().powerOn(cosets[next], letter.inverse())
                                         : graph().powerOn(cosets[point], letter);
                m_meter.add(1 + total.heapBytes());
                point = next;
            }
            return total;
        };
        graph().noteTrivialPower(totalOf(m_subgroup[0], 1) - 1);
        for (const Word &relator : m_given) {
            const std::vector<bool> repeats = m_rows.repeatsOf(relator);
            for (Vertex point = 1; point <= m_rows.count && graph().period() != 1; ++point) {
                if (!repeats[point])
                    graph().noteTrivialPower(totalOf(relator, point));
            }
        }
        return graph().period().isZero() ? "infinite" : (graph().period() * m_rows.count).digits();
    }

    /// Version 2 is about the order of G, and names its own subgroup.
    bool m_isOfOrder;
    bool m_hasOwnSubgroup = false;
    std::vector<Word> m_generators;
    std::vector<Word> m_given;
    std::vector<Word> m_subgroup;
    std::vector<bool> m_involutions;
    /// The empty word, and then what cancelling leaves of each given relator.
    std::vector<std::u32string> m_cancelled;
    /// Until a generator of H is used, all that the graph holds is true of the elements of G too.
    bool m_isOfElements = true;
    /// These two go on to the names and the relators that the certificate adds.
    std::vector<Word> m_meanings;
    std::vector<Word> m_relators;
    std::size_t m_lettersExpanded = 0;
    std::optional<Graph> m_graph;
    Rows m_rows;
    std::optional<CheckedCertificate> m_result;
    /// At most so many lines define a coset.
    std::size_t m_definitions;
    std::uint64_t m_mostBytes;
    WorkMeter &m_meter;
};

} // namespace

CheckedCertificate checkCertificate(const Presentation &presentation, std::string_view text,
                                    const Limits &limits)
{
    WorkMeter meter(limits.deadline);
    std::size_t line = 0;
    const auto nextLine = [&] {
        const std::string_view taken = text.substr(0, text.find_first_of("\r\n"));
        text.remove_prefix(taken.size());
        text.remove_prefix(text.starts_with("\r\n") ? 2 : std::min<std::size_t>(text.size(), 1));
        ++line;
        meter.add(taken.size() + 1);
        return Fields(taken);
    };
    try {
        Fields heading = nextLine();
        require(!heading.atEnd() && heading.text() == "cosetscope-certificate",
                "it does not begin with \"cosetscope-certificate\"", Kind::Unreadable);
        const std::string_view version = heading.atEnd() ? "" : heading.text();
        require((version == "1" || version == "2") && heading.atEnd(), "only versions 1 and 2 can be read",
                Kind::Unreadable);
        std::size_t definitions = 0;
        for (std::size_t at = text.find("define"); at != std::string_view::npos;
             at = text.find("define", at + 1)) {
            meter.add();
            ++definitions;
        }
        Checker checker(presentation, version == "2", definitions, limits.memory, meter);
        while (!text.empty()) {
            if (Fields fields = nextLine(); !fields.atEnd())
                checker.read(fields);
        }
        return checker.result();
    } catch (const Refusal &refusal) {
        return {refusal.kind, 0, line, refusal.what()};
    }
}

CheckedCertificate checkCertificate(const Presentation &presentation, std::string_view text,
                                    std::uint64_t mostBytes, const std::function<void()> &poll)
{
    const auto polls = [&] {
        if (poll)
            poll();
        return false;
    };
    return checkCertificate(presentation, text, Limits(Deadline().orWhen(polls), mostBytes));
}

} // namespace cosetscope
