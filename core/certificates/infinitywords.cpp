#include "core/certificates/infinitywords.h"

#include "core/history/narration.h"
#include "core/words/typography.h"

#include <fmt/format.h>

#include <cmath>

namespace cosetscope {
namespace {

std::string describeGrowth(const Presentation &presentation, const std::vector<Count> &growth)
{
    constexpr std::size_t mostShown = 8;
    const std::size_t last = growth.size() - 1;
    const std::size_t stride = (last + mostShown - 1) / mostShown;
    std::string lengths;
    std::string counts;
    for (std::size_t length = (last - 1) % stride + 1; length <= last; length += stride) {
        const std::string_view joint = lengths.empty() ? "" : length == last ? " and " : ", ";
        lengths += fmt::format("{}{}", joint, length);
        counts += fmt::format("{}{}", joint, grouped(growth[length]));
    }
    std::string text = fmt::format("Words of length {} reach at most {} new {}", lengths, counts,
                                   presentation.hasTrivialSubgroup() ? "elements" : "cosets");
    if (last >= 4)
        text +=
            fmt::format(", lately a factor of {:.2f} for each letter",
                        std::sqrt(static_cast<double>(growth[last]) / static_cast<double>(growth[last - 2])));
    return text + ". A finite group can grow like that too, until its table collapses.";
}

} // namespace

std::string summaryOf(const Presentation &presentation, const InfinityProof &proof)
{
    const std::string source =
        proof.action.points() == 1 ? "G" : "a subgroup of index " + grouped(proof.action.points());
    return presentation.hasTrivialSubgroup()
               ? fmt::format("The group is infinite: {} maps onto the integers.", source)
               : fmt::format("The index is infinite: {} maps onto the integers, and all that it shares with "
                             "H goes to 0.",
                             source);
}

std::vector<std::string> argumentOf(const Presentation &presentation, const InfinityProof &proof)
{
    const bool isTrivial = presentation.hasTrivialSubgroup();
    const bool hasOnePoint = proof.action.points() == 1;
    const std::string witness = shortened(formatWord(proof.witness, presentation.generators), 80);
    std::vector<std::string> sentences;
    if (hasOnePoint) {
        sentences.emplace_back(
            "Give each generator the weight shown, and its inverse the opposite. Every relator "
            "has total 0, so equal words have equal totals.");
    } else {
        sentences.push_back(fmt::format(
            "The generators permute {} as shown, and each move has a weight. Going backwards counts the "
            "opposite. "
            "From any point, every relator returns with total 0, so equal words have equal totals.",
            counted(proof.action.points(), "point")));
    }
    if (!isTrivial)
        sentences.emplace_back(hasOnePoint ? "Every word in H has total 0."
                                           : "Every word in H that returns to point 1 has total 0.");
    sentences.push_back(
        fmt::format("But {} {} total {}. Its powers have different totals, so {}.", witness,
                    hasOnePoint ? "has" : "returns to point 1 with",
                    (proof.total < 0 ? "−" : "") + grouped(std::abs(proof.total)),
                    isTrivial ? "they are all different" : "they lie in different cosets of H"));
    return sentences;
}

std::vector<std::string> whatWasTried(const Presentation &presentation, const InfinitySearch &search)
{
    if (search.finiteIndex)
        return {
            fmt::format("The run only needs more room or another strategy: plain Felsch finishes with {}.",
                        describeIndex(presentation, *search.finiteIndex))};
    std::vector<std::string> sentences{fmt::format("Whether the {} is infinite is not known.",
                                                   presentation.hasTrivialSubgroup() ? "group" : "index")};
    if (search.subgroups > 1)
        sentences[0] += fmt::format(
            " No map onto the integers was found from any of {}, of index up to {}. They came from the "
            "actions on up to {}.",
            counted(search.subgroups, "subgroup"), grouped(search.largestIndex),
            counted(search.points, "point"));
    else if (search.subgroups == 1)
        sentences[0] += " No suitable map from G onto the integers was found" +
                        (search.points > 1 ? fmt::format(", and no subgroup of index 2 to {} to try instead.",
                                                         search.points)
                                           : ".");
    if (search.growth.size() > 1)
        sentences.push_back(describeGrowth(presentation, search.growth));
    return sentences;
}

} // namespace cosetscope
