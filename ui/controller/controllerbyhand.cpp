// The controller's commands for working by hand.

#include "ui/model/run.h"

namespace cosetscope::ui {

void Controller::setByHand(bool byHand)
{
    post([byHand](Runner &runner) { runner.setByHand(byHand); });
}
void Controller::define(Cell cell)
{
    if (!awaitsAnswer())
        post([cell](Runner &runner) { runner.steer().define(cell); });
}
void Controller::follow(const Plan &plan, Count definitions)
{
    if (!awaitsAnswer())
        post([plan, definitions](Runner &runner) { runner.steer().follow(plan, definitions); });
}
void Controller::merge(move::Merge merge)
{
    post([merge](Runner &runner) { runner.steer().merge(merge); });
}
void Controller::handBack(std::optional<Count> definitions)
{
    post([definitions](Runner &runner) { runner.steer().handBack(definitions); });
}
void Controller::setAtOnce(bool atOnce)
{
    post([atOnce](Runner &runner) { runner.setAtOnce(atOnce); });
}
void Controller::undo()
{
    post(&Runner::undo);
}
void Controller::redo()
{
    post(&Runner::redo);
}

void Controller::switchBranch(std::size_t branch)
{
    post([branch](Runner &runner) { runner.rearrange([&](Session &session) { session.switchTo(branch); }); });
}

void Controller::addBranch(const SharedScheme &scheme, const Branch &branch)
{
    post([scheme, branch](Runner &runner) {
        runner.rearrange([&](Session &session) {
            if (session.timeline().enumerator().sharedScheme() == scheme)
                session.add(branch);
        });
    });
}

void Controller::setFoundBranch(Branch branch)
{
    m_found = std::move(branch);
    m_foundIsAddedBy.reset();
    m_hasSearched = true;
    emit notesChanged();
}

void Controller::openFoundBranch()
{
    if (!m_found || m_foundIsAddedBy)
        return;
    addBranch(m_frame->scheme, *m_found);
    m_foundIsAddedBy = m_posted;
}

void Controller::renameBranch(const std::string &name)
{
    post([name](Runner &runner) {
        runner.rearrange([&](Session &session) { session.rename(session.current(), name); });
    });
}

void Controller::deleteBranch(std::size_t branch)
{
    post([branch](Runner &runner) {
        runner.rearrange([&](Session &session) {
            if (session.current() == branch)
                session.switchTo(branch == 0 ? 1 : branch - 1);
            session.remove(branch);
        });
    });
}

void Controller::setOverlaysBranches(bool on)
{
    m_overlaysBranches = on;
    emit frameChanged();
}

void Controller::setNotes(std::string notes)
{
    m_loaded.notes = std::move(notes);
    emit notesChanged();
}

void Controller::toggleMark(Coset coset)
{
    if (coset != Coset::None && m_loaded.marked.erase(coset) == 0)
        m_loaded.marked.insert(coset);
    emit notesChanged();
    emit selectionChanged();
}

} // namespace cosetscope::ui
