#pragma once

#include "ui/model/panels.h"

#include <QRect>

#include <functional>

namespace cosetscope::ui {

/// What decides where the areas of a workspace go.
struct Needs {
    Layout layout = Layout::Learn;
    QSize size;
    /// All is measured in lines of the window's type.
    int line = 16;
    int lessonHeight = 0;
    int legendHeight = 0;
    int transportWidth = 0;
    bool isPresenting = false;
    /// The tables go across the whole width, with the other areas below them.
    bool isTableWide = false;
    /// The inspector takes the narration's room too.
    bool isInspectorLarge = false;
    /// Watch shows the narration only on demand, and the overview only if there is no map.
    bool isNarrationWanted = false;
    bool hasMap = true;
    bool hasTwoMaps = false;
    /// In Experiment, a long table takes most of the window, and the narration shows only on demand.
    bool isTableLong = false;
    /// The gaps give way to any page of the inspector but its usual one, and go when the table is complete.
    bool hasRoomForGaps = true;
    int plansHeight = 0;
    /// Beside the table, the narration gets so many hundredths of its column.
    int narrationShare = 52;
    /// A student's own tables have no chart and no transport.
    bool hasTimeline = true;
    /// The height of the messages at some width. They take their room from beside the table.
    std::function<int(int)> messageHeight = [](int) { return 0; };
};

/// An area that is not shown is empty.
struct Arrangement {
    QRect header;
    QRect lesson;
    QRect outcome;
    QRect map;
    QRect table;
    QRect overview;
    QRect legend;
    QRect narration;
    QRect inspector;
    QRect gaps;
    QRect plans;
    QRect transport;
    QRect chart;
    QRect messages;
};

/// Leaves a line of one pixel between areas.
Arrangement arrangementFor(const Needs &needs);

} // namespace cosetscope::ui
