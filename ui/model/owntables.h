#pragma once

#include "ui/model/frame.h"

#include <QObject>

namespace cosetscope::ui {

/// In the upper levels of practice, the student's own tables stand in the place of the run's.
class OwnTables : public QObject {
    Q_OBJECT

public:
    /// Where the last reply points.
    struct Pointing {
        std::optional<Cycle> row;
        std::optional<Cell> cell;
    };

    bool isShown() const { return m_isShown; }
    /// It holds the rows of its viewport, as a frame of the run does.
    const Frame &frame() const { return m_frame; }
    const Pointing &pointing() const { return m_pointing; }

    /// The frame holds every row. The view scrolls to what is pointed at, or else to a new row.
    void show(Frame whole, const Pointing &pointing);
    void hide();
    void setViewport(const Viewport &viewport);
    void scrollTo(Coset coset);

signals:
    void changed();
    void shownChanged();
    void undoRequested();

private:
    void cutToViewport();

    bool m_isShown = false;
    std::vector<RowView> m_rows;
    Frame m_frame;
    Pointing m_pointing;
};

} // namespace cosetscope::ui
