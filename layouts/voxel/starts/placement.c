#include "layouts/voxel/starts/placement.h"

#include "layouts/cells/annealing/metropolis.h"
#include "layouts/voxel/starts/lanes.h"
#include "layouts/voxel/starts/levels.h"

#include <stdlib.h>

// The constants are fitted on the graphs under "Voxels" in doc/benchmark.md.

enum { FREE = -1, BORDER = -2 };

enum {
  MOST_FLAT_NODES = 160,  // that are placed without coarser levels
  MOST_COARSE_NODES = 60, // on the coarsest level otherwise
  ROOM = 12,              // lattice points for each node
  EDGES_PER_STEP = 8,
};

// In units of the mean weight at a node. Crowding leaves gaps, which wires will need.
static const double FIRST_TEMPERATURE = 0.27, LAST_TEMPERATURE = 0.105, CROWDING = 0.08;

// A move is taken to part no more pairs than this, so most fail on their length alone.
static const float HOPE = 3;

// The next three are fitted on those under "Diagrams".

// The price of two nodes on one diagonal towards the eye, and the share of it for diagonals side by
// side, whose voxels overlap by a third.
static const float ECLIPSE = 0.15F, OVERLAP = 0.33F;

// For each step from a node to the middle of a group of its own.
static const float COHESION = 0.5F;

// For each step of a node above the ground, by the price of support, and the lattice points on the
// ground for each node. Fitted on the graphs under "Models" in doc/benchmark.md.
static const double GRAVITY = 0.2, GROUND_ROOM = 6;

// Levels share the steps by this power of their nodes: coarse ones decide more than they cost.
static const double SHARE_EXPONENT = 0.7;

typedef struct {
  int at[4]; // the last is 0, which makes it a vector
} LatticePoint;

static inline Lanes lanes_of_point(const LatticePoint *point) {
  const int *at = point->at;
  return __builtin_convertvector((LaneMask){at[0], at[1], at[2], at[3]}, Lanes);
}

// One level's nodes on a lattice with a border.
typedef struct {
  const WeightedLevel *level;
  int extent[3];
  int spacing[3];       // the length of a step: 1, or 2 on axes that are still to be halved
  LatticePoint *points; // by node
  int *occupant;        // by site
  float crowding;       // the price of two non-neighbours side by side
  int *on_diagonal;     // how many nodes, if they are to be in view; otherwise NULL
  float eclipse;        // the price of two on one
  Vector *middles;      // by group, as of the last sweep
  int *members;         // likewise
  float cohesion, gravity;
  float hope; // the most that a move gains by the terms besides length
} Lattice;

static int site_of(const Lattice *lattice, LatticePoint point) {
  return point.at[0] + lattice->extent[0] * (point.at[1] + lattice->extent[1] * point.at[2]);
}

static Lattice lattice_new(Arena *arena, const WeightedLevel *level, const int inner[3]) {
  Lattice lattice = {.level = level,
                     .extent = {inner[0] + 2, inner[1] + 2, inner[2] + 2},
                     .spacing = {1, 1, 1},
                     .points = NEW(arena, LatticePoint, level->graph.node_count),
                     .middles = NEW(arena, Vector, level->goal.group_count),
                     .members = NEW(arena, int, level->goal.group_count)};
  lattice.occupant =
      arena_ints(arena, (int64_t)lattice.extent[0] * lattice.extent[1] * lattice.extent[2], BORDER);
  for (int z = 1; z <= inner[2]; z++)
    for (int y = 1; y <= inner[1]; y++)
      for (int x = 1; x <= inner[0]; x++)
        lattice.occupant[x + lattice.extent[0] * (y + lattice.extent[1] * z)] = FREE;
  return lattice;
}

static int *diagonal_of(const Lattice *lattice, LatticePoint point) {
  const int lift = lattice->extent[2] - point.at[2];
  return lattice->on_diagonal + (point.at[0] + lift) +
         (point.at[1] + lift) * (lattice->extent[0] + lattice->extent[2]);
}

static void count_diagonals(Arena *arena, Lattice *lattice) {
  const int *extent = lattice->extent;
  lattice->on_diagonal =
      NEW(arena, int, (int64_t)(extent[0] + extent[2]) * (extent[1] + extent[2]));
  for (int v = 0; v < lattice->level->graph.node_count; v++)
    ++*diagonal_of(lattice, lattice->points[v]);
}

static float overlaps(const Lattice *lattice, LatticePoint point) {
  const int *here = diagonal_of(lattice, point), row = lattice->extent[0] + lattice->extent[2];
  return (float)*here + OVERLAP * (float)(here[1] + here[-1] + here[row] + here[-row] +
                                          here[row + 1] + here[-row - 1]);
}

