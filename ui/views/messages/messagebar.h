#pragma once

#include <QWidget>

#include <array>
#include <functional>

class QLabel;
class QPushButton;

namespace cosetscope::ui {

/// One message with up to two buttons. A button hides the line, and then acts.
class MessageLine : public QWidget {
public:
    enum class Tone : std::uint8_t { News, Error };

    /// The names are those of its label and its first button.
    explicit MessageLine(Tone tone, const char *name = "message", const char *buttonName = "messageButton");

    /// Leaves it hidden if it is hidden.
    void setMessage(const QString &text, const QString &button = "Dismiss",
                    std::function<void()> onButton = {});
    void setText(const QString &text);
    void addChoice(const QString &button, std::function<void()> onButton);
    /// Empty while it is hidden.
    QString text() const;

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    Tone m_tone;
    QLabel *m_label;
    std::array<QPushButton *, 2> m_buttons;
    std::array<std::function<void()>, 2> m_onButton;
};

/// Says what went wrong, or what long work is doing, above the table and without interrupting a run. News and
/// each kind of error have their own lines, so that none hides another.
class MessageBar : public QWidget {
public:
    /// What an error is about, which decides when it stops being true.
    enum class Subject : std::uint8_t { Text, Run, File, Autosave };

    MessageBar();

    void showError(Subject subject, const QString &message);
    void retract(Subject subject);
    /// The first error on show, or nothing.
    QString error() const;

    void showNews(const QString &message, const QString &button = "Dismiss",
                  std::function<void()> onButton = {});
    /// Adds a second button to the news just shown.
    void addChoice(const QString &button, std::function<void()> onButton);
    /// Hides the news if this is still what it says.
    void retract(const QString &news);

    /// Hides the news and the errors, all of which were about the work that has been replaced.
    void clear();
    /// Puts a hidden line below the others.
    void addLine(MessageLine *line);

private:
    MessageLine *m_news;
    std::array<MessageLine *, 4> m_errors{};
};

} // namespace cosetscope::ui
