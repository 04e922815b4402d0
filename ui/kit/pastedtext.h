#pragma once

#include <QString>

class QMimeData;

namespace cosetscope::ui {

/// Plain text flattens a² to a2, so raised and lowered text is taken from the HTML, if there is any.
QString pastedText(const QMimeData &data);

} // namespace cosetscope::ui
