#pragma once

#include "core/history/narration.h"

#include <QColor>

class QWidget;

namespace cosetscope {
struct MapPalette;
}

// Every colour in the program is in theme.cpp.
namespace cosetscope::ui::theme {

enum class Mode : std::uint8_t { System, Light, Dark };

void apply(Mode mode);
Mode mode();

QColor paper();
QColor text();
QColor faintText();
QColor rule();
QColor accent();
QColor error();
/// The background of a coset that the user has marked.
QColor marker();
/// Of two runs side by side, the first has the accent and the second this colour.
QColor secondRun();
/// A lesson has this colour, and so has its ring round what it speaks of.
QColor pointer();

/// This lights the entries and arcs that a scan has used.
QColor trail();
/// The overview shows complete rows dark and rows with holes paler, so that they differ in grey too.
QColor completeRows();
QColor rowsWithHoles();

/// Text and lines about a topic have this colour.
QColor ink(Topic topic);
/// This is the background for them.
QColor wash(Topic topic);
/// Curves and generators take their colours from this cycle.
QColor series(std::size_t index);
/// The background of a gap, from 0 for one that yields least to 1 for one that yields most.
QColor gapShade(double richness);
/// A background for text, from blue at 0 to orange at 1.
QColor heat(double amount);

MapPalette mapPalette();

/// The share `amount` of `over` laid on `under`.
QColor mix(const QColor &under, const QColor &over, double amount);
/// Colours a widget's text. Call it again when the theme changes.
void tint(QWidget *widget, const QColor &colour);

} // namespace cosetscope::ui::theme
