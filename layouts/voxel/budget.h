// How many steps the voxel search takes, and how it divides them.
#pragma once

#include "layouts/engine/problem.h"
#include "layouts/engine/run.h"
#include "layouts/voxel/starts/start.h"

// Starts that run side by side. It is fixed, so that the threads cannot change the result.
enum { BATCH = 2 };

// For one component. They more than double with each level of effort.
typedef struct {
  int64_t annealing;
  StartSteps start;
  double per_wire_cell; // of annealing, in addition, after a start from a skeleton
} Budget;

Budget voxel_budget(const Run *run, const Problem *problem);

// For one of so many equal shares.
Budget budget_share(Budget budget, int shares);

// How many starts share the steps of annealing: 1, or a multiple of BATCH.
int voxel_start_count(const Graph *graph, int64_t steps);
