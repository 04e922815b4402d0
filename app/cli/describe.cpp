#include "app/cli/commands.h"

#include "app/cli/console.h"
#include "app/cli/family.h"
#include "app/cli/outputs.h"
#include "core/certificates/infinitywords.h"
#include "core/group/groupfacts.h"
#include "core/group/smallindex.h"
#include "core/platform/files.h"
#include "core/results/sentences.h"
#include "core/solve/detail/stages.h"
#include "core/words/inputerror.h"
#include "core/words/typography.h"

#include <fmt/format.h>

namespace cosetscope::cli {
namespace {

using Json = nlohmann::ordered_json;

std::vector<SpelledWord> wordsAskedAbout(const Presentation &presentation, Commutator commutator,
                                         const CliArguments &arguments)
{
    std::vector<SpelledWord> words;
    for (const std::string &text : arguments.words) {
        try {
            words.push_back(readWordOrEquation(text, presentation, commutator));
        } catch (const InputError &error) {
            throw FileError(fmt::format("--word “{}”: {}", shortened(text), error.what()));
        }
    }
    return words;
}

Problem orderProblemOf(const Input &input, const CliArguments &arguments)
{
    // A slip in a word is reported before any long work.
    wordsAskedAbout(input.question(), input.commutator, arguments);
    Problem problem{{input.question(), arguments.appliedTo(input.options)},
                    arguments.certificateFile.empty() ? Asked::Index : Asked::Certificate,
                    Approach::Subgroups,
                    arguments.limits()};
    problem.stopsIfInfinite = true;
    problem.threads = arguments.threads;
    return problem;
}

Json jsonOfAll(const std::vector<detail::Integer> &numbers)
{
    Json list = Json::array();
    for (const detail::Integer &number : numbers)
        list.push_back(jsonOf(number));
    return list;
}

/// Puts together all that `describe` has to say about the result of one race.
class Describer {
public:
    Describer(const Answer &answer, Commutator commutator, const CliArguments &arguments,
              const Deadline &deadline)
        : m_answer(answer), m_presentation(answer.presentation()), m_commutator(commutator),
          m_arguments(arguments), m_limits(answer.limitsBesideRun(deadline))
    {
    }

    Report describe() &&
    {
        // The abelianisation is worth a moment more, even if the race has used up the time.
        constexpr Seconds grace{0.2};
        addOrder();
        const bool hasRunOut = m_limits.deadline.hasPassed() && !m_answer.order;
        addFacts(factsAbout(m_presentation, m_answer.order,
                            hasRunOut ? Limits(Deadline::in(grace), m_limits.memory) : m_limits));
        if (!m_arguments.words.empty())
            addWords();
        if (m_arguments.largestIndex > 0)
            addSubgroups();
        return std::move(m_report);
    }

private:
    void addOrder()
    {
        const std::optional<GroupOrder> &order = m_answer.order;
        const bool isInfinite = m_answer.isInfinite() || (order && order->isInfinite());
        m_report.json = {
            {"order", order && !isInfinite ? Json(order->digits) : nullptr},
            {"infinite", isInfinite},
            {"through", order ? Json(writtenOut(m_presentation.subgroup, m_presentation)) : nullptr},
            {"spent", m_answer.spent},
            {"seconds", (m_answer.runTime + m_answer.verifyTime).count()},
            {"proved", order ? order->isProved : isInfinite},
            {"title", m_presentation.title}};
        if (!m_presentation.title.empty())
            m_report.lines.push_back(m_presentation.title);
        if (order)
            return;
        if (isInfinite)
            return m_report.lines.push_back(
                m_answer.abelianProof ? *m_answer.abelianProof
                                      : summaryOf(m_presentation, m_answer.search.value().proof.value()));
        const StopReason &stop = m_answer.stop.value();
        m_report.status = Unfinished;
        m_report.json["reason"] = keyOf(stop);
        m_report.lines.push_back(fmt::format("The order is not known: {}. The race spent {}.", clauseOf(stop),
                                             counted(m_answer.spent, "coset")));
    }

