#include "ui/features/proofs/proofs.h"

#include "core/certificates/finiteindex.h"
#include "core/certificates/infinitywords.h"
#include "core/group/cyclicorder.h"
#include "core/platform/files.h"
#include "ui/kit/actions.h"
#include "ui/kit/text.h"
#include "ui/model/conditions.h"

#include <QMenu>

namespace cosetscope::ui {

namespace {

constexpr const char *writingCertificate = "Writing the certificate";

/// Replays a run in a job. `certify` makes the text, and the outcome follows once it is written.
void exportByReplay(Model &model, const QString &file,
                    const std::function<std::string(const Limits &)> &certify,
                    const Jobs::Outcome &outcome = {})
{
    // The reasons for a coset take at least this much, so a run that is far too long is refused at once.
    constexpr std::uint64_t bytesPerCoset = 128;
    const Frame &frame = model.run.frame();
    model.jobs.start(
        {Jobs::Kind::Export, writingCertificate, file},
        [=, limit = frame.options.maxMemory,
         room =
             model.run.makeRoomBesideMapFor(bytesPerCoset * frame.counters.total)](const Jobs::Context &job) {
            await(room, job.deadline);
            try {
                writeFile(pathOf(file), certify(Limits(job.deadline, limit)));
            } catch (const Stopped &error) {
                if (error.cause() != Stopped::Cause::Memory)
                    throw;
                throw std::runtime_error(std::string(error.what()) + ". The strategy options set the limit.");
            }
            return outcome;
        });
}

} // namespace

void exportCertificate(Model &model, const QString &file)
{
    const Frame &frame = model.run.frame();
    // A certificate is checked against the user's text, which has no word of a subgroup that we chose.
    if (model.run.isOverOtherSubgroup())
        return exportCertificateOfOrder(model, file);
    if (model.evidence.infinity() != nullptr) {
        return model.jobs.start(
            {Jobs::Kind::Export, writingCertificate, file},
            [file, scheme = frame.scheme, search = model.evidence.lastSearch()](const Jobs::Context &job) {
                writeFile(pathOf(file),
                          certificateOfInfinity(scheme->presentation(), search->proof.value(), job.deadline));
                return Jobs::Outcome();
            });
    }
    exportByReplay(
        model, file,
        [recipe = model.evidence.recipe()](const Limits &limits) {
            return certificateOfIndex(recipe, limits);
        },
        [&model, scheme = frame.scheme] { model.evidence.noteIndexProved(scheme); });
}

void exportCertificateOfOrder(Model &model, const QString &file)
{
    const std::optional<Recipe> recipe = model.group.recipeToCertify();
    if (!recipe)
        return model.messages.showError(
            Messages::Subject::File,
            "Only an order found through a cyclic subgroup has a certificate. To certify the "
            "index of this subgroup, put it into the text.");
    exportByReplay(model, file,
                   [recipe = *recipe, order = model.group.order().value()](const Limits &limits) {
                       return certificateOfOrder(recipe, order, limits);
                   });
}

std::function<std::string(const Deadline &)> startOfCertificate(const Model &model)
{
    constexpr Count mostCosets = 20'000;
    const Frame &frame = model.run.frame();
    if (model.evidence.infinity() != nullptr && !model.run.isOverOtherSubgroup())
        return [scheme = frame.scheme, search = model.evidence.lastSearch()](const Deadline &deadline) {
            return certificateOfInfinity(scheme->presentation(), search->proof.value(), deadline);
        };
    if (frame.status != Status::Complete && model.evidence.infinity() == nullptr)
        throw std::runtime_error("the run is not finished, and its index is not proved to be infinite");
    if (frame.counters.total > mostCosets || model.run.isOverOtherSubgroup())
        return [](const Deadline &) { return "This certificate is made only when it is saved."; };
    return [recipe = model.evidence.recipe(), memory = frame.options.maxMemory](const Deadline &deadline) {
        return certificateOfIndex(recipe, Limits(deadline, memory));
    };
}

void explainAnswer(Model &model)
{
    if (model.run.frame().activity != Activity::Paused && model.run.frame().status != Status::Complete)
        model.run.send(&Runner::pause);
    model.evidence.search();
    model.explanation.showProof();
}

void addInfinityCommand(QMenu *menu, Model &model)
{
    QAction *action = addCommand(
        menu, {"infinite", "Is It &Infinite?", "Ctrl+Shift+I", "Look for a proof that the run cannot finish"},
        [&model] { explainAnswer(model); });
    QObject::connect(&model.run, &Run::frameChanged, action,
                     [action, &model] { action->setEnabled(!model.evidence.isKnownFinite()); });
    QObject::connect(&model.evidence, &Evidence::failed, action, [&model](const QString &cause) {
        model.messages.showError(Messages::Subject::Run, "No proof could be made: " + cause);
    });
    QObject::connect(&model.evidence, &Evidence::pausedRun, action, [&model] {
        model.messages.showNews(qs(summaryOf(model.run.presentation(), *model.evidence.infinity())) +
                                    " The run is paused, as it cannot finish.",
                                whileAtThisStep(model.run));
        model.explanation.showProof();
    });
}

} // namespace cosetscope::ui
