#pragma once

#include "core/analysis/advice.h"
#include "core/history/session.h"

#include <deque>

namespace cosetscope::ui {

/// What a person has asked for by hand and the run has yet to do. Each errand waits until the run has been
/// taken over and has settled, so clicks can come faster than their consequences.
class Steering {
public:
    /// What the run must do before next() is called again.
    struct Need {
        enum class Kind : std::uint8_t { Nothing, Run, CallAgain };

        Kind kind = Kind::Nothing;
        Breakpoints until = {};
    };

    void define(Cell cell);
    /// Makes at most so many definitions.
    void follow(Plan plan, Count definitions);
    void merge(move::Merge merge);
    void takeOver();
    /// Lets the strategy make so many definitions and then takes over again; or lets it finish.
    void handBack(std::optional<Count> definitions);
    void cancel();

    /// Whether the consequences of the last move are drawn, or left for the user to step through.
    void setAtOnce(bool atOnce) { m_atOnce = atOnce; }

    /// Makes the next move that is due. Throws IllegalMove.
    Need next(Session &session);

private:
    struct Errand {
        std::function<std::optional<Move>(const Enumerator &)> nextMove;
        Count movesLeft = 1;
    };

    std::deque<Errand> m_errands;
    /// While the strategy has the run on loan: the total at which it is taken back, if ever.
    std::optional<Count> m_loanEnds;
    bool m_atOnce = true;
    bool m_leaveUnsettled = false;
};

} // namespace cosetscope::ui
