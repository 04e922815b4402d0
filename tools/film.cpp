// Writes the frames of the README's moving picture: the window, as an example goes through some of its steps.
// Usage: cosetscope-film FOLDER EXAMPLE FIRST-STEP LAST-STEP

#include "core/examples/examples.h"
#include "ui/kit/theme.h"
#include "ui/shell/mainwindow.h"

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

} // namespace

int main(int argc, char **argv)
try {
    constexpr Seconds interval{0.1};
    constexpr Seconds rest{0.8};
    const QApplication application(argc, argv);
    const QStringList arguments = QApplication::arguments();
    if (arguments.size() != 5)
        throw std::invalid_argument("expected a folder, an example and two steps");
    theme::apply(theme::Mode::Light);
    Model model;
    model.motion.setTime({});
    MainWindow window(model);
    window.resize(1100, 620);
    window.show();
    model.document.show(example(arguments[2].toStdString()));
    model.run.send(&Runner::seek, Step{arguments[3].toULongLong()} - 1);
    settle(model);
    for (int frame = 0;
         model.run.frame().canAdvance && number(model.run.frame().step) < arguments[4].toULongLong();) {
        model.run.send(&Runner::step, Stride::Event);
        settle(model);
        for (Seconds time{}; time < model.motion.duration() + rest; time += interval) {
            model.motion.setTime(time);
            if (!window.grab().save(QString("%1/%2.png").arg(arguments[1]).arg(++frame, 4, 10, QChar('0'))))
                throw std::runtime_error("cannot write a frame");
        }
    }
    return 0;
} catch (const std::exception &error) {
    std::cerr << "error: " << error.what() << '\n';
    return 1;
}
