// The few contacts between strips that a representation cannot do without.
#pragma once

#include "layouts/base/random.h"
#include "layouts/cells/compaction/strips.h"

// Leaves out the dead ends of blobs, and picks the cheapest joints, at random among equals. The
// representation must be valid, and the graph have an edge.
void strips_join(Arena *arena, Strips *strips, Random *random);
