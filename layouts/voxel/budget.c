#include "layouts/voxel/budget.h"

#include <math.h>

// The constants are fitted on the graphs under "Voxels" in doc/benchmark.md.

// What a graph can use: steps that grow with a power of its independent cycles, where every edge
// counts a little too, but for a tiny one enough to make sure of the minimum.
static const double GROWING_STEPS = 42000, GROWTH_EXPONENT = 1.2, CYCLES_PER_EDGE = 0.125;
static const double SPARSE_EDGES = 1.2; // a node. More of them take more steps for each cycle
static const double TINY_STEPS_PER_EDGE_PAIR = 6000, MOST_TINY_STEPS = 8e5;

// What the whole input may take: a part of a second, and then linear time. Components with fewer
// edges than FULL_EDGES get less of the linear part, as there may be millions.
static const double FIXED_STEPS = 7e6, STEPS_PER_EDGE = 350, FULL_EDGES = 100;

// Under any other goal a tree is as much work as the rest, and there is more to gain.
static const double GOAL_CYCLES_PER_EDGE = 0.9, GOAL_FIXED_STEPS = 12e6;

// On top of the steps of annealing, which can undo a small graph's placement but not a large one's.
static const double SMALL_PLACING_SHARE = 0.22, PLACING_SHARE = 0.4, RELAXING_SHARE = 0.5;

// A skeleton and its wires cannot do with less, in a graph of one component.
static const double RELAXING_PER_EDGE = 1500, STEPS_PER_WIRE_CELL = 400;

static const double EFFORT_FACTOR = 2.5;

// A start stops improving after about so many steps, and more beyond SMALL_EDGES.
static const double START_STEPS_PER_EDGE_PAIR = 600, LEAST_START_STEPS = 20000, SMALL_EDGES = 20;

// Up to this size, results differ so much that the better of two short runs is as good as one long.
static const double MOST_BATCHED_EDGES = 200, LEAST_BATCHED_STEPS = 200000;

Budget voxel_budget(const Run *run, const Problem *problem) {
  const Graph *graph = &problem->graph;
  const bool is_plain = goal_is_fewest_cells(&problem->goal);
  const double edges = graph->edge_count;
  const double share = edges / fmax(1, run->edge_count);
  const double cycles = is_plain ? edges - graph->node_count + 1 + CYCLES_PER_EDGE * edges
                                 : GOAL_CYCLES_PER_EDGE * edges;
  const double crowding = fmax(1, edges / graph->node_count / SPARSE_EDGES);
  const double wanted = fmax(GROWING_STEPS * pow(cycles, GROWTH_EXPONENT) * crowding,
                             fmin(TINY_STEPS_PER_EDGE_PAIR * edges * edges, MOST_TINY_STEPS));
  const double allowed = (is_plain ? FIXED_STEPS : GOAL_FIXED_STEPS) * share +
                         STEPS_PER_EDGE * edges * fmin(1, edges / FULL_EDGES);
  const double effort = pow(EFFORT_FACTOR, run->options.effort - 1);
  const double steps = fmin(wanted, allowed) * effort;
  const double relaxing = fmax(RELAXING_SHARE * steps, RELAXING_PER_EDGE * edges * share * effort);
  const double placing =
      (edges <= MOST_BATCHED_EDGES ? SMALL_PLACING_SHARE : PLACING_SHARE) * steps;
  return (Budget){(int64_t)steps,
                  {(int64_t)placing, is_plain ? (int64_t)relaxing : 0},
                  STEPS_PER_WIRE_CELL * sqrt(share) * effort};
}

Budget budget_share(Budget budget, int shares) {
  return (Budget){budget.annealing / shares,
                  {budget.start.placing / shares, budget.start.relaxing / shares},
                  budget.per_wire_cell / shares};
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
