#pragma once

#include "ui/model/panels.h"

#include <QStringList>

namespace cosetscope::ui {

/// Settings of version 0.1 hold an arrangement of docked panels for each workspace. This gives the key of the
/// first of these panels that the user had opened there beyond the usual ones, or nothing.
QString panelAddedTo(Layout layout, const QByteArray &state, const QStringList &keys);

} // namespace cosetscope::ui
