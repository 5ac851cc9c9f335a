// Where the nodes should lie in space, found without routing anything.
#pragma once

#include "layouts/base/random.h"
#include "layouts/cells/cells.h"
#include "layouts/engine/goal.h"
#include "layouts/engine/run.h"

typedef struct {
  Cells seeds;   // one for each node, in their order
  double weight; // of all edges
  double length; // of all edges, by their weights
} Placement;

// Puts the nodes of a connected graph on distinct lattice points so that edges are short and
// lead the way that the goal asks, by
// multilevel annealing in about that many steps. `run` hears of the progress, unless it is NULL.
Placement place_nodes(Arena *arena, const Run *run, const Graph *graph, const Goal *goal,
                      int64_t steps, Random *random);
