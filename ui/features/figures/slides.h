#pragma once

#include "core/driver/episode.h"
#include "core/teaching/lesson.h"
#include "ui/model/frame.h"

namespace cosetscope::ui {

constexpr std::size_t mostSlides = 1000;

/// One step of a lesson's run, for slides or a web page.
struct Slide {
    std::size_t page = 0;
    bool beginsPage = false;
    bool endsPage = false;
    Frame frame;
    /// What the step did. It is left out where it would answer the page's question.
    std::optional<Episode> episode = {};
    Narration narration = {};
    /// If the next slide makes a deduction or finds a coincidence: that, and then all else that is forced.
    std::vector<Claim> forced = {};

    /// Whether the page's question is still open.
    bool asks(const Lesson &lesson) const { return beginsPage && lesson.pages[page].quiz; }
};

/// Plays the lesson as the window would. Relator tables are left out if a row of them has more than so many
/// places. Throws std::runtime_error, with the cause, if there is too much to show; or Stopped.
std::vector<Slide> slidesOf(const Lesson &lesson, std::size_t mostPlaces, const Deadline &deadline);

/// Says so if the page speaks of a part of the window that slides do not have.
std::string remarkOnWhatIsMissing(const Page &page);

} // namespace cosetscope::ui
