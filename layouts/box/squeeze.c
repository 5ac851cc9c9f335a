// One axis at a time, the other two fixed. What keeps a pair of boxes right is then a few least
// distances between their ends, and the best coordinates are the solution of a linear program.
// Most of those distances follow from others, and are left out.
#include "layouts/box/squeeze.h"

#include "layouts/base/numbers.h"
#include "layouts/box/pair_table.h"
#include "layouts/solvers/constraints.h"

#include <string.h>

// A step takes some 50 ns.
enum { RUN_STEPS = 5000000, COMPONENT_STEPS = 500000 };

// What a pass costs, and the idle rounds after which its linear program stops.
enum { PASS_STEPS = 300, PASS_STEPS_A_BOX = 40, PAIRS_A_STEP = 200, PATIENCE = 3 };

typedef struct {
  Arena *arena;
  const Graph *graph;
  const Solids *solids;
  const int *owner; // by box
  int axis;
  ConstraintSystem system; // of the ends of all boxes, and then of their bounds
  PairTable pairs;
  bool *has_contact; // by edge: one is kept already
} Pass;

static int point(int box, BoxEnd end) { return 2 * box + (int)end; }

static void keep_apart(Pass *pass, int from, int to, int gap) {
  VEC_PUSH(pass->arena, &pass->system.constraints, (Constraint){from, to, gap});
}

// Equal coordinates stay equal, and different ones stay in order.
static void keep_order(Pass *pass, int p, int q) {
  const int distance = pass->system.position[q] - pass->system.position[p];
  if (distance >= 0)
    keep_apart(pass, p, q, distance > 0);
  if (distance <= 0)
    keep_apart(pass, q, p, distance < 0);
}

static void keep_all_orders(Pass *pass, int a, int b) {
  for (BoxEnd mine = END_LOW; mine <= END_HIGH; mine++)
    for (BoxEnd theirs = END_LOW; theirs <= END_HIGH; theirs++)
      keep_order(pass, point(a, mine), point(b, theirs));
}

// Negative across a gap.
static int overlap(const Box *a, const Box *b, int axis) {
  return min_int(a->high[axis], b->high[axis]) - max_int(a->low[axis], b->low[axis]);
}

// The boxes of one node keep their places among each other, and a shell among all.
static bool keep_orders_anyway(const Pass *pass, int u, int v) {
  return u == v || u == pass->solids->shell || v == pass->solids->shell;
}

// Keeps one contact of adjacent nodes, and forbids overlaps and false contacts. Box a starts no
// later than b, and they meet as seen along the axis. True if a is kept before b.
static bool keep_relation(void *context, int a, int b) {
  Pass *pass = context;
  if (keep_orders_anyway(pass, pass->owner[a], pass->owner[b]))
    return false;
  const Box *first = &pass->solids->boxes[a], *second = &pass->solids->boxes[b];
  const int along = overlap(first, second, pass->axis);
  const int wide = overlap(first, second, (pass->axis + 1) % 3);
  const int deep = overlap(first, second, (pass->axis + 2) % 3);
  const int edge = graph_find_edge(pass->graph, pass->owner[a], pass->owner[b]);
  const bool adjacent = edge >= 0;
  if (adjacent && !pass->has_contact[edge] && along >= 0 && !along + !wide + !deep == 1) {
    pass->has_contact[edge] = true;
    keep_apart(pass, point(b, END_LOW), point(a, END_HIGH), along > 0);
    if (along > 0)
      keep_apart(pass, point(a, END_LOW), point(b, END_HIGH), 1);
    else
      keep_apart(pass, point(a, END_HIGH), point(b, END_LOW), 0);
    return along == 0;
  }
  if (along > 0 || (adjacent && !(wide && deep)))
    return false;
  // Strangers that are apart do not come to meet even in a line, which would look like a contact.
  keep_apart(pass, point(a, END_HIGH), point(b, END_LOW), !adjacent && along < 0);
  return true;
}

static bool keep_in_view(void *context, int seen, int other) {
  keep_apart(context, point(other, END_HIGH), point(seen, END_HIGH), 1);
  return true;
}

