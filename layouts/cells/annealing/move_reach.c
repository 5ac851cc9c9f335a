// The move for a hidden node that is wedged in by its contacts.
#include "layouts/cells/annealing/moves.h"

// The constants are fitted on the graphs under "Diagrams" in doc/benchmark.md.

enum { LONGEST_REACH = 12, HEADING_BONUS = 60, STEPS_PER_CELL = 3 };

// The empty site beside one with about the least conflict, or -1. A bit of `heading` is set for
// each axis along which to prefer going down.
static int step_on(Mover *mover, int site, int node, int heading) {
  Board *board = mover->board;
  int best = -1, least = AFFORDABLE;
  for (int d = 0; d < board->directions; d++) {
    const int next = site + board->step[d];
    if (board->label[next] != EMPTY)
      continue;
    const int score = board_conflict(board, next, node) + random_below(mover->random, CELL_COST) -
                      (d % 2 == (heading >> d / 2 & 1) ? HEADING_BONUS : 0);
    best = score < least ? next : best;
    least = min_int(least, score);
  }
  board->steps += STEPS_PER_CELL;
  return best;
}

bool move_reach(Mover *mover, int site, int64_t limit) {
  Board *board = mover->board;
  const int node = board->label[site], shortfall = board_shortfall(board, node);
  int heading = random_below(mover->random, 8);
  heading &= random_below(mover->random, 8); // mostly towards the eye
  int64_t rise = 0;
  for (int i = 0; i < LONGEST_REACH && board->energy < limit; i++) {
    site = step_on(mover, site, node, heading);
    if (site < 0)
      break;
    board_put(board, site, node);
    rise += board_look(board, board->log.count);
    if (board_shortfall(board, node) < shortfall &&
        board->energy + rise + board->advance <= limit) {
      board_commit(board);
      return true;
    }
  }
  board_take_back(board);
  return false;
}
