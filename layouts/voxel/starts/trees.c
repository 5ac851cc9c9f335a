#include "layouts/voxel/starts/trees.h"

typedef struct {
  int site, cost;
} Choice;

static void try_sphere(Board *board, int node, int middle, int radius, Choice *best) {
  const int16_t *at = board->sites[middle].at;
  for (int z = max_int(-radius, -at[2]); z <= min_int(radius, board->extent[2] - 1 - at[2]); z++) {
    const int ring = radius - abs(z);
    for (int y = max_int(-ring, -at[1]); y <= min_int(ring, board->extent[1] - 1 - at[1]); y++)
      for (int side = -1; side <= 1; side += 2) {
        const int x = side * (ring - abs(y));
        const int site = middle + z * board->step[4] + y * board->step[2] + x;
        if (at[0] + x < 0 || at[0] + x >= board->extent[0] || board->label[site] != EMPTY)
          continue;
        const int cost = radius * CELL_COST + board_conflict(board, site, node);
        *best = cost < best->cost ? (Choice){site, cost} : *best;
      }
  }
}

// An empty site near one, where a cell of a node has little conflict. -1 if the board is full.
static int site_near(Board *board, int node, int site) {
  const int farthest = board->extent[0] + board->extent[1] + board->extent[2];
  Choice best = {-1, AFFORDABLE};
  for (int radius = 0; radius < farthest && radius * CELL_COST < best.cost; radius++)
    try_sphere(board, node, site, radius, &best);
  return best.site;
}

static void reach_for(Router *router, int node, int site) {
  Board *board = router->board;
  int from = router_nearest(router, node, site);
  int to = board_distance(board, from, site) > 1 ? site_near(board, node, site) : -1;
  if (to < 0)
    return;
  board_put(board, to, node);
  if (board_distance(board, from, to) == 1 ||
      route_pieces(router, &(IntVec){&from, 1, 1}, &(IntVec){&to, 1, 1},
                   board->energy + AFFORDABLE))
    board_commit(board);
  else
    board_undo(board);
}

// `ends` is an empty stack.
static void grow_tree(Router *router, const Skeleton *skeleton, const int *sites, int node,
                      IntVec *ends) {
  Arena *arena = router->board->arena;
  for (int i = 0; i < LINKS_PER_JOINT; i++)
    VEC_PUSH(arena, ends, skeleton->first[node] * ENDS_PER_JOINT + i);
  while (ends->count) {
    const int end = VEC_POP(ends), entry = skeleton->mate[end];
    if (entry == end || skeleton->node[joint_of(entry)] != node)
      continue;
    reach_for(router, node, sites[joint_of(entry)]);
    VEC_PUSH(arena, ends, end_after(entry, 1));
    VEC_PUSH(arena, ends, end_after(entry, 2));
  }
}

void lay_trees(Router *router, const Skeleton *skeleton, const int *sites) {
  Board *board = router->board;
  for (int v = 0; v < board->graph->node_count; v++) {
    const int wanted = sites[skeleton->first[v]];
    const int site = board->label[wanted] == EMPTY ? wanted : site_near(board, v, wanted);
    REQUIRE(board->arena, site >= 0);
    board_put(board, site, v);
    board_commit(board);
  }
  IntVec ends = {0};
  for (int v = 0; v < board->graph->node_count; v++)
    grow_tree(router, skeleton, sites, v, &ends);
}
