#include "ui/controller/steering.h"

#include <utility>

namespace cosetscope::ui {
namespace {

move::SetOptions withHand(const Enumerator &run, bool byHand)
{
    Options options = run.options();
    options.byHand = byHand;
    return {options};
}

} // namespace

void Steering::define(Cell cell)
{
    m_errands.push_back({[cell](const Enumerator &) { return move::Define{cell}; }});
}

void Steering::follow(Plan plan, Count definitions)
{
    m_errands.push_back({[plan = std::move(plan)](const Enumerator &run) -> std::optional<Move> {
                             const std::optional<Cell> cell = plan(run);
                             return cell ? std::optional(move::Define{*cell}) : std::nullopt;
                         },
                         definitions});
}

void Steering::merge(move::Merge merge)
{
    m_errands.push_back({[merge](const Enumerator &) { return merge; }});
}

void Steering::takeOver()
{
    m_errands.push_back({[](const Enumerator &) { return std::nullopt; }});
}

void Steering::handBack(std::optional<Count> definitions)
{
    m_errands.push_back({[this, definitions](const Enumerator &run) {
        m_loanEnds = definitions ? run.counters().total + *definitions : UINT64_MAX;
        return withHand(run, false);
    }});
}

void Steering::cancel()
{
    m_errands.clear();
    m_loanEnds.reset();
    m_leaveUnsettled = false;
}

Steering::Need Steering::next(Session &session)
{
    const Enumerator &run = session.timeline().enumerator();
    const bool running = run.status() == Status::Running;
    if (m_loanEnds && running && run.counters().total < *m_loanEnds)
        return {Need::Kind::Run, {.total = m_loanEnds}};
    const bool loanIsUp = std::exchange(m_loanEnds, std::nullopt) && running;
    if (run.status() == Status::Complete)
        return {};
    if (!run.options().byHand && (loanIsUp || !m_errands.empty())) {
        session.make(withHand(run, true));
        return {Need::Kind::CallAgain};
    }
    if (running && run.options().byHand && !(m_leaveUnsettled && m_errands.empty()))
        return {Need::Kind::Run, {.turn = true}};
    if (m_errands.empty())
        return {};

    const std::optional<Move> move = m_errands.front().nextMove(run);
    if (!move || --m_errands.front().movesLeft == 0)
        m_errands.pop_front();
    if (move)
        session.make(*move);
    m_leaveUnsettled = move && !m_atOnce && !m_loanEnds;
    return {Need::Kind::CallAgain};
}

} // namespace cosetscope::ui
