#include "ui/features/shortening/sequences.h"

#include "core/examples/examples.h"
#include "core/platform/files.h"
#include "core/search/prune.h"
#include "ui/kit/actions.h"
#include "ui/kit/text.h"
#include "ui/model/conditions.h"

#include <QMenu>

namespace cosetscope::ui {
namespace {

using Rearranging = std::optional<Sequence> (*)(const SharedScheme &, const Sequence &, const Deadline &);

/// `mustShorten` is false for a change that is worth having at the same length.
void rearrange(Model &model, Rearranging rearranging, const QString &name, bool mustShorten)
{
    model.jobs.startOnCopy(
        {Jobs::Kind::ForRun, QString("Making the branch “%1”").arg(name)},
        [=, &model, origin = model.run.frame().currentBranch](Snapshot &snapshot,
                                                              const Deadline &deadline) -> Jobs::Outcome {
            const std::optional<Sequence> before = snapshot.sequence(deadline);
            const std::optional<Sequence> after =
                before ? rearranging(snapshot.scheme(), *before, deadline) : std::nullopt;
            if (!after)
                throw Task::Cancelled();
            return [=, &model, total = snapshot.run.counters().total] {
                if (mustShorten && after->size() + 1 >= total)
                    return model.messages.showNews("That saves no coset here. Analysis (Ctrl+K) from an "
                                                   "earlier step may still find a shorter way.",
                                                   whileOnThisBranch(model.run));
                model.jobs.addBranch(*after, {.name = name.toStdString(), .origin = origin},
                                     QString("The new branch “%1” has total %2; the old one has %3.")
                                         .arg(name, countText(after->size() + 1), countText(total)));
            };
        });
}

void openOurBest(Model &model)
{
    const SharedScheme scheme = model.run.frame().scheme;
    // The user's copy may name its generators differently, but it has the same columns.
    const Example &known = *exampleOf(scheme->presentation());
    Enumerator run = startByHand(makeScheme(known.presentation, scheme->order()));
    model.jobs.addBranch(playDefs(known.bestDefinitions, run), {.name = "CosetScope's best", .isAided = true},
                         {});
}

Article proofByCosets(Snapshot &snapshot, const Deadline &deadline)
{
    const std::optional<Sequence> sequence = snapshot.sequence(deadline);
    const std::optional<Proof> proof =
        sequence ? proofOf(snapshot.scheme(), *sequence, deadline) : std::nullopt;
    if (!proof)
        throw Task::Cancelled();
    return articleOf(*proof, deadline);
}

} // namespace

void exportProof(Model &model, const QString &file)
{
    model.jobs.startOnCopy({Jobs::Kind::Export, "Writing the proof", file}, [file](Snapshot &snapshot,
                                                                                   const Deadline &deadline) {
        const std::string text = asFileNamed(file.toStdString(), proofByCosets(snapshot, deadline));
        if (!deadline.hasPassed())
            writeFile(pathOf(file), text);
        return Jobs::Outcome();
    });
}

std::function<std::string(const Deadline &)> startOfProof(Model &model)
{
    constexpr Count mostCosets = 5000;
    const Frame &frame = model.run.frame();
    if (frame.status != Status::Complete || frame.counters.translated > 0)
        throw std::runtime_error(frame.status != Status::Complete ? "the run is not finished"
                                                                  : "the run used translation");
    if (frame.counters.total > mostCosets)
        return [](const Deadline &) { return "This proof is long, and is made only when it is saved."; };
    return [snapshot = model.run.snapshot()](const Deadline &deadline) {
        return asPlainText(proofByCosets(*await(snapshot, deadline), deadline));
    };
}

QAction *addSequenceActions(QMenu *menu, Model &model)
{
    const QList forFinishedRuns{
        addCommand(menu,
                   {"prune", "&Prune", "Ctrl+Shift+P", "Drop the definitions that the result does not need"},
                   [&model] { rearrange(model, pruned, "Pruned", true); }),
        addCommand(
            menu,
            {"shortCut", "Short-&cut", "Ctrl+Shift+C", "Make the last definitions first, again and again"},
            [&model] { rearrange(model, shortCut, "Short-cut", true); }),
        addCommand(menu,
                   {"sortDefs", "So&rt", "Ctrl+Shift+R", "Put the definitions in the order of their words"},
                   [&model] { rearrange(model, sorted, "Sorted", false); })};
    menu->addSeparator();
    QAction *ourBest = addCommand(
        menu, {"ourBest", "Open Our &Best Sequence", "Ctrl+Shift+K", "For a challenge: play it as a branch"},
        [&model] { openOurBest(model); });

    QObject::connect(&model.run, &Run::frameChanged, menu, [=, &model] {
        const Frame &frame = model.run.frame();
        for (QAction *action : forFinishedRuns)
            action->setEnabled(frame.status == Status::Complete && frame.counters.translated == 0);
        const Example *known = exampleOf(frame.scheme->presentation());
        ourBest->setEnabled(known != nullptr && known->isChallenge());
    });
    return forFinishedRuns.first();
}

} // namespace cosetscope::ui
