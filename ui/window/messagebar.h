#pragma once

#include <QWidget>

class QLabel;

namespace cosetscope::ui {

/// Says what went wrong, above the table, without interrupting a run.
class MessageBar : public QWidget {
public:
    MessageBar();

    void showError(const QString &message);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    QLabel *m_message;
};

} // namespace cosetscope::ui
