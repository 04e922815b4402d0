#pragma once

#include <QKeyEvent>
#include <QLineEdit>

namespace cosetscope::ui {

/// A field that keeps the focus between answers. While it is empty, Undo is left to the window.
class AnswerField : public QLineEdit {
public:
    using QLineEdit::QLineEdit;

protected:
    bool event(QEvent *event) override
    {
        if (event->type() == QEvent::ShortcutOverride && text().isEmpty()) {
            const auto *key = static_cast<QKeyEvent *>(event);
            if (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo))
                return false;
        }
        return QLineEdit::event(event);
    }
};

} // namespace cosetscope::ui
