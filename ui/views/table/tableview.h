#pragma once

#include "core/teaching/claim.h"
#include "ui/model/model.h"
#include "ui/views/table/tablescene.h"

#include <QAbstractScrollArea>

namespace cosetscope::ui {

class CellEditor;

/// The live coset table, with the subgroup and relator tables level with its rows and the preferred list
/// below. It tells the run which rows are on screen, and paints those. Clicking an empty cell or place
/// defines it, and so does typing the next number there. Clicking an entry or a dead row replays its reason.
/// In the upper levels of practice it shows the student's own tables, and passes on what is typed. Its
/// actions() make its context menu.
class TableView : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit TableView(Model &model);

    void setZoom(double zoom);
    /// Says whether the relator tables show, and for how many rows the type must leave room.
    void setContents(bool showsRelators, Count leastRows);
    /// On the bench, gaps are shaded by what they yield, plans are drawn, and a long table wraps into blocks.
    void setBench(bool isBench);
    void setLargestType(std::optional<int> pixels);
    /// Says how the tables would be laid out at this size.
    TableGeometry geometryAt(QSize size) const;
    const Frame &latestFrame() const
    {
        return m_model.ownTables.isShown() ? m_model.ownTables.frame() : m_model.run.frame();
    }
    /// Gives what is painted now.
    TableScene scene() const;

    // These are in the viewport's coordinates. The row must be on screen.
    QRect rectOf(Cell cell) const { return rectOfSpot(Spot{{cell.coset, cell.column}}); }
    QRect rectOfSpot(const Spot &spot) const;
    /// Gives what the tooltip and a screen reader say of a row, a cell or a place.
    QString describe(const Selection &selection) const;
    QString describeSpot(const Spot &spot) const;

    // The keys and screen readers count the row's number as column 0, and go on through the cells and places.
    int columnCount() const;
    Spot spotAt(Coset coset, int column) const;
    int columnOf(const Spot &spot) const;
    Spot currentSpot() const { return {m_model.selection.current(), m_place}; }
    void moveTo(const Spot &spot);
    /// Does what a click does.
    void activate(const Spot &spot);

signals:
    void zoomRequested(int notches);
    /// The tables have come to need another amount of room.
    void shapeChanged();
    /// The focus has come to another spot, and the frame now says what is there. Screen readers then read it
    /// out.
    void spotReached();
    /// In practice, a number has been typed into a cell, or over the number of a row.
    void claimTyped(const cosetscope::Claim &claim);
    /// A number has been typed into the student's own relator tables, after so many letters of the row.
    void placeTyped(cosetscope::Cycle row, std::size_t letters, cosetscope::Coset coset);

protected:
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void changeEvent(QEvent *event) override;
    void focusInEvent(QFocusEvent *event) override;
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
    /// The rows and columns that are asked of the run, or of the student's own tables.
    Viewport partWanted() const;
    void setPartWanted(const Viewport &part);
    void chooseStripCoset();
    void requestRows();
    void scrollSidewaysTo(const QRectF &rect);
    void showSelection();
    void announceSpot();
    void showLitLine();
    void copySelection() const;
    const RelatorLine *lineAt(const Spot &spot) const;
    /// Gives the cell that a click would define first.
    std::optional<Cell> cellToDefine(const Spot &spot) const;
    bool isEmpty(const Spot &spot) const;
    bool takesNumber(const Spot &spot) const;
    void startTyping(const Spot &spot, const QString &start = {});
    void enter(const Spot &spot, Coset coset);

    Model &m_model;
    CellEditor *m_editor;
    TableGeometry m_geometry;
    /// This is set while the keys are in the relator tables.
    std::optional<RelatorPlace> m_place;
    /// The spot for which spotReached was last emitted.
    Spot m_announced;
    TableGeometry::Wishes m_wishes;
    std::tuple<SharedScheme, Count, std::size_t> m_shape;
    /// The last episode whose line was scrolled into view was of this step.
    Step m_shownEpisode = Step::Start;
    bool m_layingOut = false;
    bool m_isMouseInStrip = false;
};

} // namespace cosetscope::ui
