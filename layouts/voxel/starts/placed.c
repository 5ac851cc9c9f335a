#include "layouts/voxel/starts/placed.h"

#include "layouts/engine/places.h"

#include <stdlib.h>

// For each cell and step. Less lets neighbours change sides, and more keeps wires long.
static const double PULL = 0.3;

Placement place_as_given(Arena *arena, const Graph *graph, const Place *place) {
  const Point *points = places_complete(arena, graph, place);
  Point high = {0};
  for (int v = 0; v < graph->node_count; v++)
    high = (Point){max_real(high.x, points[v].x), max_real(high.y, points[v].y)};
  // There are about as many columns as nodes.
  const double scale = sqrt(graph->node_count / max_real(high.x * high.y, 1.0 / graph->node_count));
  const int row = (int)lround(scale * high.x) + 1;
  int *stacked = NEW(arena, int, row *(lround(scale * high.y) + 1));
  Placement placement = {.weight = graph->edge_count};
  placement.seeds =
      (Cells){NEW(arena, Cell, graph->node_count), graph->node_count, graph->node_count};
  for (int v = 0; v < graph->node_count; v++) {
    const int x = (int)lround(scale * points[v].x), y = (int)lround(scale * points[v].y);
    const int below = stacked[x + row * y]++;
    placement.seeds.at[v] = (Cell){{x, y, below % 2 ? (below + 1) / 2 : -below / 2}, v};
  }
  const int lowest = cells_bounds(&placement.seeds).low[2];
  for (int v = 0; v < graph->node_count; v++)
    placement.seeds.at[v].at[2] -= lowest;
  for (const Edge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++)
    for (int axis = 0; axis < 3; axis++)
      placement.length += abs(placement.seeds.at[edge->ends[0]].at[axis] -
                              placement.seeds.at[edge->ends[1]].at[axis]);
  return placement;
}

const Anchor *anchors_at_cells(Arena *arena, const Cells *cells, int node_count) {
  Anchor *anchors = NEW(arena, Anchor, node_count);
  int *sizes = NEW(arena, int, node_count);
  for (const Cell *cell = cells->at; cell < cells->at + cells->count; cell++) {
    Anchor *anchor = &anchors[cell->node];
    const Vector middle = vector_add(vector_of_ints(cell->at), (Vector){{0.5, 0.5, 0.5}});
    vector_add_scaled(&anchor->at, 1.0 / ++sizes[cell->node], vector_subtract(middle, anchor->at));
    anchor->pull = PULL;
  }
  return anchors;
}
