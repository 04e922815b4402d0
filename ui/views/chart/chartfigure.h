#pragma once

#include "ui/kit/plotkey.h"

namespace cosetscope::ui {

/// The chart as it is exported: with a title, titles on its axes, and every curve's whole name below.
struct ChartFigure {
    QString title;
    PlotData plotted;
    std::vector<PlotKey::Entry> key;

    QSize size() const;
    void paint(QPainter &painter) const;
};

} // namespace cosetscope::ui
