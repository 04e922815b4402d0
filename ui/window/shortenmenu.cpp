#include "ui/window/shortenmenu.h"

#include "core/examples/examples.h"
#include "core/history/narration.h"
#include "core/platform/files.h"
#include "core/search/certificate.h"
#include "core/search/hint.h"
#include "ui/common/actions.h"
#include "ui/common/filedialogs.h"
#include "ui/common/text.h"
#include "ui/search/searchpanel.h"
#include "ui/window/docks.h"

#include <QMenu>

namespace cosetscope::ui {

ShortenMenu::ShortenMenu(QMenu *menu, Controller &controller, Chores &chores, Docks &docks,
                         SearchPanel &search)
    : QObject(menu), m_controller(controller), m_chores(chores)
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

    connect(&search, &SearchPanel::found, this, [this](const Sequence &sequence, const QString &name) {
        m_chores.addBranch(sequence, name, {});
    });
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
            m_chores.retract(m_hintText);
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
        return m_chores.announce("Hint: merge the coincidences that you hold. That costs no coset.");
    m_hintedAt = {frame.step, frame.currentBranch};
    m_chores.startOnRun(
        "Looking for a good definition…",
        [this, plan = m_plan](Snapshot &position, const Deadline &deadline, const Chores::Report &report) {
            report([this, hint = hintFor(position, plan, deadline.orIn(thinkingTime))] {
                if (!m_hintedAt)
                    return;
                if (!hint)
                    return m_chores.announce("A short search found no way to finish from here.");
                m_plan = hint->plan;
                m_controller.reveal({hint->cell.coset, hint->cell.column});
                m_hintText =
                    QString("Hint: define %1. From there the run can finish with total %2.")
                        .arg(qs(describe(*m_controller.frame().scheme, hint->cell)), countText(hint->total));
                m_chores.announce(m_hintText, "Define it", [=, this] { m_controller.define(hint->cell); });
            });
        });
}

void ShortenMenu::tidy(Tidying tidying, const QString &name, bool mustShorten)
{
    m_chores.startOnRun(
        "Rearranging the definitions…",
        [=, this](Snapshot &snapshot, const Deadline &deadline, const Chores::Report &report) {
            const std::optional<Sequence> before = snapshot.sequence(deadline);
            const std::optional<Sequence> after =
                before ? tidying(snapshot.scheme(), *before, deadline) : std::nullopt;
            if (!after)
                return;
            report([=, this, scheme = snapshot.scheme(), total = snapshot.run.counters().total] {
                if (scheme != m_controller.frame().scheme)
                    return;
                if (mustShorten && after->size() + 1 >= total)
                    return m_chores.announce(
                        "That saves no coset here. The search may still find a shorter way.");
                m_chores.addBranch(*after, name,
                                   QString("The new branch “%1” has total %2; the old one has %3.")
                                       .arg(name, countText(after->size() + 1), countText(total)));
            });
        });
}

void ShortenMenu::exportProof(const QString &file)
{
    m_chores.startOnRun(
        "Writing the proof…",
        [file](Snapshot &snapshot, const Deadline &deadline, const Chores::Report &) {
            const std::optional<Sequence> sequence = snapshot.sequence(deadline);
            if (const std::optional<Proof> proof =
                    sequence ? proofOf(snapshot.scheme(), *sequence, deadline) : std::nullopt)
                writeFile(pathOf(file), asFileNamed(file.toStdString(), certificateOf(*proof)));
        },
        file);
}

void ShortenMenu::openOurBest()
{
    const SharedScheme scheme = m_controller.frame().scheme;
    // The user's copy may name its generators differently, but it has the same columns.
    const Example &known = *exampleOf(scheme->presentation());
    Enumerator run = startByHand(makeScheme(known.presentation, scheme->order()));
    m_chores.addBranch(playDefs(known.bestDefinitions, run), "CosetScope's best", {});
}

} // namespace cosetscope::ui
