#include "ui/features/figures/slidepictures.h"

#include "core/words/typography.h"
#include "ui/kit/cyclepicture.h"
#include "ui/kit/text.h"
#include "ui/views/graph/graphscene.h"
#include "ui/views/table/tablescene.h"

#include <QPainter>

namespace cosetscope::ui {

SlidePictures::SlidePictures(const Slide &slide, const QFont &font)
{
    constexpr int em = 18;
    QFont type = font;
    type.setPixelSize(em);
    const Frame &frame = slide.frame;
    const Episode *episode = slide.episode ? &*slide.episode : nullptr;
    const Lighting lit = episode != nullptr ? lightingOf(*frame.scheme, *episode, 1) : Lighting();

    const TableGeometry geometry = TableGeometry::whole(frame, type);
    cosetTableWidth = geometry.pinnedWidth();
    table = {
        geometry.size.toSize(), [=, &frame](QPainter &painter) {
            paintTable(
                painter,
                {.latest = frame, .geometry = geometry, .episode = episode, .lit = lit, .isFigure = true});
        }};

    if (frame.answers.to<GraphRequest>()) {
        constexpr QSize room(400, 250);
        graph = {room, [=, &frame](QPainter &painter) {
                     QFont small = type;
                     small.setPixelSize(14);
                     painter.setFont(small);
                     GraphScene scene = graphSceneOf(frame, room, painter.fontMetrics().height());
                     if (episode != nullptr)
                         lightEpisode(scene, *frame.scheme, *episode, lit, true);
                     paintGraph(painter, frame, scene);
                 }};
    }
    if (episode != nullptr && episode->narration.cycle && !episode->traceAfter.letters.empty()) {
        constexpr QSize room(400, 160);
        CyclePicture picture(*frame.scheme, episode->traceAfter, episode->narration);
        picture.setMarkers(lit.front, lit.back, false);
        loop = {room, [=](QPainter &painter) {
                    painter.setFont(type);
                    picture.paint(painter, QRect({}, room));
                }};
    }
}

QString countsOf(const Slide &slide)
{
    const Counters &counters = slide.frame.counters;
    return QString("%1 alive, of %2 defined")
        .arg(qs(counted(counters.active, "coset")), countText(counters.total));
}

} // namespace cosetscope::ui
