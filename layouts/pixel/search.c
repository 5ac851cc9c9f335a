// In the plane, blobs cannot pass each other, so a run is stuck with most of the embedding that it
// starts from. The search is a tournament: many starts are polished a little, and the smaller ones
// go on to longer rounds.
#include "layouts/pixel/search.h"

#include "layouts/base/parallel.h"
#include "layouts/base/sort.h"
#include "layouts/cells/rooms.h"
#include "layouts/graph/planar/reembed.h"
#include "layouts/pixel/embeddings.h"
#include "layouts/pixel/layered.h"
#include "layouts/pixel/multilevel.h"
#include "layouts/pixel/orient.h"
#include "layouts/pixel/visibility.h"

#include <stdatomic.h>

// The constants are fitted on the graphs under "Pixels" in doc/benchmark.md.

// The steps at effort 1. A small graph gets the first, but at least the second, and a large input
// the other two together.
enum {
  STEPS_A_NODE_SQUARED = 4500,
  LEAST_STEPS_A_NODE = 60000,
  STEPS_IF_LARGE = 12500000,
  STEPS_A_NODE_IF_LARGE = 3100,
};

enum {
  STEPS_AN_ENTRANT = 6000, // for each node
  CULL = 3,                // one in so many goes on to the next round
  FINALISTS = 2,
  SETTLED_ENTRANTS = 3,        // agree on the least cost, and end the search
  SETTLED_SHARE = 4,           // but one in so many must, for the fewest cells
  LEAST_TO_SETTLE = 500000,    // steps, since a tiny graph may have one rare minimum
  LEAST_FOR_LEVELS = 40,       // nodes
  LEAST_DEGREE_FOR_LEVELS = 3, // on average, unless the graph is large
  LEAST_LARGE = 200,           // nodes
  LEAST_FOR_THREADS = 200000,  // steps in a round
  STEPS_A_CELL = 32,           // with fewer, a start is too large to work on
  MOST_CELLS = 1 << 22,        // whatever the effort, besides the next
  MOST_CELLS_A_NODE = 64,
};

// For other goals than the fewest cells.
enum {
  PRICED_STEPS_A_NODE_IF_SMALL = 80000,
  LEVELS_A_STEP = 6, // of nesting take as long as the rest of a step
  FREE_EVERY = 4,    // one start in so many is not layered, which often makes it smaller
  NODES_A_CYCLE = 4,
  MOST_LAYERED_CELLS_A_NODE = 24,
};

typedef struct {
  const Run *run;
  const Graph *graph;
  const Goal *goal;
  const Shapes *held;
  unsigned allows;
  int64_t most_cells;

  const Random *embeddings; // by entrant, as from promising_embeddings
  int round, count;
  int64_t steps;   // for each entrant in this round
  Cells *entrants; // an empty one has dropped out
  // The first entrant that has met the goal's bound. Later ones are ignored, even if they have run
  // already, so that the threads make no difference.
  atomic_int first_perfect;
} Tournament;

// Each group round a node makes its steps slower.
static int64_t slowdown_of(const Problem *problem) {
  int64_t levels = 0;
  for (int v = 0; problem->goal.group && v < problem->graph.node_count; v++)
    for (int g = problem->goal.group[v]; g != NO_GROUP; g = goal_group_around(&problem->goal, g))
      levels++;
  return 1 + levels / problem->graph.node_count / LEVELS_A_STEP;
}

// Components share the steps of the whole input by their nodes.
static int64_t budget_of(const Run *run, const Problem *problem) {
  const int64_t node_count = problem->graph.node_count;
  const int64_t wanted = goal_is_fewest_cells(&problem->goal)
                             ? max_int64(LEAST_STEPS_A_NODE, STEPS_A_NODE_SQUARED * node_count)
                             : PRICED_STEPS_A_NODE_IF_SMALL;
  const int64_t per_node =
      min_int64(wanted, STEPS_IF_LARGE / run->node_count + STEPS_A_NODE_IF_LARGE);
  return (per_node * node_count / slowdown_of(problem)) << (run->options.effort - 1);
}

static Cells cells_if_few(Arena *arena, const Solids *solids, int64_t most_cells) {
  return solids_volume(solids) <= most_cells ? cells_from_solids(arena, solids) : (Cells){0};
}

static Cells held_start(Arena *arena, const Tournament *tournament) {
  return cells_if_few(arena, &tournament->held->solids, tournament->most_cells);
}

static Cells visibility_start(Arena *arena, const Tournament *tournament, Random embedding) {
  Embedding plane;
  const int outer_dart = embed_at_random(arena, tournament->graph, &embedding, &plane);
  const Solids solids = visibility_solids(arena, &plane, outer_dart);
  return cells_if_few(arena, &solids, tournament->most_cells);
}

