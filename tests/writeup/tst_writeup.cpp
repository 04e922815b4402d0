// A written proof must itself be right. These tests read its printed formulas back, as a referee would.

#include "core/proofs/check.h"
#include "core/words/detail/cyclicword.h"
#include "core/words/detail/wordkey.h"
#include "core/words/lookalikes.h"
#include "core/words/wordparser.h"
#include "core/writeup/equation.h"
#include "core/writeup/writeup.h"
#include "tests/support/checks.h"

#include <map>

using namespace cosetscope;
using namespace cosetscope::proofs;
using namespace cosetscope::testing;

namespace {

using Sides = std::pair<Word, Word>;

Word joined(const std::vector<Word> &words)
{
    Word product;
    for (const Word &word : words)
        append(product, word);
    return product;
}

Word cycleOf(const Word &word)
{
    return cosetscope::detail::withEndsCancelled(freelyReduced(word));
}

bool sayTheSame(const Word &one, const Word &other)
{
    return cosetscope::detail::keyOfRelator(cycleOf(one)) == cosetscope::detail::keyOfRelator(cycleOf(other));
}

Word quotientOf(const Sides &sides)
{
    return joined({sides.first, inverse(sides.second)});
}

bool inEitherOrder(const Sides &one, const Sides &other)
{
    return one == other || one == Sides(other.second, other.first);
}

Word readWord(std::string text, const Presentation &presentation)
{
    const std::string dot = "·";
    if (text.starts_with(dot))
        text.erase(0, dot.size());
    if (text.ends_with(dot))
        text.resize(text.size() - dot.size());
    if (text.empty())
        return {};
    const SourceText source = withPlainSigns(SourceText(text));
    WordContext context;
    return WordParser(source, Alphabet(presentation.generators), context).word(source.whole()).letters;
}

Sides readSides(const std::string &text, const Presentation &presentation)
{
    const std::size_t sign = text.find('=');
    return {freelyReduced(readWord(text.substr(0, sign), presentation)),
            freelyReduced(readWord(text.substr(sign + 1), presentation))};
}

std::vector<std::string> formulasIn(const Sentence &sentence)
{
    std::vector<std::string> formulas;
    for (const Phrase &phrase : sentence) {
        if (phrase.isFormula)
            formulas.push_back(phrase.text);
    }
    return formulas;
}

QString wordsOf(const Sentence &sentence)
{
    std::string text;
    for (const Phrase &phrase : sentence)
        text += phrase.text;
    return QString::fromStdString(text);
}

/// Follows the printed proof, and checks that the structure beside it says the same.
class Referee {
public:
    Referee(const Presentation &presentation, const WrittenProof &written)
        : m_presentation(presentation), m_written(written)
    {
    }

    /// The first thing that is wrong, or nothing.
    std::string objection(const Claim &claim)
    {
        try {
            for (const Relation &relation : m_written.relations)
                accept(relation);
            for (const Lemma &lemma : m_written.lemmas)
                follow(lemma);
            require(!faultOf(m_written.proof, m_presentation, claim), "the regrouped proof fails the check");
            require(m_steps == m_written.proof.steps.size(), "a step has no link");
            for (const Word &word : claim.words()) {
                require(cycleOf(word).empty() ||
                            std::ranges::any_of(m_known,
                                                [&](const Word &known) { return sayTheSame(known, word); }),
                        "the claim is not reached");
            }
        } catch (const std::logic_error &error) {
            return error.what() + ('\n' + asText(m_written));
        }
        return {};
    }

private:
    static void require(bool truth, const char *otherwise)
    {
        if (!truth)
            throw std::logic_error(otherwise);
    }

    Word factOf(Citation citation) const { return wordOf(citation, m_presentation, m_written.proof); }
    Word read(const std::string &text) const { return readWord(text, m_presentation); }
    Word read(const MarkedFormula &word) const { return read(word.before + word.piece + word.after); }

    Sides accept(const Relation &relation)
    {
        Sides sides = readSides(formulasIn(relation.text).back(), m_presentation);
        require(sides == Sides(relation.left, relation.right), "a relation is misprinted");
        require(sayTheSame(quotientOf(sides), factOf({relation.fact})), "a relation is not its fact");
        require(relation.label.empty() || !m_citable.contains(relation.label), "a number is used again");
        m_citable.erase("the last result");
        m_citable[relation.label.empty() ? "the last result" : relation.label] = sides;
        m_known.push_back(quotientOf(sides));
        return sides;
    }

