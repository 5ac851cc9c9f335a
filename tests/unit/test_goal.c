#include "layouts/cells/annealing/moves.h"
#include "layouts/cells/annealing/windows.h"
#include "layouts/cells/search/minimise.h"
#include "layouts/pixel/coarsen.h"
#include "layouts/pixel/pixel.h"
#include "layouts/solve.h"
#include "layouts/voxel/quadratic.h"
#include "layouts/voxel/starts/placement.h"
#include "layouts/voxel/voxel.h"
#include "tests/unit/graphs.h"
#include "tests/unit/pixels.h"
#include "tests/unit/unit.h"

static Schedule cooling(int dimensions, int64_t steps) {
  return (Schedule){
      .dimensions = dimensions, .first_temperature = 0.5, .last_temperature = 0.1, .steps = steps};
}

static Cells row_of_cells(Arena *arena, int count) {
  Cells cells = {0};
  for (int v = 0; v < count; v++)
    VEC_PUSH(arena, &cells, (Cell){{v, 0, 0}, v});
  return cells;
}

static Goal random_goal(Arena *arena, const Graph *graph, Random *random) {
  int *target = NEW(arena, int, graph->node_count);
  Anchor *anchor = NEW(arena, Anchor, graph->node_count);
  Vector *direction = NEW(arena, Vector, graph->edge_count);
  for (int v = 0; v < graph->node_count; v++) {
    target[v] = random_below(random, 6);
    anchor[v] = (Anchor){{{random_below(random, 9), v, 1}}, random_unit(random) / 8};
  }
  for (int e = 0; e < graph->edge_count; e++)
    direction[e].at[e % 3] = 2 * random_unit(random) - 1;
  return (Goal){.target = target, .anchor = anchor, .direction = direction, .sideways = 0.25};
}

TEST(goal_terms_cost_what_they_say) {
  const Graph path = graph_of_letters(arena, "ab bc");
  const Cells cells = row_of_cells(arena, 3);
  const struct {
    Goal goal;
    int cells;
  } cases[] = {
      {{0}, 3},
      {{.target = (int[]){1, 5, NO_TARGET}}, 0 + 4 + 1},
      {{.anchor = (Anchor[3]){{{{0.5, 3.5, 0.5}}, 2}}}, 3 + 2 * 3},
      {{.group = (int[]){0, 0, 1}, .group_count = 2}, 3 + FRAME_COST / CELL_COST},
      {{.group = (int[]){1, 0, 1}, .group_around = (int[]){NO_GROUP, 0}, .group_count = 2},
       3 + (4 * FRAME_COST + FOREIGN_COST) / CELL_COST},
      {{.direction = (Vector[]){{{0, 4, 0}}, {{4, 0, 0}}}, .sideways = 0.5}, 3 + 2},
      {{.direction = (Vector[]){{{5, 0, 0}}, {{-2, 7, 0}}}}, 3 + 2},
  };
  for (int i = 0; i < COUNT_OF(cases); i++)
    assert_int_equal(cells_cost(arena, &path, &cases[i].goal, &cells), CELL_COST * cases[i].cells);
}

TEST(goal_cost_on_the_board_follows_every_move) {
  Random random = random_new(1, 0);
  const Graph graph = random_connected_planar(arena, &random, 10, 0.5);
  const Goal goal = random_goal(arena, &graph, &random);
  const Representation bare = solved(arena, &VOXEL_ENGINE, "quadratic", 0, graph);
  Cells cells = cells_from_solids(arena, &bare.solids);
  Board board = board_around(arena, &graph, &goal, 3, &cells);
  board.penalty = FORBIDDEN;
  Mover mover = mover_new(&board, &random);
  const int64_t first = board.cost;
  for (int i = 0; i < 1500; i++) {
    const int node = random_below(&random, graph.node_count), site = mover_any_cell(&mover, node);
    const int64_t limit = board.energy + CELL_COST;
    (void)(i % 3 == 0   ? move_cut(&mover, site, limit)
           : i % 3 == 1 ? move_cell(&mover, site, limit)
                        : move_nodes(&mover, node, limit));
    board_read(arena, &board, &cells);
    assert_int_equal(board.cost, cells_cost(arena, &graph, &goal, &cells));
  }
  assert_true(board.cost < first);
  assert_represents(arena, &graph, &cells, 3);
}

TEST(goal_draws_a_blob_to_its_anchor) {
  Random random = random_new(2, 0);
  const Graph pair = graph_of_letters(arena, "ab");
  const Cells start = {(Cell[]){{{3, -1, 0}, 0}, {{4, -1, 0}, 1}}, 2, 2};
  const Goal goal = {.target = (int[]){4, NO_TARGET},
                     .anchor = (Anchor[]){{{{3, 2, 0.5}}, 0.25}, {{{4.5, 2.5, 0.5}}, 1}},
                     .bound = 2 * CELL_COST};
  const Schedule schedule = cooling(2, 400000);
  // Two runs in three find the one best result.
  Cells cells = {0};
  for (int run = 0; run < 8 && !cells_suffice(arena, &pair, &goal, &cells); run++)
    cells = cells_anneal(arena, NULL, &pair, &goal, &start, &schedule, &random);
  assert_int_equal(cells.count, 5);
  for (const Cell *cell = cells.at; cell < cells.at + cells.count; cell++)
    assert_true(cell->node
                    ? cell->at[0] == 4 && cell->at[1] == 2
                    : cell->at[0] >= 2 && cell->at[0] < 4 && cell->at[1] >= 1 && cell->at[1] < 3);
}

