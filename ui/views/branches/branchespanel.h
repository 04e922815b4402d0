#pragma once

#include "core/history/branchtree.h"
#include "ui/model/framepanel.h"

class QLineEdit;
class QPushButton;

namespace cosetscope::ui {

class ListView;

/// The experiment's branches as a tree, with their totals. Choosing one switches to it.
class BranchesPanel : public FramePanel {
public:
    explicit BranchesPanel(Model &model);

protected:
    void refresh(const Frame &frame) override;

private:
    QColor colourOf(std::size_t line) const;

    std::vector<BranchPlace> m_lines;
    ListView *m_list;
    QLineEdit *m_name;
    QPushButton *m_delete;
    bool m_isRefreshing = false;
};

} // namespace cosetscope::ui
