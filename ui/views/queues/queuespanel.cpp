#include "ui/views/queues/queuespanel.h"

#include "ui/kit/listview.h"
#include "ui/kit/text.h"

#include <QGridLayout>
#include <QLabel>

namespace cosetscope::ui {

QueuesPanel::QueuesPanel(Model &model)
    : FramePanel(model), m_deductionHeading(plainLabel()), m_coincidenceHeading(plainLabel()),
      m_deductions(new ListView("deductionQueue", "Deduction queue", {"Entry"})),
      m_coincidences(new ListView("coincidenceQueue", "Coincidence queue", {"Pair"}))
{
    auto *layout = new QGridLayout(this);
    layout->setContentsMargins(4, 4, 4, 2);
    int column = 0;
    for (const auto &[heading, list] :
         {std::pair(m_deductionHeading, m_deductions), std::pair(m_coincidenceHeading, m_coincidences)}) {
        heading->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        list->setHeaderHidden(true);
        model.selection.share(*list);
        layout->addWidget(heading, 0, column);
        layout->addWidget(list, 1, column++);
    }
    m_coincidences->setPlaceholder("No rows to merge");
}

void QueuesPanel::refresh(const Frame &frame)
{
    const QueuesView &queues = frame.queues;
    m_deductionHeading->setText("Deductions: " + countText(queues.deductionCount));
    m_coincidenceHeading->setText("Coincidences: " + countText(queues.coincidenceCount));
    m_deductions->setPlaceholder(frame.options.keepsDeductions() ? "No entries to scan"
                                                                 : "HLT keeps no deductions");

    std::vector<ListRow> rows;
    for (const QueuedEntry &queued : queues.deductions) {
        const bool known = queued.entry != Coset::None;
        rows.push_back(
            {{qs(describe(*frame.scheme, queued.cell)) + (known ? " = " + countText(queued.entry) : "")},
             known ? Topic::Deduction : Topic::Dead,
             !known,
             known ? "The relator cycles through this entry have yet to be scanned"
                   : "The entry has gone since it was queued",
             {queued.cell.coset, queued.cell.column}});
    }
    m_deductions->setRows(std::exchange(rows, {}));
    for (const QueuedCoincidence &queued : queues.coincidences) {
        rows.push_back(
            {{countText(queued.dying) + (queued.dead ? " → " : " = ") + countText(queued.survivor)},
             queued.dead ? Topic::Dead : Topic::Coincidence,
             false,
             queued.dead ? "Dead; its row has yet to be emptied"
                         : "Known to be equal; the larger is about to die",
             {queued.dying}});
    }
    m_coincidences->setRows(std::move(rows));
}

} // namespace cosetscope::ui
