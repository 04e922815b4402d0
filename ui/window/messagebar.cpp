#include "ui/window/messagebar.h"

#include "ui/common/text.h"
#include "ui/theme/theme.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>

namespace cosetscope::ui {

MessageBar::MessageBar() : m_message(paragraph())
{
    m_message->setObjectName("message");
    m_message->setAlignment(Qt::AlignVCenter);
    auto *dismiss = new QPushButton("Dismiss");
    connect(dismiss, &QPushButton::clicked, this, &QWidget::hide);
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(10, 4, 4, 4);
    layout->addWidget(m_message, 1);
    layout->addWidget(dismiss);
    hide();
}

void MessageBar::showError(const QString &message)
{
    m_message->setText(message.left(1).toUpper() + message.mid(1));
    show();
}

void MessageBar::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), theme::wash(Topic::Coincidence));
    painter.fillRect(0, 0, 4, height(), theme::error());
}

} // namespace cosetscope::ui
