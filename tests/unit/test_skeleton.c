#include "layouts/cells/annealing/buckets.h"
#include "layouts/cells/annealing/separate.h"
#include "layouts/graph/components.h"
#include "layouts/voxel/starts/placement.h"
#include "layouts/voxel/starts/pressure.h"
#include "layouts/voxel/starts/relaxation.h"
#include "layouts/voxel/starts/start.h"
#include "tests/unit/graphs.h"
#include "tests/unit/pixels.h"
#include "tests/unit/unit.h"

// Each node links to two older ones, by their degree.
static Graph graph_with_hubs(Arena *arena, Random *random, int node_count) {
  EdgeVec edges = {0};
  VEC_PUSH(arena, &edges, (Edge){{0, 1}});
  for (int v = 2; v < node_count; v++)
    for (int i = 0, older = edges.count; i < 2; i++) {
      const int other = edges.at[random_below(random, older)].ends[random_below(random, 2)];
      VEC_PUSH(arena, &edges, (Edge){{other, v}});
    }
  return graph_simplify(arena, node_count, edges.at, edges.count, NULL);
}

static Skeleton placed_skeleton(Arena *arena, const Graph *graph, Random *random) {
  const Placement placement = place_nodes(arena, NULL, graph, &FEWEST_CELLS, 20000, random);
  return skeleton_new(arena, graph, &placement.seeds);
}

// The links within nodes make a tree of each, and the others are the edges, each once.
static void assert_stands_for_its_graph(Arena *arena, const Skeleton *skeleton) {
  const Graph *graph = skeleton->graph;
  int *links = NEW(arena, int, graph->edge_count);
  EdgeVec inner = {0};
  for (int end = 0; end < skeleton->joint_count * ENDS_PER_JOINT; end++) {
    assert_int_equal(skeleton->mate[skeleton->mate[end]], end);
    if (skeleton->mate[end] <= end)
      continue;
    const int a = joint_of(end), b = skeleton_beyond(skeleton, end);
    if (skeleton->node[a] == skeleton->node[b]) {
      VEC_PUSH(arena, &inner, (Edge){{a, b}});
      continue;
    }
    const int edge = graph_find_edge(graph, skeleton->node[a], skeleton->node[b]);
    assert_true(edge >= 0);
    links[edge]++;
  }
  for (int e = 0; e < graph->edge_count; e++)
    assert_int_equal(links[e], 1);
  assert_int_equal(inner.count, skeleton->joint_count - graph->node_count);
  const Graph trees = graph_simplify(arena, skeleton->joint_count, inner.at, inner.count, NULL);
  assert_int_equal(components_find(arena, &trees).count, graph->node_count);
}

TEST(regrafting_keeps_the_graph_and_shortens_the_trees) {
  Random random = random_new(1, 0);
  const Graph graphs[] = {complete_graph(arena, 9), graph_with_hubs(arena, &random, 150)};
  for (int i = 0; i < COUNT_OF(graphs); i++) {
    Skeleton skeleton = placed_skeleton(arena, &graphs[i], &random);
    assert_stands_for_its_graph(arena, &skeleton);
    for (int joint = 0; joint < skeleton.joint_count; joint++)
      for (int axis = 0; axis < 3; axis++)
        skeleton.at[joint][axis] = (float)random_below(&random, 100);
    const double before = skeleton_length(&skeleton);
    for (int move = 0; move < 20 * skeleton.joint_count; move++)
      skeleton_regraft(&skeleton, move % skeleton.joint_count, 0, &random);
    assert_stands_for_its_graph(arena, &skeleton);
    assert_true(skeleton_length(&skeleton) < 0.7 * before);
    for (int move = 0; move < 20 * skeleton.joint_count; move++)
      skeleton_regraft(&skeleton, move % skeleton.joint_count, 1000, &random);
    assert_stands_for_its_graph(arena, &skeleton);
  }
}

TEST(pressure_is_highest_at_a_load_and_falls_away_from_it) {
  Pressure pressure = pressure_new(arena, (Lanes){20, 20, 20, 0}, 2, 0.4F);
  const Lanes middle = (pressure.low + pressure.high) / 2;
  pressure.load[pressure_bin(&pressure, middle)] = 20;
  pressure_update(&pressure);
  for (int axis = 0; axis < 3; axis++)
    for (int sign = -1; sign <= 1; sign += 2) {
      Lanes beside = middle;
      beside[axis] += 2 * (float)sign;
      const Lanes price = pressure.price[pressure_bin(&pressure, beside)];
      assert_true(price[3] > 0 && price[3] < pressure.price[pressure_bin(&pressure, middle)][3]);
      assert_true(price[axis] * (float)sign < 0);
    }
  assert_true(pressure.price[pressure_bin(&pressure, pressure.low)][3] < 1e-6);
}

TEST(relaxed_wires_neither_collapse_nor_drift_apart) {
  Random random = random_new(2, 0);
  const Graph graph = graph_with_hubs(arena, &random, 300);
  for (int64_t steps = 100000; steps <= 400000; steps *= 4) {
    Skeleton skeleton = placed_skeleton(arena, &graph, &random);
    skeleton_relax(arena, NULL, &skeleton, steps, &random);
    assert_stands_for_its_graph(arena, &skeleton);
    assert_in_range((int)skeleton_length(&skeleton), 2 * graph.node_count, 10 * graph.node_count);
  }
}

TEST(wires_are_planned_for_an_expander_but_not_for_a_mesh) {
  Random random = random_new(3, 0);
  const Graph graphs[] = {graph_with_hubs(arena, &random, 400),
                          random_triangulation(arena, &random, 400)};
  for (int i = 0; i < COUNT_OF(graphs); i++) {
    const Start start =
        voxel_start(arena, NULL, &graphs[i], &FEWEST_CELLS, (StartSteps){100000, 400000},
                    (StartLimits){100000, 9000000}, &random);
    assert_int_equal(start.is_from_skeleton, i == 0);
    assert_true(start.cells.count < 12 * graphs[i].node_count);
    const Cells apart = cells_separate(arena, &graphs[i], &start.cells);
    assert_represents(arena, &graphs[i], &apart, 3);
  }
}

TEST(buckets_give_items_back_by_their_keys) {
  enum { COUNT = 500 };
  Random random = random_new(4, 0);
  Buckets *buckets = NEW(arena, Buckets, 1);
  for (int round = 0; round < 3; round++) {
    int keys[COUNT], taken[COUNT] = {0};
    buckets_clear(buckets);
    buckets_reserve(arena, buckets, COUNT);
    for (int i = 0; i < COUNT; i++)
      buckets_push(buckets, keys[i] = random_below(&random, 20000 >> 3 * round), i);
    // The first rounds leave some behind, for the next to clear.
    for (int i = 0, last = 0, key; i < (round < 2 ? COUNT / 2 : COUNT); i++, last = key) {
      const int item = buckets_pop(buckets, &key);
      assert_int_equal(key, keys[item] / BUCKET_WIDTH * BUCKET_WIDTH);
      assert_true(key >= last && !taken[item]++);
    }
    assert_int_equal(buckets_are_empty(buckets), round == 2);
  }
}
