#pragma once

#include "core/driver/frame.h"

#include <QTreeView>

namespace cosetscope::ui {

struct ListRow {
    QStringList texts;
    std::optional<Topic> topic = {};
    bool faint = false;
    QString tip = {};
    /// What a click on it selects.
    driver::Selection subject = {};
    /// The colour of its curve on the chart.
    QColor swatch = {};

    bool operator==(const ListRow &) const = default;
};

/// A short table of plain text that is replaced whole at every frame, yet keeps its scroll position.
class ListView : public QTreeView {
    Q_OBJECT

public:
    ListView(const char *name, const QString &accessibleName, const QStringList &headings);

    void setRows(std::vector<ListRow> rows);
    const std::vector<ListRow> &rows() const;
    /// The text is shown while there are no rows.
    void setPlaceholder(const QString &text);
    /// Gives each row a background, by the coset that it is about.
    void setBackground(std::function<QColor(Coset)> backgroundOf);

    QSize minimumSizeHint() const override { return {80, 3 * fontMetrics().height()}; }

signals:
    /// The user has clicked the row, or pressed Enter on it.
    void rowChosen(std::size_t row);

protected:
    void paintEvent(QPaintEvent *event) override;
    void changeEvent(QEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void contextMenuEvent(QContextMenuEvent *event) override;

private:
    class Model;

    void fitColumns();
    void copy(std::size_t first, std::size_t end) const;

    Model *m_model;
    QString m_placeholder;
};

} // namespace cosetscope::ui
