// The rules for solids in doc/results.md. Shares nothing with the constructions.
#pragma once

#include "layouts/geometry/solids.h"
#include "layouts/geometry/verdict.h"
#include "layouts/graph/graph.h"

typedef enum { SHAPE_PIXELS, SHAPE_VOXELS, SHAPE_BOX, SHAPE_L, SHAPE_POLYGON } ShapeKind;

// A flat box of positive area in which two different nodes meet. Patches do not overlap.
typedef struct {
  Edge nodes;
  Box area;
} Patch;

typedef VEC(Patch) Patches;

// Checks every rule that needs no graph, and returns all contacts if they hold. Near-linear time.
Patches verify_bodies(Arena *arena, const Solids *solids, ShapeKind kind, Verdict *verdict);

// Checks that the patches are exactly the edges that are not `unrealized` (which may be NULL).
// Returns the largest patch of each edge.
Box *verify_patches(Arena *arena, const Patches *patches, const Graph *graph,
                    const bool *unrealized, Verdict *verdict);
