#pragma once

#include "ui/features/lessons/lessonbar.h"

namespace cosetscope::ui {

class Panels;
struct Model;
class Pointer;

/// Sets the window up for each page of a lesson, and sees when the student has met its goal.
class LessonPlayer : public QObject {
    Q_OBJECT

public:
    LessonPlayer(Model &model, Panels &panels, LessonBar &bar, Pointer &pointer);

    /// Asks about unsaved work first, unless that is a lesson's.
    void start(Lesson lesson, bool hasSequel = false);
    void stop();
    bool isPlaying() const { return m_lesson != nullptr; }

    void next();
    void back();
    void demonstrate();
    /// What a clicker does: a step of a demonstration, the page's task, or else the next page.
    void advance();
    void retreat();
    bool isAtExercise() const { return isPlaying() && page().kind == PageKind::Exercise; }

signals:
    void playingChanged(bool playing);
    /// The student has asked for the page after the last.
    void finished();
    /// The page is about to be set up.
    void turning();
    void exerciseReached(const cosetscope::Position &start);

private:
    const Page &page() const { return m_lesson->pages[m_page]; }
    bool isDone() const { return m_state == LessonBar::State::Done; }
    bool mayReplaceWork() const;
    void pencilIn(const QString &answer);
    void turnTo(std::size_t index);
    void setUp(const Position &position);
    void loadDemonstration();
    void watchWholeRun();
    /// The cells that have been defined by hand up to the step on show.
    std::vector<Cell> definitionsMade() const;
    bool isRunOf(const Position &position) const;
    void watch();
    void judge(const QString &answer);
    void judgeDefinition(const QString &answer);
    void setState(LessonBar::State state);

    Model &m_model;
    Panels &m_panels;
    LessonBar &m_bar;
    Pointer &m_pointer;
    std::shared_ptr<const Lesson> m_lesson;
    std::size_t m_page = 0;
    LessonBar::State m_state = LessonBar::State::Asking;
    /// What a lesson last put in the window.
    std::optional<Presentation> m_loaded;
};

} // namespace cosetscope::ui
