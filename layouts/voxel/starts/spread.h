// Moves the seeds of a placement apart, to make room for the wires between them.
#pragma once

#include "layouts/cells/cells.h"
#include "layouts/graph/graph.h"

typedef struct {
  Cells seeds;   // empty if they do not fit even side by side
  double factor; // the distance between the busiest layers of the lattice
} Spread;

// Puts the layers `factor` apart. If a board around that would have more than `most_sites`, layers
// that few edges cross get less room, and if that is not enough the factor is lowered.
Spread spread_seeds(Arena *arena, const Graph *graph, const Cells *seeds, double factor,
                    int64_t most_sites);
