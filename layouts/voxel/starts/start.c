#include "layouts/voxel/starts/start.h"

#include "layouts/cells/annealing/board.h"
#include "layouts/voxel/starts/placed.h"
#include "layouts/voxel/starts/relaxation.h"
#include "layouts/voxel/starts/routing.h"
#include "layouts/voxel/starts/spread.h"

#include <math.h>

// The constants are fitted on the graphs under "Voxels" in doc/benchmark.md.

enum { MOST_SPREADS = 24, SKELETON_SPREADS = 3, SAMPLED_EDGES = 1000 };

static const double EASY_DISTANCE = 2, MOST_TANGLE = 6;

// Local moves shrink a roomy layout slowly, so the first spread is too tight for most graphs: this
// much length of wire in a unit of volume.
static const double TIGHTEST_DENSITY = 1.7;

// The share of the edges that may find no path at first. A skeleton has them in a few knots.
static const double MOST_BLOCKED = 0.25, SKELETON_BLOCKED = 0.5;

// Further illegal faces for each cell, once the spread can grow no more. Those that cannot be
// mended cost up to half as many cells again, where a construction has several times as many.
static const double CRAMPED_ILLEGAL = 0.04;

// A skeleton's wires are as dense as annealing can make them, so they begin with many.
static const double SKELETON_ILLEGAL = 0.45;

// The least factor from one spread to the next, and its exponent, at tangle 0 and for each unit.
static const double LEAST_GROWTH = 1.08, LEAST_GROWTH_PER_TANGLE = 0.02, MOST_GROWTH = 2;
static const double GROWTH_EXPONENT = 0.35, GROWTH_EXPONENT_PER_TANGLE = 0.05;
static const double SKELETON_GROWTH = 1.15;

// A skeleton knows only wires. It pays from this tangle on, less the share of the edges that need
// none. One on a triangle seldom does.
static const double SKELETON_TANGLE = 1, TRIANGLE_WIRELESSNESS = 0.85;

// A skeleton is not routed within a limit on cells, if the bare edges take this share of that.
static const double HOPELESS_SHARE = 0.5;

// A skeleton keeps much of its placement, so that is done again with more care.
static const double PLACING_PER_RELAXING = 2.5;

typedef struct {
  Arena *arena; // for the result
  const Run *run;
  const Graph *graph;
  const Goal *goal;
  StartLimits limits;
  Random *random;
  Placement placement;
} Starting;

static double tangle_of(double mean_length) {
  return fmin(fmax(1, mean_length / EASY_DISTANCE), MOST_TANGLE);
}

static double tightest_spread(const Starting *starting) {
  return fmax(1, sqrt(starting->placement.length / starting->graph->node_count / TIGHTEST_DENSITY));
}

// The chance that an edge needs no wire. A leaf goes wherever its neighbour has a free face.
static double wirelessness(const Graph *graph, Edge edge) {
  const int low = graph_degree(graph, edge.ends[1]) < graph_degree(graph, edge.ends[0]);
  for (int slot = graph->first[edge.ends[low]]; slot < graph->first[edge.ends[low] + 1]; slot++)
    if (graph_find_edge(graph, graph->neighbor[slot], edge.ends[!low]) >= 0)
      return TRIANGLE_WIRELESSNESS;
  return graph_degree(graph, edge.ends[low]) == 1;
}

static bool is_mostly_wires(const Starting *starting) {
  const Graph *graph = starting->graph;
  const Placement *placement = &starting->placement;
  double wireless = 0, sampled = 0;
  for (int e = 0; e < graph->edge_count; e += 1 + graph->edge_count / SAMPLED_EDGES) {
    wireless += wirelessness(graph, graph->edges[e]);
    sampled++;
  }
  const double length = tightest_spread(starting) * placement->length / placement->weight;
  return length / EASY_DISTANCE * (1 - wireless / sampled) >= SKELETON_TANGLE;
}

static bool wires_may_fit(const Starting *starting) {
  return tightest_spread(starting) * starting->placement.length <=
         HOPELESS_SHARE * (double)starting->limits.cells;
}

