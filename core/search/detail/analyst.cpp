#include "core/search/detail/analyst.h"

#include "core/analysis/detail/prospects.h"
#include "core/search/prune.h"

namespace cosetscope::detail {

/// A position, with its run taken over by hand.
struct Post {
    Step step;
    Enumerator run;
    Sequence past;
    std::vector<Way> *ways = nullptr;
    /// Nothing shorter can be found from here, or nothing at all.
    std::optional<SearchResult::Ending> ending = {};
};

namespace {

constexpr std::size_t mostWays = 3;
/// A longer branch is not reviewed, and no row of a longer way is said to be unused.
constexpr Count largestReviewed = 1000;

std::size_t mixed(std::size_t hash, std::size_t more)
{
    return hash * 1'000'003 + more + 1;
}

/// Names each new coset by the old coset and the word from which it is defined, whatever the order.
std::set<std::size_t> namesOf(const Way &way, Count rows)
{
    std::vector<std::size_t> names;
    for (const Cell cell : way.cells)
        names.push_back(
            mixed(number(cell.coset) <= rows ? number(cell.coset) : names[number(cell.coset) - rows - 1],
                  number(cell.column)));
    return {names.begin(), names.end()};
}

/// Ways differ if they begin in different cells, and a quarter of the shorter's cosets are its own.
bool differ(const Way &one, const Way &other, Count rows)
{
    const std::set<std::size_t> names = namesOf(one, rows);
    const std::set<std::size_t> others = namesOf(other, rows);
    const auto shared =
        std::count_if(others.begin(), others.end(), [&](std::size_t name) { return names.contains(name); });
    return !one.cells.empty() && !other.cells.empty() && one.cells.front() != other.cells.front() &&
           4 * static_cast<std::size_t>(shared) <= 3 * std::min(one.cells.size(), other.cells.size());
}

/// Makes those definitions of a finishing sequence that the position lacks. Gives nothing beyond that total.
std::optional<Way> played(const Post &post, const Sequence &sequence, Count mostTotal,
                          const Deadline &deadline)
try {
    Enumerator run = post.run;
    Way way;
    std::vector<Coset> cosets{Coset::None, Coset::Subgroup}; // by serial
    for (const Definition &definition : sequence) {
        if (run.status() != Status::Waiting || run.counters().total > mostTotal || deadline.hasPassed())
            break;
        const Cell cell{run.survivor(cosets[number(definition.from)]), definition.column};
        if (run.table().entry(cell) == Coset::None) {
            way.cells.push_back(cell);
            run.make(move::Define{cell});
            run.run(deadline);
            cosets.push_back(cosetNumber(run.table().rowCount()));
            if (way.toCoincidence == 0 && run.counters().coincidences > post.run.counters().coincidences)
                way.toCoincidence = way.cells.size();
        } else {
            cosets.push_back(run.table().entry(cell));
        }
    }
    way.total = run.counters().total;
    if (run.status() != Status::Complete || way.total > mostTotal)
        return std::nullopt;
    std::optional<Sequence> whole =
        withoutRedundant(run.sharedScheme(), joined(post.past, sequence), deadline);
    if (!whole)
        return std::nullopt;
    way.whole = std::move(*whole);
    return way;
} catch (const IllegalMove &) {
    return std::nullopt; // The run's limit of rows has no room for it.
}

std::set<Coset> unusedRows(const Post &post, const Deadline &deadline)
{
    const CosetTable &table = post.run.table();
    if (post.ways->empty() || post.ways->back().total > largestReviewed)
        return {};
    std::vector<Coset> cosets{Coset::None, Coset::Subgroup}; // by serial
    for (const Definition &definition : post.past)
        cosets.push_back(cosets[number(definition.from)] == Coset::None
                             ? Coset::None
                             : table.entry({cosets[number(definition.from)], definition.column}));
    std::set<Coset> unused(cosets.begin() + 2, cosets.end());
    unused.erase(Coset::Subgroup);
    for (const Way &way : *post.ways) {
        const std::optional<Proof> proof = proofOf(post.run.sharedScheme(), way.whole, deadline);
        for (std::size_t place = 0; place < post.past.size(); ++place) {
            if (!proof || place >= proof->isNeeded.size() || proof->isNeeded[place])
                unused.erase(cosets[place + 2]);
        }
    }
    return unused;
}

} // namespace

/// One call of analyse().
class Analyst::Sitting {
public:
    Sitting(Analyst &analyst, SearchSettings settings, const Deadline &deadline, const OnFindings &onFindings)
        : m_analyst(analyst), m_settings(std::move(settings)), m_deadline(deadline), m_onFindings(onFindings)
    {
    }

