#include "core/group/runfindings.h"

#include "core/results/permutationgroup.h"
#include "core/results/sentences.h"
#include "core/results/transversal.h"
#include "core/words/typography.h"

#include <fmt/format.h>

namespace cosetscope {
namespace {

std::string cyclesOfColumn(const CosetTable &table, Column column)
{
    return formatCycles(table.rowCount(), [&](Count row) -> Count {
        return table.isAlive(cosetNumber(row)) ? number(table.entry({cosetNumber(row), column})) : row;
    });
}

/// Fills in the path. The sentence that it gives, if any, starts with a space.
std::string describeLanding(const Enumerator &run, const Word &word, WordAnswer &answer, WorkMeter &meter)
{
    constexpr std::size_t mostCellsLit = 10'000;
    const Presentation &presentation = run.scheme().presentation();
    answer.end = Coset::Subgroup;
    for (std::size_t place = 0; place < word.size(); ++place) {
        meter.add();
        const Cell cell{answer.end, run.scheme().column(word[place])};
        if (run.table().entry(cell) == Coset::None)
            return place == 0 ? ""
                              : fmt::format(" The table is unfinished, and follows it for only {}.",
                                            counted(place, "letter"));
        if (answer.path.size() < mostCellsLit)
            answer.path.insert(cell);
        answer.end = run.table().entry(cell);
    }
    const bool isInH = answer.end == Coset::Subgroup;
    const std::string landing =
        " It leads from coset 1 " + (isInH ? "back to 1" : "to coset " + grouped(number(answer.end)));
    // In an unfinished table, another coset may yet turn out to be coset 1.
    if (presentation.hasTrivialSubgroup() || (!isInH && run.status() != Status::Complete))
        return landing + '.';
    return landing + (isInH ? ", so it lies in H." : ", so it is not in H.");
}

} // namespace

GroupFinding findingOnPermutations(const Enumerator &run, std::size_t generators, const Limits &limits)
{
    constexpr Count mostEntriesShown = 130;
    const Presentation &presentation = run.scheme().presentation();
    const Count index = run.counters().active;
    GroupFinding finding{
        GroupFinding::Subject::Permutations,
        {},
        "Each generator's column holds every coset once, and so is a permutation of the cosets."};
    if (index * generators > mostEntriesShown)
        finding.statement = fmt::format(
            "The permutations of {} are too long to show. Copy and Save have them.", counted(index, "coset"));
    for (std::size_t place = 0; place < generators && index * generators <= mostEntriesShown; ++place)
        finding.statement += fmt::format("{}{} ↦ {}", place > 0 ? "\n" : "", presentation.generators[place],
                                         cyclesOfColumn(run.table(), run.scheme().column(letterOf(place))));
    if (index <= mostCosetsForOrder) {
        const StandardTable table(run, limits);
        finding.reason += ' ' + describePermutations(table, orderOfPermutations(table, limits), true);
    }
    return finding;
}

GroupFinding findingOnNormality(const Enumerator &run)
{
    return {GroupFinding::Subject::Subgroup, describeNormality(run),
            "H is normal just if each of its generators fixes every coset. It is enough to try the cosets "
            "next to coset 1."};
}

GroupFinding findingOnSubgroup(const Enumerator &run, const std::optional<GroupOrder> &order,
                               const Limits &limits)
{
    constexpr Count mostLetters = 2'000'000;
    constexpr auto subject = GroupFinding::Subject::Subgroup;
    if (!isPlainlyCyclic(run.scheme().presentation(), order) && lettersToRewrite(run) > mostLetters)
        return {subject,
                "A presentation of H is left out, as the table is large. Copy and Save will work it out."};
    const SubgroupPresentation subgroup = presentSubgroup(run, limits, order);
    return {subject,
            fmt::format("H = {}, where {}.", shortened(formatGroup(subgroup.presentation), 300),
                        shortened(describeMeanings(subgroup, run.scheme().presentation()), 200)),
            isPlainlyCyclic(run.scheme().presentation(), order)
                ? "H has one generator, and its order was found on the way to the order of G."
                : "Every relator was rewritten at every coset, as a word in the Schreier generators of H. "
                  "Tietze moves "
                  "then removed as many of those as they could. Copy and Save have the whole of it."};
}

WordAnswer answerAboutWord(std::string_view text, Commutator commutator, const Presentation &group,
                           const std::optional<GroupOrder> &order, const Enumerator &run,
                           const Limits &limits)
{
    const SpelledWord word = readWordOrEquation(text, group, commutator);
    WordAnswer answer;
    WorkMeter meter(limits.deadline);
    const std::string landing = describeLanding(run, word.letters, answer, meter);
    const Trace way = trace(run, Coset::Subgroup, word.letters);
    const bool closes = way.letters == word.letters.size() && way.end == Coset::Subgroup;
    const std::optional<detail::Integer> ofWord = closes && run.scheme().presentation().hasTrivialSubgroup()
                                                      ? 1
                                                      : orderOfWord(word.letters, group, order, limits);
    if (text.find('=') == std::string_view::npos) {
        answer.text =
            describeOrderOfWord(shortened(formatWord(word, group.generators), 30), ofWord) + landing;
        return answer;
    }
    const std::string quotient = shortened(formatWord(freelyReduced(word.letters), group.generators), 30);
    answer.text = !ofWord       ? "Whether that holds is not known."
                  : ofWord == 1 ? "True."
                                : "False: " + describeOrderOfWord(quotient, ofWord);
    return answer;
}

} // namespace cosetscope