static float eclipse_rise(const Lattice *lattice, LatticePoint from, LatticePoint to) {
  --*diagonal_of(lattice, from);
  const float rise = overlaps(lattice, to) - overlaps(lattice, from);
  ++*diagonal_of(lattice, from);
  return lattice->eclipse * rise;
}

static void settle(Lattice *lattice, int node, LatticePoint point) {
  lattice->points[node] = point;
  lattice->occupant[site_of(lattice, point)] = node;
}

static inline int distance(const Lattice *lattice, LatticePoint a, LatticePoint b) {
  return abs(a.at[0] - b.at[0]) * lattice->spacing[0] +
         abs(a.at[1] - b.at[1]) * lattice->spacing[1] +
         abs(a.at[2] - b.at[2]) * lattice->spacing[2];
}

// By axis: what a node's edges gain in length if it moves, but for the one to the node it swaps
// with.
static inline Lanes edge_rise(const Lattice *lattice, int node, Lanes from, Lanes to, int partner) {
  const Graph *graph = &lattice->level->graph;
  Lanes rise = {0};
  for (int slot = graph->first[node]; slot < graph->first[node + 1]; slot++) {
    const int neighbor = graph->neighbor[slot];
    const Lanes other = lanes_of_point(&lattice->points[neighbor]);
    rise += (lattice->level->weight[slot] * (float)(neighbor != partner)) *
            (lanes_abs(to - other) - lanes_abs(from - other));
  }
  return rise;
}

// How many more of them it then has side by side with it.
static inline int touching_rise(const Lattice *lattice, int node, LatticePoint to, int partner) {
  const Graph *graph = &lattice->level->graph;
  const LatticePoint from = lattice->points[node];
  int touching = 0;
  for (int slot = graph->first[node]; slot < graph->first[node + 1]; slot++) {
    const LatticePoint other = lattice->points[graph->neighbor[slot]];
    touching += ((distance(lattice, to, other) == 1) - (distance(lattice, from, other) == 1)) &
                -(graph->neighbor[slot] != partner);
  }
  return touching;
}

// The same for how far its edges run against their directions.
static float direction_rise(const Lattice *lattice, int node, LatticePoint to, int partner) {
  const Graph *graph = &lattice->level->graph;
  const Vector before = vector_of_ints(lattice->points[node].at), after = vector_of_ints(to.at);
  double rise = 0;
  for (int slot = graph->first[node]; slot < graph->first[node + 1]; slot++) {
    const int neighbor = graph->neighbor[slot];
    const Vector way = vector_scale(lattice->level->goal.direction[graph->edge_at[slot]],
                                    node < neighbor ? 1 : -1);
    const Vector other = vector_of_ints(lattice->points[neighbor].at);
    if (neighbor != partner)
      rise += max_real(0, vector_dot(way, vector_subtract(after, other))) -
              max_real(0, vector_dot(way, vector_subtract(before, other)));
  }
  return (float)rise;
}

static void find_middles(Lattice *lattice) {
  const Goal *goal = &lattice->level->goal;
  for (int g = 0; g < goal->group_count; g++)
    lattice->members[g] = 0;
  for (int v = 0; v < lattice->level->graph.node_count; v++)
    for (int g = goal->group[v]; g != NO_GROUP; g = goal_group_around(goal, g)) {
      const Vector away =
          vector_subtract(vector_of_ints(lattice->points[v].at), lattice->middles[g]);
      vector_add_scaled(&lattice->middles[g], 1.0 / ++lattice->members[g], away);
    }
}

static float group_rise(const Lattice *lattice, int node, LatticePoint to) {
  const Goal *goal = &lattice->level->goal;
  double rise = 0;
  for (int g = goal->group[node]; g != NO_GROUP; g = goal_group_around(goal, g))
    for (int axis = 0; axis < 3 && lattice->members[g] > 1; axis++) {
      const double middle = lattice->middles[g].at[axis];
      rise += lattice->spacing[axis] *
              (fabs(to.at[axis] - middle) - fabs(lattice->points[node].at[axis] - middle));
    }
  return lattice->cohesion * (float)rise;
}

static inline int occupied_beside(const Lattice *lattice, int site) {
  const int *here = lattice->occupant + site, row = lattice->extent[0],
            layer = row * lattice->extent[1];
  return (here[1] >= 0) + (here[-1] >= 0) + (here[row] >= 0) + (here[-row] >= 0) +
         (here[layer] >= 0) + (here[-layer] >= 0);
}

