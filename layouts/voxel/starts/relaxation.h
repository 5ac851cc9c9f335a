// Anneals a skeleton to short wires that fill space about as densely as they can be routed.
#pragma once

#include "layouts/engine/run.h"
#include "layouts/voxel/starts/skeleton.h"

// Takes about that many steps, and leaves the joints in units of cells. `run` hears of the
// progress, unless it is NULL.
void skeleton_relax(Arena *arena, const Run *run, Skeleton *skeleton, int64_t steps,
                    Random *random);
