#pragma once

#include <QWidget>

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

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    QLabel *m_message;
    QPushButton *m_button;
    std::function<void()> m_onButton;
    bool m_isError = false;
};

} // namespace cosetscope::ui