    SearchResult::Ending work(const Snapshot &position, const Branch &branch)
    {
        m_here = postAt(position);
        for (const Way &way : std::vector(m_analyst.m_latest))
            offer(*m_here, way.whole);
        offer(*m_here, m_analyst.m_best);
        addPostsOf(position, branch);
        if (!m_posts.empty())
            pass(m_posts.back(), *m_here);
        const Clock::time_point start = Clock::now();
        if (m_here->ways->empty())
            search(*m_here, {}, std::nullopt);
        Seconds slice = std::max<Seconds>(Seconds(0.4), 4 * (Clock::now() - start));
        for (Count round = 0; !m_deadline.hasPassed(); ++round, slice *= 1.15) {
            shareAlongBranch();
            report();
            // A search that starts afresh is the likelier to find a way that differs.
            search(*m_here,
                   round % 2 == 1 || m_here->ways->empty() ? Sequence() : m_here->ways->front().whole, slice);
            const bool isReviewing = review(slice);
            if (m_here->ending && !isReviewing)
                return *m_here->ending;
        }
        return SearchResult::Ending::Deadline;
    }

private:
    Post postAt(const Snapshot &position)
    {
        std::optional<Sequence> past = position.sequence(m_deadline);
        Post post{position.run.step(), takenOver(position.run, m_deadline).value_or(position.run), {}};
        m_deadline.check();
        post.past = std::move(past).value();
        post.ways = &m_analyst.m_known[digestOf(post.run)];
        if (post.run.status() == Status::Complete) {
            offer(post, post.past);
            post.ending = SearchResult::Ending::Optimal;
        }
        return post;
    }

    void addPostsOf(const Snapshot &position, const Branch &branch)
    {
        if (branch.total > largestReviewed || questionOf(branch.moves) != nullptr)
            return;
        std::vector<Step> steps;
        for (const auto &[at, made] : branch.moves) {
            if (std::holds_alternative<move::Define>(made) &&
                !std::binary_search(branch.followOns.begin(), branch.followOns.end(), at))
                steps.push_back(at);
        }
        if (steps.empty())
            return;
        steps.push_back(branch.end);
        Timeline timeline(position.scheme(), position.startOptions, branch.moves);
        for (const Step step : steps) {
            timeline.advance(step, Timeline::Detail::Events, {}, m_deadline);
            m_deadline.check();
            if (timeline.enumerator().options().holds())
                return m_posts.clear();
            m_posts.push_back(postAt(Snapshot(timeline)));
        }
    }

    void offer(Post &post, const Sequence &sequence)
    {
        std::vector<Way> &ways = *post.ways;
        const bool isHere = m_here && post.ways == m_here->ways;
        const Count best = ways.empty() ? UINT64_MAX : ways.front().total;
        const Count most = !isHere ? best - 1 : ways.size() < mostWays ? UINT64_MAX : ways.back().total - 1;
        const std::optional<Way> way = played(post, sequence, most, m_deadline);
        if (!way)
            return;
        const auto isLike = [&](const Way &other) {
            return !differ(*way, other, post.run.table().rowCount());
        };
        if (std::any_of(ways.begin(), ways.end(),
                        [&](const Way &other) { return other.total <= way->total && isLike(other); }))
            return;
        std::erase_if(ways, isLike);
        ways.insert(std::find_if(ways.begin(), ways.end(),
                                 [&](const Way &other) { return other.total > way->total; }),
                    *way);
        ways.resize(std::min(ways.size(), mostWays));
        if (m_analyst.m_best.empty() || way->whole.size() < m_analyst.m_best.size())
            m_analyst.m_best = way->whole;
        m_hasNews = true;
    }

    void pass(const Post &from, Post &to)
    {
        if (!from.ways->empty() && from.ways != to.ways)
            offer(to, from.ways->front().whole);
    }

    /// A way from one position is a way from every other, once the definitions that are there already are
    /// skipped.
    void shareAlongBranch()
    {
        if (!m_posts.empty())
            pass(*m_here, m_posts.front());
        for (std::size_t place = m_posts.size(); place-- > 1;)
            pass(m_posts[place], m_posts[place - 1]);
        for (std::size_t place = 1; place < m_posts.size(); ++place)
            pass(m_posts[place - 1], m_posts[place]);
        for (std::size_t place = m_posts.size(); place-- > 1;)
            pass(m_posts[place], m_posts[place - 1]);
    }

