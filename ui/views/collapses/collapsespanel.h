#pragma once

#include "ui/model/framepanel.h"

class QBoxLayout;
class QLabel;
class QProgressBar;
class QPushButton;
class QTabBar;

namespace cosetscope::ui {

class ListView;

/// The largest collapses so far, and the anatomy of the one that is chosen. Choosing one goes to the
/// definition that set it off.
class CollapsesPanel : public FramePanel {
public:
    explicit CollapsesPanel(Model &model);

    QWidget &list() const;
    /// Turns to the part, and gives the area that tells it.
    QWidget &partShown(Anatomy::Part part) const;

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
    ListView *m_causes;
    QProgressBar *m_progress;
    /// It starts or cancels the work, or opens the needed definitions.
    QPushButton *m_button;
};

} // namespace cosetscope::ui
