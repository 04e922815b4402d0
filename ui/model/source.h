#pragma once

#include "core/notations/reading.h"
#include "core/words/inputerror.h"

#include <QTextDocument>
#include <QTimer>

namespace cosetscope::ui {

/// The text of the presentation, which is read again shortly after each change.
class Source : public QObject {
    Q_OBJECT

public:
    Source();

    /// The editor shows and edits this.
    QTextDocument &document() { return m_document; }
    QString text() const { return m_document.toPlainText(); }
    /// Starts a new text, which counts as unmodified.
    void setText(const QString &text);
    /// Makes an edit that the editor's Undo takes back.
    void replaceText(const QString &text);
    /// A text for another presentation, which keeps this text's comment lines.
    QString textFor(const Presentation &presentation) const;
    bool isModified() const { return m_document.isModified(); }
    void setModified(bool modified) { m_document.setModified(modified); }

    /// Reads the latest changes first. The result is empty while the text has an error.
    const std::optional<Presentation> &presentation();
    /// If the text gives a family, this chooses which member presentation() is.
    void chooseValue(std::int64_t value);
    std::int64_t chosenValue() const { return m_chosenValue.value_or(0); }
    /// These two are as of the last reading.
    const Reading &reading() const { return m_reading; }
    const std::optional<InputError> &error() const { return m_error; }

signals:
    /// The text has been read again, whatever the cause.
    void read();
    /// It has been read again after an edit.
    void edited();
    /// A new text has been started.
    void started();

private:
    void readText();
    void readEdits();

    QTextDocument m_document;
    QTimer m_delay;
    std::optional<Presentation> m_presentation;
    Reading m_reading;
    std::optional<std::int64_t> m_chosenValue;
    std::optional<InputError> m_error;
};

} // namespace cosetscope::ui
