// The blobs of a skeleton as cells, before its edges are routed.
#pragma once

#include "layouts/cells/annealing/route.h"
#include "layouts/voxel/starts/skeleton.h"

// Gives each node a connected blob on the router's empty board, which reaches for the `sites` of
// its joints where it can.
void lay_trees(Router *router, const Skeleton *skeleton, const int *sites);
