// Makes boxes and Ls as small and as close together as their contacts allow, so that a picture has
// room for the label of each.
#pragma once

#include "layouts/engine/run.h"
#include "layouts/geometry/solids.h"
#include "layouts/graph/graph.h"

// This component's share of the steps for a run.
int64_t squeeze_budget(const Run *run, const Graph *graph);

// The solids are valid for the graph, and stay so. A box that does not hide the cell at another's
// high corner from any direction in the (+x, +y, +z) octant will not hide it afterwards. Does
// nothing if the budget is too small for a pass along each axis. Returns the steps taken.
int64_t squeeze_solids(Arena *arena, const Graph *graph, const Solids *solids, int64_t budget);

// What that lowers: the extents of all boxes, added up.
int64_t solids_girth(const Solids *solids);
