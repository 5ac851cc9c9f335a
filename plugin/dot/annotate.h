// Writes a representation into the user's graph, as doc/results.md describes.
#pragma once

#include "layouts/representation.h"
#include "plugin/dot/source.h"

// The graph holds no earlier results. Face nodes and their edges are added to it and to `source`,
// whose plain graph has `plain_edge_count` edges.
void annotate(Arena *arena, Source *source, int plain_edge_count, const Representation *result);
