#include "ui/features/race/race.h"

#include "core/analysis/fastest.h"
#include "ui/kit/actions.h"

#include <QMenu>

namespace cosetscope::ui {

constexpr const char *racing = "Racing strategies";

Race::Race(QMenu *menu, Model &model) : QObject(menu), m_model(model)
{
    addCommand(menu,
               {"auto", "Choose &Automatically", "Ctrl+Shift+A",
                "Race several strategies, and run the one that defines fewest cosets"},
               [this] { start(); });
    addCommand(menu,
               {"fastest", "&Find the Answer", "Ctrl+Shift+N",
                "Race a few very different methods, and run the one that finishes first"},
               [this] { findAnswer(); });
    connect(&model.run, &Run::optionsChanged, this, [this] {
        m_model.jobs.stop([](const Jobs::Spec &job) { return job.name == racing; },
                          "the options have changed");
    });
}

void Race::start()
{
    if (!m_model.document.applyEdits())
        return;
    m_model.run.send(&Runner::pause);
    m_model.jobs.start({Jobs::Kind::ForRun, racing}, [this, presentation = m_model.run.presentation(),
                                                      options =
                                                          m_model.run.options()](const Jobs::Context &job) {
        const RaceResult result =
            race(makeScheme(presentation, options.order), autoRunners(presentation, options), coreCount(),
                 job.deadline, [&](const RaceProgress &round) {
                     job.showProgress(QString("Racing strategies: none finishes within %1 cosets; spent %2.")
                                          .arg(countText(round.budget), countText(round.spent)));
                 });
        return [this, won = result.hasWinner(), winner = result.run.options(),
                total = result.run.counters().total, spent = result.spent] {
            if (!won)
                return m_model.messages.showNews(
                    QString("No strategy finishes within the limit; spent %1 cosets.").arg(countText(spent)));
            if (!m_model.document.open(m_model.run.presentation(), winner))
                return;
            m_model.run.send(&Runner::runToEnd);
            m_model.messages.showNews(
                QString("The winner is “%1”, with total %2. All strategies together spent %3.")
                    .arg(qs(describeStrategy(winner)), countText(total), countText(spent)));
        };
    });
}

void Race::findAnswer()
{
    if (!m_model.document.applyEdits())
        return;
    m_model.run.send(&Runner::pause);
    m_model.jobs.start({Jobs::Kind::ForRun, racing}, [this, presentation = m_model.run.presentation(),
                                                      options =
                                                          m_model.run.options()](const Jobs::Context &job) {
        const FastestResult result = findFastest(presentation, options, job.deadline, [&](Count spent) {
            job.showProgress(
                QString("Looking for the answer: spent %1 cosets so far.").arg(countText(spent)));
        });
        return [this, won = result.hasWinner(), winner = result.run.options(),
                scheme = result.run.sharedScheme(), isAbbreviated = result.isAbbreviated,
                spent = result.spent] {
            if (!won)
                return m_model.messages.showNews(
                    QString("No method finishes within the limit; spent %1 cosets.").arg(countText(spent)));
            if (!m_model.document.open(scheme->presentation(), winner))
                return;
            m_model.run.send(&Runner::runToEnd);
            m_model.messages.showNews(
                QString("“%1” finished first%2. All methods together spent %3 cosets.")
                    .arg(qs(describeStrategy(winner)),
                         isAbbreviated
                             ? ", with repeated subwords named as new generators. The group is the same"
                             : "",
                         countText(spent)));
        };
    });
}

} // namespace cosetscope::ui
