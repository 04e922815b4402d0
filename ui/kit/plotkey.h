#pragma once

#include "ui/kit/plot.h"

namespace cosetscope::ui {

/// Names the lines and bands of a Plot, in plain text, which Qt Charts' own legend would take for HTML.
class PlotKey : public QWidget {
public:
    struct Entry {
        QString name;
        QPen line = Qt::NoPen;
        QBrush fill = {};

        bool operator==(const Entry &) const = default;
    };

    /// Lines without a name are left out.
    void setEntries(const std::vector<PlotLine> &lines, const std::vector<Entry> &others = {});

    QSize sizeHint() const override;
    const std::vector<Entry> &entries() const { return m_entries; }
    static void paintEntry(QPainter &painter, const Entry &entry, const QRect &row);

protected:
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    int columnWidth() const;

    std::vector<Entry> m_entries;
};

} // namespace cosetscope::ui
