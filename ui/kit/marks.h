#pragma once

#include "core/history/narration.h"

#include <QRectF>
#include <QString>

class QPainter;

namespace cosetscope::ui {

/// Paints a topic's mark round a text, in the painter's font. The shapes differ as well as the colours:
/// a solid box, an underline, a double frame, a diamond, a disc, a strike.
void paintMark(QPainter &painter, const QRectF &box, Topic topic, const QString &text = {});

} // namespace cosetscope::ui
