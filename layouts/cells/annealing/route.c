#include "layouts/cells/annealing/route.h"

#include <string.h>

// The constants are fitted on the graphs under "Voxels" in doc/benchmark.md.

enum {
  NOISE = 16, // breaks ties at random; a power of two
  SHORTEST_PATIENT_DISTANCE = 4,
  SOURCE_SLACK = 2,   // cells this much farther than the nearest start a search too
  CELLS_PER_STEP = 8, // in a plain scan
  LARGE_BLOB = 256,
};

// Whose a site is to be. It has no owner until it is priced.
enum { UNPRICED, FOR_SOURCE, FOR_TARGET, SOURCE, DESTINATION };

// A search for a long path would flood its surroundings unless it were greedier.
enum { LEAST_GREED = 125, MOST_GREED = 300, BASE_GREED = 90, GREED_PER_STEP = 6 };

typedef struct {
  int from, to;
  int aim; // the site of `to` that guides the search
  int budget;
  int greed; // the price put on each step still to go
  int least_key;
  const int *rows[2]; // of `from` and `to`
} Search;

Router router_new(Board *board, Random *random) {
  return (Router){.board = board,
                  .random = random,
                  .visits = NEW(board->arena, RouteVisit, board->site_count),
                  .open = NEW(board->arena, Buckets, 1),
                  .patience = USUAL_PATIENCE};
}

static inline int nearest_of(Board *board, const IntVec *sites, int site) {
  if (sites->count == 1)
    return sites->at[0];
  int64_t least = INT64_MAX;
  for (int i = 0; i < sites->count; i++)
    least = min_int64(least, (int64_t)board_distance(board, sites->at[i], site) << 32 | i);
  board->steps += sites->count / CELLS_PER_STEP;
  return sites->at[least & INT32_MAX];
}

// A cell of the node at exactly that distance from a site, or -1.
static int find_on_sphere(Board *board, int node, int site, int radius) {
  const int16_t *at = board->sites[site].at;
  for (int z = max_int(-radius, -at[2]); z <= min_int(radius, board->extent[2] - 1 - at[2]); z++) {
    const int ring = radius - abs(z);
    for (int y = max_int(-ring, -at[1]); y <= min_int(ring, board->extent[1] - 1 - at[1]); y++) {
      const int x = ring - abs(y), middle = site + z * board->step[4] + y * board->step[2];
      if (x <= at[0] && board->label[middle - x] == node)
        return middle - x;
      if (at[0] + x < board->extent[0] && board->label[middle + x] == node)
        return middle + x;
    }
  }
  board->steps += 4 * radius * radius / CELLS_PER_STEP;
  return -1;
}

int router_nearest(Router *router, int node, int site) {
  const IntVec *blob = &router->board->blobs[node];
  // A hub is usually close by, and quicker to find by looking around than by reading it through.
  if (blob->count >= LARGE_BLOB)
    for (int radius = 0; 4 * radius * radius * radius < blob->count; radius++) {
      const int found = find_on_sphere(router->board, node, site, radius);
      if (found >= 0)
        return found;
    }
  return nearest_of(router->board, blob, site);
}

static void begin_search(Router *router) {
  if (router->search == UINT16_MAX) {
    memset(router->visits, 0, (size_t)router->board->site_count * sizeof(RouteVisit));
    router->search = 0;
  }
  router->search++;
  buckets_clear(router->open);
}

// Opens the empty sites beside one that has an owner. Most never come up, so they are priced later.
static inline void expand(Router *router, const Search *search, int site, unsigned empty) {
  Board *board = router->board;
  const int16_t *at = board->sites[site].at, *aim = board->sites[search->aim].at;
  unsigned closer = 0;
  for (int axis = 0; axis < 3; axis++)
    closer |= (unsigned)((at[axis] < aim[axis]) | (at[axis] > aim[axis]) << 1) << 2 * axis;
  const int cost = router->visits[site].cost, distance = board_distance(board, site, search->aim);
  const int spare = search->budget - cost - distance * board->least_cost;
  empty &=
      (closer | -(unsigned)(spare >= board->least_cost)) & -(unsigned)(spare >= -board->least_cost);
  const int key = cost + (distance + 1) * search->greed - search->least_key;
  uint64_t noise = random_bits(router->random);
  buckets_reserve(board->arena, router->open, 7);
  for (; empty; empty &= empty - 1, noise /= NOISE) {
    const int d = __builtin_ctz(empty), next = site + board->step[d];
    RouteVisit *visit = &router->visits[next];
    if ((visit->search == router->search) & ((visit->owner != UNPRICED) | (visit->cost <= cost)))
      continue;
    *visit = (RouteVisit){cost, router->search, (uint8_t)d, UNPRICED};
    buckets_push(router->open,
                 key - 2 * search->greed * (int)(closer >> d & 1) + (int)(noise % NOISE), next);
  }
}

static inline int parent_of(const Router *router, int site) {
  return site - router->board->step[router->visits[site].arrival];
}

// Gives a site its owner, and returns what it costs beyond a plain cell.
static inline int price(Router *router, const Search *search, int site) {
  Board *board = router->board;
  RouteVisit *visit = &router->visits[site];
  bool for_target = router->visits[parent_of(router, site)].owner == FOR_TARGET;
  int conflict = board_conflict_by(board, site, search->rows[for_target]);
  if (search->from != search->to) {
    const int other = board_conflict_by(board, site, search->rows[1]);
    for_target |= other < conflict;
    conflict = min_int(conflict, other);
  }
  visit->owner = (uint8_t)(FOR_SOURCE + for_target);
  const int cost = max_int(0, board_cell_cost(board, site, for_target ? search->to : search->from));
  visit->cost += cost + conflict;
  return max_int(0, cost - CELL_COST) + conflict;
}

