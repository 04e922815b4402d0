#include "ui/views/log/logpanel.h"

#include "ui/kit/listview.h"
#include "ui/kit/text.h"

#include <QVBoxLayout>

namespace cosetscope::ui {

LogPanel::LogPanel(Model &model)
    : FramePanel(model), m_list(new ListView("eventLog", "Event log", {"Step", "Event"}))
{
    m_list->setPlaceholder("Nothing has happened yet.");
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 2);
    layout->addWidget(m_list);
    connect(m_list, &QTreeView::activated, this, [this](const QModelIndex &index) {
        this->model().run.send(&Runner::seek, m_steps[index.row()]);
    });
    connect(m_list, &ListView::rowChosen, this,
            [this](std::size_t row) { this->model().selection.reveal(m_list->rows()[row].subject); });
}

void LogPanel::refresh(const Frame &frame)
{
    const std::size_t mostRows = frame.activity == Activity::Paused ? frame.log.size() : 60;
    std::vector<ListRow> rows;
    m_steps.clear();
    Step later = frame.step;
    for (auto entry = frame.log.rbegin(); entry != frame.log.rend() && rows.size() < mostRows; ++entry) {
        if (const Count skipped = stepsBetween(entry->step + 1, later); skipped > 0) {
            rows.push_back({{"", countText(skipped) + " steps at full speed"}, Topic::Housekeeping, true});
            m_steps.push_back(later - 1);
        }
        const Narration narration = narrate(*frame.scheme, entry->event);
        const bool isMain = endsStep(entry->event);
        rows.push_back(
            {{isMain ? countText(entry->step) : "", qs(narration.headline)},
             narration.topic,
             !isMain,
             qs(narration.sentence) + "\nDouble-click to go back to this step.",
             narration.cell ? Selection{narration.cell->coset, narration.cell->column} : Selection{}});
        m_steps.push_back(later = entry->step);
    }
    m_list->setRows(std::move(rows));
}

} // namespace cosetscope::ui
