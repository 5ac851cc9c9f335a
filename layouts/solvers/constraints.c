// A primal-dual method. Force flows along tight constraints until it meets an opposite one. A round
// moves everything as far as the unbalanced forces of one sign can take it (a shortest-path forest
// over the slacks), and then gathers the forces of the other sign at the roots of that forest.
//
// The line is mirrored after each round, so that every round pushes upwards. Time goes with the
// bytes that a round reads, which is why flows are kept apart from the constraints: most have none.
#include "layouts/solvers/constraints.h"

#include "layouts/base/numbers.h"

enum {
  MOST_ROUNDS = 64,
  HORIZON = 256,        // the farthest move in one round
  POINTS_A_GAIN = 4096, // a round is idle unless it gains more than one for so many points
};

enum { LOOKAHEAD = 8 }; // points, whose constraints are fetched in advance
enum { NO_FLOW = 0, NO_ENTRY = -1 };

typedef struct {
  int other, gap;
} Arc;

// The constraints that lead up from each point.
typedef struct {
  int *first;
  Arc *arcs;
} Arcs;

// Force that a tight constraint passes upwards.
typedef struct {
  int low, high, amount;
  int next; // into the same point
} Flow;

typedef struct {
  int position, distance;
  int via;    // the point that pushes it, or ~flow for one that it is drawn along by
  int inflow; // the first flow that ends here
} Variable;

typedef struct {
  int point, distance;
} Offer;

typedef struct {
  int point;
  int next; // in the bucket of its distance
} Waiting;

typedef struct {
  Arena *arena;
  int count;
  Variable *points;
  int *force;
  Arcs upwards, downwards;
  VEC(Flow) flows;
  int *forest; // its points, each after its parent
  int root_count, forest_size;
  // Made through constraints with slack. Most are outbid at once, and never get into a bucket.
  Offer *offers;
  int offer_count;
  VEC(Waiting) waiting;
  int buckets[HORIZON]; // of waiting points, by distance
} Solver;

static Arcs list_arcs(Arena *arena, const ConstraintSystem *system, bool mirrored) {
  const Constraints *constraints = &system->constraints;
  const Arcs side = {NEW(arena, int, (int64_t)system->count + 2),
                     NEW(arena, Arc, constraints->count)};
  for (int i = 0; i < constraints->count; i++)
    side.first[(mirrored ? constraints->at[i].to : constraints->at[i].from) + 2]++;
  for (int point = 0; point < system->count; point++)
    side.first[point + 2] += side.first[point + 1];
  for (int i = 0; i < constraints->count; i++) {
    const Constraint constraint = constraints->at[i];
    side.arcs[side.first[(mirrored ? constraint.to : constraint.from) + 1]++] =
        (Arc){mirrored ? constraint.from : constraint.to, constraint.gap};
  }
  return side;
}

// Adds to the forest all that its points from `done` on push or draw along. Stops at the last of
// the `unmet` downward forces, and returns how many are left.
static int spread(Solver *solver, int done, int unmet) {
  Variable *points = solver->points;
  const Arcs up = solver->upwards;
  const Flow *flows = solver->flows.at;
  const int *force = solver->force;
  int *forest = solver->forest, size = solver->forest_size;
  Offer *offers = solver->offers;
  int offer_count = 0;
  for (; done < size && unmet > 0; done++) {
    const int point = forest[done];
    const Variable from = points[point];
    const int soon = forest[min_int(done + LOOKAHEAD, size - 1)];
    __builtin_prefetch(&up.arcs[up.first[soon]]);
    __builtin_prefetch(&flows[points[soon].inflow]);
    unmet -= force[point] < 0;
    for (int i = up.first[point], end = up.first[point + 1]; i < end; i++) {
      const Arc arc = up.arcs[i];
      Variable *to = &points[arc.other];
      const int slack = to->position - from.position - arc.gap;
      if (from.distance + slack >= to->distance)
        continue;
      to->distance = from.distance + slack;
      to->via = point;
      forest[size] = arc.other;
      offers[offer_count] = (Offer){arc.other, from.distance + slack};
      size += slack == 0;
      offer_count += slack != 0;
    }
    for (int i = from.inflow; i != NO_FLOW; i = flows[i].next) {
      Variable *to = &points[flows[i].low];
      if (to->distance > from.distance) {
        to->distance = from.distance;
        to->via = ~i;
        forest[size++] = flows[i].low;
      }
    }
  }
  solver->forest_size = size;
  solver->offer_count = offer_count;
  return unmet;
}

static void file_offers(Solver *solver) {
  for (int i = 0; i < solver->offer_count; i++) {
    const Offer offer = solver->offers[i];
    if (offer.distance != solver->points[offer.point].distance)
      continue;
    VEC_PUSH(solver->arena, &solver->waiting,
             (Waiting){offer.point, solver->buckets[offer.distance]});
    solver->buckets[offer.distance] = solver->waiting.count - 1;
  }
}

