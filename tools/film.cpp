// Writes the frames of the README's moving picture: the window, as an example goes through some of its steps.
// Usage: cosetscope-film FOLDER EXAMPLE FIRST-STEP LAST-STEP
//    or: cosetscope-film FOLDER EXAMPLE proof STEP, for one step of the proof that the example is trivial

#include "core/examples/examples.h"
#include "ui/kit/theme.h"
#include "ui/shell/mainwindow.h"
#include "ui/shell/views.h"
#include "ui/views/proof/proofplayer.h"

#include <QApplication>
#include <QThread>

#include <iostream>

using namespace cosetscope;
using namespace cosetscope::ui;

namespace {

void settle(const Model &model)
{
    for (int calmTurns = 0; calmTurns < 5; calmTurns = model.isIdle() ? calmTurns + 1 : 0) {
        QApplication::processEvents();
        QThread::msleep(2);
    }
}

/// Saves the motion that has just started, and a rest after it.
void shoot(Model &model, MainWindow &window, const QString &folder, int &frame)
{
    constexpr Seconds interval{0.1};
    constexpr Seconds rest{0.8};
    for (Seconds time{}; time < model.motion.duration() + rest; time += interval) {
        model.motion.setTime(time);
        if (!window.grab().save(QString("%1/%2.png").arg(folder).arg(++frame, 4, 10, QChar('0'))))
            throw std::runtime_error("cannot write a frame");
    }
}

void filmRun(Model &model, MainWindow &window, const QString &folder, Step first, Step last)
{
    model.run.send(&Runner::seek, first - 1);
    settle(model);
    for (int frame = 0; model.run.frame().canAdvance && model.run.frame().step < last;) {
        model.run.send(&Runner::step, Stride::Event);
        settle(model);
        shoot(model, window, folder, frame);
    }
}

void filmProof(Model &model, MainWindow &window, const QString &folder, std::size_t step)
{
    settle(model);
    const Presentation &group = model.group.group();
    const proofs::Claim claim = proofs::Claim::trivialGroup(group);
    ProofPage &page = *window.views().proof;
    page.showProof(group, claim, proofs::prove(group, claim, {}, {}).proof.value());
    settle(model);
    page.player().playStep(step - 1);
    int frame = 0;
    shoot(model, window, folder, frame);
}

} // namespace

int main(int argc, char **argv)
try {
    const QApplication application(argc, argv);
    const QStringList arguments = QApplication::arguments();
    if (arguments.size() != 5)
        throw std::invalid_argument("expected a folder, an example, and two steps or “proof” and a step");
    const bool isOfProof = arguments[3] == "proof";
    theme::apply(theme::Mode::Light);
    Model model;
    model.motion.setTime({});
    MainWindow window(model);
    window.resize(isOfProof ? QSize(1280, 720) : QSize(1100, 620));
    window.show();
    model.document.show(example(arguments[2].toStdString()));
    if (isOfProof)
        filmProof(model, window, arguments[1], arguments[4].toULongLong());
    else
        filmRun(model, window, arguments[1], Step{arguments[3].toULongLong()},
                Step{arguments[4].toULongLong()});
    return 0;
} catch (const std::exception &error) {
    std::cerr << "error: " << error.what() << '\n';
    return 1;
}
