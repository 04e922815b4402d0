#include "ui/kit/cyclepicture.h"

#include "ui/kit/marks.h"
#include "ui/kit/text.h"
#include "ui/kit/theme.h"
#include "ui/kit/track.h"

#include <QPainter>

namespace cosetscope::ui {
namespace {

QRectF nodeBox(const QFontMetricsF &metrics, const CyclePicture::Link &link, QPointF centre)
{
    const double height = metrics.height() * 1.35;
    QRectF box(0, 0, std::max(height, metrics.horizontalAdvance(link.coset) * 1.12 + height * 0.45), height);
    box.moveCenter(centre);
    return box;
}

QColor colourOf(const CyclePicture::Link &link)
{
    return link.abridged || link.letterMark == Topic::Gap ? theme::faintText()
                                                          : theme::series(link.generator);
}

void paintArrow(QPainter &painter, QPolygonF line, const CyclePicture::Link &link, bool isLit)
{
    const double em = painter.fontMetrics().height();
    const QColor colour = colourOf(link);
    if (isLit || (link.letterMark && link.letterMark != Topic::Gap)) {
        const QColor light =
            isLit ? theme::trail() : theme::mix(theme::paper(), theme::ink(*link.letterMark), 0.3);
        painter.setPen(QPen(light, em * 0.55, Qt::SolidLine, Qt::FlatCap));
        painter.drawPolyline(line);
    }
    const Qt::PenStyle style = link.abridged                   ? Qt::DotLine
                               : link.letterMark == Topic::Gap ? Qt::DashLine
                                                               : Qt::SolidLine;
    painter.setPen(
        QPen(colour, em / (link.letterMark && style == Qt::SolidLine ? 6 : 12), style, Qt::FlatCap));
    QLineF head(line.last(), line[std::max<qsizetype>(line.size() - 4, 0)]);
    head.setLength(em * 0.5);
    line.resize(std::max<qsizetype>(line.size() - 2, 1));
    painter.drawPolyline(line);
    const QPointF side = QPointF(head.dy(), -head.dx()) * 0.5;
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(QPolygonF({head.p1(), head.p2() + side, head.p2() - side}));
}

void paintNode(QPainter &painter, const QRectF &box, const CyclePicture::Link &link, bool isStart)
{
    if (link.cosetMark)
        return paintMark(painter, box, *link.cosetMark, link.coset);
    painter.setPen(link.coset.isEmpty() ? QPen(theme::ink(Topic::Gap), 1, Qt::DashLine)
                                        : QPen(theme::text(), isStart ? 2.2 : 1));
    painter.setBrush(theme::paper());
    painter.drawRoundedRect(box, box.height() / 2, box.height() / 2);
    painter.drawText(box, Qt::AlignCenter, link.coset.isEmpty() ? "?" : link.coset);
}

} // namespace

CyclePicture::CyclePicture(const Scheme &scheme, const CycleTrace &trace, const Narration &narration)
    : m_links(trace.letters.size())
{
    for (std::size_t i = 0; i < m_links.size(); ++i) {
        Link &link = m_links[i];
        link.coset = trace.cosets[i] == Coset::None ? QString() : countText(trace.cosets[i]);
        link.index = i;
        link.generator = scheme.letter(trace.letters[i]).generatorIndex();
        link.letter = qs(scheme.columnName(trace.letters[i]));
        if (i >= trace.gapBegin && i < trace.gapEnd)
            link.letterMark = Topic::Gap;
        else if (narration.cell == Cell{trace.cosets[i], trace.letters[i]} ||
                 narration.cell == Cell{trace.cosets[i + 1], scheme.inverse(trace.letters[i])})
            link.letterMark = narration.topic;
    }
    if (trace.gapEnd == trace.gapBegin + 2)
        m_links[trace.gapBegin + 1].cosetMark = Topic::Gap;
    if (trace.rival != Coset::None) {
        Link &link = m_links[trace.gapBegin % m_links.size()];
        link.coset = countText(trace.cosets[trace.gapBegin]) + "=" + countText(trace.rival);
        link.cosetMark = Topic::Coincidence;
    }
}

void CyclePicture::setMarkers(double front, double back, bool areShown)
{
    m_front = front;
    m_back = back;
    m_showsMarkers = areShown;
}

bool CyclePicture::isLit(const Link &link) const
{
    return static_cast<double>(link.index) < m_front ||
           static_cast<double>(m_links.size() - 1 - link.index) < m_back;
}

bool CyclePicture::isReached(const Link &link) const
{
    constexpr double margin = 0.15;
    return !m_showsMarkers || link.coset.isEmpty() || static_cast<double>(link.index) <= m_front + margin ||
           static_cast<double>(m_links.size() - link.index) <= m_back + margin;
}

/// Keeps the start and both ends of what is marked, and as much round them as there is room for.
std::vector<CyclePicture::Link> CyclePicture::abridged(std::size_t atMost) const
{
    if (m_links.size() <= atMost)
        return m_links;
    const auto isMarked = [](const Link &link) { return link.letterMark || link.cosetMark; };
    const std::ptrdiff_t first = std::find_if(m_links.begin(), m_links.end(), isMarked) - m_links.begin();
    const std::ptrdiff_t last = m_links.rend() - std::find_if(m_links.rbegin(), m_links.rend(), isMarked) - 1;
    std::vector<Link> best;
    for (std::ptrdiff_t reach = 0;; ++reach) {
        std::vector<Link> links;
        std::size_t run = 0;
        for (std::ptrdiff_t i = 0; i < std::ssize(m_links); ++i) {
            const bool drawn = i < reach / 2 || std::abs(i - first) <= reach || std::abs(i - last) <= reach;
            run = drawn ? 0 : run + 1;
            if (run <= 1)
                links.push_back(m_links[i]);
            else
                links.back() = {links.back().coset,      {},   "+" + countText(run),
                                links.back().letterMark, true, links.back().index};
        }
        if (reach > 0 && links.size() > atMost)
            return best;
        best = std::move(links);
    }
}

void CyclePicture::paint(QPainter &painter, const QRectF &room) const
{
    if (m_links.empty())
        return;
    painter.setRenderHint(QPainter::Antialiasing);
    const QFontMetricsF metrics(painter.font());
    const double em = metrics.height();
    const Link &longest = *std::max_element(m_links.begin(), m_links.end(), [](const Link &a, const Link &b) {
        return a.coset.size() < b.coset.size();
    });
    const double widest = nodeBox(metrics, longest, {}).width();

    QRectF bounds = room.adjusted(widest / 2 + em * 0.6, em * 1.15, -widest / 2 - em * 0.6, -em * 1.15);
    const QPointF centre = bounds.center();
    bounds.setHeight(std::min(bounds.height(), 9 * em));
    bounds.setWidth(std::min(bounds.width(),
                             bounds.height() + static_cast<double>(m_links.size()) * (widest + em) * 0.6));
    bounds.moveCenter(centre);
    const Track track(bounds);
    const std::vector<Link> links = abridged(static_cast<std::size_t>(track.length() / (widest + 1.5 * em)));
    const double spacing = track.length() / static_cast<double>(links.size());

    for (std::size_t i = 0; i < links.size(); ++i) {
        const double start = spacing * static_cast<double>(i);
        const QRectF from = nodeBox(metrics, links[i], track.at(start));
        const QRectF to = nodeBox(metrics, links[(i + 1) % links.size()], track.at(start + spacing));
        QPolygonF line;
        for (int pixel = 0; pixel < spacing; pixel += 2) {
            if (const QPointF point = track.at(start + pixel); !from.contains(point) && !to.contains(point))
                line << point;
        }
        if (line.size() > 1)
            paintArrow(painter, line, links[i], isLit(links[i]));
        QRectF label(0, 0, 8 * em, em);
        label.moveCenter(track.at(start + spacing / 2, em * 0.85));
        painter.setPen(links[i].abridged ? theme::faintText() : theme::series(links[i].generator));
        painter.drawText(label, Qt::AlignCenter, links[i].letter);
        paintNode(painter, from, isReached(links[i]) ? links[i] : Link{" ", {}, {}, {}}, i == 0);
    }
    if (!m_showsMarkers)
        return;
    const auto letters = static_cast<double>(m_links.size());
    for (const double letter : {m_front, letters - m_back}) {
        std::size_t i = 0;
        while (i + 1 < links.size() && static_cast<double>(links[i + 1].index) <= letter)
            ++i;
        const auto first = static_cast<double>(links[i].index);
        const double next = i + 1 < links.size() ? static_cast<double>(links[i + 1].index) : letters;
        // The markers run just outside the loop, so that they hide no number.
        paintMarker(
            painter,
            track.at(spacing * (static_cast<double>(i) + (letter - first) / (next - first)), -em * 0.85),
            em * 0.27);
    }
}

} // namespace cosetscope::ui
