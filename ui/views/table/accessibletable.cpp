#include "ui/views/table/accessibletable.h"

#include "core/words/typography.h"
#include "ui/kit/text.h"
#include "ui/views/table/tableview.h"

#include <QAccessibleWidget>

namespace cosetscope::ui {
namespace {

class AccessibleCell : public QAccessibleInterface,
                       public QAccessibleTableCellInterface,
                       public QAccessibleActionInterface {
public:
    AccessibleCell(TableView &view, int row, int column) : m_view(view), m_row(row), m_column(column) {}

    void *interface_cast(QAccessible::InterfaceType type) override
    {
        if (type == QAccessible::TableCellInterface)
            return static_cast<QAccessibleTableCellInterface *>(this);
        return type == QAccessible::ActionInterface ? static_cast<QAccessibleActionInterface *>(this)
                                                    : nullptr;
    }
    bool isValid() const override { return true; }
    QObject *object() const override { return nullptr; }
    QAccessibleInterface *childAt(int /*x*/, int /*y*/) const override { return nullptr; }
    QAccessibleInterface *parent() const override { return table(); }
    QAccessibleInterface *child(int /*index*/) const override { return nullptr; }
    int childCount() const override { return 0; }
    int indexOfChild(const QAccessibleInterface * /*child*/) const override { return -1; }
    void setText(QAccessible::Text /*kind*/, const QString & /*text*/) override {}
    QAccessible::Role role() const override
    {
        return m_column == 0 ? QAccessible::RowHeader : QAccessible::Cell;
    }
    QString text(QAccessible::Text kind) const override
    {
        return kind == QAccessible::Name ? m_view.describeSpot(spot()) : QString();
    }
    QRect rect() const override
    {
        return m_view.rectOfSpot(spot()).translated(m_view.viewport()->mapToGlobal(QPoint()));
    }
    QAccessible::State state() const override
    {
        QAccessible::State state;
        state.focusable = state.selectable = 1;
        state.selected = isSelected() ? 1 : 0;
        state.focused = isSelected() && m_view.hasFocus() ? 1 : 0;
        return state;
    }

    bool isSelected() const override { return m_view.currentSpot() == spot(); }
    QList<QAccessibleInterface *> columnHeaderCells() const override { return {}; }
    QList<QAccessibleInterface *> rowHeaderCells() const override
    {
        return {table()->tableInterface()->cellAt(m_row, 0)};
    }
    int columnIndex() const override { return m_column; }
    int rowIndex() const override { return m_row; }
    int columnExtent() const override { return 1; }
    int rowExtent() const override { return 1; }
    QAccessibleInterface *table() const override { return QAccessible::queryAccessibleInterface(&m_view); }

    QStringList actionNames() const override { return {pressAction(), setFocusAction()}; }
    QStringList keyBindingsForAction(const QString & /*action*/) const override { return {}; }
    void doAction(const QString &action) override
    {
        m_view.moveTo(spot());
        if (action == pressAction())
            m_view.activate(spot());
    }

private:
    Spot spot() const
    {
        return m_view.spotAt(cosetNumber(number(m_view.scene().latest.viewport.firstRow) + m_row), m_column);
    }

    TableView &m_view;
    int m_row;
    int m_column;
};

class AccessibleTable : public QAccessibleWidget, public QAccessibleTableInterface {
public:
    explicit AccessibleTable(TableView &view) : QAccessibleWidget(&view, QAccessible::Table), m_view(view) {}
    ~AccessibleTable() override
    {
        for (const auto &[place, id] : m_cells)
            QAccessible::deleteAccessibleInterface(id);
    }

    void *interface_cast(QAccessible::InterfaceType type) override
    {
        return type == QAccessible::TableInterface ? static_cast<QAccessibleTableInterface *>(this)
                                                   : QAccessibleWidget::interface_cast(type);
    }
    int childCount() const override { return rowCount() * columnCount(); }
    QAccessibleInterface *child(int index) const override
    {
        return cellAt(index / columnCount(), index % columnCount());
    }
    int indexOfChild(const QAccessibleInterface *child) const override
    {
        const auto *cell = dynamic_cast<const AccessibleCell *>(child);
        return cell == nullptr ? -1 : cell->rowIndex() * columnCount() + cell->columnIndex();
    }
    QAccessibleInterface *childAt(int x, int y) const override
    {
        return cellOf(m_view.scene().geometry.at(frame(), m_view.viewport()->mapFromGlobal(QPoint(x, y))));
    }
    QAccessibleInterface *focusChild() const override { return cellOf(m_view.currentSpot()); }

