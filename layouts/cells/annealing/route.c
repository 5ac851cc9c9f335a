#include "layouts/cells/annealing/route.h"

#include <string.h>

// The constants are fitted on the graphs under "Voxels" in doc/benchmark.md.

enum {
  NOISE = 16, // breaks ties at random; a power of two
  SHORTEST_PATIENT_DISTANCE = 4,
  SOURCE_SLACK = 3,   // cells this much farther than the nearest start a search too
  CELLS_PER_STEP = 8, // in a plain scan
  LARGE_BLOB = 256,
};

enum { DESTINATION = WALL }; // in place of an owner, marks the piece to be reached

// A search for a long path would flood its surroundings unless it were greedier.
enum { LEAST_GREED = 110, MOST_GREED = 220, BASE_GREED = 90, GREED_PER_STEP = 5 };

typedef struct {
  int from, to;
  int aim; // the site of `to` that guides the search
  int budget;
  int greed; // the price put on each step still to go
} Search;

Router router_new(Board *board, Random *random) {
  return (Router){.board = board,
                  .random = random,
                  .visits = NEW(board->arena, RouteVisit, board->site_count),
                  .patience = USUAL_PATIENCE};
}

static int nearest_of(Board *board, const IntVec *sites, int site) {
  int nearest = sites->at[0], least = INT32_MAX;
  for (int i = 0; i < sites->count; i++) {
    const int distance = board_distance(board, sites->at[i], site);
    nearest = distance < least ? sites->at[i] : nearest;
    least = min_int(least, distance);
  }
  board->steps += sites->count / CELLS_PER_STEP;
  return nearest;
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
  if (router->search == INT32_MAX) {
    memset(router->visits, 0, (size_t)router->board->site_count * sizeof(RouteVisit));
    router->search = 0;
  }
  router->search++;
  router->open.count = 0;
}

// Opens the empty sites beside one that has an owner. Most never come up, so they are priced later.
static void expand(Router *router, const Search *search, int site) {
  Board *board = router->board;
  const int cost = router->visits[site].cost;
  uint64_t noise = random_bits(router->random);
  for (int d = 0; d < board->directions; d++, noise /= NOISE) {
    const int next = site + board->step[d];
    if (board->label[next] != EMPTY)
      continue;
    const int distance = board_distance(board, next, search->aim);
    if (cost + distance * board->least_cost > search->budget)
      continue;
    RouteVisit *visit = &router->visits[next];
    if (visit->search == router->search && (visit->owner != EMPTY || visit->cost <= cost))
      continue;
    *visit = (RouteVisit){router->search, cost, site, EMPTY};
    heap_push(board->arena, &router->open, cost + distance * search->greed + (int)(noise % NOISE),
              next);
  }
}

// Gives a site its owner, and returns what it costs beyond a plain cell.
static int price(Router *router, const Search *search, int site) {
  RouteVisit *visit = &router->visits[site];
  visit->owner = router->visits[visit->parent].owner;
  int conflict = board_conflict(router->board, site, visit->owner);
  if (conflict && visit->owner != search->to) {
    const int other = board_conflict(router->board, site, search->to);
    if (other < conflict) {
      conflict = other;
      visit->owner = search->to;
    }
  }
  const int cost = max_int(0, board_cell_cost(router->board, site, visit->owner));
  visit->cost += cost + conflict;
  return max_int(0, cost - CELL_COST) + conflict;
}

// Within one blob, only the cells of the piece to be reached count.
static bool arrives(const Router *router, const Search *search, int site) {
  const Board *board = router->board;
  for (int d = 0; d < board->directions; d++) {
    const int beside = site + board->step[d];
    const RouteVisit *visit = &router->visits[beside];
    if (board->label[beside] == search->to &&
        (search->from != search->to ||
         (visit->search == router->search && visit->owner == DESTINATION)))
      return true;
  }
  return false;
}

// Where every way to the target is illegal, patience runs out with the last step still waiting.
static int cheapest_arrival(const Router *router, const Search *search) {
  int best = -1, least = search->budget + 1;
  for (int i = 0; i < router->open.count; i++) {
    const int site = router->open.at[i].item;
    const RouteVisit *visit = &router->visits[site];
    if (visit->owner != EMPTY && visit->cost < least && arrives(router, search, site)) {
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
    router->visits[site] = (RouteVisit){router->search, 0, -1, search->from};
    expand(router, search, site);
    board->steps++;
  }
  int64_t left = (int64_t)router->patience * (distance + SHORTEST_PATIENT_DISTANCE);
  while (router->open.count && left > 0) {
    const HeapEntry entry = heap_pop(&router->open);
    const int site = entry.item;
    RouteVisit *visit = &router->visits[site];
    board->steps += 2;
    if (visit->owner == EMPTY) {
      const int extra = price(router, search, site);
      if (extra) {
        if (visit->cost + (board_distance(board, site, search->aim) - 1) * board->least_cost <=
            search->budget)
          heap_push(board->arena, &router->open, entry.key + extra, site);
        continue;
      }
    } else if (visit->cost > search->budget) {
      continue;
    }
    if (arrives(router, search, site))
      return site;
    expand(router, search, site);
    left--;
  }
  return cheapest_arrival(router, search);
}

static bool route(Router *router, Search search, const IntVec *sources, bool generous) {
  Board *board = router->board;
  const int distance = board_distance(board, nearest_of(board, sources, search.aim), search.aim);
  if ((distance - 1) * board->least_cost > search.budget)
    return false;
  search.greed = min_int(max_int(distance * GREED_PER_STEP + BASE_GREED, LEAST_GREED), MOST_GREED);
  int site = find_path(router, &search, sources, distance);
  if (site < 0)
    return false;
  for (; router->visits[site].parent >= 0; site = router->visits[site].parent) {
    const int owner = router->visits[site].owner;
    if (generous && owner != search.to)
      generous = board_conflict(board, site, search.to) <= board_conflict(board, site, owner);
    board_put(board, site, generous ? search.to : owner);
  }
  return true;
}

static int budget_below(const Board *board, int64_t limit) {
  return (int)min_int64(max_int64(limit - board->energy, -1), AFFORDABLE);
}

static int any_of(Router *router, const IntVec *sites) {
  return sites->at[sites->count > 1 ? random_below(router->random, sites->count) : 0];
}

bool route_edge(Router *router, int from, int to, bool generous, int64_t limit) {
  Board *board = router->board;
  const IntVec *sources = &board->blobs[from];
  int aim = router_nearest(router, to, any_of(router, sources));
  if (sources->count > 1 && board->blobs[to].count > 1)
    aim = router_nearest(router, to, nearest_of(board, sources, aim));
  begin_search(router);
  return route(router, (Search){from, to, aim, budget_below(board, limit), 0}, sources, generous);
}

bool route_pieces(Router *router, const IntVec *from, const IntVec *to, int64_t limit) {
  Board *board = router->board;
  const int node = board->label[from->at[0]];
  int aim = nearest_of(board, to, any_of(router, from));
  aim = nearest_of(board, to, nearest_of(board, from, aim));
  begin_search(router);
  for (int i = 0; i < to->count; i++)
    router->visits[to->at[i]] = (RouteVisit){router->search, 0, -1, DESTINATION};
  return route(router, (Search){node, node, aim, budget_below(board, limit), 0}, from, false);
}
