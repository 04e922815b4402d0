#include "core/proofs/detail/polish.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace cosetscope::proofs::detail {
namespace {

/// Some consecutive steps of a proof, the earlier facts that they may use, and the ways to derive each.
class Window {
public:
    /// `isNeededLater` tells which of the steps from `begin` to `end` must stay.
    Window(const Draft &draft, const std::set<std::size_t> &given, std::size_t begin, std::size_t end,
           const std::function<bool(std::size_t)> &isNeededLater, const PolishSettings &settings,
           Random &random, WorkBudget &work)
        : m_draft(draft), m_settings(settings), m_random(random), m_work(work),
          m_index(draft.task().presentation.generators.size()), m_lines(given.begin(), given.end()),
          m_firstStep(static_cast<NodeId>(given.size()))
    {
        for (std::size_t line = begin; line < end; ++line)
            m_lines.push_back(line);
        const auto nodeOf = [&](const Citation &cited) {
            return static_cast<NodeId>(std::lower_bound(m_lines.begin(), m_lines.end(), cited.fact) -
                                       m_lines.begin());
        };
        for (const std::size_t line : m_lines) {
            const Draft::Line &step = draft.lines()[line];
            m_nodes.push_back({costOf(step.loop.size())});
            if (line < begin)
                m_nodes.back().uses = 1;
            else
                m_nodes.back().way = {nodeOf(step.left), nodeOf(step.right), asInDraft};
        }
        for (NodeId node = m_firstStep; node < m_lines.size(); ++node) {
            if (isNeededLater(m_lines[node])) {
                m_results.push_back(node);
                use(node);
            }
        }
        findWays();
    }

    void sweep()
    {
        std::vector<NodeId> order;
        for (NodeId node = m_firstStep; node < m_nodes.size(); ++node) {
            if (m_nodes[node].uses == 0)
                continue;
            order.push_back(node);
            std::swap(order.back(), order[m_random.below(order.size())]);
        }
        for (const NodeId node : order) {
            if (m_nodes[node].uses > 0)
                rederive(node);
        }
    }

    void writeTo(Draft &draft)
    {
        ++m_visit;
        for (const NodeId node : m_results)
            write(node, draft);
    }

private:
    /// The lines come first, in the order of the index, and the lemmas that might be added follow.
    using NodeId = std::uint32_t;
    static constexpr std::uint32_t asInDraft = UINT32_MAX;
    static constexpr NodeId noNode = UINT32_MAX;

    /// Three relations x, y and xy, any two of which give the third.
    struct Triple {
        Overlap overlap;
        NodeId product = noNode;
    };

    struct Way {
        NodeId left = 0;
        NodeId right = 0;
        std::uint32_t triple = asInDraft;
    };

    struct Node {
        float cost = 1;
        std::uint32_t uses = 0;
        /// It has a meaning only while the node is in use.
        Way way = {};
        /// Its ways run from here to the next node's first.
        std::uint32_t firstWay = 0;
        std::uint32_t endOfWays = 0;
        /// The visit in which `isAvailable` was worked out.
        std::uint32_t visit = 0;
        bool isAvailable = false;
    };

    float costOf(std::size_t letters) const
    {
        return static_cast<float>(1 + m_settings.costOfLetter * static_cast<double>(letters));
    }

