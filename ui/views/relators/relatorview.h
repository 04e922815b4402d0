#pragma once

#include "ui/model/run.h"
#include "ui/views/relators/relatorpainter.h"

#include <QAbstractScrollArea>

namespace cosetscope::ui {

/// The subgroup and relator tables as they are drawn on a blackboard: a row for each live coset, each word
/// traced along it from both ends. Clicking an empty place defines cosets up to it.
class RelatorView : public QAbstractScrollArea {
    Q_OBJECT

public:
    using Place = RelatorGeometry::Place;

    explicit RelatorView(Controller &controller);

    /// In the viewport's coordinates.
    QRectF rectOf(const Place &place) const { return m_geometry.rectOf(place); }

protected:
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void contextMenuEvent(QContextMenuEvent *event) override;
    bool event(QEvent *event) override;
    void scrollContentsBy(int dx, int dy) override;

private:
    const Board &board() const { return m_controller.frame().insights.board; }
    void layOut();
    void choose(const Place &place);
    /// The cell that a click would define first, if the place is empty.
    std::optional<Cell> cellToDefine(const Place &place) const;

    Controller &m_controller;
    RelatorGeometry m_geometry;
    /// Where Enter acts.
    Place m_cursor;
};

} // namespace cosetscope::ui
