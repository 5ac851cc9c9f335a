// Seeds and anchors for a goal with places, which are the view from above.
#pragma once

#include "layouts/voxel/starts/placement.h"

// Like place_nodes. Nodes that share a column are stacked.
Placement place_as_given(Arena *arena, const Graph *graph, const Place *place);

// By node: the middle of its cells, to hold it there while the wires are annealed.
const Anchor *anchors_at_cells(Arena *arena, const Cells *cells, int node_count);
