#pragma once

#include <QObject>

#include <optional>

class QMenu;

namespace cosetscope::ui {

class Jobs;
class Controller;
class Docks;
class Document;
class LessonPlayer;
class MessageBar;
class PracticePanel;

/// Starts lessons and practice.
class Lessons : public QObject {
public:
    Lessons(QMenu *menu, Controller &controller, Document &document, Docks &docks, Jobs &jobs,
            MessageBar &messages, LessonPlayer &player, PracticePanel &practice);

    /// Counted from 0.
    void startBuiltIn(std::size_t index);
    void open(const QString &file);

private:
    void addPageActions(QMenu *menu);
    void practise(bool byHand);
    void goOn();

    Controller &m_controller;
    Document &m_document;
    Docks &m_docks;
    Jobs &m_jobs;
    LessonPlayer &m_player;
    PracticePanel &m_practice;
    /// Of the lesson on show, if it is built in.
    std::optional<std::size_t> m_index;
};

} // namespace cosetscope::ui
