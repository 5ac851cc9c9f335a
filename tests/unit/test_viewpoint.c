#include "layouts/box/box.h"
#include "layouts/polytouch/polytouch.h"
#include "layouts/voxel/voxel.h"
#include "plugin/display/viewpoint.h"
#include "plugin/visibility/sampler.h"
#include "tests/unit/graphs.h"
#include "tests/unit/unit.h"

static const StepBudget AMPLE = {10000000, 0};

static View view_of(Arena *arena, Representation result, double explode) {
  View view = view_new(arena, COPY(arena, Representation, &result, 1), explode);
  view.invisible = NEW(arena, bool, result.graph.node_count);
  return view;
}

// The errors of all nodes together are under 3% of the picture.
static void check_estimates(Arena *arena, View view) {
  Sampler *sampler = sampler_new(arena, &view, 20000);
  for (int turn = 0; turn < 8; turn++) {
    view.camera = camera_from_angles(47 * turn, 25 * turn - 85);
    const double *estimate = sampler_look(sampler, &view.camera);
    const VisibleParts *visible = visible_new(arena, &view, (Rendition){0}, AMPLE);
    double total = 0, error = 0;
    for (int v = 0; v < view.result->graph.node_count; v++) {
      total += visible_measure_node(visible, v).area;
      error += fabs(estimate[v] - visible_measure_node(visible, v).area);
    }
    assert_true(error < 0.03 * total);
  }
}

TEST(sampler_agrees_with_the_exact_picture) {
  Random random = random_new(1, 0);
  const Graph planar = random_triangulation(arena, &random, 30);
  check_estimates(arena, view_of(arena, solved(arena, &BOX_ENGINE, "schnyder", 1, planar), 0));
  check_estimates(arena, view_of(arena, solved(arena, &VOXEL_ENGINE, "treewidth", 0, planar), 1));
  View polygons =
      view_of(arena, solved(arena, &POLYTOUCH_ENGINE, "auto", 1, complete_graph(arena, 6)), 0);
  assert_false(polygons.flat);
  check_estimates(arena, polygons);
}

// A wall, and a cell behind it as the usual camera looks.
static View screened_cell(Arena *arena) {
  static const Box BOXES[] = {{{1, 0, 0}, {2, 5, 5}}, {{0, 2, 1}, {1, 3, 2}}};
  SolidsBuilder builder = {0};
  for (int v = 0; v < 2; v++)
    solids_add(arena, &builder, v, BOXES[v]);
  return view_of(arena,
                 (Representation){.engine = &VOXEL_ENGINE,
                                  .graph = complete_graph(arena, 2),
                                  .solids = solids_finish(arena, &builder, 2)},
                 0);
}

TEST(sampler_tells_what_is_behind_a_wall) {
  const View view = screened_cell(arena);
  Sampler *sampler = sampler_new(arena, &view, 2000);
  assert_true(sampler_look(sampler, &view.camera)[1] == 0);
  assert_false(sampler_shows(sampler, (Vector){{0, 2, 2}}));
  assert_true(sampler_shows(sampler, (Vector){{2, 2, 2}}));
}

TEST(viewpoint_goes_round_a_wall) {
  View view = screened_cell(arena);
  assert_false(viewpoint_shows_all(arena, &view));
  viewpoint_choose(arena, &view, false);
  assert_true(viewpoint_shows_all(arena, &view));
}
