#include "ui/views/messages/messagebar.h"

#include "ui/kit/text.h"
#include "ui/kit/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>

namespace cosetscope::ui {

class MessageBar::Line : public QWidget {
public:
    Line(Message::Kind kind, const std::function<void(std::size_t)> &press)
        : m_kind(kind), m_label(paragraph()), m_buttons{new QPushButton, new QPushButton}
    {
        const bool isJob = kind == Message::Kind::Job;
        m_label->setObjectName(isJob                                ? "job"
                               : kind == Message::Kind::StoppedJobs ? "stoppedJobs"
                                                                    : "message");
        m_label->setAlignment(Qt::AlignVCenter);
        m_buttons[0]->setObjectName(isJob ? "cancelJob" : "messageButton");
        m_buttons[1]->setObjectName("messageChoice");
        auto *buttons = new QHBoxLayout;
        m_layout->setContentsMargins(10, 4, 4, 4);
        m_layout->addWidget(m_label, 1);
        m_layout->addLayout(buttons);
        buttons->addStretch();
        for (std::size_t index = 0; index < m_buttons.size(); ++index) {
            buttons->addWidget(m_buttons[index]);
            connect(m_buttons[index], &QPushButton::clicked, this, [press, index] { press(index); });
        }
        hide();
    }

    void showMessage(const Message &message)
    {
        m_label->setText(withFormulasWhole(message.text));
        for (std::size_t index = 0; index < m_buttons.size(); ++index) {
            m_buttons[index]->setVisible(index < message.buttons.size());
            if (index < message.buttons.size())
                m_buttons[index]->setText(message.buttons[index].text);
        }
        show();
    }

    /// The buttons go below the text if they would take more than a third of the width.
    void suitWidth(int width)
    {
        const bool isNarrow = 3 * m_layout->itemAt(1)->sizeHint().width() > width;
        m_layout->setDirection(isNarrow ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    }

protected:
    void paintEvent(QPaintEvent * /*event*/) override
    {
        QPainter painter(this);
        const QColor ink = m_kind == Message::Kind::Error ? theme::error() : theme::accent();
        painter.fillRect(rect(), theme::mix(theme::paper(), ink, 0.15));
        painter.setPen(theme::mix(theme::paper(), ink, 0.6));
        painter.drawRect(rect().adjusted(0, 0, -1, -1));
        painter.fillRect(0, 0, 4, height(), ink);
    }

private:
    Message::Kind m_kind;
    QBoxLayout *m_layout = new QHBoxLayout(this);
    QLabel *m_label;
    std::array<QPushButton *, 2> m_buttons;
};

MessageBar::MessageBar(Messages &messages) : m_messages(messages)
{
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(2);
    layout->setSizeConstraint(QLayout::SetNoConstraint);
    lineAt(Messages::Place::News, Message::Kind::News);
    connect(&messages, &Messages::changed, this, &MessageBar::refresh);
}

int MessageBar::fitTo(int width)
{
    for (const auto &[place, line] : m_lines)
        line->suitWidth(width);
    return m_messages.all().empty() ? 0 : heightForWidth(width);
}

MessageBar::Line &MessageBar::lineAt(Messages::Place place, Message::Kind kind)
{
    const auto [found, isNew] = m_lines.try_emplace(place);
    if (isNew) {
        found->second =
            new Line(kind, [this, place](std::size_t button) { m_messages.press(place, button); });
        static_cast<QBoxLayout *>(layout())->insertWidget(
            static_cast<int>(std::distance(m_lines.begin(), found)), found->second);
    }
    return *found->second;
}

void MessageBar::refresh()
{
    std::erase_if(m_lines, [this](const auto &entry) {
        const auto &[place, line] = entry;
        if (m_messages.all().contains(place))
            return false;
        line->hide();
        // A job's place is never used again.
        if (place <= Messages::Place::StoppedJobs)
            return false;
        layout()->removeWidget(line);
        line->deleteLater();
        return true;
    });
    for (const auto &[place, message] : m_messages.all())
        lineAt(place, message.kind).showMessage(message);
}

} // namespace cosetscope::ui
