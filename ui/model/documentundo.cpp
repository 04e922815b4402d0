// How the document keeps a run that new options or new text have replaced, and brings it back.

#include "core/history/question.h"
#include "ui/kit/text.h"
#include "ui/model/document.h"

namespace cosetscope::ui {

constexpr std::size_t mostRunsKept = 20;

void Document::restart(const Presentation &presentation, const Presentation &typed, const Options &options)
{
    const bool offersUndo = isWorthOfferingUndo();
    // Without Undo, only a change of strategy would lead from another form back to the one that was typed.
    if (hasBegun() || presentation != typed)
        keepForUndo();
    // Saving the new run over an experiment's file would lose the moves or the pins in it.
    const bool leavesPins = !m_comparison.pinned().empty() && !isSameQuestion(typed, m_run.typedOrigin());
    if ((m_saved != Work{} || leavesPins) && !m_file.endsWith(".pres"))
        m_file.clear();
    start(presentation, typed, options);
    if (offersUndo)
        offerUndo();
}

bool Document::hasBegun() const
{
    const std::vector<Branch> branches = withoutText().branches;
    return std::any_of(branches.begin(), branches.end(),
                       [](const Branch &branch) { return branch.total > 1; });
}

bool Document::isWorthOfferingUndo() const
{
    const Experiment run = withoutText();
    return hasBegun() && (!run.branches[run.current].finished || run.hasMovesByHand());
}

void Document::keepForUndo()
{
    Experiment run = withoutText();
    run.text = m_runText.toStdString();
    if (m_earlier.size() == mostRunsKept)
        m_earlier.erase(m_earlier.begin());
    m_earlier.push_back({std::move(run), m_run.typedOrigin(), m_file, m_saved});
    m_later.clear();
}

void Document::offerUndo()
{
    m_messages.showNews("The run has started again. Undo brings the last one back.",
                        [this] { return m_run.frame().counters.total == 1; },
                        {{"Undo", [this] { exchangeRun(m_earlier, m_later); }}, {"Dismiss"}});
}

void Document::undo()
{
    // A move that the frame does not show yet is the one to undo.
    if (m_run.frame().canUndo || m_earlier.empty() || !m_run.isCurrent())
        m_run.send(&Runner::undo);
    else
        exchangeRun(m_earlier, m_later);
}

void Document::redo()
{
    if (m_run.frame().canRedo || m_later.empty() || !m_run.isCurrent())
        m_run.send(&Runner::redo);
    else
        exchangeRun(m_later, m_earlier);
}

void Document::exchangeRun(std::vector<ReplacedRun> &from, std::vector<ReplacedRun> &to)
{
    if (from.empty() ||
        (hasUnsavedMoves() && workOf(withoutText()) != workOf(from.back().experiment) && !mayDiscard()))
        return;
    const ReplacedRun run = std::move(from.back());
    from.pop_back();
    to.push_back({experiment(), m_run.typedOrigin(), m_file, m_saved});
    const Branch &branch = run.experiment.branches[run.experiment.current];
    const bool isSameGroup =
        questionOr(run.typed, branch.moves, branch.position) == m_run.typedPresentation();
    m_file = run.file;
    m_saved = run.saved;
    m_messages.clear();
    load(run.experiment, run.typed);
    if (!isSameGroup && run.experiment.member)
        m_source.chooseValue(*run.experiment.member);
    if (!isSameGroup && run.experiment.member && m_source.presentation() == run.typed) {
        compareTextWithRun();
    } else if (!isSameGroup) {
        m_source.replaceText(qs(run.experiment.text));
    }
    emit changed();
}

} // namespace cosetscope::ui
