#include "core/driver/stepmarks.h"

namespace cosetscope::driver {
namespace {

struct Marker {
    const Scheme &scheme;
    StepMarks marks{};

    void entry(Cell cell, Coset coset, Topic topic)
    {
        marks.cells[cell] = topic;
        marks.cells[{coset, scheme.inverse(cell.column)}] = topic;
        marks.focus = cell.coset;
        marks.partner = coset;
    }

    void pair(Coset a, Coset b)
    {
        marks.rows[a] = marks.rows[b] = Topic::Coincidence;
        marks.focus = std::max(a, b);
        marks.partner = std::min(a, b);
    }

    void operator()(const event::Defined &event)
    {
        entry(event.cell, event.coset, Topic::Definition);
        marks.rows[event.coset] = Topic::Definition;
    }
    void operator()(const event::Deduced &event) { entry(event.cell, event.coset, Topic::Deduction); }
    void operator()(const event::EntryMoved &event) { entry(event.cell, event.coset, Topic::Deduction); }
    void operator()(const event::CoincidenceFound &event) { pair(event.reached, event.expected); }
    void operator()(const event::CoincidenceReleased &event) { pair(event.a, event.b); }
    void operator()(const event::CosetDied &event) { pair(event.dead, event.survivor); }
    void operator()(const event::RowMerged &event) { pair(event.dead, event.survivor); }
    void operator()(const event::GapNoted &event)
    {
        marks.cells[event.cell] = Topic::Gap;
        marks.focus = event.cell.coset;
    }
    void operator()(const event::Finished & /*event*/) { marks.focus = Coset::Subgroup; }
    void operator()(const event::TotalCollapse & /*event*/) { marks.focus = Coset::Subgroup; }
    template <class Other>
    void operator()(const Other & /*event*/)
    {
    }
};

} // namespace

StepMarks marksOf(const Scheme &scheme, std::span<const Event> events)
{
    Marker marker{scheme};
    for (const Event &event : events)
        std::visit(marker, event);
    return std::move(marker.marks);
}

} // namespace cosetscope::driver