    void findWays()
    {
        struct Met {
            NodeId node = noNode;
            std::uint32_t firstTriple = 0;
        };
        FingerprintMap<Met> met;
        std::size_t longest = 0;
        for (NodeId node = 0; node < m_lines.size(); ++node) {
            const Letters &loop = m_draft.lines()[m_lines[node]].loop;
            met.at(m_index.fingerprintOf(loop), {node});
            longest = std::max(longest, std::min(loop.size(), GluingIndex::mostLetters));
        }
        // A relation that only one gluing gives is of no use: it would lead back to the facts that it came
        // from.
        const auto note = [&](const Overlap &overlap, std::size_t length, Fingerprint print) {
            const auto triple = static_cast<std::uint32_t>(m_triples.size());
            Met &before = met.at(print, {noNode, triple});
            if (before.node == noNode && before.firstTriple != triple) {
                Triple &first = m_triples[before.firstTriple];
                if (first.overlap.first == overlap.first && first.overlap.second == overlap.second)
                    return;
                before.node = first.product = static_cast<NodeId>(m_nodes.size());
                m_nodes.push_back({costOf(length)});
            }
            m_triples.push_back({overlap, before.node});
        };
        constexpr std::size_t mostTriples = 1'000'000;
        constexpr std::uint64_t bytesPerTriple = 2 * sizeof(Triple) + 3 * sizeof(Way) + sizeof(Node);
        for (const std::size_t line : m_lines) {
            const std::uint64_t before = m_index.work() + 60 * m_triples.size();
            m_index.add(m_draft.lines()[line].loop);
            if (m_triples.size() < mostTriples &&
                m_work.limits().allows(
                    2 * (m_index.bytes() + 3 * met.bytes() + m_triples.size() * bytesPerTriple)))
                m_index.glueNewest(longest + m_settings.growth, m_settings.growth, note);
            m_work.spend(static_cast<std::int64_t>(m_index.work() + 60 * m_triples.size() - before));
        }

        forEachWay([this](NodeId node, const Way &) { ++m_nodes[node].endOfWays; });
        std::uint32_t ways = 0;
        for (Node &node : m_nodes) {
            node.firstWay = ways;
            ways += std::exchange(node.endOfWays, ways);
        }
        m_ways.resize(ways);
        forEachWay([this](NodeId node, const Way &way) { m_ways[m_nodes[node].endOfWays++] = way; });
    }

    template <class Visit>
    void forEachWay(Visit visit) const
    {
        for (std::uint32_t triple = 0; triple < m_triples.size(); ++triple) {
            const auto &[overlap, product] = m_triples[triple];
            if (product == noNode)
                continue;
            visit(product, {overlap.first, overlap.second, triple});
            visit(overlap.first, {product, overlap.second, triple});
            visit(overlap.second, {overlap.first, product, triple});
        }
    }

    std::span<const Way> waysTo(NodeId node) const
    {
        return std::span(m_ways).subspan(m_nodes[node].firstWay,
                                         m_nodes[node].endOfWays - m_nodes[node].firstWay);
    }

    /// Counts one more use, and returns the cost of the steps that this brings into the proof.
    double use(NodeId id)
    {
        Node &node = m_nodes[id];
        return node.uses++ > 0 ? 0 : node.cost + use(node.way);
    }
    double use(const Way &way) { return use(way.left) + use(way.right); }

    void release(NodeId id)
    {
        if (--m_nodes[id].uses == 0)
            release(m_nodes[id].way);
    }
    void release(const Way &way)
    {
        release(way.left);
        release(way.right);
    }

    /// Whether the node is in the proof, and does not rest on the step that is being derived anew.
    bool isAvailable(NodeId id)
    {
        Node &node = m_nodes[id];
        if (id < m_firstStep || node.uses == 0)
            return node.uses > 0;
        if (std::exchange(node.visit, m_visit) != m_visit)
            node.isAvailable = isAvailable(node.way.left) && isAvailable(node.way.right);
        return node.isAvailable;
    }

    /// A way to a step, and if one of its two facts is not in the proof, a way to that.
    struct Choice {
        Way way;
        NodeId lemma = noNode;
        Way wayToLemma = {};
    };

    void collectChoices(NodeId target)
    {
        ++m_visit;
        m_nodes[target].visit = m_visit;
        m_nodes[target].isAvailable = false;
        m_choices.clear();
        for (const Way &way : waysTo(target)) {
            const bool hasLeft = isAvailable(way.left);
            const bool hasRight = isAvailable(way.right);
            const NodeId lemma = hasLeft ? way.right : way.left;
            if (hasLeft && hasRight)
                m_choices.push_back({way});
            if (hasLeft == hasRight || m_nodes[lemma].uses > 0)
                continue;
            for (const Way &wayToLemma : waysTo(lemma)) {
                if (isAvailable(wayToLemma.left) && isAvailable(wayToLemma.right))
                    m_choices.push_back({way, lemma, wayToLemma});
            }
            m_work.spend(10 * std::ssize(waysTo(lemma)));
        }
        m_work.spend(10 * std::ssize(waysTo(target)) + 20 * std::ssize(m_choices) + std::ssize(m_lines));
    }

    double take(const Choice &choice)
    {
        if (choice.lemma != noNode)
            m_nodes[choice.lemma].way = choice.wayToLemma;
        return use(choice.way);
    }

