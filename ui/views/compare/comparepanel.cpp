#include "ui/views/compare/comparepanel.h"

#include "ui/kit/listview.h"
#include "ui/kit/text.h"
#include "ui/kit/theme.h"

#include <QBoxLayout>
#include <QPushButton>

namespace cosetscope::ui {
namespace {

ListRow rowFor(const PinnedRun &run, const QString &name, const QColor &colour)
{
    return {.texts = {countText(run.max), countText(run.total) + (run.finished ? "" : "+"),
                      secondsText(run.time), name},
            .tip = run.description() + (run.finished ? "" : "\nNot finished."),
            .swatch = colour};
}

} // namespace

ComparePanel::ComparePanel(Model &model)
    : FramePanel(model), m_list(new ListView("pinnedRuns", "Pinned runs", {"Max", "Total", "Time", "Run"}))
{
    auto *pin = new QPushButton("Pin this run");
    pin->setObjectName("pinButton");
    pin->setToolTip("Keep this run's curve on the chart (Ctrl+P)");
    auto *unpin = new QPushButton("Unpin");
    unpin->setObjectName("unpinButton");
    unpin->setToolTip("Remove the chosen run, or else the last");
    unpin->setEnabled(false);
    m_list->setSelectionMode(QAbstractItemView::SingleSelection);

    auto *buttons = new QHBoxLayout;
    buttons->addWidget(pin);
    buttons->addWidget(unpin);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 2);
    layout->addWidget(m_list, 1);
    layout->addLayout(buttons);

    connect(pin, &QPushButton::clicked, &model.comparison, &Comparison::pin);
    connect(unpin, &QPushButton::clicked, this, [this, &model] {
        model.comparison.unpin(
            std::min<std::size_t>(m_list->currentIndex().row(), model.comparison.pinned().size() - 1));
    });
    const auto enableUnpin = [this, unpin, &model] {
        // The last row is the run on show, which is not pinned.
        unpin->setEnabled(!model.comparison.pinned().empty() &&
                          m_list->currentIndex().row() < std::ssize(model.comparison.pinned()));
    };
    connect(&model.comparison, &Comparison::changed, unpin, enableUnpin);
    connect(&model.comparison, &Comparison::changed, this, &ComparePanel::refreshIfVisible);
    connect(m_list->selectionModel(), &QItemSelectionModel::currentChanged, unpin, enableUnpin);
}

void ComparePanel::refresh(const Frame &frame)
{
    std::vector<ListRow> rows;
    for (const PinnedRun &run : model().comparison.pinned())
        rows.push_back(
            rowFor(run, run.nameBeside(originOf(frame.scheme)->presentation()), theme::series(run.colour)));
    rows.push_back(rowFor(PinnedRun::of(frame), "this run", theme::accent()));
    m_list->setRows(std::move(rows));
}

} // namespace cosetscope::ui