// The six steps twice, then the twelve diagonal ones.
static const LatticePoint OFFSETS[] = {
    {{1, 0, 0}},  {{-1, 0, 0}},  {{0, 1, 0}},  {{0, -1, 0}},  {{0, 0, 1}},  {{0, 0, -1}},
    {{1, 0, 0}},  {{-1, 0, 0}},  {{0, 1, 0}},  {{0, -1, 0}},  {{0, 0, 1}},  {{0, 0, -1}},
    {{1, 1, 0}},  {{-1, 1, 0}},  {{1, -1, 0}}, {{-1, -1, 0}}, {{1, 0, 1}},  {{-1, 0, 1}},
    {{1, 0, -1}}, {{-1, 0, -1}}, {{0, 1, 1}},  {{0, -1, 1}},  {{0, 1, -1}}, {{0, -1, -1}}};

// A point beside the node's own or a neighbour's, by 32 random bits.
static inline LatticePoint draw_point(const Lattice *lattice, int node, uint32_t bits) {
  const Graph *graph = &lattice->level->graph;
  const int rank = (int)((uint64_t)bits * (unsigned)graph_degree(graph, node) >> 32);
  const int choices[2] = {node, graph->neighbor[graph->first[node] + rank]};
  const int pick = (int)((bits & 0xfff) * 2 * (unsigned)COUNT_OF(OFFSETS) >> 12);
  const int *at = lattice->points[choices[pick % 2]].at, *offset = OFFSETS[pick / 2].at;
  return (LatticePoint){{at[0] + offset[0], at[1] + offset[1], at[2] + offset[2]}};
}

// Tries to move a node, in exchange for any node at its new point. Returns the edges looked at.
static int try_move(Lattice *lattice, int node, float allowed, uint32_t bits) {
  const Graph *graph = &lattice->level->graph;
  const int degree = graph_degree(graph, node);
  const LatticePoint from = lattice->points[node], to = draw_point(lattice, node, bits);
  const int target = site_of(lattice, to), source = site_of(lattice, from);
  const int partner = lattice->occupant[target];
  if (partner == BORDER || partner == node)
    return 1;
  const Lanes before = lanes_of_point(&from), after = lanes_of_point(&to);
  Lanes longer = edge_rise(lattice, node, before, after, partner);
  if (partner != FREE)
    longer += edge_rise(lattice, partner, after, before, node);
  longer *= lanes_of_ints(lattice->spacing);
  float rise = longer[0] + longer[1] + longer[2];
  const int edges = degree + (partner != FREE ? graph_degree(graph, partner) : 0);
  if (rise > allowed + lattice->hope)
    return edges;
  rise -= lattice->crowding * (float)touching_rise(lattice, node, to, partner);
  if (partner != FREE) {
    rise -= lattice->crowding * (float)touching_rise(lattice, partner, from, node);
  } else {
    lattice->occupant[source] = FREE;
    rise += lattice->crowding *
            (float)(occupied_beside(lattice, target) - occupied_beside(lattice, source));
    lattice->occupant[source] = node;
  }
  if (lattice->level->goal.direction)
    rise += direction_rise(lattice, node, to, partner) +
            (partner != FREE ? direction_rise(lattice, partner, from, node) : 0);
  if (lattice->level->goal.group)
    rise +=
        group_rise(lattice, node, to) + (partner != FREE ? group_rise(lattice, partner, from) : 0);
  if (partner == FREE)
    rise += lattice->gravity * (float)(to.at[2] - from.at[2]);
  const bool changes_view = lattice->on_diagonal && partner == FREE;
  if (changes_view)
    rise += eclipse_rise(lattice, from, to);
  if (rise <= allowed) {
    if (changes_view) {
      --*diagonal_of(lattice, from);
      ++*diagonal_of(lattice, to);
    }
    lattice->occupant[source] = FREE;
    settle(lattice, node, to);
    if (partner != FREE)
      settle(lattice, partner, from);
  }
  return edges;
}

