#include "layouts/voxel/shrink.h"

#include "layouts/base/parallel.h"
#include "layouts/cells/compaction/compaction.h"
#include "layouts/cells/support.h"
#include "layouts/voxel/budget.h"
#include "layouts/voxel/starts/placed.h"
#include "layouts/voxel/starts/start.h"

#include <math.h>

// The constants are fitted on the graphs under "Voxels" in doc/benchmark.md.

enum {
  MOST_CELLS = 4000000,      // that the search takes memory for
  MOST_SITES = 27000000,     // of a start's board, which takes about a gigabyte then
  SITES_PER_NODE = 128,      // if that is more: a large tree has 50 before it is spread at all
  START_CELLS_PER_NODE = 16, // that a start may have beyond what compaction would leave
  COMPACTION_GAIN = 2,       // the factor that it takes at least from a construction
  WORTHWHILE = 12,           // compaction goes on while it removes one in so many voxels
  SECOND_OPINION = 8,        // a construction's steps are divided by this once a start has worked
};

// With so many edges a node, the rows and columns of a construction are hard to beat. These then
// stand for the factor that it may yet shrink by, and for the division of its steps.
enum { DENSE_EDGES = 5, DENSE_GAIN = 7, DENSE_OPINION = 2 };

// At tangle 1. Long wires cannot be pulled apart again once they have collapsed into a knot, so
// with the tangle the temperatures fall and the penalties rise, by these powers of it.
static const double FIRST_TEMPERATURE = 6, LAST_TEMPERATURE = 0.9, TEMPERATURE_EXPONENT = 0.75;
static const double FIRST_PENALTY = 0.1, FIRST_PENALTY_EXPONENT = 1.9;
static const double LAST_PENALTY = 1.5, LAST_PENALTY_EXPONENT = 0.7;
static const double POLISH_SHARE = 0.22, INSISTENCE = 0.4;

// A skeleton gives wires that are as dense as can be, whatever their length. What is left is to
// part them, which the cold run then does not undo.
static const double WIRE_FIRST_TEMPERATURE = 1.2, WIRE_LAST_TEMPERATURE = 0.2;
static const double WIRE_FIRST_PENALTY = 0.62, WIRE_LAST_PENALTY = 1.1, WIRE_PENALTY_EXPONENT = 0.7,
                    USUAL_TANGLE = 2.5;
static const double WIRE_POLISH_SHARE = 0.85, WIRE_INSISTENCE = 0.75;

static const double CONSTRUCTION_TANGLE = 3, LOOSE_TANGLE = 1.5;

typedef struct {
  const Graph *graph;
  const Goal *goal;
  StartLimits limits;
  Budget budget; // for each start
  uint64_t seed;
  int first_start; // of the batch
  Cells results[BATCH];
} Search;

static Schedule schedule_for(const Search *search, double tangle) {
  return (Schedule){.dimensions = 3,
                    .first_temperature = FIRST_TEMPERATURE / pow(tangle, TEMPERATURE_EXPONENT),
                    .last_temperature = LAST_TEMPERATURE / pow(tangle, TEMPERATURE_EXPONENT),
                    .first_penalty = FIRST_PENALTY * pow(tangle, FIRST_PENALTY_EXPONENT),
                    .last_penalty = LAST_PENALTY * pow(tangle, LAST_PENALTY_EXPONENT),
                    .insistence = INSISTENCE * (tangle - 1),
                    .polish_share = POLISH_SHARE,
                    .steps = search->budget.annealing};
}

static Schedule schedule_for_wires(const Search *search, const Start *start) {
  const double firmness = pow(start->tangle / USUAL_TANGLE, WIRE_PENALTY_EXPONENT);
  const int64_t steps = (int64_t)(search->budget.per_wire_cell * start->cells.count);
  return (Schedule){.dimensions = 3,
                    .first_temperature = WIRE_FIRST_TEMPERATURE,
                    .last_temperature = WIRE_LAST_TEMPERATURE,
                    .first_penalty = WIRE_FIRST_PENALTY * firmness,
                    .last_penalty = WIRE_LAST_PENALTY * firmness,
                    .insistence = WIRE_INSISTENCE,
                    .polish_share = WIRE_POLISH_SHARE,
                    .steps = search->budget.annealing + steps};
}

static Cells from_placement(Arena *arena, const Run *run, const Search *search, int number) {
  Random random = random_new(search->seed, (uint64_t)number);
  Start start = voxel_start(arena, run, search->graph, search->goal, search->budget.start,
                            search->limits, &random);
  if (!start.cells.count)
    return start.cells;
  if (run)
    run_phase(run, "placed and routed: %d voxels", start.cells.count);
  support_turn(arena, search->goal, &start.cells);
  const Schedule schedule = start.is_from_skeleton ? schedule_for_wires(search, &start)
                                                   : schedule_for(search, start.tangle);
  // A tangle piles up high, where support at its full price would outweigh the penalties.
  Goal goal = *search->goal;
  goal.support *= fmin(1, pow(LOOSE_TANGLE / start.tangle, 3));
  if (goal.place)
    goal.anchor = anchors_at_cells(arena, &start.cells, search->graph->node_count);
  return cells_anneal(arena, run, search->graph, &goal, &start.cells, &schedule, &random);
}

