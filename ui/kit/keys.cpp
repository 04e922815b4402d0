#include "ui/kit/keys.h"

#include <QKeySequence>
#include <QRegularExpression>

namespace cosetscope::ui {

QString keysOn(Desktop desktop, QString keys)
{
    // On Windows, Ctrl and Alt together are AltGr, which types letters.
    if (desktop == Desktop::Windows)
        return keys.replace("Ctrl+Alt+", "Alt+Shift+");
    // On macOS, Qt's Ctrl is Command and its Meta is Control. These would hide, minimise or close the window.
    if (desktop == Desktop::MacOs)
        return keys.replace(QRegularExpression(R"(Ctrl\+(?=(H|M|W|Alt\+[HM])\b))"), "Meta+")
            .replace("F11", "Meta+Ctrl+F");
    return keys;
}

QString withNativeKeys(QString text)
{
    const QRegularExpression named(R"(Ctrl\+(Alt\+|Shift\+)*\w+|F11)");
    for (qsizetype from = 0;;) {
        const QRegularExpressionMatch found = named.match(text, from);
        if (!found.hasMatch())
            return text;
        const QString native =
            QKeySequence(keysOn(thisDesktop, found.captured())).toString(QKeySequence::NativeText);
        text.replace(found.capturedStart(), found.capturedLength(), native);
        from = found.capturedStart() + native.size();
    }
}

} // namespace cosetscope::ui
