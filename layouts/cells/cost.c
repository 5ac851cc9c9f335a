#include "layouts/cells/cost.h"

#include "layouts/cells/frames.h"
#include "layouts/cells/sight.h"
#include "layouts/cells/support.h"

// Keeps the sums over a move within an int.
static const double DEAREST = 1000;

// For each step between the ends of a line. Fitted on "Diagrams" in doc/benchmark.md.
static const double LINE_PULL = 0.5;

static int in_units(double cells) { return (int)lround(CELL_COST * min_real(cells, DEAREST)); }

int place_cost(const Goal *goal, const Cell *cell) {
  if (!goal->anchor)
    return 0;
  const Vector center = vector_add(vector_of_ints(cell->at), (Vector){{0.5, 0.5, 0.5}});
  double cost = 0;
  for (int axis = 0; axis < 3; axis++)
    cost += goal->anchor[cell->node].pull *
            fabs(center.at[axis] - goal->anchor[cell->node].at.at[axis]);

  return in_units(cost);
}

int face_cost(const Goal *goal, int edge, int node, int other, int axis, int sign) {
  if (!goal->direction)
    return 0;
  const double *way = goal->direction[edge].at;
  const double across = fabs(way[(axis + 1) % 3]) + fabs(way[(axis + 2) % 3]);
  return in_units(max_real(0, (node < other ? -sign : sign) * way[axis]) + goal->sideways * across);
}

// Counts as if the pixels were laid in the order of their list.
static int64_t count_corners(const Cells *cells, const CellIndex *index) {
  int64_t count = 0;
  for (int i = 0; i < cells->count; i++) {
    const Cell *cell = &cells->at[i];
    bool own[3][3];
    for (int k = 0; k < 9; k++) {
      const int found = k == 4 ? -1
                               : cell_index_find(index, (int[]){cell->at[0] + k % 3 - 1,
                                                                cell->at[1] + k / 3 - 1, 0});
      own[k / 3][k % 3] = found >= 0 && found < i && cells->at[found].node == cell->node;
    }
    for (int y = 0; y < 3; y += 2)
      for (int x = 0; x < 3; x += 2)
        count += corners_gained(own[1][x], own[y][1], own[y][x]);
  }
  return count;
}

static int64_t lines_cost(Arena *arena, const Graph *graph, const Goal *goal, const Cells *cells,
                          const int *sizes) {
  Vector *centers = NEW(arena, Vector, graph->node_count);
  for (const Cell *cell = cells->at; cell < cells->at + cells->count; cell++)
    vector_add_scaled(&centers[cell->node], 1.0 / sizes[cell->node], vector_of_ints(cell->at));
  int64_t cost = 0;
  for (const LooseEdge *line = goal->lines; line < goal->lines + goal->line_count; line++) {
    const Vector way = vector_subtract(centers[line->head], centers[line->tail]);
    const bool set_back = line->leads && vector_dot(way, goal->forward) < 0;
    cost += in_units(LINE_PULL * vector_length(way) + (set_back ? goal->setback : 0));
  }
  return cost;
}

static int64_t count_setbacks(Arena *arena, const Graph *graph, const Goal *goal,
                              const Cells *cells) {
  int *start = arena_ints(arena, graph->node_count, INT32_MAX);
  for (const Cell *cell = cells->at; cell < cells->at + cells->count; cell++)
    start[cell->node] =
        min_int(start[cell->node], (int)vector_dot(goal->forward, vector_of_ints(cell->at)));
  int64_t count = 0;
  for (int dart = 0; dart < 2 * graph->edge_count; dart++) {
    const int *ends = graph->edges[dart / 2].ends;
    count += start[ends[!(dart % 2)]] < start[ends[dart % 2]] && goal_leads(goal, graph, dart);
  }
  return count;
}

int64_t cells_cost(Arena *arena, const Graph *graph, const Goal *goal, const Cells *cells) {
  if (goal_is_fewest_cells(goal))
    return (int64_t)CELL_COST * cells->count;
  Arena *scratch = arena_new(arena);
  const CellIndex index = cell_index_new(scratch, cells);
  int *sizes = NEW(scratch, int, graph->node_count);
  int64_t cost = frames_new(scratch, goal, cells).cost;
  for (const Cell *cell = cells->at; cell < cells->at + cells->count; cell++) {
    sizes[cell->node]++;
    cost += place_cost(goal, cell);
    for (int axis = 0; goal->direction && axis < 3; axis++) {
      const int beside = cell_index_beside(&index, cell, axis, 1);
      const int other = beside < 0 ? cell->node : cells->at[beside].node;
      const int edge = other == cell->node ? -1 : graph_find_edge(graph, cell->node, other);
      if (edge >= 0)
        cost += face_cost(goal, edge, cell->node, other, axis, 1);
    }
  }
  for (int v = 0; v < graph->node_count; v++)
    cost += size_cost(goal, v, sizes[v]);
  if (goal->corner > 0)
    cost += corner_cost(goal) * (count_corners(cells, &index) - 4 * (int64_t)graph->node_count);
  if (goal->setback > 0)
    cost += in_units(goal->setback) * count_setbacks(scratch, graph, goal, cells);
  if (goal->in_view)
    cost += sight_cost(scratch, goal, graph->node_count, cells);
  if (goal->support > 0)
    cost += support_price(goal) * support_count(scratch, cells);
  if (goal->line_count)
    cost += lines_cost(scratch, graph, goal, cells, sizes);
  arena_free(scratch);
  return cost;
}

static double squared_diagonal(const Cells *cells) {
  const Box bounds = cells_bounds(cells);
  double total = 0;
  for (int axis = 0; axis < 3; axis++)
    total += (double)box_extent(&bounds, axis) * box_extent(&bounds, axis);
  return total;
}

bool cells_better(Arena *arena, const Graph *graph, const Goal *goal, const Cells *a,
                  const Cells *b) {
  if (!a->count || !b->count)
    return a->count > 0;
  const int64_t excess = cells_cost(arena, graph, goal, a) - cells_cost(arena, graph, goal, b);
  return excess ? excess < 0 : squared_diagonal(a) < squared_diagonal(b);
}
