#include "core/driver/placedgraph.h"

namespace cosetscope::driver {

PlacedGraph placedGraphOf(const Enumerator &run, Coset centre, GraphLayout &layout)
{
    constexpr Count listed = 2000;
    PlacedGraph view{graphOf(run, centre), {}, {}};
    view.places = layout.place(view.graph);
    for (Count row = 2; row <= run.table().rowCount() && run.table().rowCount() <= listed; ++row) {
        if (!run.table().isAlive(cosetNumber(row)))
            view.survivors[cosetNumber(row)] = run.survivor(cosetNumber(row));
    }
    return view;
}

} // namespace cosetscope::driver
