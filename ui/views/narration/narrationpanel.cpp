#include "ui/views/narration/narrationpanel.h"

#include "ui/kit/cycleview.h"
#include "ui/kit/theme.h"
#include "ui/views/narration/actionview.h"
#include "ui/views/narration/mergeview.h"
#include "ui/views/narration/wording.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QListWidget>
#include <QShortcut>
#include <QToolButton>

namespace cosetscope::ui {

NarrationPanel::NarrationPanel(Model &model)
    : FramePanel(model), m_headline(paragraph({}, this)), m_sentence(paragraph({}, this)),
      m_details(paragraph({}, this)), m_cycle(new CycleView), m_merge(new MergeView),
      m_action(new ActionView), m_premises(new QListWidget(this)), m_buttons(new QWidget(this)),
      m_earlier(smallButton("earlierEpisode", "‹", "Show what your move brought before this")),
      m_count(plainLabel()), m_later(smallButton("laterEpisode", "›", "Show what your move brought next")),
      m_replay(smallButton("replayEpisode", "Replay", "Show the motion again")),
      m_back(smallButton("whyBack", "Back", "Return to the reason that you came from")),
      m_goThere(smallButton("whyGo", "Go there", "Take the run back to the step that found this")),
      m_close(smallButton("whyClose", "Close", "Return to the latest step"))
{
    setObjectName("narration");
    m_headline->setObjectName("headline");
    m_sentence->setObjectName("sentence");
    m_details->setObjectName("details");
    m_cycle->setParent(this);
    m_merge->setParent(this);
    m_action->setParent(this);
    m_premises->setObjectName("premises");
    m_premises->setAccessibleName("What it rests on");
    m_premises->setFrameShape(QFrame::NoFrame);
    m_premises->setFlow(QListView::LeftToRight);
    m_premises->setWrapping(true);
    m_premises->setResizeMode(QListView::Adjust);
    m_premises->setSelectionMode(QAbstractItemView::NoSelection);
    m_premises->viewport()->setCursor(Qt::PointingHandCursor);
    addButtons();

    Explanation &explanation = model.explanation;
    const auto follow = [&explanation](const QModelIndex &index) {
        // The first item is the heading.
        if (const auto &premises = explanation.reason().premises;
            index.row() > 0 && index.row() <= std::ssize(premises))
            explanation.follow(premises[index.row() - 1].first);
    };
    connect(m_premises, &QListWidget::clicked, this, follow, Qt::QueuedConnection);
    new QShortcut(
        Qt::Key_Return, m_premises, this, [this, follow] { follow(m_premises->currentIndex()); },
        Qt::WidgetShortcut);
    connect(&explanation, &Explanation::changed, this, &NarrationPanel::refreshIfVisible);
    connect(&model.evidence, &Evidence::changed, this, &NarrationPanel::refreshIfVisible);
    connect(&explanation, &Explanation::moved, this, &NarrationPanel::showPicture);
}

void NarrationPanel::addButtons()
{
    auto *row = new QHBoxLayout(m_buttons);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(0);
    row->addWidget(m_earlier);
    row->addWidget(m_count);
    row->addWidget(m_later);
    row->addStretch();
    for (QToolButton *button : {m_back, m_replay, m_goThere, m_close})
        row->addWidget(button);
    for (QToolButton *button : {m_earlier, m_later, m_back, m_replay, m_goThere, m_close})
        button->setAutoRaise(true);
    m_earlier->setAccessibleName("Earlier");
    m_later->setAccessibleName("Later");
    m_count->setObjectName("episodeCount");
    Explanation *explanation = &model().explanation;
    connect(m_earlier, &QToolButton::clicked, this, [=] { explanation->replay(explanation->index() - 1); });
    connect(m_later, &QToolButton::clicked, this, [=] { explanation->replay(explanation->index() + 1); });
    connect(m_replay, &QToolButton::clicked, this, [=] { explanation->replay(explanation->index()); });
    connect(m_back, &QToolButton::clicked, explanation, &Explanation::goBack);
    connect(m_close, &QToolButton::clicked, explanation, &Explanation::showStep);
    connect(m_goThere, &QToolButton::clicked, this,
            [=, this] { model().run.send(&Runner::seek, explanation->reason().fact.step); });
}

void NarrationPanel::setZoom(double zoom)
{
    m_zoom = zoom;
    layOut();
}

void NarrationPanel::resizeEvent(QResizeEvent * /*event*/)
{
    layOut();
}

void NarrationPanel::refresh(const Frame &frame)
{
    const Explanation &explanation = model().explanation;
    const Evidence &evidence = model().evidence;
    const Wording wording = wordingOf(explanation, evidence, frame);
    const bool isOfInfinity = speaksOfInfinity(explanation, evidence, frame);
    const bool isProof = explanation.subject() == Explanation::Subject::Proof || isOfInfinity;
    const Episode *episode = isOfInfinity ? nullptr : explanation.episode();
    m_headline->setText(withFormulasWhole(wording.headline));
    m_sentence->setText(withFormulasWhole(wording.sentence));
    m_details->setText(withFormulasWhole(wording.details));
    theme::tint(m_headline, theme::ink(wording.topic));
    theme::tint(m_details,
                isProof || frame.answers.to<PowersRequest>() || (episode != nullptr && episode->pair)
                    ? theme::text()
                    : theme::faintText());
    m_cycle->setVisible(episode != nullptr && !episode->trace.letters.empty());
    m_merge->setVisible(episode != nullptr && episode->kind == Episode::Kind::Merge);
    m_action->setVisible(isOfInfinity && evidence.infinity() != nullptr);
    m_action->setProof(frame.scheme, m_action->isHidden() ? nullptr : evidence.lastSearch());
    showButtons(frame);
    showPremises(frame);
    showPicture();
    layOut();
}

void NarrationPanel::showButtons(const Frame &frame)
{
    const Explanation &explanation = model().explanation;
    const Episode *episode = explanation.episode();
    const std::size_t count = explanation.episodes().size();
    const bool isReason = explanation.subject() == Explanation::Subject::Reason;
    m_count->setText(QString("%1 of %2").arg(explanation.index() + 1).arg(count));
    for (QWidget *part : std::initializer_list<QWidget *>{m_earlier, m_count, m_later})
        part->setVisible(count > 1);
    m_earlier->setEnabled(explanation.index() > 0);
    m_later->setEnabled(explanation.index() + 1 < count);
    m_replay->setVisible(episode != nullptr && episode->kind != Episode::Kind::Other &&
                         episode->before != nullptr && !model().motion.isReduced() &&
                         frame.activity == Activity::Paused);
    m_back->setVisible(explanation.canGoBack());
    m_goThere->setVisible(isReason && explanation.reason().state == WhyView::State::Known);
    m_close->setVisible(explanation.subject() != Explanation::Subject::Step);
}

void NarrationPanel::showPremises(const Frame &frame)
{
    const Explanation &explanation = model().explanation;
    const auto &premises = explanation.reason().premises;
    m_premises->setVisible(explanation.subject() == Explanation::Subject::Reason && !premises.empty());
    while (m_premises->count() > std::ssize(premises) + 1)
        delete m_premises->takeItem(m_premises->count() - 1);
    while (m_premises->count() <= std::ssize(premises))
        m_premises->addItem("It used");
    QFont link = font();
    link.setUnderline(true);
    int row = 0;
    for (const auto &[id, fact] : premises) {
        QListWidgetItem *item = m_premises->item(++row);
        item->setText(qs(statementOf(*frame.scheme, fact)));
        item->setToolTip(plainToolTip("From " + qs(groundsOf(*frame.scheme, fact)) + ". Click to ask why"));
        item->setForeground(theme::accent());
        item->setFont(link);
        item->setSizeHint(
            QSize(fontMetrics().horizontalAdvance(item->text() + "MM"), fontMetrics().height() + 2));
    }
}

void NarrationPanel::showPicture()
{
    const Explanation &explanation = model().explanation;
    const Episode *episode = explanation.episode();
    const Lighting &lit = explanation.lighting();
    const SharedScheme &scheme = model().run.frame().scheme;
    if (episode != nullptr && episode->kind == Episode::Kind::Merge)
        m_merge->setPair(scheme, *episode->pair, lit.landing);
    if (episode == nullptr || episode->trace.letters.empty())
        return m_cycle->setPicture({});
    CycleTrace trace = lit.isTravelling() ? episode->trace : episode->traceAfter;
    if (lit.isTravelling() && trace.rival != Coset::None)
        trace.rival = Coset::None;
    CyclePicture picture(*scheme, trace, lit.isTravelling() ? Narration() : episode->narration);
    picture.setMarkers(lit.front, lit.back, !lit.hasLanded() && episode->kind != Episode::Kind::Definition);
    m_cycle->setPicture(std::move(picture));
}

int NarrationPanel::setType(int pixels, int width)
{
    QFont type;
    type.setPixelSize(pixels);
    m_sentence->setFont(type);
    m_details->setFont(type);
    type.setBold(true);
    type.setPixelSize(pixels * 6 / 5);
    m_headline->setFont(type);
    int height = 0;
    for (const QLabel *label : {m_headline, m_sentence, m_details})
        height += label->text().isEmpty() ? 0 : label->heightForWidth(width) + pixels / 4;
    return height;
}

/// The picture stands beside the text in a wide panel, and below it otherwise. The type is as large as the
/// panel and the zoom ask, unless this text would then not fit.
void NarrationPanel::layOut()
{
    const int usual = fontInfo().pixelSize();
    const bool hasPicture = !m_cycle->isHidden() || !m_merge->isHidden() || !m_action->isHidden();
    const bool isWide = width() > 2 * height();
    QRect text = rect().adjusted(usual * 3 / 4, usual / 2, -usual / 2, -2);
    QRect picture = text;
    if (hasPicture && isWide) {
        text.setWidth(text.width() / 2);
        picture.setLeft(text.right());
    }
    const int buttons = m_close->sizeHint().height();
    m_buttons->setGeometry(text.left(), text.bottom() - buttons + 1, text.width(), buttons);
    text.setBottom(m_buttons->y() - 1);
    if (!m_premises->isHidden()) {
        int needed = 0;
        for (int row = 0; row < m_premises->count(); ++row)
            needed += m_premises->sizeHintForIndex(m_premises->model()->index(row, 0)).width();
        const int tall = (fontMetrics().height() + 2) * (needed < text.width() - usual ? 1 : 2) + 2;
        m_premises->setGeometry(text.left() - 3, text.bottom() - tall + 1, text.width(), tall);
        text.setBottom(m_premises->y() - 1);
    }
    const double fitting = std::sqrt(width() * height() / 460.0);
    const int wanted = std::max(
        qRound(std::min(fitting, usual * (m_action->isHidden() ? 1.45 : 1.15)) * std::min(m_zoom, 1.2)),
        usual);
    int pixels = wanted;
    while (setType(pixels, text.width()) + (hasPicture && !isWide ? 6 * pixels : 0) > text.height() &&
           pixels > 9)
        --pixels;
    for (QLabel *label : {m_headline, m_sentence, m_details}) {
        const int tall = label->text().isEmpty() ? 0 : label->heightForWidth(text.width());
        label->setGeometry(text.left(), text.top(), text.width(), tall);
        text.setTop(text.top() + tall + (tall > 0 ? pixels / 4 : 0));
    }
    for (QWidget *view : std::initializer_list<QWidget *>{m_cycle, m_merge, m_action}) {
        view->setGeometry(isWide ? picture : text);
        QFont type;
        type.setPixelSize(std::clamp(view->height() / 7, 9, wanted));
        view->setFont(type);
    }
}

} // namespace cosetscope::ui
