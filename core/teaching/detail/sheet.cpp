#include "core/teaching/detail/sheet.h"

#include "core/analysis/verifier.h"
#include "core/history/detail/choices.h"
#include "core/teaching/claim.h"
#include "core/teaching/detail/permutation.h"
#include "core/teaching/detail/sheetgrids.h"
#include "core/words/typography.h"

#include <deque>
#include <fmt/format.h>

namespace cosetscope::detail {
namespace {

void say(Sheet &sheet, Sentence sentence)
{
    sheet.blocks.emplace_back(Article::Paragraph{std::move(sentence)});
}

void head(Sheet &sheet, const char *text)
{
    sheet.blocks.emplace_back(Article::Heading{text});
}

void append(Sentence &sentence, const Sentence &more)
{
    sentence.insert(sentence.end(), more.begin(), more.end());
}

/// Adds "first, second, third." to the sentence.
void appendList(Sentence &sentence, const std::vector<std::string> &formulas)
{
    for (std::size_t index = 0; index < formulas.size(); ++index)
        append(sentence, {formula(formulas[index]), index + 1 < formulas.size() ? ", " : ". "});
}

void addPresentation(Sheet &sheet, const Scheme &scheme, const char *lead)
{
    const Presentation &presentation = scheme.presentation();
    Sentence text{lead,
                  formula("H = " + formatSubgroup(presentation)),
                  " in ",
                  formula("G = " + formatGroup(presentation)),
                  ". Coset 1 is ",
                  formula("H"),
                  ". Every entry can be read backwards too, under the inverse of its letter."};
    for (std::size_t index = 0; index < scheme.columnCount(); ++index) {
        if (const Column column = columnNumber(index); scheme.inverse(column) == column)
            append(text, {" The relator ", formula(scheme.columnName(column) + "²"), " needs no table: ",
                          formula(scheme.columnName(column)), " is its own inverse, and has one column."});
    }
    say(sheet, text);
}

const char *tablesHeading(const Scheme &scheme)
{
    return scheme.subgroup().empty() ? "Relator tables" : "Subgroup and relator tables";
}

void addCoincidences(Sheet &sheet, const Working &working)
{
    head(sheet, "Coincidences");
    const Count found = working.run.counters().coincidences;
    if (found == 0)
        return say(sheet, {"None was found."});
    std::vector<std::string> deaths;
    deaths.reserve(working.lastSeen.size());
    for (const auto &dead : working.lastSeen)
        deaths.push_back(
            describe(working.run.scheme(), Claim{dead.first, {}, working.run.survivor(dead.first)}));
    Sentence text{
        fmt::format("The tables showed {}, marked C above. In a coincidence two numbers name one "
                    "coset, so their entries in each column must agree, and the smaller number stays. ",
                    counted(found, "coincidence"))};
    if (!deaths.empty())
        text.emplace_back("In the end, ");
    appendList(text, deaths);
    say(sheet, text);
}

/// Names each coset by a word, if there are few. Each word is a shortest one.
Sentence cosetsNamed(const Enumerator &run)
{
    constexpr Count mostNamed = 24;
    if (run.counters().active > mostNamed)
        return {};
    std::map<Coset, Word> words{{Coset::Subgroup, {}}};
    for (std::deque<Coset> queue{Coset::Subgroup}; !queue.empty(); queue.pop_front()) {
        for (std::size_t column = 0; column < run.table().columnCount(); ++column) {
            Word word = words.at(queue.front());
            word.push_back(run.scheme().letter(columnNumber(column)));
            if (const Coset next = run.table().entry({queue.front(), columnNumber(column)});
                words.emplace(next, word).second)
                queue.push_back(next);
        }
    }
    std::vector<std::string> names;
    names.reserve(words.size());
    for (const auto &[coset, word] : words)
        names.push_back(grouped(number(coset)) + " = H" +
                        (word.empty() ? "" : formatWord(word, run.scheme().presentation().generators)));
    Sentence text{" The cosets are "};
    appendList(text, names);
    return text;
}

void addResult(Sheet &sheet, const Enumerator &run)
{
    const bool isComplete = run.status() == Status::Complete;
    head(sheet, isComplete ? "The final table" : "The table so far");
    sheet.blocks.emplace_back(cosetGrids(run));
    if (!isComplete)
        return say(sheet, {"The enumeration is not finished, so it does not give the index."});
    requireVerified(run, 1);
    const Presentation &presentation = run.scheme().presentation();
    const std::string index = grouped(run.counters().active);
    Sentence text{"No cell is empty, so no coset is missing. ",
                  "Every relator closes at every coset and every generator of ",
                  formula("H"),
                  " closes at coset 1, so no two rows are one coset. Hence ",
                  formula("H"),
                  " has index " + index + " in ",
                  formula("G")};
    if (presentation.hasTrivialSubgroup())
        append(text, {", and ", formula("G"), " has order " + index});
    text.emplace_back(".");
    append(text, cosetsNamed(run));
    say(sheet, text);

    head(sheet, "The permutations");
    for (std::size_t generator = 0; generator < presentation.generators.size(); ++generator) {
        const Column column = run.scheme().column(letterOf(generator));
        say(sheet,
            {formula(run.scheme().columnName(column) + " → " + formatCycles(permutationOf(run, column)))});
    }
}

void addPractice(Sheet &sheet, const Scheme &scheme, const PracticeRecord &record)
{
    head(sheet, "Practice record");
    say(sheet, {fmt::format("{}, {}, {} and {} revealed. The attempt {}.",
                            counted(record.count(PracticeNote::Kind::Right), "right answer"),
                            counted(record.count(PracticeNote::Kind::Wrong), "wrong answer"),
                            counted(record.count(PracticeNote::Kind::Hint), "hint"),
                            counted(record.count(PracticeNote::Kind::Revealed), "answer"),
                            record.finished ? "came to a complete table" : "is not finished")});
    for (const auto &[kind, lead] : {std::pair(PracticeNote::Kind::Right, "Right: "),
                                     {PracticeNote::Kind::Wrong, "Wrong: "},
                                     {PracticeNote::Kind::Revealed, "Revealed: "}}) {
        std::vector<std::string> equations;
        for (const PracticeNote &note : record.notes) {
            if (note.kind == kind)
                equations.push_back(describe(scheme, Claim{note.a, note.column, note.b}));
        }
        Sentence text{lead};
        appendList(text, equations);
        if (!equations.empty())
            say(sheet, text);
    }
}

} // namespace

Sheet sheetToHandIn(Timeline timeline, const PracticeRecord &record, Step until)
{
    const Choices choices = choicesOf(timeline.startOptions(), timeline.moves(), until);
    const Working working = workingOf(std::move(timeline), until);
    const Scheme &scheme = working.run.scheme();
    const std::string &title = scheme.presentation().title;
    Sheet sheet{title.empty() ? "A coset enumeration" : title};
    addPresentation(sheet, scheme, "We enumerate the right cosets of ");

    head(sheet, tablesHeading(scheme));
    Sentence key{
        "Each row follows a word from a coset back to that coset. A small underlined number marks the "
        "deduction that closed the row."};
    if (!working.lastSeen.empty())
        key.emplace_back(
            " A grey row is that of a dead coset, as it stood before the merge; the others have the "
            "numbers that survive.");
    say(sheet, key);
    sheet.blocks.emplace_back(traceGrids(working));

    head(sheet, "Definitions and deductions");
    say(sheet, {fmt::format("{} {} and {}. Only the deductions are numbered.",
                            choices.onlyStrategy ? "The strategy “" + choices.description + "” made"
                                                 : "Working with " + choices.description + " took",
                            counted(working.run.counters().total - 1, "definition"),
                            counted(working.run.counters().deductions, "deduction"))});
    sheet.blocks.emplace_back(stepGrids(working));
    addCoincidences(sheet, working);
    addResult(sheet, working.run);
    if (!record.isEmpty())
        addPractice(sheet, scheme, record);
    return sheet;
}

Sheet worksheet(const SharedScheme &scheme, Options options)
{
    options.byHand = false;
    options.maxCosets.reset();
    // The rows come in a few sizes only, so that their number does not tell the index.
    const Count needed = workingOf({scheme, options}).run.counters().total;
    Count rows = 15;
    while (rows <= needed)
        rows *= 2;

    // The presentation's own title is left out, since it often names the group.
    Sheet sheet{"Worksheet: coset enumeration"};
    addPresentation(sheet, *scheme, "Enumerate the right cosets of ");
    head(sheet, tablesHeading(*scheme));
    say(sheet,
        {"Fill each row from both ends. Where a row closes, underline the place and number the deduction. "
         "You may not need every row."});
    sheet.blocks.emplace_back(blankTraceGrids(*scheme, rows));
    head(sheet, "The coset table");
    sheet.blocks.emplace_back(blankCosetGrids(*scheme, rows));
    head(sheet, "Definitions and deductions");
    sheet.blocks.emplace_back(
        blankStepGrids(rows * std::max<Count>(scheme->presentation().generators.size(), 2)));
    head(sheet, "Coincidences");
    sheet.blocks.emplace_back(Sheet::Blanks{std::vector<Sentence>(3)});
    head(sheet, "The index and the permutations");
    Sheet::Blanks results{{Sentence{"The index of ", formula("H"), " in ", formula("G"), " is"}}};
    for (std::size_t generator = 0; generator < scheme->presentation().generators.size(); ++generator)
        results.labels.push_back({formula(scheme->columnName(scheme->column(letterOf(generator))) + " →")});
    sheet.blocks.emplace_back(std::move(results));
    return sheet;
}

} // namespace cosetscope::detail
