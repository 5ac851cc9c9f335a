// Turns the pixels of one graph into those of a related one, by doubling the scale.
#pragma once

#include "layouts/cells/cells.h"
#include "layouts/pixel/coarsen.h"

// From the pixels of a level to those of the next finer one, `fine`. Four times as many.
Cells split_blobs(Arena *arena, const Level *coarse, const Graph *fine, const Cells *cells);

// From the pixels of a graph to those of a subgraph on its first nodes. Blobs stay
// one pixel thick, and touch only where the subgraph has an edge.
Cells spread_pixels(Arena *arena, const Graph *subgraph, const Cells *cells);
