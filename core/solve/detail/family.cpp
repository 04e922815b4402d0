#include "core/solve/detail/family.h"

#include "core/words/detail/csv.h"
#include "core/words/detail/integer.h"
#include "core/words/inputerror.h"

#include <fmt/format.h>
#include <fmt/ostream.h>

#include <array>
#include <numeric>
#include <utility>

namespace cosetscope::detail {
namespace {

using State = FamilyRow::State;

FamilyRow rowOf(std::int64_t value, const Answer &answer, Approach approach)
{
    const bool isForOrder = approach == Approach::Subgroups;
    FamilyRow row{value, State::Finished};
    if (answer.isInfinite() || (isForOrder && answer.order && answer.order->isInfinite()))
        row.state = State::Infinite;
    else if (answer.stop)
        row = {value, State::Unfinished, {}, answer.stop->clause};
    else
        row.size = isForOrder ? answer.order.value().digits : std::to_string(answer.index.value());
    if (answer.run) {
        row.max = answer.run->counters().max;
        row.total = isForOrder ? answer.spent : answer.run->counters().total;
    }
    row.time = answer.runTime;
    return row;
}

} // namespace

std::string FamilyRow::result() const
{
    switch (state) {
    case State::Finished: return readable(size);
    case State::Infinite: return "infinite";
    case State::Unfinished: return "not finished: " + cause;
    case State::Unreadable: return "cannot be read: " + cause;
    case State::Waiting: break;
    }
    return "…";
}

void solveFamily(const Family &family, std::optional<Seconds> timeLimit, const Deadline &deadline,
                 const FamilyWork &work)
{
    constexpr Seconds firstTurn{0.3};
    constexpr Seconds forever{1e9};
    const Clock::time_point start = Clock::now();
    std::vector<std::int64_t> open(static_cast<std::size_t>(family.last - family.first + 1));
    std::iota(open.begin(), open.end(), family.first);
    for (const Seconds turn : {firstTurn, 10 * firstTurn, forever}) {
        std::size_t waiting = open.size();
        for (const std::int64_t value : std::exchange(open, {})) {
            const Seconds left = timeLimit.value_or(forever) - (Clock::now() - start);
            const Seconds share = left / static_cast<double>(waiting--);
            Problem problem;
            try {
                problem = work.problemOf(value);
            } catch (const InputError &error) {
                work.onSettled({value, State::Unreadable, {}, error.what()}, nullptr, deadline);
                continue;
            }
            const Approach approach = problem.approach;
            problem.limits.time = std::min(turn, share);
            problem.stopsIfInfinite = problem.searchesAtOnce = true;
            const Answer answer = solve(std::move(problem), deadline);
            FamilyRow row = rowOf(value, answer, approach);
            // A run that soon fills its table gets a second turn too, for the search for infinity.
            if (row.state == State::Unfinished && turn < forever && !deadline.hasPassed() &&
                (turn == firstTurn || answer.stop.value().kind == StopReason::Kind::TimeLimit))
                open.push_back(value);
            else
                work.onSettled(std::move(row), &answer, deadline.orIn(share));
        }
    }
}

void requireDependence(std::string_view text, NamedValues values, const Family &family)
{
    std::vector<Presentation> members;
    try {
        for (const std::int64_t value : {family.first, family.last + 1, family.last + 2}) {
            values[family.name] = value;
            members.push_back(readMember(text, values).presentation);
        }
    } catch (const InputError &) {
        return; // Each member reports its own error.
    }
    if (members[0] == members[1] && members[1] == members[2])
        throw InputError(
            {}, fmt::format("the presentation is the same for every {0}; it must use {0}, and not set "
                            "it itself",
                            family.name));
}

void writeCsv(std::ostream &out, const Family &family, std::string_view heading,
              std::span<const FamilyRow> rows)
{
    constexpr std::array statuses{"waiting", "complete", "infinite", "incomplete", "error"};
    fmt::print(out, "{},status,{},name,max,total,seconds,cause\n", csvField(family.name), heading);
    for (const FamilyRow &row : rows)
        fmt::print(out, "{},{},{},{},{},{},{:.3f},{}\n", row.value,
                   statuses[static_cast<std::size_t>(row.state)], row.size, csvField(row.name), row.max,
                   row.total, row.time.count(), csvField(row.cause));
}

} // namespace cosetscope::detail
