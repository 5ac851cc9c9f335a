#include "layouts/pixel/multilevel.h"

#include "layouts/graph/planar/apex.h"
#include "layouts/graph/planar/chords.h"
#include "layouts/graph/planar/planarity.h"
#include "layouts/pixel/refine.h"
#include "layouts/pixel/visibility.h"

#include <math.h>

// The constants are fitted on the graphs under "Pixels" in doc/benchmark.md.

enum { LEAST_SHRINKAGE = 32 }; // a level has lost one in so many nodes

// For each node of a level. With fewer it stays slack, and the next level doubles that. The finest
// gets no more than one part in MOST_SHARE for this reason, as all levels are 2.7 times its size.
enum { TIGHTENING_STEPS = 700, MOST_SHARE = 4 };

// Of the steps, for a triangulation. A sparser graph needs more of them once its chords are gone.
static const double SHARE = 0.48;

typedef VEC(Level) Levels;

// A triangulation has one embedding, so no move can upset the order in which a blob must be split.
// A long outer face is worth keeping outside; otherwise the contraction finds a central one.
static Level finest_level(Arena *arena, const Polisher *polisher, const Embedding *plane,
                          int outer_dart) {
  int64_t outer_size = 1;
  for (int dart = dart_face_next(plane, outer_dart); dart != outer_dart; outer_size++)
    dart = dart_face_next(plane, dart);
  Level level = {.has_apex = outer_size * outer_size > embedding_node_count(plane)};
  Embedding capped = embedding_copy(arena, plane);
  if (level.has_apex)
    add_apex(&capped, outer_dart);
  level.graph = triangulate_by_chords(arena, &capped);
  level.goal = goal_extend(arena, polisher->goal, polisher->graph, &level.graph);
  level.weight = arena_ints(arena, level.graph.node_count, 1);
  return level;
}

// Stops when a level would be hardly smaller than the last, so the levels add up to O(n) nodes.
static Levels contract(Arena *arena, Level level, Random *random) {
  Levels levels = {0};
  for (;;) {
    VEC_PUSH(arena, &levels, level);
    const int count = level.graph.node_count;
    level = coarsen(arena, &level, random);
    if (count - level.graph.node_count <= count / LEAST_SHRINKAGE)
      return levels;
  }
}

// The last node, which may be the apex, is outside.
static Solids draw_coarsest(Arena *arena, const Graph *graph) {
  Embedding plane;
  const bool planar = planar_embed(arena, graph, &plane);
  REQUIRE(arena, planar);
  return visibility_solids(arena, &plane, plane.some_dart.at[graph->node_count - 1]);
}

// Coarse levels get more steps for each node, since they fix the shape of the whole.
static double claim_of(const Level *level, double finest_count) {
  const double count = level->graph.node_count;
  return count + sqrt(finest_count * count);
}

static Cells expand(Arena *arena, const Levels *levels, const Polisher *whole, int64_t *steps,
                    int64_t most_cells) {
  const Solids coarsest = draw_coarsest(arena, &VEC_LAST(levels).graph);
  if (solids_volume(&coarsest) > most_cells)
    return (Cells){0};
  const int node_count = levels->at[0].graph.node_count;
  const double budget =
      (double)*steps * SHARE * whole->graph->edge_count / levels->at[0].graph.edge_count;
  const int64_t least_a_node = min_int64(TIGHTENING_STEPS, *steps / node_count / MOST_SHARE);
  double total = 0;
  for (int i = 0; i < levels->count; i++)
    total += claim_of(&levels->at[i], node_count);
  Cells cells = cells_from_solids(arena, &coarsest);
  for (int i = levels->count - 1;; i--) {
    const Level *level = &levels->at[i];
    Polisher polisher = {.graph = &level->graph,
                         .goal = &level->goal,
                         .threads = whole->threads,
                         .random = whole->random};
    const int64_t share = max_int64((int64_t)(budget / total * claim_of(level, node_count)),
                                    least_a_node * level->graph.node_count);
    const int64_t squeezed = pixels_squeeze(arena, &polisher, &cells, 0);
    *steps -= squeezed + pixels_polish(arena, &polisher, &cells, share - squeezed);
    if (whole->run) {
      run_phase(whole->run, "level of %d nodes: %d pixels", level->graph.node_count, cells.count);
      run_progress(whole->run, "drawing by levels", (double)level->graph.node_count / node_count);
    }
    if (i == 0)
      return cells;
    if ((int64_t)cells.count * node_count / level->graph.node_count > most_cells)
      return (Cells){0};
    const Cells split = split_blobs(arena, level, &levels->at[i - 1].graph, &cells);
    arena_release(cells.at);
    cells = split;
  }
}

Cells pixels_by_levels(Arena *arena, const Polisher *polisher, const Embedding *plane,
                       int outer_dart, int64_t *steps, int64_t most_cells) {
  Arena *scratch = arena_new(arena);
  const Levels levels =
      contract(scratch, finest_level(scratch, polisher, plane, outer_dart), polisher->random);
  const Cells full = expand(scratch, &levels, polisher, steps, most_cells);
  const Cells cells = levels.at[0].graph.edge_count == polisher->graph->edge_count
                          ? cells_copy(arena, &full)
                          : spread_pixels(arena, polisher->graph, &full);
  arena_free(scratch);
  return cells;
}
