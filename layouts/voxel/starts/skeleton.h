// A plan of the wires, off the grid: each blob is a tree of joints, and no joint has more than
// three links. A link between the joints of two nodes is their edge.
#pragma once

#include "layouts/base/random.h"
#include "layouts/cells/cells.h"
#include "layouts/graph/graph.h"
#include "layouts/voxel/starts/lanes.h"

// Joint j has the ends 4j to 4j + 2. One without a link is its own mate.
enum { ENDS_PER_JOINT = 4, LINKS_PER_JOINT = 3 };

typedef struct {
  const Graph *graph;
  int joint_count;
  int *first; // by node: its joints run from here to the next node's first
  int *node;  // by joint
  Lanes *at;  // by joint
  int *mate;  // by end: the other end of its link
} Skeleton;

// With all joints of a node at its seed.
Skeleton skeleton_new(Arena *arena, const Graph *graph, const Cells *seeds);

static inline int joint_of(int end) { return (int)((unsigned)end / ENDS_PER_JOINT); }

// The end of the same joint that comes so many turns after one.
static inline int end_after(int end, int turns) {
  const unsigned own = (unsigned)end % ENDS_PER_JOINT;
  return end - (int)own + (int)((own + (unsigned)turns) % LINKS_PER_JOINT);
}

// The joint that an end leads to.
static inline int skeleton_beyond(const Skeleton *skeleton, int end) {
  return joint_of(skeleton->mate[end]);
}

// By joint: the cell that it lies in. Some may be the same.
Cells skeleton_cells(Arena *arena, const Skeleton *skeleton);

// Of all links, along the axes.
double skeleton_length(const Skeleton *skeleton);

// Moves a joint, with one of its links and all that hangs on that, into another link of its tree,
// if that lengthens the tree by less than `allowed`.
void skeleton_regraft(Skeleton *skeleton, int joint, float allowed, Random *random);
