#pragma once

#include "ui/model/model.h"
#include "ui/model/proving.h"

#include <QPointer>
#include <QWidget>

class QLabel;
class QPlainTextEdit;
class QPushButton;

namespace cosetscope::ui {

class GluingView;
class ProofPlayer;
class ProofSetter;
class ProofText;

/// A proof as text and in motion, on a page that covers the workspace. While the page is on show it looks for
/// a shorter proof, which replaces the one being read only when the reader asks.
class ProofPage : public QWidget {
    Q_OBJECT

public:
    explicit ProofPage(Model &model);

    /// Shows what is known of a claim, and goes on with the work.
    void showWork(Proving &work);
    /// Shows a proof that was found elsewhere. It must be a proof of the claim.
    void showProof(const Presentation &group, const proofs::Claim &claim, const proofs::Proof &proof);

    ProofPlayer &player() const { return *m_player; }
    /// The proof being read, or nullptr.
    const std::shared_ptr<const ProofSetter> &shown() const { return m_shown; }

signals:
    void showRequested();
    void leaveRequested();
    /// An empty file stands for the clipboard.
    void exportRequested(const QString &file);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;
    void hideEvent(QHideEvent *event) override;

private:
    void open(Proving &work);
    void writeUpBest();
    void setShown(std::shared_ptr<const ProofSetter> proof);
    void refresh();
    QString status() const;

    Model &m_model;
    QLabel *m_status;
    QPushButton *m_shorter;
    QPushButton *m_goOn;
    QPushButton *m_copy;
    QPushButton *m_export;
    ProofText *m_text;
    GluingView *m_gluing;
    /// It stands in the proof's place while there is none.
    QPlainTextEdit *m_notice;
    ProofPlayer *m_player;

    Proving m_ownWork;
    QPointer<Proving> m_work;
    /// The proof that was last given to be written up.
    std::shared_ptr<const proofs::Proof> m_taken;
    std::shared_ptr<const ProofSetter> m_shown;
    QString m_failure;
    /// A first proof waits a moment, in which it is often made far shorter.
    QTimer m_wait;
    Task m_writing;
};

} // namespace cosetscope::ui