TEST(goal_survives_windows) {
  enum { NODES = 150 };
  Random random = random_new(3, 0);
  const Graph path = grid_graph(arena, 1, NODES);
  int *target = NEW(arena, int, NODES), *sizes = NEW(arena, int, NODES);
  for (int v = 0; v < NODES; v++)
    target[v] = 1 + v % 3;
  Cells cells = row_of_cells(arena, NODES);
  const Schedule schedule = cooling(3, 100000);
  for (int pass = 0; pass < 6; pass++)
    cells = anneal_windows(arena, 2, &path, &(Goal){.target = target}, &cells, &schedule, &random);
  assert_represents(arena, &path, &cells, 3);
  for (int i = 0; i < cells.count; i++)
    sizes[cells.at[i].node]++;
  int met = 0;
  for (int v = 0; v < NODES; v++)
    met += sizes[v] == target[v];
  assert_true(met >= NODES * 9 / 10);
}

TEST(goal_of_a_contraction_joins_those_of_its_pairs) {
  const Graph cycle = graph_of_letters(arena, "ab ad bc cd");
  const Goal goal = {.target = (int[]){2, NO_TARGET, 4, 3},
                     .anchor =
                         (Anchor[4]){{{{0, 0, 0}}, 1}, {.pull = 0}, {.pull = 0}, {{{4, 0, 0}}, 3}},
                     .group = (int[]){7, 7, 8, 7},
                     .direction = (Vector[]){{{1, 0, 0}}, {{9, 9, 9}}, {{9, 9, 9}}, {{0, 1, 0}}}};
  const Contraction pairs = contract_pairs(arena, &cycle, (int[]){3, 2, 1, 0});
  const Goal coarse = goal_contract(arena, &goal, &cycle, &pairs);
  assert_int_equal(pairs.graph.edge_count, 1);
  assert_memory_equal(coarse.target, ((int[]){5, 5}), 2 * sizeof(int));
  assert_memory_equal(coarse.group, ((int[]){7, NO_GROUP}), 2 * sizeof(int));
  assert_true(coarse.anchor[0].at.at[0] == 3 && coarse.anchor[0].pull == 2 &&
              coarse.anchor[1].pull == 0);
  assert_true(coarse.direction[0].at[0] == 1 && coarse.direction[0].at[1] == -1);
}

TEST(goal_survives_the_levels_of_both_engines) {
  enum { SIDE = 15, NODES = SIDE * SIDE };
  Random random = random_new(4, 0);
  Level level = {.graph = random_triangulation(arena, &random, NODES),
                 .goal.target = arena_ints(arena, NODES, 3),
                 .weight = arena_ints(arena, NODES, 1)};
  for (int depth = 0; depth < 3; depth++)
    level = coarsen(arena, &level, &random);
  for (int v = 0; v < level.graph.node_count; v++)
    assert_int_equal(level.goal.target[v], 3 * level.weight[v]);

  const Graph grid = grid_graph(arena, SIDE, SIDE);
  Vector *up = NEW(arena, Vector, grid.edge_count);
  for (int e = 0; e < grid.edge_count; e++)
    up[e].at[2] = 1;
  const Cells seeds =
      place_nodes(arena, NULL, &grid, &(Goal){.direction = up}, 1000 * NODES, &random).seeds;
  int falling = 0;
  for (const Edge *edge = grid.edges; edge < grid.edges + grid.edge_count; edge++)
    falling += seeds.at[max_int(edge->ends[0], edge->ends[1])].at[2] <
               seeds.at[min_int(edge->ends[0], edge->ends[1])].at[2];
  assert_true(falling < grid.edge_count / 12);
}

TEST(goal_reaches_each_component_through_the_driver) {
  const Engine *const engines[] = {&PIXEL_ENGINE, &VOXEL_ENGINE};
  Problem problem = problem_of(arena, graph_of_letters(arena, "ac ce ae bd df"));
  problem.goal.target = (int[]){5, 2, 3, 6, 4, 1};
  for (int i = 0; i < COUNT_OF(engines); i++) {
    Run run = run_of(arena, engines[i], "auto", 1);
    Representation result;
    assert_int_equal(solve(arena, &run, engines[i], &problem, &result), OUTCOME_DONE);
    int sizes[6] = {0};
    const Cells cells = cells_from_solids(arena, &result.solids);
    for (int cell = 0; cell < cells.count; cell++)
      sizes[cells.at[cell].node]++;
    assert_memory_equal(sizes, problem.goal.target, sizeof sizes);
  }
}

static Cells no_search(Arena *arena, Run *run, const Problem *problem, const Shapes *held,
                       unsigned allows) {
  (void)run, (void)problem, (void)held;
  arena_fail(arena, "searched, with leave for %u", allows);
}

TEST(a_method_that_allows_nothing_keeps_its_result) {
  const CellEngine engine = {3, (const Method[]){{"fixed", voxel_quadratic, 0}}, NULL, no_search,
                             NULL};
  const Problem problem = problem_of(arena, complete_graph(arena, 4));
  Run run = run_new(arena, (Options){.method = 0, .effort = 3, .threads = 1}, (Listener){0});
  Shapes shapes = {0};
  assert_int_equal(cells_draw(arena, &run, &problem, &engine, &shapes), OUTCOME_DONE);
  assert_int_equal(solids_volume(&shapes.solids), 4 * (4 * 4 - 1) + 6);
}
