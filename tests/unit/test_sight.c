#include "layouts/cells/annealing/sweep.h"
#include "layouts/voxel/starts/start.h"
#include "tests/unit/graphs.h"
#include "tests/unit/unit.h"

static int seen_behind(Arena *arena, int x, int y, int z) {
  Sight sight = sight_new(arena, &(Goal){.in_view = (bool[]){true, true}}, 2, 2);
  const int own = sight_add(&sight, &(Cell){{0, 0, 0}, 0});
  const int other = sight_add(&sight, &(Cell){{x, y, z}, 1});
  const int seen = sight.cells.at[own].seen;
  sight_remove(&sight, other);
  assert_int_equal(sight.cells.at[own].seen, SIGHT_RAYS);
  return seen;
}

TEST(a_voxel_hides_as_many_rays_as_cross_the_face_that_it_covers) {
  assert_int_equal(seen_behind(arena, 1, 0, 0), SIGHT_RAYS - SIGHT_X);
  assert_int_equal(seen_behind(arena, 0, 1, 0), SIGHT_RAYS - SIGHT_Y);
  assert_int_equal(seen_behind(arena, 0, 0, 1), SIGHT_RAYS - SIGHT_Z);
  assert_int_equal(seen_behind(arena, SIGHT_X, SIGHT_Y, SIGHT_Z), 0);
  assert_int_equal(seen_behind(arena, -SIGHT_X, -SIGHT_Y, -SIGHT_Z), SIGHT_RAYS);
  assert_int_equal(seen_behind(arena, 2, -1, 0), SIGHT_RAYS);
}

TEST(a_node_that_need_not_be_seen_neither_costs_nor_hides) {
  Cell pair[] = {{{0, 0, 0}, 0}, {{SIGHT_X, SIGHT_Y, SIGHT_Z}, 1}};
  const Cells cells = {pair, 2, 2};
  assert_true(sight_cost(arena, &(Goal){.in_view = (bool[]){true, true}}, 2, &cells) > CELL_COST);
  assert_int_equal(sight_cost(arena, &(Goal){.in_view = (bool[]){true, false}}, 2, &cells), 0);
  assert_int_equal(sight_cost(arena, &(Goal){.in_view = (bool[]){false, true}}, 2, &cells), 0);
}

TEST(a_board_keeps_count_of_what_is_hidden) {
  enum { NODES = 40 };
  Random random = random_new(1, 0);
  const Graph graph = random_triangulation(arena, &random, NODES);
  bool in_view[NODES];
  for (int v = 0; v < NODES; v++)
    in_view[v] = v % 8;
  const Goal goal = {.in_view = in_view};
  Cells cells = voxel_start(arena, NULL, &graph, &goal, (StartSteps){20000, 0},
                            (StartLimits){10000, 1000000}, &random)
                    .cells;
  assert_true(sight_cost(arena, &goal, NODES, &cells) > 0);
  Board board = board_around(arena, &graph, &goal, 3, &cells);
  board_watch(&board);
  Mover mover = mover_new(&board, &random);
  const Schedule schedule = {.dimensions = 3,
                             .first_temperature = 2,
                             .last_temperature = 1,
                             .first_penalty = 0.5,
                             .last_penalty = 0.5,
                             .steps = 5000};
  for (int round = 0; round < 20; round++) {
    board_anneal(&mover, &schedule, NULL);
    board_read(arena, &board, &cells);
    assert_int_equal(board.cost, cells_cost(arena, &graph, &goal, &cells));
  }
}
