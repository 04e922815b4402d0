#pragma once

#include <QWidget>

#include <array>
#include <functional>

class QLabel;
class QPushButton;

namespace cosetscope::ui {

/// Says what went wrong, or what long work is doing, above the table, without interrupting a run.
class MessageBar : public QWidget {
public:
    MessageBar();

    void showError(const QString &message);
    /// The button hides the bar, and then calls onButton.
    void showNews(const QString &message, const QString &button = "Dismiss",
                  std::function<void()> onButton = {});

    /// A second button, for the message just shown.
    void addChoice(const QString &button, std::function<void()> onButton);
    /// Hides the bar if this is still its message.
    void retract(const QString &message);
    /// The error on show, or nothing.
    QString error() const;

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    QLabel *m_message;
    std::array<QPushButton *, 2> m_buttons;
    std::array<std::function<void()>, 2> m_onButton;
    bool m_isError = false;
};

} // namespace cosetscope::ui
