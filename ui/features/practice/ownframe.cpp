#include "ui/features/practice/ownframe.h"

#include "core/words/typography.h"
#include "ui/views/table/tablerequests.h"

namespace cosetscope::ui {
namespace {

/// At the top level, a line has only its two ends and what the student has written.
RelatorLine lineOf(const detail::OwnWork &work, Cycle row)
{
    RelatorLine line{work.table().trace(row), {}};
    if (work.record().level == PracticeLevel::BlankTables) {
        CycleTrace &trace = line.trace;
        for (std::size_t letters = 1; letters < trace.letters.size(); ++letters)
            trace.cosets[letters] = work.writtenAt(row, letters);
        trace.cosets.back() = row.start;
        trace.gapEnd = trace.gapBegin;
        trace.rival = Coset::None;
    }
    const WordRef word = work.table().scheme().source(row.path).word;
    for (const detail::Working::Line &step : work.table().working().lines) {
        if (std::holds_alternative<event::Deduced>(step.event) && step.place.word == word &&
            step.place.row == row.start && line.trace.cosets[step.place.letter] != Coset::None &&
            line.trace.cosets[step.place.letter + 1] != Coset::None)
            line.closings.push_back({step.place.letter, step.number});
    }
    return line;
}

RelatorTables relatorTablesOf(const detail::OwnWork &work)
{
    RelatorTables tables = emptyRelatorTablesOf(work.table().scheme());
    for (const Cycle row : work.table().rows()) {
        if (tables.rows.empty() || tables.rows.back().coset != row.start)
            tables.rows.push_back({row.start, std::vector<std::optional<RelatorLine>>(tables.words.size())});
        tables.rows.back().lines.at(std::ranges::find(tables.words, row.path) - tables.words.begin()) =
            lineOf(work, row);
    }
    return tables;
}

/// Marks the entry that the last step made.
void markLastStep(Frame &frame, const detail::Working &working)
{
    const auto mark = [&](const auto *step, Topic topic) {
        if (step == nullptr)
            return;
        frame.rows[number(step->cell.coset) - 1].cells[number(step->cell.column)].mark = topic;
        frame.rows[number(step->coset) - 1].cells[number(frame.scheme->inverse(step->cell.column))].mark =
            topic;
    };
    if (working.lines.empty() || working.isComplete)
        return;
    const Event *last = &working.lines.back().event;
    mark(std::get_if<event::Defined>(last), Topic::Definition);
    mark(std::get_if<event::Deduced>(last), Topic::Deduction);
    mark(std::get_if<event::EntryMoved>(last), Topic::Deduction);
}

} // namespace

Frame frameOf(const detail::OwnWork &work)
{
    const detail::Working &working = work.table().working();
    const CosetTable &table = working.table;
    Frame frame;
    frame.scheme = working.scheme;
    frame.options.byHand = frame.startOptions.byHand = frame.isPractising = true;
    frame.status = working.isComplete ? Status::Complete : Status::Waiting;
    frame.rowCount = table.rowCount();
    frame.counters.deductions = working.countOf<event::Deduced>();
    const std::vector<Word> words = working.definingWords();
    for (Count row = 1; row <= table.rowCount(); ++row) {
        RowView &view = frame.rows.emplace_back();
        view.coset = cosetNumber(row);
        view.alive = table.isAlive(view.coset);
        view.survivor = table.survivor(view.coset);
        view.word = formatWord(words[row], frame.scheme->presentation().generators);
        for (std::size_t column = 0; column < table.columnCount(); ++column)
            view.cells.emplace_back().entry =
                view.alive ? table.entry({view.coset, columnNumber(column)}) : Coset::None;
    }
    for (const Claim &loose : work.table().looseEntries()) {
        CellView &cell = frame.rows[number(loose.a) - 1].cells[number(loose.column.value())];
        cell.entry = table.survivor(loose.b);
        cell.mark = Topic::Coincidence;
    }
    markLastStep(frame, working);
    frame.answers.set<RelatorRequest>(relatorTablesOf(work));
    frame.answers.set<RowsToComeRequest>(std::max<Count>(table.rowCount() + 1, 7));
    return frame;
}

} // namespace cosetscope::ui
