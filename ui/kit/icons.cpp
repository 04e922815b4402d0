#include "ui/kit/icons.h"

#include "core/examples/embedded.h"
#include "ui/kit/marks.h"
#include "ui/kit/text.h"
#include "ui/kit/theme.h"

#include <QIconEngine>
#include <QPainter>
#include <QSvgRenderer>

namespace cosetscope::ui {
namespace {

class DrawnIcon : public QIconEngine {
public:
    using Draw = std::function<void(QPainter &, const QRectF &)>;

    explicit DrawnIcon(Draw draw) : m_draw(std::move(draw)) {}

    QIconEngine *clone() const override { return new DrawnIcon(m_draw); }

    void paint(QPainter *painter, const QRect &rect, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        painter->save();
        painter->setOpacity(mode == QIcon::Disabled ? 0.3 : 1);
        m_draw(*painter, rect);
        painter->restore();
    }

    QPixmap pixmap(const QSize &size, QIcon::Mode mode, QIcon::State state) override
    {
        QPixmap pixmap(size);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        paint(&painter, pixmap.rect(), mode, state);
        return pixmap;
    }

private:
    Draw m_draw;
};

const char *outlineOf(Glyph glyph)
{
    switch (glyph) {
    case Glyph::Restart: return "M2 5h2.5v14H2zM13.5 5v14L5 12zM22 5v14l-8.5-7z";
    case Glyph::StepBack: return "M16 5h3v14h-3zM14 5v14L4 12z";
    case Glyph::Play: return "M6 3v18l15-9z";
    case Glyph::Pause: return "M6 4h4v16H6zM14 4h4v16h-4z";
    case Glyph::StepForward: return "M5 5h3v14H5zM10 5v14l10-7z";
    case Glyph::Undo: return "M10 4v4h4a6 6 0 0 1 0 12H9v-3h5a3 3 0 0 0 0-6h-4v4L3 9.5z";
    case Glyph::Redo: return "M14 4v4h-4a6 6 0 0 0 0 12h5v-3h-5a3 3 0 0 1 0-6h4v4l7-5.5z";
    case Glyph::RunToEnd: break;
    }
    return "M19.5 5H22v14h-2.5zM10.5 5v14l8.5-7zM2 5v14l8.5-7z";
}

} // namespace

QIcon glyphIcon(Glyph glyph)
{
    return QIcon(new DrawnIcon([glyph](QPainter &painter, const QRectF &rect) {
        const QString svg = QString(R"(<svg viewBox="0 0 24 24"><path fill="%1" d="%2"/></svg>)")
                                .arg(theme::text().name(), outlineOf(glyph));
        QSvgRenderer(svg.toUtf8()).render(&painter, rect);
    }));
}

QIcon markIcon(Topic topic)
{
    return QIcon(new DrawnIcon([topic](QPainter &painter, const QRectF &rect) {
        const double margin = rect.height() / 10;
        paintMark(painter, rect.adjusted(margin, margin, -margin, -margin), topic);
    }));
}

QIcon applicationIcon()
{
    const QByteArray svg = qs(embeddedFile("cosetscope.svg")).toUtf8();
    QIcon icon;
    for (const int side : {32, 64, 256}) {
        DrawnIcon drawn(
            [&](QPainter &painter, const QRectF &rect) { QSvgRenderer(svg).render(&painter, rect); });
        icon.addPixmap(drawn.pixmap({side, side}, QIcon::Normal, QIcon::On));
    }
    return icon;
}

} // namespace cosetscope::ui
