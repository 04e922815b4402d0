#include "core/writeup/writeup.h"

#include "core/words/detail/cyclicword.h"
#include "core/words/detail/wordkey.h"
#include "core/words/typography.h"
#include "core/writeup/conjugacy.h"
#include "core/writeup/outline.h"
#include "core/writeup/typed.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <map>
#include <set>

namespace cosetscope::proofs {
namespace {

using namespace writing;

/// Letters that the search for readable chains may look at, over the whole proof.
constexpr std::size_t polishingWork = 30'000'000;

Word cycleOf(const Word &word)
{
    return detail::withEndsCancelled(freelyReduced(word));
}

Word sliceOf(const Word &word, std::size_t start, std::size_t length)
{
    const auto begin = word.begin() + static_cast<std::ptrdiff_t>(start);
    return {begin, begin + static_cast<std::ptrdiff_t>(length)};
}

void extend(Sentence &sentence, const Sentence &more)
{
    sentence.insert(sentence.end(), more.begin(), more.end());
}

/// "x", "x and y", "x, y and z"
Sentence listOfFormulas(const std::vector<std::string> &formulas)
{
    Sentence list;
    for (std::size_t i = 0; i < formulas.size(); ++i) {
        if (i > 0)
            list.emplace_back(i + 1 == formulas.size() ? " and " : ", ");
        list.push_back(formula(formulas[i]));
    }
    return list;
}

/// Whether a formula has a commutator or a conjugate, so that its letters cannot be seen.
bool hidesLetters(std::string_view text)
{
    return text.find_first_of(",^") != std::string_view::npos;
}

/// The signs in a proof that books define in more than one way.
struct Conventions {
    bool commutator = false;
    bool longCommutator = false;
    bool conjugate = false;

    void noteThoseIn(std::string_view text)
    {
        std::vector<int> commas{0};
        for (const char character : text) {
            if (character == '[' || character == '(')
                commas.push_back(0);
            else if ((character == ']' || character == ')') && commas.size() > 1)
                commas.pop_back();
            else if (character == ',')
                (++commas.back() == 1 ? commutator : longCommutator) = true;
            else if (character == '^')
                conjugate = true;
        }
    }

    std::vector<std::string> definitions() const
    {
        std::vector<std::string> formulas;
        if (commutator)
            formulas.emplace_back("[g, h] = g⁻¹h⁻¹gh");
        if (longCommutator)
            formulas.emplace_back("[g, h, k] = [[g, h], k]");
        if (conjugate)
            formulas.emplace_back("g^h = h⁻¹gh");
        return formulas;
    }
};

/// Until a lemma is written, facts are numbered as in the proof that was given.
class ProofWriter {
public:
    ProofWriter(const Presentation &presentation, const Claim &claim, const Proof &proof,
                const Limits &limits)
        : m_presentation(presentation), m_claim(claim), m_proof(proof), m_limits(limits),
          m_meter(limits.deadline), m_typed(presentation.generators),
          m_sign(productSign(presentation.generators)), m_relators(presentation.relators.size()),
          m_forms(m_relators + proof.steps.size()), m_chains(m_forms.size()), m_facts(m_forms.size())
    {
    }

    WrittenProof write()
    {
        findGoals();
        findChains();
        const Outline outline = outlineOf(m_chains, m_goals, m_meter);
        m_written.title = m_presentation.title;
        writeStatement();
        writeRelations(outline);
        for (const std::size_t fact : outline.lemmas)
            writeLemma(fact, outline.needsNumber[fact] || m_citedInClosing.contains(fact));
        writeClosing();
        writeHowToRead();
        return std::move(m_written);
    }

private:
    /// A fact as the reader has met it.
    struct Stated {
        std::size_t writtenFact = 0;
        std::string label;
        bool hidesLetters = false;
    };

