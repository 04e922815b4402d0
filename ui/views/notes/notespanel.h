#pragma once

#include "ui/kit/text.h"
#include "ui/model/model.h"

#include <QPlainTextEdit>

namespace cosetscope::ui {

/// Free text that is saved with the experiment.
class NotesPanel : public QPlainTextEdit {
public:
    explicit NotesPanel(Model &model)
    {
        setObjectName("notes");
        setAccessibleName("Notes");
        setPlaceholderText("Notes, saved with the experiment");
        setTabChangesFocus(true);
        connect(this, &QPlainTextEdit::textChanged, this,
                [this, &model] { model.document.setNotes(toPlainText().toStdString()); });
        connect(&model.run, &Run::loaded, this, [this, &model] {
            const QSignalBlocker notAnEdit(this);
            setPlainText(qs(model.document.notes()));
        });
    }
};

} // namespace cosetscope::ui
