#pragma once

#include "ui/model/framepanel.h"

class QLabel;

namespace cosetscope::ui {

class CycleView;

/// "What just happened": the current step in one sentence, with its relator cycle.
class NarrationPanel : public FramePanel {
public:
    explicit NarrationPanel(Model &model);

    void setZoom(double zoom);

protected:
    void refresh(const Frame &frame) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    void scaleType();

    QLabel *m_headline;
    QLabel *m_sentence;
    QLabel *m_details;
    CycleView *m_cycle;
    double m_zoom = 1;
};

} // namespace cosetscope::ui
