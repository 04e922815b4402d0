#pragma once

#include "core/proofs/proof.h"
#include "ui/model/framepanel.h"

class QBoxLayout;
class QLabel;
class QProgressBar;
class QPushButton;
class QTabBar;

namespace cosetscope::ui {

class ListView;
class RemediesView;

/// The largest collapses so far, the anatomy of the one that is chosen, and what would have helped the run.
/// Choosing a collapse goes to the definition that set it off.
class CollapsesPanel : public FramePanel {
    Q_OBJECT

public:
    explicit CollapsesPanel(Model &model);

    /// Turns to a part that has the list of collapses, and gives that list.
    QWidget &list() const;
    /// Turns to the part, and gives the area that tells it.
    QWidget &partShown(Anatomy::Part part) const;

signals:
    void proofRequested(const cosetscope::Presentation &group, const cosetscope::proofs::Claim &claim,
                        const cosetscope::proofs::Proof &proof);

protected:
    void refresh(const Frame &frame) override;
    void visibilityChanged(bool visible) override { model().anatomy.setWanted(visible); }
    void resizeEvent(QResizeEvent *event) override;

private:
    void showList(const Frame &frame);
    void showCauses();
    QString sentence() const;
    void fitType();

    /// The list stands above the anatomy where the panel is narrow.
    QBoxLayout *m_halves = nullptr;
    ListView *m_list;
    QWidget *m_anatomy;
    QTabBar *m_parts;
    QLabel *m_sentence;
    QLabel *m_equation;
    QLabel *m_spark;
    RemediesView *m_remedies;
    ListView *m_causes;
    QProgressBar *m_progress;
    /// It starts or cancels the work, or opens the needed definitions.
    QPushButton *m_button;
};

} // namespace cosetscope::ui
