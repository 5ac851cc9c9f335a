// Estimates what is seen of each node with a depth buffer. That takes a tenth of the time of
// visibility_solve, which tells when many cameras are compared.
#pragma once

#include "plugin/view/view.h"

typedef struct Sampler Sampler;

// A picture of the view will have about that many samples on its faces. The sampler keeps the
// shapes as they stand, and leaves out shells, points and invisible nodes.
Sampler *sampler_new(Arena *arena, const View *view, int samples);

// Returns the area that is seen of each node, which lasts until the next call.
const double *sampler_look(Sampler *sampler, const Camera *camera);

// Whether the last look saw no face in front of the point.
bool sampler_shows(const Sampler *sampler, Vector point);
