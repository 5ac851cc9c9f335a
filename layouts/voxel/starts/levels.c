#include "layouts/voxel/starts/levels.h"

#include "layouts/base/sort.h"

#include <math.h>

// The constants are fitted on the graphs under "Voxels" in doc/benchmark.md.

static const double UNSHARED_DEGREE = 3, SHARING_EXPONENT = 0.25, RANK_NOISE = 0.1;

static const float *weights_by_slot(Arena *arena, const Graph *graph, const float *by_edge) {
  float *weight = NEW(arena, float, 2 * (int64_t)graph->edge_count);
  for (int slot = 0; slot < 2 * graph->edge_count; slot++)
    weight[slot] = by_edge[graph->edge_at[slot]];
  return weight;
}

WeightedLevel *level_new(Arena *arena, const Graph *graph, const Goal *goal) {
  float *weight = NEW(arena, float, graph->edge_count);
  for (int e = 0; e < graph->edge_count; e++) {
    const int *ends = graph->edges[e].ends;
    const int degree = max_int(graph_degree(graph, ends[0]), graph_degree(graph, ends[1]));
    weight[e] = (float)(pow(fmin(1, UNSHARED_DEGREE / degree), SHARING_EXPONENT));
  }
  const WeightedLevel level = {
      .graph = *graph, .goal = *goal, .weight = weights_by_slot(arena, graph, weight)};
  return COPY(arena, WeightedLevel, &level, 1);
}

static void pair(int *mate, int u, int v) {
  mate[u] = v;
  mate[v] = u;
}

// Edges go first that are a large share of the weight at their ends.
static void pair_along_edges(Arena *arena, const WeightedLevel *level, int *mate, Random *random) {
  const Graph *graph = &level->graph;
  double *total = NEW(arena, double, graph->node_count);
  for (int slot = 0; slot < 2 * graph->edge_count; slot++)
    total[graph->neighbor[slot]] += level->weight[slot];
  double *rank = NEW(arena, double, graph->edge_count);
  for (int slot = 0; slot < 2 * graph->edge_count; slot++)
    rank[graph->edge_at[slot]] -=
        level->weight[slot] / total[graph->neighbor[slot]] * (1 + RANK_NOISE * random_unit(random));
  const int *order = order_by_reals(arena, rank, graph->edge_count);
  for (int i = 0; i < graph->edge_count; i++) {
    const int *ends = graph->edges[order[i]].ends;
    if (mate[ends[0]] < 0 && mate[ends[1]] < 0)
      pair(mate, ends[0], ends[1]);
  }
}

// Pairs the single nodes whose heaviest edges lead to the same node or pair.
static void pair_siblings(Arena *arena, const WeightedLevel *level, int *mate) {
  const Graph *graph = &level->graph;
  int *waiting = arena_ints(arena, graph->node_count, -1);
  for (int v = 0; v < graph->node_count; v++) {
    if (mate[v] >= 0 || !graph_degree(graph, v))
      continue;
    int heaviest = graph->first[v];
    for (int slot = heaviest; slot < graph->first[v + 1]; slot++)
      if (level->weight[slot] > level->weight[heaviest])
        heaviest = slot;
    const int parent = graph->neighbor[heaviest];
    int *sibling = &waiting[max_int(parent, mate[parent])];
    if (*sibling >= 0)
      pair(mate, v, *sibling);
    *sibling = *sibling >= 0 ? -1 : v;
  }
}

WeightedLevel *level_coarsen(Arena *arena, const WeightedLevel *finer, Random *random) {
  Arena *scratch = arena_new(arena);
  const Graph *graph = &finer->graph;
  int *mate = arena_ints(scratch, graph->node_count, -1);
  pair_along_edges(scratch, finer, mate, random);
  pair_siblings(scratch, finer, mate);
  const Contraction contraction = contract_pairs(arena, graph, mate);
  const int *edge_of = contraction.edge_of;
  WeightedLevel level = {.graph = contraction.graph,
                         .goal = goal_contract(arena, &finer->goal, graph, &contraction),
                         .finer = finer,
                         .cluster_of = contraction.node_of};
  float *weight = NEW(scratch, float, level.graph.edge_count);
  for (int slot = 0; slot < 2 * graph->edge_count; slot++)
    if (edge_of[graph->edge_at[slot]] >= 0)
      weight[edge_of[graph->edge_at[slot]]] += finer->weight[slot] / 2;
  level.weight = weights_by_slot(arena, &level.graph, weight);
  arena_free(scratch);
  return COPY(arena, WeightedLevel, &level, 1);
}
