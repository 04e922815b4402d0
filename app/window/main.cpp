#include "app/arguments.h"
#include "core/platform/files.h"
#include "core/platform/platform.h"
#include "ui/features/figures/figurewriter.h"
#include "ui/features/files/filemenu.h"
#include "ui/features/lessons/lessons.h"
#include "ui/features/race/race.h"
#include "ui/kit/keys.h"
#include "ui/kit/text.h"
#include "ui/kit/theme.h"
#include "ui/shell/mainwindow.h"

#include <QApplication>
#include <QBuffer>
#include <QThread>

#include <iostream>

using namespace cosetscope;
using namespace cosetscope::ui;

namespace {

/// Layout tells the worker which rows to send, and a frame can change the layout; wait until both rest.
void settle(const Model &model)
{
    for (int calmTurns = 0; calmTurns < 5; calmTurns = model.isIdle() ? calmTurns + 1 : 0) {
        QApplication::processEvents();
        QThread::msleep(4);
    }
}

/// False, after printing it, if the window has an error to tell.
bool isWell(const MainWindow &window)
{
    if (!window.error().isEmpty())
        std::cerr << "error: " << window.error().toStdString() << '\n';
    return window.error().isEmpty();
}

ExitStatus writePictures(Model &model, MainWindow &window, const WindowArguments &arguments)
{
    settle(model);
    for (const auto &[figure, file] : arguments.figures) {
        window.figures().write(figure, qs(file));
        settle(model);
        if (!isWell(window))
            return BadInput;
        model.messages.retract("Wrote " + qs(file));
    }
    if (arguments.screenshotFile.empty())
        return Success;
    QBuffer png;
    window.grab().save(&png, "PNG");
    try {
        writeFile(utf8Path(arguments.screenshotFile), png.data().toStdString());
    } catch (const FileError &error) {
        std::cerr << "error: " << error.what() << '\n';
        return BadInput;
    }
    return Success;
}

void startRun(Model &model, MainWindow &window, const WindowArguments &arguments)
{
    model.document.setOptions(arguments.appliedTo(model.run.options()));
    model.run.send(&Runner::setTimeLimit, arguments.timeLimit);
    model.evidence.setLimitsOfFlags(arguments.limits());
    if (arguments.approach != Approach::Single)
        window.race().start(arguments.approach); // It runs the winner to its end.
    else if (arguments.step == Step::Never)
        model.run.send(&Runner::runToEnd);
    else if (arguments.step)
        model.run.send(&Runner::seek, *arguments.step);
}

void openWork(Model &model, MainWindow &window, const WindowArguments &arguments)
{
    const QString file = qs(arguments.file);
    const auto start = [&] { startRun(model, window, arguments); };
    if (arguments.lesson > 0)
        window.lessons().startBuiltIn(arguments.lesson - 1);
    else if (file.endsWith(".lesson", Qt::CaseInsensitive))
        window.lessons().open(file);
    else if (file.isEmpty())
        start();
    else
        window.files().open(file, start);
}

int runWindow(const WindowArguments &arguments)
{
    theme::apply(theme::Mode::System);
    Model model;
    MainWindow window(model);
    window.setAttribute(Qt::WA_DontShowOnScreen, arguments.isBatch());
    if (arguments.isBatch())
        model.motion.setReduced(true);
    else
        window.usePreferences();
    if (const QString name = qs(arguments.theme); !name.isEmpty())
        model.preferences.set("theme" + name.left(1).toUpper() + name.mid(1), true);
    if (arguments.width > 0) {
        window.setWindowState(Qt::WindowNoState);
        window.resize(arguments.width, arguments.height);
        window.figures().setFilmSize({arguments.width, arguments.height});
    }
    window.show();
    if (const std::optional<Layout> layout = valueOf(layoutNames, arguments.layout);
        layout && layout != window.workspace().layout())
        window.workspace().arrange(*layout);

    openWork(model, window, arguments);
    if (!arguments.isBatch()) {
        isWell(window);
        if (arguments.file.empty() && arguments.lesson == 0 && !arguments.step && arguments.layout.empty() &&
            arguments.approach == Approach::Single)
            window.offerStartPage();
        window.startRecovery();
        return QApplication::exec();
    }
    settle(model);
    if (arguments.approach != Approach::Single && arguments.step)
        model.run.send(&Runner::seek, *arguments.step);
    return isWell(window) ? writePictures(model, window, arguments) : BadInput;
}

} // namespace

int main(int argc, char **argv)
try {
    const auto parsed = parseWindowArguments(argc, platform::useUtf8(argc, argv));
    if (const auto *status = std::get_if<ExitStatus>(&parsed))
        return *status;
    const auto &arguments = std::get<WindowArguments>(parsed);
    if (arguments.isBatch()) {
        // A screenshot needs no display, and must not be cut to the size of one.
        if (!qEnvironmentVariableIsSet("QT_QPA_PLATFORM"))
            qputenv("QT_QPA_PLATFORM", "offscreen");
        qputenv("QT_LOGGING_RULES", "default.warning=false"); // the offscreen platform's chatter
    }

    // macOS also sends the arguments as files to open. Qt drops those events only if it knows the arguments.
    int qtArgumentCount = thisDesktop == Desktop::MacOs ? argc : 1;
    const QApplication application(qtArgumentCount, argv);
    QApplication::setApplicationName("cosetscope");
    QApplication::setOrganizationName("cosetscope");
    QApplication::setDesktopFileName("cosetscope");
    return runWindow(arguments);
} catch (const std::exception &error) {
    std::cerr << "internal error: " << error.what() << '\n';
    return InternalError;
}
