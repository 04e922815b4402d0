#include "ui/kit/theme.h"

#include "core/collapse/mapscene.h"

#include <QApplication>
#include <QPainter>
#include <QPalette>
#include <QProxyStyle>
#include <QStyleOption>
#include <QToolTip>
#include <QWidget>

#include <atomic>

namespace cosetscope::ui::theme {
namespace {

Mode currentMode = Mode::System;
/// Slides are painted on other threads.
std::atomic<bool> dark = false;

QColor pick(QRgb onLight, QRgb onDark)
{
    return {dark ? onDark : onLight};
}

/// Fusion obeys the palette on every system, but on a dark background its check boxes have no outline and its
/// pressed buttons look like any other.
class Style : public QProxyStyle {
public:
    Style() : QProxyStyle("Fusion") {}

    /// A tool bar stands among other controls here, and needs no background of its own.
    void drawControl(ControlElement element, const QStyleOption *option, QPainter *painter,
                     const QWidget *widget) const override
    {
        if (element != CE_ToolBar)
            QProxyStyle::drawControl(element, option, painter, widget);
    }

    void drawPrimitive(PrimitiveElement element, const QStyleOption *option, QPainter *painter,
                       const QWidget *widget) const override
    {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element == PE_PanelButtonTool && option->state.testFlag(State_On)) {
            painter->save();
            painter->setPen(accent());
            painter->setBrush(mix(paper(), accent(), 0.35));
            painter->drawRect(option->rect.adjusted(1, 1, -2, -2));
            painter->restore();
        }
        if (dark && element == PE_IndicatorCheckBox) {
            painter->save();
            painter->setPen(faintText());
            painter->setBrush(Qt::NoBrush);
            painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
            painter->restore();
        }
    }
};

QPalette makePalette()
{
    const QColor window = pick(0xf1f2f4, 0x272a30);
    QPalette palette(pick(0xf6f7f8, 0x363a42), window);
    palette.setColor(QPalette::Base, paper());
    palette.setColor(QPalette::AlternateBase, mix(paper(), text(), 0.03));
    palette.setColor(QPalette::ToolTipBase, window);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text());
        palette.setColor(QPalette::Disabled, role, mix(window, text(), 0.4));
    }
    palette.setColor(QPalette::Disabled, QPalette::Base, window);
    palette.setColor(QPalette::PlaceholderText, faintText());
    palette.setColor(QPalette::Highlight, accent());
    palette.setColor(QPalette::HighlightedText, paper());
    palette.setColor(QPalette::Link, accent());
    return palette;
}

} // namespace

void apply(Mode mode)
{
    static const bool systemIsDark = QApplication::palette().color(QPalette::Window).lightness() < 128;
    if (dynamic_cast<Style *>(QApplication::style()) == nullptr)
        QApplication::setStyle(new Style);
    currentMode = mode;
    dark = mode == Mode::System ? systemIsDark : mode == Mode::Dark;
    QApplication::setPalette(makePalette());
    QToolTip::setPalette(makePalette());
}

Mode mode()
{
    return currentMode;
}

QColor paper()
{
    return pick(0xffffff, 0x1b1d21);
}
QColor text()
{
    return pick(0x1b1f24, 0xe6e8eb);
}
QColor faintText()
{
    return pick(0x666e78, 0x9aa1ab);
}
QColor rule()
{
    return pick(0xe1e4e8, 0x33373e);
}
QColor accent()
{
    return pick(0x30618f, 0x86b4e0);
}
QColor marker()
{
    return pick(0xfff09e, 0x57501c);
}
QColor secondRun()
{
    return pick(0xb0308a, 0xf08ad0);
}
QColor pointer()
{
    return pick(0x6f42c1, 0xb9a0ff);
}

QColor error()
{
    return ink(Topic::Coincidence);
}

QColor trail()
{
    return pick(0xffe9b8, 0x52431c);
}
QColor completeRows()
{
    return accent();
}
QColor rowsWithHoles()
{
    return mix(paper(), accent(), 0.42);
}

QColor ink(Topic topic)
{
    switch (topic) {
    case Topic::Definition: return pick(0x0a7a4b, 0x4fd39a);
    case Topic::Deduction: return pick(0x0b62c4, 0x6cb2ff);
    case Topic::Coincidence: return pick(0xc62f21, 0xff8573);
    case Topic::Gap: return pick(0xa36200, 0xf2bb4b);
    case Topic::Preferred: return pick(0x7d3cc0, 0xc79bf7);
    case Topic::Dead: return faintText();
    case Topic::Housekeeping: break;
    }
    return text();
}

QColor wash(Topic topic)
{
    return mix(paper(), ink(topic), dark ? 0.2 : 0.13);
}

QColor series(std::size_t index)
{
    constexpr std::array<std::pair<QRgb, QRgb>, 8> colours{{{0x0072b2, 0x56b4e9},
                                                            {0xd55e00, 0xf59a4a},
                                                            {0x009e73, 0x3ecfa2},
                                                            {0xb8508c, 0xe592c3},
                                                            {0x8a7a00, 0xe0d44f},
                                                            {0x5b4fc7, 0xa59cf5},
                                                            {0x7a4b2a, 0xc9a183},
                                                            {0x3d5a66, 0xa9c6d1}}};
    const auto [onLight, onDark] = colours[index % colours.size()];
    return pick(onLight, onDark);
}

QColor gapShade(double richness)
{
    return mix(paper(), pick(0xf5a300, 0xb07400), 0.07 + 0.88 * richness * richness * richness);
}

QColor heat(double amount)
{
    const QColor middle = pick(0xf7f3e3, 0x3b3d40);
    return amount < 0.5 ? mix(pick(0x7fb8e6, 0x1a5a94), middle, 2 * amount)
                        : mix(middle, pick(0xf0924a, 0xa04a0c), 2 * amount - 1);
}

MapPalette mapPalette()
{
    const Rgb dead = dark ? 0x33353d : 0x3f434d;
    return {.alive = dark ? 0x4583c8U : 0x5b9bdcU,
            .survivor = dark ? 0xf0e4b0U : 0xf7df94U,
            .dead = dead,
            .unborn = dark ? 0x23262bU : 0xedeff2U,
            .other = dark ? 0x3a4350U : 0xd3dbe5U,
            .needed = dark ? 0x5ff0b0U : 0x00794aU,
            .heat = {0xffa030, 0xff6a24, 0xf04a20, 0xa8351f, dead},
            .time = {0xfde725, 0x5ec962, 0x21918c, 0x3b528b, 0x5b2380}};
}

QColor mix(const QColor &under, const QColor &over, double amount)
{
    const auto blend = [&](int a, int b) { return qRound(a + (b - a) * amount); };
    return {blend(under.red(), over.red()), blend(under.green(), over.green()),
            blend(under.blue(), over.blue())};
}

void tint(QWidget *widget, const QColor &colour)
{
    QPalette palette;
    palette.setColor(QPalette::WindowText, colour);
    palette.setColor(QPalette::Text, colour);
    widget->setPalette(palette);
}

} // namespace cosetscope::ui::theme