static void start_job(Arena *own, void *context, int index) {
  Search *search = context;
  search->results[index] = from_placement(own, NULL, search, search->first_start + index);
}

static Cells best_of_starts(Arena *arena, const Run *run, Search *search) {
  const int starts = voxel_start_count(search->graph, search->budget.annealing);
  if (starts == 1)
    return from_placement(arena, run, search, 0);
  search->budget = budget_share(search->budget, starts);
  Cells best = {0};
  for (int done = 0; done < starts && !cells_suffice(arena, search->graph, search->goal, &best);
       done += BATCH) {
    Arena *scratch = arena_new(arena);
    search->first_start = done;
    parallel_for(scratch, run->options.threads, BATCH, start_job, search);
    for (int i = 0; i < BATCH; i++)
      if (cells_better(scratch, search->graph, search->goal, &search->results[i], &best))
        best = cells_copy(arena, &search->results[i]);
    arena_free(scratch);
    run_progress(run, "annealing", (double)(done + BATCH) / starts);
  }
  return best;
}

// The constructions are roomy, and local moves shrink a roomy layout slowly: compact it first.
static Cells from_construction(Arena *arena, const Run *run, const Search *search,
                               const Solids *solids) {
  Random random = random_new(search->seed, 0);
  Cells cells = cells_from_solids(arena, solids);
  int64_t taken = 0;
  int before;
  do {
    before = cells.count;
    for (int axis = 0; axis < 3; axis++)
      taken += cells_compact(arena, 1, search->graph, search->goal, &cells, axis, &random);
  } while (taken < search->budget.annealing && before - cells.count > before / WORTHWHILE);
  run_phase(run, "compacted: %d voxels", cells.count);
  support_turn(arena, search->goal, &cells);
  const Schedule schedule = schedule_for(search, CONSTRUCTION_TANGLE);
  return cells_anneal(arena, run, search->graph, search->goal, &cells, &schedule, &random);
}

// Turns the thinnest side up, so that a view from above shows the most.
static void lay_flat(Cells *cells) {
  const Box bounds = cells_bounds(cells);
  int thinnest = 2;
  for (int axis = 0; axis < 2; axis++)
    if (box_extent(&bounds, axis) < box_extent(&bounds, thinnest))
      thinnest = axis;
  for (int i = 0; i < cells->count; i++)
    swap_ints(&cells->at[i].at[thinnest], &cells->at[i].at[2]);
}

static StartLimits start_limits(int64_t nodes, int64_t bare) {
  return (StartLimits){min_int64(bare / COMPACTION_GAIN + START_CELLS_PER_NODE * nodes, MOST_CELLS),
                       max_int64(MOST_SITES, SITES_PER_NODE * nodes)};
}

static void warn_of_limits(const Run *run, const Search *search, unsigned allows) {
  if (allows & MAY_REPLACE)
    run_warn(run,
             "the construction is left as it is: the limit for minimising is %d voxels, and no "
             "start was found within that on a grid of at most %lld points",
             MOST_CELLS, (long long)search->limits.sites);
  else
    run_warn(run,
             "the construction is left as it is: the limit for minimising is %d voxels. "
             "contact_method=auto may find a start within that",
             MOST_CELLS);
}

Cells voxel_shrink(Arena *arena, Run *run, const Problem *problem, const Shapes *held,
                   unsigned allows) {
  const Graph *graph = &problem->graph;
  const Goal *goal = &problem->goal;
  const int64_t bare = solids_volume(&held->solids);
  Search search = {.graph = graph,
                   .goal = goal,
                   .limits = start_limits(graph->node_count, bare),
                   .budget = voxel_budget(run, problem),
                   .seed = run->options.seed};
  Cells best = allows & MAY_REPLACE ? best_of_starts(arena, run, &search) : (Cells){0};
  const bool is_dense = graph->edge_count >= DENSE_EDGES * (int64_t)graph->node_count;
  const int gain = is_dense ? DENSE_GAIN : COMPACTION_GAIN;
  const bool may_lose = !best.count || (!goal->place && best.count > bare / gain &&
                                        !cells_suffice(arena, graph, goal, &best));
  if (may_lose && bare <= MOST_CELLS) {
    const int shares = is_dense ? DENSE_OPINION : SECOND_OPINION;
    search.budget = budget_share(voxel_budget(run, problem), best.count ? shares : 1);
    const Cells other = from_construction(arena, run, &search, &held->solids);
    best = cells_better(arena, graph, goal, &other, &best) ? other : best;
  }
  if (best.count)
    run_phase(run, "annealed: %d voxels", best.count);
  else
    warn_of_limits(run, &search, allows);
  if (!goal_is_oriented(goal))
    lay_flat(&best);
  return best;
}
