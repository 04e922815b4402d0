#include "ui/views/map/mapview.h"

#include "core/engine/presets.h"
#include "core/history/detail/choices.h"
#include "core/words/typography.h"
#include "ui/kit/choicebox.h"
#include "ui/kit/theme.h"
#include "ui/views/map/rivalmap.h"
#include "ui/views/map/scrubber.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QBoxLayout>
#include <QMouseEvent>
#include <QPainter>
#include <QToolButton>
#include <QToolTip>

#include <cmath>

namespace cosetscope::ui {
namespace {

constexpr auto colouringNames = std::to_array<Named<Colouring>>({
    {Colouring::State, "state", "State"},
    {Colouring::Definition, "definition", "When defined"},
    {Colouring::Death, "death", "When dead"},
    {Colouring::Needed, "needed", "Needed"},
});

constexpr int margin = 6;

} // namespace

MapView::MapView(Model &model)
    : FramePanel(model), m_colouring(choiceBox(colouringNames, "mapColouring", "Colour the map by")),
      m_beside(choiceBox(allStrategyNames, "mapBeside", "A second run, beside this one")),
      m_rival(new RivalMap(model)),
      m_whole(smallButton("wholeMap", "Show all", "Zoom out to the whole map (Home)")),
      m_scrubber(new Scrubber(model)), m_task(model.jobs, "map")
{
    setObjectName("map");
    setAccessibleName("Map of all cosets");
    setAccessibleDescription("Plus and minus open a sector out, the arrow keys move it, and Home shows all.");
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    m_colouring->setToolTip(
        "Colour by state, by time of definition, by time of death, or by whether the chosen "
        "collapse needed the coset");
    m_whole->hide();
    m_rival->setParent(this);
    m_rival->hide();
    m_beside->insertItem(0, "Beside…");
    m_beside->setCurrentIndex(0);
    m_beside->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_beside->setMinimumContentsLength(7);
    m_beside->view()->setMinimumWidth(m_beside->view()->sizeHintForColumn(0) + 2 * margin);
    m_beside->setToolTip(
        "Run another strategy, and show its map beside this one, at the same step and on the same scale");
    auto *top = new QHBoxLayout;
    top->setContentsMargins(margin, 2, margin, 0);
    top->addWidget(m_colouring);
    top->addStretch();
    top->addWidget(m_whole);
    top->addWidget(m_beside);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(top);
    layout->addStretch();
    layout->addWidget(m_scrubber);

    connect(m_colouring, &QComboBox::currentIndexChanged, this, [this, &model] {
        if (chosen<Colouring>(m_colouring) == Colouring::Needed) {
            // Two maps share one key, and the needed cosets are known only of the first run.
            if (model.rival.strategy())
                model.rival.choose(std::nullopt);
            model.anatomy.showPart(Anatomy::Part::Needs);
        }
        redraw();
    });
    connect(m_beside, &QComboBox::activated, this, [this, &model](int index) {
        model.rival.choose(index == 0 ? std::nullopt : std::optional(chosen<Strategy>(m_beside)));
    });
    connect(&model.rival, &Rival::chosen, this, [this, &model] {
        m_beside->setItemText(0, model.rival.strategy() ? "No second run" : "Beside…");
        model.rival.strategy() ? choose(m_beside, *model.rival.strategy()) : m_beside->setCurrentIndex(0);
        if (model.rival.strategy() && chosen<Colouring>(m_colouring) == Colouring::Needed)
            showDeaths();
        redraw();
    });
    connect(&model.rival, &Rival::changed, this, &MapView::redraw);
    connect(m_whole, &QToolButton::clicked, this, [this] { setSector({}); });
    connect(m_scrubber, &Scrubber::deathsRequested, this, &MapView::showDeaths);
    connect(m_scrubber, &Scrubber::moved, this, &MapView::refreshIfVisible);
    connect(&model.anatomy, &Anatomy::changed, this, &MapView::followAnatomy);
    connect(&model.selection, &SelectionModel::changed, this, &MapView::redraw);
    connect(&model.run, &Run::loaded, this, [this] {
        m_moment.reset();
        m_mapper = std::make_shared<Mapper>();
        setSector({});
    });
    connect(&m_task, &Task::finished, this, &MapView::startPicture);
    connect(&m_task, &Task::failed, this, [this](const QString &cause) {
        m_failure = "The map cannot be drawn. " + cause;
        m_shown.reset();
        update();
    });
}

void MapView::visibilityChanged(bool visible)
{
    model().run.request(MapRequest(), visible);
    if (visible)
        return;
    m_moment.reset();
    m_shown.reset();
    m_mapper = std::make_shared<Mapper>();
}

void MapView::followAnatomy()
{
    const Anatomy::Part part = model().anatomy.part();
    if (std::exchange(m_part, part) != part &&
        (part == Anatomy::Part::Needs || chosen<Colouring>(m_colouring) == Colouring::Needed))
        choose(m_colouring, part == Anatomy::Part::Needs ? Colouring::Needed : Colouring::State);
    redraw();
}

void MapView::showDeaths()
{
    if (showsDeaths(chosen<Colouring>(m_colouring)))
        return;
    choose(m_colouring, Colouring::State);
    // The text of "Why so late?" speaks of lit cosets, which the map no longer shows.
    if (model().anatomy.part() == Anatomy::Part::Needs)
        model().anatomy.showPart(Anatomy::Part::Spark);
}

void MapView::refresh(const Frame &frame)
{
    const std::optional<MapMoment> &moment = frame.answers.to<MapRequest>();
    const std::optional<Collapse> &collapse = model().anatomy.collapse();
    // The steps that a seek replays on its way are not worth seeing.
    const bool isReplaying = frame.activity == Activity::Seeking && frame.step < frame.frontier;
    if (moment && collapse && m_scrubber->deathsAhead())
        m_moment = moment->within(*collapse, *m_scrubber->deathsAhead());
    else if (!m_moment || !isReplaying)
        m_moment = moment;
    if (!frame.hasMap) {
        m_failure =
            "The memory limit has no room for a map of this run beside its table. To see one, raise the "
            "limit in the strategy options, and run from the start again.";
        m_task.abandon();
        m_isStale = false;
        m_moment.reset();
        m_shown.reset();
        m_mapper = std::make_shared<Mapper>();
        update();
    }
    redraw();
}

DrawnMap MapView::mapOf(const MapMoment &moment, int diameter) const
{
    constexpr std::size_t mostMarked = 60;
    const Anatomy &anatomy = model().anatomy;
    DrawnMap map(moment, diameter);
    map.scene.sector = m_sector;
    map.scene.colouring = chosen<Colouring>(m_colouring);
    if (anatomy.needs())
        map.scene.needed = {anatomy.needs(), &anatomy.needs()->cosets.serials};
    if (!anatomy.isWanted() || !anatomy.spread() || moment.now.total != anatomy.collapse()->total)
        return map;
    const std::vector<ListedCause> &listed = anatomy.spread()->listed;
    const bool isSpread = anatomy.part() == Anatomy::Part::Spread;
    for (std::size_t index = 0; index < listed.size(); ++index) {
        const Cause &cause = listed[index].cause;
        const bool isSpark = listed[index].place == 0;
        if (isSpread ? index == anatomy.cause() : isSpark) {
            map.namedPair = map.scene.marked.size() / 2;
            map.nameOfPair = isSpark ? "the spark" : qs(counted(cause.deaths, "death"));
        } else if (!isSpread || index >= mostMarked) {
            continue;
        }
        map.scene.marked.insert(map.scene.marked.end(), cause.serials.begin(), cause.serials.end());
    }
    return map;
}

/// One frame can change several things that the map shows, and must cost only one picture.
void MapView::redraw()
{
    placeRival();
    if (!std::exchange(m_isStale, true))
        QMetaObject::invokeMethod(this, &MapView::startPicture, Qt::QueuedConnection);
}

void MapView::startPicture()
{
    if (m_task.isRunning() || !std::exchange(m_isStale, false) || !m_moment || !isVisible() ||
        disc().width() < 8)
        return;
    const auto map =
        std::make_shared<DrawnMap>(mapOf(*m_moment, qRound(disc().width() * devicePixelRatioF())));
    const Frame &frame = model().run.frame();
    map->scene.isAtRest = frame.activity == Activity::Paused || frame.step < frame.frontier;
    map->scene.selected = model().selection.current().coset;
    map->scene.pointer = m_pointer;
    m_task.start([this, map, mapper = m_mapper,
                  wasClicked = std::exchange(m_isClicked, false)](const Task::Context & /*task*/) {
        platform::lowerThreadPriority();
        map->picture = mapper->draw(map->scene);
        return [this, map, wasClicked] { present(map, wasClicked); };
    });
}

void MapView::present(const std::shared_ptr<const DrawnMap> &map, bool wasClicked)
{
    const bool wasPointing = m_shown && m_shown->picture.pointed;
    m_shown = map;
    m_failure.clear();
    update();
    const std::optional<Tile> &pointed = map->picture.pointed;
    if (pointed && m_pointer)
        QToolTip::showText(mapToGlobal(pointOf(*m_pointer, disc()).toPoint()),
                           plainToolTip(describeTile(*pointed, map->scene.moment)), this);
    else if (wasPointing)
        QToolTip::hideText();
    if (wasClicked && pointed && pointed->coset != Coset::None &&
        map->scene.moment.scheme == model().run.frame().scheme)
        model().selection.reveal({pointed->coset});
    emit pictureChanged();
}

QRect MapView::canvas() const
{
    return rect().adjusted(margin, 2, -margin, -m_scrubber->sizeHint().height() - 2);
}

void MapView::placeRival()
{
    m_rival->setVisible(model().rival.strategy().has_value());
    m_rival->setGeometry(width() / 2, 0, width() / 2, canvas().bottom());
    m_rival->lower();
    m_rival->follow(room(), chosen<Colouring>(m_colouring));
}

QRect MapView::disc() const
{
    const QRect whole = room();
    const std::shared_ptr<const Recording> &other = model().rival.recording();
    if (other == nullptr)
        return whole;
    const int side = diameterOnOneScale(whole.width(), model().run.frame().countersAtFrontier.total,
                                        other->end.lineage.end().total);
    return {whole.center() - QPoint(side / 2, side / 2), QSize(side, side)};
}

/// The disc is as large as it can be while it clears the key and the boxes in the corners.
QRect MapView::room() const
{
    QRect room = canvas();
    if (model().rival.strategy()) {
        room.setWidth(width() / 2 - 2 * margin);
        room.setTop(room.top() + 5 * fontMetrics().height() / 2);
    }
    const QSizeF key = mapKeySize(font());
    const auto clearing = [&](QSizeF corner) {
        return static_cast<int>(2 * std::hypot(std::max(room.width() / 2.0 - corner.width(), 0.0),
                                               std::max(room.height() / 2.0 - corner.height(), 0.0)));
    };
    const int side = std::min({room.width(), room.height(), clearing({0.8 * key.width(), key.height()}),
                               clearing(m_colouring->sizeHint().expandedTo(m_beside->sizeHint()))});
    return {room.left() + (room.width() - side) / 2, room.top() + (room.height() - side) / 2, side, side};
}

void MapView::resizeEvent(QResizeEvent * /*event*/)
{
    redraw();
}

void MapView::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.setPen(theme::faintText());
    if (!m_shown)
        return painter.drawText(disc(), Qt::AlignCenter | Qt::TextWordWrap, m_failure);
    const double span = m_shown->scene.sector.span;
    const bool hasRival = model().rival.strategy().has_value();
    painter.drawText(
        canvas().adjusted(0, 0, hasRival ? -width() / 2 : 0, 0), Qt::AlignRight | Qt::AlignBottom,
        (span < 1
             ? "opened ×" +
                   (span > 0.1 ? QString::number(1 / span, 'f', 1) : countText(std::llround(1 / span))) + '\n'
             : "") +
            qs(counted(m_shown->picture.longestWord, "ring")));
    paintMap(painter, *m_shown, disc());
    paintMapKey(painter, *m_shown, canvas());
    if (!hasRival)
        return;
    const Frame &frame = model().run.frame();
    const MapMoment &moment = m_shown->scene.moment;
    paintMapTitle(
        painter, room(),
        qs(detail::choicesOf(frame.startOptions, frame.branches[frame.currentBranch]->moves, frame.frontier)
               .description),
        qs(countsOf(moment)), theme::accent());
}

