#include "layouts/base/sort.h"
#include "layouts/cells/annealing/anneal.h"
#include "layouts/cells/annealing/moves.h"
#include "layouts/cells/annealing/separate.h"
#include "layouts/cells/annealing/windows.h"
#include "layouts/cells/search/unit_cells.h"
#include "layouts/voxel/starts/levels.h"
#include "layouts/voxel/starts/placement.h"
#include "layouts/voxel/starts/spread.h"
#include "layouts/voxel/starts/start.h"
#include "layouts/voxel/voxel.h"
#include "tests/unit/graphs.h"
#include "tests/unit/pixels.h"
#include "tests/unit/unit.h"

static Cells quadratic_cells(Arena *arena, Graph graph) {
  const Representation bare = solved(arena, &VOXEL_ENGINE, "quadratic", 0, graph);
  return cells_from_solids(arena, &bare.solids);
}

static Schedule soft_schedule(int64_t steps) {
  return (Schedule){.dimensions = 3,
                    .first_temperature = 1,
                    .last_temperature = 0.3,
                    .first_penalty = 0.3,
                    .last_penalty = 1.5,
                    .polish_share = 0.1,
                    .steps = steps};
}

TEST(cells_merge_into_boxes_that_hold_the_same_cells) {
  Random random = random_new(1, 0);
  Cells cells = {0};
  for (int i = 0; i < 6 * 6 * 6; i++)
    if (i == 0 || random_below(&random, 8))
      VEC_PUSH(arena, &cells, (Cell){{i % 6, i / 6 % 6, i / 36}, i / 36 % 2});
  const Solids solids = cells_to_solids(arena, &cells, 2);
  assert_true(solids_box_count(&solids) < cells.count / 2);
  const Cells again = cells_from_solids(arena, &solids);
  assert_int_equal(again.count, cells.count);
  const CellIndex index = cell_index_new(arena, &again);
  for (int i = 0; i < cells.count; i++) {
    const int found = cell_index_find(&index, cells.at[i].at);
    assert_true(found >= 0);
    assert_int_equal(again.at[found].node, cells.at[i].node);
  }
}

TEST(cells_of_equal_number_are_better_in_a_tighter_box) {
  Cell straight[] = {{{0, 0, 0}, 0}, {{1, 0, 0}, 1}, {{2, 0, 0}, 2}};
  Cell bent[] = {{{0, 0, 0}, 0}, {{1, 0, 0}, 1}, {{1, 1, 0}, 2}};
  const Cells line = {straight, 3, 3}, corner = {bent, 3, 3}, pair = {straight, 2, 2}, none = {0};
  assert_true(cells_better(arena, NULL, &FEWEST_CELLS, &corner, &line));
  assert_false(cells_better(arena, NULL, &FEWEST_CELLS, &line, &corner));
  assert_true(cells_better(arena, NULL, &FEWEST_CELLS, &pair, &corner));
  assert_true(cells_better(arena, NULL, &FEWEST_CELLS, &line, &none));
  assert_false(cells_better(arena, NULL, &FEWEST_CELLS, &none, &line));
}

// Recounts the faces from the labels alone.
static void assert_counts_hold(Arena *arena, const Board *board) {
  const Graph *graph = board->graph;
  Cells cells = {0};
  board_read(arena, board, &cells);
  const CellIndex index = cell_index_new(arena, &cells);
  int *faces = NEW(arena, int, graph->edge_count);
  for (int i = 0; i < cells.count; i++)
    for (int axis = 0; axis < 3; axis++) {
      const int j = cell_index_beside(&index, &cells.at[i], axis, 1);
      const int edge = j < 0 ? -1 : graph_find_edge(graph, cells.at[i].node, cells.at[j].node);
      if (edge >= 0)
        faces[edge]++;
    }
  assert_memory_equal(faces, board->faces, (size_t)graph->edge_count * sizeof(int));
  const int illegal = cells_illegal_faces(arena, graph, &cells);
  assert_int_equal(board->faces[ILLEGAL], illegal);
  for (int site = 0; site < board->site_count; site++)
    for (int d = 0; d < board->directions && board->label[site] >= 0; d++) {
      const int beside = site + board->step[d], node = board->label[site];
      const int other = board->label[beside];
      if (other >= 0 && other != node && graph_find_edge(graph, node, other) < 0)
        assert_true(board->sites[site].listed || board->sites[beside].listed);
    }
  assert_int_equal(board->energy, cells.count * CELL_COST + illegal * board->penalty);
  const Cells apart = cells_separate(arena, graph, &cells);
  assert_represents(arena, graph, &apart, 3);
}

