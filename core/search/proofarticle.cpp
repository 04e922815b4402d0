#include "core/search/prune.h"

#include "core/analysis/verifier.h"
#include "core/history/explanation.h"
#include "core/words/cyclic.h"
#include "core/words/typography.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

namespace cosetscope {
namespace {

class ProofWriter {
public:
    ProofWriter(const Proof &proof, const Limits &limits)
        : m_proof(proof), m_limits(limits), m_facts(proof.derivation), m_run(m_facts.enumerator()),
          m_scheme(m_run.scheme()), m_presentation(m_scheme.presentation())
    {
    }

    Article article()
    {
        requireVerified(m_run, coreCount(), m_limits);
        const std::string index = describeIndex(m_presentation, m_run.counters().active);
        m_article.title =
            (m_presentation.title.empty() ? "A" : m_presentation.title + ": a") + " proof of " + index;
        addClaim();
        addDefinitions();
        addConsequences();
        addConclusion();
        return std::move(m_article);
    }

private:
    void say(Sentence sentence) { m_article.blocks.emplace_back(Article::Paragraph{std::move(sentence)}); }
    void head(std::string text) { m_article.blocks.emplace_back(Article::Heading{std::move(text)}); }

    std::string newLine(FactId fact)
    {
        m_limits.deadline.check();
        m_lines[fact] = ++m_lineCount;
        return lineOf(fact);
    }
    std::string lineOf(FactId fact) const { return fmt::format("({})", m_lines.at(fact)); }

    void addClaim()
    {
        say({"Let ", formula("G = " + formatGroup(m_presentation)), " and ",
             formula("H = " + formatSubgroup(m_presentation)), ". We show that ", formula("H"), " has index ",
             grouped(m_run.counters().active), " in ", formula("G"), "."});
        say({"Each number stands for a right coset of ", formula("H"), ", and 1 for ", formula("H"),
             " itself. A relator leads from any coset back to it, and a generator of ", formula("H"),
             " leads from 1 back to 1. Each line ", formula("c·x = d"), " also says that ",
             formula("d·x⁻¹ = c"), "."});
        for (std::size_t index = 0; index < m_scheme.columnCount(); ++index) {
            if (const Column column = columnNumber(index); m_scheme.inverse(column) == column)
                say({"The square of ", formula(m_scheme.columnName(column)), " is a relator, so ",
                     formula(m_scheme.columnName(column)), " is also written for its inverse."});
        }
    }

    void addDefinitions()
    {
        Article::Table table{{{"Line"}, {"Definition"}, {"The coset"}}, {}, true};
        std::map<Coset, Word> words{{Coset::Subgroup, {}}};
        for (const FactId id : m_proof.facts) {
            const Fact &fact = m_facts[id];
            if (fact.kind != Fact::Kind::Defined)
                continue;
            Word &word = words[fact.coset] = words.at(fact.cell.coset);
            word.push_back(m_scheme.letter(fact.cell.column));
            table.lines.push_back(
                {{newLine(id)},
                 {formula(statementOf(m_scheme, fact))},
                 {formula("H·" + shortened(formatWord(word, m_presentation.generators), 80))}});
        }
        head("Definitions");
        const Count unused = m_run.counters().total - 1 - table.lines.size();
        say({fmt::format("With coset 1, the proof uses {}.", counted(table.lines.size() + 1, "coset")),
             unused == 0
                 ? ""
                 : fmt::format(" The run defined {} more, which it does not need.", grouped(unused))});
        if (!table.lines.empty())
            m_article.blocks.emplace_back(std::move(table));
    }

    void addConsequences()
    {
        Article::Table table{{{"Line"}, {"Statement"}, {"Reason"}}, {}, true};
        for (const FactId id : m_proof.facts) {
            const Fact &fact = m_facts[id];
            const std::span<const FactId> premises = m_facts.premises(id);
            if (fact.kind == Fact::Kind::Died && premises.size() == 1)
                m_lines[id] = m_lines.at(premises.front()); // it says the same again
            else if (fact.kind != Fact::Kind::Defined)
                table.lines.push_back({{newLine(id)}, {formula(statementOf(m_scheme, fact))}, reasonFor(id)});
        }
        if (table.lines.empty())
            return;
        head("Deductions and coincidences");
        addWordsUsed();
        m_article.blocks.emplace_back(std::move(table));
    }

    static std::string nameOf(WordRef word)
    {
        return fmt::format("{} {}", word.kind == WordRef::Kind::Relator ? "relator" : "subgroup generator",
                           word.index + 1);
    }

    /// Spells out the words that the reasons name, and says how to read those reasons.
    void addWordsUsed()
    {
        Sentence words;
        for (const WordRef word : m_wordsUsed) {
            words.emplace_back((words.empty() ? "Written out, " : "; ") + nameOf(word) + " is ");
            words.push_back(formula(formatWord(m_scheme.word(word).letters, m_presentation.generators)));
        }
        words.emplace_back(".");
        say(std::move(words));
        const std::string howToRead = "A reason that names a word follows it from a coset back to that "
                                      "coset, with an arrow for each letter. The lines "
                                      "cited give the arrows outside the square brackets, in order. That "
                                      "forces the step in brackets, which is the statement.";
        say({"A relator stays a relator when it is inverted or rotated. To rotate a word by ", formula("k"),
             " is to move its first ", formula("k"), " letters to its end. " + howToRead});
    }

    std::string linesOf(std::span<const FactId> facts) const
    {
        std::string text;
        for (const FactId fact : facts)
            text += ' ' + lineOf(fact);
        return text;
    }

