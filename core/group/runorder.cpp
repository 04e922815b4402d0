#include "core/group/runorder.h"

#include "core/analysis/verifier.h"
#include "core/certificates/finiteindex.h"
#include "core/group/cyclicorder.h"
#include "core/group/orderrace.h"
#include "core/group/orderwords.h"
#include "core/group/powers.h"
#include "core/group/rewriting.h"
#include "core/group/subsetorder.h"
#include "core/results/infinite.h"
#include "core/words/typography.h"

#include <fmt/format.h>

namespace cosetscope {
namespace {

std::optional<GroupOrder> unlessOutOfMemory(const std::function<std::optional<GroupOrder>()> &find)
{
    try {
        return find();
    } catch (const Stopped &stopped) {
        if (stopped.cause() != Stopped::Cause::Memory)
            throw;
        return std::nullopt;
    }
}

std::optional<GroupOrder> orderByRewriting(const Enumerator &run, std::int64_t work, const Limits &limits)
{
    if (lettersToRewrite(run) > static_cast<Count>(work) / 500)
        return std::nullopt;
    if (cyclicGeneratorOf(run.scheme().presentation()) != nullptr)
        return orderByAbelianising(run, limits);
    const Presentation subgroup = presentSubgroup(run, limits).presentation;
    const std::string rewritten = fmt::format(
        "Rewriting the relators at every coset (the Reidemeister-Schreier method) presents H as {}.",
        shortened(formatGroup(subgroup), 120));
    if (proofOfInfiniteIndex(subgroup, limits))
        return orderThrough(run, 0, GroupOrder::Way::Rewriting,
                            rewritten + " That group maps onto the integers.");
    const Options options{.maxCosets = run.options().maxCosets, .maxMemory = limits.memory};
    const OrderRaceResult race = raceSubgroups(makeScheme(subgroup, options.order, limits), options,
                                               limits.deadline, {static_cast<std::uint64_t>(work)});
    limits.deadline.check();
    if (!race.order)
        return std::nullopt;
    requireVerified(race.run, 1, limits);
    const detail::Integer order = detail::Integer::ofDigits(race.order->digits);
    return orderThrough(
        run, order, GroupOrder::Way::Rewriting,
        fmt::format("{} An enumeration of that group shows {}.", rewritten,
                    order.isZero() ? "it to be infinite" : "it to have order " + readable(order)));
}

std::optional<GroupOrder> orderWithinMemory(const Recipe &recipe, const Enumerator &run, OrderEffort effort,
                                            const Limits &limits)
{
    constexpr Step longestReplayUnasked{500'000};
    const bool isAsked = effort == OrderEffort::Asked;
    const Presentation &presentation = run.scheme().presentation();
    if (presentation.hasTrivialSubgroup())
        return orderOfRegularTable(run, presentation.generators.size(), isAsked ? limits : Limits({}, 0));
    const std::int64_t work = isAsked ? 2'000'000'000 : 50'000'000;
    detail::WorkBudget budget(work, limits);
    const bool isCyclic = cyclicGeneratorOf(presentation) != nullptr;
    if (std::optional<GroupOrder> order =
            isCyclic ? orderIfBoundsMeet(run, limits)
                     : SubsetSearch(presentation, run.options(), budget).orderOf(run))
        return order;
    if (isCyclic && (isAsked || run.step() <= longestReplayUnasked)) {
        if (std::optional<GroupOrder> order =
                unlessOutOfMemory([&] { return orderByPowers(recipe, run, limits); }))
            return order;
    }
    // A cyclic subgroup is only abelianised, where any other is tidied and then enumerated.
    constexpr std::int64_t workInAHurry = 400'000;
    return orderByRewriting(run, effort == OrderEffort::Hurried && !isCyclic ? workInAHurry : work, limits);
}

} // namespace

std::optional<GroupOrder> orderFromRun(const Recipe &recipe, const Enumerator &run, OrderEffort effort,
                                       const Limits &limits)
{
    return unlessOutOfMemory([&] { return orderWithinMemory(recipe, run, effort, limits); });
}

void proveIfCheap(GroupOrder &order, const Recipe &recipe, const Enumerator &run, const Limits &limits)
{
    if (!canCertifyOrder(run.scheme().presentation()) ||
        !isWorthProvingUnasked(run.counters().total, run.step()))
        return;
    try {
        certificateOfOrder(recipe, order,
                           {limits.deadline, std::min(limits.memory, std::uint64_t{64} << 20)});
        order.isProved = true;
    } catch (const Stopped &) {
        // The order stands as verified.
    }
}

} // namespace cosetscope
