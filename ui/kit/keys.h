#pragma once

#include <QString>

namespace cosetscope::ui {

enum class Desktop : std::uint8_t { Linux, Windows, MacOs };

#if defined(Q_OS_MACOS)
constexpr Desktop thisDesktop = Desktop::MacOs;
#elif defined(Q_OS_WIN)
constexpr Desktop thisDesktop = Desktop::Windows;
#else
constexpr Desktop thisDesktop = Desktop::Linux;
#endif

/// Shortcuts are written for Linux. This moves those that another desktop keeps for itself, in Qt's portable
/// spelling.
QString keysOn(Desktop desktop, QString keys);
/// Spells each shortcut that a text names as this desktop does.
QString withNativeKeys(QString text);

} // namespace cosetscope::ui
