#include "layouts/voxel/start.h"

#include "layouts/base/sort.h"
#include "layouts/cells/annealing/moves.h"
#include "layouts/cells/annealing/sweep.h"
#include "layouts/voxel/placed.h"
#include "layouts/voxel/spread.h"

#include <math.h>

// The constants are fitted on the graphs under "Voxels" in doc/benchmark.md.

enum {
  MOST_SPREADS = 24,
  MOST_ROUNDS = 12,
  TRIES_PER_ROUND = 4,
  FEW_EDGES = 4,
  EDGES_PER_SAFE_CELL = 2, // a blob with more still waiting may get walled in
  RELAXING_PER_CELL = 40,  // steps
  RELAXING_PER_EDGE = 4000,
  SLIGHT_PENALTY = CELL_COST / 10,
};

// In an easy graph. Both grow with the tangle.
static const double PENALTY = 0.6 * CELL_COST, PENALTY_EXPONENT = 1.25, PATIENCE = 40;
static const double EASY_DISTANCE = 2, MOST_TANGLE = 6, RELAXING_TEMPERATURE = 0.4;

// Local moves shrink a roomy layout slowly, so the first spread is too tight for most graphs: this
// much length of wire in a unit of volume.
static const double TIGHTEST_DENSITY = 1.7;

// For each edge. A spread that gives more is too tight.
static const double MOST_ILLEGAL = 0.55, MOST_BLOCKED = 0.25, MOST_STILL_BLOCKED = 0.75;

// Further illegal faces for each cell, once the spread can grow no more. Those that cannot be
// mended cost up to half as many cells again, where a construction has several times as many.
static const double CRAMPED_ILLEGAL = 0.04;

// The least factor from one spread to the next, and its exponent, at tangle 0 and for each unit.
static const double LEAST_GROWTH = 1.08, LEAST_GROWTH_PER_TANGLE = 0.02, MOST_GROWTH = 2;
static const double GROWTH_EXPONENT = 0.35, GROWTH_EXPONENT_PER_TANGLE = 0.05;

// One attempt to route all edges.
typedef struct {
  Board *board;
  Mover mover;
  IntVec open;  // the edges still to be routed, shortest first
  int *waiting; // by node: how many of them it has
  int64_t most_cells;
  bool is_cramped; // no wider spread is to come
} Routing;

// How much an end needs a path: above all to keep free faces for its other edges, else to share it.
static double need(const Routing *routing, int node) {
  const double per_cell = routing->waiting[node] / (routing->board->blobs[node].count + 0.5);
  return per_cell > EDGES_PER_SAFE_CELL ? per_cell * routing->board->graph->node_count
                                        : routing->waiting[node];
}

static bool wire_edge(Routing *routing, int edge) {
  Board *board = routing->board;
  Router *router = &routing->mover.router;
  int from = board->graph->edges[edge].ends[0], to = board->graph->edges[edge].ends[1];
  if (board->blobs[from].count > board->blobs[to].count)
    swap_ints(&from, &to);
  const bool generous = need(routing, to) > need(routing, from);
  const int64_t limit = board->energy + AFFORDABLE;
  if (!board->faces[edge] && !route_edge(router, from, to, generous, limit)) {
    // A search that hardly minds strangers heads straight for its aim.
    const int penalty = board->penalty;
    board->penalty = SLIGHT_PENALTY;
    route_edge(router, from, to, generous, limit);
    board->penalty = penalty;
  }
  board_commit(board);
  return board->faces[edge];
}

static bool wire_blocked_edge(Mover *mover, int edge, int tries) {
  const Board *board = mover->board;
  for (int i = 0; i < tries && !board->faces[edge]; i++) {
    const int end = board->graph->edges[edge].ends[random_below(mover->random, 2)];
    if (i % 2 && node_is_movable(board, end))
      move_nodes(mover, end, board->energy + AFFORDABLE);
    else
      move_aside(mover, edge);
  }
  return board->faces[edge];
}

static bool is_too_crowded(const Routing *routing) {
  const Board *board = routing->board;
  return board->cell_count > routing->most_cells ||
         board->faces[ILLEGAL] >
             MOST_ILLEGAL * board->graph->edge_count + FEW_EDGES +
                 (routing->is_cramped ? CRAMPED_ILLEGAL * board->cell_count : 0);
}

// Goes through the open edges, and returns how many it got to before the board was too crowded.
static int wire_open_edges(Routing *routing, int tries, double most_left) {
  const Board *board = routing->board;
  IntVec *open = &routing->open;
  const int count = open->count;
  open->count = 0;
  for (int i = 0; i < count; i++) {
    const int edge = open->at[i], *ends = board->graph->edges[edge].ends;
    if (wire_edge(routing, edge) || wire_blocked_edge(&routing->mover, edge, tries)) {
      routing->waiting[ends[0]]--;
      routing->waiting[ends[1]]--;
    } else {
      open->at[open->count++] = edge;
    }
    if (open->count > most_left * count + FEW_EDGES || is_too_crowded(routing))
      return i;
  }
  return count;
}

