#include "ui/model/comparison.h"

namespace cosetscope::ui {

void Comparison::pin()
{
    append(PinnedRun::of(m_run.frame()));
}

void Comparison::add(const std::vector<Pin> &pins)
{
    const std::vector<Pin> before = records();
    for (const Pin &pin : pins) {
        if (std::none_of(before.begin(), before.end(), [&](const Pin &other) {
                return std::tie(pin.presentation, pin.name, pin.details, pin.total) ==
                       std::tie(other.presentation, other.name, other.details, other.total);
            }))
            append(pin);
    }
}

void Comparison::append(const Pin &pin)
{
    // Colour 0 is too like the live curve's.
    m_pinned.push_back({pin, m_pinned.empty() ? 1 : m_pinned.back().colour + 1});
    emit changed();
    emit pinsChanged();
}

void Comparison::unpin(std::size_t index)
{
    m_pinned.erase(m_pinned.begin() + static_cast<std::ptrdiff_t>(index));
    emit changed();
    emit pinsChanged();
}

void Comparison::setOverlaysBranches(bool on)
{
    m_overlaysBranches = on;
    emit changed();
}

} // namespace cosetscope::ui
