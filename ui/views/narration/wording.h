#pragma once

#include "ui/model/explanation.h"

namespace cosetscope::ui {

/// What the narration panel says.
struct Wording {
    Topic topic = Topic::Housekeeping;
    QString headline;
    QString sentence;
    QString details = {};
};

Wording wordingOf(const Explanation &explanation, const Frame &frame);

} // namespace cosetscope::ui
