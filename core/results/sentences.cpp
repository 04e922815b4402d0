#include "core/results/sentences.h"

#include "core/results/transversal.h"
#include "core/words/lookalikes.h"
#include "core/words/typography.h"
#include "core/words/wordparser.h"

#include <fmt/format.h>

namespace cosetscope {
namespace {

Landing traceTyped(std::string_view text, const Enumerator &run, const StandardTable *table)
{
    const Presentation &presentation = run.scheme().presentation();
    const SpelledWord word = readWordOrEquation(text, presentation);
    const Trace way = trace(run, Coset::Subgroup, word.letters);
    const std::string spelled = shortened(word.spelling, 30);
    const std::string end = grouped(number(way.end));
    if (way.letters < word.letters.size())
        return {way.end, fmt::format("{} stops after {}: {}·{} is still empty.", spelled,
                                     counted(way.letters, "letter"), end,
                                     formatWord(Word{word.letters[way.letters]}, presentation.generators))};
    if (way.end == Coset::Subgroup)
        return {way.end, fmt::format("{} lands in coset 1: it {}.", spelled,
                                     presentation.hasTrivialSubgroup() ? "is the identity" : "lies in H")};
    if (table == nullptr)
        return {way.end, fmt::format("{} lands in coset {}.", spelled, end)};
    return {way.end, fmt::format("{} lands in coset {}, which is {} in the standard table.", spelled, end,
                                 grouped(number(table->numberOf(way.end))))};
}

} // namespace

SpelledWord readWordOrEquation(std::string_view text, const Presentation &presentation, Commutator commutator)
{
    const SourceText source = withPlainSigns(SourceText(text));
    const Alphabet alphabet(presentation.generators);
    WordContext context;
    context.dialect.commutator = commutator;
    WordParser parser(source, alphabet, context);
    if (text.find('=') == std::string_view::npos)
        return parser.word(source.whole());
    std::vector<SpelledWord> relators = parser.relators(source.whole());
    if (relators.size() != 1)
        source.fail(source.whole(), "give one equation at a time");
    return std::move(relators.front());
}

std::string describeNormality(const Enumerator &run)
{
    const Presentation &presentation = run.scheme().presentation();
    const std::string index = grouped(run.counters().active);
    if (presentation.hasTrivialSubgroup())
        return fmt::format("G has order {}; the cosets are its elements.", index);
    const std::optional<Movement> witness = witnessAgainstNormality(run);
    if (!witness)
        return fmt::format("H is normal, of index {}.", index);
    return fmt::format(
        "H has index {}, and is not normal: its generator {} moves coset {}.", index,
        shortened(formatWord(presentation.subgroup[witness->subgroupGenerator], presentation.generators), 24),
        grouped(number(witness->coset)));
}

Landing landingOf(std::string_view text, const Enumerator &run)
{
    return traceTyped(text, run, nullptr);
}

Landing landingOf(std::string_view text, const Enumerator &run, const StandardTable &table)
{
    return traceTyped(text, run, &table);
}

} // namespace cosetscope
