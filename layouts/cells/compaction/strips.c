#include "layouts/cells/compaction/strips.h"

#include "layouts/base/sort.h"
#include "layouts/cells/rooms.h"

int strips_face_cost(const Strips *strips, int edge, int a, int b) {
  const Cell *from = &strips->cells->at[strips->list.at[a].cell];
  const Cell *to = &strips->cells->at[strips->list.at[b].cell];
  int axis = (strips->axis + 1) % 3;
  while (axis != strips->axis && from->at[axis] == to->at[axis])
    axis = (axis + 1) % 3;
  return face_cost(strips->goal, edge, from->node, to->node, axis,
                   to->at[axis] > from->at[axis] ? 1 : -1);
}

bool strip_lines_up_with(const Strips *strips, int strip, const Box *box) {
  Cell cell = strips->cells->at[strips->list.at[strip].cell];
  cell.at[strips->axis] = box->low[strips->axis];
  return box_has_cell(box, cell.at);
}

bool strip_crosses_room(const Strips *strips, int strip) {
  if (!strips->rooms)
    return false;
  const Strip *own = &strips->list.at[strip];
  const Box *room = &strips->rooms[own->node];
  const int low = room->low[strips->axis];
  return own->low <= low && low < own->high && strip_lines_up_with(strips, strip, room);
}

static void cut_strips(Arena *arena, Strips *strips, const Cells *cells, int axis) {
  const Box bounds = cells_bounds(cells);
  const int across = (axis + 1) % 3, beyond = (axis + 2) % 3;
  const int64_t length = box_extent(&bounds, axis), stride = box_extent(&bounds, across) + 1;
  if (box_extent(&bounds, across) > 1)
    strips->strides[strips->stride_count++] = 1;
  if (box_extent(&bounds, beyond) > 1)
    strips->strides[strips->stride_count++] = stride;

  int64_t *keys = NEW(arena, int64_t, cells->count);
  for (int i = 0; i < cells->count; i++) {
    const int *at = cells->at[i].at;
    const int64_t row =
        (at[beyond] - bounds.low[beyond]) * stride + at[across] - bounds.low[across];
    keys[i] = row * length + at[axis] - bounds.low[axis];
  }
  const int *order = order_by_keys(arena, keys, cells->count);
  VEC_RESERVE(arena, &strips->list, cells->count);
  for (int i = 0; i < cells->count; i++) {
    const Cell *cell = &cells->at[order[i]];
    const Strip strip = {keys[order[i]] / length, cell->at[axis], cell->at[axis] + 1, cell->node,
                         order[i]};
    Strip *last = i > 0 ? &VEC_LAST(&strips->list) : NULL;
    if (last && last->row == strip.row && last->high == strip.low && last->node == strip.node)
      last->high++;
    else
      VEC_PUSH(arena, &strips->list, strip);
  }
}

Strips strips_new(Arena *arena, const Graph *graph, const Goal *goal, const Cells *cells,
                  int axis) {
  Strips strips = {.graph = graph,
                   .goal = goal,
                   .cells = cells,
                   .rooms = rooms_find(arena, goal, graph->node_count, cells),
                   .axis = axis};
  cut_strips(arena, &strips, cells, axis);
  return strips;
}
