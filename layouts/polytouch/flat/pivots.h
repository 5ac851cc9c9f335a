// An order of elimination that keeps a Cholesky factor sparse, in about the time of one factoring.
#pragma once

#include "layouts/graph/graph.h"

// The rank of each node.
int *pivots_rank(Arena *arena, const Graph *graph);
