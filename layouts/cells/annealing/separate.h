// Gaps between slices: the repair that always ends, and room to move in.
#pragma once

#include "layouts/base/random.h"
#include "layouts/cells/cells.h"
#include "layouts/graph/graph.h"

// The number of faces between non-neighbours.
int cells_illegal_faces(Arena *arena, const Graph *graph, const Cells *cells);

// Opens a gap in every plane that holds a face between non-neighbours, and bridges it where blobs
// and edges need that. The result has no such face, and at most eight times the cells.
Cells cells_separate(Arena *arena, const Graph *graph, const Cells *cells);

// The same for just the plane with the most such faces along each axis, which makes room in a jam.
Cells cells_ease(Arena *arena, const Graph *graph, const Cells *cells);

// Opens and bridges such a gap in each row and column of valid pixels, with that chance.
Cells cells_loosen(Arena *arena, const Graph *graph, const Cells *cells, double chance,
                   Random *random);