static void keep_pairs(Pass *pass) {
  const Solids *solids = pass->solids;
  const int axis = pass->axis, wide = (axis + 1) % 3, deep = (axis + 2) % 3;
  for (int a = 0; a < solids_box_count(solids); a++) {
    const int u = pass->owner[a];
    for (int b = u == solids->shell ? 0 : solids->first[u];
         b < (u == solids->shell ? solids_box_count(solids) : a); b++)
      if (b < a || pass->owner[b] != u)
        keep_all_orders(pass, a, b);
  }
  memset(pass->has_contact, 0, (size_t)pass->graph->edge_count * sizeof(bool));
  const Comparison in_line[] = {{axis, END_LOW, END_LOW, 1, 0},
                                {wide, END_LOW, END_HIGH, 1, 0},
                                {wide, END_HIGH, END_LOW, -1, 0},
                                {deep, END_LOW, END_HIGH, 1, 0},
                                {deep, END_HIGH, END_LOW, -1, 0}};
  pair_table_link(&pass->pairs, in_line, COUNT_OF(in_line), keep_relation, pass);
  // A high corner is hidden from some direction just if another box reaches as far on every axis.
  const Comparison could_hide[] = {{axis, END_HIGH, END_HIGH, -1, 1},
                                   {wide, END_HIGH, END_HIGH, 1, 0},
                                   {deep, END_HIGH, END_HIGH, 1, 0}};
  pair_table_link(&pass->pairs, could_hide, COUNT_OF(could_hide), keep_in_view, pass);
}

static void pull_ends_together(Pass *pass, int box, const Box *extent) {
  pass->system.position[point(box, END_LOW)] = extent->low[pass->axis];
  pass->system.position[point(box, END_HIGH)] = extent->high[pass->axis];
  pass->system.force[point(box, END_LOW)] = 1;
  pass->system.force[point(box, END_HIGH)] = -1;
  keep_apart(pass, point(box, END_LOW), point(box, END_HIGH), 1);
}

static void squeeze_axis(Pass *pass) {
  const int count = solids_box_count(pass->solids);
  Box *boxes = pass->solids->boxes;
  pass->system.constraints.count = 0;
  const Box bounds = solids_bounds(pass->solids);
  pull_ends_together(pass, count, &bounds);
  for (int a = 0; a < count; a++) {
    pull_ends_together(pass, a, &boxes[a]);
    keep_apart(pass, point(count, END_LOW), point(a, END_LOW), 0);
    keep_apart(pass, point(a, END_HIGH), point(count, END_HIGH), 0);
  }
  keep_pairs(pass);
  constraints_solve(pass->arena, &pass->system, PATIENCE);
  const int *position = pass->system.position, origin = position[point(count, END_LOW)];
  for (int a = 0; a < count; a++) {
    boxes[a].low[pass->axis] = position[point(a, END_LOW)] - origin;
    boxes[a].high[pass->axis] = position[point(a, END_HIGH)] - origin;
  }
  pair_table_update(&pass->pairs, pass->axis);
}

int64_t solids_girth(const Solids *solids) {
  int64_t girth = 0;
  for (int i = 0; i < solids_box_count(solids); i++)
    for (int axis = 0; axis < 3; axis++)
      girth += box_extent(&solids->boxes[i], axis);
  return girth;
}

int64_t squeeze_budget(const Run *run, const Graph *graph) {
  const int total = max_int(run->node_count, graph->node_count);
  return min_int64(COMPONENT_STEPS, (int64_t)RUN_STEPS * graph->node_count / total);
}

int64_t squeeze_solids(Arena *arena, const Graph *graph, const Solids *solids, int64_t budget) {
  const int count = solids_box_count(solids), point_count = 2 * count + 2;
  const int64_t cost =
      PASS_STEPS + (int64_t)PASS_STEPS_A_BOX * count + (int64_t)count * count / PAIRS_A_STEP;
  if (3 * cost > budget)
    return 0;
  Arena *scratch = arena_new(arena);
  int *owner = NEW(scratch, int, count);
  for (int v = 0; v < solids->node_count; v++)
    for (int box = solids->first[v]; box < solids->first[v + 1]; box++)
      owner[box] = v;
  Pass pass = {
      .arena = scratch,
      .graph = graph,
      .solids = solids,
      .owner = owner,
      .system = {point_count, NEW(scratch, int, point_count), NEW(scratch, int, point_count), {0}},
      .pairs = pair_table_new(scratch, solids->boxes, count),
      .has_contact = NEW(scratch, bool, graph->edge_count)};
  int64_t steps = 0;
  // An axis is settled from its own pass until another gains.
  for (int settled = 0; settled < 3 && steps + cost <= budget; steps += cost) {
    const int64_t before = solids_girth(solids);
    squeeze_axis(&pass);
    settled = solids_girth(solids) < before ? 1 : settled + 1;
    pass.axis = (pass.axis + 1) % 3;
  }
  arena_free(scratch);
  return steps;
}