    /// Returns the word after.
    Word follow(const Link &link, const MarkedFormula &shown)
    {
        require(read(shown.before) == link.prefix || link.piece.empty(), "a mark is misplaced");
        require(read(shown.piece) == link.piece, "the wrong piece is marked");
        require(read(shown) == joined({link.prefix, link.piece, link.suffix}), "a word is misprinted");
        const Word after = joined({link.prefix, link.replacement, link.suffix});
        require(read(link.to) == freelyReduced(after), "the next word does not follow");
        require((after != freelyReduced(after)) == wordsOf(link.reason).contains("cancelling"),
                "letters cancel in silence");

        const auto cited = m_citable.find(link.reason.front().text.substr(std::strlen("by ")));
        require(cited != m_citable.end(), "a link cites what has not been shown");
        const Sides used(link.piece, link.replacement);
        const std::vector<std::string> form = formulasIn(link.reason);
        require(inEitherOrder(used, form.empty() ? cited->second : readSides(form.front(), m_presentation)),
                "the form that is used is not shown");
        require(sayTheSame(quotientOf(used), quotientOf(cited->second)), "a link cites the wrong relation");
        require(sayTheSame(quotientOf(used), factOf({link.cited})), "a link names the wrong fact");
        return freelyReduced(after);
    }

    void follow(const Lemma &lemma)
    {
        const MarkedFormula *shown = &lemma.chain.front().from;
        Sides ends(read(*shown), {});
        for (const Link &link : lemma.chain) {
            ends.second = follow(link, *shown);
            shown = &link.to;
            require(link.step.has_value() == (&link != &lemma.chain.front()), "a link has no step");
            if (!link.step)
                continue;
            require(link.step == m_steps++, "the steps are out of order");
            const Substitution &step = m_written.proof.steps[*link.step];
            require(step.right.fact == link.cited && sayTheSame(step.word, quotientOf(ends)),
                    "a link shows another step");
        }
        require(shown->piece.empty(), "the last word has a mark");
        require(gives(lemma.result.text, ends, accept(lemma.result)), "a conclusion does not follow");
    }

    bool gives(const Sentence &conclusion, const Sides &ends, const Sides &result) const
    {
        const QString words = wordsOf(conclusion);
        const auto multiplyingGives = [&](const Word &left, const Word &right) {
            return inEitherOrder(result, {freelyReduced(joined({left, ends.first, right})),
                                          freelyReduced(joined({left, ends.second, right}))});
        };
        if (words.startsWith("Cancelling")) {
            const Word &word = ends.first;
            const auto extra =
                (std::ssize(word) + std::ssize(ends.second) - std::ssize(quotientOf(result))) / 2;
            for (std::ptrdiff_t prefix = 0; prefix <= extra; ++prefix) {
                if (multiplyingGives(inverse({word.begin(), word.begin() + prefix}),
                                     inverse({word.end() - (extra - prefix), word.end()})))
                    return true;
            }
            return false;
        }
        const std::vector<std::string> formulas = formulasIn(conclusion);
        return multiplyingGives(words.contains("left") ? read(formulas.front()) : Word(),
                                words.contains("right") ? read(formulas[formulas.size() - 2]) : Word());
    }

    const Presentation &m_presentation;
    const WrittenProof &m_written;
    std::map<std::string, Sides> m_citable;
    std::vector<Word> m_known;
    std::size_t m_steps = 0;
};

#define VERIFY_SOUND(presentation, claim, written)                                                           \
    COMPARE_TEXT(Referee(presentation, written).objection(claim), "")

Word randomWord(TestRandom &random, const Presentation &presentation, std::size_t length)
{
    Word word;
    while (word.size() < length)
        word.push_back(letterOf(random.below(presentation.generators.size()), random.oneIn(2)));
    return word;
}

/// A valid proof that no search would give: its facts may be repeated, or joined by a path.
Proof randomProof(TestRandom &random, const Presentation &presentation, std::size_t steps,
                  std::size_t longest)
{
    Proof proof;
    for (std::size_t tries = 0; proof.steps.size() < steps && tries < 50 * steps; ++tries) {
        const std::size_t facts = presentation.relators.size() + proof.steps.size();
        const Citation left{facts - 1, random.oneIn(2)};
        const Citation right{random.below(random.oneIn(2) ? facts : presentation.relators.size()),
                             random.oneIn(2)};
        const Word by = randomWord(random, presentation, random.below(3));
        const Word word = cycleOf(
            joined({wordOf(left, presentation, proof), inverse(by), wordOf(right, presentation, proof), by}));
        if (!word.empty() && word.size() <= longest)
            proof.steps.push_back({word, left, right, by});
    }
    return proof;
}

Claim equality(const Word &left, const Word &right = {})
{
    return Claim::equality({left, {}}, {right, {}});
}

/// The first proof that is found.
Proof proofOf(const Presentation &presentation, const Claim &claim)
{
    return prove(presentation, claim, {.shortening = Seconds(0)}, {}).proof.value();
}

/// Each step multiplies by the one relator: a³, a⁶, a⁹ and so on.
Proof powersOfTheRelator(const Presentation &presentation, std::size_t steps)
{
    Proof proof;
    for (std::size_t step = 0; step < steps; ++step) {
        proof.steps.push_back(
            {power(presentation.relators[0].letters, static_cast<std::int64_t>(step + 2)), {step}, {0}, {}});
    }
    return proof;
}

} // namespace

