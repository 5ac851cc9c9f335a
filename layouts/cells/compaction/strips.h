// A representation as strips, the maximal runs of one blob along an axis, and the few contacts
// between them that it cannot do without.
#pragma once

#include "layouts/cells/cost.h"

typedef struct {
  int64_t row;   // rows that lie side by side differ by a stride
  int low, high; // along the axis; `high` is one past the last cell
  int node;
  int cell; // the first one, in the list that the strip came from
} Strip;

typedef struct {
  const Graph *graph;
  const Goal *goal;
  const Cells *cells;
  const Box *rooms; // as from rooms_find
  int axis;
  VEC(Strip) list; // by row, and within it from low to high
  int64_t strides[2];
  int stride_count;
  // Pairs of strips that must go on touching: a spanning tree of each blob, and one for each edge.
  EdgeVec joints;
} Strips;

// Without joints yet.
Strips strips_new(Arena *arena, const Graph *graph, const Goal *goal, const Cells *cells, int axis);

// What a face between two strips of an edge's ends would cost. They are in one row, or side by
// side.
int strips_face_cost(const Strips *strips, int edge, int a, int b);

// Whether the row of a strip goes through a box.
bool strip_lines_up_with(const Strips *strips, int strip, const Box *box);

bool strip_crosses_room(const Strips *strips, int strip);

// Whether a strip lies in an earlier row, or in that row and wholly before `place`.
static inline bool strip_ends_by(const Strip *strip, int64_t row, int place) {
  return strip->row < row || (strip->row == row && strip->high <= place);
}
