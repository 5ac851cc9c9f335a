// In a tight drawing no blob has room to move. Here strangers may touch at a small price, so blobs
// squeeze past each other and into other faces. New rows and columns then open just where they
// still touch, which is where room was lacking.
#include "layouts/pixel/polishing/shake.h"

#include "layouts/cells/annealing/separate.h"
#include "layouts/cells/annealing/sweep.h"

#include <math.h>

// The constants are fitted on the graphs under "Pixels" in doc/benchmark.md.

enum { MOST_CELLS = 5000, MOST_SITES = 1 << 17 };
enum { SETUP_STEPS = 8 }; // a pixel

// Along each axis of a square drawing, before anything moves.
static const double RANDOM_GAPS = 0.6;

// Their steps are for each pixel.
static const Schedule STAGES[] = {
    {.dimensions = 2,
     .first_temperature = 1.2,
     .last_temperature = 0.3,
     .first_penalty = 0.5,
     .last_penalty = 1.5,
     .steps = 30},
    {.dimensions = 2,
     .first_temperature = 0.5,
     .last_temperature = 0.5,
     .first_penalty = 1.5,
     .last_penalty = 4,
     .steps = 40,
     .mending = true},
};

bool pixels_can_shake(const Cells *cells) {
  return cells->count <= MOST_CELLS && board_fits(cells, 2, MOST_SITES);
}

Cells pixels_shake(Arena *arena, const Polisher *polisher, const Cells *cells, int64_t *steps) {
  Arena *scratch = arena_new(arena);
  const Graph *graph = polisher->graph;
  Cells state =
      cells_loosen(scratch, graph, cells, RANDOM_GAPS / sqrt(cells->count), polisher->random);
  Board board = board_around(scratch, graph, polisher->goal, 2, &state);
  Mover mover = mover_new(&board, polisher->random);
  *steps += SETUP_STEPS * (int64_t)cells->count;
  for (int i = 0; i < COUNT_OF(STAGES); i++) {
    Schedule schedule = STAGES[i];
    schedule.steps *= cells->count;
    board_anneal(&mover, &schedule, NULL);
    *steps += board.steps;
  }
  board_read(scratch, &board, &state);
  state = board.faces[ILLEGAL] ? cells_separate(arena, graph, &state) : cells_copy(arena, &state);
  arena_free(scratch);
  return state;
}
