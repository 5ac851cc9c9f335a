// The 2D schedule: compaction moves whole regions, which annealing cannot, and annealing changes
// the shapes, which compaction cannot.
#pragma once

#include "layouts/cells/annealing/anneal.h"

typedef struct {
  const Graph *graph;
  const Goal *goal;
  const Run *run; // hears of the progress; NULL inside a parallel job
  int threads;
  Random *random;
  int axis; // of the last compaction
} Polisher;

// Both lower the cost of valid pixels that belong to `arena`, and return the steps that they took.

// Compacts along the longer axis, and on along each in turn while that pays and steps remain.
int64_t pixels_squeeze(Arena *arena, Polisher *polisher, Cells *cells, int64_t steps);

// Anneals and compacts by turns, for about that many steps, and shakes a drawing that is stuck.
int64_t pixels_polish(Arena *arena, Polisher *polisher, Cells *cells, int64_t steps);
