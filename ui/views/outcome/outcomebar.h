#pragma once

#include "ui/model/framepanel.h"

class QLabel;
class QToolButton;

namespace cosetscope::ui {

/// The strip above the table: which group this is, how the run ended, and what can be done about it.
class OutcomeBar : public FramePanel {
    Q_OBJECT

public:
    explicit OutcomeBar(Model &model);

    /// While presenting, it offers nothing but the proof.
    void setPresenting(bool presenting);
    void setOffersPractice(bool offers);

signals:
    void answerRequested();
    void proofRequested();
    void groupRequested();
    void practiceRequested();
    void sheetRequested();

protected:
    void refresh(const Frame &frame) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    void showTitle();

    QLabel *m_title;
    QLabel *m_outcome;
    QToolButton *m_moreRoom;
    QToolButton *m_findAnswer;
    QToolButton *m_practise;
    QToolButton *m_proof;
    QToolButton *m_sheet;
    QToolButton *m_group;
    QToolButton *m_follow;
    bool m_isPresenting = false;
    bool m_offersPractice = true;
    bool m_tellsResult = true;
};

} // namespace cosetscope::ui
