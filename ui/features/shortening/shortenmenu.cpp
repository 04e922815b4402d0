#include "ui/features/shortening/shortenmenu.h"

#include "core/examples/examples.h"
#include "core/history/narration.h"
#include "core/platform/files.h"
#include "core/search/certificate.h"
#include "ui/features/shortening/searchpanel.h"
#include "ui/kit/actions.h"
#include "ui/kit/filedialogs.h"
#include "ui/kit/text.h"
#include "ui/shell/docks.h"
#include "ui/views/messages/messagebar.h"

#include <QMenu>

namespace cosetscope::ui {

ShortenMenu::ShortenMenu(QMenu *menu, Controller &controller, Jobs &jobs, MessageBar &messages, Docks &docks,
                         SearchPanel &search)
    : QObject(menu), m_controller(controller), m_jobs(jobs), m_messages(messages)
{
    setObjectName("shortenMenu");
    m_hint =
        addCommand(menu, {"hint", "&Hint", "Ctrl+K", "Search for a moment, and suggest the next definition"},
                   [this] { hint(); });
    addCommand(
        menu,
        {"search", "&Search, or Stop Searching", "Ctrl+Shift+F", "Look for a short sequence on all cores"},
        [&docks, &search] {
            docks.bringUp("searchDock");
            search.startOrStop();
        });
    menu->addSeparator();
    m_forFinishedRuns = {
        addCommand(menu,
                   {"prune", "&Prune", "Ctrl+Shift+P", "Drop the definitions that the result does not need"},
                   [this] { tidy(pruned, "Pruned", true); }),
        addCommand(
            menu,
            {"shortCut", "Short-&cut", "Ctrl+Shift+C", "Make the last definitions first, again and again"},
            [this] { tidy(shortCut, "Short-cut", true); }),
        addCommand(menu,
                   {"sortDefs", "So&rt", "Ctrl+Shift+R", "Put the definitions in the order of their words"},
                   [this] { tidy(sorted, "Sorted", false); }),
        addCommand(
            menu,
            {"exportProof", "&Export a Proof…", "Ctrl+Shift+E", "Write what the result needs, line by line"},
            [this, menu] {
                if (const QString file =
                        askWhereToSave(menu->parentWidget(), "Export a proof", "Text (*.txt);;LaTeX (*.tex)");
                    !file.isEmpty())
                    exportProof(file);
            })};
    menu->addSeparator();
    m_ourBest = addCommand(
        menu, {"ourBest", "Open Our &Best Sequence", "Ctrl+Shift+K", "For a challenge: play it as a branch"},
        [this] { openOurBest(); });

    connect(&controller, &Controller::loaded, this, [this] {
        m_plan.clear();
        m_hintedAt.reset();
        m_awaitsTurn = false;
    });
    connect(&controller, &Controller::frameChanged, this, [this] {
        enableActions();
        const Frame &frame = m_controller.frame();
        if (m_hintedAt && *m_hintedAt != std::pair(frame.step, frame.currentBranch)) {
            m_hintedAt.reset();
            m_messages.retract(m_hintText);
        }
        if (m_awaitsTurn && m_controller.isIdle())
            findHint();
    });
}

void ShortenMenu::enableActions()
{
    const Frame &frame = m_controller.frame();
    for (QAction *action : m_forFinishedRuns)
        action->setEnabled(frame.status == Status::Complete);
    m_hint->setEnabled(frame.status != Status::Complete);
    const Example *known = exampleOf(frame.scheme->presentation());
    m_ourBest->setEnabled(known != nullptr && known->isChallenge());
}

void ShortenMenu::hint()
{
    m_controller.setByHand(true);
    m_awaitsTurn = true;
}

void ShortenMenu::findHint()
{
    static constexpr Seconds thinkingTime{1};
    m_awaitsTurn = false;
    const Frame &frame = m_controller.frame();
    if (frame.status != Status::Waiting)
        return;
    if (!frame.held.empty())
        return m_messages.showNews("Hint: merge the coincidences that you hold. That costs no coset.");
    m_hintedAt = {frame.step, frame.currentBranch};
    m_jobs.startOnCopy({Jobs::Kind::ForRun, "Looking for a good definition"},
                       [this, plan = m_plan, at = m_hintedAt](Snapshot &position, const Deadline &deadline) {
                           return [this, at, hint = hintFor(position, plan, deadline.orIn(thinkingTime))] {
                               if (m_hintedAt == at)
                                   showHint(hint);
                           };
                       });
}

void ShortenMenu::showHint(const std::optional<Hint> &hint)
{
    if (!hint) {
        m_hintText = "A short search found no way to finish from here.";
        return m_messages.showNews(m_hintText);
    }
    m_plan = hint->plan;
    m_controller.reveal({hint->cell.coset, hint->cell.column});
    m_hintText = QString("Hint: define %1. From there the run can finish with total %2.")
                     .arg(qs(describe(*m_controller.frame().scheme, hint->cell)), countText(hint->total));
    m_messages.showNews(m_hintText, "Define it", [this, cell = hint->cell] { m_controller.define(cell); });
    m_messages.addChoice("Dismiss", {});
}

void ShortenMenu::tidy(Tidying tidying, const QString &name, bool mustShorten)
{
    m_jobs.startOnCopy({Jobs::Kind::ForRun, QString("Making the branch “%1”").arg(name)},
                       [=, this](Snapshot &snapshot, const Deadline &deadline) -> Jobs::Outcome {
                           const std::optional<Sequence> before = snapshot.sequence(deadline);
                           const std::optional<Sequence> after =
                               before ? tidying(snapshot.scheme(), *before, deadline) : std::nullopt;
                           if (!after)
                               throw BackgroundJob::Cancelled();
                           return [=, this, total = snapshot.run.counters().total] {
                               if (mustShorten && after->size() + 1 >= total)
                                   return m_messages.showNews(
                                       "That saves no coset here. The search may still find a shorter way.");
                               m_jobs.addBranch(
                                   *after, name,
                                   QString("The new branch “%1” has total %2; the old one has %3.")
                                       .arg(name, countText(after->size() + 1), countText(total)));
                           };
                       });
}

void ShortenMenu::exportProof(const QString &file)
{
    m_jobs.startOnCopy({Jobs::Kind::Export, "Writing the proof", file},
                       [file](Snapshot &snapshot, const Deadline &deadline) {
                           const std::optional<Sequence> sequence = snapshot.sequence(deadline);
                           const std::optional<Proof> proof =
                               sequence ? proofOf(snapshot.scheme(), *sequence, deadline) : std::nullopt;
                           if (!proof)
                               throw BackgroundJob::Cancelled();
                           const std::string text = asFileNamed(file.toStdString(), certificateOf(*proof));
                           if (!deadline.hasPassed())
                               writeFile(pathOf(file), text);
                           return Jobs::Outcome();
                       });
}

void ShortenMenu::openOurBest()
{
    const SharedScheme scheme = m_controller.frame().scheme;
    // The user's copy may name its generators differently, but it has the same columns.
    const Example &known = *exampleOf(scheme->presentation());
    Enumerator run = startByHand(makeScheme(known.presentation, scheme->order()));
    m_jobs.addBranch(playDefs(known.bestDefinitions, run), "CosetScope's best", {});
}

} // namespace cosetscope::ui
