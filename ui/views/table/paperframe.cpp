#include "ui/views/table/paperframe.h"

#include "core/words/typography.h"
#include "ui/views/table/tablerequests.h"

namespace cosetscope::ui {
namespace {

/// On blank tables, a line has only its two ends and what the student has written.
RelatorLine lineOf(const detail::PaperTable &paper, const detail::OwnWork *onBlanks, Cycle row)
{
    RelatorLine line{paper.trace(row), {}};
    if (onBlanks != nullptr) {
        CycleTrace &trace = line.trace;
        for (std::size_t letters = 1; letters < trace.letters.size(); ++letters)
            trace.cosets[letters] = onBlanks->writtenAt(row, letters);
        trace.cosets.back() = row.start;
        trace.gapEnd = trace.gapBegin;
        trace.rival = Coset::None;
    }
    const WordRef word = paper.scheme().source(row.path).word;
    for (const detail::Working::Line &step : paper.working().lines) {
        if (std::holds_alternative<event::Deduced>(step.event) && step.place.word == word &&
            step.place.row == row.start && line.trace.cosets[step.place.letter] != Coset::None &&
            line.trace.cosets[step.place.letter + 1] != Coset::None)
            line.closings.push_back({step.place.letter, step.number});
    }
    return line;
}

RelatorTables relatorTablesOf(const detail::PaperTable &paper, const detail::OwnWork *onBlanks)
{
    RelatorTables tables = emptyRelatorTablesOf(paper.scheme());
    for (const Cycle row : paper.rows()) {
        if (tables.rows.empty() || tables.rows.back().coset != row.start)
            tables.rows.push_back({row.start, std::vector<std::optional<RelatorLine>>(tables.words.size())});
        tables.rows.back().lines.at(std::ranges::find(tables.words, row.path) - tables.words.begin()) =
            lineOf(paper, onBlanks, row);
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

Frame frameOf(const detail::PaperTable &paper, const detail::OwnWork *onBlanks)
{
    const detail::Working &working = paper.working();
    const CosetTable &table = working.table;
    Frame frame;
    frame.scheme = working.scheme;
    frame.options.byHand = frame.startOptions.byHand = frame.isPractising = true;
    frame.status = working.isComplete ? Status::Complete : Status::Waiting;
    frame.rowCount = table.rowCount();
    frame.viewport = {Coset::Subgroup, frame.rowCount, {}, table.columnCount()};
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
    for (const Claim &loose : paper.looseEntries()) {
        CellView &cell = frame.rows[number(loose.a) - 1].cells[number(loose.column.value())];
        cell.entry = table.survivor(loose.b);
        cell.mark = Topic::Coincidence;
    }
    markLastStep(frame, working);
    frame.answers.set<RelatorRequest>(relatorTablesOf(paper, onBlanks));
    frame.answers.set<RowsToComeRequest>(std::max<Count>(table.rowCount() + 1, 7));
    return frame;
}

} // namespace

Frame frameOf(const detail::PaperTable &paper)
{
    return frameOf(paper, nullptr);
}

Frame frameOf(const detail::OwnWork &work)
{
    return frameOf(work.table(), work.record().level == PracticeLevel::BlankTables ? &work : nullptr);
}

} // namespace cosetscope::ui
