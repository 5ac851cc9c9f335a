// Simulated annealing of a pixel or voxel representation, by reroutes and moves of single cells.
#pragma once

#include "layouts/base/random.h"
#include "layouts/cells/cost.h"
#include "layouts/engine/run.h"

// Temperatures and penalties are in cells, and go geometrically from the first to the last.
typedef struct {
  int dimensions;
  double first_temperature, last_temperature;
  // The price of a face between non-neighbours. Zero forbids such faces.
  double first_penalty, last_penalty;
  double insistence;   // further rounds on the illegal faces, for each one on all nodes
  double polish_share; // of the steps, for a cold run without such faces at the end
  int64_t steps;       // a step is about one place looked at

  bool mending; // move only what has illegal faces, and stop when nothing has
} Schedule;

// The cheapest valid state met, never dearer than `start` if that is valid. In `start` every blob
// is connected and every edge has a face; with a penalty, non-neighbours may touch as well;
// mending those faces and a last polish then take some steps more.
//
// A large or sprawling state is annealed window by window, so memory follows the cells. `run`
// gives the threads for that and hears of the progress. Inside a parallel job it must be NULL.
Cells cells_anneal(Arena *arena, const Run *run, const Graph *graph, const Goal *goal,
                   const Cells *start, const Schedule *schedule, Random *random);
