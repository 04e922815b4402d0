#include "ui/window/preferences.h"

#include "ui/shell/docks.h"
#include "ui/shell/viewmenu.h"

#include <QAction>
#include <QComboBox>
#include <QMainWindow>
#include <QSettings>
#include <QSlider>

namespace cosetscope::ui {
namespace {

/// Controls, by object name, and the property that holds each one's setting.
constexpr auto controls = std::to_array<std::pair<const char *, const char *>>({{"themeSystem", "checked"},
                                                                                {"themeLight", "checked"},
                                                                                {"themeDark", "checked"},
                                                                                {"logarithmic", "checked"},
                                                                                {"atOnce", "checked"},
                                                                                {"speed", "value"},
                                                                                {"stride", "currentText"}});

} // namespace

bool recallPreferences(QMainWindow &window, Docks &docks, ViewMenu &view)
{
    QSettings settings;
    settings.beginGroup("window");
    for (const auto &[name, property] : controls) {
        if (settings.contains(name))
            window.findChild<QObject *>(name)->setProperty(property, settings.value(name));
    }
    view.setZoom(settings.value("zoom").toInt());
    docks.recall(settings);
    return window.restoreGeometry(settings.value("geometry").toByteArray());
}

void storePreferences(const QMainWindow &window, Docks &docks, const ViewMenu &view)
{
    QSettings settings;
    settings.beginGroup("window");
    for (const auto &[name, property] : controls)
        settings.setValue(name, window.findChild<QObject *>(name)->property(property));
    settings.setValue("zoom", view.zoom());
    docks.store(settings);
    if (!window.isFullScreen())
        settings.setValue("geometry", window.saveGeometry());
}

} // namespace cosetscope::ui
