// Chooses the view that shows the most.
#pragma once

#include "plugin/visibility/visible_parts.h"

// The boxes or the corners of a result: roughly what it costs to see it once.
int view_size(const View *view);

// Tries some dozens of cameras, and for a large view none. Leaves the best one in `view`.
// Solids are seen from above, and from the first octant if they must `keep_front`.
void viewpoint_choose(Arena *arena, View *view, bool keep_front);

// Whether every node shows enough of itself to carry a label. False if that takes too long to tell.
bool viewpoint_shows_all(Arena *arena, const View *view);