TEST(moves_keep_blobs_whole_and_counts_right) {
  Random random = random_new(2, 0);
  const Graph graph = random_connected_planar(arena, &random, 14, 0.5);
  const Cells start = quadratic_cells(arena, graph);
  Board board = board_around(arena, &graph, &FEWEST_CELLS, 3, &start);
  board.penalty = CELL_COST / 4;
  Mover mover = mover_new(&board, &random);
  int kept[3] = {0}, most_illegal = 0;
  for (int i = 0; i < 6000; i++) {
    const int node = random_below(&random, graph.node_count), site = mover_any_cell(&mover, node);
    const int64_t before = board.energy, limit = before + random_below(&random, 2 * CELL_COST);
    if (i % 2) { // a move that may prune only so far
      board.focus = site;
      board.reach = random_below(&random, 4);
    }
    const bool moved = i % 3 == 0   ? move_cut(&mover, site, limit)
                       : i % 3 == 1 ? move_cell(&mover, site, limit)
                                    : move_nodes(&mover, node, limit);
    assert_true(moved ? board.energy <= limit : board.energy == before);
    board.reach = INT32_MAX;
    kept[i % 3] += moved;
    most_illegal = max_int(most_illegal, board.faces[ILLEGAL]);
    if (i % 50 == 0)
      assert_counts_hold(arena, &board);
  }
  assert_true(kept[0] && kept[1] && kept[2] && most_illegal);
}

TEST(separation_mends_a_block_of_strangers) {
  // A path that snakes through a solid cube touches itself everywhere.
  Cells cells = {0};
  EdgeVec edges = {0};
  for (int v = 0; v < 27; v++) {
    const int row = v / 3, z = v / 9;
    VEC_PUSH(arena, &cells,
             (Cell){{row % 2 ? 2 - v % 3 : v % 3, z % 2 ? 2 - row % 3 : row % 3, z}, v});
    if (v)
      VEC_PUSH(arena, &edges, (Edge){{v - 1, v}});
  }
  const Graph path = graph_new(arena, 27, edges.at, edges.count);
  assert_int_equal(cells_illegal_faces(arena, &path, &cells), 54 - 26);
  const Cells apart = cells_separate(arena, &path, &cells);
  assert_represents(arena, &path, &apart, 3);
  const Cells eased = cells_ease(arena, &path, &cells);
  const Box bounds = cells_bounds(&eased);
  for (int axis = 0; axis < 3; axis++)
    assert_in_range(box_extent(&bounds, axis), 3, 4);
  assert_in_range(cells_illegal_faces(arena, &path, &eased), 1, (54 - 26) * 2 / 3);
}

TEST(annealing_is_valid_and_no_larger_after_any_number_of_steps) {
  Random random = random_new(3, 0);
  for (int nodes = 1; nodes <= 12; nodes++) {
    const Graph graph = nodes < 6 ? complete_graph(arena, nodes)
                                  : random_connected_planar(arena, &random, nodes, 0.7);
    const Cells start = quadratic_cells(arena, graph);
    for (int64_t steps = 0; steps < 30000; steps = 30 * steps + 30) {
      const Schedule schedule = soft_schedule(steps);
      const Cells result =
          cells_anneal(arena, NULL, &graph, &FEWEST_CELLS, &start, &schedule, &random);
      assert_represents(arena, &graph, &result, 3);
      assert_true(result.count <= start.count);
    }
  }
}

TEST(windows_shrink_alike_on_any_number_of_threads) {
  Random random = random_new(4, 0);
  const Graph graph = random_triangulation(arena, &random, 40);
  Cells cells = quadratic_cells(arena, graph);
  const int bare = cells.count;
  Schedule schedule = soft_schedule(100000);
  schedule.first_penalty = schedule.last_penalty = 0;
  for (int pass = 0; pass < 4; pass++) {
    Random twin = random;
    const Cells alone = anneal_windows(arena, 1, &graph, &FEWEST_CELLS, &cells, &schedule, &twin);
    cells = anneal_windows(arena, 3, &graph, &FEWEST_CELLS, &cells, &schedule, &random);
    assert_int_equal(cells.count, alone.count);
    assert_memory_equal(cells.at, alone.at, (size_t)cells.count * sizeof(Cell));
    assert_represents(arena, &graph, &cells, 3);
  }
  assert_true(cells.count < bare * 3 / 4);
}

TEST(levels_halve_even_a_star) {
  Random random = random_new(5, 0);
  EdgeVec spokes = {0};
  for (int v = 1; v < 200; v++)
    VEC_PUSH(arena, &spokes, (Edge){{0, v}});
  const Graph graphs[] = {graph_new(arena, 200, spokes.at, spokes.count),
                          random_triangulation(arena, &random, 200)};
  for (int i = 0; i < COUNT_OF(graphs); i++) {
    const WeightedLevel *coarse =
        level_coarsen(arena, level_new(arena, &graphs[i], &FEWEST_CELLS), &random);
    assert_in_range(coarse->graph.node_count, 100, 120);
    const Groups clusters = group_by(arena, coarse->cluster_of, 200, coarse->graph.node_count);
    for (int c = 0; c < clusters.count; c++)
      assert_in_range(group_size(&clusters, c), 1, 2);
  }
}

TEST(placement_gives_distinct_points_and_short_edges) {
  Random random = random_new(6, 0);
  for (int side = 8; side <= 24; side += 16) {
    const Graph grid = grid_graph(arena, side, side);
    const Placement placement =
        place_nodes(arena, NULL, &grid, &FEWEST_CELLS, 1000 * side * side, &random);
    const CellIndex index = cell_index_new(arena, &placement.seeds);
    for (int v = 0; v < grid.node_count; v++)
      assert_int_equal(cell_index_find(&index, placement.seeds.at[v].at), v);
    assert_true(placement.length < 1.6 * placement.weight);
  }
}

