#include "layouts/box/pair_table.h"

#include "layouts/base/sort.h"

#include <string.h>

enum { WORD_BITS = 64 };

static int end_of(const Box *box, int axis, BoxEnd end) {
  return end == END_HIGH ? box->high[axis] : box->low[axis];
}

static uint64_t *row_of(const PairTable *table, int rank) {
  return table->rows + (int64_t)rank * table->words;
}

static uint64_t bit_of(int rank) { return UINT64_C(1) << rank % WORD_BITS; }

void pair_table_update(PairTable *table, int axis) {
  int64_t *keys = NEW(table->arena, int64_t, table->count);
  for (BoxEnd end = END_LOW; end <= END_HIGH; end++) {
    for (int box = 0; box < table->count; box++)
      keys[box] = end_of(&table->boxes[box], axis, end);
    arena_release(table->sorted[axis][end]);
    table->sorted[axis][end] = order_by_keys(table->arena, keys, table->count);
  }
  arena_release(keys);
}

PairTable pair_table_new(Arena *arena, const Box *boxes, int count) {
  const int words = count / WORD_BITS + 1;
  PairTable table = {.arena = arena,
                     .boxes = boxes,
                     .count = count,
                     .words = words,
                     .box_at = NEW(arena, int, count),
                     .rank = NEW(arena, int, count),
                     .rows = NEW(arena, uint64_t, (int64_t)count * words),
                     .spare = NEW(arena, uint64_t, words)};
  for (int axis = 0; axis < 3; axis++)
    pair_table_update(&table, axis);
  return table;
}

// In rising order of `sign` times the end.
static int nth_box(const PairTable *table, int axis, BoxEnd end, int sign, int index) {
  return table->sorted[axis][end][sign > 0 ? index : table->count - 1 - index];
}

// Sweeps from the boxes that ask for most, so that those which meet the comparison only grow.
static void restrict_rows(const PairTable *table, Comparison by) {
  const int words = table->words;
  uint64_t *meeting = memset(table->spare, 0, (size_t)words * sizeof *meeting);
  for (int i = 0, taken = 0; i < table->count; i++) {
    const int first = nth_box(table, by.axis, by.first, -by.sign, i);
    const int64_t from = end_of(&table->boxes[first], by.axis, by.first);
    for (; taken < table->count; taken++) {
      const int second = nth_box(table, by.axis, by.second, -by.sign, taken);
      if (by.sign * (end_of(&table->boxes[second], by.axis, by.second) - from) < by.gap)
        break;
      meeting[table->rank[second] / WORD_BITS] |= bit_of(table->rank[second]);
    }
    uint64_t *row = row_of(table, table->rank[first]);
    for (int word = table->rank[first] / WORD_BITS; word < words; word++)
      row[word] &= meeting[word];
  }
}

// Turns a row from the later boxes to offer into those that chains of links reach. The later rows
// are turned already.
static void link_row(const PairTable *table, int rank, PairLinker *link, void *context) {
  const int words = table->words;
  uint64_t *reached = row_of(table, rank);
  uint64_t *offers = memcpy(table->spare, reached, (size_t)words * sizeof *offers);
  memset(reached, 0, (size_t)words * sizeof *reached);
  offers[rank / WORD_BITS] &= ~(2 * bit_of(rank) - 1);
  for (int word = rank / WORD_BITS; word < words; word++)
    for (uint64_t left = offers[word] & ~reached[word]; left; left &= (left - 1) & ~reached[word]) {
      const int other = word * WORD_BITS + __builtin_ctzll(left);
      if (!link(context, table->box_at[rank], table->box_at[other]))
        continue;
      const uint64_t *beyond = row_of(table, other);
      for (int i = word; i < words; i++)
        reached[i] |= beyond[i];
      reached[word] |= bit_of(other);
    }
}

void pair_table_link(PairTable *table, const Comparison *comparisons, int count, PairLinker *link,
                     void *context) {
  const Comparison lead = comparisons[0];
  for (int rank = 0; rank < table->count; rank++) {
    table->box_at[rank] = nth_box(table, lead.axis, lead.first, lead.sign, rank);
    table->rank[table->box_at[rank]] = rank;
  }
  memset(table->rows, UINT8_MAX, (size_t)table->count * (size_t)table->words * sizeof(uint64_t));
  for (int i = 0; i < count; i++)
    restrict_rows(table, comparisons[i]);
  for (int rank = table->count - 1; rank >= 0; rank--)
    link_row(table, rank, link, context);
}
