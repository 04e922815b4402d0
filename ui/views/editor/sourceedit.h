#pragma once

#include <QPlainTextEdit>

class QSyntaxHighlighter;

namespace cosetscope::ui {

/// The text of a presentation. It colours headings and comments, and keeps the exponents of what is pasted.
class SourceEdit : public QPlainTextEdit {
public:
    explicit SourceEdit(QTextDocument &text);

protected:
    void insertFromMimeData(const QMimeData *source) override;
    void changeEvent(QEvent *event) override;

private:
    QSyntaxHighlighter *m_highlighter = nullptr;
};

} // namespace cosetscope::ui
