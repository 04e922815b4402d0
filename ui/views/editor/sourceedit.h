#pragma once

#include <QPlainTextEdit>

namespace cosetscope::ui {

/// The text of a presentation. It colours headings and comments, and keeps the exponents of what is pasted.
class SourceEdit : public QPlainTextEdit {
public:
    SourceEdit();

protected:
    void insertFromMimeData(const QMimeData *source) override;
    void changeEvent(QEvent *event) override;
};

/// Plain text flattens a² to a2, so raised and lowered text is taken from the HTML, if there is any.
QString pastedText(const QMimeData &data);

} // namespace cosetscope::ui
