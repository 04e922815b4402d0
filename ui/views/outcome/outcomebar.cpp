#include "ui/views/outcome/outcomebar.h"

#include "core/certificates/finiteindex.h"
#include "core/certificates/infinitywords.h"
#include "core/history/question.h"
#include "core/words/typography.h"
#include "ui/kit/text.h"
#include "ui/kit/theme.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace cosetscope::ui {
namespace {

std::pair<QString, QColor> outcomeOf(const Frame &frame, const Evidence &evidence)
{
    if (const std::optional<PreviewView> &preview = frame.answers.to<PreviewRequest>()) {
        const QString more = preview->cutShort ? "+" : "";
        return {QString("%1 would bring %2%3, %4%3%5")
                    .arg(qs(describe(*frame.scheme, preview->cell)),
                         qs(counted(preview->deductions, "deduction")), more,
                         qs(counted(preview->deaths, "coincidence")), preview->finishes ? ", the end" : ""),
                theme::ink(preview->deaths > 0 ? Topic::Coincidence : Topic::Deduction)};
    }
    if (evidence.infinity() != nullptr)
        return {frame.scheme->presentation().hasTrivialSubgroup() ? "Infinite, proved"
                                                                  : "Infinite index, proved",
                theme::ink(Topic::Definition)};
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
    if (!frame.verdict || evidence.isProving())
        return {text + ", checking…", theme::text()};
    return {text + (evidence.isIndexProved() ? ", proved" : ", verified"), theme::ink(Topic::Definition)};
}

std::string whatIsKnown(const Frame &frame, const Evidence &evidence)
{
    const Presentation &presentation = frame.scheme->presentation();
    if (const InfinityProof *proof = evidence.infinity())
        return summaryOf(presentation, *proof) + " A separate checker has passed the proof.";
    if (!frame.verdict || evidence.isProving())
        return {};
    return frame.verdict->verified()
               ? whatWasChecked(presentation, frame.counters.active, evidence.isIndexProved())
               : frame.verdict->fault;
}

} // namespace

OutcomeBar::OutcomeBar(Model &model)
    : FramePanel(model), m_title(plainLabel()), m_outcome(plainLabel()),
      m_moreRoom(smallButton("moreRoom", {}, {})),
      m_findAnswer(smallButton("findAnswer", "Find the answer",
                               "Another method, or a subgroup, may give the answer far sooner. Race a few")),
      m_practise(smallButton("practiseButton", "Practise", "Make this run's deductions yourself (F4)")),
      m_proof(smallButton("proofButton", {}, {})),
      m_sheet(smallButton("sheetButton", "Sheet to hand in…",
                          "Write the tables, the deductions and the permutations as PDF or LaTeX")),
      m_group(smallButton("groupButton", "Which group?", "The order, name and structure of G (Ctrl+R)")),
      m_follow(smallButton("followButton", "Follow the action",
                           "You have scrolled away. Keep the latest event in view again"))
{
    m_title->setFont(bold());
    m_title->setObjectName("title");
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_outcome->setFont(bold());
    m_outcome->setObjectName("outcome");

    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(8, 0, 4, 0);
    layout->setSpacing(4);
    layout->addWidget(m_title, 1);
    layout->addWidget(m_outcome);
    for (QToolButton *button : {m_moreRoom, m_findAnswer, m_practise, m_proof, m_sheet, m_group, m_follow}) {
        layout->addWidget(button);
        button->hide();
    }
    connect(&model.evidence, &Evidence::changed, this, &OutcomeBar::refreshIfVisible);
    connect(&model.group, &GroupStudy::changed, this, &OutcomeBar::refreshIfVisible);
    connect(&model.ownTables, &OwnTables::changed, this, &OutcomeBar::refreshIfVisible);
    connect(&model.explanation, &Explanation::moved, this, [this, &model] {
        if (model.explanation.mayTellResult() != m_tellsResult)
            refreshIfVisible();
    });
    connect(m_proof, &QToolButton::clicked, this, &OutcomeBar::proofRequested);
    connect(m_practise, &QToolButton::clicked, this, &OutcomeBar::practiceRequested);
    connect(m_sheet, &QToolButton::clicked, this, &OutcomeBar::sheetRequested);
    connect(m_moreRoom, &QToolButton::clicked, &model.run, &Run::continueWithMoreRoom);
    connect(m_findAnswer, &QToolButton::clicked, this, &OutcomeBar::answerRequested);
    connect(m_group, &QToolButton::clicked, this, &OutcomeBar::groupRequested);
    connect(m_follow, &QToolButton::clicked, this, [&model] { model.run.setFollowing(true); });
}

