#include "ui/views/collapses/collapsespanel.h"

#include "core/words/typography.h"
#include "ui/kit/listview.h"
#include "ui/kit/text.h"
#include "ui/kit/theme.h"
#include "ui/views/collapses/remediesview.h"

#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QTabBar>

namespace cosetscope::ui {
namespace {

constexpr int anatomyPercent = 71;

using Part = Anatomy::Part;
using State = Anatomy::State;

void pressButton(Model &model)
{
    Anatomy &anatomy = model.anatomy;
    if (anatomy.state() == State::Working)
        return anatomy.cancel();
    if (anatomy.state() != State::Done)
        return anatomy.start();
    const Sequence &alone = anatomy.needs()->cosets.alone;
    model.comparison.setOverlaysBranches(true);
    model.jobs.addBranch(
        alone, {.name = "What the collapse needed", .origin = model.run.frame().currentBranch},
        QString("This branch defines only what the collapse needed, less what is then redundant: "
                "a total of %1, against %2. Branches leads back.")
            .arg(countText(alone.size() + 1), countText(anatomy.collapse()->total)));
}

/// A word has no spaces, so a label could not otherwise break it.
QString breakable(const std::string &equation)
{
    QString text;
    for (const QChar character : qs(equation))
        text += character.isLetter() ? QString(QChar(0x200b)) + character : QString(character);
    return text;
}

} // namespace

CollapsesPanel::CollapsesPanel(Model &model)
    : FramePanel(model),
      m_list(new ListView("collapseList", "Largest collapses", {"Cosets lost", "At total"})),
      m_anatomy(new QWidget), m_parts(new QTabBar), m_sentence(paragraph()), m_equation(paragraph()),
      m_spark(paragraph()), m_remedies(new RemediesView(model)),
      m_causes(new ListView("causeList", "Coincidences that scans found", {"Deaths", "No.", "It showed"})),
      m_progress(new QProgressBar), m_button(new QPushButton("Work it out"))
{
    m_list->setSelectionMode(QAbstractItemView::SingleSelection);
    m_causes->setSelectionMode(QAbstractItemView::SingleSelection);
    m_parts->setObjectName("anatomyParts");
    m_parts->setAccessibleName("Anatomy of the collapse");
    m_parts->setDocumentMode(true);
    m_parts->setFocusPolicy(Qt::TabFocus);
    for (const char *title : {"The spark", "The spread", "Why so late?"})
        m_parts->addTab(title);
    m_sentence->setObjectName("anatomy");
    m_equation->setObjectName("anatomyEquation");
    m_spark->setObjectName("anatomySpark");
    m_progress->setObjectName("anatomyProgress");
    m_progress->setAccessibleName("Progress of the anatomy");
    m_button->setObjectName("anatomyButton");
    m_button->setFocusPolicy(Qt::TabFocus);

    auto *lead = new QHBoxLayout;
    lead->addWidget(m_sentence, 3);
    lead->addWidget(m_progress, 1);
    lead->addWidget(m_button);
    auto *told = new QVBoxLayout(m_anatomy);
    told->setContentsMargins(4, 0, 2, 2);
    told->setSpacing(4);
    told->addWidget(m_remedies, 1000);
    told->addLayout(lead);
    told->addWidget(m_equation);
    told->addWidget(m_spark);
    told->addWidget(m_causes, 1000);
    told->addStretch(1);
    m_halves = new QHBoxLayout;
    m_halves->addWidget(m_list, 100 - anatomyPercent);
    m_halves->addWidget(m_anatomy, anatomyPercent);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 2, 4, 2);
    layout->setSpacing(4);
    layout->addWidget(m_parts);
    layout->addLayout(m_halves, 1);
    m_list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_anatomy->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);

    connect(m_list, &ListView::rowChosen, this, [&model](std::size_t row) {
        const Collapse collapse = model.run.frame().collapses.at(row);
        model.anatomy.choose(collapse);
        model.run.setFollowing(true);
        model.run.send(&Runner::seek, collapse.trigger);
    });
    connect(m_causes, &ListView::rowChosen, this, [&model](std::size_t row) {
        if (const auto &spread = model.anatomy.spread(); spread && row < spread->listed.size()) {
            model.anatomy.pickCause(row);
            model.run.setFollowing(true);
            model.run.send(&Runner::seek, spread->listed[row].cause.step);
        }
    });
    connect(m_parts, &QTabBar::currentChanged, this,
            [&model](int tab) { model.anatomy.showPart(static_cast<Part>(tab)); });
    connect(m_button, &QPushButton::clicked, this, [&model] { pressButton(model); });
    connect(&model.anatomy, &Anatomy::changed, this, &CollapsesPanel::refreshIfVisible);
    connect(&m_remedies->work(), &RemedyWork::changed, this, &CollapsesPanel::refreshIfVisible);
    connect(m_remedies, &RemediesView::proofRequested, this, &CollapsesPanel::proofRequested);
    m_remedies->hide();
}

QWidget &CollapsesPanel::list() const
{
    if (model().anatomy.part() == Part::Needs)
        model().anatomy.showPart(Part::Spark);
    return *m_list;
}

QWidget &CollapsesPanel::partShown(Part part) const
{
    model().anatomy.showPart(part);
    return *m_anatomy;
}

void CollapsesPanel::showList(const Frame &frame)
{
    std::vector<ListRow> rows;
    rows.reserve(frame.collapses.size());
    for (const Collapse &collapse : frame.collapses)
        rows.push_back(
            {{countText(collapse.deaths), countText(collapse.total)},
             collapse == model().anatomy.collapse() ? std::optional(Topic::Coincidence) : std::nullopt,
             false,
             QString("Steps %1 to %2.\nClick to choose it, and go to the definition that set it off.")
                 .arg(countText(collapse.trigger), countText(collapse.lastDeath))});
    m_list->setRows(std::move(rows));
}

