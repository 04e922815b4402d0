#pragma once

#include "core/words/limits.h"

#include <QPageLayout>
#include <QSize>
#include <QString>

#include <functional>
#include <string>

class QImage;
class QPainter;
class QPdfWriter;

namespace cosetscope::ui {

struct Drawing {
    /// The size is in pixels of the screen.
    QSize size;
    std::function<void(QPainter &)> paint;
};

/// Does the slow part of a drawing on a task's thread. What it returns is then called on the window's.
using DrawingWork = std::function<std::function<Drawing()>(const Deadline &)>;

Drawing drawingOfImage(const QImage &image);

/// The contents of a file with this suffix: "svg", "pdf" or "png". A PDF has one page of the drawing's size.
/// A PNG is drawn at twice the size, for slides and sharp screens.
std::string fileContentsOf(const Drawing &drawing, const QString &title, const QString &suffix);
/// A PDF file whose pages `draw` paints. The resolution is in dots per inch, and the margins in millimetres.
std::string pdfOf(const QString &title, int resolution, const QPageSize &size, const QMarginsF &margins,
                  const std::function<void(QPdfWriter &)> &draw);

} // namespace cosetscope::ui
