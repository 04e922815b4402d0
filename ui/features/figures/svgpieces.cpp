#include "ui/features/figures/svgpieces.h"

#include "core/teaching/detail/webpage.h"

#include <QPaintEngine>
#include <QPainterPath>

#include <fmt/format.h>

namespace cosetscope::ui {

class SvgPieces::Recorder : public QPaintDevice, public QPaintEngine {
public:
    Recorder(SvgPieces &pieces, QSize size) : QPaintEngine(AllFeatures), m_pieces(pieces), m_size(size) {}

    std::vector<std::size_t> places;

    QPaintEngine *paintEngine() const override
    {
        return const_cast<Recorder *>(
            this); // NOLINT(cppcoreguidelines-pro-type-const-cast): Qt's signature asks for it
    }
    bool begin(QPaintDevice * /*device*/) override { return true; }
    bool end() override { return true; }
    Type type() const override { return User; }
    void updateState(const QPaintEngineState & /*state*/) override {}
    void drawPixmap(const QRectF & /*to*/, const QPixmap & /*pixmap*/, const QRectF & /*from*/) override {}

    void drawPath(const QPainterPath &path) override { addPath(path, state->brush()); }

    using QPaintEngine::drawPolygon;
    void drawPolygon(const QPointF *points, int count, PolygonDrawMode mode) override
    {
        QPainterPath path;
        path.addPolygon(QList<QPointF>(points, points + count));
        if (mode != PolylineMode)
            path.closeSubpath();
        addPath(path, mode == PolylineMode ? QBrush() : state->brush());
    }

    /// The text is placed by its middle, since the reader's type may be wider or narrower than ours.
    void drawTextItem(const QPointF &start, const QTextItem &item) override
    {
        const QPointF middle = state->transform().map(start + QPointF(item.width() / 2, 0));
        add(fmt::format(R"(<text font-size="{}"{} fill="{}" x="{}" y="{}">{}</text>)",
                        rounded(QFontInfo(item.font()).pixelSize() * scale()),
                        item.font().bold() ? R"( font-weight="bold")" : "", nameOf(state->pen().color()),
                        rounded(middle.x()), rounded(middle.y()),
                        detail::asMarkup(item.text().toStdString())));
    }

protected:
    int metric(PaintDeviceMetric metric) const override
    {
        switch (metric) {
        case PdmWidth: return m_size.width();
        case PdmHeight: return m_size.height();
        case PdmDpiX:
        case PdmDpiY:
        case PdmPhysicalDpiX:
        case PdmPhysicalDpiY: return 96;
        case PdmDevicePixelRatioScaled: return qRound(devicePixelRatioFScale());
        default: return 1;
        }
    }

private:
    static double rounded(double length) { return std::round(length * 10) / 10; }
    double scale() const { return std::sqrt(std::abs(state->transform().determinant())); }

    std::string nameOf(const QColor &colour) const
    {
        const int alpha = qRound(colour.alpha() * state->opacity());
        return colour.name().toStdString() + (alpha < 255 ? fmt::format("{:02x}", alpha) : "");
    }

    std::string strokeOf(const QPen &pen) const
    {
        if (pen.style() == Qt::NoPen)
            return {};
        const double width = std::max(pen.widthF() * scale(), 1.0);
        std::string dashes;
        for (const double length : pen.dashPattern())
            dashes += fmt::format("{} ", rounded(length * width));
        return fmt::format(R"( stroke="{}" stroke-width="{}"{}{})", nameOf(pen.color()), rounded(width),
                           pen.capStyle() == Qt::RoundCap ? R"( stroke-linecap="round")" : "",
                           dashes.empty() ? "" : R"( stroke-dasharray=")" + dashes + '"');
    }

    /// Lengths are relative, so that a shape has the same text wherever it stands, and compresses well.
    void addPath(const QPainterPath &drawn, const QBrush &brush)
    {
        const QPainterPath path = state->transform().map(drawn);
        std::string outline;
        QPointF from;
        for (int index = 0; index < path.elementCount(); ++index) {
            const QPainterPath::Element element = path.elementAt(index);
            const QPointF offset(rounded(element.x - from.x()), rounded(element.y - from.y()));
            outline += fmt::format("{}{} {}",
                                   element.isMoveTo()    ? 'm'
                                   : element.isLineTo()  ? 'l'
                                   : element.isCurveTo() ? 'c'
                                                         : ' ',
                                   offset.x(), offset.y());
            if (index + 1 == path.elementCount() ||
                path.elementAt(index + 1).type != QPainterPath::CurveToDataElement)
                from += offset;
        }
        const bool isFilled = brush.style() == Qt::SolidPattern && brush.color().alpha() > 0;
        if (isFilled || state->pen().style() != Qt::NoPen)
            add(fmt::format(R"(<path fill="{}"{} d="{}"/>)", isFilled ? nameOf(brush.color()) : "none",
                            strokeOf(state->pen()), outline));
    }

    void add(std::string piece)
    {
        const auto [known, isNew] = m_pieces.m_places.try_emplace(piece, m_pieces.m_pieces.size());
        if (isNew)
            m_pieces.m_pieces.push_back(std::move(piece));
        places.push_back(known->second);
    }

    SvgPieces &m_pieces;
    QSize m_size;
};

std::vector<std::size_t> SvgPieces::add(const Drawing &drawing)
{
    Recorder recorder(*this, drawing.size);
    QPainter painter(&recorder);
    drawing.paint(painter);
    painter.end();
    return std::move(recorder.places);
}

} // namespace cosetscope::ui
