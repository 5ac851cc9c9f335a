#include "layouts/base/random.h"
#include "layouts/box/pair_table.h"
#include "tests/unit/unit.h"

enum { COUNT = 150, SIDE = 12 };

typedef struct {
  bool chained[COUNT][COUNT];
  int links;
} Links;

static bool link_pair(void *context, int first, int second) {
  Links *links = context;
  assert_false(links->chained[first][second]);
  for (int box = 0; box < COUNT; box++)
    links->chained[first][box] |= box == second || links->chained[second][box];
  links->links++;
  return true;
}

static void scatter(Random *random, Box *boxes, int axis) {
  for (int i = 0; i < COUNT; i++) {
    boxes[i].low[axis] = random_below(random, SIDE);
    boxes[i].high[axis] = boxes[i].low[axis] + 1 + random_below(random, SIDE);
  }
}

TEST(pair_table_links_just_enough_to_chain_an_order) {
  static const Comparison ORDER[] = {
      {0, END_HIGH, END_HIGH, -1, 1}, {1, END_LOW, END_LOW, 1, 0}, {2, END_HIGH, END_LOW, 1, 0}};
  Random random = random_new(1, 0);
  Box *boxes = NEW(arena, Box, COUNT);
  for (int axis = 0; axis < 3; axis++)
    scatter(&random, boxes, axis);
  PairTable table = pair_table_new(arena, boxes, COUNT);
  for (int axis = 0; axis < 3; axis++) {
    scatter(&random, boxes, axis);
    pair_table_update(&table, axis);
    Links *links = NEW(arena, Links, 1);
    pair_table_link(&table, ORDER, 3, link_pair, links);
    int pairs = 0;
    for (int a = 0; a < COUNT; a++)
      for (int b = 0; b < COUNT; b++) {
        const bool ordered = boxes[b].high[0] < boxes[a].high[0] &&
                             boxes[b].low[1] >= boxes[a].low[1] &&
                             boxes[b].low[2] >= boxes[a].high[2];
        assert_int_equal(links->chained[a][b], ordered);
        pairs += ordered;
      }
    assert_in_range(links->links, 1, pairs - 1);
  }
}
