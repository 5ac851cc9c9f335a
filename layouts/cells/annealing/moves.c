#include "layouts/cells/annealing/moves.h"

Mover mover_new(Board *board, Random *random) {
  return (Mover){.board = board,
                 .random = random,
                 .router = router_new(board, random),
                 .flooded = NEW(board->arena, bool, board->site_count)};
}

// Few moves get this far, so only they pay for a look.
static bool finish_in_sight(Board *board, int64_t limit) {
  if (board->energy + board_look(board, board->log.count) + board->advance <= limit) {
    board_commit(board);
    return true;
  }
  board_take_back(board);
  return false;
}

bool move_finish(Board *board, bool completed, int64_t limit) {
  board->reach = INT32_MAX;
  if (completed) {
    for (int i = 0; i < board->log.count; i++) {
      const Change change = board->log.at[i];
      if (change.label != EMPTY)
        continue;
      VEC_PUSH(board->arena, &board->suspects, change.site);
      board_suspect_around(board, change.site);
    }
    board_prune(board);
  }
  const bool kept = completed && board->energy <= limit;
  if (kept && board->sight)
    return finish_in_sight(board, limit);
  if (kept)
    board_commit(board);
  else
    board_undo(board);
  return kept;
}
