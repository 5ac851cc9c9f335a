#include "layouts/cells/annealing/sweep.h"

#include "layouts/cells/annealing/metropolis.h"

// The constants are fitted on the graphs under "Voxels" in doc/benchmark.md.

enum {
  SMALL_BLOB = 16,
  SMALL_DEGREE = 6,
  TOLL = 15,            // added for each sweep that a site spends in conflict
  PENALTY_PER_TOLL = 3, // a high penalty adds to that
  TOLL_LIFE = 18,       // in sweeps
  MENDING_PATIENCE = 150,
  REACHES = 4, // of a hidden node in a sweep
};

// To reroute a blob whole rather than at a cut.
static const double SMALL_WHOLE_CHANCE = 0.7, LARGE_WHOLE_CHANCE = 0.2;

// How far a reroute may prune: at least, and beyond that on average.
static const double LEAST_REACH = 3, MEAN_REACH = 7;

// In a sweep; a node that is no leaf has one for its first cell.
static const double LEAF_REROUTES = 0.1, REROUTES_PER_CELL = 0.06, MOVES_PER_CELL = 0.4;

// Hotter moves of single cells only fray the wires.
static const double CELL_TEMPERATURE = 0.3;

typedef struct {
  Board *board;
  Mover *mover;
  Random *random;
  double temperature;
  Rises rises;
  IntVec tolled;    // the sites with a toll
  IntVec conflicts; // the sites that have illegal faces
  Cells *best;
  int64_t best_cost;   // INT64_MAX until there is one
  int64_t recorded_at; // the step at which `best` was last replaced
} Sweeper;

Schedule schedule_part(const Schedule *schedule, double from, double to, int64_t steps) {
  Schedule part = *schedule;
  part.first_temperature = geometric(schedule->first_temperature, schedule->last_temperature, from);
  part.last_temperature = geometric(schedule->first_temperature, schedule->last_temperature, to);
  part.first_penalty = geometric(schedule->first_penalty, schedule->last_penalty, from);
  part.last_penalty = geometric(schedule->first_penalty, schedule->last_penalty, to);
  part.steps = steps;
  return part;
}

// Metropolis, drawn before the move so that searches can stop as soon as they exceed it. A hidden
// node may spend what it would gain by coming into view.
static int64_t draw_limit(Sweeper *sweeper, double temperature, int node) {
  Board *board = sweeper->board;
  const double rise = CELL_COST * draw_rise(&sweeper->rises, sweeper->random);
  board->advance = board_shortfall(board, node);
  return board->energy + (int)(temperature * rise) + board->advance;
}

static void record(Sweeper *sweeper) {
  const Board *board = sweeper->board;
  Cells *best = sweeper->best;
  if (best && !board->faces[ILLEGAL] && board->cost < sweeper->best_cost) {
    sweeper->best_cost = board->cost;
    board_read(board->arena, board, best);
    sweeper->recorded_at = board->steps;
  }
}

static void reroute(Sweeper *sweeper, int site) {
  Board *board = sweeper->board;
  const int node = board->label[site], size = board->blobs[node].count;
  const int64_t limit = draw_limit(sweeper, sweeper->temperature, node);
  const double whole = size <= SMALL_BLOB && graph_degree(board->graph, node) <= SMALL_DEGREE
                           ? SMALL_WHOLE_CHANCE
                           : LARGE_WHOLE_CHANCE;
  board->focus = site;
  board->reach = (int)(LEAST_REACH + MEAN_REACH * draw_rise(&sweeper->rises, sweeper->random));
  if (node_is_movable(board, node) && (size == 1 || random_unit(sweeper->random) < whole))
    move_nodes(sweeper->mover, node, limit);
  else
    move_cut(sweeper->mover, site, limit);
  board->reach = INT32_MAX;
}

static void stir(Sweeper *sweeper, int node) {
  Board *board = sweeper->board;
  const int size = board->blobs[node].count - board->frozen_count[node];
  board->steps++;
  if (!size)
    return;
  const int degree = graph_degree(board->graph, node);
  const double wanted = (degree == 1 && !board_shortfall(board, node) ? LEAF_REROUTES : 1) +
                        (size - 1) * REROUTES_PER_CELL;
  for (int i = (int)(wanted + random_unit(sweeper->random)); i > 0; i--)
    reroute(sweeper, mover_any_cell(sweeper->mover, node));
  const double temperature = fmin(sweeper->temperature, CELL_TEMPERATURE);
  const int moves = (int)((size - 1) * MOVES_PER_CELL + random_unit(sweeper->random));
  for (int i = moves + board_lacks_cells(board, node); i > 0; i--)
    move_cell(sweeper->mover, mover_any_cell(sweeper->mover, node),
              draw_limit(sweeper, temperature, node));
  for (int i = 0; i < REACHES && board_shortfall(board, node); i++)
    move_reach(sweeper->mover, mover_any_cell(sweeper->mover, node),
               draw_limit(sweeper, temperature, node));
  // Copying the state must not cost more than the moves between copies.
  if (board->steps - sweeper->recorded_at >= board->cell_count)
    record(sweeper);
}

