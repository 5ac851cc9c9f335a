#include "layouts/voxel/starts/spread.h"

#include "layouts/cells/annealing/board.h"

#include <math.h>

// A gap is narrowed by a power of its traffic, which rises in so many steps. On the random graphs
// under "Hard graphs" in doc/benchmark.md, a higher power crowds the outskirts more than it frees
// the middle.
enum { NARROWINGS = 8 };
static const double MOST_EXPONENT = 0.5;

static const double LOWERING = 0.98;

// By layer: the edges that cross the gap below it, as a share of those at the busiest gap.
static double *traffic_along(Arena *arena, const Graph *graph, const Cells *seeds, int axis,
                             int layers) {
  double *traffic = NEW(arena, double, layers + 1), most = 1;
  for (int e = 0; e < graph->edge_count; e++) {
    const int a = seeds->at[graph->edges[e].ends[0]].at[axis];
    const int b = seeds->at[graph->edges[e].ends[1]].at[axis];
    traffic[min_int(a, b) + 1]++;
    traffic[max_int(a, b) + 1]--;
  }
  for (int layer = 1; layer < layers; layer++) {
    traffic[layer] += traffic[layer - 1];
    most = max_real(most, traffic[layer]);
  }
  for (int layer = 1; layer < layers; layer++)
    traffic[layer] /= most;
  return traffic;
}

static void spread_along(Arena *arena, const Graph *graph, Cells *cells, int axis, double factor,
                         double exponent) {
  const int layers = cells_bounds(cells).high[axis];
  double *traffic = traffic_along(arena, graph, cells, axis, layers), gaps = 0;
  int *position = NEW(arena, int, layers);
  for (int layer = 1; layer < layers; layer++) {
    gaps += pow(traffic[layer], exponent);
    position[layer] = max_int((int)(gaps * factor), position[layer - 1] + 1);
  }
  for (int v = 0; v < cells->count; v++)
    cells->at[v].at[axis] = position[cells->at[v].at[axis]];
  arena_release(traffic);
  arena_release(position);
}

Spread spread_seeds(Arena *arena, const Graph *graph, const Cells *seeds, double factor,
                    int64_t most_sites) {
  for (int narrowing = 0; factor >= 1;) {
    Cells cells = cells_copy(arena, seeds);
    for (int axis = 0; axis < 3; axis++)
      spread_along(arena, graph, &cells, axis, factor, MOST_EXPONENT * narrowing / NARROWINGS);
    if (board_fits(&cells, 3, most_sites))
      return (Spread){cells, factor};
    arena_release(cells.at);
    if (narrowing < NARROWINGS)
      narrowing++;
    else
      factor *= LOWERING;
  }
  return (Spread){0};
}
