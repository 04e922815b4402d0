#include "ui/views/outcome/outcomebar.h"

#include "core/words/typography.h"
#include "ui/kit/text.h"
#include "ui/kit/theme.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace cosetscope::ui {
namespace {

std::pair<QString, QColor> outcomeOf(const Frame &frame)
{
    if (const std::optional<PreviewView> &preview = frame.answers.to<PreviewRequest>()) {
        const QString more = preview->cutShort ? "+" : "";
        return {QString("%1 would bring %2%3, %4%3%5")
                    .arg(qs(describe(*frame.scheme, preview->cell)),
                         qs(counted(preview->deductions, "deduction")), more,
                         qs(counted(preview->deaths, "coincidence")), preview->finishes ? ", the end" : ""),
                theme::ink(preview->deaths > 0 ? Topic::Coincidence : Topic::Deduction)};
    }
    if (frame.status == Status::AtLimit)
        return {"Not finished", theme::ink(Topic::Gap)};
    if (frame.status == Status::Running && frame.options.usesPreferredList() &&
        frame.options.fillFactor == Options::noFillFactor)
        return {"Experiment: may never end", theme::ink(Topic::Gap)};
    if (frame.status != Status::Complete)
        return {};
    if (frame.verdict && !frame.verdict->verified())
        return {"The table failed its check", theme::error()};
    QString text = qs(describeIndex(frame.scheme->presentation(), frame.counters.active));
    text[0] = text[0].toUpper();
    return frame.verdict ? std::pair(text + ", verified", theme::ink(Topic::Definition))
                         : std::pair(text + ", checking…", theme::text());
}

} // namespace

OutcomeBar::OutcomeBar(Model &model)
    : FramePanel(model), m_title(plainLabel()), m_outcome(plainLabel()), m_moreRoom(new QPushButton),
      m_tryAuto(new QPushButton("Try auto")), m_results(new QPushButton("Results")),
      m_follow(new QPushButton("Follow the action"))
{
    QFont heading;
    heading.setBold(true);
    m_title->setFont(heading);
    m_title->setObjectName("title");
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_outcome->setFont(heading);
    m_outcome->setObjectName("outcome");
    m_moreRoom->setObjectName("moreRoom");
    m_tryAuto->setObjectName("tryAuto");
    m_tryAuto->setToolTip("Another strategy may need far fewer cosets. Race several");
    m_results->setObjectName("resultsButton");
    m_results->setToolTip("The table, permutations and words, for other programs (Ctrl+R)");
    m_follow->setObjectName("followButton");
    m_follow->setToolTip("You have scrolled away. Keep the latest event in view again");

    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(4, 0, 2, 0);
    layout->addStrut(m_follow->sizeHint().height()); // The table then keeps its size as buttons come and go.
    layout->addWidget(m_title, 1);
    layout->addWidget(m_outcome);
    for (QPushButton *button : {m_moreRoom, m_tryAuto, m_results, m_follow}) {
        layout->addWidget(button);
        button->hide();
    }
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(m_moreRoom, &QPushButton::clicked, &model.run, &Run::continueWithMoreRoom);
    connect(m_tryAuto, &QPushButton::clicked, this, &OutcomeBar::raceRequested);
    connect(m_results, &QPushButton::clicked, this, &OutcomeBar::resultsRequested);
    connect(m_follow, &QPushButton::clicked, this, [&model] { model.run.setFollowing(true); });
}

void OutcomeBar::refresh(const Frame &frame)
{
    const auto [text, colour] = outcomeOf(frame);
    m_outcome->setText(text);
    m_outcome->setToolTip(frame.verdict ? plainToolTip(qs(frame.verdict->fault)) : QString());
    theme::tint(m_outcome, colour);

    const Options roomier = withMoreRoom(frame);
    const Count rows = roomier.rowLimitFor(frame.scheme->columnCount());
    m_moreRoom->setVisible(frame.status == Status::AtLimit && rows > frame.rowLimit);
    m_moreRoom->setText("Go on to " + qs(counted(rows, "row")));
    m_moreRoom->setToolTip("Raise the limit and continue. The table may then take " +
                           qs(formatBytes(rows * CosetTable::bytesPerRow(frame.scheme->columnCount()))));
    m_tryAuto->setVisible(frame.status == Status::AtLimit);
    m_results->setVisible(frame.status == Status::Complete);
    m_follow->setVisible(!frame.viewport.follow && frame.canAdvance);
    layout()->activate();
    showTitle();
}

void OutcomeBar::resizeEvent(QResizeEvent * /*event*/)
{
    showTitle();
}

void OutcomeBar::showTitle()
{
    const std::string &title = model().run.frame().scheme->presentation().title;
    const QString text = title.empty() ? "Coset table" : qs(shortened(title, 300));
    m_title->setText(m_title->fontMetrics().elidedText(text, Qt::ElideRight, m_title->width()));
    m_title->setToolTip(plainToolTip(text));
}

} // namespace cosetscope::ui
