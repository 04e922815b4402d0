#pragma once

#include "core/engine/deadline.h"
#include "core/engine/types.h"
#include "core/words/presentation.h"

#include <QFont>
#include <QString>

#include <filesystem>
#include <string_view>

class QLabel;
class QToolButton;
class QWidget;

// Qt guesses that text with angle brackets is HTML, and a presentation is full of them. Everything
// that shows users' text goes through these.
namespace cosetscope::ui {

inline QString qs(std::string_view utf8)
{
    return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}

inline std::filesystem::path pathOf(const QString &file)
{
    return file.toStdU16String();
}

/// Groups the digits, as in 1,140,000.
QString countText(Count count);
inline QString countText(Coset coset)
{
    return countText(number(coset));
}
inline QString countText(Step step)
{
    return countText(number(step));
}

/// The presentation's title, or else the group and any subgroup.
QString nameOfQuestion(const Presentation &presentation);

/// "3.2 ms" or "1.45 s"
QString secondsText(Seconds time);

/// The text with no place to break a line inside an equation or inside |H|.
QString withFormulasWhole(QString text);

QString plainToolTip(const QString &text);
/// Escapes the text for menus, buttons and tabs, where & marks a mnemonic.
QString withoutMnemonics(QString text);

/// The font in bold. The default font takes all else from the widget on which it is set.
QFont bold(QFont font = {});

QLabel *plainLabel(const QString &text = {}, QWidget *parent = nullptr);
/// A plain label that wraps, can be selected, and never makes its panel wider.
QLabel *paragraph(const QString &text = {}, QWidget *parent = nullptr);

/// A button that is no wider than its text needs, in any font. A click on it leaves the focus where it is.
QToolButton *smallButton(const char *name, const QString &text, const QString &tip);

} // namespace cosetscope::ui
