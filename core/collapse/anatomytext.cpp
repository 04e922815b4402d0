#include "core/collapse/anatomytext.h"

#include "core/history/narration.h"
#include "core/words/typography.h"
#include "core/writeup/equation.h"

#include <fmt/format.h>

namespace cosetscope {
namespace {

std::string equationOf(const Spread &spread, std::size_t place)
{
    constexpr std::size_t longest = 300;
    const Presentation &presentation = spread.scheme->presentation();
    const Word &word = spread.words.at(place);
    if (word.empty())
        return "only what the relators give at once";
    return presentation.hasTrivialSubgroup()
               ? shortened(proofs::naturalEquation(word, presentation.generators), longest)
               : shortened(formatWord(word, presentation.generators), longest) + " ∈ H";
}

std::string percent(Count part, Count whole)
{
    const double share = 100 * static_cast<double>(part) / static_cast<double>(whole);
    return share < 0.1 ? "under 0.1%" : fmt::format("{:.{}f}%", share, share < 10 ? 1 : 0);
}

std::string sparkOf(const CollapseOfRun &run, const Spread &spread)
{
    const Scheme &scheme = *spread.scheme;
    const Cause &first = spread.causes.front();
    const std::string origin =
        spread.trigger
            ? fmt::format("With {} alive, the run defined {}\u00a0=\u00a0{}. ",
                          counted(run.collapse.active - 1, "coset"), describe(scheme, spread.trigger->cell),
                          grouped(number(spread.trigger->coset)))
            : "";
    const std::string outcome =
        spread.decisive == 0 ? ""
                             : fmt::format(" That spark killed {}, and showed {}.", grouped(first.deaths),
                                           shortened(equationOf(spread, 0), 80));
    return fmt::format(
        "{}After {}, {}: {}\u00a0=\u00a0{}.{}", origin,
        counted(stepsBetween(run.collapse.trigger, first.step), spread.trigger ? "more step" : "step"),
        first.cycle ? fmt::format("a scan of {} found its two ends at different numbers",
                                  shortened(describe(scheme, *first.cycle), 120))
                    : "a translation gave one coset two images",
        grouped(number(first.cosets[0])), grouped(number(first.cosets[1])), outcome);
}

std::string leadOf(const CollapseOfRun &run, const Spread &spread)
{
    const Count deaths = spread.causes[spread.decisive].deaths;
    return fmt::format(
        "{} killed {}. It showed:",
        spread.decisive == 0
            ? "The spark"
            : fmt::format("What mattered was coincidence {}, which", grouped(spread.decisive + 1)),
        deaths == run.collapse.deaths ? counted(deaths, "coset")
                                      : grouped(deaths) + " of the " + grouped(run.collapse.deaths));
}

std::string spreadSentence(const CollapseOfRun &run, const Spread &spread)
{
    const std::string killed = counted(run.collapse.deaths, "coset");
    if (spread.causes.size() == 1)
        return fmt::format("One coincidence killed {} by merging rows alone, and left {}.", killed,
                           grouped(spread.survivors));
    return fmt::format("{} found {} coincidences, which killed {} and left {}.",
                       spread.isTranslated ? "Scans and translations" : "Scans",
                       grouped(spread.causes.size()), killed, grouped(spread.survivors));
}

} // namespace

SpreadText spreadText(const CollapseOfRun &run, const Spread &spread)
{
    SpreadText text{leadOf(run, spread),
                    sparkOf(run, spread),
                    spreadSentence(run, spread),
                    {},
                    spread.causes.size() - spread.words.size()};
    for (std::size_t place = 0; place < spread.causes.size(); ++place) {
        const Cause &cause = spread.causes[place];
        if (spread.words.contains(place))
            text.listed.push_back({cause, place,
                                   cause.cycle ? describe(*spread.scheme, *cause.cycle) : "translation",
                                   equationOf(spread, place)});
        else
            text.unlistedDeaths += cause.deaths;
    }
    std::stable_sort(text.listed.begin(), text.listed.end(), [](const ListedCause &a, const ListedCause &b) {
        return a.cause.deaths > b.cause.deaths;
    });
    return text;
}

std::string neededText(const CollapseOfRun &run, const NeededCosets &needed)
{
    return fmt::format("The map lights the {} ({}) on which the collapse of {} rested.",
                       counted(needed.serials.size(), "coset"),
                       percent(needed.serials.size(), run.collapse.total), grouped(run.collapse.deaths));
}

} // namespace cosetscope
