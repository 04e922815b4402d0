#include "core/words/typography.h"
#include "tests/bench/bench.h"

#include <fmt/format.h>

#include <QFileInfo>
#include <QTemporaryDir>

namespace cosetscope::bench {

std::string certificates()
{
    const QTemporaryDir folder;
    const QString certificate = folder.filePath("run.cert");
    std::string text = "| Run | Total | Seconds | Certificate MB | Seconds to write | Peak MB | Seconds to "
                       "check | Peak MB |\n"
                       "|---|---|---|---|---|---|---|---|\n";
    for (const char *run : {"t10-g3716", "m12", "order-2p17", "collapse-157464", "hn",
                            "neumann-e2 --strategy fastest", "neumann-e3 --strategy fastest"}) {
        QStringList flags = QString(run).split(' ');
        const QString file = testing::examplePath(flags.takeFirst());
        const Measure plain = measureCli(file, flags);
        const Measure writing = measureCli(file, flags + QStringList{"--certificate", certificate});
        const Measure checking = measure(BIN_DIR "/cosetscope-cli", {"check", file, certificate});
        if (writing.outcome.status != 0 || checking.outcome.status != 0)
            throw std::runtime_error(std::string(run) + " was not certified");
        text += fmt::format("| `{}` | {} | {:.2f} | {:.1f} | {:.2f} | {:.0f} | {:.2f} | {:.0f} |\n", run,
                            grouped(plain.outcome.json()["total"].toInteger()), plain.seconds,
                            static_cast<double>(QFileInfo(certificate).size()) / 1e6,
                            writing.seconds - plain.seconds, writing.peakMegabytes, checking.seconds,
                            checking.peakMegabytes);
    }
    return text;
}

} // namespace cosetscope::bench
