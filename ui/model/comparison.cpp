#include "ui/model/comparison.h"

namespace cosetscope::ui {

void Comparison::pin()
{
    PinnedRun run = PinnedRun::of(m_run.frame());
    run.colour = m_pinned.empty() ? 1 : m_pinned.back().colour + 1; // Colour 0 is too like the live curve's.
    m_pinned.push_back(std::move(run));
    emit changed();
}

void Comparison::unpin(std::size_t index)
{
    m_pinned.erase(m_pinned.begin() + static_cast<std::ptrdiff_t>(index));
    emit changed();
}

void Comparison::setOverlaysBranches(bool on)
{
    m_overlaysBranches = on;
    emit changed();
}

} // namespace cosetscope::ui
