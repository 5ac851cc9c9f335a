#include "layouts/graph/planar/reembed.h"

#include "layouts/graph/planar/block_rotations.h"
#include "layouts/graph/planar/planarity.h"

// By how much a face may seem larger than it is.
static const double NOISE = 1;

// The planarity test is deterministic, so its input is shuffled.
static Embedding shuffled_embedding(Arena *arena, Arena *scratch, const Graph *graph,
                                    Random *random) {
  int *alias = NEW(scratch, int, graph->node_count);
  for (int v = 0; v < graph->node_count; v++)
    alias[v] = v;
  random_shuffle(random, alias, graph->node_count);
  Edge *edges = NEW(scratch, Edge, graph->edge_count);
  for (int e = 0; e < graph->edge_count; e++)
    edges[e] = (Edge){{alias[graph->edges[e].ends[0]], alias[graph->edges[e].ends[1]]}};
  const Graph shuffled = graph_new(scratch, graph->node_count, edges, graph->edge_count);
  Embedding plane;
  const bool planar = planar_embed(arena, &shuffled, &plane);
  REQUIRE(arena, planar);
  for (int dart = 0; dart < plane.darts.count; dart++) {
    plane.darts.at[dart].tail = graph->edges[dart_edge(dart)].ends[dart % 2];
    plane.some_dart.at[dart_tail(&plane, dart)] = dart;
  }
  return plane;
}

// Rates the faces by the degrees around them, with noise, and returns a dart of the best.
static int rate_faces(const Graph *graph, const Embedding *plane, const Faces *faces,
                      Random *random, double *room) {
  for (int dart = 0; dart < plane->darts.count; dart++)
    room[faces->of_dart[dart]] += graph_degree(graph, dart_tail(plane, dart));
  int best = 0;
  for (int face = 0; face < faces->count; face++) {
    room[face] *= 1 + NOISE * random_unit(random);
    if (room[face] > room[best])
      best = face;
  }
  return faces->darts[faces->first[best] + random_below(random, face_size(faces, best))];
}

int embed_at_random(Arena *arena, const Graph *graph, Random *random, Embedding *plane) {
  Arena *scratch = arena_new(arena);
  *plane = shuffled_embedding(arena, scratch, graph, random);
  const PartedBlocks parted = blocks_part(scratch, graph, plane, 0);
  const Faces faces = embedding_faces(scratch, plane);
  double *room = NEW(scratch, double, faces.count);
  const int outer_dart = rate_faces(graph, plane, &faces, random, room);
  bool *reached = NEW(scratch, bool, graph->node_count);
  IntVec entries = {0};
  VEC_PUSH(scratch, &entries, outer_dart);
  reached[dart_tail(plane, outer_dart)] = true;
  while (entries.count > 0) {
    const int entry = VEC_POP(&entries), node = dart_tail(plane, entry);
    const int host = blocks_join_at(&parted, entry, &faces, room);
    for (int slot = graph->first[node]; slot < graph->first[node + 1]; slot++) {
      const int dart = parted.darts[slot];
      // A face that has opened into the host's has that room too.
      if (dart != host && dart == parted.roomiest[parted_block_of(&parted, dart)])
        room[faces.of_dart[dart]] += room[faces.of_dart[host]];
      if (!reached[dart_head(plane, dart)])
        VEC_PUSH(scratch, &entries, dart_twin(dart));
      reached[dart_head(plane, dart)] = true;
    }
  }
  arena_free(scratch);
  return outer_dart;
}

void embedding_make_roomy(const Graph *graph, Embedding *plane) {
  Arena *scratch = arena_new(plane->arena);
  const PartedBlocks parted = blocks_part(scratch, graph, plane, 0);
  const Faces faces = embedding_faces(scratch, plane);
  double *room = NEW(scratch, double, faces.count);
  for (int face = 0; face < faces.count; face++)
    room[face] = face_size(&faces, face);
  for (int v = 0; v < graph->node_count && graph->edge_count; v++)
    blocks_join_at(&parted, plane->some_dart.at[v], &faces, room);
  arena_free(scratch);
}
