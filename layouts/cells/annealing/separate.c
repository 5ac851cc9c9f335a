#include "layouts/cells/annealing/separate.h"

typedef enum { NOTHING, JOINED, STRANGERS } Meeting;

// What a cell meets on its high side.
static Meeting meeting(const Graph *graph, const CellIndex *index, const Cell *cell, int axis) {
  const int beside = cell_index_beside(index, cell, axis, 1);
  if (beside < 0)
    return NOTHING;
  const int other = index->cells[beside].node;
  return other == cell->node || graph_find_edge(graph, cell->node, other) >= 0 ? JOINED : STRANGERS;
}

int cells_illegal_faces(Arena *arena, const Graph *graph, const Cells *cells) {
  const CellIndex index = cell_index_new(arena, cells);
  int count = 0;
  for (int i = 0; i < cells->count; i++)
    for (int axis = 0; axis < 3; axis++)
      count += meeting(graph, &index, &cells->at[i], axis) == STRANGERS;
  arena_release(index.table.slots);
  return count;
}

// `gaps_below` comes with a 1 for each slice that is to follow a gap, and is summed up here.
static Cells open_gaps(Arena *arena, const Graph *graph, const Cells *cells, const CellIndex *index,
                       const Box *bounds, int axis, int *gaps_below) {
  for (int slice = 0; slice < box_extent(bounds, axis); slice++)
    gaps_below[slice + 1] += gaps_below[slice];
  Cells result = {0};
  for (int i = 0; i < cells->count; i++) {
    Cell cell = cells->at[i];
    const int slice = cell.at[axis] - bounds->low[axis];
    const bool bridged =
        gaps_below[slice + 1] > gaps_below[slice] && meeting(graph, index, &cell, axis) == JOINED;
    cell.at[axis] += gaps_below[slice];
    VEC_PUSH(arena, &result, cell);
    cell.at[axis]++;
    if (bridged)
      VEC_PUSH(arena, &result, cell);
  }
  return result;
}

// A new slice copies part of the one below it, so it has illegal faces only along axes on which
// that one has them. Axes that are done therefore stay clean.
static Cells separate_along(Arena *arena, const Graph *graph, const Cells *cells, int axis,
                            bool only_worst) {
  Arena *scratch = arena_new(arena);
  const CellIndex index = cell_index_new(scratch, cells);
  const Box bounds = cells_bounds(cells);
  int *gaps_below = NEW(scratch, int, box_extent(&bounds, axis) + 1);
  for (int i = 0; i < cells->count; i++)
    if (meeting(graph, &index, &cells->at[i], axis) == STRANGERS)
      gaps_below[cells->at[i].at[axis] - bounds.low[axis] + 1]++;
  int worst = 0;
  for (int slice = 1; slice <= box_extent(&bounds, axis); slice++)
    worst = gaps_below[slice] > gaps_below[worst] ? slice : worst;
  for (int slice = 1; slice <= box_extent(&bounds, axis); slice++)
    gaps_below[slice] = only_worst ? slice == worst : gaps_below[slice] > 0;
  const Cells result = open_gaps(arena, graph, cells, &index, &bounds, axis, gaps_below);
  arena_free(scratch);
  return result;
}

static Cells separate(Arena *arena, const Graph *graph, const Cells *cells, bool only_worst) {
  Cells result = separate_along(arena, graph, cells, 0, only_worst);
  for (int axis = 1; axis < 3; axis++) {
    const Cells old = result;
    result = separate_along(arena, graph, &old, axis, only_worst);
    arena_release(old.at);
  }
  return result;
}

Cells cells_separate(Arena *arena, const Graph *graph, const Cells *cells) {
  return separate(arena, graph, cells, false);
}

Cells cells_ease(Arena *arena, const Graph *graph, const Cells *cells) {
  return separate(arena, graph, cells, true);
}

Cells cells_loosen(Arena *arena, const Graph *graph, const Cells *cells, double chance,
                   Random *random) {
  Arena *scratch = arena_new(arena);
  const Box bounds = cells_bounds(cells);
  Cells result = *cells;
  for (int axis = 0; axis < 2; axis++) {
    int *gaps_below = NEW(scratch, int, box_extent(&bounds, axis) + 1);
    for (int slice = 1; slice < box_extent(&bounds, axis); slice++)
      gaps_below[slice] = random_unit(random) < chance;
    const CellIndex index = cell_index_new(scratch, &result);
    result = open_gaps(axis ? arena : scratch, graph, &result, &index, &bounds, axis, gaps_below);
  }
  arena_free(scratch);
  return result;
}
