// Each round remeshes the holes, factors the stiffness, and takes a damped Newton step. A few
// steps of limited-memory BFGS then get more out of the same factor.
#include "layouts/polytouch/flat/relax.h"

#include "layouts/base/numbers.h"
#include "layouts/solvers/lbfgs.h"

#include <math.h>
#include <string.h>

enum { STEPS_PER_ROUND = 6 };

// As shares of a full step. The damping aims at the first, and one under the second shows that the
// factor is out of date.
static const double AIMED_STEP = 0.3, STALE_STEP = 0.02, LEAST_STEP = 1e-12;

// For each level of effort: rounds, and rounds times the input's nodes and edges.
enum { MOST_ROUNDS = 200, WORK = 400000 };

// A round that gains less than this share of the strain ends the descent, at effort 1.
static const double LEAST_GAIN = 5e-4;

// The worst slivers of the start cost a million times what the others do, and a step that suits
// them crushes those. So the strain has a knee at first, which rises whenever a round gains little.
static const double FIRST_KNEE = 10, LAST_KNEE = 1e4, KNEE_FACTOR = 3, LEAST_GAIN_AT_KNEE = 0.05;

static const double FIRST_DAMPING = 0.1, LEAST_DAMPING = 1e-6;

typedef struct {
  Strain strain;
  int count;
  double value, damping;
  Point *at, *gradient, *trial, *trial_gradient, *direction;
  EntryVec entries;
  Cholesky stiffness;
  Lbfgs steps; // of this round
} Descent;

static void swap_arrays(Point **a, Point **b) {
  Point *old = *a;
  *a = *b;
  *b = old;
}

static void solve_by_stiffness(const void *context, void *values) {
  const Descent *descent = context;
  cholesky_solve(&descent->stiffness, values, descent->trial);
}

static void accept_trial(Descent *descent, double value) {
  lbfgs_remember(&descent->steps, descent->at, descent->trial, descent->gradient,
                 descent->trial_gradient);
  descent->value = value;
  swap_arrays(&descent->at, &descent->trial);
  swap_arrays(&descent->gradient, &descent->trial_gradient);
}

// Returns the share of the full step that it took, or 0 if that would be under `least`.
static double take_step(Descent *descent, double least) {
  lbfgs_ascent(&descent->steps, descent->gradient, descent->direction, solve_by_stiffness, descent);
  double step = strain_safe_step(&descent->strain, descent->at, descent->direction, least);
  while (step >= least) {
    lbfgs_combine(&descent->steps, descent->trial, descent->at, -step, descent->direction);
    const double value = strain_measure(&descent->strain, descent->trial, descent->trial_gradient);
    if (value < descent->value) {
      accept_trial(descent, value);
      return step;
    }
    step /= 2;
  }
  return 0;
}

// False once the drawing is strictly convex and an undamped round gains less than that share.
static bool run_round(Descent *descent, double least_gain) {
  const bool had_slack = strain_remesh(&descent->strain, descent->at);
  const double before = strain_measure(&descent->strain, descent->at, descent->gradient);
  descent->value = before;
  descent->steps.remembered = 0;
  strain_stiffness(&descent->strain, descent->at, descent->damping, &descent->entries);
  cholesky_factor(&descent->stiffness, &descent->entries);
  double step = take_step(descent, LEAST_STEP);
  const bool was_held_back = step > 0 && descent->damping > FIRST_DAMPING;
  descent->damping = fmax(descent->damping * AIMED_STEP / fmax(step, STALE_STEP), LEAST_DAMPING);
  for (int i = 1; i < STEPS_PER_ROUND && step >= STALE_STEP; i++)
    step = take_step(descent, STALE_STEP);
  double *knee = &descent->strain.knee;
  if (*knee > 0) {
    if (descent->value > (1 - LEAST_GAIN_AT_KNEE) * before)
      *knee = KNEE_FACTOR * *knee < LAST_KNEE ? KNEE_FACTOR * *knee : 0;
    return true;
  }
  return had_slack || was_held_back || descent->value < (1 - least_gain) * before;
}

static Descent descent_new(Arena *arena, Scaffold *scaffold) {
  const int count = embedding_node_count(&scaffold->plane);
  Descent descent = {.count = count,
                     .damping = FIRST_DAMPING,
                     .at = NEW(arena, Point, count),
                     .gradient = NEW(arena, Point, count),
                     .trial = NEW(arena, Point, count),
                     .trial_gradient = NEW(arena, Point, count),
                     .direction = NEW(arena, Point, count),
                     .stiffness = cholesky_new(arena, count),
                     .steps = lbfgs_new(arena, count, 2, STEPS_PER_ROUND)};
  descent.strain = strain_new(arena, scaffold, descent.at);
  descent.strain.knee = FIRST_KNEE;
  return descent;
}

static int allowed_rounds(const Run *run) {
  const int64_t size = (int64_t)run->node_count + run->edge_count;
  return run->options.effort * (int)min_int64(WORK / size, MOST_ROUNDS);
}

// With fewer rounds than this a drawing is still mostly slivers.
bool relax_is_affordable(const Run *run, int spot_count) {
  return allowed_rounds(run) >= 4 + 2 * log2(spot_count);
}

GridPoint *relax_scaffold(Arena *arena, const Run *run, Scaffold *scaffold, GridLimits limits) {
  Arena *scratch = arena_new(arena);
  Descent descent = descent_new(scratch, scaffold);
  const int most_rounds = allowed_rounds(run);
  const double least_gain = LEAST_GAIN / (run->options.effort * run->options.effort);
  int rounds = 1;
  while (run_round(&descent, least_gain) && rounds < most_rounds)
    run_progress(run, "relaxing", (double)rounds++ / most_rounds);
  descent.strain.knee = 0;
  const double strain = strain_measure(&descent.strain, descent.at, descent.gradient);
  run_phase(run, "relaxed %d corners in %d rounds to %.3g strain each", scaffold->spot_count,
            rounds, strain / scaffold->spot_count);
  GridPoint *points = snap_to_grid(arena, &descent.strain, descent.at, limits);
  arena_free(scratch);
  return points;
}
