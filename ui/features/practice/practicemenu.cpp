#include "ui/features/practice/practicemenu.h"

#include "ui/features/practice/practicepanel.h"
#include "ui/kit/actions.h"
#include "ui/model/coursework.h"
#include "ui/model/panels.h"

#include <QMenu>

namespace cosetscope::ui {

PracticeMenu::PracticeMenu(QMenu *menu, Model &model, Panels &panels, PracticePanel &practice)
    : QObject(menu), m_model(model), m_panels(panels), m_practice(practice)
{
    addCommand(menu, {"practise", "&Practise", "F4", "Make this run's deductions yourself, or stop doing so"},
               [this] { toggle(); });
    addCommand(menu, {"practiceHint", "Practice &Hint", "F2", "Each hint says more than the last"}, [this] {
        if (m_practice.isVisible())
            m_practice.hint();
        else
            m_model.messages.showNews("These hints are for practice, which F4 starts.",
                                      [this] { return !m_practice.isVisible(); });
    });
    connect(&practice, &PracticePanel::restartRequested, this, &PracticeMenu::start);
    connect(&practice, &PracticePanel::stopRequested, this, &PracticeMenu::stop);
}

void PracticeMenu::toggle()
{
    if (m_practice.isVisible())
        stop();
    else if (m_model.document.practice().isUnderWay())
        resume();
    else
        start(m_model.run.options().byHand);
}

void PracticeMenu::start(bool byHand)
{
    Options options = m_practice.nextLevel() == PracticeLevel::Guided
                          ? m_model.document.forTeaching(m_model.run.options())
                          : withStrategy(m_model.run.options(), Strategy::Textbook);
    options.byHand = byHand;
    options.holdCoincidences = false;
    options.translates = false; // The relator tables do not show what a translation finds.
    if (m_practice.isVisible())
        keepAttempt(m_model);
    m_model.run.send(&Runner::setPractising, true); // A run by hand would otherwise settle as it is loaded.
    if (!m_model.document.applyEdits() ||
        !m_model.document.open(Presentation(m_model.run.typedPresentation()), options)) {
        m_model.run.send(&Runner::setPractising, m_practice.isVisible());
        return m_practice.callOffRestart();
    }
    if (!m_practice.isVisible())
        m_panels.showUsualPanels();
    resume();
}

void PracticeMenu::startExercise(const Position &start)
{
    Experiment experiment{start.presentation, start.options};
    experiment.text = start.text;
    // The last attempt is taken up again, and is no longer among the earlier ones.
    std::vector<Course::Attempt> &attempts = m_model.course.attempts;
    const auto last = std::find_if(attempts.rbegin(), attempts.rend(), [&](const Course::Attempt &attempt) {
        return attempt.presentation == start.presentation;
    });
    const bool isSaved = last == attempts.rend() || last->isSaved;
    if (last != attempts.rend()) {
        experiment.practice = last->record;
        attempts.erase(std::next(last).base());
    }
    m_practice.leaveGuidedLevel();
    m_model.document.show(experiment, {});
    if (!isSaved)
        m_model.document.markPracticeSaved(false);
    resume();
}

void PracticeMenu::resume()
{
    emit started();
    m_panels.bringUp(m_practice);
    m_practice.setFocus();
}

void PracticeMenu::stop()
{
    m_panels.putAway(m_practice);
}

} // namespace cosetscope::ui
