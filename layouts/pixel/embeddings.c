// What costs most in a sparse graph is a cycle that must go round other nodes. So an embedding is
// promising if it has many nodes on the outer face, and a small visibility drawing. That is only a
// guess, so repeats of one outer face give way to others.
#include "layouts/pixel/embeddings.h"

#include "layouts/base/parallel.h"
#include "layouts/base/sort.h"
#include "layouts/graph/planar/reembed.h"
#include "layouts/pixel/visibility.h"

#include <math.h>

// The constants are fitted on the graphs under "Pixels" in doc/benchmark.md.

enum {
  TRIES_A_START = 8,
  MOST_NODES = 2000,        // a larger graph has too few steps for each node to spare any
  MOST_DEGREE = 5,          // on average. A graph so dense has little to choose from
  LEAST_FOR_THREADS = 2000, // nodes in all tries
};

static const double REPEAT_HANDICAP = 0.08;

typedef struct {
  const Graph *graph;
  const Random *states;
  double *handicaps;
  int64_t *outsides; // a hash of the set of outer nodes
} Tries;

static void rate(Arena *own, void *context, int index) {
  const Tries *tries = context;
  const int node_count = tries->graph->node_count;
  Arena *scratch = arena_new(own);
  Random random = tries->states[index];
  Embedding plane;
  const int outer_dart = embed_at_random(scratch, tries->graph, &random, &plane);
  bool *is_outer = NEW(scratch, bool, node_count);
  int enclosed = node_count, dart = outer_dart;
  do {
    const int node = dart_tail(&plane, dart);
    if (!is_outer[node]) {
      is_outer[node] = true;
      enclosed--;
      tries->outsides[index] ^= (int64_t)(random_bits(&(Random){(uint64_t)node}) >> 1);
    }
    dart = dart_face_next(&plane, dart);
  } while (dart != outer_dart);
  const Solids solids = visibility_solids(scratch, &plane, outer_dart);
  tries->handicaps[index] = (double)enclosed / node_count + log((double)solids_volume(&solids));
  arena_free(scratch);
}

static void handicap_repeats(Arena *arena, const Tries *tries, int count) {
  const int *ranked = order_by_reals(arena, tries->handicaps, count);
  const int64_t *outsides = GATHER(arena, tries->outsides, ranked, count);
  const int *order = order_by_keys(arena, outsides, count);
  for (int i = 1, repeats = 0; i < count; i++) {
    repeats = outsides[order[i]] == outsides[order[i - 1]] ? repeats + 1 : 0;
    tries->handicaps[ranked[order[i]]] += repeats * REPEAT_HANDICAP;
  }
}

static Random *draw_states(Arena *arena, int count, Random *random) {
  Random *states = NEW(arena, Random, count);
  for (int i = 0; i < count; i++)
    states[i] = (Random){random_bits(random)};
  return states;
}

Random *promising_embeddings(Arena *arena, int threads, const Graph *graph, int count,
                             Random *random) {
  if (graph->edge_count == 0 || graph->node_count > MOST_NODES ||
      2 * graph->edge_count >= MOST_DEGREE * graph->node_count)
    return draw_states(arena, count, random);
  Arena *scratch = arena_new(arena);
  const int total = TRIES_A_START * count;
  Tries tries = {graph, draw_states(scratch, total, random), NEW(scratch, double, total),
                 NEW(scratch, int64_t, total)};
  parallel_for(scratch, (int64_t)total * graph->node_count < LEAST_FOR_THREADS ? 1 : threads, total,
               rate, &tries);
  handicap_repeats(scratch, &tries, total);
  const int *order = order_by_reals(scratch, tries.handicaps, total);
  Random *chosen = GATHER(arena, tries.states, order, count);
  arena_free(scratch);
  return chosen;
}