    Sentence reasonFor(FactId id)
    {
        const Fact &fact = m_facts[id];
        if (fact.kind == Fact::Kind::Clash)
            return {"equal cosets have equal images under ", formula(m_scheme.columnName(fact.cell.column)),
                    ":" + linesOf(m_facts.premises(id))};
        if (fact.kind == Fact::Kind::Inherited || fact.kind == Fact::Kind::Died)
            return {"by substitution:" + linesOf(m_facts.premises(id))};
        return reasonFromCycle(id);
    }

    /// The cosets met along some entries, the start included.
    std::vector<Coset> cosetsAlong(Coset start, std::span<const FactId> entries) const
    {
        std::vector<Coset> cosets{start};
        for (const FactId id : entries) {
            const Fact &entry = m_facts[id];
            cosets.push_back(entry.cell.coset == cosets.back() ? entry.coset : entry.cell.coset);
        }
        return cosets;
    }

    /// "5 → 4 → [2 → 1] → 5", where the sign in the brackets joins the two lists.
    static std::string walkText(std::span<const Coset> before, const char *sign, std::span<const Coset> after)
    {
        const auto name = [](Coset coset) { return grouped(number(coset)); };
        std::string text;
        for (const Coset coset : before.first(before.size() - 1))
            text += name(coset) + " → ";
        text += fmt::format("[{} {} {}]", name(before.back()), sign, name(after.front()));
        for (const Coset coset : after.subspan(1))
            text += " → " + name(coset);
        return text;
    }

    /// "relator 3 inverted and rotated by 1, (b⁻¹a)², from 5: 5 → 4 → 2 → [1 → 5] by (4) (3) (1)"
    Sentence reasonFromCycle(FactId id)
    {
        const Fact &fact = m_facts[id];
        const Path &path = m_scheme.path(fact.cycle.path);
        const PathSource &source = m_scheme.source(fact.cycle.path);
        m_wordsUsed.insert(source.word);

        // The engine scanned the cycle from both ends, and the statement fills the gap between the two scans.
        const std::span<const FactId> premises = m_facts.premises(id);
        std::vector<FactId> entries(premises.begin(), premises.end());
        std::vector<Coset> before = cosetsAlong(fact.cycle.start, premises.first(fact.letter));
        std::vector<Coset> after =
            cosetsAlong(fact.cycle.start, std::vector(entries.rbegin(), entries.rend() - fact.letter));
        std::reverse(after.begin(), after.end());
        Word word;
        for (const Column column : std::span(path.forward, path.length))
            word.push_back(m_scheme.letter(column));

        // A relator is rotated further, so that the gap comes last.
        std::size_t rotation = 0;
        if (const std::size_t root = rootLength(word);
            source.word.kind == WordRef::Kind::Relator && root > 0) {
            const std::uint32_t afterGap = fact.letter + (fact.isEntry() ? 1 : 0);
            rotation = (source.offset + afterGap) % root;
            std::rotate(word.begin(), word.begin() + afterGap, word.end());
            std::rotate(entries.begin(), entries.begin() + fact.letter, entries.end());
            before.insert(before.begin(), after.begin(), after.end() - 1);
            after.resize(1);
        }
        std::string form = nameOf(source.word) + (source.inverted ? " inverted" : "");
        if (rotation > 0)
            form += fmt::format("{} rotated by {}", source.inverted ? " and" : "", rotation);
        return {form + ", ", formula(formatWord(word, m_presentation.generators)),
                ", from " + grouped(number(before.front())) + ": ",
                formula(walkText(before, fact.isEntry() ? "→" : "=", after)),
                entries.empty() ? "" : " by" + linesOf(entries)};
    }

    void addConclusion()
    {
        const CosetTable &cosets = m_run.table();
        const auto isGenerator = [&](Column column) { return !m_scheme.letter(column).inverted; };
        Article::Table table{{{"Coset"}}};
        for (Count row = 1; row <= cosets.rowCount(); ++row) {
            if (!cosets.isAlive(cosetNumber(row)))
                continue;
            m_limits.deadline.check();
            table.lines.push_back({{grouped(row)}});
            for (std::size_t index = 0; index < cosets.columnCount(); ++index) {
                const Cell cell{cosetNumber(row), columnNumber(index)};
                if (row == 1 && isGenerator(cell.column))
                    table.header.push_back({formula(m_scheme.columnName(cell.column))});
                if (isGenerator(cell.column))
                    table.lines.back().push_back(
                        {grouped(number(cosets.entry(cell))) + ' ' + lineOf(m_facts.reasonFor(cell))});
            }
        }
        const std::string index = grouped(m_run.counters().active);
        head("Conclusion");
        if (m_run.counters().active == 1)
            say({"Every generator fixes coset 1, by the line given with it. So ", formula("H = G"), "."});
        else
            say({"Every generator permutes the cosets below, by the line given with each entry. So the index "
                 "is at most " +
                     index +
                     ". The permutations are transitive and satisfy every relator, and the generators of ",
                 formula("H"), " fix 1. So the index is exactly " + index + "."});
        m_article.blocks.emplace_back(std::move(table));
    }

    const Proof &m_proof;
    const Limits &m_limits;
    const Derivation &m_facts;
    const Enumerator &m_run;
    const Scheme &m_scheme;
    const Presentation &m_presentation;
    Article m_article;
    std::map<FactId, Count> m_lines;
    std::set<WordRef> m_wordsUsed;
    Count m_lineCount = 0;
};

} // namespace

Article articleOf(const Proof &proof, const Limits &limits)
{
    return ProofWriter(proof, limits).article();
}

} // namespace cosetscope
