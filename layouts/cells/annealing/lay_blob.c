#include "layouts/cells/annealing/lay_blob.h"

// The constants are fitted on the graphs under "Voxels" in doc/benchmark.md.

enum {
  MOST_FAR = 4,
  REPEAT_COST = 150, // of the site that a blob was lifted from, or half of all moves change nothing
  FAR_COST = 100,    // of a step to a far pull, which a neighbour may yet shorten
  SEED_NOISE = 150,
  MOST_UNSHARED = 3, // paths to more neighbours than this overlap too much for a guess
};

// To try seeds between the pulls, beside a neighbour, and at the old place.
static const double BETWEEN_CHANCE = 0.9, NEIGHBOR_CHANCE = 0.3, OLD_PLACE_CHANCE = 0.2;

// The share of the guessed cost of a seed's paths that a move must be able to pay for.
static const double SURE_SHARE = 0.7;

// What a blob is to be laid near.
typedef struct {
  NodeSite near[LARGEST_MOVABLE_DEGREE]; // a cell of each neighbour on the board
  int far[MOST_FAR];                     // cells that its lifted neighbours will have to reach
  int near_count, far_count;
} Pulls;

static void add_far_pulls(Mover *mover, Pulls *pulls, int neighbor, int site) {
  const Board *board = mover->board;
  const Graph *graph = board->graph;
  for (int slot = graph->first[neighbor]; slot < graph->first[neighbor + 1]; slot++)
    if (board->blobs[graph->neighbor[slot]].count && pulls->far_count < MOST_FAR)
      pulls->far[pulls->far_count++] = router_nearest(&mover->router, graph->neighbor[slot], site);
}

static void find_pulls(Mover *mover, NodeSite lifted, Pulls *pulls) {
  Board *board = mover->board;
  const Graph *graph = board->graph;
  pulls->near_count = pulls->far_count = 0;
  for (int slot = graph->first[lifted.node]; slot < graph->first[lifted.node + 1]; slot++) {
    const int other = graph->neighbor[slot];
    if (board->blobs[other].count)
      pulls->near[pulls->near_count++] =
          (NodeSite){other, router_nearest(&mover->router, other, lifted.site)};
    else
      add_far_pulls(mover, pulls, other, lifted.site);
    board->steps++;
  }
}

static int pull_site(const Pulls *pulls, int index) {
  return index < pulls->near_count ? pulls->near[index].site
                                   : pulls->far[index - pulls->near_count];
}

// The median of three pulls on every axis, or any site between two.
static int site_between(Mover *mover, const Pulls *pulls) {
  const Board *board = mover->board;
  const int count = pulls->near_count + pulls->far_count;
  const int first = random_below(mover->random, count), second = (first + 1) % count;
  const int16_t *a = board->sites[pull_site(pulls, first)].at;
  const int16_t *b = board->sites[pull_site(pulls, second)].at;
  const int16_t *c = board->sites[pull_site(pulls, (second + 1) % count)].at;
  int site = 0;
  for (int axis = 0; axis < board->dimensions; axis++) {
    const int low = min_int(a[axis], b[axis]), high = max_int(a[axis], b[axis]);
    const int at = count == 2 ? low + random_below(mover->random, high - low + 1)
                              : max_int(low, min_int(high, c[axis]));
    site += at * board->step[2 * axis];
  }
  return site;
}

// A guess at the cost of the paths from a site.
static inline int pull_cost(const Board *board, const Pulls *pulls, int site) {
  int near = 0, far = 0;
  for (int i = 0; i < pulls->near_count; i++)
    near += board_distance(board, site, pulls->near[i].site) - 1;
  for (int i = 0; i < pulls->far_count; i++)
    far += abs(board_distance(board, site, pulls->far[i]) - 2);
  return near * CELL_COST + far * FAR_COST;
}

typedef struct {
  int site; // or -1
  int score;
} Seed;

// Tries a site and those beside it.
static void try_seeds(Mover *mover, const Pulls *pulls, int node, int centre, int old, Seed *best) {
  Board *board = mover->board;
  int sites[7] = {centre}, count = board->label[centre] == EMPTY;
  for (int d = 0; d < board->directions; d++) {
    sites[count] = centre + board->step[d];
    count += board->label[sites[count]] == EMPTY;
  }
  uint64_t noise = random_bits(mover->random);
  Seed found = *best;
  const int *row = board_row(board, node);
  for (int i = 0; i < count; i++, noise >>= 8) {
    int score = pull_cost(board, pulls, sites[i]) + (uint8_t)noise * SEED_NOISE / (UINT8_MAX + 1);
    score += board_conflict_by(board, sites[i], row) + (sites[i] == old ? REPEAT_COST : 0);
    if (!board->fewest_cells && score < found.score)
      score += max_int(0, board_price_cell(board, sites[i], node) - CELL_COST);
    found.site = score < found.score ? sites[i] : found.site;
    found.score = min_int(found.score, score);
  }
  *best = found;
  board->steps += count;
}

