#include "ui/features/figures/filmfiles.h"

#include "core/platform/files.h"
#include "ui/kit/text.h"

#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>

#include <gif_lib.h>

#include <ostream>

namespace cosetscope::ui {
namespace {

QImage nextFrameOf(Film &film, int number, const Task::Context &task)
{
    task.deadline.check();
    task.showProgress(QString("Drawing frame %1 of %2…").arg(number + 1).arg(Film::frames));
    return film.frame(number);
}

/// Writes a GIF that loops. Each frame holds only the pixels that have changed.
class GifWriter {
public:
    GifWriter(std::ostream &out, QSize size, const QList<QRgb> &palette) : m_palette(palette)
    {
        const auto write = [](GifFileType *gif, const GifByteType *bytes, int count) {
            return static_cast<std::ostream *>(gif->UserData)
                           ->write(reinterpret_cast<const char *>(bytes), count)
                       ? count
                       : 0;
        };
        m_gif.reset(EGifOpen(&out, write, nullptr));
        if (m_gif == nullptr)
            throw std::bad_alloc();
        std::array<GifColorType, unchanged + 1> colours{};
        for (qsizetype index = 0; index < palette.size(); ++index) {
            const auto byte = [](int value) { return static_cast<GifByteType>(value); };
            colours.at(static_cast<std::size_t>(index)) = {
                byte(qRed(palette[index])), byte(qGreen(palette[index])), byte(qBlue(palette[index]))};
        }
        const ColorMapObject map{unchanged + 1, 8, false, colours.data()};
        constexpr std::array<GifByteType, 3> forEver{1, 0, 0};
        EGifSetGifVersion(m_gif.get(), true);
        require(EGifPutScreenDesc(m_gif.get(), size.width(), size.height(), 8, 0, &map));
        require(EGifPutExtensionLeader(m_gif.get(), APPLICATION_EXT_FUNC_CODE));
        require(EGifPutExtensionBlock(m_gif.get(), 11, "NETSCAPE2.0"));
        require(EGifPutExtensionBlock(m_gif.get(), forEver.size(), forEver.data()));
        require(EGifPutExtensionTrailer(m_gif.get()));
    }

    void add(const QImage &frame, int hundredths)
    {
        const QImage indexed = frame.convertToFormat(QImage::Format_Indexed8, m_palette, Qt::ThresholdDither);
        const GraphicsControlBlock control{DISPOSE_DO_NOT, false, hundredths, unchanged};
        std::array<GifByteType, 4> extension{};
        EGifGCBToExtension(&control, extension.data());
        require(EGifPutExtension(m_gif.get(), GRAPHICS_EXT_FUNC_CODE, extension.size(), extension.data()));
        require(EGifPutImageDesc(m_gif.get(), 0, 0, frame.width(), frame.height(), false, nullptr));
        std::vector<GifPixelType> line(static_cast<std::size_t>(frame.width()));
        for (int y = 0; y < frame.height(); ++y) {
            const uchar *now = indexed.constScanLine(y);
            const uchar *before = m_last.isNull() ? nullptr : m_last.constScanLine(y);
            for (std::size_t x = 0; x < line.size(); ++x)
                line[x] = before != nullptr && before[x] == now[x] ? unchanged : now[x];
            require(EGifPutLine(m_gif.get(), line.data(), frame.width()));
        }
        m_last = indexed;
    }

private:
    static constexpr GifPixelType unchanged = 255;

    struct Closer {
        void operator()(GifFileType *gif) const { EGifCloseFile(gif, nullptr); }
    };

    void require(int result) const
    {
        if (result == GIF_ERROR)
            throw std::runtime_error(std::string("the GIF cannot be written: ") +
                                     GifErrorString(m_gif->Error));
    }

    QList<QRgb> m_palette;
    std::unique_ptr<GifFileType, Closer> m_gif;
    QImage m_last;
};

} // namespace

void writeGif(Film &film, const std::filesystem::path &file, const Task::Context &task)
{
    constexpr int hundredths = 100 / Film::framesPerSecond;
    writeFile(file, [&](std::ostream &out) {
        GifWriter gif(out, film.size(), Film::palette());
        for (int number = 0; number <= Film::movingFrames; ++number)
            gif.add(nextFrameOf(film, number, task),
                    hundredths * (number < Film::movingFrames ? 1 : Film::frames - number));
    });
}

void writeMp4(Film &film, const std::filesystem::path &file, const Task::Context &task)
{
    constexpr int millisecondsBetweenLooks = 50;
    const QString program = QStandardPaths::findExecutable("ffmpeg");
    if (program.isEmpty())
        throw std::runtime_error("an MP4 needs the program ffmpeg, which is not on the PATH; a GIF does not");
    const QTemporaryDir folder;
    if (!folder.isValid())
        throw std::runtime_error("there is no folder for a temporary file: " +
                                 folder.errorString().toStdString());
    QProcess ffmpeg;
    ffmpeg.start(program, QString("-loglevel error -f rawvideo -pix_fmt rgba -s %1x%2 -r %3 -i - -pix_fmt "
                                  "yuv420p -movflags +faststart")
                                  .arg(film.size().width())
                                  .arg(film.size().height())
                                  .arg(Film::framesPerSecond)
                                  .split(' ')
                              << folder.filePath("film.mp4"));
    try {
        const bool hasStarted = ffmpeg.waitForStarted();
        for (int number = 0; number < Film::frames && ffmpeg.state() == QProcess::Running; ++number) {
            const QImage frame = nextFrameOf(film, number, task).convertToFormat(QImage::Format_RGBA8888);
            ffmpeg.write(reinterpret_cast<const char *>(frame.constBits()), frame.sizeInBytes());
            for (; ffmpeg.bytesToWrite() > 0 && ffmpeg.state() == QProcess::Running; task.deadline.check())
                ffmpeg.waitForBytesWritten(millisecondsBetweenLooks);
        }
        for (ffmpeg.closeWriteChannel(); ffmpeg.state() == QProcess::Running; task.deadline.check())
            ffmpeg.waitForFinished(millisecondsBetweenLooks);
        if (!hasStarted || ffmpeg.exitStatus() != QProcess::NormalExit || ffmpeg.exitCode() != 0)
            throw std::runtime_error("ffmpeg failed: " +
                                     (hasStarted
                                          ? QString(ffmpeg.readAllStandardError()).simplified().left(300)
                                          : ffmpeg.errorString())
                                         .toStdString());
    } catch (const Stopped &) {
        ffmpeg.kill();
        ffmpeg.waitForFinished();
        throw;
    }
    constexpr std::size_t mostBytes = 1 << 30;
    writeFile(file, readFile(pathOf(folder.filePath("film.mp4")), mostBytes));
}

} // namespace cosetscope::ui
