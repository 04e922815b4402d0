#include "core/driver/whyview.h"

namespace cosetscope::driver {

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
    for (const FactId premise :
         derivation->premises(id).first(std::min(derivation->premises(id).size(), listed)))
        view.premises.emplace_back(premise, (*derivation)[premise]);
    return view;
}

} // namespace cosetscope::driver
