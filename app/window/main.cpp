#include "app/arguments.h"
#include "core/platform/files.h"
#include "ui/common/text.h"
#include "ui/theme/theme.h"
#include "ui/window/docks.h"
#include "ui/window/filemenu.h"
#include "ui/window/mainwindow.h"

#include <QApplication>
#include <QBuffer>
#include <QLabel>
#include <QThread>

#include <iostream>

using namespace cosetscope;
using namespace cosetscope::ui;

namespace {

/// Layout tells the worker which rows to send, and a frame can change the layout; wait until both rest.
void settle(const MainWindow &window)
{
    for (int calmTurns = 0; calmTurns < 5; calmTurns = window.isIdle() ? calmTurns + 1 : 0) {
        QApplication::processEvents();
        QThread::msleep(4);
    }
}

ExitStatus saveScreenshot(MainWindow &window, const std::string &file)
{
    settle(window);
    QBuffer png;
    window.grab().save(&png, "PNG");
    try {
        writeFile(file, png.data().toStdString());
    } catch (const FileError &error) {
        std::cerr << "error: " << error.what() << '\n';
        return BadInput;
    }
    return Success;
}

void startRun(MainWindow &window, const WindowArguments &arguments)
{
    Controller &controller = window.controller();
    controller.setOptions(arguments.appliedTo(controller.options()));
    controller.setTimeLimit(arguments.timeLimit);
    if (arguments.racesStrategies)
        emit controller.raceRequested(); // it runs the winner to its end
    else if (arguments.step == Step::Never)
        controller.runToEnd();
    else if (arguments.step)
        controller.seek(*arguments.step);
}

int runWindow(const WindowArguments &arguments)
{
    const bool forScreenshot = !arguments.screenshotFile.empty();
    theme::apply(arguments.theme == "dark"    ? theme::Mode::Dark
                 : arguments.theme == "light" ? theme::Mode::Light
                                              : theme::Mode::System);
    MainWindow window;
    window.setAttribute(Qt::WA_DontShowOnScreen, forScreenshot);
    if (arguments.width > 0)
        window.resize(arguments.width, arguments.height);
    window.show();
    if (const std::optional<Layout> layout = valueOf(layoutNames, arguments.layout))
        window.docks().arrange(*layout);

    bool opened = false;
    const auto start = [&] {
        opened = true;
        startRun(window, arguments);
    };
    if (arguments.file.empty())
        start();
    else if (!window.files().open(qs(arguments.file), start) || forScreenshot)
        settle(window);
    if (arguments.racesStrategies && arguments.step && forScreenshot) {
        settle(window);
        window.controller().seek(*arguments.step);
    }
    if (!opened && window.isIdle()) {
        std::cerr << "error: " << window.findChild<QLabel *>("message")->text().toStdString() << '\n';
        if (forScreenshot)
            return BadInput;
    }
    if (!forScreenshot)
        window.startRecovery();
    return forScreenshot ? saveScreenshot(window, arguments.screenshotFile) : QApplication::exec();
}

} // namespace

int main(int argc, char **argv)
try {
    const auto parsed = parseWindowArguments(argc, argv);
    if (const auto *status = std::get_if<ExitStatus>(&parsed))
        return *status;
    const auto &arguments = std::get<WindowArguments>(parsed);
    // A screenshot needs no display, and must not be cut to the size of one.
    if (!arguments.screenshotFile.empty() && !qEnvironmentVariableIsSet("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");

    if (!arguments.screenshotFile.empty())
        qputenv("QT_LOGGING_RULES", "default.warning=false"); // the offscreen platform's chatter

    int qtArgumentCount = 1;
    const QApplication application(qtArgumentCount, argv);
    QApplication::setApplicationName("cosetscope");
    QApplication::setOrganizationName("cosetscope");
    QApplication::setDesktopFileName("cosetscope");
    return runWindow(arguments);
} catch (const std::exception &error) {
    std::cerr << "internal error: " << error.what() << '\n';
    return InternalError;
}