static Start from_skeleton(Arena *scratch, const Starting *starting, int64_t steps) {
  const Graph *graph = starting->graph;
  const Placement placement =
      place_nodes(scratch, starting->run, graph, starting->goal,
                  (int64_t)(PLACING_PER_RELAXING * (double)steps), starting->random);
  Skeleton skeleton = skeleton_new(scratch, graph, &placement.seeds);
  skeleton_relax(scratch, starting->run, &skeleton, steps, starting->random);
  if (starting->run)
    run_phase(starting->run, "skeleton: %.0f steps long", skeleton_length(&skeleton));
  const RoutingLimits limits = {starting->limits.cells, SKELETON_BLOCKED, SKELETON_ILLEGAL};
  for (int i = 0; i < SKELETON_SPREADS; i++) {
    const Cells joints = skeleton_cells(scratch, &skeleton);
    const double length = skeleton_length(&skeleton);
    if (length > (double)limits.cells || !board_fits(&joints, 3, starting->limits.sites))
      break;
    const double tangle = tangle_of(length / graph->edge_count);
    const Routed routed = skeleton_route(starting->arena, &skeleton, starting->goal, tangle, limits,
                                         starting->random);
    if (routed.cells.count || routed.is_too_large)
      return (Start){routed.cells, tangle, true};
    for (int joint = 0; joint < skeleton.joint_count; joint++)
      skeleton.at[joint] *= (float)SKELETON_GROWTH;
  }
  return (Start){0};
}

// The factor on the spread after only that share of the wires found room. Wires grow as the spread,
// and room as its cube, but the long wires that are left crowd the middle.
static double growth(double progress, double tangle) {
  const double estimate = pow(progress, -GROWTH_EXPONENT - GROWTH_EXPONENT_PER_TANGLE * tangle);
  return fmin(fmax(estimate, LEAST_GROWTH + LEAST_GROWTH_PER_TANGLE * tangle), MOST_GROWTH);
}

static Start from_seeds(Arena *scratch, const Starting *starting) {
  const Graph *graph = starting->graph;
  const Placement *placement = &starting->placement;
  double factor = tightest_spread(starting);
  for (int i = 0; i < MOST_SPREADS; i++) {
    Arena *attempt = arena_new(scratch);
    const Spread spread =
        spread_seeds(attempt, graph, &placement->seeds, factor, starting->limits.sites);
    if (!spread.seeds.count)
      break;
    const bool is_cramped = spread.factor < factor;
    const double tangle = tangle_of(spread.factor * placement->length / placement->weight);
    const Skeleton skeleton = skeleton_new(attempt, graph, &spread.seeds);
    const RoutingLimits limits = {starting->limits.cells, MOST_BLOCKED,
                                  is_cramped ? CRAMPED_ILLEGAL : 0};
    const Routed routed = skeleton_route(starting->arena, &skeleton, starting->goal, tangle, limits,
                                         starting->random);
    if (routed.cells.count || routed.is_too_large || is_cramped)
      return (Start){routed.cells, tangle, false};
    arena_free(attempt);
    factor *= growth(routed.progress, tangle);
  }
  return (Start){0};
}

Start voxel_start(Arena *arena, const Run *run, const Graph *graph, const Goal *goal,
                  StartSteps steps, StartLimits limits, Random *random) {
  Arena *scratch = arena_new(arena);
  Starting starting = {arena, run, graph, goal, limits, random, {{0}, 0, 0}};
  starting.placement = goal->place ? place_as_given(scratch, graph, goal->place)
                                   : place_nodes(scratch, run, graph, goal, steps.placing, random);
  Start start = {0};
  if (steps.relaxing && graph->edge_count && is_mostly_wires(&starting) && wires_may_fit(&starting))
    start = from_skeleton(scratch, &starting, steps.relaxing);
  if (!start.cells.count)
    start = from_seeds(scratch, &starting);
  arena_free(scratch);
  return start;
}
