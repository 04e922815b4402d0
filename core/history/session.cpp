#include "core/history/session.h"
#include "core/history/question.h"

#include <algorithm>

namespace cosetscope {

Session::Session(const Experiment &experiment)
    : m_current(experiment.current), m_timeline(makeScheme(experiment.presentation, experiment.options.order),
                                                experiment.options, experiment.branches[m_current].moves),
      m_followOns(experiment.branches[m_current].followOns)
{
    for (const Branch &branch : experiment.branches) {
        m_branches.push_back(std::make_shared<const Branch>(branch));
        m_isAided = m_isAided || branch.isAided;
    }
}

Branch Session::currentBranch() const
{
    Branch branch = *m_branches[m_current];
    if (m_caughtUp || m_timeline.frontier() >= branch.end)
        m_timeline.describe(branch);
    branch.followOns = m_followOns;
    if (!m_resuming)
        branch.position = m_timeline.step();
    return branch;
}

std::vector<std::shared_ptr<const Branch>> Session::branches() const
{
    std::vector<std::shared_ptr<const Branch>> all = m_branches;
    all[m_current] = std::make_shared<const Branch>(currentBranch());
    return all;
}

std::string Session::freshName(const std::string &stem, std::size_t first) const
{
    for (std::size_t serial = first;; ++serial) {
        std::string name = serial == 1 ? stem : stem + ' ' + std::to_string(serial);
        if (std::none_of(m_branches.begin(), m_branches.end(),
                         [&](const auto &branch) { return branch->name == name; }))
            return name;
    }
}

void Session::make(const Move &move)
{
    const std::vector<TimedMove> &moves = m_timeline.moves();
    const Step now = m_timeline.step();
    m_resuming = false;
    if (std::find(moves.begin(), moves.end(), TimedMove{now, move}) != moves.end()) {
        m_timeline.advance(now + 1, Timeline::Detail::Undo);
        return;
    }
    m_timeline.enumerator().check(move);
    const SharedScheme question = questionOf(move);
    if (question != nullptr || now < m_timeline.frontier() ||
        (!m_caughtUp && now < m_branches[m_current]->end)) {
        Branch left = currentBranch();
        left.position = left.end;
        m_branches[m_current] = std::make_shared<const Branch>(std::move(left));
        m_branches.push_back(std::make_shared<const Branch>(Branch{
            question != nullptr ? "With " + describeAddition(m_timeline.enumerator().scheme().presentation(),
                                                             question->presentation())
                                : freshName("Branch", m_branches.size() + 1)}));
        m_current = m_branches.size() - 1;
    }
    m_caughtUp = true;
    m_timeline.make(move);
    if (m_isAided && !m_branches[m_current]->isAided)
        change(m_current, [](Branch &branch) { branch.isAided = true; });
    m_followOns.erase(std::lower_bound(m_followOns.begin(), m_followOns.end(), now), m_followOns.end());
}

void Session::makeFollowOn(const Move &move)
{
    const Step now = m_timeline.step();
    make(move);
    if (const auto place = std::lower_bound(m_followOns.begin(), m_followOns.end(), now);
        place == m_followOns.end() || *place != now)
        m_followOns.insert(place, now);
}

/// Switching to work by hand only prepares for a choice, so undo and redo do not stop at that move.
bool Session::beginsCommand(const TimedMove &timed) const
{
    const auto *change = std::get_if<move::SetOptions>(&timed.move);
    return (change == nullptr || !change->options.byHand || change->question != nullptr) &&
           !std::binary_search(m_followOns.begin(), m_followOns.end(), timed.at);
}

std::optional<Step> Session::undoStep() const
{
    const std::vector<TimedMove> &moves = m_timeline.moves();
    const auto last = std::find_if(moves.rbegin(), moves.rend(), [&](const TimedMove &move) {
        return move.at < m_timeline.step() && beginsCommand(move);
    });
    return last == moves.rend() ? std::nullopt : std::optional(last->at);
}

std::optional<Step> Session::redoStep() const
{
    const std::vector<TimedMove> &moves = m_timeline.moves();
    if (moves.empty() || m_timeline.step() >= m_timeline.frontier())
        return std::nullopt;
    const auto next = std::find_if(moves.begin(), moves.end(), [&](const TimedMove &move) {
        return move.at > m_timeline.step() && beginsCommand(move);
    });
    return next == moves.end() ? m_timeline.frontier() : next->at;
}

void Session::switchTo(std::size_t branch)
{
    if (branch == m_current || branch >= m_branches.size())
        return;
    m_branches = branches();
    m_current = branch;
    m_timeline = Timeline(originOf(m_timeline.enumerator().sharedScheme()), m_timeline.startOptions(),
                          m_branches[branch]->moves);
    m_followOns = m_branches[branch]->followOns;
    m_resuming = true;
    m_caughtUp = false;
}

void Session::change(std::size_t branch, const std::function<void(Branch &)> &edit)
{
    Branch changed = *m_branches[branch];
    edit(changed);
    m_branches[branch] = std::make_shared<const Branch>(std::move(changed));
}

void Session::add(Branch branch)
{
    if (branch.origin >= m_branches.size())
        branch.origin.reset();
    if (branch.origin) {
        branch.name = freshName(branch.name, 1);
        branch.isAided = branch.isAided || m_branches[*branch.origin]->isAided;
    }
    m_isAided = m_isAided || branch.isAided;
    m_branches.push_back(std::make_shared<const Branch>(std::move(branch)));
    switchTo(m_branches.size() - 1);
}

void Session::rename(std::size_t branch, std::string name)
{
    if (branch < m_branches.size())
        change(branch, [&](Branch &renamed) { renamed.name = std::move(name); });
}

void Session::remove(std::size_t branch)
{
    if (branch == m_current || branch >= m_branches.size())
        return;
    for (std::size_t later = branch + 1; later < m_branches.size(); ++later) {
        if (m_branches[later]->origin >= branch)
            change(later, [&](Branch &made) {
                made.origin = made.origin == branch ? m_branches[branch]->origin : *made.origin - 1;
            });
    }
    m_branches.erase(m_branches.begin() + static_cast<std::ptrdiff_t>(branch));
    m_current -= branch < m_current ? 1 : 0;
}

bool Session::resume(const Deadline &deadline)
{
    const Branch &saved = *m_branches[m_current];
    if (m_resuming && m_timeline.frontier() < saved.end &&
        m_timeline.seek(saved.end, deadline) == Timeline::Stop::Deadline)
        return false;
    if (m_resuming && m_timeline.seek(saved.position, deadline) == Timeline::Stop::Deadline)
        return false;
    m_resuming = false;
    return true;
}

} // namespace cosetscope