Polar MapView::polarOf(QPointF position) const
{
    const QPointF offset = (position - QRectF(disc()).center()) / (disc().width() / 2.0);
    return Polar::of(offset.x(), offset.y());
}

void MapView::setSector(const Sector &sector)
{
    m_sector = sector;
    m_whole->setVisible(sector.span < 1);
    redraw();
}

void MapView::zoom(double notches, double about)
{
    if (m_shown)
        setSector(m_sector.zoomed(std::pow(2, notches), about, m_shown->picture.narrowestSpan));
}

void MapView::mousePressEvent(QMouseEvent *event)
{
    m_pressed = event->position();
    m_isDragging = false;
}

void MapView::mouseMoveEvent(QMouseEvent *event)
{
    const Polar point = polarOf(event->position());
    m_isDragging = event->buttons().testFlag(Qt::LeftButton) &&
                   (m_isDragging ||
                    (event->position() - m_pressed).manhattanLength() > QApplication::startDragDistance());
    m_pointer = m_isDragging ? std::nullopt : std::optional(point);
    if (m_isDragging)
        m_sector = m_sector.moved(
            std::remainder(polarOf(std::exchange(m_pressed, event->position())).turn - point.turn, 1));
    redraw();
}

void MapView::mouseReleaseEvent(QMouseEvent *event)
{
    if (std::exchange(m_isDragging, false) || event->button() != Qt::LeftButton)
        return;
    m_pointer = polarOf(event->position());
    m_isClicked = true;
    redraw();
}

void MapView::leaveEvent(QEvent * /*event*/)
{
    if (!m_isClicked)
        m_pointer.reset();
    redraw();
}

void MapView::wheelEvent(QWheelEvent *event)
{
    zoom(event->angleDelta().y() / 120.0, polarOf(event->position()).turn);
}

void MapView::keyPressEvent(QKeyEvent *event)
{
    constexpr double stride = 0.125;
    const double about =
        m_shown && m_shown->picture.selected ? m_shown->picture.selected->arc.middle().turn : 0.5;
    switch (event->key()) {
    case Qt::Key_Plus:
    case Qt::Key_Equal: return zoom(1, about);
    case Qt::Key_Minus: return zoom(-1, about);
    case Qt::Key_Left: return setSector(m_sector.moved(-stride));
    case Qt::Key_Right: return setSector(m_sector.moved(stride));
    case Qt::Key_Home: return setSector({});
    default: event->ignore();
    }
}

} // namespace cosetscope::ui