    void addFacts(const GroupFacts &facts)
    {
        std::optional<std::vector<detail::Integer>> invariants;
        if (facts.abelianisation)
            detail::stopReasonOf(
                [&] { invariants = facts.abelianisation->invariants(Deadline::in(Seconds(0.25))); });
        m_report.json["abelian_invariants"] = invariants ? jsonOfAll(*invariants) : nullptr;
        m_report.json["name"] = facts.name ? Json(facts.name->spelling) : nullptr;
        if (facts.centreOrder)
            m_report.json["centre_order"] = jsonOf(*facts.centreOrder);
        if (!facts.derivedSeries.empty())
            m_report.json["derived_series"] = jsonOfAll(facts.derivedSeries);
        if (!facts.elementOrders.empty())
            m_report.json["element_orders"] = facts.elementOrders;
        for (const GroupFinding &finding : facts.findings) {
            m_report.lines.push_back(finding.statement);
            if (finding.subject <= GroupFinding::Subject::Name)
                m_report.lines.push_back("  " + finding.reason);
        }
    }

    void addWords()
    {
        const std::vector<SpelledWord> words = wordsAskedAbout(m_presentation, m_commutator, m_arguments);
        for (std::size_t place = 0; place < words.size(); ++place) {
            std::optional<detail::Integer> order;
            detail::stopReasonOf(
                [&] { order = orderOfWord(words[place].letters, m_presentation, m_answer.order, m_limits); });
            Json &entry = m_report.json["words"].emplace_back();
            entry = {{"word", m_arguments.words[place]},
                     {"order", order && order != 0 ? jsonOf(*order) : nullptr}};
            if (order == 0)
                entry["infinite"] = true;
            m_report.lines.push_back(
                describeOrderOfWord(shortened(formatWord(words[place], m_presentation.generators)), order));
        }
    }

    void addSubgroups()
    {
        const SmallIndexSubgroups found = subgroupsOfSmallIndex(
            m_presentation,
            {.index = m_arguments.largestIndex,
             .orderOfGroup = detail::Integer::ofDigits(m_answer.order ? m_answer.order->digits : "")},
            m_limits);
        m_report.json["subgroups_complete_to"] = found.completeTo;
        m_report.lines.push_back(
            fmt::format("Subgroups of index at most {}, up to conjugacy:", found.completeTo));
        for (const SubgroupClass &subgroup : found.classes) {
            m_report.json["subgroups"].push_back(
                {{"index", subgroup.index},
                 {"normal", subgroup.isNormal},
                 {"generators", writtenOut(subgroup.generators, m_presentation)}});
            m_report.lines.push_back(
                fmt::format("  index {}{}: {}", subgroup.index, subgroup.isNormal ? ", normal" : "",
                            formatSubgroup({{}, m_presentation.generators, {}, subgroup.generators})));
        }
        if (found.completeTo < m_arguments.largestIndex) {
            m_report.status = Unfinished;
            m_report.lines.push_back(
                fmt::format("A limit stopped the search at index {}.", found.completeTo + 1));
        }
    }

    const Answer &m_answer;
    const Presentation &m_presentation;
    Commutator m_commutator;
    const CliArguments &m_arguments;
    Limits m_limits;
    Report m_report;
};

} // namespace

ExitStatus describe(const CliArguments &arguments)
{
    const Deadline deadline = deadlineFor(arguments.timeLimit);
    const InputText source = readText(arguments);
    if (const std::optional<Family> family = familyAskedFor(source, arguments)) {
        Commutator commutator{};
        return reportOnFamily(
            source, *family, arguments, deadline,
            [&](const Input &member) {
                commutator = member.commutator;
                return orderProblemOf(member, arguments);
            },
            [&](const Answer &answer, FamilyRow &row, const Deadline &share) {
                Report report = Describer(answer, commutator, arguments, share).describe();
                if (const Json &name = report.json["name"]; name.is_string())
                    row.name = name.get<std::string>();
                return report;
            });
    }
    const Input input = readInput(source, arguments, deadline);
    if (!input.question().hasTrivialSubgroup())
        remark("The file's subgroup plays no part in this: describe is about the whole group.");
    std::optional<ProgressLine> progress(std::in_place);
    catchInterrupts();
    Answer answer = solve(orderProblemOf(input, arguments), deadline, [&](SolveStage, const Answer &soFar) {
        if (soFar.spent > 0 && !soFar.order)
            progress->show("no subgroup has finished; spent " + grouped(soFar.spent));
    });
    progress.reset();
    const Report report = Describer(answer, input.commutator, arguments, deadline).describe();
    report.print(arguments);
    return std::max(report.status, writeOutputs(answer, arguments, deadline));
}

} // namespace cosetscope::cli
