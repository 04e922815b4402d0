#pragma once

#include "ui/model/model.h"
#include "ui/views/relators/relatorpainter.h"

#include <QAbstractScrollArea>

namespace cosetscope::ui {

/// The subgroup and relator tables as they are drawn on a blackboard: a row for each live coset, each word
/// traced along it from both ends. Clicking an empty place defines cosets up to it.
class RelatorView : public QAbstractScrollArea {
    Q_OBJECT

public:
    using Place = RelatorGeometry::Place;

    explicit RelatorView(Model &model);

    /// The result is in the viewport's coordinates.
    QRectF rectOf(const Place &place) const { return m_geometry.rectOf(place); }
    /// The rows that are on show, or were last.
    const RelatorRequest &request() const { return m_request; }

protected:
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void contextMenuEvent(QContextMenuEvent *event) override;
    bool event(QEvent *event) override;
    void scrollContentsBy(int dx, int dy) override;

private:
    const RelatorTables &tables() const { return m_model.run.frame().answers.to<RelatorRequest>(); }
    void layOut();
    void choose(const Place &place);
    /// The cell that a click would define first, if the place is empty.
    std::optional<Cell> cellToDefine(const Place &place) const;

    Model &m_model;
    RelatorRequest m_request;
    RelatorGeometry m_geometry;
    /// Enter acts on this place.
    Place m_cursor;
};

} // namespace cosetscope::ui
