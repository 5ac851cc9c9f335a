// A start for large graphs: contract to four nodes, draw those, and undo the contractions level by
// level, shrinking the drawing each time. No level is then ever far from tight.
#pragma once

#include "layouts/graph/planar/embedding.h"
#include "layouts/pixel/polishing/polish.h"

// `plane` embeds the polisher's graph, of four nodes or more. Spends up to about two thirds of
// `*steps`, or what compaction needs at least, and takes that off. Gives up, and returns no pixels,
// once the pixels for each node of a level would make more than `most_cells` in the end; deep
// nesting brings that about.
Cells pixels_by_levels(Arena *arena, const Polisher *polisher, const Embedding *plane,
                       int outer_dart, int64_t *steps, int64_t most_cells);
