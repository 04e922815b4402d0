// The practice panel at the levels where the student works in tables of their own.

#include "ui/features/practice/practicepanel.h"
#include "ui/kit/cycleview.h"
#include "ui/kit/text.h"
#include "ui/views/table/paperframe.h"

#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace cosetscope::ui {
namespace {

QString promptOf(const detail::OwnWork &work)
{
    const detail::PaperTable &paper = work.table();
    if (work.record().finished) {
        const Count index = paper.table().rowCount() - paper.working().lastSeen.size();
        return "Finished: " + qs(describeIndex(paper.scheme().presentation(), index)) + ".";
    }
    if (!paper.looseEntries().empty()) {
        const Coset dead = paper.looseEntries().front().a;
        return QString("Copy each red entry into the row that survives: row %1 is dead, so its entries go to "
                       "row %2. If a cell "
                       "there has another number, those two cosets are equal: type that equation.")
            .arg(countText(dead), countText(paper.table().survivor(dead)));
    }
    return QString(work.record().level == PracticeLevel::BlankTables
                       ? "Fill in each row from both ends. When a row is full, put what it forces into the "
                         "coset table."
                       : "Click an empty cell, and type the number that a full row forces.") +
           " To define a coset, type " + countText(paper.nextCoset()) + " into an empty cell.";
}

std::string rulesFor(const Presentation &presentation)
{
    return std::string("Each row of a relator's table follows that word, letter by letter, and must end "
                       "where it began. ") +
           (presentation.hasTrivialSubgroup()
                ? ""
                : "Coset 1 is H, so each generator of H has a table of one row, from 1 to 1. ") +
           "Nothing will say when something is forced. If one place gets two numbers, type them above, as in "
           "5 = 3.";
}

} // namespace

void PracticePanel::startOwnWork(const Experiment &loaded)
{
    PracticeRecord record = loaded.practice;
    record.level = m_level;
    try {
        if (const std::string why = detail::whyTooWide(loaded.presentation); !why.empty())
            throw std::runtime_error(why);
        m_own.emplace(makeScheme(loaded.presentation, loaded.options.order), record);
        tellOwn({Feedback::Kind::Hint, rulesFor(loaded.presentation)});
    } catch (const std::runtime_error &error) {
        tell({Feedback::Kind::Unreadable, std::string("These tables cannot be used: ") + error.what() + "."});
        if (!record.isEmpty())
            model().messages.showError(Messages::Subject::File, m_feedback->text());
    }
}

void PracticePanel::tellOwn(const detail::Reply &reply)
{
    m_pointing = {reply.row, reply.cell};
    tell({reply.kind, reply.text});
    // The loop shows every number that the coset table gives, which is the student's work on blank tables.
    if (reply.row && m_level != PracticeLevel::BlankTables)
        m_cycle->setPicture({m_own->table().scheme(), m_own->table().trace(*reply.row), {}});
    publishOwn();
    refreshIfVisible();
}

void PracticePanel::publishOwn()
{
    if (m_own)
        model().document.setPractice(m_own->record().isEmpty() ? PracticeRecord() : m_own->record());
    if (m_own && isVisible())
        model().ownTables.show(frameOf(*m_own), m_pointing);
    else
        model().ownTables.hide();
}

void PracticePanel::refreshOwn()
{
    const bool isOpen = m_own && !m_own->record().finished;
    m_prompt->setText(m_own ? withFormulasWhole(promptOf(*m_own)) : "Choose another group, or start again.");
    m_check->setText("Check");
    for (QWidget *control : std::initializer_list<QWidget *>{m_check, m_hint, m_complete})
        control->setEnabled(isOpen);
    showState(m_own ? m_own->record() : PracticeRecord(), isOpen);
}

void PracticePanel::checkOwn()
{
    if (!m_own || m_answer->text().trimmed().isEmpty())
        return;
    try {
        const detail::Reply reply =
            m_own->state(readClaim(m_answer->text().toStdString(), m_own->table().scheme()));
        reply.kind == Feedback::Kind::Right ? m_answer->clear() : m_answer->selectAll();
        tellOwn(reply);
    } catch (const std::invalid_argument &error) {
        tellOwn({Feedback::Kind::Unreadable, error.what()});
    }
}

void PracticePanel::takePlace(Cycle row, std::size_t letters, Coset coset)
{
    if (m_own)
        tellOwn(m_own->write(row, letters, coset));
}

} // namespace cosetscope::ui
