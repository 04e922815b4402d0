#pragma once

#include "core/engine/types.h"

#include <QLineEdit>

#include <functional>

namespace cosetscope::ui {

/// A field that opens over a cell of the table, to take the number of a coset. Enter, Tab, an arrow key or a
/// click elsewhere enters it, and Esc does not. The keys then go back to the table.
class CellEditor : public QLineEdit {
public:
    CellEditor(QWidget &table, QWidget *parent);

    void open(const QRect &cell, const QFont &type, const QString &start, std::function<void(Coset)> enter);
    void cancel();

protected:
    bool event(QEvent *event) override;

private:
    void commit();

    QWidget &m_table;
    /// It is empty while the field is closed.
    std::function<void(Coset)> m_enter;
};

} // namespace cosetscope::ui
