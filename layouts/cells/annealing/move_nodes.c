// The annealer's main move: rip up a few blobs, and lay them anew one by one.
#include "layouts/cells/annealing/lay_blob.h"

// The constants are fitted on the graphs under "Voxels" in doc/benchmark.md.

enum {
  SMALL_BLOB = 8,
  PLACED_WEIGHT = 4, // of a neighbour on the board, against 1 for a lifted one
  ORDER_NOISE = 6,
  PRUNING_HOPE = 150, // how far a move may overspend before it is pruned
};

// To lift one more blob, and to look for it in the graph rather than on the board.
static const double ANOTHER_CHANCE = 0.65, ADJACENT_CHANCE = 0.6;

bool node_is_movable(const Board *board, int node) {
  return !board->frozen_count[node] && graph_degree(board->graph, node) > 0 &&
         board->blobs[node].count <= LARGEST_MOVABLE_BLOB &&
         graph_degree(board->graph, node) <= LARGEST_MOVABLE_DEGREE;
}

static void lift_blob(Mover *mover, int node) {
  Board *board = mover->board;
  VEC_PUSH(board->arena, &mover->lifted, (NodeSite){node, mover_any_cell(mover, node)});
  while (board->blobs[node].count) {
    const int site = VEC_LAST(&board->blobs[node]);
    if (board->sites[site].held)
      board_turn_hold(board, site);
    board_take(board, site);
    board_suspect_around(board, site);
  }
}

static void lift_with_leaves(Mover *mover, int node) {
  const Board *board = mover->board;
  const Graph *graph = board->graph;
  lift_blob(mover, node);
  for (int slot = graph->first[node]; slot < graph->first[node + 1]; slot++) {
    const int other = graph->neighbor[slot];
    if (graph_degree(graph, other) == 1 && board->blobs[other].count &&
        node_is_movable(board, other))
      lift_blob(mover, other);
  }
}

// Lifts a small blob that is adjacent to a lifted one, or lies near it, if it hits on one.
static void lift_another(Mover *mover) {
  Board *board = mover->board;
  const Graph *graph = board->graph;
  const NodeSite lifted = mover->lifted.at[random_below(mover->random, mover->lifted.count)];
  int other;
  if (random_unit(mover->random) < ADJACENT_CHANCE) {
    other = graph->neighbor[graph->first[lifted.node] +
                            random_below(mover->random, graph_degree(graph, lifted.node))];
  } else {
    const int beside = lifted.site + mover_any_step(mover);
    other = board->label[beside] >= 0 ? board->label[beside]
                                      : board->label[beside + mover_any_step(mover)];
  }
  if (other >= 0 && board->blobs[other].count && board->blobs[other].count <= SMALL_BLOB &&
      node_is_movable(board, other))
    lift_with_leaves(mover, other);
}

// The lifted node with the most neighbours on the board, as it has the least freedom.
static NodeSite pop_most_constrained(Mover *mover) {
  const Board *board = mover->board;
  const Graph *graph = board->graph;
  NodeSite *lifted = mover->lifted.at;
  int best = 0, most = -1;
  for (int i = 0; i < mover->lifted.count && mover->lifted.count > 1; i++) {
    int score = random_below(mover->random, ORDER_NOISE);
    for (int slot = graph->first[lifted[i].node]; slot < graph->first[lifted[i].node + 1]; slot++)
      score += board->blobs[graph->neighbor[slot]].count ? PLACED_WEIGHT : 1;
    if (score > most) {
      most = score;
      best = i;
    }
  }
  const NodeSite chosen = lifted[best];
  lifted[best] = VEC_POP(&mover->lifted);
  return chosen;
}

static bool lay_lifted(Mover *mover, int64_t limit) {
  while (mover->lifted.count) {
    const NodeSite lifted = pop_most_constrained(mover);
    if (!lay_blob(mover, lifted,
                  limit - mover->lifted.count * mover->board->least_cost + PRUNING_HOPE))
      return false;
  }
  return true;
}

bool move_nodes(Mover *mover, int node, int64_t limit) {
  Board *board = mover->board;
  mover->lifted.count = 0;
  lift_with_leaves(mover, node);
  while (random_unit(mover->random) < ANOTHER_CHANCE)
    lift_another(mover);
  board_prune(board);
  return move_finish(board, lay_lifted(mover, limit), limit);
}

// Lifts some of the blobs that wall in a cell.
static void lift_around(Mover *mover, int site, Edge spared) {
  const Board *board = mover->board;
  for (int i = 0; i < 2; i++) {
    site += mover_any_step(mover);
    const int other = board->label[site];
    if (other == WALL)
      return;
    if (other >= 0 && other != spared.ends[0] && other != spared.ends[1] &&
        node_is_movable(board, other))
      lift_blob(mover, other);
  }
}

bool move_aside(Mover *mover, int edge) {
  Board *board = mover->board;
  const Edge ends = board->graph->edges[edge];
  const int64_t limit = board->energy + AFFORDABLE;
  mover->lifted.count = 0;
  for (int i = 0; i < 2; i++) {
    const int far = mover_any_cell(mover, ends.ends[!i]);
    while (random_below(mover->random, 2))
      lift_around(mover, router_nearest(&mover->router, ends.ends[i], far), ends);
  }
  const int smaller = board->blobs[ends.ends[1]].count < board->blobs[ends.ends[0]].count;
  const bool routed =
      route_edge(&mover->router, ends.ends[smaller], ends.ends[!smaller], ANYWHERE, true, limit);
  return move_finish(board, routed && lay_lifted(mover, limit), limit);
}
