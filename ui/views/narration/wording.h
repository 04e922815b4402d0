#pragma once

#include "ui/model/evidence.h"
#include "ui/model/explanation.h"

namespace cosetscope::ui {

/// What the narration panel says.
struct Wording {
    Topic topic = Topic::Housekeeping;
    QString headline;
    QString sentence;
    QString details = {};
};

Wording wordingOf(const Explanation &explanation, const Evidence &evidence, const Frame &frame);
/// Whether it speaks of an infinite index, and of the proof if there is one.
bool speaksOfInfinity(const Explanation &explanation, const Evidence &evidence, const Frame &frame);

} // namespace cosetscope::ui
