#pragma once

#include "ui/model/frame.h"

#include <QColor>

#include <set>

namespace cosetscope::ui {

/// What the user has singled out. Figures have none.
struct Emphasis {
    Selection selection = {};
    std::set<Coset> marked = {};

    /// The background for a coset's number wherever it stands: tinted if it is marked or selected, or else
    /// clear.
    QColor backgroundOf(Coset coset) const;
};

} // namespace cosetscope::ui