TEST(start_routes_every_edge_or_gives_up_at_its_limit) {
  Random random = random_new(7, 0);
  const Graph graphs[] = {complete_graph(arena, 2), complete_graph(arena, 16),
                          random_triangulation(arena, &random, 300)};
  for (int i = 0; i < COUNT_OF(graphs); i++) {
    const Start start = voxel_start(arena, NULL, &graphs[i], &FEWEST_CELLS, (StartSteps){20000, 0},
                                    (StartLimits){100000, 1000000}, &random);
    const Cells apart = cells_separate(arena, &graphs[i], &start.cells);
    assert_represents(arena, &graphs[i], &apart, 3);
  }
  assert_int_equal(voxel_start(arena, NULL, &graphs[1], &FEWEST_CELLS, (StartSteps){1000, 0},
                               (StartLimits){30, 1000000}, &random)
                       .cells.count,
                   0);
}

static int64_t bounding_volume(const Cells *cells) {
  const Box bounds = cells_bounds(cells);
  return (int64_t)box_extent(&bounds, 0) * box_extent(&bounds, 1) * box_extent(&bounds, 2);
}

TEST(start_makes_do_with_a_smaller_board_or_gives_up) {
  Random random = random_new(8, 0);
  const Graph any = random_graph(arena, &random, 200, 1000);
  const Components components = components_find(arena, &any);
  assert_int_equal(components.count, 1);
  const Start roomy = voxel_start(arena, NULL, &any, &FEWEST_CELLS, (StartSteps){200000, 0},
                                  (StartLimits){100000, 9000000}, &random);
  const StartLimits half = {100000, bounding_volume(&roomy.cells) / 2};
  const Start tight =
      voxel_start(arena, NULL, &any, &FEWEST_CELLS, (StartSteps){200000, 0}, half, &random);
  assert_in_range(tight.cells.count, 1, roomy.cells.count * 5 / 4);
  assert_true(bounding_volume(&tight.cells) <= half.sites);
  const Cells apart = cells_separate(arena, &any, &tight.cells);
  assert_represents(arena, &any, &apart, 3);
  for (int64_t sites = 100; sites <= 10000; sites *= 10) {
    const StartLimits tiny = {100000, sites};
    assert_int_equal(
        voxel_start(arena, NULL, &any, &FEWEST_CELLS, (StartSteps){20000, 0}, tiny, &random)
            .cells.count,
        0);
  }
}

TEST(spreading_takes_room_from_quiet_layers_first) {
  // Four edges cross the middle gap, and one each of the others.
  const Graph graph = graph_of_letters(arena, "ab bd be cd ce ef");
  Cell at[] = {{{0, 0, 0}, 0}, {{1, 0, 0}, 1}, {{1, 1, 0}, 2},
               {{2, 0, 0}, 3}, {{2, 1, 0}, 4}, {{3, 0, 0}, 5}};
  const Cells seeds = {at, COUNT_OF(at), COUNT_OF(at)};
  const Spread even = spread_seeds(arena, &graph, &seeds, 100, 1000000);
  assert_int_equal(even.seeds.at[5].at[0], 300);
  const Spread narrowed = spread_seeds(arena, &graph, &seeds, 100, 240000);
  assert_true(narrowed.factor == 100 && board_fits(&narrowed.seeds, 3, 240000));
  assert_in_range(narrowed.seeds.at[1].at[0], 50, 75);
  assert_int_equal(narrowed.seeds.at[3].at[0] - narrowed.seeds.at[1].at[0], 100);
  const Spread lowered = spread_seeds(arena, &graph, &seeds, 100, 60000);
  assert_true(lowered.factor > 45 && lowered.factor < 55 && board_fits(&lowered.seeds, 3, 60000));
}

TEST(unit_cells_are_found_flat_where_they_can_be) {
  const Graph cube = graph_of_letters(arena, "ab bc cd da ef fg gh he ae bf cg dh");
  const Graph graphs[] = {complete_graph(arena, 1), grid_graph(arena, 1, 500),
                          grid_graph(arena, 30, 20), cube};
  for (int i = 0; i < COUNT_OF(graphs); i++) {
    const Cells cells = find_unit_cells(arena, &graphs[i], 3, 1000);
    assert_int_equal(cells.count, graphs[i].node_count);
    assert_represents(arena, &graphs[i], &cells, graphs[i].node_count == cube.node_count ? 3 : 2);
  }
  assert_int_equal(find_unit_cells(arena, &cube, 2, 1000).count, 0);
}

TEST(unit_cells_are_not_found_where_there_are_none) {
  const char *const graphs[] = {"ab bc ca", "ac ad ae bc bd be", "ab ac ad ae af ag ah"};
  for (int i = 0; i < COUNT_OF(graphs); i++) {
    const Graph graph = graph_of_letters(arena, graphs[i]);
    assert_int_equal(find_unit_cells(arena, &graph, 3, 1000).count, 0);
  }
}