static Cells levels_start(Arena *arena, const Polisher *polisher, Random embedding, int64_t *steps,
                          int64_t most_cells) {
  Embedding plane;
  const int outer_dart = embed_at_random(arena, polisher->graph, &embedding, &plane);
  return pixels_by_levels(arena, polisher, &plane, outer_dart, steps, most_cells);
}

// Small graphs need variety. Large ones have few starts, so levels must promise to beat the shapes
// held, which polishing about halves. They need room to split a level, too.
static Cells free_start(Arena *arena, const Tournament *tournament, const Polisher *polisher,
                        int index, int64_t *steps) {
  const int node_count = tournament->graph->node_count;
  const bool any = tournament->allows & MAY_REPLACE;
  if (any && node_count >= LEAST_LARGE) {
    const int64_t to_beat = solids_volume(&tournament->held->solids) / 2;
    const Cells cells = levels_start(arena, polisher, tournament->embeddings[index], steps,
                                     min_int64(to_beat, tournament->most_cells / 2));
    return cells.count > 0 ? cells : held_start(arena, tournament);
  }
  if (index == 0 || !(tournament->allows & MAY_RESTART) || node_count == 1)
    return held_start(arena, tournament);
  const Random embedding = tournament->embeddings[index - 1];
  const bool is_dense = 2 * tournament->graph->edge_count >= LEAST_DEGREE_FOR_LEVELS * node_count;
  if (any && node_count >= LEAST_FOR_LEVELS && is_dense && index % 2 == 1)
    return levels_start(arena, polisher, embedding, steps, tournament->most_cells);
  return visibility_start(arena, tournament, embedding);
}

// A large one with many cycles stays too large, unless it begins small.
static Cells layered_start(Arena *arena, const Tournament *tournament, Random *random,
                           int64_t *steps) {
  const Graph *graph = tournament->graph;
  int64_t share = *steps / 2;
  *steps -= share;
  const Solids solids = layered_solids(arena, graph, tournament->goal, random, &share);
  *steps = max_int64(*steps + share, 0);
  const bool is_doubtful =
      (tournament->allows & MAY_REPLACE) && graph->node_count >= LEAST_LARGE &&
      graph->edge_count - graph->node_count > graph->node_count / NODES_A_CYCLE;
  if (is_doubtful &&
      solids_volume(&solids) > (int64_t)MOST_LAYERED_CELLS_A_NODE * graph->node_count)
    return (Cells){0};
  return cells_if_few(arena, &solids, tournament->most_cells);
}

// While a drawing is loose, the finer terms of a goal only hinder its shrinking.
static Cells rough_start(Arena *arena, const Tournament *tournament, Polisher polisher, int index,
                         int64_t *steps) {
  const Goal *goal = tournament->goal;
  const Goal rough = {.target = goal->target,
                      .anchor = goal->anchor,

                      .direction = goal->direction};
  polisher.goal = &rough;
  Cells cells = free_start(arena, tournament, &polisher, index, steps);
  if (cells.count) {
    pixels_orient(arena, polisher.graph, &rough, &cells);
    *steps -= pixels_squeeze(arena, &polisher, &cells, *steps / 2);
  }
  return cells;
}

static Cells make_start(Arena *arena, const Tournament *tournament, const Polisher *polisher,
                        int index, int64_t *steps) {
  const Goal *goal = tournament->goal;
  if (goal_is_fewest_cells(goal))
    return free_start(arena, tournament, polisher, index, steps);
  const bool mixed = (goal->direction || goal->group) && (tournament->allows & MAY_RESTART) &&
                     tournament->graph->node_count > 1;
  // Shapes that meet the bound go first, since there may be only one entrant.
  const bool is_tight = solids_volume(&tournament->held->solids) == tournament->held->lower_bound;
  Cells cells = {0};
  if (mixed && index % FREE_EVERY != !is_tight)
    cells = layered_start(arena, tournament, polisher->random, steps);
  if (!cells.count)
    cells = rough_start(arena, tournament, *polisher, mixed ? index / FREE_EVERY : index, steps);
  if (cells.count) {
    pixels_orient(arena, tournament->graph, goal, &cells);
    rooms_make(arena, goal, tournament->graph->node_count, &cells);
  }
  return cells;
}

static void note_perfect(Tournament *tournament, int index) {
  int first = atomic_load(&tournament->first_perfect);
  while (index < first && !atomic_compare_exchange_weak(&tournament->first_perfect, &first, index))
    continue;
}

