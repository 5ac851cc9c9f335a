// Finds the pairs of boxes whose ends compare in some way, 64 pairs at a time, and among those the
// few that do not follow from others.
#pragma once

#include "layouts/geometry/solids.h"

typedef enum { END_LOW, END_HIGH } BoxEnd;

// Of a pair: `sign` times (the second box's end, less the first's) is at least `gap`.
typedef struct {
  int axis;
  BoxEnd first, second;
  int sign, gap;
} Comparison;

typedef struct {
  Arena *arena;
  const Box *boxes;
  int count, words;
  int *sorted[3][2]; // by axis and end: the boxes in rising order
  int *box_at, *rank;
  uint64_t *rows, *spare; // a row of `words` for each rank, with a bit for each rank
} PairTable;

PairTable pair_table_new(Arena *arena, const Box *boxes, int count);

// To be called when the boxes have moved along an axis.
void pair_table_update(PairTable *table, int axis);

// True if the pair is linked. The second box of a linked pair must come after the first by the
// comparison that leads, and a chain of two links or more must settle the pair of its ends.
typedef bool PairLinker(void *context, int first, int second);

// Offers each pair that meets all comparisons once, unless a chain of links joins it. The first
// comparison leads, and is of an end with the same end.
void pair_table_link(PairTable *table, const Comparison *comparisons, int count, PairLinker *link,
                     void *context);