    /// Finds the first fact that gives each equation of the claim.
    void findGoals()
    {
        std::map<detail::WordKey, std::vector<std::size_t>> wanted;
        std::set<std::size_t> lengths;
        const std::vector<Word> words = m_claim.words();
        m_factOfEquation.resize(words.size());
        for (std::size_t equation = 0; equation < words.size(); ++equation) {
            m_meter.add(words[equation].size() + 1);
            if (const Word cycle = cycleOf(words[equation]); !cycle.empty()) {
                wanted[detail::keyOfRelator(cycle)].push_back(equation);
                lengths.insert(cycle.size());
            }
        }
        for (std::size_t fact = 0; fact < m_forms.size() && !wanted.empty(); ++fact) {
            const Word word = wordOf({fact}, m_presentation, m_proof);
            m_meter.add(word.size() + 1);
            const Word cycle = cycleOf(word);
            const auto found =
                lengths.contains(cycle.size()) ? wanted.find(detail::keyOfRelator(cycle)) : wanted.end();
            if (found == wanted.end())
                continue;
            for (const std::size_t equation : found->second)
                m_factOfEquation[equation] = fact;
            m_goals.push_back(fact);
            if (fact >= m_relators)
                m_equationOfLemma[fact] = found->second.front();
            if (fact < m_relators || found->second.size() > 1)
                m_citedInClosing.insert(fact);
            wanted.erase(found);
        }
        if (!wanted.empty())
            throw std::invalid_argument("the proof does not reach the claim");
    }

    void findChains()
    {
        for (std::size_t relator = 0; relator < m_relators; ++relator) {
            m_meter.add(16 * m_presentation.relators[relator].letters.size() + 1);
            m_forms[relator] = formOfRelator(m_presentation.relators[relator]);
        }
        const std::vector<std::size_t> lemmas = factsToState(m_relators, m_proof, m_goals, m_meter);
        ChainFinder finder(m_presentation, m_proof, m_forms, m_meter);
        for (const std::size_t fact : lemmas) {
            std::vector<Form> forms;
            if (const auto goal = m_equationOfLemma.find(fact); goal != m_equationOfLemma.end()) {
                const Claim::Equation &equation = m_claim.equations[goal->second];
                forms.push_back(
                    {freelyReduced(equation.left.letters), freelyReduced(equation.right.letters)});
            } else {
                forms = naturalForms(m_proof.steps[fact - m_relators].word);
            }
            m_meter.add(64 * (forms.front().left.size() + forms.front().right.size()));
            ChainFinder::Found found = finder.find(fact, forms, polishingWork / lemmas.size());
            holdMemoryFor(found.chain);
            m_chains[fact] = std::move(found.chain);
            m_forms[fact] = std::move(found.form);
        }
    }

    /// Each word is kept in the chain, a link and a step, and as text in two formulas and a reason.
    void holdMemoryFor(const Chain &chain)
    {
        for (const Word &word : chain.words)
            m_bytes += 2 * sizeof(Link) + word.size() * 8 * sizeof(Letter);
        m_limits.requireMemory(m_bytes, "writing the proof");
    }

    /// An equation stays as it was typed, and so does a relator that is natural as it stands.
    Form formOfRelator(const SpelledWord &relator) const
    {
        const Word cycle = cycleOf(relator.letters);
        const std::optional<Form> sides = m_typed.sidesOf(relator);
        if (sides && !sides->right.empty() && sides->left.size() + sides->right.size() == cycle.size())
            return *sides;
        Form natural = naturalForms(cycle).front();
        return natural.right.empty() && cycle == relator.letters ? Form{cycle, {}} : natural;
    }

    std::string typed(const SpelledWord &word)
    {
        m_meter.add(word.letters.size() + 1);
        std::string text = m_typed.format(word);
        m_conventions.noteThoseIn(text);
        return text;
    }

    std::string claimed(std::size_t equation)
    {
        return typed(m_claim.equations[equation].left) + " = " + typed(m_claim.equations[equation].right);
    }

