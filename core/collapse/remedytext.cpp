#include "core/collapse/remedytext.h"

#include "core/engine/presets.h"
#include "core/words/typography.h"
#include "core/writeup/equation.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace cosetscope {
namespace {

class RemedyLister {
public:
    RemedyLister(const Remedies &remedies, const Branch &original)
        : m_remedies(remedies), m_generators(remedies.scheme->presentation().generators),
          m_lines{{RemedyLine::Kind::Original,
                   original.finished ? "The run as it was" : "The run, unfinished", "total cosets",
                   "Click to go back to it.", original}}
    {
        addOtherRuns();
        addRelations();
        if (remedies.staircase)
            addStaircase(*remedies.staircase);
    }

    std::vector<RemedyLine> take() { return std::move(m_lines); }

private:
    std::string equation(const Word &word) const
    {
        return shortened(proofs::naturalEquation(word, m_generators), 200);
    }

    void add(RemedyLine line, const Remedy &remedy, std::string name)
    {
        line.details +=
            fmt::format("\nMeasured: a total of {}, against {}. Click to open that run as a branch.",
                        grouped(remedy.total()), grouped(m_remedies.total));
        line.branch = remedy.branch;
        line.branch->name = std::move(name);
        m_lines.push_back(std::move(line));
    }

    void addRelation(const Remedy &remedy, std::string note, std::string_view origin)
    {
        const std::string text = equation(remedy.change.relators.front());
        add({RemedyLine::Kind::Offer, text, std::move(note), fmt::format("{}\n{}", text, origin)}, remedy,
            fmt::format("{}: {}", consequenceMark, shortened(text, 40)));
    }

    void addOtherRuns()
    {
        if (const std::optional<Remedy> &remedy = m_remedies.strategy) {
            const std::string name = describeStrategy(remedy->change.options.value());
            add({RemedyLine::Kind::Offer, "Another strategy: " + name, {}, "It is the best of the presets."},
                *remedy, name);
        }
        if (const std::optional<Remedy> &remedy = m_remedies.subgroup) {
            const std::string word = formatWord(remedy->change.subgroupGenerator.value(), m_generators);
            const std::string index = grouped(remedy->index);
            add({RemedyLine::Kind::Offer,
                 fmt::format("Over ⟨{}⟩, which gives only its index, {}", word, index),
                 remedy->index == 1 ? "so G is cyclic" : "",
                 fmt::format("The order of G is {}the order of {}, which this table alone does not give.",
                             remedy->index == 1 ? "" : index + " times ", word)},
                *remedy, fmt::format("Over ⟨{}⟩", word));
        }
    }

    void addRelations()
    {
        if (!m_remedies.relations.empty())
            m_lines.push_back({RemedyLine::Kind::Heading, "Knowing one relation that the run found late"});
        for (const Remedy &remedy : m_remedies.relations) {
            if (remedy.cause)
                addRelation(remedy,
                            "coincidence " + grouped(*remedy.cause + 1) +
                                (remedy.death > 1 ? ", death " + grouped(remedy.death) : ""),
                            "The largest collapse showed this, so the group stays the same.");
            else
                addRelation(remedy, "finished table",
                            "The finished table shows this, so the group stays the same.");
        }
    }

    void addStaircase(const Staircase &staircase)
    {
        const std::string claim =
            staircase.claim.isOfTrivialGroup ? "G is trivial" : equation(staircase.claim.words().front());
        m_lines.push_back(
            {RemedyLine::Kind::Proof, "Knowing the first lemmas of a proof that " + claim,
             counted(staircase.proof.steps.size(), "step"),
             "Each lemma follows from the relators and the lemmas before it, by one substitution."});
        for (const Remedy &stair : staircase.stairs) {
            const std::size_t count = stair.change.relators.size();
            const std::string last = equation(stair.change.relators.back());
            add({RemedyLine::Kind::Stair, count == 1 ? last : "… " + last,
                 (stair.isConclusion ? "the answer, " : "") +
                     (count == 1 ? "lemma 1" : "lemmas 1–" + grouped(count)),
                 fmt::format("{} of the proof, up to {}", counted(count, "lemma"), last)},
                stair,
                fmt::format("{}{} {}", consequenceMark, count == 1 ? ":" : "s up to", shortened(last, 40)));
        }
        if (const std::optional<Remedy> &best = staircase.bestLemma)
            addRelation(*best, fmt::format("lemma {} alone", grouped(best->lemma.value() + 1)),
                        "This lemma helps most by itself.");
    }

    const Remedies &m_remedies;
    const std::vector<std::string> &m_generators;
    std::vector<RemedyLine> m_lines;
};

std::string relatorList(const std::vector<std::size_t> &places, const Presentation &presentation)
{
    constexpr std::size_t mostNamed = 3;
    std::vector<std::string> names;
    for (const std::size_t place : std::span(places).first(std::min(places.size(), mostNamed)))
        names.push_back(shortened(formatWord(presentation.relators[place], presentation.generators), 30));
    return fmt::format("{}{}", fmt::join(names, ", "),
                       places.size() > mostNamed ? " or " + counted(places.size() - mostNamed, "other") : "");
}

} // namespace

std::vector<RemedyLine> remedyLines(const Remedies &remedies, const Branch &original)
{
    return RemedyLister(remedies, original).take();
}

std::string remedyFootnote(const Remedies &remedies)
{
    const Presentation &presentation = remedies.scheme->presentation();
    std::vector<std::string> sentences;
    if (const auto &unused = remedies.unusedRelators)
        sentences.push_back(unused->empty()
                                ? "The run used every relator."
                                : fmt::format("Up to its largest collapse, the run did not use {}.",
                                              relatorList(*unused, presentation)));
    if (const std::optional<Staircase> &staircase = remedies.staircase) {
        const std::vector<bool> isUsed =
            proofs::relatorsUsed(presentation, staircase->claim, staircase->proof);
        std::vector<std::size_t> unused;
        for (std::size_t place = 0; place < isUsed.size(); ++place) {
            if (!isUsed[place])
                unused.push_back(place);
        }
        if (!unused.empty())
            sentences.push_back(fmt::format("The proof does not use {}.", relatorList(unused, presentation)));
    }
    if (remedies.isShortOfMemory) {
        sentences.emplace_back("The memory limit ruled out some of the search.");
    } else if (remedies.stage != Remedies::Stage::Measuring) {
        if (!remedies.strategy)
            sentences.emplace_back("No other preset strategy saves a tenth.");
        if (remedies.stage == Remedies::Stage::Done && !remedies.staircase)
            sentences.emplace_back("No short proof that helps was found.");
    }
    return fmt::format("{}", fmt::join(sentences, " "));
}

} // namespace cosetscope
