#pragma once

#include "ui/model/messages.h"

#include <QWidget>

namespace cosetscope::ui {

/// Shows each message as a line with its buttons.
class MessageBar : public QWidget {
public:
    explicit MessageBar(Messages &messages);

    /// Lays the lines out for this width, and gives the height that they need.
    int fitTo(int width);

private:
    class Line;

    Line &lineAt(Messages::Place place, Message::Kind kind);
    void refresh();

    Messages &m_messages;
    std::map<Messages::Place, Line *> m_lines;
};

} // namespace cosetscope::ui
