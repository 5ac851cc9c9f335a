// Solves sparse, symmetric, positive definite systems whose unknowns are points of the plane.
#pragma once

#include "layouts/base/sort.h"
#include "layouts/geometry/point.h"
#include "layouts/graph/graph.h"

// A 2 x 2 matrix, by rows.
typedef struct {
  double xx, xy, yx, yy;
} Block;

static inline void block_add(Block *sum, double sign, Block a) {
  *sum = (Block){sum->xx + sign * a.xx, sum->xy + sign * a.xy, sum->yx + sign * a.yx,
                 sum->yy + sign * a.yy};
}

// Entries at one place add up. One off the diagonal stands for its transpose too.
typedef struct {
  int row, column;
  Block value;
} Entry;

typedef VEC(Entry) EntryVec;

// A block of L below the diagonal: its column, and its index in `below`.
typedef struct {
  int column, slot;
} Nonzero;

// L D L^T, with rows and columns by rank.
typedef struct {
  Arena *arena;
  int size;
  int *rank;          // by unknown: its place in the order of elimination
  int64_t fresh_work; // what factoring took when that order was new
  VEC(Edge) places;   // of the entries that the pattern was made for
  Groups by_row;      // those entries, by the later of their two ranks
  int *first;         // by column, into `rows` and `below`
  IntVec rows;
  int *row_first; // by row, into `nonzeros`
  VEC(Nonzero) nonzeros;
  VEC(Block) below; // each transposed, which suits vector instructions
  Block *inverse_diagonal, *pending;
} Cholesky;

Cholesky cholesky_new(Arena *arena, int size);

// Keeps the pattern of the last matrix if the entries are in the same places, and its order of
// elimination while that stays quick.
void cholesky_factor(Cholesky *factor, const EntryVec *entries);

// Replaces the right-hand side by the solution. `scratch` is as long.
void cholesky_solve(const Cholesky *factor, Point *values, Point *scratch);
