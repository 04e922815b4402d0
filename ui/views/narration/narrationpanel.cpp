#include "ui/views/narration/narrationpanel.h"

#include "core/words/typography.h"
#include "ui/kit/cycleview.h"
#include "ui/kit/text.h"
#include "ui/kit/theme.h"

#include <QLabel>
#include <QVBoxLayout>

namespace cosetscope::ui {
namespace {

Narration narrationOf(const Frame &frame)
{
    if (frame.step == Step::Start)
        return {Topic::Housekeeping, "Ready",
                "Coset 1 is the subgroup H, and nothing else is known yet. Step forward (F8), press Play "
                "(F5), or click an empty cell to define it yourself."};
    if (frame.events.empty())
        return {Topic::Housekeeping, "On the way",
                "The run is being replayed up to the step that you asked for."};
    return narrate(*frame.scheme, frame.events.back());
}

/// A step with no cycle to draw lists its lesser events. The last step gives the counts.
QString detailsOf(const Frame &frame)
{
    const Counters &counters = frame.counters;
    if (frame.status == Status::Complete)
        return QString("It took %1 in all, and %2 at once at most. Scans gave %3 and %4.")
            .arg(qs(counted(counters.total, "coset")), countText(counters.max),
                 qs(counted(counters.deductions, "deduction")),
                 qs(counted(counters.coincidences, "coincidence")) +
                     (counters.total > counters.active + counters.coincidences
                          ? ", which spread to " + countText(counters.total - counters.active)
                          : ""));
    if (frame.step == Step::Start)
        return "Each row will be a coset. The entry in row c, column x, is the coset c·x.";
    constexpr qsizetype mostLines = 7;
    QStringList lines;
    qsizetype count = 0;
    for (const Event &event :
         std::span(frame.events).first(frame.events.size() - std::min<std::size_t>(frame.events.size(), 1))) {
        const bool isDull = std::holds_alternative<event::RowMerged>(event) ||
                            std::holds_alternative<event::OptionsChanged>(event) ||
                            (frame.status == Status::Waiting && !endsStep(event));
        if (!isDull && ++count <= mostLines)
            lines << qs(narrate(*frame.scheme, event).headline);
    }
    if (count > mostLines)
        lines.last() = QString("and %1 more").arg(count - mostLines + 1);
    return lines.join('\n');
}

} // namespace

NarrationPanel::NarrationPanel(Model &model)
    : FramePanel(model), m_headline(paragraph()), m_sentence(paragraph()), m_details(paragraph()),
      m_cycle(new CycleView)
{
    m_headline->setObjectName("headline");
    m_sentence->setObjectName("sentence");
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 6, 8, 4);
    layout->setSpacing(4);
    layout->addWidget(m_headline);
    layout->addWidget(m_sentence);
    layout->addWidget(m_details, 1);
    layout->addWidget(m_cycle, 1);
    // The text changes at every step, and must not push the docks about.
    layout->setSizeConstraint(QLayout::SetNoConstraint);
    setMinimumSize(200, 120);
}

void NarrationPanel::setZoom(double zoom)
{
    m_zoom = zoom;
    scaleType();
}

void NarrationPanel::resizeEvent(QResizeEvent * /*event*/)
{
    scaleType();
}

/// Makes the type as large as the zoom asks, but no larger than lets the longest sentence and a cycle fit.
void NarrationPanel::scaleType()
{
    const double fitting = std::sqrt(width() * height() / 400.0);
    QFont type = font();
    type.setPixelSize(std::max(qRound(std::min(fitting * 0.9 * m_zoom, fitting)), 11));
    for (QWidget *widget : std::initializer_list<QWidget *>{m_sentence, m_details, m_cycle})
        widget->setFont(type);
    type.setBold(true);
    type.setPixelSize(type.pixelSize() * 6 / 5);
    m_headline->setFont(type);
}

void NarrationPanel::refresh(const Frame &frame)
{
    const Narration narration = narrationOf(frame);
    m_headline->setText(qs(narration.headline));
    theme::tint(m_headline, theme::ink(narration.topic));
    m_sentence->setText(qs(narration.sentence));
    m_details->setText(detailsOf(frame));
    theme::tint(m_details, theme::faintText());
    m_details->setVisible(!frame.cycle);
    m_cycle->setVisible(frame.cycle.has_value());
    if (frame.cycle)
        m_cycle->setCycle(*frame.scheme, *frame.cycle, narration);
    else
        m_cycle->clear();
}

} // namespace cosetscope::ui
