#include "app/cli/commands.h"

#include "app/cli/console.h"
#include "app/cli/input.h"
#include "app/cli/outputs.h"
#include "app/cli/report.h"
#include "core/platform/files.h"
#include "core/proofs/prove.h"
#include "core/words/inputerror.h"
#include "core/words/typography.h"
#include "core/writeup/writeup.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace cosetscope::cli {
namespace {

using proofs::Claim;

/// The argument, or else what the file asks to be shown, or else that the group is trivial.
Claim claimFor(const Input &input, const CliArguments &arguments)
{
    if (!arguments.claim)
        return input.claims.empty() ? Claim::trivialGroup(input.question())
                                    : proofs::claimOf(input.claims, input.question());
    try {
        return proofs::readClaim(*arguments.claim, input.question(), input.commutator);
    } catch (const InputError &error) {
        throw FileError(fmt::format("the claim “{}”: {}", shortened(*arguments.claim), error.what()));
    }
}

/// Counted from 1, and negative for an inverse.
std::int64_t signedNumber(std::size_t place, bool isInverted)
{
    return (isInverted ? -1 : 1) * static_cast<std::int64_t>(place + 1);
}

std::vector<std::int64_t> numbersOf(const Word &word)
{
    std::vector<std::int64_t> numbers;
    for (const Letter letter : word)
        numbers.push_back(signedNumber(letter.generatorIndex(), letter.inverted));
    return numbers;
}

nlohmann::ordered_json jsonOfRefutation(const proofs::Refutation &refutation)
{
    const Action &action = refutation.action;
    std::vector<std::vector<ActionPoint>> permutations(action.generators());
    for (std::size_t generator = 0; generator < action.generators(); ++generator) {
        for (ActionPoint point = 0; point < action.points(); ++point)
            permutations[generator].push_back(action.image(point, letterOf(generator)) + 1);
    }
    return {{"permutations", permutations},
            {"equation", refutation.equation + 1},
            {"point", refutation.point + 1}};
}

/// The steps come last and are written one at a time, since a JSON tree of them would be ten times as large.
void printJson(const Report &report, const std::optional<proofs::Proof> &proof, const CliArguments &arguments)
{
    std::FILE *stream = arguments.writesToStandardOutput() ? stderr : stdout;
    std::string head = report.json.dump();
    head.pop_back();
    fmt::print(stream, "{},\"steps\":[", head);
    for (std::size_t place = 0; proof && place < proof->steps.size(); ++place) {
        const proofs::Substitution &step = proof->steps[place];
        fmt::print(stream, R"({}{{"word":[{}],"left":{},"right":{},"by":[{}]}})", place > 0 ? "," : "",
                   fmt::join(numbersOf(step.word), ","), signedNumber(step.left.fact, step.left.inverted),
                   signedNumber(step.right.fact, step.right.inverted), fmt::join(numbersOf(step.by), ","));
    }
    fmt::print(stream, "]}}\n");
}

class ProveCommand {
public:
    explicit ProveCommand(const CliArguments &arguments)
        : m_arguments(arguments), m_deadline(deadlineFor(arguments.timeLimit)),
          m_input(readInput(arguments, m_deadline)), m_group(m_input.question()),
          m_claim(claimFor(m_input, arguments)),
          m_limits(arguments.limits().mergedWith(m_input.options).inForce(m_deadline)),
          m_file(utf8Path(arguments.proofFile))
    {
    }

    ExitStatus run()
    {
        const proofs::Finding finding = search();
        describeQuestion();
        if (finding.proof)
            addProof(*finding.proof);
        else
            addLackOfProof(finding);
        if (m_arguments.json)
            printJson(m_report, finding.proof, m_arguments);
        else
            m_report.print(m_arguments);
        if (finding.proof && !m_file.empty())
            save(*finding.proof);
        return m_report.status;
    }

private:
    /// A longer proof would flood the terminal, and is slow to write again and again.
    static constexpr std::size_t mostStepsShown = 300;

