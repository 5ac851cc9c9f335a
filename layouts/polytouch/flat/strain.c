// With S the sum of a panel's squared sides and D twice its area, a panel of a polygon costs S / D
// for its shape and S + 1 / D for its size. A triangle of a hole costs S / D², which goes by the
// inverse square of its height, and a trace of S, which keeps the frame from drifting off.
#include "layouts/polytouch/flat/strain.h"

#include "layouts/base/numbers.h"

#include <math.h>
#include <string.h>

// The constants are judgements of how pictures look, such as those of the gallery.

static const double SIZE_WEIGHT = 0.5, CLEARANCE_WEIGHT = 0.03, TETHER_WEIGHT = 1e-5;

// The side of the frame at the start, over the square root of the number of nodes. It is on the
// small side, as a drawing opens out more readily than it shrinks.
static const double START_SPREAD = 1.5;

// A flat corner's slack, in grid cells, and the share of its area that each remeshing takes away.
static const double FIRST_SLACK = 0.001, SLACK_TAKEN = 0.3;

enum { MOST_FLIP_PASSES = 10 };

// Added to the diagonal, as nothing else resists moving the whole drawing.
static const double ANCHOR = 1e-6;

// A panel's cost, and its derivatives by S, by D, and twice by D.
typedef struct {
  double value, by_sides, by_area, curvature;
} Cost;

static inline double area_of(const Panel *panel, const Point *at) {
  const Point a = at[panel->corners[0]], b = at[panel->corners[1]], c = at[panel->corners[2]];
  return point_cross(point_subtract(b, a), point_subtract(c, a));
}

static inline double squared_distance(Point a, Point b) {
  return point_dot(point_subtract(b, a), point_subtract(b, a));
}

static inline double sides_of(const Panel *panel, const Point *at) {
  const Point a = at[panel->corners[0]], b = at[panel->corners[1]], c = at[panel->corners[2]];
  return squared_distance(a, b) + squared_distance(b, c) + squared_distance(c, a);
}

// `target` is NULL in a hole.
__attribute__((always_inline)) static inline Cost cost_of(const Panel *panel, const Target *target,
                                                          const Point *at) {
  const double area = area_of(panel, at) + (target ? target->slack : 0);
  if (!(area > 0))
    return (Cost){.value = INFINITY};
  const double sides = sides_of(panel, at), inverse = 1 / area;
  if (!target) {
    const double factor = CLEARANCE_WEIGHT * inverse * inverse, barrier = factor * sides;
    return (Cost){barrier + TETHER_WEIGHT * sides, factor + TETHER_WEIGHT, -2 * barrier * inverse,
                  6 * barrier * inverse * inverse};
  }
  const double factor = target->weight * target->regular_area * inverse;
  const double barrier = factor * (sides + SIZE_WEIGHT * target->regular_sides);
  const double spring = target->weight * SIZE_WEIGHT;
  return (Cost){barrier + spring * sides, factor + spring, -barrier * inverse,
                2 * barrier * inverse * inverse};
}

__attribute__((always_inline)) static inline Cost panel_cost(const Strain *strain, int index,
                                                             const Point *at) {
  const Cost cost = cost_of(&strain->panels.at[index],
                            index < strain->first_hole ? &strain->targets[index] : NULL, at);
  const double knee = strain->knee;
  if (knee == 0)
    return cost;
  const double inverse = 1 / (knee + cost.value), share = knee * inverse;
  return (Cost){knee * log(1 + cost.value / knee), share * cost.by_sides, share * cost.by_area,
                share * (cost.curvature - cost.by_area * cost.by_area * inverse)};
}

