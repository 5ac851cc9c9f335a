// The two ends of each strip are points on a line, drawn together by a unit force, so that the
// optimum of the system has the fewest cells.
#include "layouts/cells/compaction/compaction.h"

#include "layouts/cells/compaction/joints.h"
#include "layouts/cells/compaction/regions.h"
#include "layouts/solvers/constraints_parallel.h"

// The constants are fitted on the graphs under "Pixels" in doc/benchmark.md.

enum {
  MOST_PASSED = 3, // strips in the next row that one may slide along in one pass
  PATIENCE = 4,
  SETUP_STEPS = 8, // a cell
};

// Whether two strips may come to touch. A face that costs more than a cell is not worth it.
static bool may_touch(const StripModel *model, int a, int b) {
  const Strips *strips = &model->strips;
  const int u = strips->list.at[a].node, v = strips->list.at[b].node;
  if (u == v)
    return true;
  const int edge = graph_find_edge(strips->graph, u, v);
  return edge >= 0 &&
         (!strips->goal->direction || strips_face_cost(strips, edge, a, b) <= CELL_COST);
}

// Strips joined end to end share a point.
static void add_points(StripModel *model) {
  const Strips *strips = &model->strips;
  model->low = NEW(model->arena, int, strips->list.count);
  model->high = NEW(model->arena, int, strips->list.count);
  VEC_RESERVE(model->arena, &model->position, 2 * (int64_t)strips->list.count);
  VEC_RESERVE(model->arena, &model->force, 2 * (int64_t)strips->list.count);
  bool *continues = NEW(model->arena, bool, strips->list.count);
  for (int i = 0; i < strips->joints.count; i++) {
    const int *ends = strips->joints.at[i].ends;
    continues[ends[1]] |= strips->list.at[ends[0]].row == strips->list.at[ends[1]].row;
  }
  for (int i = 0; i < strips->list.count; i++) {
    model->low[i] =
        continues[i] ? model->high[i - 1] : model_add_point(model, strips->list.at[i].low);
    model->high[i] = model_add_point(model, strips->list.at[i].high);
    model_draw_together(model, model->low[i], model->high[i], 1);
  }
}

static void keep_rows_in_order(StripModel *model) {
  const Strip *list = model->strips.list.at;
  for (int i = 0; i < model->strips.list.count; i++) {
    model_constrain(model, model->low[i], model->high[i], 1);
    if (i > 0 && list[i - 1].row == list[i].row && model->high[i - 1] != model->low[i])
      model_constrain(model, model->high[i - 1], model->low[i],
                      list[i - 1].high < list[i].low && !may_touch(model, i - 1, i));
  }
}

static void keep_joints(StripModel *model) {
  for (int i = 0; i < model->strips.joints.count; i++) {
    const int a = model->strips.joints.at[i].ends[0], b = model->strips.joints.at[i].ends[1];
    if (model->strips.list.at[a].row != model->strips.list.at[b].row) {
      model_constrain(model, model->low[a], model->high[b], 1);
      model_constrain(model, model->low[b], model->high[a], 1);
    }
  }
}

// Keeps each strip before the first stranger that follows it in the row `stride` away.
static void keep_strangers_apart(StripModel *model, int64_t stride) {
  const Strip *list = model->strips.list.at;
  const int count = model->strips.list.count;
  // Going backwards, `barrier` is a strip that the later ones of this row already stay before.
  for (int i = count - 1, first = count, barrier = -1; i >= 0; i--) {
    const int64_t row = list[i].row + stride;
    while (first > 0 && (list[first - 1].row > row ||
                         (list[first - 1].row == row && list[first - 1].low >= list[i].high)))
      first--;
    for (int j = first; j < count && list[j].row == row && j != barrier; j++)
      if (j - first == MOST_PASSED || !may_touch(model, i, j)) {
        model_constrain(model, model->high[i], model->low[j], 0);
        barrier = j;
        break;
      }
  }
}

static Cells refill(Arena *arena, const StripModel *model, const Cells *cells, int axis) {
  Cells filled = {0};
  VEC_RESERVE(arena, &filled, cells->count);
  const int *position = model->position.at;
  for (int i = 0; i < model->strips.list.count; i++) {
    Cell cell = cells->at[model->strips.list.at[i].cell];
    for (int at = position[model->low[i]]; at < position[model->high[i]]; at++) {
      cell.at[axis] = at - position[0];
      VEC_PUSH(arena, &filled, cell);
    }
  }
  return filled;
}

// Adds to the steps, and tells whether the result was worth keeping.
static bool compact(Arena *arena, int threads, const Strips *strips, bool expel, Cells *cells,
                    int64_t *steps) {
  Arena *scratch = arena_new(arena);
  const Goal *goal = strips->goal;
  StripModel model = {.arena = scratch, .strips = *strips};
  add_points(&model);
  keep_rows_in_order(&model);
  keep_joints(&model);
  for (int side = 0; side < strips->stride_count; side++) {
    keep_strangers_apart(&model, strips->strides[side]);
    keep_strangers_apart(&model, -strips->strides[side]);
  }
  if (goal->room)
    model_keep_rooms(&model);
  if (goal->group)
    model_keep_frames(&model, expel);
  const ConstraintSystem system = {model.position.count, model.position.at, model.force.at,
                                   model.constraints};
  // The walls between threads can only cut constraints that lead a step forwards at most.
  *steps += SETUP_STEPS * (int64_t)cells->count +
            (goal->room || goal->group
                 ? constraints_solve(scratch, &system, PATIENCE)
                 : constraints_solve_in_parallel(scratch, threads, &system, PATIENCE));
  const Cells filled = refill(arena, &model, cells, strips->axis);
  const bool pays = cells_cost(scratch, strips->graph, goal, &filled) <=
                    cells_cost(scratch, strips->graph, goal, cells);
  arena_release(pays ? cells->at : filled.at);
  if (pays)
    *cells = filled;
  arena_free(scratch);
  return pays;
}

int64_t cells_compact(Arena *arena, int threads, const Graph *graph, const Goal *goal, Cells *cells,
                      int axis, Random *random) {
  if (graph->edge_count == 0) {
    cells->count = goal_is_fewest_cells(goal) ? 1 : cells->count;
    return 0;
  }
  Arena *scratch = arena_new(arena);
  Strips strips = strips_new(scratch, graph, goal, cells, axis);
  strips_join(scratch, &strips, random);
  int64_t steps = 0;
  // A strip that cannot leave a frame is pushed in vain, and only stretches others.
  if (!goal->group || !compact(arena, threads, &strips, true, cells, &steps))
    compact(arena, threads, &strips, false, cells, &steps);
  arena_free(scratch);
  return steps;
}