static void play(Arena *own, void *context, int index) {
  Tournament *tournament = context;
  if (index > atomic_load(&tournament->first_perfect))
    return;
  Arena *scratch = arena_new(own);
  Random random = random_new(tournament->run->options.seed,
                             ((uint64_t)tournament->round << 32) + (uint64_t)index);
  // A lone entrant runs on the caller's thread, and has the others for itself.
  const bool alone = tournament->count == 1;
  Polisher polisher = {.graph = tournament->graph,
                       .goal = tournament->goal,
                       .run = alone ? tournament->run : NULL,
                       .threads = alone ? tournament->run->options.threads : 1,
                       .random = &random};
  int64_t steps = tournament->steps;
  Cells cells = tournament->round == 0 ? make_start(scratch, tournament, &polisher, index, &steps)
                                       : cells_copy(scratch, &tournament->entrants[index]);
  if (cells.count > 0) {
    if (tournament->round == 0)
      steps -= pixels_squeeze(scratch, &polisher, &cells, steps);
    pixels_polish(scratch, &polisher, &cells, steps);
    if (cells_suffice(scratch, polisher.graph, polisher.goal, &cells))
      note_perfect(tournament, index);
  }
  tournament->entrants[index] = cells_copy(own, &cells);
  arena_free(scratch);
}

// Plays a round, and leaves the entrants in `arena`, from the cheapest to the dearest.
static void play_round(Arena *arena, Tournament *tournament, int64_t steps) {
  tournament->steps = steps / tournament->count;
  parallel_for(arena, steps < LEAST_FOR_THREADS ? 1 : tournament->run->options.threads,
               tournament->count, play, tournament);
  tournament->count = min_int(tournament->count, atomic_load(&tournament->first_perfect) + 1);
  int64_t *costs = NEW(arena, int64_t, tournament->count);
  for (int i = 0; i < tournament->count; i++) {
    const Cells *cells = &tournament->entrants[i];
    costs[i] =
        cells->count ? cells_cost(arena, tournament->graph, tournament->goal, cells) : INT64_MAX;
  }
  const int *order = order_by_keys(arena, costs, tournament->count);
  tournament->entrants = GATHER(arena, tournament->entrants, order, tournament->count);
}

// Where the bound is not met, agreement must do.
static bool is_settled(Arena *arena, const Tournament *tournament, int64_t taken) {
  const Graph *graph = tournament->graph;
  const Goal *goal = tournament->goal;
  const bool plain = goal_is_fewest_cells(goal);
  const int quorum = max_int(SETTLED_ENTRANTS, plain ? tournament->count / SETTLED_SHARE : 0);
  if (tournament->count < quorum || (plain && taken < LEAST_TO_SETTLE))
    return false;
  const Cells *rival = &tournament->entrants[quorum - 1];
  return rival->count && cells_cost(arena, graph, goal, rival) ==
                             cells_cost(arena, graph, goal, tournament->entrants);
}

static int survivors_of(int count) { return max_int(FINALISTS, count / CULL); }

// The winner, which is empty if no start could be afforded.
static Cells hold_tournament(Arena *arena, Tournament *tournament, int64_t budget) {
  const int64_t affordable = budget / tournament->graph->node_count / STEPS_AN_ENTRANT;
  // An even field suits two threads.
  const int field = tournament->count = (int)max_int64(1, affordable - affordable % 2);
  int rounds = 1;
  for (int count = field; count > FINALISTS; count = survivors_of(count))
    rounds++;
  tournament->entrants = NEW(arena, Cells, field);
  Random random = random_new(tournament->run->options.seed, UINT64_MAX);
  tournament->embeddings = promising_embeddings(arena, tournament->run->options.threads,
                                                tournament->graph, field, &random);
  atomic_init(&tournament->first_perfect, field);
  for (;;) {
    play_round(arena, tournament, budget / rounds);
    if (tournament->entrants[0].count == 0)
      break;
    run_phase(tournament->run, "search: %d pixels, the least of %d", tournament->entrants[0].count,
              tournament->count);
    run_progress(tournament->run, "shrinking", (tournament->round + 1.0) / rounds);
    if (++tournament->round == rounds || atomic_load(&tournament->first_perfect) < field ||
        is_settled(arena, tournament, budget / rounds * tournament->round))
      break;
    tournament->count = survivors_of(tournament->count);
  }
  Cells winner = {0};
  for (int i = 0; i < tournament->count; i++)
    if (cells_better(arena, tournament->graph, tournament->goal, &tournament->entrants[i], &winner))
      winner = tournament->entrants[i];
  return winner;
}

Cells pixel_search(Arena *arena, Run *run, const Problem *problem, const Shapes *held,
                   unsigned allows) {
  const int64_t budget = budget_of(run, problem);
  const int64_t most_cells = MOST_CELLS + (int64_t)MOST_CELLS_A_NODE * problem->graph.node_count;
  Tournament tournament = {.run = run,
                           .graph = &problem->graph,
                           .goal = &problem->goal,
                           .held = held,
                           .allows = allows,
                           .most_cells = min_int64(budget / STEPS_A_CELL, most_cells)};
  return hold_tournament(arena, &tournament, budget);
}
