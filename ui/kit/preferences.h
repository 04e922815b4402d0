#pragma once

#include <QObject>
#include <QVariant>

#include <functional>
#include <vector>

class QSettings;

namespace cosetscope::ui {

/// The settings that the window remembers from one start to the next. Each part names its own.
class Preferences {
public:
    /// The key is part of what users have stored, and must not change.
    void keep(const QString &key, std::function<QVariant()> get, std::function<void(const QVariant &)> set);
    /// Keeps a property of a control, under the control's object name.
    void keep(QObject *control, const char *property);

    /// Sets one of them, as a flag on the command line does.
    void set(const QString &key, const QVariant &value) const;
    void recall(const QSettings &settings) const;
    void store(QSettings &settings) const;

private:
    struct Setting {
        QString key;
        std::function<QVariant()> get;
        std::function<void(const QVariant &)> set;
    };

    std::vector<Setting> m_settings;
};

} // namespace cosetscope::ui
