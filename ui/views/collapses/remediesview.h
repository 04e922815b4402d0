#pragma once

#include "ui/views/collapses/remedywork.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace cosetscope::ui {

class ListView;

/// "Why so late?": the list of what would have helped the run. A click on a line opens that run as a branch.
class RemediesView : public QWidget {
    Q_OBJECT

public:
    explicit RemediesView(Model &model);

    RemedyWork &work() { return m_work; }
    void refresh();

signals:
    void proofRequested(const cosetscope::Presentation &group, const cosetscope::proofs::Claim &claim,
                        const cosetscope::proofs::Proof &proof);

protected:
    void showEvent(QShowEvent * /*event*/) override { m_work.setWanted(true); }
    void hideEvent(QHideEvent * /*event*/) override { m_work.setWanted(false); }
    void resizeEvent(QResizeEvent * /*event*/) override { fitType(); }

private:
    void choose(std::size_t row);
    QString status() const;
    void fitType();

    RemedyWork m_work;
    ListView *m_list;
    QLabel *m_status;
    /// It stops the search, or starts it again.
    QPushButton *m_button;
};

} // namespace cosetscope::ui
