#pragma once

#include "core/words/presentation.h"

#include <QTimer>
#include <QWidget>

#include <optional>

class QLabel;
class QPlainTextEdit;
class QPushButton;

namespace cosetscope::ui {

/// The presentation as text, checked as it is typed. Below it stands either how the text was read or
/// what is wrong with it.
class PresentationEditor : public QWidget {
    Q_OBJECT

public:
    PresentationEditor();

    QString text() const;
    /// Starts a new document, which counts as unmodified.
    void setText(const QString &text);
    /// An edit that Undo takes back.
    void replaceText(const QString &text);
    bool isModified() const;
    void setModified(bool modified);

    /// Empty while the text has an error.
    const std::optional<Presentation> &presentation();
    void goToError();
    /// Shows the button that starts a run of the edited text.
    void setPending(bool pending);

signals:
    /// The text has changed and has been read again.
    void edited();
    void modificationChanged(bool modified);
    void applyRequested();

protected:
    void changeEvent(QEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    void check();
    void showVerdict();

    QPlainTextEdit *m_text;
    QLabel *m_verdict;
    QPushButton *m_apply;
    QTimer m_checkTimer;
    std::optional<Presentation> m_presentation;
    QString m_error;
    int m_errorStart = 0;
    int m_errorEnd = 0;
};

} // namespace cosetscope::ui
