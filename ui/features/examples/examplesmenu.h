#pragma once

class QMenu;

namespace cosetscope::ui {

class Controller;
class Docks;
class Document;
class MessageBar;

/// One submenu for each group of examples, and one of challenges.
void addExamples(QMenu *menu, Controller &controller, Document &document, MessageBar &messages, Docks &docks);

} // namespace cosetscope::ui
