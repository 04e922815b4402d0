#pragma once

#include "ui/controller/controller.h"

#include <QAbstractScrollArea>

namespace cosetscope::ui {

/// The subgroup and relator tables as they are drawn on a blackboard: a row for each live coset, each word
/// traced along it from both ends. Clicking an empty place defines cosets up to it.
class BoardView : public QAbstractScrollArea {
    Q_OBJECT

public:
    /// The coset that stands before a word's letter; the last place stands after the word.
    struct Place {
        std::size_t row = 0;
        std::size_t word = 0;
        std::size_t position = 0;
    };

    explicit BoardView(Controller &controller);

    /// In the viewport's coordinates.
    QRectF rectOf(const Place &place) const;

protected:
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void contextMenuEvent(QContextMenuEvent *event) override;
    bool event(QEvent *event) override;
    void scrollContentsBy(int dx, int dy) override;

private:
    const Board &board() const { return m_controller.frame().insights.board; }
    void layOut();
    std::optional<Place> placeAt(QPointF point) const;
    /// The cell that a click would define first, if the place is empty.
    std::optional<Cell> cellToDefine(const Place &place) const;
    void paintHeader(QPainter &painter, std::size_t word) const;
    void paintLine(QPainter &painter, Place place, const BoardLine &line) const;

    Controller &m_controller;
    double m_placeWidth = 1;
    double m_rowHeight = 1;
    /// Where each word's table starts, and where the last one ends.
    std::vector<double> m_lefts;
};

} // namespace cosetscope::ui
