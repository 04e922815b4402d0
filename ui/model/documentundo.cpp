// How the document keeps a run that new options or new text have replaced, and brings it back.

#include "ui/kit/text.h"
#include "ui/model/document.h"

namespace cosetscope::ui {

constexpr std::size_t mostRunsKept = 20;

void Document::restart(const Presentation &presentation, const Options &options)
{
    const bool wasInMidRun = keepForUndo();
    start(presentation, options);
    if (wasInMidRun)
        offerUndo();
}

bool Document::keepForUndo()
{
    Experiment run = withoutText();
    if (std::all_of(run.branches.begin(), run.branches.end(),
                    [](const Branch &branch) { return branch.total == 1; }))
        return false;
    const bool isFinished = run.branches[run.current].finished;
    run.text = m_runText.toStdString();
    if (m_earlier.size() == mostRunsKept)
        m_earlier.erase(m_earlier.begin());
    m_earlier.push_back({std::move(run), m_file, m_saved});
    m_later.clear();
    return !isFinished || m_earlier.back().experiment.hasMovesByHand();
}

void Document::offerUndo()
{
    m_messages.showNews(restartNews, "Undo", [this] { exchangeRun(m_earlier, m_later); });
    m_messages.addChoice("Dismiss", {});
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
    to.push_back({experiment(), m_file, m_saved});
    const Branch &branch = run.experiment.branches[run.experiment.current];
    const bool isSameGroup = run.experiment.questionAt(branch.position) == m_run.presentation();
    m_file = run.file;
    m_saved = run.saved;
    m_messages.clear();
    load(run.experiment);
    if (!isSameGroup)
        m_source.replaceText(qs(run.experiment.text));
    emit changed();
}

} // namespace cosetscope::ui