    std::string typedRelation(std::size_t relator)
    {
        const std::string text = typed(m_presentation.relators[relator]);
        return text.find('=') == std::string::npos ? text + " = 1" : text;
    }

    std::string letters(const Word &word) const
    {
        return word.empty() ? "1" : formatLetters(word, m_presentation.generators, m_sign);
    }

    /// Like letters(), but a power keeps its brackets, as it has them in a relation.
    std::string piece(const Word &word) const
    {
        const Word root = detail::rootOf(word);
        if (root.size() < 2 || root.size() == word.size())
            return letters(word);
        return '(' + letters(root) + ')' + superscript(static_cast<std::int64_t>(word.size() / root.size()));
    }

    std::string nextLabel() { return fmt::format("({})", ++m_labels); }

    void writeStatement()
    {
        std::vector<std::string> relators;
        for (const SpelledWord &relator : m_presentation.relators)
            relators.push_back(typed(relator));
        const Phrase group = formula(
            fmt::format("⟨{} | {}⟩", fmt::join(m_presentation.generators, ", "), fmt::join(relators, ", ")));
        if (m_claim.isOfTrivialGroup) {
            m_written.statement = {"The group ", group, " is trivial."};
            return;
        }
        std::vector<std::string> equations;
        for (std::size_t equation = 0; equation < m_claim.equations.size(); ++equation)
            equations.push_back(claimed(equation));
        m_written.statement = {"In the group ", group, " we have "};
        extend(m_written.statement, listOfFormulas(equations));
        m_written.statement.emplace_back(".");
    }

    void writeRelations(const Outline &outline)
    {
        constexpr std::size_t mostUnusedNamed = 4;
        std::vector<std::string> unused;
        for (std::size_t relator = 0; relator < m_relators; ++relator) {
            const std::string asTyped = typedRelation(relator);
            if (!outline.needsNumber[relator] && !m_citedInClosing.contains(relator)) {
                unused.push_back(asTyped);
                continue;
            }
            const Form &form = *m_forms[relator];
            Word word = form.left;
            append(word, inverse(form.right));
            const bool isAsTyped =
                word == m_presentation.relators[relator].letters &&
                (form.right.empty() || (!asTyped.ends_with(" = 1") && !hidesLetters(asTyped)));
            const std::string text = isAsTyped ? asTyped : piece(form.left) + " = " + piece(form.right);
            m_facts[relator] = {relator, nextLabel(), hidesLetters(text)};
            m_written.relations.push_back({relator, form.left, form.right, m_facts[relator].label,
                                           text == asTyped
                                               ? Sentence{formula(text)}
                                               : Sentence{formula(asTyped), ", that is, ", formula(text)}});
        }

        for (Relation &relation : m_written.relations)
            relation.text.emplace_back(&relation == &m_written.relations.back() ? "." : ",");

        Sentence &opening = m_written.opening;
        if (m_written.relations.empty()) {
            opening = {"No relation is needed."};
            return;
        }
        if (unused.size() > mostUnusedNamed) {
            opening = {fmt::format("Of the {} relations, {} are not used. ", grouped(m_relators),
                                   grouped(unused.size()))};
        } else if (!unused.empty()) {
            opening = {unused.size() == 1 ? "The relation " : "The relations "};
            extend(opening, listOfFormulas(unused));
            opening.emplace_back(unused.size() == 1 ? " is not used. " : " are not used. ");
        }
        const bool isOne = m_written.relations.size() == 1;
        opening.emplace_back(fmt::format("The {} {}", unused.empty() ? "defining" : "other",
                                         isOne ? "relation is" : "relations are"));
    }

    MarkedFormula marked(const Link &link) const
    {
        if (link.piece.empty())
            return {letters(productOf(link.prefix, link.suffix)), {}, {}};
        return {link.prefix.empty() ? "" : letters(link.prefix).append(m_sign), piece(link.piece),
                link.suffix.empty() ? "" : std::string(m_sign) + letters(link.suffix)};
    }

