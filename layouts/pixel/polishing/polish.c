#include "layouts/pixel/polishing/polish.h"

#include "layouts/cells/annealing/metropolis.h"
#include "layouts/cells/compaction/compaction.h"
#include "layouts/pixel/polishing/shake.h"

// The constants are fitted on the graphs under "Pixels" in doc/benchmark.md.

enum {
  WORTHWHILE = 12, // compaction goes on while it removes one in so many pixels
  STUCK = 100,     // a turn that saves no more than one part in so many is stuck
};

// In steps for each pixel.
enum { SETUP_STEPS = 5, SHORTEST_TURN = 7, SETTLING_STEPS = 18 };

// A shake spoils more than a few turns mend, and the more so the larger the drawing. So it takes
// this many steps for each pixel to be worth it, and one more for so many pixels.
enum { STEPS_TO_WANDER = 100, PIXELS_A_STEP_TO_WANDER = 4 };

static const double FIRST_TEMPERATURE = 0.6, LAST_TEMPERATURE = 0.25;
static const double WANDERING_TEMPERATURE = 0.013; // for each pixel

static int64_t compact(Arena *arena, Polisher *polisher, Cells *cells) {
  polisher->axis = !polisher->axis;
  return cells_compact(arena, polisher->threads, polisher->graph, polisher->goal, cells,
                       polisher->axis, polisher->random);
}

int64_t pixels_squeeze(Arena *arena, Polisher *polisher, Cells *cells, int64_t steps) {
  const Box bounds = cells_bounds(cells);
  polisher->axis = box_extent(&bounds, 0) >= box_extent(&bounds, 1);
  int64_t taken = 0;
  int before;
  do {
    before = cells->count;
    taken += compact(arena, polisher, cells);
  } while (taken < steps && before - cells->count > before / WORTHWHILE);
  return taken;
}

static void replace(Cells *cells, Cells replacement) {
  arena_release(cells->at);
  *cells = replacement;
}

static int64_t take_turn(Arena *arena, Polisher *polisher, Cells *cells, int64_t steps) {
  const Schedule schedule = {.dimensions = 2,
                             .first_temperature = FIRST_TEMPERATURE,
                             .last_temperature = LAST_TEMPERATURE,
                             .steps = steps};
  const Run silent = {.options.threads = polisher->threads};
  replace(cells, cells_anneal(arena, &silent, polisher->graph, polisher->goal, cells, &schedule,
                              polisher->random));
  steps += SETUP_STEPS * (int64_t)cells->count;
  return steps + compact(arena, polisher, cells);
}

static void report(const Polisher *polisher, int64_t taken, int64_t steps) {
  if (polisher->run)
    run_progress(polisher->run, "shrinking", fmin(1, (double)taken / (double)steps));
}

// Annealing on a larger scale, where one move is a shake and the settling after it. Returns `taken`
// with its own steps added.
static int64_t wander(Arena *arena, Polisher *polisher, Cells *best, int64_t taken, int64_t steps) {
  const Graph *graph = polisher->graph;
  const Goal *goal = polisher->goal;
  const Rises rises = rises_new();
  Cells state = cells_copy(arena, best);
  int64_t cost = cells_cost(arena, graph, goal, best), least = cost;
  while (taken < steps && least > goal->bound && pixels_can_shake(&state)) {
    Cells trial = pixels_shake(arena, polisher, &state, &taken);
    polisher->axis = random_below(polisher->random, 2);
    taken += compact(arena, polisher, &trial);
    taken += take_turn(arena, polisher, &trial, SETTLING_STEPS * (int64_t)state.count);
    const int64_t trial_cost = cells_cost(arena, graph, goal, &trial);
    if (trial_cost <= least && cells_better(arena, graph, goal, &trial, best)) {
      least = trial_cost;
      replace(best, cells_copy(arena, &trial));
    }
    const double temperature = WANDERING_TEMPERATURE * state.count * CELL_COST;
    if ((double)(trial_cost - cost) <= temperature * draw_rise(&rises, polisher->random)) {
      cost = trial_cost;
      replace(&state, trial);
    } else {
      arena_release(trial.at);
    }
    report(polisher, taken, steps);
  }
  arena_release(state.at);
  return taken;
}

int64_t pixels_polish(Arena *arena, Polisher *polisher, Cells *cells, int64_t steps) {
  int64_t taken = 0;
  int64_t cost = cells_cost(arena, polisher->graph, polisher->goal, cells);
  while (taken < steps && cost > polisher->goal->bound) {
    const int64_t before = cost;
    // More steps make the turns both longer and more.
    const int64_t turn = (int64_t)sqrt((double)steps * SHORTEST_TURN * cells->count);
    taken += take_turn(arena, polisher, cells, turn);
    if (before - cells_cost(arena, polisher->graph, polisher->goal, cells) <= before / STUCK &&
        (steps - taken) / cells->count > STEPS_TO_WANDER + cells->count / PIXELS_A_STEP_TO_WANDER)
      taken = wander(arena, polisher, cells, taken, steps);
    cost = cells_cost(arena, polisher->graph, polisher->goal, cells);
    report(polisher, taken, steps);
  }
  return taken;
}
