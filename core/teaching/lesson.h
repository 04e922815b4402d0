#pragma once

#include "core/engine/deadline.h"
#include "core/engine/presets.h"
#include "core/engine/state.h"
#include "core/history/experiment.h"
#include "core/teaching/claim.h"
#include "core/teaching/quiz.h"

#include <variant>

// Lessons; docs/teaching.md describes their files.
namespace cosetscope {

/// A part of the window that a lesson can point at.
enum class Target : std::uint8_t {
    Table,
    Presentation,
    Story,
    Graph,
    Chart,
    Relators,
    Preferred,
    Queues,
    Gaps,
    Collapses,
    Counts,
    Strategy,
    FillFactor,
    Step,
    End,
    Map,
    Spark,
    Spread,
    Needs,
    Powers
};

inline constexpr auto targetNames = std::to_array<Named<Target>>({
    {Target::Table, "table", "The coset table"},
    {Target::Presentation, "presentation", "The presentation"},
    {Target::Story, "story", "What just happened"},
    {Target::Graph, "graph", "The coset graph"},
    {Target::Chart, "chart", "The chart"},
    {Target::Relators, "relators", "The relator tables"},
    {Target::Preferred, "preferred", "The preferred list"},
    {Target::Queues, "queues", "The queue of coincidences"},
    {Target::Gaps, "gaps", "The gaps"},
    {Target::Collapses, "collapses", "The collapses"},
    {Target::Counts, "counts", "The counts"},
    {Target::Strategy, "strategy", "The strategy"},
    {Target::FillFactor, "fill-factor", "No fill factor"},
    {Target::Step, "step", "Step forward"},
    {Target::End, "end", "Run to the end"},
    {Target::Map, "map", "The map"},
    {Target::Spark, "spark", "The spark of the collapse"},
    {Target::Spread, "spread", "The spread of the collapse"},
    {Target::Needs, "needs", "What the collapse needed"},
    {Target::Powers, "powers", "The coset table, with the powers of h"},
});

/// What the student is to do on a page.
namespace goal {

/// Go to this step: forwards, or back if the page starts later.
struct Reach {
    Step step;
};

struct Define {
    Cell cell;
};

struct Select {
    Coset coset;
};

struct Choose {
    Options options;
};

struct Answer {
    Count number;
};

/// Finish by hand with a total below this one, as the solution does.
struct Beat {
    Count total;
    std::vector<Cell> solution;
};

} // namespace goal

using Goal = std::variant<goal::Reach, goal::Define, goal::Select, goal::Choose, goal::Answer, goal::Beat>;

/// A moment of a run: of a strategy's, at a step; or of one by hand, after some definitions.
struct Position {
    /// The text that the editor shows.
    std::string text;
    Presentation presentation;
    Options options;
    std::vector<Cell> definitions;
    Step step = Step::Start;
};

enum class PageKind : std::uint8_t {
    Task,          ///< one thing to do, or one question
    Demonstration, ///< a whole run, to step through
    Exercise,      ///< a presentation, for the student to enumerate
};

/// A page of a lesson. Its texts are plain text, with the engine's figures filled in.
struct Page {
    std::string heading;
    Position start;
    /// "learn", "experiment" or "watch"
    std::string layout = "learn";
    Target target = Target::Table;
    std::string text;
    std::string task;
    Goal goal;
    /// Shown once the goal is met.
    std::string outcome;
    /// The engine's counts at the start of the page, and after the lesson's own way to the goal.
    Counters before;
    Counters after;
    /// If the page has a quiz, the student answers it, and the lesson then goes to the goal by itself.
    std::optional<Quiz> quiz = {};
    PageKind kind = PageKind::Task;
    /// A demonstration's moves by hand, and the step at which it ends.
    Branch run = {};
};

struct Lesson {
    std::string title;
    /// There is always at least one page.
    std::vector<Page> pages;
};

/// Plays the lesson on the engine, to find its steps and figures. Throws InputError, which names the line.
Lesson readLesson(std::string_view bytes);
/// The same, or nothing if the deadline comes first.
std::optional<Lesson> readLesson(std::string_view bytes, const Deadline &deadline);

struct BuiltInLesson {
    std::string title;
    std::string_view text;
};

std::vector<BuiltInLesson> builtInLessons();

} // namespace cosetscope