    void rederive(NodeId target)
    {
        collectChoices(target);
        Choice best{m_nodes[target].way};
        release(best.way);
        // The noise decides between ways of about equal cost, and is too small to pay for a further step.
        constexpr double noise = 0.3;
        double least = take(best) + noise * m_random.fraction();
        release(best.way);
        if (m_random.fraction() < m_settings.restlessness)
            least += 1;
        for (const Choice &choice : m_choices) {
            const double cost = take(choice);
            release(choice.way);
            if (cost >= least)
                continue;
            if (const double noisy = cost + noise * m_random.fraction(); noisy < least) {
                least = noisy;
                best = choice;
            }
        }
        take(best);
        m_nodes[target].way = best.way;
    }

    void write(NodeId id, Draft &draft)
    {
        Node &node = m_nodes[id];
        if (id < m_firstStep || std::exchange(node.visit, m_visit) == m_visit)
            return;
        write(node.way.left, draft);
        write(node.way.right, draft);
        if (node.way.triple == asInDraft)
            return draft.copyStep(m_draft, m_lines[id]);
        const Triple &triple = m_triples[node.way.triple];
        const auto [left, right] = m_index.factorsOf(triple.overlap);
        if (id == triple.product)
            draft.multiply(left, right);
        else if (id == triple.overlap.first)
            draft.multiply(times(left, right), inverted(right));
        else
            draft.multiply(inverted(left), times(left, right));
    }

    const Draft &m_draft;
    const PolishSettings &m_settings;
    Random &m_random;
    WorkBudget &m_work;
    GluingIndex m_index;
    /// The line of the draft for each of the first nodes.
    std::vector<std::size_t> m_lines;
    NodeId m_firstStep;
    std::vector<NodeId> m_results;
    std::vector<Node> m_nodes;
    std::vector<Triple> m_triples;
    std::vector<Way> m_ways;
    std::vector<Choice> m_choices;
    std::uint32_t m_visit = 0;
};

} // namespace

Draft polished(const Draft &draft, const PolishSettings &settings, Random &random, WorkBudget &work)
{
    const std::span<const Draft::Line> lines = draft.lines();
    std::vector<std::size_t> lastUse(lines.size());
    for (std::size_t line = draft.firstStep(); line < lines.size(); ++line)
        lastUse[lines[line].left.fact] = lastUse[lines[line].right.fact] = line;
    for (const Letters &goal : draft.task().goals)
        lastUse[draft.lineOf(goal)] = lines.size();

    // In a very long proof a pass takes only some of the windows, so that little is lost if it is stopped.
    const std::size_t mostWindows = 20 + draft.steps() / settings.window / 10;
    Draft result(draft.task());
    // Short facts are the likeliest to help, so each window may use the shortest that came before it.
    std::multimap<std::size_t, std::size_t> shortest;
    std::size_t begin = 0;
    std::size_t end = draft.firstStep();
    while (end < lines.size()) {
        for (; begin < end; ++begin) {
            if (!lines[begin].loop.empty() && result.has(lines[begin].loop) &&
                draft.lineOf(lines[begin].loop) == begin)
                shortest.emplace(lines[begin].loop.size(), begin);
            if (shortest.size() > settings.window / 4)
                shortest.erase(std::prev(shortest.end()));
        }
        // The first window is cut short at random, so that the seams move from pass to pass.
        const bool isCutShort = begin == draft.firstStep() && draft.steps() > settings.window;
        end = std::min(lines.size(),
                       begin + (isCutShort ? random.between(1, settings.window) : settings.window));
        if (random.below(draft.steps()) >= mostWindows * settings.window) {
            for (std::size_t line = begin; line < end; ++line) {
                work.spend(500 + 20 * std::ssize(lines[line].loop));
                result.copyStep(draft, line);
            }
            continue;
        }
        std::set<std::size_t> given;
        for (const auto &[length, line] : shortest)
            given.insert(line);
        for (const Draft::Line &step : lines.subspan(begin, end - begin))
            given.insert({step.left.fact, step.right.fact});
        given.erase(given.lower_bound(begin), given.end());
        Window window(
            draft, given, begin, end, [&](std::size_t line) { return lastUse[line] >= end; }, settings,
            random, work);
        constexpr int sweeps = 3;
        for (int sweep = 0; sweep < sweeps; ++sweep)
            window.sweep();
        window.writeTo(result);
    }
    return result.trimmed(work.limits().deadline);
}

} // namespace cosetscope::proofs::detail
