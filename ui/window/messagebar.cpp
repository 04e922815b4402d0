#include "ui/window/messagebar.h"

#include "ui/common/text.h"
#include "ui/theme/theme.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>

namespace cosetscope::ui {

MessageBar::MessageBar() : m_message(paragraph()), m_buttons{new QPushButton, new QPushButton}
{
    m_message->setObjectName("message");
    m_message->setAlignment(Qt::AlignVCenter);
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(10, 4, 4, 4);
    layout->addWidget(m_message, 1);
    for (std::size_t index = 0; index < m_buttons.size(); ++index) {
        m_buttons[index]->setObjectName(index == 0 ? "messageButton" : "messageChoice");
        layout->addWidget(m_buttons[index]);
        connect(m_buttons[index], &QPushButton::clicked, this, [this, index] {
            hide();
            if (const std::function<void()> act = std::exchange(m_onButton[index], {}))
                act();
        });
    }
    hide();
}

void MessageBar::addChoice(const QString &button, std::function<void()> onButton)
{
    m_buttons[1]->setText(button);
    m_buttons[1]->show();
    m_onButton[1] = std::move(onButton);
}

QString MessageBar::error() const
{
    return m_isError && !isHidden() ? m_message->text() : QString();
}

void MessageBar::retract(const QString &message)
{
    if (m_message->text() == message)
        hide();
}

void MessageBar::showError(const QString &message)
{
    showNews(message.left(1).toUpper() + message.mid(1));
    m_isError = true;
}

void MessageBar::showNews(const QString &message, const QString &button, std::function<void()> onButton)
{
    m_isError = false;
    m_message->setText(message);
    m_buttons[0]->setText(button);
    m_buttons[1]->hide();
    m_onButton[0] = std::move(onButton);
    show();
    update();
}

void MessageBar::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    const QColor ink = m_isError ? theme::error() : theme::accent();
    painter.fillRect(rect(), theme::mix(theme::paper(), ink, 0.15));
    painter.fillRect(0, 0, 4, height(), ink);
}

} // namespace cosetscope::ui
