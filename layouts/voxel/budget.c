#include "layouts/voxel/budget.h"

#include <math.h>

// The constants are fitted on the graphs under "Voxels" in doc/benchmark.md.

// What a graph can use: steps that grow with a power of its edges, but for a tiny one enough to
// make sure of the minimum.
static const double GROWING_STEPS = 2100, GROWTH_EXPONENT = 1.7;
static const double TINY_STEPS_PER_EDGE_PAIR = 6000, MOST_TINY_STEPS = 8e5;

// What the whole input may take: about a second, and then linear time. Components with fewer edges
// than FULL_EDGES get less of the linear part, as there may be millions.
static const double FIXED_STEPS = 11e6, STEPS_PER_EDGE = 350, FULL_EDGES = 100;

static const double EFFORT_FACTOR = 2.5;

// A start stops improving after about so many steps, and more beyond SMALL_EDGES.
static const double START_STEPS_PER_EDGE_PAIR = 600, LEAST_START_STEPS = 20000, SMALL_EDGES = 20;

// Up to this size, results differ so much that the better of two short runs is as good as one long.
static const double MOST_BATCHED_EDGES = 200, LEAST_BATCHED_STEPS = 200000;

int64_t voxel_steps(const Run *run, const Graph *graph) {
  const double edges = graph->edge_count;
  const double wanted = fmax(GROWING_STEPS * pow(edges, GROWTH_EXPONENT),
                             fmin(TINY_STEPS_PER_EDGE_PAIR * edges * edges, MOST_TINY_STEPS));
  const double allowed = FIXED_STEPS * edges / fmax(1, run->edge_count) +
                         STEPS_PER_EDGE * edges * fmin(1, edges / FULL_EDGES);
  return (int64_t)(fmin(wanted, allowed) * pow(EFFORT_FACTOR, run->options.effort - 1));
}

int voxel_start_count(const Graph *graph, int64_t steps) {
  const double edges = graph->edge_count;
  const double enough =
      LEAST_START_STEPS + START_STEPS_PER_EDGE_PAIR * edges * edges * fmax(1, edges / SMALL_EDGES);
  const int batches = (int)((double)steps / (BATCH * enough));
  if (batches)
    return BATCH * batches;
  return edges <= MOST_BATCHED_EDGES && (double)steps >= LEAST_BATCHED_STEPS ? BATCH : 1;
}