void CollapsesPanel::showCauses()
{
    const SpreadText &spread = *model().anatomy.spread();
    std::vector<ListRow> rows;
    rows.reserve(spread.listed.size() + 1);
    for (const auto &[cause, place, scan, equation] : spread.listed)
        rows.push_back({{countText(cause.deaths), countText(place + 1), qs(equation)},
                        {},
                        false,
                        QString("%1\nFound as %2 = %3, by %4.\nClick to go to step %5.")
                            .arg(qs(equation), countText(cause.cosets[0]), countText(cause.cosets[1]),
                                 qs(scan), countText(cause.step))});
    if (spread.unlisted > 0)
        rows.push_back(
            {{countText(spread.unlistedDeaths), {}, qs(counted(spread.unlisted, "smaller one"))}, {}, true});
    m_causes->setRows(std::move(rows));
}

QString CollapsesPanel::sentence() const
{
    const Anatomy &anatomy = model().anatomy;
    if (anatomy.part() == Part::Needs && anatomy.needs())
        return qs(anatomy.needs()->text);
    if (anatomy.part() != Part::Needs && anatomy.spread())
        return qs(anatomy.part() == Part::Spark ? anatomy.spread()->lead : anatomy.spread()->spread);
    switch (anatomy.state()) {
    case State::NoCollapse:
        if (m_remedies->work().found())
            return "No coset has died on this branch.";
        return "No coset has died yet.\n\nOn the map, coset 1 is the centre. Each ring adds a letter to the "
               "word, and a "
               "coset's sector holds all that were defined from it. Point at a coset for its word, click to "
               "see its "
               "row, and turn the wheel to open a sector out.";
    case State::NotOver:
        return "This collapse is not over yet. Its anatomy comes once the run has got to its end.";
    case State::Waiting: return "To find out, the run is replayed up to this collapse.";
    case State::Failed: return anatomy.failure();
    case State::Working:
    case State::Done: break;
    }
    return "The run is being replayed to find out…";
}

void CollapsesPanel::refresh(const Frame &frame)
{
    const Anatomy &anatomy = model().anatomy;
    const State state = anatomy.state();
    const bool isKnown =
        anatomy.part() == Part::Needs ? anatomy.needs() != nullptr : anatomy.spread() != nullptr;
    // A branch that was opened from the list of remedies may have no collapse, and the list leads back from
    // it.
    const bool hasParts = state != State::NoCollapse || m_remedies->work().found();
    const bool showsRemedies = hasParts && anatomy.part() == Part::Needs;
    showList(frame);
    m_list->setVisible(state != State::NoCollapse && !showsRemedies);
    m_parts->setVisible(hasParts);
    m_parts->setCurrentIndex(static_cast<int>(anatomy.part()));
    m_remedies->setVisible(showsRemedies);
    if (showsRemedies)
        m_remedies->refresh();
    m_equation->setVisible(isKnown && anatomy.part() == Part::Spark);
    m_spark->setVisible(!m_equation->isHidden());
    m_causes->setVisible(isKnown && anatomy.part() == Part::Spread);
    if (!m_causes->isHidden())
        showCauses();
    m_progress->setVisible(state == State::Working && !isKnown);
    m_progress->setValue(qRound(100 * anatomy.progress()));
    m_button->setVisible(isKnown
                             ? anatomy.part() == Part::Needs &&
                                   (state != State::Done || !anatomy.needs()->cosets.alone.empty())
                             : state == State::Waiting || state == State::Working || state == State::Failed);
    m_button->setText(state == State::Working  ? "Cancel"
                      : state == State::Failed ? "Try again"
                      : state == State::Done   ? "Define only those"
                                               : "Work it out");
    theme::tint(m_equation, theme::ink(Topic::Coincidence));
    const QString equation =
        m_equation->isHidden() ? QString() : breakable(anatomy.spread()->listed.front().equation);
    if (sentence() != m_sentence->text() || equation != m_equation->text()) {
        m_sentence->setText(sentence());
        m_equation->setText(equation);
        m_spark->setText(m_spark->isHidden() ? QString() : qs(anatomy.spread()->spark));
        fitType();
    }
}

void CollapsesPanel::resizeEvent(QResizeEvent * /*event*/)
{
    const bool hasRoomBeside = width() >= 28 * fontMetrics().height();
    m_halves->setDirection(hasRoomBeside ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
    m_halves->activate();
    fitType();
}

/// The type is as large as the room allows, unless a list wants that room.
void CollapsesPanel::fitType()
{
    const int usual = fontInfo().pixelSize();
    const int share = m_list->isHidden() ? 100 : anatomyPercent;
    const bool isStacked = m_halves->direction() == QBoxLayout::TopToBottom;
    const bool hasList = !m_causes->isHidden() || !m_remedies->isHidden();
    const int wide = width() * (isStacked ? 100 : share) / 100 - 24 -
                     (m_button->isHidden() ? 0 : m_button->sizeHint().width());
    const int below = height() - (m_parts->isHidden() ? 0 : m_parts->sizeHint().height() + 4);
    const int room = (below * (isStacked ? share : 100) / 100 - 16) / (hasList ? 2 : 1);
    for (int pixels = hasList ? usual : usual * 5 / 4; pixels >= 9; --pixels) {
        QFont type;
        type.setPixelSize(pixels);
        m_sentence->setFont(type);
        m_equation->setFont(bold(type));
        m_spark->setFont(type);
        int needed = 0;
        for (const QLabel *label : {m_sentence, m_equation, m_spark})
            needed += label->isHidden() ? 0 : label->heightForWidth(wide);
        if (needed <= room)
            break;
    }
}

} // namespace cosetscope::ui