static void anneal(Lattice *lattice, int64_t steps, Random *random) {
  const Graph *graph = &lattice->level->graph;
  double unit = 0;
  for (int slot = 0; slot < 2 * graph->edge_count; slot++)
    unit += lattice->level->weight[slot] / (double)graph->node_count;
  unit *= cbrt(lattice->spacing[0] * lattice->spacing[1] * lattice->spacing[2]);
  lattice->crowding = (float)(unit * CROWDING);
  lattice->eclipse = (float)(unit * ECLIPSE);
  lattice->cohesion = (float)(unit * COHESION);
  lattice->gravity = (float)(unit * GRAVITY * lattice->level->goal.support * lattice->spacing[2]);
  lattice->hope = goal_is_fewest_cells(&lattice->level->goal) ? HOPE * lattice->crowding : INFINITY;
  const Rises rises = rises_new();
  for (int64_t done = 0; done < steps && graph->edge_count;) {
    const double fraction = (double)done / (double)steps;
    const float temperature =
        (float)(unit * geometric(FIRST_TEMPERATURE, LAST_TEMPERATURE, fraction));
    if (lattice->level->goal.group)
      find_middles(lattice);
    for (int v = 0; v < graph->node_count; v++) {
      const uint64_t bits = random_bits(random);
      const float allowed = temperature * rises.quantiles[bits % RISE_COUNT];
      done += 1 + try_move(lattice, v, allowed, (uint32_t)(bits >> 32)) / EDGES_PER_STEP;
    }
  }
}

static Lattice scatter(Arena *arena, const WeightedLevel *level, Random *random) {
  const int side = (int)ceil(cbrt((double)ROOM * level->graph.node_count));
  const int across =
      level->goal.support > 0 ? (int)ceil(sqrt(GROUND_ROOM * level->graph.node_count)) : side;
  const int inner[3] = {across, across, side};
  Lattice lattice = lattice_new(arena, level, inner);
  for (int v = 0; v < level->graph.node_count; v++) {
    LatticePoint point;
    do
      for (int axis = 0; axis < 3; axis++)
        point.at[axis] = 1 + random_below(random, inner[axis]);
    while (lattice.occupant[site_of(&lattice, point)] != FREE);
    settle(&lattice, v, point);
  }
  return lattice;
}

// Halves every site along one axis, which makes room for both nodes of a pair.
static Lattice refine(Arena *arena, const Lattice *coarse, int axis) {
  int inner[3] = {coarse->extent[0] - 2, coarse->extent[1] - 2, coarse->extent[2] - 2};
  inner[axis] *= 2;
  Lattice lattice = lattice_new(arena, coarse->level->finer, inner);
  for (int later = axis + 1; later < 3; later++)
    lattice.spacing[later] = 2;
  for (int v = 0; v < lattice.level->graph.node_count; v++) {
    LatticePoint point = coarse->points[coarse->level->cluster_of[v]];
    point.at[axis] = 2 * point.at[axis] - 1;
    if (lattice.occupant[site_of(&lattice, point)] != FREE)
      point.at[axis]++;
    settle(&lattice, v, point);
  }
  return lattice;
}

static Placement read_placement(Arena *arena, const Lattice *lattice) {
  const Graph *graph = &lattice->level->graph;
  Placement placement = {0};
  for (int v = 0; v < graph->node_count; v++) {
    const LatticePoint point = lattice->points[v];
    VEC_PUSH(arena, &placement.seeds, (Cell){{point.at[0], point.at[1], point.at[2]}, v});
    for (int slot = graph->first[v]; slot < graph->first[v + 1]; slot++) {
      const double half = lattice->level->weight[slot] / 2;
      placement.weight += half;
      placement.length += half * distance(lattice, point, lattice->points[graph->neighbor[slot]]);
    }
  }
  return placement;
}

static double share_of(const WeightedLevel *level) {
  return pow(level->graph.node_count, SHARE_EXPONENT);
}

Placement place_nodes(Arena *arena, const Run *run, const Graph *graph, const Goal *goal,
                      int64_t steps, Random *random) {
  Arena *scratch = arena_new(arena);
  const WeightedLevel *level = level_new(scratch, graph, goal);
  const int most_nodes = graph->node_count <= MOST_FLAT_NODES ? MOST_FLAT_NODES : MOST_COARSE_NODES;
  // Three levels halve every axis once, so their number is a multiple of three.
  int depth = 0;
  double shares = share_of(level), done = 0;
  for (; level->graph.node_count > most_nodes || depth % 3; depth++) {
    level = level_coarsen(scratch, level, random);
    shares += share_of(level);
  }
  Lattice lattice = scatter(scratch, level, random);
  for (int i = 0; i <= depth; i++) {
    if (i)
      lattice = refine(scratch, &lattice, (i - 1) % 3);
    if (goal->in_view)
      count_diagonals(scratch, &lattice);
    const double share = share_of(lattice.level) / shares;
    anneal(&lattice, (int64_t)(share * (double)steps), random);
    done += share;
    if (run)
      run_progress(run, "placing", done);
  }
  const Placement placement = read_placement(arena, &lattice);
  arena_free(scratch);
  return placement;
}
