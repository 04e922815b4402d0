#include "ui/model/emphasis.h"

#include "ui/kit/theme.h"

namespace cosetscope::ui {

QColor Emphasis::backgroundOf(Coset coset) const
{
    if (marked.contains(coset))
        return theme::marker();
    return coset != Coset::None && coset == selection.coset
               ? theme::mix(theme::paper(), theme::accent(), 0.16)
               : Qt::transparent;
}

} // namespace cosetscope::ui
