#pragma once

#include "core/examples/examples.h"
#include "ui/kit/text.h"

namespace cosetscope::ui {

/// Gives a clause such as "Havas 1991 has 438".
inline QString figureToBeat(const Example::Record &record)
{
    return QString("%1 has %2").arg(qs(record.citation()), countText(record.total));
}

/// A sentence on what that figure is worth.
inline QString limitsOf(const Example::Record &record)
{
    return QString(record.source == "ITC" ? "That is from the manual of the GAP package ITC"
                                          : "That is the paper's best fixed strategy, with no search") +
           "; later papers were not checked.";
}

} // namespace cosetscope::ui
