#include "core/teaching/detail/sheet.h"

#include "core/analysis/verifier.h"
#include "core/engine/presets.h"
#include "core/history/detail/choices.h"
#include "core/teaching/claim.h"
#include "core/teaching/detail/ownlesson.h"
#include "core/teaching/detail/ownwork.h"
#include "core/teaching/detail/permutation.h"
#include "core/teaching/detail/sheetgrids.h"
#include "core/words/typography.h"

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
    const Count found = working.countOf<event::CoincidenceFound>();
    if (found == 0)
        return say(sheet, {"None was found."});
    std::vector<std::string> deaths;
    deaths.reserve(working.lastSeen.size());
    for (const auto &dead : working.lastSeen) {
        if (working.whyNoTables.empty())
            deaths.push_back(
                describe(*working.scheme, Claim{dead.first, {}, working.table.survivor(dead.first)}));
    }
    Sentence text{fmt::format(
        "The tables showed {}, marked C above{}. In a coincidence two numbers name one "
        "coset, so their entries in each column must agree, and the smaller number stays. ",
        counted(found, "coincidence"),
        working.lastSeen.size() > found
            ? fmt::format(", and merging the rows showed {} more", grouped(working.lastSeen.size() - found))
            : "")};
    if (!deaths.empty())
        text.emplace_back("In the end, ");
    appendList(text, deaths);
    say(sheet, text);
}

/// Names each coset by its defining word, as the window does, if there are few.
Sentence cosetsNamed(const Working &working, const Permutation &live)
{
    constexpr Count mostNamed = 24;
    if (live.size() > mostNamed || !working.keepsNumbers)
        return {};
    const std::vector<Word> words = working.definingWords();
    std::vector<std::string> names;
    for (const auto &pair : live) {
        const Word &word = words[number(pair.first)];
        names.push_back(grouped(number(pair.first)) + " = H" +
                        (word.empty() ? "" : formatWord(word, working.scheme->presentation().generators)));
    }
    Sentence text{" The cosets are "};
    appendList(text, names);
    return text;
}

void addResult(Sheet &sheet, const Working &working)
{
    const Scheme &scheme = *working.scheme;
    head(sheet, working.isComplete ? "The final table" : "The table so far");
    sheet.blocks.emplace_back(cosetGrids(working));
    if (!working.isComplete)
        return say(sheet, {"The enumeration is not finished, so it does not give the index."});
    if (const Verdict verdict = verify(scheme, working.table); !verdict.verified())
        throw std::logic_error("the table for a sheet fails its check: " + verdict.fault);
    const Presentation &presentation = scheme.presentation();
    const Permutation live = permutationOf(working.table, Column{});
    const std::string index = grouped(live.size());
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
    append(text, cosetsNamed(working, live));
    say(sheet, text);

    head(sheet, "The permutations");
    for (std::size_t generator = 0; generator < presentation.generators.size(); ++generator) {
        const Column column = scheme.column(letterOf(generator));
        say(sheet, {formula(scheme.columnName(column) + " → " +
                            formatCycles(permutationOf(working.table, column)))});
    }
}

void addPractice(Sheet &sheet, const Scheme &scheme, const PracticeRecord &record)
{
    head(sheet, "Practice record");
    constexpr std::array levels{"Level 1 of 3, guided: the program said whenever something was forced",
                                "Level 2 of 3, own steps: the program filled in the relator tables",
                                "Level 3 of 3: the tables were blank"};
    say(sheet, {fmt::format("{}. {}, {}, {} and {} revealed. The attempt {}.",
                            levels.at(static_cast<std::size_t>(record.level)),
                            counted(record.count(PracticeNote::Kind::Right), "right answer"),
                            counted(record.mistakes(), "wrong answer"),
                            counted(record.count(PracticeNote::Kind::Hint), "hint"),
                            counted(record.count(PracticeNote::Kind::Revealed), "answer"),
                            record.finished ? "came to a complete table" : "is not finished")});
    for (const auto &[kind, lead] : {std::pair(PracticeNote::Kind::Wrong, "Wrong: "),
                                     {PracticeNote::Kind::Miswritten, "Wrong in a row of the tables: "},
                                     {PracticeNote::Kind::Revealed, "Revealed: "}}) {
        Sentence text;
        for (const PracticeNote &note : record.notes) {
            if (note.kind != kind)
                continue;
            text.emplace_back(text.empty() ? lead : ", ");
            if (note.place)
                append(text, {fmt::format("{} in row {} of ", number(note.b), number(note.a)),
                              formula(formatWord(scheme.word(note.place->word),
                                                 scheme.presentation().generators))});
            else
                text.push_back(formula(describe(scheme, Claim{note.a, note.column, note.b})));
        }
        if (!text.empty()) {
            text.emplace_back(".");
            say(sheet, text);
        }
    }
    if (const Count early = record.count(PracticeNote::Kind::EarlyEnd); early > 0)
        say(sheet,
            {fmt::format("Wrong: the table was called complete too early, {}.", counted(early, "time"))});
}

