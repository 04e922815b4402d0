#include "ui/views/map/rivalmap.h"

#include "core/collapse/mapper.h"
#include "ui/kit/text.h"
#include "ui/kit/theme.h"

#include <QPainter>

namespace cosetscope::ui {

RivalMap::RivalMap(Model &model) : FramePanel(model), m_task(model.jobs, "secondMap")
{
    setObjectName("secondMap");
    setAccessibleName("Map of the second run");
    setAttribute(Qt::WA_TransparentForMouseEvents);
    connect(&model.rival, &Rival::changed, this, [this, &model] {
        if (std::exchange(m_recording, model.rival.recording()) != model.rival.recording()) {
            m_task.abandon();
            m_mapper = std::make_shared<Mapper>();
            m_shown.reset();
        }
        refreshIfVisible();
    });
    connect(&m_task, &Task::finished, this, &RivalMap::startPicture);
}

void RivalMap::follow(const QRect &room, Colouring colouring)
{
    m_room = room;
    m_colouring = colouring == Colouring::Needed ? Colouring::State : colouring;
    refreshIfVisible();
}

void RivalMap::refresh(const Frame & /*frame*/)
{
    update();
    if (!std::exchange(m_isStale, true))
        QMetaObject::invokeMethod(this, &RivalMap::startPicture, Qt::QueuedConnection);
}

QRect RivalMap::disc() const
{
    const int side = diameterOnOneScale(m_room.width(), m_recording->end.lineage.end().total,
                                        model().run.frame().countersAtFrontier.total);
    return {m_room.center() - QPoint(side / 2, side / 2), QSize(side, side)};
}

void RivalMap::startPicture()
{
    if (m_task.isRunning() || !std::exchange(m_isStale, false) || m_recording == nullptr)
        return;
    const auto map = std::make_shared<DrawnMap>(m_recording->at(model().rival.step()),
                                                qRound(disc().width() * devicePixelRatioF()));
    map->scene.colouring = m_colouring;
    m_task.start([this, map, mapper = m_mapper](const Task::Context & /*task*/) {
        platform::lowerThreadPriority();
        map->picture = mapper->draw(map->scene);
        return [this, map] {
            m_shown = map;
            update();
        };
    });
}

void RivalMap::paintEvent(QPaintEvent * /*event*/)
{
    const Rival &rival = model().rival;
    QPainter painter(this);
    painter.setPen(theme::faintText());
    if (m_recording == nullptr)
        return painter.drawText(m_room, Qt::AlignCenter | Qt::TextWordWrap,
                                rival.failure().isEmpty()
                                    ? "The second run is under way…"
                                    : "There is no second map: " + rival.failure() + ".");
    if (m_shown != nullptr)
        paintMap(painter, *m_shown, disc());
    paintMapTitle(painter, m_room, qs(m_recording->name), qs(m_recording->countsAt(rival.step())),
                  theme::secondRun());
}

} // namespace cosetscope::ui
