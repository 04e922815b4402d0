// cosetscope-bench [PARTS]: prints those parts of the benchmark, or all of them. "./dev help" lists them.

#include "tests/bench/bench.h"

#include <QApplication>
#include <QElapsedTimer>

#include <iostream>

namespace cosetscope::bench {

Measure measure(const QString &program, const QStringList &arguments, const QByteArray &input)
{
    QElapsedTimer timer;
    timer.start();
    Measure result{testing::runProgram("time", QStringList{"-f", "%M %R %F", program} + arguments, input)};
    result.seconds = static_cast<double>(timer.nsecsElapsed()) / 1e9;
    const QStringList usage = result.outcome.errors.trimmed().section('\n', -1).split(' ');
    if (result.outcome.status < 0 || usage.size() != 3)
        throw std::runtime_error("cannot measure " + program.toStdString() + ": " +
                                 result.outcome.errors.toStdString());
    result.peakMegabytes = usage[0].toDouble() * 1024 / 1e6;
    result.pageFaults = usage[1].toLongLong() + usage[2].toLongLong();
    return result;
}

Measure measureCli(const QString &file, const QStringList &arguments, const QByteArray &input)
{
    return measure(BIN_DIR "/cosetscope-cli",
                   QStringList{"run", file, "--json", "--max-memory", "8G", "--time-limit", "250"} +
                       (arguments.contains("--order") ? QStringList() : QStringList{"--order", "given"}) +
                       arguments,
                   input);
}

} // namespace cosetscope::bench

int main(int argc, char **argv)
try {
    using namespace cosetscope;
    if (!qEnvironmentVariableIsSet("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_LOGGING_RULES", "default.warning=false"); // the offscreen platform's chatter
    const QApplication application(argc, argv);
    const auto wanted = [parts = QApplication::arguments().mid(1)](const char *part) {
        return parts.isEmpty() || parts.contains(part);
    };
    const QString ace = qEnvironmentVariable("ACE_BIN");
    if (ace.isEmpty() && (wanted("ace") || wanted("waves") || wanted("fastest")))
        std::cerr << "ACE_BIN does not name an ACE program, so what needs ACE is skipped.\n";
    if (wanted("ace"))
        std::cout << bench::againstAce(ace) << std::endl;
    if (wanted("waves") && !ace.isEmpty())
        std::cout << bench::waves(ace) << std::endl;
    if (wanted("fastest") && !ace.isEmpty())
        std::cout << bench::fastest(ace) << std::endl;
    if (wanted("powers"))
        std::cout << bench::powers() << std::endl;
    if (wanted("gap"))
        std::cout << bench::insideGap() << std::endl;
    if (wanted("orders"))
        std::cout << bench::orders() << std::endl;
    if (wanted("proofs"))
        std::cout << bench::shortProofs() << std::endl;
    if (wanted("certificates"))
        std::cout << bench::certificates() << std::endl;
    if (wanted("limits"))
        std::cout << bench::limitsHeld() << std::endl;
    if (wanted("scaling"))
        std::cout << bench::scaling() << std::endl;
    if (wanted("window"))
        std::cout << bench::window() << std::endl;
    if (wanted("map"))
        std::cout << bench::map() << std::endl;
    if (wanted("classes"))
        std::cout << bench::classes() << std::endl;
    if (wanted("analysis"))
        std::cout << bench::analysis() << std::endl;
    return 0;
} catch (const std::exception &error) {
    std::cerr << "error: " << error.what() << '\n';
    return 1;
}
