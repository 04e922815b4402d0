#include "core/driver/whyview.h"

#include <set>

namespace cosetscope::driver {
namespace {

/// Gives a merge that spread the picture of the two rows whose clash set it off, if they show that clash.
void showCause(Episode &merge, const RequestContext &context)
{
    const FactId death = merge.cause && context.frame.counters.compactions == 0
                             ? context.derivation->reasonForDeath(merge.cause->dead)
                             : FactId::None;
    if (death == FactId::None)
        return;
    for (const Episode &earlier :
         episodeAt(context.timeline, context.frame, (*context.derivation)[death].step)) {
        if (earlier.pair &&
            std::count(earlier.pair->clashes.begin(), earlier.pair->clashes.end(), merge.cause->column) > 0)
            merge.pair = earlier.pair;
    }
}

} // namespace

WhyView whyOf(const RequestContext &context, const Selection &asked, FactId fact)
{
    constexpr std::size_t listed = 2000;
    const Derivation *derivation = context.derivation;
    WhyView view;
    if (asked.coset == Coset::None)
        return view;
    if (derivation == nullptr) {
        view.state = context.isDerivationTooLarge ? WhyView::State::TooLarge : WhyView::State::Working;
        return view;
    }
    FactId id = fact;
    if (static_cast<std::size_t>(id) >= derivation->size())
        id = derivation->reasonForDeath(asked.coset);
    if (id == FactId::None && asked.column)
        id = derivation->reasonFor({asked.coset, *asked.column});
    view.state = id == FactId::None ? WhyView::State::NoReason : WhyView::State::Known;
    if (id == FactId::None)
        return view;
    const Fact stated = (*derivation)[id];
    // A death that came straight from a cycle is best explained by that cycle.
    if ((*derivation)[id].kind == Fact::Kind::Died && derivation->premises(id).size() == 1)
        id = derivation->premises(id).front();
    view.fact = (*derivation)[id];
    // A clash and a renaming are details of a step. The death that a clash brings has a step of its own.
    const Fact &shown = view.fact.kind == Fact::Kind::Clash ? stated : view.fact;
    if (shown.kind != Fact::Kind::Clash && shown.kind != Fact::Kind::Inherited)
        view.episodes = episodeAt(context.timeline, context.frame, shown.step);
    if (view.fact.kind == Fact::Kind::Clash && !view.episodes.empty())
        showCause(view.episodes.front(), context);
    std::set<FactId> seen;
    for (const FactId premise :
         derivation->premises(id).first(std::min(derivation->premises(id).size(), listed))) {
        // A cycle may use one entry several times.
        if (seen.insert(premise).second)
            view.premises.emplace_back(premise, (*derivation)[premise]);
    }
    return view;
}

} // namespace cosetscope::driver
