#include "ui/features/figures/drawing.h"

#include <QApplication>
#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QScreen>
#include <QSvgGenerator>

namespace cosetscope::ui {
namespace {

/// Type that is measured in points must come out as large as the views measured it.
int screenResolution()
{
    return qRound(QGuiApplication::primaryScreen()->logicalDotsPerInch());
}

void paintOn(QPaintDevice &device, const Drawing &drawing)
{
    QPainter painter(&device);
    painter.setFont(QApplication::font());
    drawing.paint(painter);
}

std::string asSvg(const Drawing &drawing, const QString &title)
{
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(screenResolution());
    generator.setSize(drawing.size);
    generator.setViewBox(QRect({}, drawing.size));
    // Qt versions differ over whether they escape a title, so it is put in afterwards.
    generator.setTitle("TITLE");
    generator.setDescription("Drawn by CosetScope");
    paintOn(generator, drawing);
    return QByteArray(buffer.data())
        .replace("<title>TITLE</title>", "<title>" + title.toHtmlEscaped().toUtf8() + "</title>")
        .toStdString();
}

std::string asPng(const Drawing &drawing)
{
    constexpr qint64 mostPixels = 25'000'000;
    const int scale = qint64{drawing.size.width()} * drawing.size.height() * 4 <= mostPixels ? 2 : 1;
    QImage image(drawing.size * scale, QImage::Format_RGB32);
    if (image.isNull())
        throw std::runtime_error("the figure is too large for a PNG file; choose SVG or PDF");
    image.setDevicePixelRatio(scale);
    paintOn(image, drawing);
    QBuffer buffer;
    image.save(&buffer, "PNG");
    return buffer.data().toStdString();
}

} // namespace

Drawing drawingOfImage(const QImage &image)
{
    return {image.size(), [image](QPainter &painter) {
                painter.setRenderHint(QPainter::SmoothPixmapTransform);
                painter.drawImage(0, 0, image);
            }};
}

std::string pdfOf(const QString &title, int resolution, const QPageSize &size, const QMarginsF &margins,
                  const std::function<void(QPdfWriter &)> &draw)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(title);
    writer.setCreator("CosetScope");
    writer.setResolution(resolution);
    writer.setPageSize(size);
    writer.setPageMargins(margins, QPageLayout::Millimeter);
    draw(writer);
    return buffer.data().toStdString();
}

std::string fileContentsOf(const Drawing &drawing, const QString &title, const QString &suffix)
{
    if (suffix != "pdf")
        return suffix == "svg" ? asSvg(drawing, title) : asPng(drawing);
    const QPageSize size(QSizeF(drawing.size) / screenResolution(), QPageSize::Inch, {},
                         QPageSize::ExactMatch);
    return pdfOf(title, screenResolution(), size, {}, [&](QPdfWriter &writer) { paintOn(writer, drawing); });
}

} // namespace cosetscope::ui
