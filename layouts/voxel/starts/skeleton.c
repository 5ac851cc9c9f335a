#include "layouts/voxel/starts/skeleton.h"

// The links that a joint looks at: along the tree each way, and anywhere in it.
enum { LONGEST_WALK = 4, FAR_TRIES = 4 };

static void join(Skeleton *skeleton, int a, int b) {
  skeleton->mate[a] = b;
  skeleton->mate[b] = a;
}

// A tree begins as a path of joints, with two edges at either end and one at each joint between.
static int end_for_edge(const Skeleton *skeleton, int node, int rank) {
  const int first = skeleton->first[node], count = skeleton->first[node + 1] - first;
  if (rank == 0)
    return first * ENDS_PER_JOINT;
  return rank <= count ? (first + rank - 1) * ENDS_PER_JOINT + 1
                       : (first + count - 1) * ENDS_PER_JOINT + 2;
}

Skeleton skeleton_new(Arena *arena, const Graph *graph, const Cells *seeds) {
  Skeleton skeleton = {.graph = graph, .first = NEW(arena, int, graph->node_count + 1)};
  for (int v = 0; v < graph->node_count; v++)
    skeleton.first[v + 1] = skeleton.first[v] + max_int(1, graph_degree(graph, v) - 2);
  const int count = skeleton.joint_count = skeleton.first[graph->node_count];
  skeleton.node = NEW(arena, int, count);
  skeleton.at = NEW(arena, Lanes, count);
  skeleton.mate = NEW(arena, int, (int64_t)count *ENDS_PER_JOINT);
  for (int end = 0; end < count * ENDS_PER_JOINT; end++)
    skeleton.mate[end] = end;
  int *other_end = arena_ints(arena, graph->edge_count, -1);
  for (int v = 0; v < graph->node_count; v++) {
    for (int joint = skeleton.first[v]; joint < skeleton.first[v + 1]; joint++) {
      skeleton.node[joint] = v;
      skeleton.at[joint] = lanes_of_ints(seeds->at[v].at);
      if (joint > skeleton.first[v])
        join(&skeleton, joint * ENDS_PER_JOINT, (joint - 1) * ENDS_PER_JOINT + 2);
    }
    for (int slot = graph->first[v]; slot < graph->first[v + 1]; slot++) {
      const int end = end_for_edge(&skeleton, v, slot - graph->first[v]);
      int *other = &other_end[graph->edge_at[slot]];
      if (*other >= 0)
        join(&skeleton, end, *other);
      *other = end;
    }
  }
  arena_release(other_end);
  return skeleton;
}

double skeleton_length(const Skeleton *skeleton) {
  double length = 0;
  for (int end = 0; end < skeleton->joint_count * ENDS_PER_JOINT; end++)
    length +=
        lanes_distance(skeleton->at[joint_of(end)], skeleton->at[skeleton_beyond(skeleton, end)]);
  return length / 2;
}

Cells skeleton_cells(Arena *arena, const Skeleton *skeleton) {
  Cells cells = {0};
  VEC_RESERVE(arena, &cells, skeleton->joint_count);
  for (int joint = 0; joint < skeleton->joint_count; joint++) {
    const Lanes at = skeleton->at[joint];
    cells.at[cells.count++] = (Cell){{(int)at[0], (int)at[1], (int)at[2]}, skeleton->node[joint]};
  }
  return cells;
}

typedef struct {
  Lanes tip; // of the link that moves
  int end;   // of the best link to take it, or -1
  float cost;
} Graft;

static inline void try_link(const Skeleton *skeleton, Graft *graft, int end) {
  const Lanes foot = lanes_median(graft->tip, skeleton->at[joint_of(end)],
                                  skeleton->at[skeleton_beyond(skeleton, end)]);
  const float cost = lanes_distance(graft->tip, foot);
  graft->end = cost < graft->cost ? end : graft->end;
  graft->cost = cost < graft->cost ? cost : graft->cost;
}

// A walk that never turns back stays out of the part that moves.
static void try_walk(const Skeleton *skeleton, Graft *graft, int end, Random *random) {
  const int node = skeleton->node[joint_of(end)];
  uint64_t turns = random_bits(random);
  for (int i = 0; i < LONGEST_WALK && skeleton->node[skeleton_beyond(skeleton, end)] == node; i++) {
    const int entry = skeleton->mate[end], way = (int)(turns >> i & 1);
    try_link(skeleton, graft, end_after(entry, 2 - way));
    try_link(skeleton, graft, end = end_after(entry, 1 + way));
  }
}

static void try_anywhere(const Skeleton *skeleton, Graft *graft, int joint, Random *random) {
  const int node = skeleton->node[joint], first = skeleton->first[node];
  const int count = skeleton->first[node + 1] - first;
  for (int i = 0; i < min_int(count / 2, FAR_TRIES); i++) {
    const int end = (first + random_below(random, count)) * ENDS_PER_JOINT +
                    random_below(random, LINKS_PER_JOINT);
    if (joint_of(end) != joint && skeleton_beyond(skeleton, end) != joint)
      try_link(skeleton, graft, end);
  }
}

void skeleton_regraft(Skeleton *skeleton, int joint, float allowed, Random *random) {
  const int node = skeleton->node[joint];
  if (skeleton->first[node + 1] - skeleton->first[node] == 1)
    return;
  const int stem = joint * ENDS_PER_JOINT + random_below(random, LINKS_PER_JOINT);
  const int left = end_after(stem, 1), right = end_after(stem, 2);
  Lanes *at = skeleton->at;
  Graft graft = {at[skeleton_beyond(skeleton, stem)], -1, allowed};
  graft.cost +=
      lanes_distance(graft.tip, lanes_median(graft.tip, at[skeleton_beyond(skeleton, left)],
                                             at[skeleton_beyond(skeleton, right)]));
  try_walk(skeleton, &graft, left, random);
  try_walk(skeleton, &graft, right, random);
  if (skeleton->node[skeleton_beyond(skeleton, stem)] != node)
    try_anywhere(skeleton, &graft, joint, random);
  if (graft.end < 0)
    return;
  const int far_end = skeleton->mate[graft.end];
  at[joint] = lanes_median(graft.tip, at[joint_of(graft.end)], at[joint_of(far_end)]);
  join(skeleton, skeleton->mate[left], skeleton->mate[right]);
  join(skeleton, left, graft.end);
  join(skeleton, right, far_end);
}
