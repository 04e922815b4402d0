#pragma once

#include "ui/model/run.h"

#include <QPlainTextEdit>

namespace cosetscope::ui {

/// Free text that is saved with the experiment.
class NotesPanel : public QPlainTextEdit {
public:
    explicit NotesPanel(Controller &controller)
    {
        setObjectName("notes");
        setAccessibleName("Notes");
        setPlaceholderText("Notes, saved with the experiment");
        setTabChangesFocus(true);
        connect(this, &QPlainTextEdit::textChanged, &controller,
                [this, &controller] { controller.setNotes(toPlainText().toStdString()); });
        connect(&controller, &Controller::loaded, this, [this, &controller] {
            const QSignalBlocker notAnEdit(this);
            setPlainText(qs(controller.notes()));
        });
    }
};

} // namespace cosetscope::ui
