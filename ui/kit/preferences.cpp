#include "ui/kit/preferences.h"

#include <QSettings>

namespace cosetscope::ui {

void Preferences::keep(const QString &key, std::function<QVariant()> get,
                       std::function<void(const QVariant &)> set)
{
    m_settings.push_back({key, std::move(get), std::move(set)});
}

void Preferences::keep(QObject *control, const char *property)
{
    keep(
        control->objectName(), [=] { return control->property(property); },
        [=](const QVariant &value) { control->setProperty(property, value); });
}

void Preferences::set(const QString &key, const QVariant &value) const
{
    for (const Setting &setting : m_settings) {
        if (setting.key == key)
            setting.set(value);
    }
}

void Preferences::recall(const QSettings &settings) const
{
    for (const Setting &setting : m_settings) {
        if (settings.contains(setting.key))
            setting.set(settings.value(setting.key));
    }
}

void Preferences::store(QSettings &settings) const
{
    for (const Setting &setting : m_settings)
        settings.setValue(setting.key, setting.get());
}

} // namespace cosetscope::ui
