#pragma once

#include "core/words/article.h"

#include <QSize>
#include <QString>

#include <functional>

class QPainter;

namespace cosetscope::ui {

struct Drawing {
    /// The size is in pixels of the screen.
    QSize size;
    std::function<void(QPainter &)> paint;
};

std::string asSvg(const Drawing &drawing, const QString &title);
/// Makes one page of the drawing's size.
std::string asPdf(const Drawing &drawing, const QString &title);
/// Draws at twice the size, for slides and sharp screens.
std::string asPng(const Drawing &drawing);
/// On A4 pages.
std::string asPdf(const Article &article);

} // namespace cosetscope::ui