// Dial's algorithm from all upward forces, until it has met all downward ones. Returns how far it
// went.
static int grow_forest(Solver *solver) {
  Variable *points = solver->points;
  int unmet = 0, size = 0;
  for (int point = 0; point < solver->count; point++) {
    const int force = solver->force[point];
    points[point].distance = force > 0 ? 0 : HORIZON;
    unmet += force < 0;
    solver->forest[size] = point;
    size += force > 0;
  }
  solver->root_count = solver->forest_size = size;
  solver->waiting.count = 0;
  for (int distance = 0; distance < HORIZON; distance++)
    solver->buckets[distance] = NO_ENTRY;
  for (int distance = 0, done = 0; distance < HORIZON; distance++) {
    for (int i = solver->buckets[distance]; i != NO_ENTRY; i = solver->waiting.at[i].next)
      if (points[solver->waiting.at[i].point].distance == distance)
        solver->forest[solver->forest_size++] = solver->waiting.at[i].point;
    unmet = spread(solver, done, unmet);
    if (unmet == 0)
      return distance;
    done = solver->forest_size;
    file_offers(solver);
  }
  return HORIZON;
}

static void add_flow(Solver *solver, int low, int high, int amount) {
  for (int i = solver->points[high].inflow; i != NO_FLOW; i = solver->flows.at[i].next)
    if (solver->flows.at[i].low == low) {
      solver->flows.at[i].amount += amount;
      return;
    }
  VEC_PUSH(solver->arena, &solver->flows, (Flow){low, high, amount, NO_FLOW});
}

static void gather_forces(Solver *solver) {
  for (int i = solver->forest_size - 1; i >= solver->root_count; i--) {
    const int point = solver->forest[i];
    int amount = -solver->force[point];
    if (amount <= 0)
      continue;
    int parent = solver->points[point].via;
    if (parent >= 0) {
      add_flow(solver, parent, point, amount);
    } else {
      Flow *flow = &solver->flows.at[~parent];
      amount = min_int(amount, flow->amount);
      flow->amount -= amount;
      parent = flow->high;
    }
    solver->force[point] += amount;
    solver->force[parent] -= amount;
  }
}

static int64_t move_points(const Solver *solver, int reach) {
  int64_t gain = 0;
  for (int point = 0; point < solver->count; point++) {
    const int move = reach - min_int(solver->points[point].distance, reach);
    solver->points[point].position += move;
    gain += (int64_t)move * solver->force[point];
  }
  return gain;
}

static void mirror(Solver *solver) {
  const Arcs upwards = solver->upwards;
  solver->upwards = solver->downwards;
  solver->downwards = upwards;
  for (int point = 0; point < solver->count; point++) {
    solver->points[point].position *= -1;
    solver->points[point].inflow = NO_FLOW;
    solver->force[point] *= -1;
  }
  int kept = NO_FLOW + 1;
  for (int i = kept; i < solver->flows.count; i++) {
    const Flow flow = solver->flows.at[i];
    if (flow.amount == 0)
      continue;
    solver->flows.at[kept] =
        (Flow){flow.high, flow.low, flow.amount, solver->points[flow.low].inflow};
    solver->points[flow.low].inflow = kept++;
  }
  solver->flows.count = kept;
}

int64_t constraints_solve(Arena *arena, const ConstraintSystem *system, int patience) {
  Arena *scratch = arena_new(arena);
  Solver solver = {.arena = scratch,
                   .count = system->count,
                   .points = NEW(scratch, Variable, system->count),
                   .force = system->force,
                   .upwards = list_arcs(scratch, system, false),
                   .downwards = list_arcs(scratch, system, true),
                   .forest = NEW(scratch, int, (int64_t)system->count + 1),
                   .offers = NEW(scratch, Offer, (int64_t)system->constraints.count + 1)};
  for (int point = 0; point < solver.count; point++)
    solver.points[point] = (Variable){.position = system->position[point], .inflow = NO_FLOW};
  VEC_PUSH(scratch, &solver.flows, (Flow){0}); // stands for NO_FLOW
  int64_t steps = 0;
  int sign = 1;
  for (int round = 0, idle = 0; round < MOST_ROUNDS && idle < patience; round++, sign = -sign) {
    const int reach = grow_forest(&solver);
    if (solver.root_count == 0)
      break;
    const int64_t gain = move_points(&solver, reach);
    gather_forces(&solver);
    mirror(&solver);
    idle = gain > solver.count / POINTS_A_GAIN ? 0 : idle + 1;
    steps += solver.count;
  }
  for (int point = 0; point < solver.count; point++)
    system->position[point] = sign * solver.points[point].position;
  arena_free(scratch);
  return steps;
}
