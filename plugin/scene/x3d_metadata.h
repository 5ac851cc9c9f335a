// The exact representation, as X3D metadata. See doc/formats.md.
#pragma once

#include "plugin/scene/scene.h"

void x3d_graph_metadata(Scene *scene);

// For the node being visited.
void x3d_node_metadata(Scene *scene, int node);
