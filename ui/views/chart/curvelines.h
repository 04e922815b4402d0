#pragma once

#include "core/history/curve.h"

#include <QList>
#include <QPointF>

namespace cosetscope::ui {

inline QPointF plotPoint(Step step, Count count)
{
    return {static_cast<double>(number(step)), static_cast<double>(count)};
}

/// Passes through every sample's high and low, in the order they happened.
inline QList<QPointF> activePoints(const std::vector<Sample> &curve)
{
    QList<QPointF> points;
    for (const Sample &sample : curve) {
        const bool highFirst = sample.high.step < sample.low.step;
        for (const Extreme &extreme :
             {highFirst ? sample.high : sample.low, highFirst ? sample.low : sample.high}) {
            const QPointF point = plotPoint(extreme.step, extreme.active);
            if (!points.isEmpty() && point.x() > points.last().x() && extreme.step < sample.step &&
                extreme.active != sample.active)
                points << point;
        }
        points << plotPoint(sample.step, sample.active);
    }
    return points;
}

inline QList<QPointF> pointsOf(const std::vector<Sample> &curve, Count Sample::*count)
{
    QList<QPointF> points;
    for (const Sample &sample : curve)
        points << plotPoint(sample.step, sample.*count);
    return points;
}

} // namespace cosetscope::ui
