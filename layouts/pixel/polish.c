#include "layouts/pixel/polish.h"

#include "layouts/cells/compaction/compaction.h"
#include "layouts/cells/rooms.h"
#include "layouts/pixel/refine.h"

#include <math.h>

// The constants are fitted on the graphs under "Pixels" in doc/benchmark.md.

enum {
  WORTHWHILE = 12, // compaction goes on while it removes one in so many pixels
  TURNS_A_KICK = 3,
  SHORTEST_TURN = 25, // steps of annealing for each pixel
};

static const double FIRST_TEMPERATURE = 0.8, LAST_TEMPERATURE = 0.15;

int64_t pixels_squeeze(Arena *arena, const Polisher *polisher, Cells *cells, int64_t steps) {
  int64_t taken = 0;
  int before;
  do {
    before = cells->count;
    const Box bounds = cells_bounds(cells);
    const int longer = box_extent(&bounds, 1) > box_extent(&bounds, 0);
    for (int i = 0; i < 2; i++)
      taken += cells_compact(arena, polisher->threads, polisher->graph, polisher->goal, cells,
                             longer ^ i, polisher->random);
  } while (taken < steps && before - cells->count > before / WORTHWHILE);
  return taken;
}

static int64_t take_turn(Arena *arena, const Polisher *polisher, Cells *cells, int64_t steps) {
  const Schedule schedule = {.dimensions = 2,
                             .first_temperature = FIRST_TEMPERATURE,
                             .last_temperature = LAST_TEMPERATURE,
                             .steps = steps};
  const Run silent = {.options.threads = polisher->threads};
  const Cells annealed = cells_anneal(arena, &silent, polisher->graph, polisher->goal, cells,
                                      &schedule, polisher->random);
  arena_release(cells->at);
  *cells = annealed;
  return steps + pixels_squeeze(arena, polisher, cells, 0);
}

// A tight drawing is jammed. At twice the scale blobs can get round each other, and it may settle
// into something smaller.
static int64_t kick(Arena *arena, const Polisher *polisher, Cells *cells, int64_t turn) {
  Cells roomy = spread_pixels(arena, polisher->graph, cells);
  rooms_make(arena, polisher->goal, polisher->graph->node_count, &roomy);
  int64_t taken = 0;
  for (int i = 0; i < TURNS_A_KICK; i++)
    taken += take_turn(arena, polisher, &roomy, turn);
  if (cells_better(arena, polisher->graph, polisher->goal, cells, &roomy)) {
    arena_release(roomy.at);
  } else {
    arena_release(cells->at);
    *cells = roomy;
  }
  return taken;
}

int64_t pixels_polish(Arena *arena, const Polisher *polisher, Cells *cells, int64_t steps) {
  int64_t taken = 0;
  int64_t cost = cells_cost(arena, polisher->graph, polisher->goal, cells);
  for (bool stuck = false; taken < steps && cost > polisher->goal->bound;) {
    const int64_t before = cost;
    // More steps make the turns both longer and more.
    const int64_t turn =
        min_int64(steps - taken, (int64_t)sqrt((double)steps * SHORTEST_TURN * cells->count));
    if (stuck && steps - taken >= TURNS_A_KICK * turn)
      taken += kick(arena, polisher, cells, turn);
    else
      taken += take_turn(arena, polisher, cells, turn);
    cost = cells_cost(arena, polisher->graph, polisher->goal, cells);
    stuck = cost == before;
    if (polisher->run)
      run_progress(polisher->run, "shrinking", fmin(1, (double)taken / (double)steps));
  }
  return taken;
}
