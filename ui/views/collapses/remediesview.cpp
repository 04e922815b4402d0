#include "ui/views/collapses/remediesview.h"

#include "ui/kit/listview.h"
#include "ui/kit/text.h"
#include "ui/views/collapses/remedydelegate.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace cosetscope::ui {

RemediesView::RemediesView(Model &model)
    : m_work(model),
      m_list(new ListView("remedyList", "What would have helped, and the total with each", {{}})),
      m_status(paragraph()), m_button(new QPushButton("Stop"))
{
    setObjectName("remedies");
    m_list->setHeaderHidden(true);
    m_list->setItemDelegate(new RemedyDelegate(m_work, this));
    m_list->viewport()->setAttribute(Qt::WA_Hover);
    m_status->setObjectName("remedyStatus");
    m_button->setObjectName("remedyButton");
    m_button->setFocusPolicy(Qt::TabFocus);
    auto *foot = new QHBoxLayout;
    foot->addWidget(m_status, 1);
    foot->addWidget(m_button);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addWidget(m_list, 1);
    layout->addLayout(foot);

    connect(m_list, &ListView::rowChosen, this, &RemediesView::choose);
    connect(m_button, &QPushButton::clicked, this,
            [this] { m_work.isRunning() ? m_work.stop() : m_work.restart(); });
}

void RemediesView::choose(std::size_t row)
{
    if (row >= m_work.lines().size())
        return;
    const RemedyLine line = m_work.lines()[row];
    if (line.kind != RemedyLine::Kind::Proof)
        return m_work.open(line);
    const Remedies found = m_work.found().value();
    emit proofRequested(found.scheme->presentation(), found.staircase.value().claim,
                        found.staircase.value().proof);
}

QString RemediesView::status() const
{
    const std::optional<Remedies> &found = m_work.found();
    if (!found)
        return {};
    if (!m_work.failure().isEmpty())
        return m_work.failure();
    const char *stage = found->stage == Remedies::Stage::Done        ? ""
                        : !m_work.isRunning()                        ? "Stopped. "
                        : found->stage == Remedies::Stage::Measuring ? "Measuring… "
                        : found->staircase                           ? "Measuring the lemmas… "
                                                                     : "Looking for a short proof… ";
    return stage + qs(remedyFootnote(*found));
}

void RemediesView::refresh()
{
    std::vector<ListRow> rows;
    for (const RemedyLine &line : m_work.lines()) {
        const QString total = line.branch ? countText(line.branch->total) + ": " : "";
        rows.push_back({.texts = {total + qs(line.text), qs(line.note)}, .tip = qs(line.details)});
    }
    m_list->setPlaceholder(m_work.hasRunEnded() ? "What would have helped is measured next."
                                                : "Run to the end (F9), to measure what would have helped.");
    m_list->setRows(std::move(rows));
    m_list->viewport()->update();
    m_status->setText(status());
    m_status->setVisible(m_work.found().has_value());
    m_button->setVisible(m_work.found() && m_work.found()->stage != Remedies::Stage::Done);
    m_button->setText(m_work.isRunning() ? "Stop" : "Start again");
}

/// The type grows with the room, so that the longest list would just fit.
void RemediesView::fitType()
{
    constexpr int mostLines = 17;
    const int usual = fontInfo().pixelSize();
    const int pixels = std::min((height() - 3 * usual) * 2 / (3 * mostLines), width() / 48);
    QFont type;
    type.setPixelSize(std::clamp(pixels, usual, 2 * usual));
    m_list->setFont(type);
    m_list->doItemsLayout();
}

} // namespace cosetscope::ui
