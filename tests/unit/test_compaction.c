#include "layouts/cells/compaction/compaction.h"
#include "layouts/pixel/pixel.h"
#include "layouts/solvers/constraints.h"
#include "layouts/voxel/voxel.h"
#include "tests/unit/graphs.h"
#include "tests/unit/pixels.h"
#include "tests/unit/unit.h"

enum { POINTS = 5, REACH = 4, NO_FIT = -1000000 };

static int work_done(const ConstraintSystem *system, const int *force, const int *position) {
  int work = 0;
  for (int i = 0; i < system->constraints.count; i++) {
    const Constraint constraint = system->constraints.at[i];
    if (position[constraint.to] - position[constraint.from] < constraint.gap)
      return NO_FIT;
  }
  for (int point = 0; point < POINTS; point++)
    work += force[point] * position[point];
  return work;
}

// Point 0 stays at 0, and every other is within REACH of it.
static int most_work(const ConstraintSystem *system) {
  int position[POINTS] = {0, -REACH, -REACH, -REACH, -REACH}, most = NO_FIT;
  for (int point = 1; point < POINTS;) {
    most = max_int(most, work_done(system, system->force, position));
    for (point = 1; point < POINTS && ++position[point] > REACH; point++)
      position[point] = -REACH;
  }
  return most;
}

static ConstraintSystem random_system(Arena *arena, Random *random) {
  ConstraintSystem system = {POINTS, NEW(arena, int, POINTS), NEW(arena, int, POINTS), {0}};
  for (int point = 1; point < POINTS; point++) {
    system.position[point] = random_below(random, 2 * REACH + 1) - REACH;
    system.force[point] = random_below(random, 7) - 3;
    system.force[0] -= system.force[point];
    VEC_PUSH(arena, &system.constraints, (Constraint){0, point, -REACH});
    VEC_PUSH(arena, &system.constraints, (Constraint){point, 0, -REACH});
  }
  for (int i = 0; i < POINTS; i++) {
    const int from = random_below(random, POINTS), to = random_below(random, POINTS);
    const int gap = system.position[to] - system.position[from] - random_below(random, 4);
    VEC_PUSH(arena, &system.constraints, (Constraint){from, to, gap});
  }
  return system;
}

TEST(constraints_reach_the_optimum) {
  Random random = random_new(1, 0);
  for (int i = 0; i < 200; i++) {
    const ConstraintSystem system = random_system(arena, &random);
    const int *force = COPY(arena, int, system.force, POINTS), most = most_work(&system);
    constraints_solve(arena, &system, 20);
    assert_int_equal(work_done(&system, force, system.position), most);
  }
}

static int compacted_size(Arena *arena, const Graph *graph, const Solids *start, int dimensions) {
  Random random = random_new(2, 0);
  Cells cells = cells_from_solids(arena, start);
  for (int pass = 0; pass < 3 * dimensions; pass++) {
    const int before = cells.count;
    cells_compact(arena, 1, graph, &FEWEST_CELLS, &cells, pass % dimensions, &random);
    assert_true(cells.count <= before);
    assert_represents(arena, graph, &cells, dimensions);
  }
  return cells.count;
}

TEST(compaction_keeps_pixels_and_voxels_valid) {
  Random random = random_new(1, 0);
  for (int count = 3; count < 40; count++) {
    const Graph graph = random_connected_planar(arena, &random, count, random_unit(&random));
    const Solids pixels = solved(arena, &PIXEL_ENGINE, "visibility", 0, graph).solids;
    const Solids voxels = solved(arena, &VOXEL_ENGINE, "quadratic", 0, graph).solids;
    assert_true(compacted_size(arena, &graph, &pixels, 2) < solids_volume(&pixels));
    assert_true(compacted_size(arena, &graph, &voxels, 3) < solids_volume(&voxels));
  }
}

TEST(compaction_in_slabs_is_the_same_on_any_threads) {
  Random random = random_new(1, 0);
  const Graph graph = random_triangulation(arena, &random, 900);
  const Solids bare = solved(arena, &PIXEL_ENGINE, "visibility", 0, graph).solids;
  Cells results[2];
  for (int i = 0; i < 2; i++) {
    random = random_new(2, 0);
    results[i] = cells_from_solids(arena, &bare);
    cells_compact(arena, 1 + 2 * i, &graph, &FEWEST_CELLS, &results[i], 0, &random);
  }
  assert_represents(arena, &graph, &results[0], 2);
  assert_true(results[0].count < solids_volume(&bare) * 9 / 10);
  assert_int_equal(results[0].count, results[1].count);
  assert_memory_equal(results[0].at, results[1].at, (size_t)results[0].count * sizeof(Cell));
}

TEST(compaction_pulls_a_path_tight) {
  for (int count = 1; count < 10; count++) {
    const Graph path = grid_graph(arena, count, 1);
    SolidsBuilder builder = {0};
    for (int v = 0; v < count; v++)
      solids_add(arena, &builder, v, (Box){{3 * v, 2 * v, 0}, {3 * v + 4, 2 * v + 2, 1}});
    const Solids stairs = solids_finish(arena, &builder, count);
    assert_int_equal(compacted_size(arena, &path, &stairs, 2), count);
  }
}

// Any of the rungs would hold the edge, and all but one go with the arms that lead to them.
TEST(compaction_peels_arms_that_lie_side_by_side) {
  const Graph pair = grid_graph(arena, 2, 1);
  SolidsBuilder builder = {0};
  for (int v = 0; v < 2; v++)
    solids_add(arena, &builder, v, (Box){{v, 0, 0}, {v + 1, 20, 1}});
  const Solids arms = solids_finish(arena, &builder, 2);
  Cells cells = cells_from_solids(arena, &arms);
  cells_compact(arena, 1, &pair, &FEWEST_CELLS, &cells, 0, &(Random){1});
  assert_represents(arena, &pair, &cells, 2);
  assert_int_equal(cells.count, 2);
}
