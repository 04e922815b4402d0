#include "ui/window/messagebar.h"

#include "ui/common/text.h"
#include "ui/theme/theme.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>

namespace cosetscope::ui {

MessageBar::MessageBar() : m_message(paragraph()), m_button(new QPushButton)
{
    m_message->setObjectName("message");
    m_message->setAlignment(Qt::AlignVCenter);
    m_button->setObjectName("messageButton");
    connect(m_button, &QPushButton::clicked, this, [this] {
        hide();
        if (const std::function<void()> act = std::exchange(m_onButton, {}))
            act();
    });
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(10, 4, 4, 4);
    layout->addWidget(m_message, 1);
    layout->addWidget(m_button);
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
    m_button->setText(button);
    m_onButton = std::move(onButton);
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
