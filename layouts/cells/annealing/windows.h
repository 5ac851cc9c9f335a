// Annealing of a large state in independent parts.
#pragma once

#include "layouts/cells/annealing/anneal.h"

// Halves the cells by a frozen plane, and the halves again until they are small, and runs the
// schedule in these windows, which share its steps by their cells. Returns their last states. The
// result does not depend on the threads.
Cells anneal_windows(Arena *arena, int threads, const Graph *graph, const Goal *goal,
                     const Cells *cells, const Schedule *schedule, Random *random);
