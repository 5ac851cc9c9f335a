// The parts under the planar and oneplanar methods.
#include "layouts/graph/planar/planarity.h"
#include "layouts/graph/planar/reembed.h"
#include "layouts/polytouch/flat/cholesky.h"
#include "layouts/polytouch/flat/unfold.h"
#include "tests/unit/graphs.h"
#include "tests/unit/unit.h"

#include <math.h>

static Embedding embedded(Arena *arena, Graph graph) {
  Embedding plane;
  assert_true(planar_embed(arena, &graph, &plane));
  return plane;
}

static int widest_face(Arena *arena, const Embedding *plane) {
  const Faces faces = embedding_faces(arena, plane);
  int widest = 0;
  for (int face = 0; face < faces.count; face++)
    widest = max_int(widest, face_size(&faces, face));
  return widest;
}

TEST(flat_roomy_embedding_hangs_leaves_in_the_largest_face) {
  // A hexagon with a chord, and a leaf at each end of the chord and at its tip.
  const Graph graph = graph_of_letters(arena, "ab bc cd de ef fa ac ag bh ci");
  Embedding plane = embedded(arena, graph);
  embedding_make_roomy(&graph, &plane);
  assert_true(widest_face(arena, &plane) >= 5 + 2 * 2);
  assert_int_equal(embedding_faces(arena, &plane).count, 3);
}

TEST(flat_changes_of_embedding_keep_it_planar) {
  Random random = random_new(1, 0);
  for (int count = 4; count < 60; count++) {
    const Graph full = random_triangulation(arena, &random, count);
    const Graph thinned = thinned_graph(arena, &random, &full, 0.5);
    const Components components = components_find(arena, &thinned);
    const Graph graph = component_graph(arena, &thinned, &components, 0);
    if (graph.edge_count == 0)
      continue;
    Embedding plane = embedded(arena, graph);
    const int by_euler = graph.edge_count - graph.node_count + 2;
    embedding_make_roomy(&graph, &plane);
    assert_int_equal(embedding_faces(arena, &plane).count, by_euler);
    int outer_dart = 0;
    unfold_embedding(&plane, &outer_dart, &random, 300);
    assert_int_equal(embedding_faces(arena, &plane).count, by_euler);
  }
}

TEST(flat_unfolding_brings_an_outerplanar_graph_to_the_outside) {
  const Graph graph = graph_of_letters(arena, "ab bc ca ad db be ec cf fa ag gd bh he ci if");
  Embedding plane = embedded(arena, graph);
  Random random = random_new(1, 0);
  int outer_dart = 0;
  unfold_embedding(&plane, &outer_dart, &random, 3000);
  const Faces faces = embedding_faces(arena, &plane);
  assert_int_equal(face_size(&faces, faces.of_dart[outer_dart]), graph.node_count);
}

static void add_product(Point *sum, Block block, Point point) {
  sum->x += block.xx * point.x + block.xy * point.y;
  sum->y += block.yx * point.x + block.yy * point.y;
}

TEST(flat_cholesky_solves_changing_systems) {
  enum { SIZE = 40 };
  Random random = random_new(1, 0);
  Cholesky factor = cholesky_new(arena, SIZE);
  for (int edges = 0; edges < 200; edges += 20) {
    const Graph graph = random_graph(arena, &random, SIZE, edges);
    EntryVec entries = {0};
    Point wanted[SIZE], values[SIZE] = {{0}}, scratch[SIZE];
    for (int v = 0; v < SIZE; v++) {
      const double dominant = 2 + 2 * graph_degree(&graph, v);
      VEC_PUSH(arena, &entries, (Entry){v, v, {dominant, 1, 1, dominant}});
      wanted[v] = (Point){random_unit(&random), random_unit(&random)};
      add_product(&values[v], VEC_LAST(&entries).value, wanted[v]);
    }
    for (int e = 0; e < graph.edge_count; e++) {
      const int u = graph.edges[e].ends[e % 2], v = graph.edges[e].ends[1 - e % 2];
      const Block block = {0.5, -random_unit(&random), 0.25, -1};
      VEC_PUSH(arena, &entries, (Entry){u, v, block});
      add_product(&values[u], block, wanted[v]);
      add_product(&values[v], (Block){block.xx, block.yx, block.xy, block.yy}, wanted[u]);
    }
    for (int again = 0; again < 2; again++) // the second time, it has the pattern
      cholesky_factor(&factor, &entries);
    cholesky_solve(&factor, values, scratch);
    for (int v = 0; v < SIZE; v++)
      assert_true(hypot(values[v].x - wanted[v].x, values[v].y - wanted[v].y) < 1e-12);
  }
}

// The blocks of the factor of a matrix with the graph's pattern.
static int fill_of(Arena *arena, Graph graph) {
  EntryVec entries = {0};
  for (int v = 0; v < graph.node_count; v++)
    VEC_PUSH(arena, &entries, (Entry){v, v, {graph.node_count, 0, 0, graph.node_count}});
  for (const Edge *edge = graph.edges; edge < graph.edges + graph.edge_count; edge++)
    VEC_PUSH(arena, &entries, (Entry){edge->ends[0], edge->ends[1], {-1, 0, 0, -1}});
  Cholesky factor = cholesky_new(arena, graph.node_count);
  cholesky_factor(&factor, &entries);
  for (int v = 0; v < graph.node_count; v++)
    for (int u = 0; u < v; u++)
      assert_int_not_equal(factor.rank[u], factor.rank[v]);
  return factor.nonzeros.count;
}

TEST(flat_cholesky_keeps_the_factor_sparse) {
  enum { SIDE = 30, COUNT = SIDE * SIDE };
  assert_int_equal(fill_of(arena, grid_graph(arena, COUNT, 1)), COUNT - 1);
  Edge spokes[COUNT];
  for (int i = 0; i < COUNT; i++)
    spokes[i] = (Edge){{0, i + 1}};
  assert_int_equal(fill_of(arena, graph_new(arena, COUNT + 1, spokes, COUNT)), COUNT);
  // Row by row it would be SIDE blocks a node.
  assert_in_range(fill_of(arena, grid_graph(arena, SIDE, SIDE)), COUNT, SIDE / 2 * COUNT);
}
