#include "ui/kit/listview.h"

#include "ui/kit/icons.h"
#include "ui/kit/text.h"
#include "ui/kit/theme.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QMenu>
#include <QPainter>

namespace cosetscope::ui {

class ListView::Model : public QAbstractTableModel {
public:
    Model(QStringList headings, QObject *parent)
        : QAbstractTableModel(parent), m_headings(std::move(headings))
    {
    }

    const std::vector<ListRow> &rows() const { return m_rows; }
    void setBackground(std::function<QColor(Coset)> backgroundOf)
    {
        m_backgroundOf = std::move(backgroundOf);
    }

    void setRows(std::vector<ListRow> rows)
    {
        const int before = rowCount({});
        const int after = static_cast<int>(rows.size());
        if (after > before) {
            beginInsertRows({}, before, after - 1);
            m_rows.insert(m_rows.end(), rows.begin() + before, rows.end());
            endInsertRows();
        } else if (after < before) {
            beginRemoveRows({}, after, before - 1);
            m_rows.resize(after);
            endRemoveRows();
        }
        m_rows = std::move(rows);
        if (const int kept = std::min(before, after); kept > 0)
            emit dataChanged(index(0, 0), index(kept - 1, columnCount({}) - 1));
    }

    int rowCount(const QModelIndex &parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
    }
    int columnCount(const QModelIndex &parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_headings.size());
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        return role == Qt::DisplayRole && orientation == Qt::Horizontal ? m_headings.value(section)
                                                                        : QVariant();
    }

    QVariant data(const QModelIndex &index, int role) const override
    {
        if (!index.isValid())
            return {};
        const ListRow &row = m_rows[index.row()];
        switch (role) {
        case Qt::DisplayRole: return row.texts.value(index.column());
        case Qt::ToolTipRole:
            return plainToolTip(row.tip.isEmpty() ? row.texts.value(index.column()) : row.tip);
        case Qt::DecorationRole:
            if (index.column() == 0 && row.swatch.isValid())
                return row.swatch;
            return index.column() == 0 && row.topic ? markIcon(*row.topic) : QVariant();
        case Qt::ForegroundRole: return row.faint ? theme::faintText() : QVariant();
        case Qt::BackgroundRole: return m_backgroundOf ? m_backgroundOf(row.subject.coset) : QVariant();
        default: return {};
        }
    }

private:
    QStringList m_headings;
    std::vector<ListRow> m_rows;
    std::function<QColor(Coset)> m_backgroundOf;
};

ListView::ListView(const char *name, const QString &accessibleName, const QStringList &headings)
    : m_model(new Model(headings, this))
{
    setObjectName(name);
    setAccessibleName(accessibleName);
    QTreeView::setModel(m_model);
    setFrameShape(NoFrame);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setSelectionMode(NoSelection);
    header()->setMinimumSectionSize(20);
    header()->setSectionsMovable(false);
    connect(this, &QTreeView::clicked, this,
            [this](const QModelIndex &index) { emit rowChosen(index.row()); });
}

void ListView::setRows(std::vector<ListRow> rows)
{
    if (rows == m_model->rows() && !rows.empty())
        return;
    m_model->setRows(std::move(rows));
    fitColumns();
}

void ListView::changeEvent(QEvent *event)
{
    QTreeView::changeEvent(event);
    if (event->type() == QEvent::FontChange)
        fitColumns();
}

void ListView::fitColumns()
{
    const std::vector<ListRow> &rows = m_model->rows();
    // Measuring the longest text of each column is far cheaper than letting the view measure them all.
    const bool hasIcons = std::any_of(rows.begin(), rows.end(),
                                      [](const ListRow &row) { return row.topic || row.swatch.isValid(); });
    for (int column = 0; column < header()->count(); ++column) {
        QString longest;
        for (const ListRow &row : rows) {
            if (column < row.texts.size() && row.texts[column].size() > longest.size())
                longest = row.texts[column];
        }
        const int width =
            fontMetrics().horizontalAdvance(longest) * 21 / 20 + (column == 0 && hasIcons ? 34 : 12);
        header()->resizeSection(column, column + 1 == header()->count()
                                            ? 20
                                            : std::max(width, header()->sectionSizeHint(column)));
    }
}

const std::vector<ListRow> &ListView::rows() const
{
    return m_model->rows();
}

void ListView::setPlaceholder(const QString &text)
{
    if (std::exchange(m_placeholder, text) != text)
        viewport()->update();
}

void ListView::setBackground(std::function<QColor(Coset)> backgroundOf)
{
    m_model->setBackground(std::move(backgroundOf));
}

void ListView::paintEvent(QPaintEvent *event)
{
    QTreeView::paintEvent(event);
    if (!rows().empty())
        return;
    QPainter painter(viewport());
    painter.setPen(theme::faintText());
    painter.drawText(viewport()->rect().adjusted(8, 2, -8, -2), Qt::AlignCenter | Qt::TextWordWrap,
                     m_placeholder);
}

void ListView::copy(std::size_t first, std::size_t end) const
{
    QString text;
    for (std::size_t row = first; row < end && row < rows().size(); ++row)
        text += rows()[row].texts.join('\t') + '\n';
    QGuiApplication::clipboard()->setText(text);
}

void ListView::contextMenuEvent(QContextMenuEvent *event)
{
    auto *menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (const int row = currentIndex().row(); row >= 0)
        menu->addAction("Copy the &Row", this, [this, row] { copy(row, row + 1); });
    menu->addAction("Copy &All", this, [this] { copy(0, rows().size()); });
    menu->popup(event->globalPos());
}

void ListView::keyPressEvent(QKeyEvent *event)
{
    if (const int row = currentIndex().row(); event->matches(QKeySequence::Copy))
        return row < 0 ? copy(0, rows().size()) : copy(row, row + 1);
    if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && currentIndex().isValid())
        emit rowChosen(currentIndex().row());
    QTreeView::keyPressEvent(event);
}

} // namespace cosetscope::ui
