#pragma once

#include "ui/model/run.h"

class QMenu;
class QWidget;

namespace cosetscope::ui {

class Docks;
class Document;
class Jobs;
class LabWindow;
class MessageBar;
class TableOneWindow;

/// The ways to find a good strategy: the race, comparison, the lab and Table 1.
class StrategyMenu : public QObject {
public:
    StrategyMenu(QWidget *window, QMenu *menu, Controller &controller, Document &document,
                 MessageBar &messages, Jobs &jobs, Docks &docks);

private:
    void race();
    template <class Window, class... Arguments>
    void open(Window *&window, Arguments &...arguments);

    QWidget *m_window;
    Controller &m_controller;
    Document &m_document;
    MessageBar &m_messages;
    Jobs &m_jobs;
    LabWindow *m_lab = nullptr;
    TableOneWindow *m_tableOne = nullptr;
};

} // namespace cosetscope::ui
