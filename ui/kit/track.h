#pragma once

#include <QRectF>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace cosetscope::ui {

/// A running track, clockwise from the middle of its left end. It fills a wide, low panel better than a
/// circle.
class Track {
public:
    explicit Track(const QRectF &bounds)
        : m_centre(bounds.center()), m_radius(std::min(bounds.width(), bounds.height()) / 2),
          m_straight(bounds.width() - 2 * m_radius)
    {
    }

    double length() const { return 2 * m_straight + 2 * std::numbers::pi * m_radius; }

    /// The point so far along, and so far inside the track.
    QPointF at(double distance, double inset = 0) const
    {
        distance = std::fmod(distance + length(), length());
        const bool lower = distance > length() / 2;
        if (lower)
            distance -= length() / 2;
        const double along = std::clamp(distance - std::numbers::pi / 2 * m_radius, 0.0, m_straight);
        const double angle = (distance - along) / m_radius;
        const QPointF offset(along - m_straight / 2 - (m_radius - inset) * std::cos(angle),
                             -(m_radius - inset) * std::sin(angle));
        return lower ? m_centre - offset : m_centre + offset;
    }

private:
    QPointF m_centre;
    double m_radius;
    double m_straight;
};

} // namespace cosetscope::ui
