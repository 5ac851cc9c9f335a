#include "layouts/voxel/starts/routing.h"

#include "layouts/base/sort.h"
#include "layouts/cells/annealing/sweep.h"
#include "layouts/voxel/starts/trees.h"

#include <math.h>

// The constants are fitted on the graphs under "Voxels" in doc/benchmark.md.

enum {
  MOST_ROUNDS = 12,
  TRIES_PER_ROUND = 4,
  PATIENCE_GROWTH = 4, // from round to round
  MOST_PATIENCE = 16000,
  FEW_EDGES = 4,
  EDGES_PER_SAFE_CELL = 2, // a blob with more still waiting may get walled in
  RELAXING_PER_CELL = 40,  // steps
  RELAXING_PER_EDGE = 4000,
  SLIGHT_PENALTY = CELL_COST / 10,
};

// In an easy graph. Both grow with the tangle.
static const double PENALTY = 0.8 * CELL_COST, PENALTY_EXPONENT = 1.25, PATIENCE = 40;
static const double RELAXING_TEMPERATURE = 0.4;

// For each edge.
static const double MOST_ILLEGAL = 0.55, MOST_STILL_BLOCKED = 0.75;

// One attempt to route all edges.
typedef struct {
  Board *board;
  Mover mover;
  IntVec open;      // the edges still to be routed, shortest first
  int *waiting;     // by node: how many of them it has
  const int *sites; // by edge: where it is to meet each of its ends
  RoutingLimits limits;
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
  const int turned = board->blobs[from].count > board->blobs[to].count;
  if (turned)
    swap_ints(&from, &to);
  const int near = routing->sites[2 * edge + turned];
  const bool generous = need(routing, to) > need(routing, from);
  const int64_t limit = board->energy + AFFORDABLE;
  if (!board->faces[edge] && !route_edge(router, from, to, near, generous, limit)) {
    // A search that hardly minds strangers heads straight for its aim.
    const int penalty = board->penalty;
    board->penalty = SLIGHT_PENALTY;
    route_edge(router, from, to, near, generous, limit);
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
  return board->cell_count > routing->limits.cells ||
         board->faces[ILLEGAL] > MOST_ILLEGAL * board->graph->edge_count + FEW_EDGES +
                                     routing->limits.illegal_per_cell * board->cell_count;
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

// Edges that stay blocked get further chances, after a little annealing has made room. A long
// one may only have run out of patience.
static bool wire_rest(Routing *routing) {
  Board *board = routing->board;
  Router *router = &routing->mover.router;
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
    router->patience = min_int(PATIENCE_GROWTH * router->patience, MOST_PATIENCE);
  }
  return !routing->open.count;
}

static Routing routing_new(Board *board, const int *order, RoutingLimits limits, Random *random) {
  const Graph *graph = board->graph;
  Routing routing = {.board = board,
                     .mover = mover_new(board, random),
                     .open = {COPY(board->arena, int, order, graph->edge_count), graph->edge_count,
                              graph->edge_count},
                     .waiting = NEW(board->arena, int, graph->node_count),
                     .limits = limits};
  for (int v = 0; v < graph->node_count; v++)
    routing.waiting[v] = graph_degree(graph, v);
  return routing;
}

// By edge: the joints at its two ends.
static int *joints_of_edges(Arena *arena, const Skeleton *skeleton) {
  const Graph *graph = skeleton->graph;
  int *joints = NEW(arena, int, 2 * (int64_t)graph->edge_count);
  for (int end = 0; end < skeleton->joint_count * ENDS_PER_JOINT; end++) {
    const int own = skeleton->node[joint_of(end)];
    const int other = skeleton->node[skeleton_beyond(skeleton, end)];
    const int edge = own == other ? -1 : graph_find_edge(graph, own, other);
    if (edge >= 0)
      joints[2 * edge + (graph->edges[edge].ends[1] == own)] = joint_of(end);
  }
  return joints;
}

static int64_t *edge_lengths(Arena *arena, const Skeleton *skeleton, const int *joints) {
  int64_t *length = NEW(arena, int64_t, skeleton->graph->edge_count);
  for (int e = 0; e < skeleton->graph->edge_count; e++)
    length[e] =
        (int64_t)lanes_distance(skeleton->at[joints[2 * e]], skeleton->at[joints[2 * e + 1]]);
  return length;
}

static double share_of_length(const int64_t *length, const int *order, int routed, int count) {
  double done = 1, all = 1;
  for (int i = 0; i < count; i++) {
    all += (double)length[order[i]];
    done += i < routed ? (double)length[order[i]] : 0;
  }
  return done / all;
}

Routed skeleton_route(Arena *arena, const Skeleton *skeleton, const Goal *goal, double tangle,
                      RoutingLimits limits, Random *random) {
  Arena *scratch = arena_new(arena);
  const Graph *graph = skeleton->graph;
  const int *joints = joints_of_edges(scratch, skeleton);
  const int64_t *length = edge_lengths(scratch, skeleton, joints);
  const int *order = order_by_keys(scratch, length, graph->edge_count);
  const Cells cells = skeleton_cells(scratch, skeleton);
  Board board = board_for(scratch, graph, goal, 3, &cells);
  board.support_cost = 0; // wires must get through first, over each other if need be
  board.penalty = (int)(PENALTY * pow(tangle, PENALTY_EXPONENT));
  Routing routing = routing_new(&board, order, limits, random);
  routing.mover.router.patience = (int)(PATIENCE * tangle);
  int *sites = NEW(scratch, int, cells.count);
  for (int joint = 0; joint < cells.count; joint++)
    sites[joint] = board_site(&board, cells.at[joint].at);
  lay_trees(&routing.mover.router, skeleton, sites);
  routing.sites = GATHER(scratch, sites, joints, 2 * graph->edge_count);
  const int count = wire_open_edges(&routing, 0, limits.blocked);
  Routed routed = {.progress = share_of_length(length, order, count, graph->edge_count)};
  if (count == graph->edge_count && wire_rest(&routing))
    board_read(arena, &board, &routed.cells);
  routed.is_too_large = board.cell_count > limits.cells;
  arena_free(scratch);
  return routed;
}
