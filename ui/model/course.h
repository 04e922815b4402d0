#pragma once

#include "core/teaching/lesson.h"

namespace cosetscope::ui {

/// The lesson on show, and the student's earlier attempts at practice.
struct Course {
    struct Attempt {
        Presentation presentation;
        PracticeRecord record;
        bool isSaved = false;
    };

    /// It is nullptr if no lesson is on show.
    std::shared_ptr<const Lesson> lesson;
    /// The last lesson with exercises, which may have been closed since.
    std::shared_ptr<const Lesson> assignment;
    /// Attempts in tables of the student's own that have been left for another, in order.
    std::vector<Attempt> attempts;
};

} // namespace cosetscope::ui
