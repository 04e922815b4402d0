#pragma once

#include "ui/model/framepanel.h"

class QLineEdit;
class QPushButton;

namespace cosetscope::ui {

class ListView;

/// The experiment's branches with their totals. Choosing one switches to it.
class BranchesPanel : public FramePanel {
public:
    explicit BranchesPanel(Model &model);

protected:
    void refresh(const Frame &frame) override;

private:
    ListView *m_list;
    QLineEdit *m_name;
    QPushButton *m_delete;
    bool m_isRefreshing = false;
};

} // namespace cosetscope::ui