// Within one blob, only the cells of the piece to be reached count.
static inline bool arrives(const Router *router, const Search *search, int site) {
  unsigned beside = board_beside(router->board, site, search->to);
  if (search->from != search->to)
    return beside;
  for (; beside; beside &= beside - 1) {
    const RouteVisit *visit = &router->visits[site + router->board->step[__builtin_ctz(beside)]];
    if (visit->search == router->search && visit->owner == DESTINATION)
      return true;
  }
  return false;
}

// Where every way to the target is illegal, patience runs out with the last step still waiting.
static int cheapest_arrival(const Router *router, const Search *search) {
  int best = -1, least = search->budget + 1;
  for (int i = 1; i <= router->open->entries.count; i++) {
    const int site = router->open->entries.at[i].item;
    const RouteVisit *visit = &router->visits[site];
    if (visit->owner != UNPRICED && visit->cost < least && arrives(router, search, site)) {
      best = site;
      least = visit->cost;
    }
  }
  return best;
}

// The last site of a path, or -1.
static int find_path(Router *router, const Search *search, const IntVec *sources, int distance) {
  Board *board = router->board;
  for (int i = 0; i < sources->count; i++) {
    const int site = sources->at[i];
    if (board_distance(board, site, search->aim) > distance + SOURCE_SLACK)
      continue;
    router->visits[site] = (RouteVisit){0, router->search, 0, SOURCE};
    expand(router, search, site, board_beside(board, site, EMPTY));
    board->steps++;
  }
  for (int64_t left = (int64_t)router->patience * (distance + SHORTEST_PATIENT_DISTANCE); left;) {
    if (buckets_are_empty(router->open))
      return -1;
    int key;
    const int site = buckets_pop(router->open, &key);
    RouteVisit *visit = &router->visits[site];
    board->steps += 2;
    if (visit->owner == UNPRICED) {
      const int extra = price(router, search, site);
      if (extra) {
        buckets_reserve(board->arena, router->open, 1);
        if (visit->cost + (board_distance(board, site, search->aim) - 1) * board->least_cost <=
            search->budget)
          buckets_push(router->open, key + extra, site);
        continue;
      }
    } else if (visit->cost > search->budget) {
      continue;
    }
    if (arrives(router, search, site))
      return site;
    expand(router, search, site, board_beside(board, site, EMPTY));
    left--;
  }
  return cheapest_arrival(router, search);
}

static bool route(Router *router, Search *search, const IntVec *sources, int distance,
                  bool generous) {
  Board *board = router->board;
  if ((distance - 1) * board->least_cost > search->budget)
    return false;
  search->greed = min_int(max_int(distance * GREED_PER_STEP + BASE_GREED, LEAST_GREED), MOST_GREED);
  search->least_key = board->fewest_cells ? (distance - 1) * CELL_COST : 0;
  search->rows[0] = board_row(board, search->from);
  search->rows[1] = board_row_with(board, search->to, search->from);
  int site = find_path(router, search, sources, distance);
  if (site < 0)
    return false;
  for (; router->visits[site].owner != SOURCE; site = parent_of(router, site)) {
    const bool for_target = router->visits[site].owner == FOR_TARGET;
    if (generous && !for_target) {
      const int conflict = board_conflict(board, site, search->to);
      generous = conflict <= board_conflict(board, site, search->from);
    }
    board_put(board, site, generous || for_target ? search->to : search->from);
  }
  return true;
}

static int budget_below(const Board *board, int64_t limit) {
  return (int)min_int64(max_int64(limit - board->energy, -1), AFFORDABLE);
}

static int any_of(Router *router, const IntVec *sites) {
  return sites->at[sites->count > 1 ? random_below(router->random, sites->count) : 0];
}

bool route_edge(Router *router, int from, int to, int near, bool generous, int64_t limit) {
  Board *board = router->board;
  const IntVec *sources = &board->blobs[from];
  int aim = router_nearest(router, to, near != ANYWHERE ? near : any_of(router, sources));
  int start = nearest_of(board, sources, aim);
  if (sources->count > 1 && board->blobs[to].count > 1) {
    aim = router_nearest(router, to, start);
    start = nearest_of(board, sources, aim);
  }
  begin_search(router);
  Search search = {.from = from, .to = to, .aim = aim, .budget = budget_below(board, limit)};
  return route(router, &search, sources, board_distance(board, start, aim), generous);
}

bool route_pieces(Router *router, const IntVec *from, const IntVec *to, int64_t limit) {
  Board *board = router->board;
  const int node = board->label[from->at[0]];
  int aim = nearest_of(board, to, any_of(router, from));
  aim = nearest_of(board, to, nearest_of(board, from, aim));
  begin_search(router);
  for (int i = 0; i < to->count; i++)
    router->visits[to->at[i]] = (RouteVisit){0, router->search, 0, DESTINATION};
  Search search = {.from = node, .to = node, .aim = aim, .budget = budget_below(board, limit)};
  return route(router, &search, from, board_distance(board, nearest_of(board, from, aim), aim),
               false);
}
