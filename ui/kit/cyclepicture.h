#pragma once

#include "core/analysis/cycletrace.h"
#include "core/history/narration.h"

#include <QRectF>
#include <QString>

class QPainter;

namespace cosetscope::ui {

/// A relator laid out round a loop from the coset where it starts, with its gap.
class CyclePicture {
public:
    /// A coset on the loop, and the arrow that leaves it.
    struct Link {
        /// The text is empty inside the gap.
        QString coset;
        std::optional<Topic> cosetMark;
        QString letter;
        /// A letter with no entry yet is marked as a gap.
        std::optional<Topic> letterMark;
        /// Whether the arrow stands for several letters that there is no room to draw.
        bool abridged = false;
        /// The arrow is the first that stands for this letter of the cycle, whose generator this is.
        std::size_t index = 0;
        std::size_t generator = 0;
    };

    CyclePicture() = default;
    /// Marks the entry that the narration is about.
    CyclePicture(const Scheme &scheme, const CycleTrace &trace, const Narration &narration);

    /// Shows only as far as the markers have got, in letters forwards and backwards from the start.
    void setMarkers(double front, double back, bool areShown);
    const std::vector<Link> &links() const { return m_links; }
    /// Paints in the painter's font.
    void paint(QPainter &painter, const QRectF &room) const;

private:
    std::vector<Link> abridged(std::size_t atMost) const;

    bool isLit(const Link &link) const;
    bool isReached(const Link &link) const;

    std::vector<Link> m_links;
    double m_front = 0;
    double m_back = 0;
    bool m_showsMarkers = false;
};

} // namespace cosetscope::ui
