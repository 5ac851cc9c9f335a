// Row by row: the pattern of a row of L is the set of paths that its entries have in the
// elimination tree (Liu, "The role of elimination trees in sparse factorization").
#include "layouts/polytouch/flat/cholesky.h"

#include "layouts/base/numbers.h"
#include "layouts/polytouch/flat/pivots.h"

typedef struct {
  int *parent; // in the elimination tree
  int *visited_by, *pattern;
} Tracer;

// A point, or a row of a block. The compiler does not find these vector instructions by itself.
typedef double Pair __attribute__((vector_size(16), aligned(8), may_alias));

static Block transposed(Block a) { return (Block){a.xx, a.yx, a.xy, a.yy}; }

static const Pair *rows_of(const Block *block) { return (const Pair *)block; }

// The row (x, y) times a block.
static inline Pair times(double x, double y, const Block *block) {
  return x * rows_of(block)[0] + y * rows_of(block)[1];
}

static inline void subtract_product(Block *sum, Block a, const Block *b) {
  const Pair upper = times(a.xx, a.xy, b), lower = times(a.yx, a.yy, b);
  ((Pair *)sum)[0] -= upper;
  ((Pair *)sum)[1] -= lower;
}

static inline void set_product(Block *result, Block a, const Block *b) {
  ((Pair *)result)[0] = times(a.xx, a.xy, b);
  ((Pair *)result)[1] = times(a.yx, a.yy, b);
}

Cholesky cholesky_new(Arena *arena, int size) {
  return (Cholesky){.arena = arena,
                    .size = size,
                    .first = NEW(arena, int, size + 1),
                    .row_first = NEW(arena, int, size + 1),
                    .inverse_diagonal = NEW(arena, Block, size),
                    .pending = NEW(arena, Block, size)};
}

// Lists the columns of a row at the end of `pattern`, children before parents, and returns where
// they start. Grows the tree on the way.
static int trace_row(const Cholesky *factor, const Tracer *tracer, int row) {
  int start = factor->size;
  tracer->visited_by[row] = row;
  for (int i = factor->by_row.first[row]; i < factor->by_row.first[row + 1]; i++) {
    const int *ends = factor->places.at[factor->by_row.items[i]].ends;
    int length = 0;
    for (int column = min_int(factor->rank[ends[0]], factor->rank[ends[1]]);
         tracer->visited_by[column] != row; column = tracer->parent[column]) {
      tracer->parent[column] = tracer->parent[column] < 0 ? row : tracer->parent[column];
      tracer->visited_by[column] = row;
      tracer->pattern[length++] = column;
    }
    while (length > 0)
      tracer->pattern[--start] = tracer->pattern[--length];
  }
  return start;
}

static void group_entries(Cholesky *factor) {
  int *later = NEW(factor->arena, int, factor->places.count);
  for (int i = 0; i < factor->places.count; i++) {
    const int *ends = factor->places.at[i].ends;
    later[i] = max_int(factor->rank[ends[0]], factor->rank[ends[1]]);
  }
  arena_release(factor->by_row.first);
  arena_release(factor->by_row.items);
  factor->by_row = group_by(factor->arena, later, factor->places.count, factor->size);
  arena_release(later);
}

static void lay_out_columns(Cholesky *factor, const int *heights) {
  for (int column = 0; column < factor->size; column++)
    factor->first[column + 1] = factor->first[column] + heights[column];
  VEC_RESERVE(factor->arena, &factor->rows, factor->nonzeros.count);
  VEC_RESERVE(factor->arena, &factor->below, factor->nonzeros.count);
  for (int row = 0; row < factor->size; row++)
    for (int i = factor->row_first[row]; i < factor->row_first[row + 1]; i++) {
      Nonzero *nonzero = &factor->nonzeros.at[i];
      nonzero->slot += factor->first[nonzero->column];
      factor->rows.at[nonzero->slot] = row;
    }
}

// Returns the products of blocks that factoring will take. Gives up once they exceed `most_work`.
static int64_t find_pattern(Cholesky *factor, int64_t most_work) {
  const int size = factor->size;
  group_entries(factor);
  Arena *scratch = arena_new(factor->arena);
  const Tracer tracer = {arena_ints(scratch, size, -1), NEW(scratch, int, size),
                         NEW(scratch, int, size)};
  int *heights = NEW(scratch, int, size);
  int64_t work = 0;
  factor->nonzeros.count = 0;
  for (int row = 0; row < size && work <= most_work; row++) {
    for (int i = trace_row(factor, &tracer, row); i < size; i++) {
      const int column = tracer.pattern[i];
      VEC_PUSH(factor->arena, &factor->nonzeros, (Nonzero){column, heights[column]});
      work += ++heights[column];
    }
    factor->row_first[row + 1] = factor->nonzeros.count;
  }
  if (work <= most_work)
    lay_out_columns(factor, heights);
  arena_free(scratch);
  return work;
}

