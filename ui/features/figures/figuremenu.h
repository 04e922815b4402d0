#pragma once

#include "core/teaching/figures.h"
#include "ui/features/figures/drawing.h"
#include "ui/model/frame.h"

#include <QObject>

class QMenu;

namespace cosetscope::ui {

class ChartPanel;
struct Model;
class GraphView;
class MapView;

/// Writes the views as figures, whether they are on show or not.
class FigureMenu : public QObject {
public:
    FigureMenu(QMenu *menu, Model &model, const GraphView &graph, const ChartPanel &chart,
               const MapView &map);

    /// The name's ending chooses the format. A failure goes to the message bar.
    void write(Figure figure, const QString &file);
    /// Asks for a name first.
    void ask(Figure figure, QWidget *parent);

private:
    void writeSolution(const QString &file, const QString &suffix);
    void writeSheet(Figure figure, const QString &file, const QString &suffix);
    void writeMap(const QString &file, const QString &suffix);
    void writeReplay(const QString &file);
    void writeView(Figure figure, const QString &file, const QString &suffix);
    std::string contentsOf(Figure figure, const Frame &frame, const QString &suffix) const;
    Drawing drawingOf(Figure figure, const Frame &frame) const;

    Model &m_model;
    const GraphView &m_graph;
    const ChartPanel &m_chart;
    const MapView &m_map;
};

} // namespace cosetscope::ui
