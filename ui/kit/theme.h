#pragma once

#include "core/history/narration.h"

#include <QColor>

class QWidget;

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
/// The ground of a coset that the user has marked.
QColor marker();
/// Of a lesson, and its ring round what it speaks of.
QColor pointer();

/// For text and lines about a topic.
QColor ink(Topic topic);
/// For the ground behind them.
QColor wash(Topic topic);
/// One of a cycle of distinct colours, for curves and generators.
QColor series(std::size_t index);
/// A ground for text, from blue at 0 to orange at 1.
QColor heat(double amount);

/// The share `amount` of `over` laid on `under`.
QColor mix(const QColor &under, const QColor &over, double amount);
/// Colours a widget's text. Call it again when the theme changes.
void tint(QWidget *widget, const QColor &colour);

} // namespace cosetscope::ui::theme