// Lists the free cells that have illegal faces, and leaves the board with just those as troubled.
static void find_conflicts(Sweeper *sweeper) {
  Board *board = sweeper->board;
  IntVec *troubled = &board->troubled, *conflicts = &sweeper->conflicts;
  conflicts->count = 0;
  for (int i = 0; i < troubled->count; i++) {
    const int site = troubled->at[i], *label = board->label + site;
    if (*label < 0 || board->sites[site].frozen || !board_conflict(board, site, *label))
      continue;
    VEC_PUSH(board->arena, conflicts, site);
    const int *row = board_row(board, *label);
    for (int d = 0; d < board->directions; d++)
      if (row[label[board->step[d]]] == ILLEGAL)
        board_list_troubled(board, site + board->step[d]);
  }
  board->steps += 1 + troubled->count / 2;
  while (troubled->count)
    board->sites[VEC_POP(troubled)].listed = false;
  for (int i = 0; i < conflicts->count; i++)
    board_list_troubled(board, conflicts->at[i]);
}

// Negotiation: a site grows dearer for as long as it is in conflict, and its cell moves more often.
static void press_conflicts(Sweeper *sweeper) {
  Board *board = sweeper->board;
  find_conflicts(sweeper);
  IntVec *conflicts = &sweeper->conflicts;
  random_shuffle(sweeper->random, conflicts->at, conflicts->count);
  for (int i = 0; i < conflicts->count; i++) {
    const int site = conflicts->at[i], node = board->label[site];
    if (node < 0 || !board_conflict(board, site, node))
      continue;
    if (!board->toll[site])
      VEC_PUSH(board->arena, &sweeper->tolled, site);
    board->toll[site] += TOLL + board->penalty / PENALTY_PER_TOLL;
    reroute(sweeper, site);
  }
}

static void decay_tolls(Sweeper *sweeper) {
  IntVec *tolled = &sweeper->tolled;
  for (int i = tolled->count - 1; i >= 0; i--) {
    int *toll = &sweeper->board->toll[tolled->at[i]];
    *toll -= 1 + *toll / TOLL_LIFE;
    if (!*toll)
      tolled->at[i] = VEC_POP(tolled);
  }
}

static bool is_over(const Sweeper *sweeper, const Schedule *schedule) {
  const Board *board = sweeper->board;
  return board->steps >= schedule->steps || (schedule->mending && !board->faces[ILLEGAL]) ||
         sweeper->best_cost <= board->goal->bound;
}

void board_anneal(Mover *mover, const Schedule *schedule, Cells *best) {
  Board *board = mover->board;
  Sweeper sweeper = {.board = board,
                     .mover = mover,
                     .random = mover->random,
                     .rises = rises_new(),
                     .best = best,
                     .best_cost = INT64_MAX};
  for (int v = 0; v < board->graph->node_count; v++)
    for (int i = 0; i < board->blobs[v].count; i++)
      VEC_PUSH(board->arena, &board->suspects, board->blobs[v].at[i]);
  board_prune(board);
  board_commit(board);
  record(&sweeper);

  board->steps = 0;
  const int patience = mover->router.patience;
  mover->router.patience = schedule->mending ? MENDING_PATIENCE : USUAL_PATIENCE;
  while (!is_over(&sweeper, schedule)) {
    const double done = (double)board->steps / (double)schedule->steps;
    const double penalty = geometric(schedule->first_penalty, schedule->last_penalty, done);
    sweeper.temperature = geometric(schedule->first_temperature, schedule->last_temperature, done);
    board->penalty = penalty > 0 ? (int)(penalty * CELL_COST) : FORBIDDEN;
    for (int v = 0; v < board->graph->node_count && !schedule->mending; v++)
      stir(&sweeper, v);
    const int presses = 1 + (int)(schedule->insistence + random_unit(sweeper.random));
    for (int i = 0; i < presses && board->faces[ILLEGAL]; i++)
      press_conflicts(&sweeper);
    if (!schedule->mending)
      decay_tolls(&sweeper);
    record(&sweeper);
  }
  mover->router.patience = patience;
}