/// Says who made the steps. `student` is empty if no student has worked on them.
std::string creditsOf(const Working &working, const Choices &choices, const std::string &student)
{
    const std::string definitions = counted(working.countOf<event::Defined>(), "definition");
    const std::string strategy = "The strategy “" + choices.description + "” made";
    const Count deductions = working.countOf<event::Deduced>();
    if (student.empty())
        return fmt::format("{} {} and {}.",
                           choices.onlyStrategy ? strategy : "Working with " + choices.description + " took",
                           definitions, counted(deductions, "deduction"));
    const Count coincidences = working.countOf<event::CoincidenceFound>();
    const auto shown = static_cast<Count>(
        std::count_if(working.lines.begin(), working.lines.end(),
                      [](const Working::Line &line) { return line.wasShown && line.number > 0; }));
    const std::string found = counted(deductions, "deduction") +
                              (coincidences > 0 ? " and " + counted(coincidences, "coincidence") : "");
    return fmt::format("{} {}. {} found {}.", choices.onlyStrategy ? strategy : student + " chose",
                       definitions, student,
                       shown == 0 ? found
                                  : fmt::format("{} of the {}; the rest are marked “shown”",
                                                deductions + coincidences - shown, found));
}

Sheet sheetOf(const Working &working, const std::string &credits)
{
    const Scheme &scheme = *working.scheme;
    const std::string &title = scheme.presentation().title;
    Sheet sheet{title.empty() ? "A coset enumeration" : title};
    addPresentation(sheet, scheme, "We enumerate the right cosets of ");

    if (working.whyNoTables.empty()) {
        head(sheet, tablesHeading(scheme));
        Sentence key{
            "Each row follows a word from a coset back to that coset. Below a letter stands the number of "
            "the deduction that closed the row there."};
        if (!working.lastSeen.empty())
            key.emplace_back(
                " The row of a dead coset is as it stood before the merge; the others have the numbers "
                "that survive.");
        say(sheet, key);
        sheet.blocks.emplace_back(traceGrids(working));
    }

    head(sheet, "Definitions and deductions");
    say(sheet, {credits + " The deductions are numbered as in CosetScope."});
    sheet.blocks.emplace_back(stepGrids(working));
    addCoincidences(sheet, working);
    addResult(sheet, working);
    return sheet;
}

Sheet sheetOfExercises(const Lesson &lesson,
                       const std::function<Sheet(const SharedScheme &, const Options &)> &sheetOfOne)
{
    Sheet all{lesson.title};
    Count count = 0;
    for (const Page &page : exercisesOf(lesson)) {
        const std::string label = fmt::format("Exercise {}", ++count);
        all.blocks.emplace_back(
            Sheet::Part{page.heading.empty() ? label : label + ": " + page.heading, count > 1});
        if (!page.text.empty())
            say(all, {page.text});
        try {
            const Sheet one =
                sheetOfOne(makeScheme(page.start.presentation, page.start.options.order), page.start.options);
            all.blocks.insert(all.blocks.end(), one.blocks.begin(), one.blocks.end());
        } catch (const Stopped &) {
            throw;
        } catch (const std::runtime_error &error) {
            throw std::runtime_error(fmt::format("in exercise {}, {}", count, error.what()));
        }
    }
    return all;
}

} // namespace

Sheet worksheet(const Lesson &lesson, const std::string &student, const Deadline &deadline)
{
    Sheet sheet = sheetOfExercises(lesson, [&](const SharedScheme &scheme, const Options &options) {
        deadline.check();
        return worksheet(scheme, options);
    });
    sheet.student = student;
    return sheet;
}

Sheet solutionSheet(const Lesson &lesson, const Deadline &deadline)
{
    Sheet sheet = sheetOfExercises(lesson, [&](const SharedScheme &scheme, const Options &options) {
        return solutionSheet(Timeline(scheme, options), deadline);
    });
    sheet.title += ": solutions";
    sheet.student.reset();
    return sheet;
}

Sheet sheetToHandIn(Timeline timeline, const PracticeRecord &record, Step until, const std::string &student)
{
    const bool isOfRun = record.level == PracticeLevel::Guided;
    const Choices choices = isOfRun ? choicesOf(timeline.startOptions(), timeline.moves(), until) : Choices();
    const Working working = isOfRun ? workingOf(std::move(timeline), until, record)
                                    : OwnWork(timeline.enumerator().sharedScheme(), record).table().working();
    const std::string name = student.empty() ? "The student" : student;
    Sheet sheet = sheetOf(working, creditsOf(working, choices, record.isEmpty() ? "" : name));
    sheet.student = student;
    if (!record.isEmpty())
        addPractice(sheet, *working.scheme, record);
    return sheet;
}

Sheet solutionSheet(Timeline timeline, const Deadline &deadline)
{
    const Choices choices = choicesOf(timeline.startOptions(), timeline.moves(), Step::Never);
    const Working working = workingOfShortRun(std::move(timeline), deadline);
    Sheet sheet = sheetOf(working, creditsOf(working, choices, {}));
    sheet.student.reset();
    return sheet;
}

Sheet worksheet(const SharedScheme &ofRun, Options options, const std::string &student)
{
    if (const std::string why = whyTooWide(ofRun->presentation()); !why.empty())
        throw std::runtime_error(why);
    options.byHand = false;
    options.maxCosets.reset();
    const SharedScheme scheme = makeScheme(ofRun->presentation(), WordOrder::Typed);
    Count needed = 0;
    try {
        needed = workingOf({scheme, withStrategy(options, Strategy::Textbook)}).table.rowCount();
    } catch (const std::runtime_error &) {
        needed = workingOf({ofRun, options}).table.rowCount();
    }
    // The rows come in a few sizes only, so that their number does not tell the index.
    Count rows = 15;
    while (rows <= needed)
        rows *= 2;

    // The presentation's own title is left out, since it often names the group.
    Sheet sheet{"Worksheet: coset enumeration", {}, student};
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
