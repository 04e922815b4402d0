#include "ui/shell/arrangement.h"

#include <algorithm>
#include <utility>

namespace cosetscope::ui {
namespace {

/// Takes a strip off one side of the rectangle, and the gap beside it.
QRect take(QRect &rest, Qt::Edge edge, int size, int gap = 1)
{
    if (size <= 0)
        return {};
    QRect strip = rest;
    switch (edge) {
    case Qt::TopEdge:
        strip.setHeight(size);
        rest.setTop(rest.top() + size + gap);
        break;
    case Qt::BottomEdge:
        strip.setTop(rest.bottom() - size + 1);
        rest.setBottom(strip.top() - 1 - gap);
        break;
    case Qt::LeftEdge:
        strip.setWidth(size);
        rest.setLeft(rest.left() + size + gap);
        break;
    case Qt::RightEdge:
        strip.setLeft(rest.right() - size + 1);
        rest.setRight(strip.left() - 1 - gap);
        break;
    }
    return strip;
}

int share(int whole, int percent)
{
    return whole * percent / 100;
}

} // namespace

Arrangement arrangementFor(const Needs &needs)
{
    Arrangement areas;
    QRect rest({}, needs.size);
    const bool isWatching = needs.layout == Layout::Watch;
    areas.header = take(rest, Qt::TopEdge, needs.line * 5 / 2);
    areas.lesson = take(rest, Qt::TopEdge, needs.lessonHeight);
    if (needs.hasTimeline && (!needs.isPresenting || isWatching)) {
        areas.chart = take(rest, Qt::BottomEdge,
                           std::max(needs.line * 11 / 2, isWatching ? share(needs.size.height(), 19) : 0));
        areas.transport = take(areas.chart, Qt::LeftEdge, needs.isPresenting ? 0 : needs.transportWidth);
    }
    const auto takeMessagesFrom = [&](QRect &area) {
        areas.messages =
            take(area, Qt::BottomEdge, std::min(needs.messageHeight(area.width()), share(area.height(), 80)));
    };

    if (isWatching) {
        // The map's area is a little wider than its disc, unless that would leave too little for the rest.
        const int mapWidth =
            std::clamp(rest.height() + needs.line, share(rest.width(), 40), share(rest.width(), 50));
        areas.map = take(rest, Qt::LeftEdge,
                         !needs.hasMap                                 ? share(rest.width(), 40)
                         : needs.hasTwoMaps && !needs.isInspectorLarge ? share(rest.width(), 60)
                                                                       : mapWidth);
        QRect &upper = needs.isNarrationWanted ? areas.narration : areas.inspector;
        upper = take(rest, Qt::TopEdge, share(rest.height(), needs.isInspectorLarge ? 100 : 45));
        takeMessagesFrom(upper);
        if (needs.isInspectorLarge)
            return areas;
    } else if (needs.isTableWide) {
        areas.narration = take(rest, Qt::BottomEdge, share(rest.height(), 41));
        takeMessagesFrom(areas.narration);
        areas.inspector = take(areas.narration, Qt::RightEdge, share(rest.width(), 38));
    } else if (needs.layout == Layout::Experiment && needs.isTableLong && !needs.isPresenting &&
               !needs.isInspectorLarge) {
        areas.inspector = take(rest, Qt::RightEdge, share(rest.width(), 26));
        takeMessagesFrom(areas.inspector);
        areas.plans = take(areas.inspector, Qt::TopEdge,
                           std::min(needs.plansHeight, share(areas.inspector.height(), 55)));
        if (needs.isNarrationWanted)
            areas.narration = std::exchange(areas.inspector, {});
        else if (needs.hasRoomForGaps && areas.inspector.height() >= 18 * needs.line)
            areas.gaps = take(
                areas.inspector, Qt::TopEdge,
                std::min(share(areas.inspector.height(), 60), areas.inspector.height() - 9 * needs.line));
    } else {
        const bool showsGaps =
            needs.layout == Layout::Experiment && !needs.isPresenting && !needs.isInspectorLarge;
        areas.narration = take(rest, Qt::RightEdge,
                               share(rest.width(), needs.isInspectorLarge ? 50
                                                   : showsGaps            ? 42
                                                                          : 34));
        takeMessagesFrom(areas.narration);
        const int below = showsGaps ? 42 : needs.narrationShare;
        areas.inspector = take(areas.narration, Qt::TopEdge,
                               share(areas.narration.height(), needs.isInspectorLarge ? 100 : 100 - below));
        areas.gaps = take(areas.inspector, Qt::LeftEdge, showsGaps ? share(areas.inspector.width(), 52) : 0);
        areas.plans =
            take(areas.gaps, Qt::TopEdge, showsGaps ? std::min(needs.plansHeight, areas.gaps.height()) : 0);
        if (areas.gaps.height() < 7 * needs.line)
            areas.plans |= std::exchange(areas.gaps, {});
    }
    areas.outcome = take(rest, Qt::TopEdge, needs.line * 2 - 2, 0);
    areas.legend = take(rest, Qt::BottomEdge, needs.isPresenting ? 0 : needs.legendHeight, 0);
    areas.overview = take(rest, Qt::RightEdge, isWatching && !needs.hasMap ? 3 * needs.line : 0, 0);
    areas.table = rest;
    return areas;
}

} // namespace cosetscope::ui
