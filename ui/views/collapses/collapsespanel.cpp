#include "ui/views/collapses/collapsespanel.h"

#include "ui/kit/listview.h"

#include <QPushButton>
#include <QVBoxLayout>

namespace cosetscope::ui {

CollapsesPanel::CollapsesPanel(Model &model)
    : FramePanel(model),
      m_list(new ListView("collapseList", "Largest collapses", {"Cosets lost", "Set off at total"})),
      m_replay(new QPushButton("Replay in slow motion"))
{
    m_list->setPlaceholder("No coset has died yet.");
    m_list->setSelectionMode(QAbstractItemView::SingleSelection);
    m_replay->setObjectName("slowMotion");
    m_replay->setToolTip("Play the chosen collapse, or else the largest, over about fifteen seconds");
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 2, 4, 2);
    layout->setSpacing(3);
    layout->addWidget(m_list, 1);
    layout->addWidget(m_replay);

    connect(m_list, &ListView::rowChosen, this, [this, &model](std::size_t row) {
        m_chosen = model.run.frame().collapses.at(row);
        model.run.setFollowing(true);
        model.run.send(&Runner::seek, m_chosen->trigger);
    });
    connect(m_replay, &QPushButton::clicked, this, [this, &model] {
        const std::vector<Collapse> &all = model.run.frame().collapses;
        const auto chosen = std::find_if(all.begin(), all.end(), [this](const Collapse &collapse) {
            return m_chosen && collapse.trigger == m_chosen->trigger;
        });
        model.run.send(&Runner::replaySlowly, chosen != all.end() ? *chosen : all.at(0));
    });
}

QWidget &CollapsesPanel::list() const
{
    return *m_list;
}

void CollapsesPanel::refresh(const Frame &frame)
{
    std::vector<ListRow> rows;
    rows.reserve(frame.collapses.size());
    for (const Collapse &collapse : frame.collapses)
        rows.push_back({{countText(collapse.deaths), countText(collapse.total)},
                        Topic::Coincidence,
                        false,
                        QString("Steps %1 to %2.\nClick to go to the definition that set it off.")
                            .arg(countText(collapse.trigger), countText(collapse.lastDeath))});
    m_list->setRows(std::move(rows));
    m_replay->setEnabled(!frame.collapses.empty());
}

} // namespace cosetscope::ui