// The most promising of some empty sites: near the pulls, between them, or near the old place.
static int choose_seed(Mover *mover, const Pulls *pulls, NodeSite lifted) {
  Seed best = {-1, AFFORDABLE};
  const int count = pulls->near_count;
  if (count + pulls->far_count > 1 && count != 1 && random_unit(mover->random) < BETWEEN_CHANCE)
    try_seeds(mover, pulls, lifted.node, site_between(mover, pulls), lifted.site, &best);
  if (count && (count <= 2 || random_unit(mover->random) < NEIGHBOR_CHANCE))
    try_seeds(mover, pulls, lifted.node, pulls->near[random_below(mover->random, count)].site,
              lifted.site, &best);
  if (best.site < 0 || (count > 1 && random_unit(mover->random) < OLD_PLACE_CHANCE))
    try_seeds(mover, pulls, lifted.node, lifted.site, lifted.site, &best);
  return best.site;
}

static int pop_nearest_neighbor(const Board *board, Pulls *pulls, int site) {
  int nearest = 0, least = INT32_MAX;
  for (int i = 0; i < pulls->near_count; i++) {
    const int distance = board_distance(board, pulls->near[i].site, site);
    nearest = distance < least ? i : nearest;
    least = min_int(least, distance);
  }
  const int node = pulls->near[nearest].node;
  pulls->near[nearest] = pulls->near[--pulls->near_count];
  return node;
}

// What a room from that corner would cost, with the paths from it, or AFFORDABLE if it does not
// fit.
static int room_cost(Board *board, const Pulls *pulls, int node, int corner) {
  const RoomSize room = board->goal->room[node];
  int cost = 0;
  for (int y = 0; y < room.height; y++)
    for (int x = 0; x < room.width; x++) {
      const int site = corner + y * board->step[2] + x;
      board->steps++;
      if (board->label[site] != EMPTY || board_conflict(board, site, node))
        return AFFORDABLE;
      cost += board_cell_cost(board, site, node);
    }
  const int16_t *low = board->sites[corner].at;
  for (int i = 0; i < pulls->near_count; i++) {
    const int16_t *at = board->sites[pulls->near[i].site].at;
    cost += CELL_COST * (max_int(0, max_int(low[0] - at[0], at[0] - low[0] - room.width + 1)) +
                         max_int(0, max_int(low[1] - at[1], at[1] - low[1] - room.height + 1)));
  }
  return cost;
}

// Lays the room of a node over a site, in the most promising way.
static bool lay_room(Mover *mover, const Pulls *pulls, int node, int seed) {
  Board *board = mover->board;
  const RoomSize room = board->goal->room[node];
  const int16_t *at = board->sites[seed].at;
  Seed best = {-1, AFFORDABLE};
  for (int y = min_int(room.height - 1, at[1]); y >= 0; y--)
    for (int x = min_int(room.width - 1, at[0]); x >= 0; x--) {
      const int corner = seed - y * board->step[2] - x;
      const int score =
          room_cost(board, pulls, node, corner) + random_below(mover->random, SEED_NOISE);
      best = score < best.score ? (Seed){corner, score} : best;
    }
  for (int y = 0; best.site >= 0 && y < room.height; y++)
    for (int x = 0; x < room.width; x++) {
      board_put(board, best.site + y * board->step[2] + x, node);
      board_turn_hold(board, best.site + y * board->step[2] + x);
    }
  return best.site >= 0;
}

static bool lay_seed(Mover *mover, const Pulls *pulls, int node, int seed, int64_t limit) {
  Board *board = mover->board;
  if (board->goal->room && board->goal->room[node].width)
    return lay_room(mover, pulls, node, seed);
  board_put(board, seed, node);
  return pulls->near_count > MOST_UNSHARED ||
         board->energy + (int)(pull_cost(board, pulls, seed) * SURE_SHARE) <= limit;
}

bool lay_blob(Mover *mover, NodeSite lifted, int64_t limit) {
  Board *board = mover->board;
  Pulls pulls;
  find_pulls(mover, lifted, &pulls);
  const int seed = choose_seed(mover, &pulls, lifted);
  if (seed < 0 || !lay_seed(mover, &pulls, lifted.node, seed, limit))
    return false;
  while (pulls.near_count) {
    const int other = pop_nearest_neighbor(board, &pulls, seed);
    if (!board->faces[board_row(board, lifted.node)[other]] &&
        !route_edge(&mover->router, lifted.node, other, ANYWHERE, false, limit))
      return false;
  }
  return board->energy <= limit;
}