static void choose_order(Cholesky *factor) {
  Arena *scratch = arena_new(factor->arena);
  const Graph graph =
      graph_simplify(scratch, factor->size, factor->places.at, factor->places.count, NULL);
  arena_release(factor->rank);
  factor->rank = pivots_rank(factor->arena, &graph);
  arena_free(scratch);
  factor->fresh_work = find_pattern(factor, INT64_MAX);
}

// False if they were there already.
static bool note_places(Cholesky *factor, const EntryVec *entries) {
  bool moved = factor->places.count != entries->count;
  VEC_RESERVE(factor->arena, &factor->places, entries->count);
  factor->places.count = entries->count;
  for (int i = 0; i < entries->count; i++) {
    const Entry *entry = &entries->at[i];
    const int *ends = factor->places.at[i].ends;
    moved = moved || ends[0] != entry->row || ends[1] != entry->column;
    factor->places.at[i] = (Edge){{entry->row, entry->column}};
  }
  return moved;
}

// `pending` holds the row, and is zero between rows.
static void factor_row(const Cholesky *factor, const EntryVec *entries, int row) {
  Block *pending = factor->pending, *below = factor->below.at;
  for (int i = factor->by_row.first[row]; i < factor->by_row.first[row + 1]; i++) {
    const Entry *entry = &entries->at[factor->by_row.items[i]];
    if (factor->rank[entry->column] == row)
      block_add(&pending[factor->rank[entry->row]], 1, transposed(entry->value));
    else
      block_add(&pending[factor->rank[entry->column]], 1, entry->value);
  }
  Block pivot = pending[row];
  pending[row] = (Block){0};
  const int *rows = factor->rows.at;
  for (int i = factor->row_first[row], end = factor->row_first[row + 1]; i < end; i++) {
    const int column = factor->nonzeros.at[i].column, slot = factor->nonzeros.at[i].slot;
    const Block value = pending[column], turned = transposed(value);
    pending[column] = (Block){0};
    set_product(&below[slot], factor->inverse_diagonal[column], &turned);
    for (int k = factor->first[column]; k < slot; k++)
      subtract_product(&pending[rows[k]], value, &below[k]);
    subtract_product(&pivot, value, &below[slot]);
  }
  const double mixed = (pivot.xy + pivot.yx) / 2, scale = 1 / (pivot.xx * pivot.yy - mixed * mixed);
  factor->inverse_diagonal[row] =
      (Block){scale * pivot.yy, -scale * mixed, -scale * mixed, scale * pivot.xx};
}

void cholesky_factor(Cholesky *factor, const EntryVec *entries) {
  enum { MOST_SLOWDOWN = 2 };
  const int64_t most_work = MOST_SLOWDOWN * factor->fresh_work;
  if (note_places(factor, entries) &&
      (!factor->rank || find_pattern(factor, most_work) > most_work))
    choose_order(factor);
  for (int row = 0; row < factor->size; row++)
    factor_row(factor, entries, row);
}

void cholesky_solve(const Cholesky *factor, Point *values, Point *scratch) {
  const int size = factor->size, *first = factor->first, *rows = factor->rows.at;
  const Block *below = factor->below.at;
  Pair *ranked = (Pair *)scratch;
  for (int v = 0; v < size; v++)
    scratch[factor->rank[v]] = values[v];
  for (int column = 0; column < size; column++) {
    const Pair value = ranked[column];
    for (int k = first[column], end = first[column + 1]; k < end; k++)
      ranked[rows[k]] -= times(value[0], value[1], &below[k]);
    ranked[column] = times(value[0], value[1], &factor->inverse_diagonal[column]);
  }
  for (int column = size - 1; column >= 0; column--) {
    Pair x = {0, 0}, y = {0, 0};
    for (int k = first[column + 1] - 1, start = first[column]; k >= start; k--) {
      x += rows_of(&below[k])[0] * ranked[rows[k]];
      y += rows_of(&below[k])[1] * ranked[rows[k]];
    }
    ranked[column] -= (Pair){x[0] + x[1], y[0] + y[1]};
  }
  for (int v = 0; v < size; v++)
    values[v] = scratch[factor->rank[v]];
}