void OutcomeBar::refresh(const Frame &frame)
{
    m_tellsResult = model().explanation.mayTellResult();
    const OwnTables &own = model().ownTables;
    const bool isTooSoon = own.isShown() || (!m_tellsResult && frame.status == Status::Complete);
    m_outcome->setVisible(!isTooSoon);
    if (isTooSoon) {
        for (QToolButton *button : findChildren<QToolButton *>())
            button->setVisible(button == m_sheet && own.isShown() && own.frame().status == Status::Complete);
        layout()->activate();
        return showTitle();
    }
    const Evidence &evidence = model().evidence;
    const bool isInfinite = evidence.infinity() != nullptr;
    const auto [text, colour] = outcomeOf(frame, evidence);
    // The user asked for the order, and a race chose the subgroup.
    const std::optional<GroupOrder> &order = model().group.order();
    const bool addsOrder = frame.verdict && order && !order->isInfinite() &&
                           model().run.isOverOtherSubgroup() &&
                           !frame.scheme->presentation().hasTrivialSubgroup();
    m_outcome->setText(addsOrder ? text + "; |G| = " + qs(detail::readable(order->digits)) : text);
    m_outcome->setToolTip(plainToolTip(qs(whatIsKnown(frame, evidence))));
    theme::tint(m_outcome, colour);

    const Options roomier = withMoreRoom(frame);
    const Count rows = roomier.rowLimitFor(frame.scheme->columnCount());
    m_moreRoom->setVisible(frame.status == Status::AtLimit && rows > frame.rowLimit);
    m_moreRoom->setText("Go on to " + qs(counted(rows, "row")));
    m_moreRoom->setToolTip("Raise the limit and continue. The table may then take " +
                           qs(formatBytes(rows * roomier.bytesPerRow(frame.scheme->columnCount()))));
    constexpr Count longRun = 2'000'000;
    const bool isInDoubt =
        !isInfinite && (frame.status == Status::AtLimit ||
                        (frame.statusAtFrontier != Status::Complete && frame.counters.total >= longRun));
    m_findAnswer->setVisible(isInDoubt);
    m_practise->setVisible(m_offersPractice && frame.step == Step::Start && !frame.isPractising);
    constexpr Count mostCosetsOnASheet = 60;
    m_proof->setVisible((isInDoubt && !evidence.isKnownFinite()) || isInfinite ||
                        (frame.verdict && frame.verdict->verified()));
    m_proof->setText(isInDoubt ? "Is it infinite?" : isInfinite ? "Why?" : "Why is this a proof?");
    m_proof->setToolTip(isInDoubt    ? "Look for a proof that the run cannot finish"
                        : isInfinite ? "Show the proof that the run cannot finish"
                                     : "Show why a closed table gives the index");
    m_sheet->setVisible(frame.status == Status::Complete && frame.counters.total <= mostCosetsOnASheet &&
                        !m_isPresenting);
    m_group->setVisible((frame.status == Status::Complete || frame.step == Step::Start) &&
                        !frame.isPractising && !m_isPresenting && !model().explanation.withheld().result);
    m_follow->setVisible(!frame.viewport.follow && frame.canAdvance);
    layout()->activate();
    showTitle();
}

void OutcomeBar::setPresenting(bool presenting)
{
    m_isPresenting = presenting;
    refreshIfVisible();
}

void OutcomeBar::setOffersPractice(bool offers)
{
    m_offersPractice = offers;
    refreshIfVisible();
}

void OutcomeBar::resizeEvent(QResizeEvent * /*event*/)
{
    showTitle();
}

void OutcomeBar::showTitle()
{
    const QString text = qs(shortened(titleOf(*model().run.frame().scheme), 300));
    m_title->setText(m_title->fontMetrics().elidedText(text, Qt::ElideRight, m_title->width()));
    m_title->setToolTip(plainToolTip(text));
}

} // namespace cosetscope::ui
