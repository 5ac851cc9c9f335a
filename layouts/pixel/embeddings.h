// Which embeddings are worth a start.
#pragma once

#include "layouts/base/random.h"
#include "layouts/graph/graph.h"

// For each of `count` starts, the best first, the state from which embed_at_random gives its
// embedding. The graph is connected and planar. The threads do not change the result.
Random *promising_embeddings(Arena *arena, int threads, const Graph *graph, int count,
                             Random *random);
