#pragma once

#include "ui/model/framepanel.h"

class QLabel;
class QListWidget;
class QToolButton;

namespace cosetscope::ui {

class ActionView;
class CycleView;
class MergeView;

/// Explains the latest step, the reason for an entry, or the proof: in a sentence or two, and in a picture of
/// the relator's loop, of the two rows that are merged, or of an action with weights.
class NarrationPanel : public FramePanel {
public:
    explicit NarrationPanel(Model &model);

    void setZoom(double zoom);

protected:
    void refresh(const Frame &frame) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    void addButtons();
    void showButtons(const Frame &frame);
    void showPremises(const Frame &frame);
    void showPicture();
    void layOut();
    /// Sets the type, and returns the height that the text then takes at this width.
    int setType(int pixels, int width);

    QLabel *m_headline;
    QLabel *m_sentence;
    QLabel *m_details;
    CycleView *m_cycle;
    MergeView *m_merge;
    ActionView *m_action;
    QListWidget *m_premises;
    QWidget *m_buttons;
    QToolButton *m_earlier;
    QLabel *m_count;
    QToolButton *m_later;
    QToolButton *m_replay;
    QToolButton *m_back;
    QToolButton *m_goThere;
    QToolButton *m_close;
    double m_zoom = 1;
};

} // namespace cosetscope::ui