    int rowCount() const override { return static_cast<int>(frame().rows.size()); }
    int columnCount() const override { return m_view.columnCount(); }
    QAccessibleInterface *cellAt(int row, int column) const override
    {
        if (row < 0 || row >= rowCount() || column < 0 || column >= columnCount())
            return nullptr;
        const auto [found, isNew] = m_cells.try_emplace({row, column});
        if (isNew)
            found->second = QAccessible::registerAccessibleInterface(new AccessibleCell(m_view, row, column));
        return QAccessible::accessibleInterface(found->second);
    }
    QString rowDescription(int row) const override
    {
        return row >= 0 && row < rowCount() ? "Coset " + countText(frame().rows[row].coset) : QString();
    }
    QString columnDescription(int column) const override
    {
        const Spot spot = m_view.spotAt(Coset::Subgroup, column);
        const Scheme &scheme = *frame().scheme;
        if (!spot.place)
            return spot.selection.column ? qs(scheme.columnName(*spot.selection.column)) : "coset";
        const SpelledWord &word =
            scheme.word(scheme.source(frame().answers.to<RelatorRequest>().words.at(spot.place->word)).word);
        return qs(formatWord(word, scheme.presentation().generators) + ", after " +
                  counted(spot.place->position, "letter"));
    }
    QList<QAccessibleInterface *> selectedCells() const override
    {
        return focusChild() != nullptr ? QList{focusChild()} : QList<QAccessibleInterface *>();
    }
    int selectedCellCount() const override { return static_cast<int>(selectedCells().size()); }

    // Only single cells can be selected.
    QAccessibleInterface *caption() const override { return nullptr; }
    QAccessibleInterface *summary() const override { return nullptr; }
    int selectedColumnCount() const override { return 0; }
    int selectedRowCount() const override { return 0; }
    QList<int> selectedColumns() const override { return {}; }
    QList<int> selectedRows() const override { return {}; }
    bool isColumnSelected(int /*column*/) const override { return false; }
    bool isRowSelected(int /*row*/) const override { return false; }
    bool selectRow(int /*row*/) override { return false; }
    bool selectColumn(int /*column*/) override { return false; }
    bool unselectRow(int /*row*/) override { return false; }
    bool unselectColumn(int /*column*/) override { return false; }
    /// A cell reads the latest frame whenever it is asked, so there is nothing to forget.
    void modelChange(QAccessibleTableModelChangeEvent * /*event*/) override {}

private:
    const Frame &frame() const { return m_view.scene().latest; }
    QAccessibleInterface *cellOf(const Spot &spot) const
    {
        if (frame().row(spot.selection.coset) == nullptr)
            return nullptr;
        return cellAt(static_cast<int>(number(spot.selection.coset) - number(frame().viewport.firstRow)),
                      m_view.columnOf(spot));
    }

    TableView &m_view;
    mutable std::map<std::pair<int, int>, QAccessible::Id> m_cells;
};

QAccessibleInterface *interfaceFor(const QString & /*className*/, QObject *object)
{
    auto *view = qobject_cast<TableView *>(object);
    return view != nullptr ? new AccessibleTable(*view) : nullptr;
}

} // namespace

void installAccessibleTable()
{
    QAccessible::installFactory(interfaceFor);
}

void tellScreenReaders(TableView &view, const Frame &frame)
{
    if (!QAccessible::isActive() || frame.activity != Activity::Paused)
        return;
    QAccessibleTableModelChangeEvent event(&view, QAccessibleTableModelChangeEvent::ModelReset);
    QAccessible::updateAccessibility(&event);
}

void tellScreenReadersOfFocus(TableView &view)
{
    if (!QAccessible::isActive() || !view.hasFocus())
        return;
    if (QAccessibleInterface *cell = QAccessible::queryAccessibleInterface(&view)->focusChild()) {
        QAccessibleEvent event(cell, QAccessible::Focus);
        QAccessible::updateAccessibility(&event);
    }
}

} // namespace cosetscope::ui
