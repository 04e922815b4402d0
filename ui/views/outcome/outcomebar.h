#pragma once

#include "ui/model/framepanel.h"

class QLabel;
class QPushButton;

namespace cosetscope::ui {

/// The strip above the table: which group this is, how the run ended, and what can be done about it.
class OutcomeBar : public FramePanel {
    Q_OBJECT

public:
    explicit OutcomeBar(Model &model);

signals:
    void raceRequested();
    void resultsRequested();

protected:
    void refresh(const Frame &frame) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    void showTitle();

    QLabel *m_title;
    QLabel *m_outcome;
    QPushButton *m_moreRoom;
    QPushButton *m_tryAuto;
    QPushButton *m_results;
    QPushButton *m_follow;
};

} // namespace cosetscope::ui
