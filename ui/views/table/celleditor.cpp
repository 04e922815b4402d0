#include "ui/views/table/celleditor.h"

#include <QCoreApplication>
#include <QKeyEvent>
#include <QRegularExpressionValidator>

#include <utility>

namespace cosetscope::ui {

CellEditor::CellEditor(QWidget &table, QWidget *parent) : QLineEdit(parent), m_table(table)
{
    setObjectName("cellEditor");
    setAccessibleName("The number of a coset");
    setAlignment(Qt::AlignCenter);
    setValidator(new QRegularExpressionValidator(QRegularExpression("[1-9][0-9]{0,8}"), this));
    hide();
}

void CellEditor::open(const QRect &cell, const QFont &type, const QString &start,
                      std::function<void(Coset)> enter)
{
    m_enter = std::move(enter);
    setFont(type);
    const int lack = std::max(fontMetrics().horizontalAdvance("00") + 10 - cell.width(), 0);
    setGeometry(cell.adjusted(-lack / 2, 0, lack / 2, 0));
    setText(start);
    show();
    setFocus();
}

void CellEditor::cancel()
{
    m_enter = nullptr;
    if (hasFocus())
        m_table.setFocus();
    hide();
}

void CellEditor::commit()
{
    const std::function<void(Coset)> enter = m_enter;
    cancel();
    if (enter && hasAcceptableInput())
        enter(Coset{text().toUInt()});
}

bool CellEditor::event(QEvent *event)
{
    if (event->type() == QEvent::FocusOut && m_enter) {
        const Qt::FocusReason reason = static_cast<QFocusEvent *>(event)->reason();
        if (reason != Qt::ActiveWindowFocusReason && reason != Qt::PopupFocusReason)
            commit();
    }
    if (event->type() != QEvent::KeyPress && event->type() != QEvent::ShortcutOverride)
        return QLineEdit::event(event);
    const int key = static_cast<QKeyEvent *>(event)->key();
    const bool isArrow = key >= Qt::Key_Left && key <= Qt::Key_Down;
    if (!isArrow && key != Qt::Key_Escape && key != Qt::Key_Return && key != Qt::Key_Enter &&
        key != Qt::Key_Tab)
        return QLineEdit::event(event);
    event->accept();
    if (event->type() == QEvent::ShortcutOverride)
        return true;
    key == Qt::Key_Escape ? cancel() : commit();
    if (isArrow)
        QCoreApplication::sendEvent(&m_table, event);
    return true;
}

} // namespace cosetscope::ui
