#pragma once

#include "core/proofs/proof.h"

#include <QPolygonF>

#include <array>
#include <functional>

namespace cosetscope::ui {

/// Where the arrows of two loops stand while the loops are glued. Every loop is read clockwise.
class GluingScene {
public:
    /// The left loop is Shared and then LeftRest. The right loop is RightRest and then SharedBackwards.
    enum class Piece : std::uint8_t { Shared, LeftRest, RightRest, SharedBackwards };

    struct Arrow {
        Piece piece{};
        Letter letter;
        /// More than one if it stands for letters that there is no room to draw.
        std::size_t letters = 1;
        /// From where the letter starts to where it ends, as the loop is read.
        QPolygonF path = {};
        double opacity = 1;

        bool isShared() const { return piece == Piece::Shared || piece == Piece::SharedBackwards; }
    };

    /// No box may be taller than it is wide.
    struct Room {
        QRectF left;
        QRectF right;
        QRectF outline;
        /// An arrow needs so much length.
        double pitch = 1;
    };

    /// A curve, for a parameter from 0 to 1.
    using Route = std::function<QPointF(double)>;

    /// The gluing must have no bridge.
    GluingScene(const proofs::Gluing &gluing, const Room &room);

    /// At 0 the two loops are apart. They come together, the shared piece fades, and what cancels folds away.
    /// At 1 only the outline is left.
    std::vector<Arrow> at(double progress) const;

private:
    enum Stage : std::uint8_t { Apart, Glued, Folded, Done, StageCount };

    struct Part {
        Arrow arrow;
        /// Along the outline: 1 for a letter that a later one cancels, -1 for that later one, or else 0.
        int fold = 0;
        std::array<QPolygonF, StageCount> paths = {};
    };

    void abridge(const proofs::Gluing &gluing, std::size_t longestRun);
    std::size_t countOf(Piece piece) const;
    bool fits(const Room &room) const;
    void lay(Piece piece, Stage stage, const Route &curve);
    void placeApart(const Room &room);
    void placeGlued(const Room &room);
    void placeFolded(const Room &room);

    /// The outline comes first, from the start of RightRest, and then the shared piece twice.
    std::vector<Part> m_parts;
};

} // namespace cosetscope::ui