    /// Without a time, it stops at the first way that it finds.
    void search(Post &post, const Sequence &from, std::optional<Seconds> time)
    {
        if (post.ending)
            return;
        SearchSettings settings = m_settings;
        settings.from = joined(post.past, from);
        settings.kept = post.past.size();
        settings.target = time ? 0 : UINT64_MAX;
        m_settings.seed = Seed{static_cast<std::uint64_t>(m_settings.seed) + 1};
        const auto onBest = [&](const Sequence &found) {
            offer(post, found);
            if (post.ways == m_here->ways)
                report();
        };
        const SearchResult::Ending ending =
            shorten(post.run.sharedScheme(), settings, time ? m_deadline.orIn(*time) : m_deadline, onBest)
                .ending;
        if (ending != SearchResult::Ending::Deadline && ending != SearchResult::Ending::Target)
            post.ending = ending;
    }

    /// Spends the time on positions just after a rise, which a better way from there would level. The first
    /// position always has a share. Returns false if none is left to search.
    bool review(Seconds time)
    {
        constexpr std::size_t atOnce = 4;
        std::vector<Post *> doubtful;
        for (std::size_t place = 0; place < m_posts.size(); ++place) {
            Post &post = m_posts[place];
            if (!post.ending && !post.ways->empty() &&
                (place == 0 || m_posts[place - 1].ways->empty() ||
                 m_posts[place - 1].ways->front().total < post.ways->front().total))
                doubtful.push_back(&post);
        }
        for (std::size_t count = 0; count < std::min(atOnce, doubtful.size()); ++count) {
            // A large prime spreads the turns over the branch.
            Post &post = *doubtful[7919 * m_turns++ % doubtful.size()];
            search(post, Sequence(post.ways->front().whole), time / atOnce);
            shareAlongBranch();
            report();
        }
        return !doubtful.empty();
    }

    void report()
    {
        Findings findings{{}, {}, {}, m_analyst.m_best};
        for (const Post &post : m_posts) {
            if (!post.ways->empty())
                findings.review.push_back({post.step, post.ways->front().total});
        }
        if (findings.review.size() < m_posts.size())
            findings.review.clear();
        if (!std::exchange(m_hasNews, false) && findings.review == m_review)
            return;
        m_review = findings.review;
        if (!m_here->ways->empty())
            m_analyst.m_latest = *m_here->ways;
        if (m_here->run.status() != Status::Complete) {
            findings.ways = *m_here->ways;
            findings.unused = unusedRows(*m_here, m_deadline);
        }
        m_onFindings(findings);
    }

    Analyst &m_analyst;
    SearchSettings m_settings;
    Deadline m_deadline;
    const OnFindings &m_onFindings;
    std::optional<Post> m_here;
    std::vector<Post> m_posts;
    std::vector<Standing> m_review;
    std::size_t m_turns = 0;
    bool m_hasNews = true;
};

SearchResult::Ending Analyst::analyse(const Snapshot &position, const Branch &branch, Seed seed,
                                      unsigned threads, const Deadline &deadline,
                                      const OnFindings &onFindings)
try {
    constexpr std::size_t mostKnown = 3 * largestReviewed;
    const std::scoped_lock lock(m_mutex);
    if (m_known.size() > mostKnown || m_best.size() > largestReviewed)
        m_known.clear();
    return Sitting(*this, {.seed = seed, .threads = threads, .limits = position.run.options()}, deadline,
                   onFindings)
        .work(position, branch);
} catch (const Stopped &) {
    if (!deadline.hasPassed())
        throw;
    return SearchResult::Ending::Deadline;
}

std::optional<Stretch> costliestStretch(const std::vector<Standing> &review)
{
    const auto height = [&](std::size_t place) {
        return static_cast<double>(review[place].total) - 0.5 * static_cast<double>(place);
    };
    std::optional<Stretch> worst;
    double most = 0;
    std::size_t lowest = 0;
    for (std::size_t place = 1; place < review.size(); ++place) {
        if (height(place) <= height(lowest))
            lowest = place;
        if (height(place) - height(lowest) > most) {
            most = height(place) - height(lowest);
            worst = {lowest, place};
        }
    }
    return worst;
}

} // namespace cosetscope::detail
