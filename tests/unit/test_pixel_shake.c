#include "layouts/cells/annealing/separate.h"
#include "layouts/graph/planar/reembed.h"
#include "layouts/pixel/embeddings.h"
#include "layouts/pixel/polishing/shake.h"
#include "layouts/pixel/visibility.h"
#include "tests/unit/graphs.h"
#include "tests/unit/pixels.h"
#include "tests/unit/unit.h"

static Cells tight_pixels(Arena *arena, Polisher *polisher) {
  Embedding plane;
  const int outer_dart = embed_at_random(arena, polisher->graph, polisher->random, &plane);
  const Solids solids = visibility_solids(arena, &plane, outer_dart);
  Cells cells = cells_from_solids(arena, &solids);
  pixels_squeeze(arena, polisher, &cells, INT32_MAX);
  return cells;
}

TEST(loosened_and_shaken_pixels_are_valid) {
  Random random = random_new(1, 0);
  for (int count = 3; count < 60; count++) {
    const Graph graph = random_connected_planar(arena, &random, count, count % 5 / 4.0);
    Polisher polisher = {.graph = &graph, .goal = &FEWEST_CELLS, .threads = 1, .random = &random};
    Cells cells = tight_pixels(arena, &polisher);
    const Cells loose = cells_loosen(arena, &graph, &cells, 1, &random);
    assert_represents(arena, &graph, &loose, 2);
    assert_true(loose.count > cells.count);
    for (int64_t steps = 0; steps < 10000;) {
      assert_true(pixels_can_shake(&cells));
      cells = pixels_shake(arena, &polisher, &cells, &steps);
      assert_represents(arena, &graph, &cells, 2);
    }
  }
}

// Three paths join a and b, and two of them have a tail. One outer face has both tails.
TEST(promising_embeddings_enclose_little_and_vary) {
  const Graph graph = graph_of_letters(arena, "ac cb ad db ae eb cf fg gh hi dj jk kl lm");
  enum { STARTS = 12 };
  const Random *chosen = promising_embeddings(arena, 1, &graph, STARTS, &(Random){1});
  assert_memory_equal(chosen, promising_embeddings(arena, 3, &graph, STARTS, &(Random){1}),
                      STARTS * sizeof *chosen);
  int sizes[STARTS], unlike = 0;
  for (int i = 0; i < STARTS; i++) {
    Random random = chosen[i];
    Embedding plane;
    const int outer_dart = embed_at_random(arena, &graph, &random, &plane);
    const Faces faces = embedding_faces(arena, &plane);
    sizes[i] = face_size(&faces, faces.of_dart[outer_dart]);
    unlike += sizes[i] != sizes[0];
  }
  assert_int_equal(sizes[0], 4 + 2 * 8);
  assert_true(unlike > 0);
}
