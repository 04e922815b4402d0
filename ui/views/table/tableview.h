#pragma once

#include "ui/model/model.h"
#include "ui/views/table/tablegeometry.h"

#include <QAbstractScrollArea>

namespace cosetscope::ui {

/// The live coset table. It tells the run which rows are on screen, and paints those.
/// Clicking an empty cell defines it. Its actions() make its context menu.
class TableView : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit TableView(Model &model);

    void setZoom(double zoom);
    /// The result is in the viewport's coordinates. The cell must be on screen.
    QRect rectOf(Cell cell) const;
    /// What the tooltip and a screen reader say of a row or cell.
    QString describe(const Selection &selection) const;

signals:
    void zoomRequested(int notches);

protected:
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseDoubleClickEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void contextMenuEvent(QContextMenuEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    bool viewportEvent(QEvent *event) override;
    void scrollContentsBy(int dx, int dy) override;

private:
    void layOut();
    void showSelection();
    void copySelection() const;
    std::optional<Cell> emptyCellAt(const Selection &selection) const;

    Model &m_model;
    TableGeometry m_geometry;
    double m_zoom = 1;
    bool m_layingOut = false;
};

} // namespace cosetscope::ui
