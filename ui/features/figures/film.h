#pragma once

#include "core/collapse/mapper.h"
#include "core/collapse/recording.h"

#include <QFont>
#include <QImage>

#include <deque>

namespace cosetscope::ui {

/// One or two runs from start to end: their maps on one clock and one scale, their counts and their curves.
/// It is for a task's thread.
class Film {
public:
    static constexpr int framesPerSecond = 20;
    /// The steps pass evenly for twelve seconds, and the end stands for two.
    static constexpr int movingFrames = 12 * framesPerSecond;
    static constexpr int frames = movingFrames + 2 * framesPerSecond;
    static constexpr QSize largestSize{3840, 2160};

    /// An odd width or height is made even, as MP4 needs. Throws std::runtime_error if the size is too large.
    Film(std::vector<Recording> runs, QSize size, const QFont &font);

    QSize size() const { return m_size; }
    QImage frame(int number);
    /// At most 255 colours, among which each pixel of a frame has one that is near.
    static QList<QRgb> palette();

private:
    void paintRun(QPainter &painter, std::size_t run, Step step, const QRectF &area);
    void paintCurves(QPainter &painter, Step step, const QRectF &area) const;

    std::vector<Recording> m_runs;
    std::deque<Mapper> m_mappers;
    QSize m_size;
    QFont m_font;
    Step m_lastStep = Step::Start;
    Count m_largestTotal = 1;
};

} // namespace cosetscope::ui