Strain strain_new(Arena *arena, Scaffold *scaffold, Point *at) {
  Strain strain = {
      .arena = arena, .scaffold = scaffold, .node_count = embedding_node_count(&scaffold->plane)};
  // The grid has about two lines a node.
  const double step = START_SPREAD / (2 * sqrt(strain.node_count)), rise = sqrt(3) / 2;
  for (int v = 0; v < strain.node_count; v++) {
    const GridPoint point = scaffold->grid[v];
    at[v] = (Point){step * (point.x + point.y / 2.0), step * rise * point.y};
  }
  strain.first_hole = scaffold_list_panels(arena, scaffold, &strain.panels);
  strain.targets = NEW(arena, Target, strain.first_hole);
  const double cell = step * step * rise;
  for (int i = 0; i < strain.first_hole; i++) {
    const Panel *panel = &strain.panels.at[i];
    const double turn = 2 * M_PI / panel->polygon_size;
    strain.targets[i] = (Target){.weight = panel->polygon_size == 3 ? 3 : 1,
                                 .regular_area = sin(turn),
                                 .regular_sides = 4 + 2 * cos(turn),
                                 .slack = area_of(panel, at) < cell / 2 ? FIRST_SLACK * cell : 0};
  }
  return strain;
}

// The derivative of a panel's area by a corner, given the two that follow.
static Point area_slope(Point next, Point last) {
  return (Point){next.y - last.y, last.x - next.x};
}

static inline void add_slope(Point *gradient, Cost cost, Point here, Point next, Point last) {
  const Point slope = area_slope(next, last);
  gradient->x += cost.by_area * slope.x + 2 * cost.by_sides * (2 * here.x - next.x - last.x);
  gradient->y += cost.by_area * slope.y + 2 * cost.by_sides * (2 * here.y - next.y - last.y);
}

double strain_measure(const Strain *strain, const Point *at, Point *gradient) {
  memset(gradient, 0, (size_t)strain->node_count * sizeof *gradient);
  double total = 0;
  for (int i = 0; i < strain->panels.count && total < INFINITY; i++) {
    const int *corners = strain->panels.at[i].corners;
    const Point a = at[corners[0]], b = at[corners[1]], c = at[corners[2]];
    const Cost cost = panel_cost(strain, i, at);
    total += cost.value;
    add_slope(&gradient[corners[0]], cost, a, b, c);
    add_slope(&gradient[corners[1]], cost, b, c, a);
    add_slope(&gradient[corners[2]], cost, c, a, b);
  }
  return total;
}

double strain_safe_step(const Strain *strain, const Point *at, const Point *ascent, double least) {
  static const double MOST_LOSS = 0.5, SHORTENING = 0.8;
  double step = 1;
  for (int i = 0; i < strain->panels.count; i++) {
    const int *corners = strain->panels.at[i].corners;
    const Point a = point_subtract(at[corners[1]], at[corners[0]]);
    const Point b = point_subtract(at[corners[2]], at[corners[0]]);
    const Point a_move = point_subtract(ascent[corners[0]], ascent[corners[1]]);
    const Point b_move = point_subtract(ascent[corners[0]], ascent[corners[2]]);
    const double area = point_cross(a, b) + (i < strain->first_hole ? strain->targets[i].slack : 0);
    const double linear = point_cross(a, b_move) + point_cross(a_move, b);
    const double square = point_cross(a_move, b_move);
    while (MOST_LOSS * area + step * (linear + step * square) < 0 && step >= least)
      step *= SHORTENING;
  }
  return step;
}

static Block outer_product(double factor, Point a, Point b, double diagonal, double skew) {
  return (Block){factor * a.x * b.x + diagonal, factor * a.x * b.y + skew,
                 factor * a.y * b.x - skew, factor * a.y * b.y + diagonal};
}

// The stiffness of a panel, by what it resists.
typedef struct {
  double area, sides, warp, skew;
} Springs;

