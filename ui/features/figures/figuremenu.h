#pragma once

#include "core/teaching/figures.h"
#include "ui/controller/frame.h"
#include "ui/features/figures/drawing.h"

#include <QObject>

class QMenu;

namespace cosetscope::ui {

class ChartPanel;
class Jobs;
class Controller;
class GraphView;
class MessageBar;

/// Writes the views as figures, whether they are on show or not.
class FigureMenu : public QObject {
public:
    FigureMenu(QMenu *menu, Controller &controller, Jobs &jobs, MessageBar &messages, const GraphView &graph,
               const ChartPanel &chart);

    /// The name's ending chooses the format. A failure goes to the message bar.
    void write(Figure figure, const QString &file);

private:
    void ask(Figure figure, QWidget *parent);
    void writeSolution(const QString &file, const QString &suffix);
    void writeView(Figure figure, const QString &file, const QString &suffix);
    std::string contentsOf(Figure figure, const Frame &frame, const QString &suffix) const;
    Drawing drawingOf(Figure figure, const Frame &frame) const;

    Controller &m_controller;
    Jobs &m_jobs;
    MessageBar &m_messages;
    const GraphView &m_graph;
    const ChartPanel &m_chart;
};

} // namespace cosetscope::ui
