// The annealer's start in three dimensions: a placement, spread out and wired up.
#pragma once

#include "layouts/cells/annealing/anneal.h"

typedef struct {
  // Blobs are connected and edges realised, but some non-neighbours may touch. Empty on failure.
  Cells cells;
  // The mean distance between neighbours, relative to that in an easy graph; at least 1. Longer
  // wires tangle more readily, and need higher penalties.
  double tangle;
  bool is_from_skeleton; // and so has its size already, but needs steps for every cell
} Start;

typedef struct {
  int64_t placing;
  int64_t relaxing; // 0 for no skeleton, which knows of no goal but the fewest cells
} StartSteps;

typedef struct {
  int64_t cells;
  int64_t sites; // of the one board on which all edges are routed
} StartLimits;

// Places the nodes, and spreads them as little as lets all edges be routed. Where the graph will be
// mostly wires, those are planned first, as a skeleton.
// Fails if that cannot be done within the limits. `run` hears of the progress, unless it is NULL.
Start voxel_start(Arena *arena, const Run *run, const Graph *graph, const Goal *goal,
                  StartSteps steps, StartLimits limits, Random *random);
