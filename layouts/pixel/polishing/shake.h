// Gets a drawing out of a jam, by breaking the rules for a while.
#pragma once

#include "layouts/pixel/polishing/polish.h"

// Whether a drawing is small enough. In a larger one, every gap that opens is a long one.
bool pixels_can_shake(const Cells *cells);

// Valid pixels again, but loose, and often of another shape. Adds to `*steps`.
Cells pixels_shake(Arena *arena, const Polisher *polisher, const Cells *cells, int64_t *steps);