class WriteUpTest : public QObject {
    Q_OBJECT

private slots:
    void equationsTakeTheirUsualForms()
    {
        const Presentation free = group("a, b, c", "");
        for (const char *equation : {"ab = ba", "(ab)² = (ba)²", "b⁻¹ab = a²", "[a, b]³ = 1", "a = 1",
                                     "a⁶ = 1", "(ab)⁵ = 1", "aba = bab", "a² = b³", "ab = c", "[a, b] = c",
                                     "a²b = ba²", "b⁻¹ab = a¹⁰⁰⁰", "(ab)⁵⁰⁰ = 1", "1 = 1"}) {
            Word word = quotientOf(readSides(equation, free));
            for (std::size_t turn = 0; turn < 8; ++turn, word = inverse(word)) {
                COMPARE_TEXT(naturalEquation(word, free.generators), equation);
                if (!word.empty() && turn % 2 == 0)
                    std::rotate(word.begin(), word.begin() + 1, word.end());
            }
        }
    }

    void anEquationSaysWhatItsWordSays()
    {
        TestRandom random(1);
        for (const Presentation &free : {group("a, b", ""), group("x_1, alpha, y", "")}) {
            for (int round = 0; round < 200; ++round) {
                Word word = power(randomWord(random, free, random.below(random.oneIn(5) ? 300 : 9)),
                                  static_cast<std::int64_t>(1 + random.below(3)));
                append(word, randomWord(random, free, random.below(4)));
                const std::string equation = naturalEquation(word, free.generators);
                QVERIFY2(sayTheSame(quotientOf(readSides(equation, free)), word), equation.c_str());
            }
        }
    }

    void theProofsThatAreFoundAreWrittenSoundly()
    {
        TestRandom random(2);
        for (int round = 0; round < 25; ++round) {
            Presentation presentation = randomFinitePresentation(random);
            presentation.subgroup.clear();
            Options options = paperOptions(Strategy::Felsch);
            options.maxCosets = 300;
            const Enumerator run = finished(presentation, options);
            if (run.status() != Status::Complete) {
                --round;
                continue;
            }
            const auto order = static_cast<std::int64_t>(run.counters().active);
            const Claim claim = order == 1 ? Claim::trivialGroup(presentation)
                                           : equality(power(randomWord(random, presentation, 2), order));
            const Proof proof = proofOf(presentation, claim);
            const WrittenProof written = writeUp(presentation, claim, proof);
            VERIFY_SOUND(presentation, claim, written);
            QCOMPARE_LE(written.proof.steps.size(), proof.steps.size());
        }
    }

    void awkwardProofsAreWrittenSoundly()
    {
        TestRandom random(3);
        for (int round = 0; round < 40; ++round) {
            Presentation presentation = randomPresentation(random);
            if (presentation.relators.empty())
                continue;
            if (random.oneIn(3))
                presentation.generators.front() = "x_1";
            const Proof proof = randomProof(random, presentation, 1 + random.below(10), 30);
            Claim claim;
            for (std::size_t back = 0; back < proof.steps.size(); back += 1 + random.below(20)) {
                const Word &word = proof.steps[proof.steps.size() - 1 - back].word;
                const Word by = randomWord(random, presentation, random.below(3));
                claim.equations.push_back({{joined({by, word}), {}}, {by, {}}});
            }
            VERIFY_SOUND(presentation, claim, writeUp(presentation, claim, proof));
        }
    }

    void onlyALemmaThatIsUsedTwiceHasANumber()
    {
        const Presentation cyclic = group("a", "a^3");
        Proof proof = powersOfTheRelator(cyclic, 14);
        proof.steps.push_back({Word(90, letterOf(0)), {14}, {14}, {}});
        const Claim claim = equality(proof.steps.back().word);
        const WrittenProof written = writeUp(cyclic, claim, proof);
        VERIFY_SOUND(cyclic, claim, written);
        QCOMPARE_GT(written.lemmas.size(), 2U);
        for (const Lemma &lemma : written.lemmas) {
            QCOMPARE_LE(lemma.chain.size(), 9U);
            COMPARE_TEXT(lemma.result.label, lemma.result.left.size() == 45 ? "(2)" : "");
        }
    }

