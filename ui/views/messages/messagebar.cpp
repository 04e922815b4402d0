#include "ui/views/messages/messagebar.h"

#include "ui/kit/text.h"
#include "ui/kit/theme.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>

namespace cosetscope::ui {

MessageLine::MessageLine(Tone tone, const char *name, const char *buttonName)
    : m_tone(tone), m_label(paragraph()), m_buttons{new QPushButton, new QPushButton}
{
    m_label->setObjectName(name);
    m_label->setAlignment(Qt::AlignVCenter);
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(10, 4, 4, 4);
    layout->addWidget(m_label, 1);
    for (std::size_t index = 0; index < m_buttons.size(); ++index) {
        m_buttons[index]->setObjectName(index == 0 ? buttonName : "messageChoice");
        layout->addWidget(m_buttons[index]);
        connect(m_buttons[index], &QPushButton::clicked, this, [this, index] {
            hide();
            if (const std::function<void()> act = std::exchange(m_onButton[index], {}))
                act();
        });
    }
    hide();
}

void MessageLine::setMessage(const QString &text, const QString &button, std::function<void()> onButton)
{
    setText(text);
    m_buttons[0]->setText(button);
    m_buttons[1]->hide();
    m_onButton[0] = std::move(onButton);
}

void MessageLine::setText(const QString &text)
{
    m_label->setText(text);
}

void MessageLine::addChoice(const QString &button, std::function<void()> onButton)
{
    m_buttons[1]->setText(button);
    m_buttons[1]->show();
    m_onButton[1] = std::move(onButton);
}

QString MessageLine::text() const
{
    return isHidden() ? QString() : m_label->text();
}

void MessageLine::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    const QColor ink = m_tone == Tone::Error ? theme::error() : theme::accent();
    painter.fillRect(rect(), theme::mix(theme::paper(), ink, 0.15));
    painter.fillRect(0, 0, 4, height(), ink);
}

MessageBar::MessageBar() : m_news(new MessageLine(MessageLine::Tone::News))
{
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(2);
    for (MessageLine *&line : m_errors)
        addLine(line = new MessageLine(MessageLine::Tone::Error));
    addLine(m_news);
}

void MessageBar::addLine(MessageLine *line)
{
    layout()->addWidget(line);
}

void MessageBar::showError(Subject subject, const QString &message)
{
    MessageLine *line = m_errors.at(static_cast<std::size_t>(subject));
    line->setMessage(message.left(1).toUpper() + message.mid(1));
    line->show();
}

void MessageBar::retract(Subject subject)
{
    m_errors.at(static_cast<std::size_t>(subject))->hide();
}

QString MessageBar::error() const
{
    for (const MessageLine *line : m_errors) {
        if (!line->isHidden())
            return line->text();
    }
    return {};
}

void MessageBar::showNews(const QString &message, const QString &button, std::function<void()> onButton)
{
    m_news->setMessage(message, button, std::move(onButton));
    m_news->show();
}

void MessageBar::addChoice(const QString &button, std::function<void()> onButton)
{
    m_news->addChoice(button, std::move(onButton));
}

void MessageBar::retract(const QString &news)
{
    if (m_news->text() == news)
        m_news->hide();
}

void MessageBar::clear()
{
    m_news->hide();
    for (const Subject subject : {Subject::Text, Subject::Run, Subject::File})
        retract(subject);
}

} // namespace cosetscope::ui
