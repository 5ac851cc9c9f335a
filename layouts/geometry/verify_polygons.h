// The rules for polygons in doc/results.md, exactly. Shares nothing with the constructions.
#pragma once

#include "layouts/geometry/polygons.h"
#include "layouts/geometry/verdict.h"

// Whether two polygons cross, or a corner lies on a polygon, can take quadratic time to tell.
// VERIFY_BOUNDED leaves these two rules out beyond BOUNDED_CORNER_LIMIT corners, and stops them
// after a fixed amount of arithmetic. All other rules take linear time and always run.
typedef enum { VERIFY_COMPLETE, VERIFY_BOUNDED } Thoroughness;
enum { BOUNDED_CORNER_LIMIT = 50000 };

// Two polygons with a common corner or, in a hypergraph, a point node and a polygon at its point.
typedef struct {
  Edge nodes;
  int point;
} Touch;

typedef struct {
  VEC(Touch) list; // no pair of nodes is in it twice
  bool complete;   // no rule was left out or cut short
} Touches;

// Checks every rule that needs no graph, and returns all contacts if they hold. `is_point` is by
// node, or NULL. Equal coordinates under two indices are a fault.
Touches verify_polygons(Arena *arena, const Polygons *polygons, const bool *is_point,
                        Thoroughness thoroughness, Verdict *verdict);

// Checks that the touches are exactly the edges. Returns the point of each edge.
int *verify_touches(Arena *arena, const Touches *touches, const Graph *graph, Verdict *verdict);
