#pragma once

#include "core/words/word.h"

namespace cosetscope {

/// One of the things that an Action permutes, from 0.
using ActionPoint = std::uint32_t;

/// How the generators of a group permute a few points.
class Action {
public:
    Action(std::size_t generators, std::size_t points)
        : m_generators(generators), m_points(points), m_images(2 * generators * points)
    {
    }

    std::size_t generators() const { return m_generators; }
    std::size_t points() const { return m_points; }
    ActionPoint image(ActionPoint point, Letter letter) const { return m_images[place(point, letter)]; }
    void join(ActionPoint from, Letter letter, ActionPoint to)
    {
        m_images[place(from, letter)] = to;
        m_images[place(to, letter.inverse())] = from;
    }

    bool operator<(const Action &other) const
    {
        return m_points != other.m_points ? m_points < other.m_points : m_images < other.m_images;
    }

private:
    std::size_t place(ActionPoint point, Letter letter) const
    {
        return 2 * (point * m_generators + letter.generatorIndex()) + (letter.inverted ? 1 : 0);
    }

    std::size_t m_generators;
    std::size_t m_points;
    std::vector<ActionPoint> m_images;
};

} // namespace cosetscope
