#include "layouts/cells/annealing/anneal.h"

#include "layouts/cells/annealing/separate.h"
#include "layouts/cells/annealing/sweep.h"
#include "layouts/cells/annealing/windows.h"

// The constants are fitted on the graphs under "Voxels" in doc/benchmark.md.

enum {
  MOST_BOARD_NODES = 1400,
  MOST_BOARD_SITES = 1 << 19,
  MOST_UNSHARED_CELLS = 600,
  BOARD_PASS = 10000, // steps for each cell
  PIXEL_WINDOW_PASS = 400,
  VOXEL_WINDOW_PASS = 200,
  MOST_PASSES = 64,
  FRAME_PASSES = 16, // a board fits the frames only once, and voxels wander far
  MENDING_ROUNDS = 30,
  RISING_ROUNDS = 10, // in which the penalty grows
  STEPS_TO_MEND_A_FACE = 500,
};

// The share is of the schedule's steps, and comes on top of them.
static const double MENDING_SHARE = 0.15, MENDING_TEMPERATURE = 0.5, PENALTY_GROWTH = 1.4;
static const double JAMMED_SHARE =
    0.7; // of the illegal faces, left by a round that needs more room

static const double POLISH_FIRST_TEMPERATURE = 0.25, POLISH_LAST_TEMPERATURE = 0.1;

typedef struct {
  Arena *arena;
  const Run *run;
  const Graph *graph;
  const Goal *goal;
  Random *random;
  Cells state, best; // `best` is empty until a state is valid
  int illegal;       // faces in `state`
} Annealing;

static void replace(Cells *cells, Cells replacement) {
  arena_release(cells->at);
  *cells = replacement;
}

static void offer(Annealing *annealing, const Cells *valid) {
  if (cells_better(annealing->arena, annealing->graph, annealing->goal, valid, &annealing->best))
    replace(&annealing->best, cells_copy(annealing->arena, valid));
}

static bool has_enough(const Annealing *annealing) {
  return cells_suffice(annealing->arena, annealing->graph, annealing->goal, &annealing->best);
}

// Windows are for states that are large, or that two threads would be done with sooner.
static bool takes_one_board(const Annealing *annealing, const Schedule *schedule) {
  if (annealing->run && !schedule->mending && !annealing->goal->in_view &&
      schedule->dimensions == 3 && annealing->state.count > MOST_UNSHARED_CELLS)
    return false;
  return annealing->graph->node_count <= MOST_BOARD_NODES &&
         board_fits(&annealing->state, schedule->dimensions, MOST_BOARD_SITES);
}

static void count_illegal(Annealing *annealing) {
  annealing->illegal = cells_illegal_faces(annealing->arena, annealing->graph, &annealing->state);
}

static void pass_on_board(Annealing *annealing, const Schedule *schedule) {
  Arena *scratch = arena_new(annealing->arena);
  Board board = board_around(scratch, annealing->graph, annealing->goal, schedule->dimensions,
                             &annealing->state);
  board_watch(&board);
  Cells best = {0};
  Mover mover = mover_new(&board, annealing->random);
  board_anneal(&mover, schedule, &best);
  offer(annealing, &best);
  annealing->illegal = board.faces[ILLEGAL];
  board_read(annealing->arena, &board, &annealing->state);
  arena_free(scratch);
}

static void pass_in_windows(Annealing *annealing, const Schedule *schedule) {
  const int threads = annealing->run ? annealing->run->options.threads : 1;
  replace(&annealing->state,
          anneal_windows(annealing->arena, threads, annealing->graph, annealing->goal,
                         &annealing->state, schedule, annealing->random));
  if (schedule->last_penalty > 0)
    count_illegal(annealing);
  if (!annealing->illegal)
    offer(annealing, &annealing->state);
}

static void pass(Annealing *annealing, const Schedule *schedule) {
  if (takes_one_board(annealing, schedule))
    pass_on_board(annealing, schedule);
  else
    pass_in_windows(annealing, schedule);
}

// Each pass centres the board anew, or moves the windows. Pixels come back after each compaction,
// so one pass may do for them.
static void follow(Annealing *annealing, const Schedule *schedule) {
  const int64_t steps_per_cell = schedule->steps / annealing->state.count;
  const int least = annealing->goal->group && schedule->dimensions == 3 ? FRAME_PASSES : 1;
  const int window_pass = schedule->dimensions == 2 ? PIXEL_WINDOW_PASS : VOXEL_WINDOW_PASS;
  const int64_t wanted = takes_one_board(annealing, schedule)
                             ? least + steps_per_cell / BOARD_PASS
                             : schedule->dimensions - 1 + steps_per_cell / window_pass;
  const int passes = (int)min_int64(wanted, MOST_PASSES);
  for (int i = 0; i < passes; i++) {
    if (has_enough(annealing))
      return;
    const Schedule part =
        schedule_part(schedule, (double)i / passes, (i + 1.0) / passes, schedule->steps / passes);
    pass(annealing, &part);
    if (annealing->run)
      run_progress(annealing->run, "annealing", (i + 1.0) / passes);
  }
}

// Works on the illegal faces alone at a rising penalty, and separates by force what still touches.
static void mend(Annealing *annealing, const Schedule *schedule) {
  Schedule mending = *schedule;
  mending.mending = true;
  mending.first_temperature = mending.last_temperature = MENDING_TEMPERATURE;
  for (int round = 0; round < MENDING_ROUNDS && annealing->illegal; round++) {
    mending.first_penalty = mending.last_penalty;
    mending.last_penalty *= round < RISING_ROUNDS ? PENALTY_GROWTH : 1;
    mending.steps = (int64_t)(MENDING_SHARE * (double)schedule->steps) +
                    (int64_t)STEPS_TO_MEND_A_FACE * annealing->illegal;
    const int before = annealing->illegal;
    pass(annealing, &mending);
    if (round && annealing->illegal > JAMMED_SHARE * before) {
      replace(&annealing->state, cells_ease(annealing->arena, annealing->graph, &annealing->state));
      count_illegal(annealing);
      if (!annealing->illegal)
        offer(annealing, &annealing->state);
    }
  }
  if (annealing->illegal) {
    replace(&annealing->state,
            cells_separate(annealing->arena, annealing->graph, &annealing->state));
    annealing->illegal = 0;
    offer(annealing, &annealing->state);
  }
}

// Tolls keep the state astir to the end, so the best one is seldom a local minimum.
static void polish(Annealing *annealing, const Schedule *schedule) {
  const Schedule cold = {.dimensions = schedule->dimensions,
                         .first_temperature = POLISH_FIRST_TEMPERATURE,
                         .last_temperature = POLISH_LAST_TEMPERATURE,
                         .steps = (int64_t)(schedule->polish_share * (double)schedule->steps)};
  replace(&annealing->state, cells_copy(annealing->arena, &annealing->best));
  follow(annealing, &cold);
}

Cells cells_anneal(Arena *arena, const Run *run, const Graph *graph, const Goal *goal,
                   const Cells *start, const Schedule *schedule, Random *random) {
  Annealing annealing = {arena, run, graph, goal, random, cells_copy(arena, start), {0}, 0};
  if (schedule->last_penalty > 0)
    count_illegal(&annealing);
  if (!annealing.illegal)
    offer(&annealing, start);
  follow(&annealing, schedule);
  if (schedule->last_penalty > 0 && !has_enough(&annealing)) {
    mend(&annealing, schedule);
    polish(&annealing, schedule);
  }
  arena_release(annealing.state.at);
  return annealing.best;
}
