#include "layouts/cells/sight.h"

#include "layouts/base/numbers.h"

// Fitted on the graphs under "Diagrams" in doc/benchmark.md. A node shows enough with half of one
// voxel. The price of a hidden one is in hundredths of a cell, and must outweigh a crowded cluster.
enum { ENOUGH_EXPOSURE = SIGHT_RAYS * SIGHT_RAYS / 4, HIDDEN_COST = 10000 };

// Among more cells than this, every node counts as hidden.
enum { MOST_CELLS = 50000 };

// Linear, and equal for two places only if they lie whole steps of the direction apart.
static int64_t ray_through(const int at[3]) {
  static const int64_t ROW = 0x9E3779B1; // spreads the rows over the buckets
  _Static_assert(SIGHT_X + SIGHT_Z == 2 * SIGHT_Y, "a step must stay in its row");
  return ROW * (at[0] - 2 * (int64_t)at[1] + at[2]) + SIGHT_Z * (int64_t)at[1] -
         SIGHT_Y * (int64_t)at[2];
}

// Follows the ray from the middle of a voxel for one whole step. All others are copies of it.
static void list_rays(int64_t rays[SIGHT_RAYS]) {
  static const double WAY[3] = {SIGHT_X, SIGHT_Y, SIGHT_Z};
  int at[3] = {0};
  for (int i = 0; i < SIGHT_RAYS; i++) {
    rays[i] = -ray_through(at);
    int first = 0;
    for (int axis = 1; axis < 3; axis++)
      if ((at[axis] + 0.5) * WAY[first] < (at[first] + 0.5) * WAY[axis])
        first = axis;
    at[first]++;
  }
}

static int64_t cost_of_all_hidden(const Goal *goal, int node_count) {
  int64_t cost = 0;
  for (int v = 0; v < node_count; v++)
    cost += goal->in_view[v] ? HIDDEN_COST : 0;
  return cost;
}

Sight sight_new(Arena *arena, const Goal *goal, int node_count, int cell_count) {
  int64_t size = 1;
  while (size < (int64_t)SIGHT_RAYS * cell_count)
    size *= 2;
  Sight sight = {.arena = arena,
                 .buckets = arena_ints(arena, size, -1),
                 .mask = size - 1,
                 .exposure = NEW(arena, int, node_count),
                 .cost = cost_of_all_hidden(goal, node_count)};
  list_rays(sight.rays);
  return sight;
}

static int price(int exposure) {
  return HIDDEN_COST * max_int(0, ENOUGH_EXPOSURE - exposure) / ENOUGH_EXPOSURE;
}

int sight_shortfall(const Sight *sight, int node) { return price(sight->exposure[node]); }

int sight_worth(const Sight *sight, int number) {
  const SightedCell *cell = &sight->cells.at[number];
  const int exposure = sight->exposure[cell->node];
  return price(exposure - cell->seen * cell->seen) - price(exposure);
}

static void show(Sight *sight, int number, int more) {
  SightedCell *cell = &sight->cells.at[number];
  sight->cost -= sight_shortfall(sight, cell->node);
  sight->exposure[cell->node] += more * (2 * cell->seen + more);
  cell->seen += more;
  sight->cost += sight_shortfall(sight, cell->node);
}

// The link that leads to the place of a hit in its bucket, and whether it is first on its ray.
static int *find_link(const Sight *sight, const RayHit *sought, bool *is_first) {
  int *link = &sight->buckets[sought->ray & sight->mask];
  *is_first = true;
  while (*link >= 0) {
    RayHit *other = &sight->hits.at[*link];
    if (other == sought || other->depth < sought->depth)
      break;
    *is_first &= other->ray != sought->ray;
    link = &other->next;
  }
  return link;
}

static void show_behind(Sight *sight, const RayHit *front, int more) {
  int behind = front->next;
  while (behind >= 0 && sight->hits.at[behind].ray != front->ray)
    behind = sight->hits.at[behind].next;
  if (behind >= 0)
    show(sight, behind / SIGHT_RAYS, more);
}

int sight_add(Sight *sight, const Cell *cell) {
  if (!sight->spare.count) {
    VEC_PUSH(sight->arena, &sight->spare, sight->cells.count);
    VEC_PUSH(sight->arena, &sight->cells, (SightedCell){0});
    for (int i = 0; i < SIGHT_RAYS; i++)
      VEC_PUSH(sight->arena, &sight->hits, (RayHit){0});
  }
  const int number = VEC_POP(&sight->spare);
  const int64_t base = ray_through(cell->at);
  int seen = 0;
  for (int i = 0; i < SIGHT_RAYS; i++) {
    RayHit *hit = &sight->hits.at[SIGHT_RAYS * number + i];
    *hit = (RayHit){base + sight->rays[i], cell->at[0] + cell->at[1] + cell->at[2], -1};
    bool is_first;
    int *link = find_link(sight, hit, &is_first);
    hit->next = *link;
    *link = SIGHT_RAYS * number + i;
    seen += is_first;
    if (is_first)
      show_behind(sight, hit, -1);
  }
  sight->cells.at[number] = (SightedCell){cell->node, 0};
  show(sight, number, seen);
  return number;
}

void sight_remove(Sight *sight, int number) {
  for (int i = 0; i < SIGHT_RAYS; i++) {
    const RayHit *hit = &sight->hits.at[SIGHT_RAYS * number + i];
    bool is_first;
    *find_link(sight, hit, &is_first) = hit->next;
    if (is_first)
      show_behind(sight, hit, 1);
  }
  show(sight, number, -sight->cells.at[number].seen);
  VEC_PUSH(sight->arena, &sight->spare, number);
}

int64_t sight_cost(Arena *arena, const Goal *goal, int node_count, const Cells *cells) {
  if (cells->count > MOST_CELLS)
    return cost_of_all_hidden(goal, node_count);
  Arena *scratch = arena_new(arena);
  Sight sight = sight_new(scratch, goal, node_count, cells->count);
  for (const Cell *cell = cells->at; cell < cells->at + cells->count; cell++)
    if (goal->in_view[cell->node])
      sight_add(&sight, cell);
  arena_free(scratch);
  return sight.cost;
}
