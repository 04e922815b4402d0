// Two runs side by side, and runs written as a film or a chart.

#include "core/platform/files.h"
#include "tests/support/checks.h"
#include "tests/support/programs.h"
#include "tests/support/user.h"
#include "ui/features/figures/figurewriter.h"
#include "ui/features/figures/film.h"
#include "ui/kit/plot.h"
#include "ui/kit/text.h"
#include "ui/kit/theme.h"
#include "ui/shell/views.h"
#include "ui/views/map/rivalmap.h"

#include <QImageReader>
#include <QTemporaryDir>

using namespace cosetscope;
using namespace cosetscope::testing;
using namespace cosetscope::ui;

namespace {

void showFelschBesideHlt(User &user)
{
    user.press("Ctrl+3");
    user.chooseFromMenu("example-t11-mac-2-4");
    user.chooseInBox("strategy", "Felsch (A)");
    user.chooseInBox("mapBeside", "HLT");
    user.press("F9");
}

void writeFigure(User &user, Figure figure, const QString &file)
{
    user.window().figures().setFilmSize({321, 240});
    user.window().figures().write(figure, file);
    user.settle();
}

} // namespace

class FilmingTest : public QObject {
    Q_OBJECT

private slots:
    void twoMapsAreNeverColouredByTwoKeys()
    {
        User user;
        showFelschBesideHlt(user);
        user.chooseInBox("mapColouring", "Needed");
        QVERIFY(!user.find<QWidget>("secondMap")->isVisible());
        user.chooseInBox("mapBeside", "HLT");
        QVERIFY(user.find<QWidget>("secondMap")->isVisible());
        QCOMPARE(user.window().views().map->shown()->scene.colouring, Colouring::State);
    }

    void twoMapsHaveOneClockAndOneScale()
    {
        User user;
        showFelschBesideHlt(user);
        const MapView *first = user.window().views().map;
        const auto *second = static_cast<RivalMap *>(user.find<QWidget>("secondMap"));
        Enumerator truth(user.run().presentation(), withStrategy({}, Strategy::Hlt));
        user.run().send(&Runner::seek, Step{2048});
        user.settle();
        truth.run(Step{2048});
        const Count shown = second->shown()->scene.moment.now.total;
        QVERIFY(shown <= truth.counters().total && shown + 20 > truth.counters().total);

        const auto areaEach = [](const DrawnMap *map) {
            return std::pow(map->scene.diameter, 2) /
                   static_cast<double>(map->scene.moment.lineage.end().total);
        };
        QVERIFY(std::abs(areaEach(first->shown()) / areaEach(second->shown()) - 1) < 0.05);
        const std::vector<PlotLine> &lines = user.find<Plot>("chart")->plotData().lines;
        QVERIFY(lines[1].name.startsWith("Felsch") && lines.back().name == "HLT");

        user.model().rival.goTo(Step::Never);
        user.settle();
        QVERIFY(first->shown()->scene.moment.isFinished && second->shown()->scene.moment.isFinished);
        const std::vector<std::uint32_t> &pixels = first->shown()->picture.pixels;
        QCOMPARE(std::ranges::count(pixels, 0xff000000 | theme::mapPalette().dead), 0);
        user.chooseFromMenu("example-s3");
        QVERIFY(!second->isVisible());
    }

    void aGifHasEveryFrameAndAChartEveryName()
    {
        const QTemporaryDir folder;
        User user;
        showFelschBesideHlt(user);
        writeFigure(user, Figure::Film, folder.filePath("film.gif"));
        QImageReader reader(folder.filePath("film.gif"));
        QCOMPARE(reader.imageCount(), Film::movingFrames + 1);
        const QImage start = reader.read();
        QCOMPARE(start.size(), QSize(320, 240));
        QCOMPARE(start.pixelColor(0, 0), theme::paper());
        QVERIFY(reader.read() != start && Film::palette().size() <= 255);

        writeFigure(user, Figure::Chart, folder.filePath("chart.svg"));
        for (const char *words : {"Macdonald", ">steps<", ">cosets<", "Felsch (A): alive", ">HLT<"})
            VERIFY_CONTAINS(contentsOf(folder.filePath("chart.svg")), words);
    }

    /// A script stands in for ffmpeg, and writes how many bytes it was given.
    void anMp4GoesThroughFfmpegOrSaysWhyNot()
    {
        const QTemporaryDir folder;
        const QByteArray path = qgetenv("PATH");
        const auto restore = qScopeGuard([&] { qputenv("PATH", path); });
        User user;
        qputenv("PATH", folder.path().toUtf8());
        writeFigure(user, Figure::Film, folder.filePath("film.mp4"));
        VERIFY_CONTAINS(user.window().error(), "needs the program ffmpeg");

        qputenv("PATH", folder.path().toUtf8() + ':' + path);
        for (const bool works : {false, true}) {
            writeFile(pathOf(folder.filePath("ffmpeg")),
                      works ? "#!/bin/sh\nfor last; do :; done\nwc -c >\"$last\"\n"
                            : "#!/bin/sh\necho no codec >&2\nexit 1\n");
            QFile::setPermissions(folder.filePath("ffmpeg"),
                                  QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
            writeFigure(user, Figure::Film, folder.filePath("film.mp4"));
            QCOMPARE(QFile::exists(folder.filePath("film.mp4")), works);
            QVERIFY(works || user.window().error().contains("no codec"));
        }
        QCOMPARE(contentsOf(folder.filePath("film.mp4")).trimmed().toInt(), 320 * 240 * 4 * Film::frames);
    }
};

QTEST_MAIN(FilmingTest)
#include "tst_filming.moc"
