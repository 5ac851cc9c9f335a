// The first wires: a skeleton is laid on a board, if it has room for all edges.
#pragma once

#include "layouts/engine/goal.h"
#include "layouts/voxel/starts/skeleton.h"

// Beyond these the skeleton is too tight.
typedef struct {
  int64_t cells;
  double blocked;          // the share of edges that find no path at first
  double illegal_per_cell; // faces, on top of those allowed for each edge
} RoutingLimits;

typedef struct {
  // Blobs are connected and edges realised, but some non-neighbours may touch. Empty on failure.
  Cells cells;
  double progress; // the share of the edges' length that was got to, which is more than 0
  bool is_too_large;
} Routed;

// The joints must fit on a board. Longer wires, as a higher `tangle` tells, shun strangers more.
Routed skeleton_route(Arena *arena, const Skeleton *skeleton, const Goal *goal, double tangle,
                      RoutingLimits limits, Random *random);