// Leaves out the mixed derivative by S and D. As S is at least 2√3 D, nearly that much of the
// area's own second derivative can stay without harm, and it lets panels turn freely.
// Under a knee the damping resists the warp, the squared gradient of the move, for which the same
// holds. Unlike the sides, that leaves a sliver free to shorten and to swing.
static Springs springs_of(const Strain *strain, int index, const Point *at, double damping) {
  static const double MOST_SKEW = 3.3, SHARE_OF_SIDES = 0.03;
  const Cost cost = panel_cost(strain, index, at);
  const bool is_flat = index < strain->first_hole && strain->targets[index].slack > 0;
  const double pull = -damping * cost.by_area;
  Springs springs = {.area = cost.curvature, .sides = cost.by_sides + pull};
  springs.skew = max_real(cost.by_area, -MOST_SKEW * springs.sides);
  if (strain->knee > 0 && !is_flat) {
    springs.sides = cost.by_sides + SHARE_OF_SIDES * pull;
    springs.warp = 2 * sqrt(3) * pull / area_of(&strain->panels.at[index], at);
  }
  return springs;
}

void strain_stiffness(const Strain *strain, const Point *at, double damping, EntryVec *entries) {
  entries->count = strain->node_count + 3 * strain->panels.count;
  VEC_RESERVE(strain->arena, entries, entries->count);
  Entry *entry = entries->at;
  for (int v = 0; v < strain->node_count; v++)
    *entry++ = (Entry){v, v, {ANCHOR, 0, 0, ANCHOR}};
  for (int i = 0; i < strain->panels.count; i++) {
    const int *corners = strain->panels.at[i].corners;
    const Springs springs = springs_of(strain, i, at, damping);
    for (int k = 0; k < 3; k++) {
      const int v = corners[k], next = corners[(k + 1) % 3], last = corners[(k + 2) % 3];
      const Point here = area_slope(at[next], at[last]), there = area_slope(at[last], at[v]);
      const double own = 4 * springs.sides + springs.warp * point_dot(here, here);
      const double mutual = -2 * springs.sides + springs.warp * point_dot(here, there);
      block_add(&entries->at[v].value, 1, outer_product(springs.area, here, here, own, 0));
      *entry++ = (Entry){v, next, outer_product(springs.area, here, there, mutual, springs.skew)};
    }
  }
}

static double triangle_cost(const Point *at, int a, int b, int c) {
  return cost_of(&(Panel){.corners = {a, b, c}}, NULL, at).value;
}

static bool flip_helps(const Scaffold *scaffold, const Point *at, int dart) {
  if (scaffold->polygon_size[dart] != 0 || scaffold->polygon_size[dart_twin(dart)] != 0)
    return false;
  const Embedding *plane = &scaffold->plane;
  const int tail = dart_tail(plane, dart), head = dart_head(plane, dart);
  const int left = dart_head(plane, dart_next(plane, dart));
  const int right = dart_head(plane, dart_previous(plane, dart));
  return triangle_cost(at, left, right, head) + triangle_cost(at, right, left, tail) <
         triangle_cost(at, tail, head, left) + triangle_cost(at, head, tail, right);
}

// False if there was nothing to flip.
static bool flip_diagonals(Scaffold *scaffold, const Point *at) {
  bool any = false;
  for (int dart = 0; dart < scaffold->plane.darts.count; dart += 2)
    if (flip_helps(scaffold, at, dart)) {
      scaffold_flip(scaffold, dart);
      any = true;
    }
  return any;
}

bool strain_remesh(Strain *strain, const Point *at) {
  bool had_slack = false;
  for (int i = 0; i < strain->first_hole; i++) {
    double *slack = &strain->targets[i].slack;
    if (*slack == 0)
      continue;
    const double area = area_of(&strain->panels.at[i], at);
    *slack = area > *slack / 2 ? 0 : *slack - SLACK_TAKEN * (*slack + area);
    had_slack = true;
  }
  int passes = 0;
  while (passes < MOST_FLIP_PASSES && flip_diagonals(strain->scaffold, at))
    passes++;
  if (passes > 0)
    scaffold_list_panels(strain->arena, strain->scaffold, &strain->panels);
  return had_slack;
}
