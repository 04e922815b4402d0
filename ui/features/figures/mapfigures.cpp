// How the map is written as a figure, a replay as frames, and a run as a film.

#include "core/collapse/pace.h"
#include "core/platform/files.h"
#include "ui/features/figures/figurewriter.h"
#include "ui/features/figures/filmfiles.h"
#include "ui/views/map/mapview.h"

#include <QApplication>
#include <QBuffer>
#include <QFileInfo>
#include <QPainter>

namespace cosetscope::ui {
namespace {

constexpr QSize figureSize(960, 720);

std::shared_future<SharedFrame> frameWithMap(Run &run)
{
    Requests requests;
    requests.set(std::optional(MapRequest()));
    return run.frameOf({}, requests);
}

/// There is no answer if the memory limit has no room for a map.
struct RecordingRequest {
    using Answer = std::optional<Recording>;

    bool operator==(const RecordingRequest &) const = default;
    Answer answer(const RequestContext &context) const
    {
        const LineageKeeper *keeper = context.timeline.lineage();
        return keeper != nullptr && keeper->end() >= context.timeline.frontier()
                   ? std::optional(Recording::of(context.timeline))
                   : std::nullopt;
    }
};

MapMoment required(const std::optional<MapMoment> &moment)
{
    if (!moment)
        throw std::runtime_error("the memory limit has no room for a map of this run");
    return *moment;
}

QString nameOfFrame(const QString &file, int frame)
{
    return file.chopped(4) + QString("-%1.png").arg(frame + 1, 4, 10, QChar('0'));
}

std::string pngOf(const DrawnMap &map)
{
    constexpr int quickCompression = 70;
    QImage image(figureSize, QImage::Format_RGB32);
    QPainter painter(&image);
    paintMapFigure(painter, map, figureSize);
    painter.end();
    QBuffer png;
    image.save(&png, "PNG", quickCompression);
    return png.data().toStdString();
}

} // namespace

DrawingWork FigureWriter::drawingOfMap() const
{
    const Frame &frame = m_model.run.frame();
    // The view's settings are read here, and the moment itself comes from the worker.
    const DrawnMap model =
        m_map.mapOf({frame.scheme, {}, Tally::of(frame.counters)}, 2 * (figureSize.height() - 24));
    return [=, mapper = m_map.mapper(), answer = frameWithMap(m_model.run)](const Deadline &deadline) {
        const auto map = std::make_shared<DrawnMap>(model);
        map->scene.moment = required(await(answer, deadline)->answers.to<MapRequest>());
        map->picture = mapper->draw(map->scene);
        return [map] {
            return Drawing{figureSize,
                           [map](QPainter &painter) { paintMapFigure(painter, *map, figureSize); }};
        };
    };
}

std::function<std::shared_ptr<Film>(const Deadline &)> FigureWriter::filmOnShow() const
{
    Requests requests;
    requests.set(std::optional(RecordingRequest()));
    return [answer = m_model.run.frameOf({}, requests), other = m_model.rival.recording(),
            isOtherAwaited = m_model.rival.strategy().has_value(), size = m_filmSize,
            font = QApplication::font()](const Deadline &deadline) {
        const Frame &frame = *await(answer, deadline);
        const std::optional<Recording> &recording = frame.answers.to<RecordingRequest>();
        if (!recording)
            throw std::runtime_error("the memory limit has no room for a map of this run");
        if (isOtherAwaited && other == nullptr)
            throw std::runtime_error("the second run has no map yet");
        const Recipe recipe = frame.recipe();
        std::vector runs{frame.frontier > Step::Start
                             ? *recording
                             : Recording::of(recipe.prepared, recipe.options, recipe.moves, deadline)};
        if (other != nullptr)
            runs.push_back(*other);
        return std::make_shared<Film>(std::move(runs), size, font);
    };
}

DrawingWork FigureWriter::drawingOfFilm() const
{
    return [film = filmOnShow()](const Deadline &deadline) {
        return [image = film(deadline)->frame(Film::movingFrames / 2)] { return drawingOfImage(image); };
    };
}

void FigureWriter::writeFilm(const QString &file, const QString &suffix)
{
    m_model.jobs.start({Jobs::Kind::Export, "Drawing the film", file},
                       [=, film = filmOnShow()](const Jobs::Context &job) {
                           (suffix == "gif" ? writeGif : writeMp4)(*film(job.deadline), pathOf(file), job);
                           return Jobs::Outcome();
                       });
}

void FigureWriter::writeReplay(const QString &file)
{
    constexpr double framesPerSecond = 20;
    const std::optional<Collapse> collapse = m_model.anatomy.collapse();
    if (!collapse)
        return m_model.messages.showError(Messages::Subject::File,
                                          "There is no collapse to replay: no coset has died yet.");
    const Pace pace(collapse->deaths);
    const int frames = static_cast<int>(pace.duration().count() * framesPerSecond) + 2;
    // The file dialog has not asked about these names.
    for (int frame = 0; frame <= frames; ++frame) {
        if (QFileInfo::exists(nameOfFrame(file, frame)))
            return m_model.messages.showError(Messages::Subject::File,
                                              nameOfFrame(file, frame) +
                                                  " exists already. Choose another name for the frames.");
    }
    DrawnMap model =
        m_map.mapOf({m_model.run.frame().scheme, {}, {collapse->total}}, figureSize.height() - 24);
    if (!showsDeaths(model.scene.colouring))
        model.scene.colouring = Colouring::State;
    m_model.jobs.start(
        {Jobs::Kind::Export, "Writing the frames"},
        [=, this, mapper = m_map.mapper(), answer = frameWithMap(m_model.run)](const Jobs::Context &job) {
            const MapMoment end = required(await(answer, job.deadline)->answers.to<MapRequest>());
            DrawnMap map = model;
            for (int frame = 0; frame < frames && !job.deadline.hasPassed(); ++frame) {
                map.scene.moment =
                    required(end.within(*collapse, pace.deathsAt(Seconds(frame / framesPerSecond))));
                map.picture = mapper->draw(map.scene);
                writeFile(pathOf(nameOfFrame(file, frame)), pngOf(map));
                job.showProgress(QString("Writing frame %1 of %2…").arg(frame + 1).arg(frames));
            }
            return [=, this] {
                m_model.messages.showNews(QString("Wrote %1 frames, to be played at %2 a second, from %3")
                                              .arg(QString::number(frames), QString::number(framesPerSecond),
                                                   nameOfFrame(file, 0)));
            };
        });
}

} // namespace cosetscope::ui