    void aShortProofReadsAsOne()
    {
        const Presentation presentation = group("a, b", "a^2 = b, b^7");
        const Claim claim = readClaim("ab = ba", presentation);
        const Proof proof{{{readWord("abAB", presentation), {0}, {0, true}, {letterOf(0)}}}};
        COMPARE_TEXT(asText(writeUp(presentation, claim, proof)),
                     R"(Proposition. In the group ⟨a, b | a² = b, b⁷⟩ we have ab = ba.

Proof. The relation b⁷ = 1 is not used. The other relation is

(1)  a² = b.

Each equality below replaces the marked piece of the word before it.

         a{b} = {a²}a    by (1)
              = ba       by (1)
     Hence ab = ba.

This is the claim. ∎
)");
    }

    void aClaimMayNeedNoStep()
    {
        const Presentation presentation = group("a, b", "a^3, [a,b]");
        const auto textFor = [&](const char *claim) {
            return QString::fromStdString(asText(writeUp(presentation, readClaim(claim, presentation), {})));
        };
        VERIFY_CONTAINS(textFor("a^3"), "The equation a³ = 1 is (1).");
        VERIFY_CONTAINS(textFor("a = a^-2"), "The equation a = a⁻² is a form of (1).");
        VERIFY_CONTAINS(textFor("ab = ba"), "(1)  [a,b] = 1, that is, ab = ba.");
        VERIFY_CONTAINS(textFor("ab = ba"), "We write [g, h] = g⁻¹h⁻¹gh.");
        VERIFY_CONTAINS(textFor("a(ab) = a^2b"), "No relation is needed.");
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, textFor("b"));
    }

    void aCommutatorInTheOtherConventionIsSpelledOut()
    {
        const Presentation presentation =
            readPres("generators: a, b\ncommutator: u v u^-1 v^-1\nrelators: [a,b] = a");
        const Claim claim = equality(presentation.relators[0].letters);
        const WrittenProof written = writeUp(presentation, claim, {});
        VERIFY_SOUND(presentation, claim, written);
        VERIFY_CONTAINS(wordsOf(written.statement), "| aba⁻¹b⁻¹a⁻¹⟩");
    }

    void aStepThatDoesNotFollowIsRefused()
    {
        const Presentation cyclic = group("a", "a^3");
        for (const std::size_t cited : {0U, 1U}) {
            const Proof proof{{{Word(5, letterOf(0)), {0}, {cited}, {}}}};
            QVERIFY_THROWS_EXCEPTION(std::invalid_argument,
                                     writeUp(cyclic, equality(proof.steps[0].word), proof));
        }
    }

    void namesStayTextInLatex()
    {
        Presentation presentation{
            "50% \\input{x} & $", {"x_1", "\\bye%"}, {{{letterOf(0), letterOf(1)}, {}}}, {}};
        const Proof proof = powersOfTheRelator(presentation, 1);
        const WrittenProof written = writeUp(presentation, equality(proof.steps[0].word), proof);
        const QString body =
            QString::fromStdString(asFileNamed("proof.tex", written)).section("\\begin{document}", 1);
        VERIFY_CONTAINS(body, "50\\% \\textbackslash{}input\\{x\\} \\& \\$");
        VERIFY_CONTAINS(body, "\\piece{");
        QVERIFY(!body.contains("\\bye") && !body.contains("x_1"));
        QCOMPARE(body.count('%'), body.count("\\%"));
        QCOMPARE(asFileNamed("proof.txt", written), asText(written));
    }

    void longWordsCanBeBrokenInLatex()
    {
        TestRandom random(4);
        Presentation presentation = group("a, b", "");
        presentation.relators.push_back({cycleOf(randomWord(random, presentation, 1500)), {}});
        const Proof proof = powersOfTheRelator(presentation, 1);
        const Claim claim = equality(proof.steps[0].word);
        const WrittenProof written = writeUp(presentation, claim, proof);
        VERIFY_SOUND(presentation, claim, written);
        const QString latex = QString::fromStdString(asLatex(written));
        QVERIFY(!latex.contains("\\link{"));
        QCOMPARE_GT(latex.count("\\piece{"), 20);
        for (const QString &line : latex.split('\n'))
            QCOMPARE_LT(line.size(), 400);
    }

    void writingHeedsItsLimits()
    {
        const Presentation cyclic = group("a", "a^3");
        const Proof proof = powersOfTheRelator(cyclic, 200);
        const Claim claim = equality(proof.steps.back().word);
        int checks = 0;
        const Deadline soon = Deadline().orWhen([&checks] { return ++checks > 3; });
        QVERIFY_THROWS_EXCEPTION(Stopped, writeUp(cyclic, claim, proof, soon));
        QVERIFY_THROWS_EXCEPTION(Stopped, writeUp(cyclic, claim, proof, {Deadline(), 1 << 20}));
    }
};

QTEST_GUILESS_MAIN(WriteUpTest)
#include "tst_writeup.moc"
