// The move for large blobs and long wires, which changes only a part of them.
#include "layouts/cells/annealing/moves.h"

// A piece is listed this far beyond what is pruned, so a cut takes no longer in a large blob.
enum { LISTED_BEYOND = 3 };

// To seek a lost contact where it was, rather than anywhere.
static const double SAME_PLACE_CHANCE = 0.65;

// Lists the cells near the focus that are connected to one, unless they are flooded already.
static void flood(Mover *mover, int start, IntVec *piece) {
  Board *board = mover->board;
  piece->count = 0;
  if (mover->flooded[start])
    return;
  mover->flooded[start] = true;
  VEC_PUSH(board->arena, piece, start);
  for (int i = 0; i < piece->count; i++)
    for (int d = 0; d < board->directions; d++) {
      const int next = piece->at[i] + board->step[d];
      if (board->label[next] == board->label[start] && !mover->flooded[next] &&
          board_distance(board, next, board->focus) - LISTED_BEYOND <= board->reach) {
        mover->flooded[next] = true;
        VEC_PUSH(board->arena, piece, next);
      }
    }
  board->steps += piece->count;
}

// Clears the flood from a piece, and drops the cells that have gone.
static void drain(Mover *mover, IntVec *piece) {
  int kept = 0;
  for (int i = 0; i < piece->count; i++) {
    mover->flooded[piece->at[i]] = false;
    if (mover->board->label[piece->at[i]] != EMPTY)
      piece->at[kept++] = piece->at[i];
  }
  piece->count = kept;
}

// Takes a cell, and notes the edges that lose their last face.
static void cut_cell(Mover *mover, int site) {
  Board *board = mover->board;
  const int *row = board_row(board, board->label[site]);
  board_take(board, site);
  board_suspect_around(board, site);
  for (int d = 0; d < board->directions; d++) {
    const int other = board->label[site + board->step[d]];
    if (row[other] >= 0 && !board->faces[row[other]])
      VEC_PUSH(board->arena, &mover->lost, other);
  }
}

// Cuts a cell out and prunes the loose ends. Returns the number of pieces that are left near it; a
// single piece is not listed.
static int cut_into_pieces(Mover *mover, int site) {
  Board *board = mover->board;
  const int node = board->label[site];
  int arms[6], arm_count = 0, count = 0;
  for (int d = 0; d < board->directions; d++)
    if (board->label[site + board->step[d]] == node)
      arms[arm_count++] = site + board->step[d];
  cut_cell(mover, site);
  for (int i = 0; i < arm_count && arm_count > 1; i++) {
    flood(mover, arms[i], &mover->pieces[count]);
    count += mover->pieces[count].count > 0;
  }
  board_prune(board);
  for (int i = 0; i < count; i++)
    drain(mover, &mover->pieces[i]);
  return max_int(count, 1);
}

static void swap_pieces(IntVec *a, IntVec *b) {
  const IntVec old = *a;
  *a = *b;
  *b = old;
}

// A piece of one cell only holds contacts, which may be cheaper elsewhere. Returns the pieces left.
static int drop_stubs(Mover *mover, int count) {
  IntVec *pieces = mover->pieces;
  for (int i = count - 1; i >= 0 && count > 1; i--)
    if (pieces[i].count == 1 && !board_is_fixed(mover->board, pieces[i].at[0])) {
      cut_cell(mover, pieces[i].at[0]);
      swap_pieces(&pieces[i], &pieces[--count]);
    }
  board_prune(mover->board);
  for (int i = 0; i < count && count > 1; i++)
    drain(mover, &pieces[i]);
  return count;
}

// Joins the pieces to the first in random order. The paths become part of it too.
static bool join_pieces(Mover *mover, int count, int64_t limit) {
  Board *board = mover->board;
  IntVec *pieces = mover->pieces;
  for (; count > 1; count--) {
    swap_pieces(&pieces[random_below(mover->random, count)], &pieces[count - 1]);
    const IntVec *piece = &pieces[count - 1];
    const int first_change = board->log.count;
    const bool smaller = piece->count < pieces[0].count;
    if (!route_pieces(&mover->router, smaller ? piece : pieces, smaller ? pieces : piece, limit))
      return false;
    for (int i = first_change; i < board->log.count; i++)
      VEC_PUSH(board->arena, &pieces[0], board->log.at[i].site);
    for (int i = 0; i < piece->count && count > 2; i++)
      VEC_PUSH(board->arena, &pieces[0], piece->at[i]);
  }
  return true;
}

static bool join_lost(Mover *mover, int node, int64_t limit) {
  Board *board = mover->board;
  random_shuffle(mover->random, mover->lost.at, mover->lost.count);
  for (int i = 0; i < mover->lost.count; i++) {
    int from = node, to = mover->lost.at[i];
    if (board->faces[board_row(board, from)[to]])
      continue;
    if (board->blobs[from].count > board->blobs[to].count)
      swap_ints(&from, &to);
    const int near = random_unit(mover->random) < SAME_PLACE_CHANCE ? board->focus : ANYWHERE;
    if (!route_edge(&mover->router, from, to, near, random_below(mover->random, 2), limit))
      return false;
  }
  return true;
}

bool move_cut(Mover *mover, int site, int64_t limit) {
  Board *board = mover->board;
  const int node = board->label[site];
  board->steps++;
  if (board_is_fixed(board, site) || board->blobs[node].count == 1)
    return false;
  mover->lost.count = 0;
  const int count = drop_stubs(mover, cut_into_pieces(mover, site));
  return move_finish(board, join_pieces(mover, count, limit) && join_lost(mover, node, limit),
                     limit);
}
