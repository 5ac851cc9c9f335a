// Ever coarser versions of a graph, each with about half the nodes of the one before.
#pragma once

#include "layouts/base/random.h"
#include "layouts/engine/goal.h"

typedef struct WeightedLevel {
  Graph graph;
  Goal goal;
  const float *weight; // by slot: what a unit of the edge's length costs
  const struct WeightedLevel *finer;
  const int *cluster_of; // by node of the finer level
} WeightedLevel;

// The finest level. The edges of a hub share its cells, so each weighs less.
WeightedLevel *level_new(Arena *arena, const Graph *graph, const Goal *goal);

// Joins the nodes in pairs: along heavy edges, or else through a common neighbour.
WeightedLevel *level_coarsen(Arena *arena, const WeightedLevel *finer, Random *random);