    proofs::Finding search()
    {
        constexpr Seconds usualShortening{3};
        const Clock::time_point start = Clock::now();
        ProgressLine progress;
        catchInterrupts();
        const auto onProof = [&](const proofs::Proof &proof) {
            m_foundAfter = Clock::now() - start;
            progress.show(fmt::format("proved in {} after {:.1f} s; shortening, until Ctrl-C",
                                      counted(proof.steps.size(), "substitution"), m_foundAfter.count()));
            // A job that is killed then loses nothing, and a bad path shows early.
            if (!m_file.empty() && !isStream(m_file) && proof.steps.size() <= mostStepsShown)
                save(proof);
        };
        proofs::Finding finding = proofs::prove(m_group, m_claim,
                                                {m_arguments.shortening.value_or(usualShortening),
                                                 static_cast<std::uint64_t>(m_arguments.seed), onProof},
                                                m_limits);
        m_time = Clock::now() - start;
        return finding;
    }

    /// The time limit ends the search, and not the writing of what it found.
    proofs::WrittenProof writtenUp(const proofs::Proof &proof) const
    {
        return proofs::writeUp(m_group, m_claim, proof, {{}, m_limits.memory});
    }

    void save(const proofs::Proof &proof) const
    {
        try {
            writeFile(m_file,
                      proofs::asFileNamed(m_arguments.proofFile, writtenUp(proof), {{}, m_limits.memory}));
        } catch (const Stopped &stopped) {
            throw FileError(fmt::format("{} was not written: {}", m_arguments.proofFile, stopped.what()));
        }
    }

    void describeQuestion()
    {
        std::vector<SpelledWord> claimed;
        for (Word &word : m_claim.words())
            claimed.push_back({std::move(word), {}});
        m_report.json = {{"holds", nullptr},
                         {"seconds", m_time.count()},
                         {"seed", static_cast<std::uint64_t>(m_arguments.seed)},
                         {"title", m_group.title},
                         {"generators", m_group.generators},
                         {"relators", writtenOut(m_group.relators, m_group)},
                         {"claim", writtenOut(claimed, m_group)}};
    }

    void addProof(const proofs::Proof &proof)
    {
        m_report.json["holds"] = true;
        m_report.json["found_after"] = m_foundAfter.count();
        const bool isShown = !m_arguments.json && m_file.empty() && proof.steps.size() <= mostStepsShown;
        if (isShown)
            m_report.lines.push_back(proofs::asText(writtenUp(proof)));
        m_report.lines.push_back(fmt::format("Proved in {}, and checked. Found after {:.1f} s of {:.1f} s.",
                                             counted(proof.steps.size(), "substitution"),
                                             m_foundAfter.count(), m_time.count()));
        if (!isShown && m_file.empty())
            m_report.lines.emplace_back("The proof is too long to show here. --proof OUT writes it, and "
                                        "--seconds S shortens it for longer.");
    }

    void addLackOfProof(const proofs::Finding &finding)
    {
        m_report.status = Unfinished;
        if (finding.refutation) {
            m_report.json["holds"] = false;
            m_report.json["refutation"] = jsonOfRefutation(*finding.refutation);
            m_report.lines.push_back(
                (m_claim.isOfTrivialGroup ? "G is not trivial. " : "The claim is false. ") +
                proofs::describe(*finding.refutation, m_group, m_claim));
        } else {
            const std::string why = wasInterrupted() ? "the search was interrupted" : finding.whyUnknown;
            m_report.json["cause"] = why;
            m_report.lines.push_back(fmt::format("Neither proved nor refuted: {}.", why));
        }
        if (!m_file.empty()) {
            warn(m_arguments.proofFile + " is not written, because there is no proof");
            removeOldOutput(m_arguments.proofFile, m_arguments);
        }
    }

    const CliArguments &m_arguments;
    Deadline m_deadline;
    Input m_input;
    const Presentation &m_group;
    Claim m_claim;
    Limits m_limits;
    std::filesystem::path m_file;
    Seconds m_time{};
    Seconds m_foundAfter{};
    Report m_report;
};

} // namespace

ExitStatus prove(const CliArguments &arguments)
{
    if (arguments.proofFile.ends_with(".pdf"))
        throw FileError(arguments.proofFile +
                        ": the command line writes text, or LaTeX to a .tex file; the window writes PDF");
    return ProveCommand(arguments).run();
}

} // namespace cosetscope::cli