    Link linkOf(const Word &before, const Word &after, std::size_t cited)
    {
        m_meter.add(8 * (before.size() + after.size()));
        const Difference difference = differenceOf(before, after, *m_forms[cited]);
        const std::size_t end = difference.start + difference.pieceLength;
        const Stated &stated = m_facts[cited];
        Link link;
        link.prefix = sliceOf(before, 0, difference.start);
        link.piece = sliceOf(before, difference.start, difference.pieceLength);
        if (difference.replacementLength > 0)
            link.replacement = sliceOf(after, difference.start, difference.replacementLength);
        link.suffix = sliceOf(before, end, before.size() - end);
        link.cited = stated.writtenFact;
        link.from = marked(link);
        link.to.before = letters(after);
        link.reason = {"by " + (stated.label.empty() ? "the last result" : stated.label)};
        if (link.piece.empty()) {
            extend(link.reason, {", inserting ", formula(piece(link.replacement) + " = 1")});
        } else if (!difference.isAsStated || stated.hidesLetters) {
            extend(link.reason,
                   {" in the form ", formula(piece(link.piece) + " = " + piece(link.replacement))});
            m_showsForms = true;
        }
        if (difference.cancelled > 0)
            link.reason.emplace_back(", and cancelling");
        return link;
    }

    /// The fact of the written proof, or its inverse, and a g such that the word is g · fact · g⁻¹.
    std::pair<Citation, Word> asConjugate(const Word &word, std::size_t writtenFact) const
    {
        for (const bool inverted : {false, true}) {
            const Citation citation{writtenFact, inverted};
            if (std::optional<Word> by =
                    conjugatorOf(wordOf(citation, m_presentation, m_written.proof), word))
                return {citation, std::move(*by)};
        }
        throw std::invalid_argument("a step of the proof does not follow from its two facts");
    }

    void writeLemma(std::size_t fact, bool needsNumber)
    {
        const Chain &chain = m_chains[fact];
        Lemma lemma;
        std::size_t soFar = m_facts[chain.cited.front()].writtenFact;
        for (std::size_t i = 0; i < chain.cited.size(); ++i) {
            const Word &before = chain.words[i];
            const Word &after = chain.words[i + 1];
            Link link = linkOf(before, after, chain.cited[i]);
            auto [right, rightBy] = asConjugate(productOf(before, inverse(after)), link.cited);
            if (i > 0) {
                auto [left, leftBy] = asConjugate(productOf(chain.words.front(), inverse(before)), soFar);
                link.step = m_written.proof.steps.size();
                soFar = m_relators + *link.step;
                m_written.proof.steps.push_back({cycleOf(productOf(chain.words.front(), inverse(after))),
                                                 left, right, productOf(inverse(rightBy), leftBy)});
                lemma.chain.back().to = link.from;
            }
            lemma.chain.push_back(std::move(link));
        }

        const Form &form = *m_forms[fact];
        const auto goal = m_equationOfLemma.find(fact);
        const std::string equation = goal == m_equationOfLemma.end()
                                         ? formatForm(form, m_presentation.generators)
                                         : claimed(goal->second);
        m_conventions.noteThoseIn(equation);
        m_facts[fact] = {soFar, needsNumber ? nextLabel() : "", hidesLetters(equation)};
        lemma.result = {soFar, form.left, form.right, m_facts[fact].label, wordsOfConclusion(chain, form)};
        extend(lemma.result.text, {formula(equation), "."});
        m_written.lemmas.push_back(std::move(lemma));
    }

