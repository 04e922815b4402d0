#pragma once

#include "core/teaching/detail/sheet.h"
#include "core/teaching/figures.h"
#include "ui/features/figures/drawing.h"
#include "ui/model/frame.h"

#include <QObject>

#include <future>

namespace cosetscope::ui {

class ChartPanel;
class Film;
struct Model;
class GraphView;
class MapView;

/// Writes the views as figures, whether they are on show or not, and the run as a sheet.
class FigureWriter : public QObject {
public:
    FigureWriter(QObject *parent, Model &model, const GraphView &graph, const ChartPanel &chart,
                 const MapView &map);

    /// The name's ending chooses the format. A failure goes to the message bar.
    void write(Figure figure, const QString &file);
    /// Draws the figure as it would be written now, or its first page. It is not for a proof.
    DrawingWork drawingOf(Figure figure) const;

    /// The name that stands on a sheet.
    const QString &student() const { return m_student; }
    void setStudent(const QString &name) { m_student = name; }
    QSize filmSize() const { return m_filmSize; }
    void setFilmSize(QSize size) { m_filmSize = size; }

private:
    using SheetWork = std::function<detail::Sheet(const Deadline &)>;

    SheetWork sheetOf(Figure figure) const;
    void writeSheet(Figure figure, const QString &file, const QString &suffix);
    void writeDrawing(Figure figure, const QString &file, const QString &suffix);
    /// Slides are of the lesson on show, or else of the run.
    std::function<Lesson(const Deadline &)> lessonForSlides() const;
    void writeSlides(Figure figure, const QString &file);
    void writeWebWorksheet(const QString &file);
    void writeDot(const QString &file);
    void writeReplay(const QString &file);
    /// A run that has not begun is filmed to its end, and any other as far as it has come.
    std::function<std::shared_ptr<Film>(const Deadline &)> filmOnShow() const;
    void writeFilm(const QString &file, const QString &suffix);
    DrawingWork drawingOfFilm() const;
    DrawingWork drawingOfMap() const;
    DrawingWork drawingOfView(Figure figure) const;
    Drawing drawingOf(Figure figure, const SharedFrame &frame) const;
    std::shared_future<SharedFrame> frameFor(Figure figure) const;

    Model &m_model;
    const GraphView &m_graph;
    const ChartPanel &m_chart;
    const MapView &m_map;
    QString m_student;
    QSize m_filmSize{960, 540};
};

} // namespace cosetscope::ui
