#include "ui/features/lab/strategymenu.h"

#include "core/analysis/race.h"
#include "ui/features/lab/labwindow.h"
#include "ui/features/lab/tableonewindow.h"
#include "ui/kit/actions.h"
#include "ui/model/document.h"
#include "ui/model/jobs.h"
#include "ui/shell/docks.h"
#include "ui/views/messages/messagebar.h"

#include <QMenu>

namespace cosetscope::ui {

constexpr const char *racing = "Racing strategies";

StrategyMenu::StrategyMenu(QWidget *window, QMenu *menu, Controller &controller, Document &document,
                           MessageBar &messages, Jobs &jobs, Docks &docks)
    : QObject(window), m_window(window), m_controller(controller), m_document(document), m_messages(messages),
      m_jobs(jobs)
{
    addCommand(menu,
               {"auto", "Choose &Automatically", "Ctrl+Shift+A",
                "Race several strategies, and run the one that defines fewest cosets"},
               [this] { race(); });
    addCommand(
        menu,
        {"pin", "&Pin This Run", "Ctrl+P", "Keep this run's curve on the chart, to compare with others"},
        [this, &docks] {
            m_controller.pin();
            docks.bringUp("compareDock");
        });
    menu->addSeparator();
    addCommand(
        menu,
        {"openLab", "Strategy &Lab…", "Ctrl+Shift+L", "Try hundreds of strategies on this presentation"},
        [this] {
            if (m_document.applyEdits())
                open(m_lab, m_controller);
        });
    addCommand(
        menu,
        {"openTableOne", "&Table 1 of the Paper…", "Ctrl+Shift+T", "Compute the paper's table, and compare"},
        [this] { open(m_tableOne); });

    connect(&controller, &Controller::raceRequested, this, &StrategyMenu::race);
    connect(&controller, &Controller::optionsChanged, this, [this] {
        m_jobs.stop([](const Jobs::Spec &job) { return job.name == racing; }, "the options have changed");
    });
}

template <class Window, class... Arguments>
void StrategyMenu::open(Window *&window, Arguments &...arguments)
{
    if (window == nullptr) {
        window = new Window(arguments..., m_window);
        connect(window, &Window::watchRequested, this,
                [this, window](const Presentation &presentation, const Options &options) {
                    if (!m_document.open(presentation, options))
                        return;
                    window->hide(); // it would cover the run; it keeps its results
                    m_window->activateWindow();
                    m_controller.play();
                });
    }
    window->open();
}

void StrategyMenu::race()
{
    if (!m_document.applyEdits())
        return;
    m_controller.pause();
    m_jobs.start({Jobs::Kind::ForRun, racing}, [this, presentation = m_controller.presentation(),
                                                options = m_controller.options()](const Jobs::Context &job) {
        const RaceResult result = cosetscope::race(
            makeScheme(presentation, options.order), autoRunners(presentation, options), coreCount(),
            job.deadline, [&](const RaceProgress &round) {
                job.showProgress(QString("Racing strategies: none finishes within %1 cosets; spent %2.")
                                     .arg(countText(round.budget), countText(round.spent)));
            });
        return [this, won = result.hasWinner(), winner = result.run.options(),
                total = result.run.counters().total, spent = result.spent] {
            if (!won)
                return m_messages.showNews(
                    QString("No strategy finishes within the limit; spent %1 cosets.").arg(countText(spent)));
            if (!m_document.open(m_controller.presentation(), winner))
                return;
            m_controller.runToEnd();
            m_messages.showNews(
                QString("The winner is “%1”, with total %2. All strategies together spent %3.")
                    .arg(qs(describeStrategy(winner)), countText(total), countText(spent)));
        };
    });
}

} // namespace cosetscope::ui