    /// How the equation between the chain's ends gives the form, as the start of a sentence.
    Sentence wordsOfConclusion(const Chain &chain, const Form &form) const
    {
        switch (conclusionOf(chain, form)) {
        case Conclusion::Same: return {"Hence "};
        case Conclusion::ByCancelling: return {"Cancelling gives "};
        case Conclusion::ByMultiplying: break;
        }
        const Word &first = chain.words.front();
        const Word ends = productOf(first, inverse(chain.words.back()));
        std::optional<Word> onLeft = conjugatorOf(ends, productOf(form.left, inverse(form.right)));
        const Word &image = onLeft ? form.left : form.right;
        if (!onLeft)
            onLeft = conjugatorOf(ends, productOf(form.right, inverse(form.left)));
        const Word onRight = productOf(inverse(first), inverse(onLeft.value()), image);
        Sentence words{"Multiplying"};
        if (!onLeft->empty())
            extend(words, {" on the left by ", formula(letters(*onLeft)), onRight.empty() ? "" : " and"});
        if (!onRight.empty())
            extend(words, {" on the right by ", formula(letters(onRight))});
        words.emplace_back(" gives ");
        return words;
    }

    void writeClosing()
    {
        std::vector<Sentence> sentences;
        for (std::size_t equation = 0; equation < m_factOfEquation.size(); ++equation) {
            const std::optional<std::size_t> fact = m_factOfEquation[equation];
            if (!fact) {
                sentences.push_back({"The two sides of ", formula(claimed(equation)),
                                     " are the same word after cancelling."});
            } else if (*fact < m_relators || m_equationOfLemma.at(*fact) != equation) {
                const Claim::Equation &sides = m_claim.equations[equation];
                const bool isSame = sides.left.letters == m_forms[*fact]->left &&
                                    sides.right.letters == m_forms[*fact]->right;
                m_showsForms = m_showsForms || !isSame;
                sentences.push_back({"The equation ", formula(claimed(equation)),
                                     (isSame ? " is " : " is a form of ") + m_facts[*fact].label + '.'});
            }
        }
        if (m_claim.isOfTrivialGroup)
            sentences.push_back({"So every generator is ", formula("1"), ", and the group is trivial."});
        else if (sentences.empty())
            sentences.push_back({m_claim.equations.size() == 1 ? "This is the claim."
                                                               : "So every equation of the claim holds."});
        for (const Sentence &sentence : sentences) {
            if (!m_written.closing.empty())
                m_written.closing.emplace_back(" ");
            extend(m_written.closing, sentence);
        }
    }

    void writeHowToRead()
    {
        Sentence &text = m_written.howToRead;
        const auto add = [&text](const std::string &words) {
            text.emplace_back((text.empty() ? "" : " ") + words);
        };
        if (!m_written.lemmas.empty())
            add("Each equality below replaces the marked piece of the word before it.");
        if (m_showsForms) {
            add("Other forms of a relation come from inverting both sides, or multiplying both by the same "
                "word on the left or right.");
        }
        if (const std::vector<std::string> definitions = m_conventions.definitions(); !definitions.empty()) {
            add("We write ");
            extend(text, listOfFormulas(definitions));
            text.emplace_back(".");
        }
    }

    const Presentation &m_presentation;
    const Claim &m_claim;
    const Proof &m_proof;
    const Limits &m_limits;
    WorkMeter m_meter;
    TypedWords m_typed;
    std::string_view m_sign;
    std::size_t m_relators;

    std::vector<std::size_t> m_goals;
    /// There is none for an equation that holds in the free group.
    std::vector<std::optional<std::size_t>> m_factOfEquation;
    std::map<std::size_t, std::size_t> m_equationOfLemma;
    std::set<std::size_t> m_citedInClosing;

    /// These three have an item for each fact.
    std::vector<std::optional<Form>> m_forms;
    std::vector<Chain> m_chains;
    std::vector<Stated> m_facts;

    std::uint64_t m_bytes = 0;
    std::size_t m_labels = 0;
    bool m_showsForms = false;
    Conventions m_conventions;
    WrittenProof m_written;
};

} // namespace

WrittenProof writeUp(const Presentation &presentation, const Claim &claim, const Proof &proof,
                     const Limits &limits)
{
    return ProofWriter(presentation, claim, proof, limits).write();
}

} // namespace cosetscope::proofs
