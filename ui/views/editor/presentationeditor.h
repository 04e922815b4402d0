#pragma once

#include "core/notations/reading.h"
#include "core/words/inputerror.h"

#include <QTimer>
#include <QWidget>

#include <array>

class QLabel;
class QPlainTextEdit;
class QPushButton;
class QScrollArea;

namespace cosetscope::ui {

/// The presentation as text, checked as it is typed. Below it stands either how the text was read, or
/// what is wrong with it and the ways to settle that.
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
    /// With what the text asks for, as an ACE file does.
    Options withAskedOptions(const Options &options) const { return m_reading.appliedTo(options); }
    bool asksForOptions() const { return !m_reading.settings.empty(); }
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
    void showReading();
    void showError();
    void showVerdict();
    void fitReading();
    void makeFix(Fix fix);

    QPlainTextEdit *m_text;
    QScrollArea *m_scroller;
    QLabel *m_verdict;
    QLabel *m_notes;
    std::array<QPushButton *, 2> m_fixButtons;
    QPushButton *m_commutator;
    QPushButton *m_apply;
    QTimer m_checkTimer;
    std::optional<Presentation> m_presentation;
    Reading m_reading;
    std::optional<InputError> m_error;
    int m_errorStart = 0;
    int m_errorEnd = 0;
};

} // namespace cosetscope::ui