// Edges that stay blocked get further chances, after a little annealing has made room.
static bool wire_rest(Routing *routing) {
  Board *board = routing->board;
  const double penalty = (double)board->penalty / CELL_COST;
  for (int round = 1; round <= MOST_ROUNDS && routing->open.count; round++) {
    const Schedule relaxation = {
        .dimensions = 3,
        .first_temperature = RELAXING_TEMPERATURE,
        .last_temperature = RELAXING_TEMPERATURE,
        .first_penalty = penalty,
        .last_penalty = penalty,
        .steps = min_int64((int64_t)RELAXING_PER_CELL * board->cell_count,
                           (int64_t)RELAXING_PER_EDGE * round * routing->open.count)};
    board_anneal(&routing->mover, &relaxation, NULL);
    const int count = routing->open.count;
    if (wire_open_edges(routing, round * TRIES_PER_ROUND, MOST_STILL_BLOCKED) < count)
      return false;
  }
  return !routing->open.count;
}

static Routing routing_new(Board *board, const int *order, int64_t most_cells, Random *random) {
  const Graph *graph = board->graph;
  Routing routing = {.board = board,
                     .mover = mover_new(board, random),
                     .open = {COPY(board->arena, int, order, graph->edge_count), graph->edge_count,
                              graph->edge_count},
                     .waiting = NEW(board->arena, int, graph->node_count),
                     .most_cells = most_cells};
  for (int v = 0; v < graph->node_count; v++)
    routing.waiting[v] = graph_degree(graph, v);
  return routing;
}

static int64_t *edge_lengths(Arena *arena, const Graph *graph, const Cells *seeds) {
  int64_t *length = NEW(arena, int64_t, graph->edge_count);
  for (int e = 0; e < graph->edge_count; e++)
    for (int axis = 0; axis < 3; axis++)
      length[e] += abs(seeds->at[graph->edges[e].ends[0]].at[axis] -
                       seeds->at[graph->edges[e].ends[1]].at[axis]);
  return length;
}

// The factor on the spread after only so many edges found room. Wires grow as the spread, and room
// as its cube, but the long wires that are left crowd the middle.
static double growth(const int64_t *length, const int *order, int routed, int edge_count,
                     double tangle) {
  double done = 1, all = 1;
  for (int i = 0; i < edge_count; i++) {
    all += (double)length[order[i]];
    done += i < routed ? (double)length[order[i]] : 0;
  }
  const double estimate = pow(all / done, GROWTH_EXPONENT + GROWTH_EXPONENT_PER_TANGLE * tangle);
  return fmin(fmax(estimate, LEAST_GROWTH + LEAST_GROWTH_PER_TANGLE * tangle), MOST_GROWTH);
}

Start voxel_start(Arena *arena, const Run *run, const Graph *graph, const Goal *goal, int64_t steps,
                  StartLimits limits, Random *random) {
  Arena *scratch = arena_new(arena);
  const Placement placement = goal->place ? place_as_given(scratch, graph, goal->place)
                                          : place_nodes(scratch, run, graph, goal, steps, random);
  const int64_t *length = edge_lengths(scratch, graph, &placement.seeds);
  const int *order = order_by_keys(scratch, length, graph->edge_count);
  double factor = fmax(1, sqrt(placement.length / graph->node_count / TIGHTEST_DENSITY));
  Start start = {0};
  for (int i = 0; i < MOST_SPREADS && !start.cells.count; i++) {
    Arena *attempt = arena_new(scratch);
    const Spread spread = spread_seeds(attempt, graph, &placement.seeds, factor, limits.sites);
    if (!spread.seeds.count)
      break;
    Board board = board_around(attempt, graph, goal, 3, &spread.seeds);
    board.support_cost = 0; // wires must get through first, over each other if need be
    start.tangle = fmin(
        fmax(1, spread.factor * placement.length / placement.weight / EASY_DISTANCE), MOST_TANGLE);
    board.penalty = (int)(PENALTY * pow(start.tangle, PENALTY_EXPONENT));
    Routing routing = routing_new(&board, order, limits.cells, random);
    routing.is_cramped = spread.factor < factor;
    routing.mover.router.patience = (int)(PATIENCE * start.tangle);
    const int routed = wire_open_edges(&routing, 0, MOST_BLOCKED);
    if (routed == graph->edge_count && wire_rest(&routing))
      board_read(arena, &board, &start.cells);
    if (board.cell_count > limits.cells || routing.is_cramped)
      break;
    arena_free(attempt);
    factor *= growth(length, order, routed, graph->edge_count, start.tangle);
  }
  arena_free(scratch);
  return start;
}
