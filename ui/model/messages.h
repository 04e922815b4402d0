#pragma once

#include <QObject>

#include <functional>
#include <map>

namespace cosetscope::ui {

struct Message {
    enum class Kind : std::uint8_t { Error, News, StoppedJobs, Job };

    /// A button removes its message, and then acts.
    struct Button {
        QString text;
        std::function<void()> act = {};
    };

    Kind kind = Kind::News;
    QString text;
    std::vector<Button> buttons{{"Dismiss"}};
};

/// What the window has to say without interrupting a run. News, each kind of error and each job have their
/// own message, so that none hides another.
class Messages : public QObject {
    Q_OBJECT

public:
    /// What an error is about, which decides when it stops being true.
    enum class Subject : std::uint8_t { Text, Run, File, Autosave };
    /// Messages are listed in this order. The errors come before the news, and the jobs' places come after.
    enum class Place : std::uint64_t { News = 4, StoppedJobs };

    const std::map<Place, Message> &all() const { return m_messages; }

    void showError(Subject subject, const QString &text);
    void retract(Subject subject) { remove(static_cast<Place>(subject)); }
    /// The first error on show, or nothing.
    QString error() const;

    void showNews(const QString &text, const QString &button = "Dismiss", std::function<void()> act = {});
    /// Adds a second button to the news just shown.
    void addChoice(const QString &button, std::function<void()> act);
    /// Removes the news if this is still what it says.
    void retract(const QString &news);
    /// Removes the news and the errors, which were about the work that has been replaced.
    void clear();

    Place newPlace() { return m_lastPlace = Place{static_cast<std::uint64_t>(m_lastPlace) + 1}; }
    void show(Place place, Message message);
    void remove(Place place);
    void press(Place place, std::size_t button);

signals:
    void changed();

private:
    std::map<Place, Message> m_messages;
    Place m_lastPlace = Place::StoppedJobs;
};

} // namespace cosetscope::ui
