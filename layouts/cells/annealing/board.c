#include "layouts/cells/annealing/board.h"

#include "layouts/base/numbers.h"
#include "layouts/cells/arms.h"
#include "layouts/cells/rooms.h"
#include "layouts/cells/support.h"

// Two layers, so that the sites beside a frozen cell exist too.
enum { WALL_THICKNESS = 2 };
enum { MARGIN = 4, MOST_EXTENT = INT16_MAX / 2 };
enum { STEPS_TO_LOOK = 8 }; // at one cell
enum { ROW_CACHE_ENTRIES = 1 << 20, FEWEST_LINES = 16 };

static void lay_sites(Board *board) {
  const int *extent = board->extent, rim = board->dimensions == 3 ? WALL_THICKNESS : 0;
  int site = 0;
  for (int16_t z = 0; z < (int16_t)extent[2]; z++)
    for (int16_t y = 0; y < (int16_t)extent[1]; y++) {
      const bool open =
          z >= rim && z < extent[2] - rim && y >= WALL_THICKNESS && y < extent[1] - WALL_THICKNESS;
      for (int16_t x = 0; x < (int16_t)extent[0]; x++, site++) {
        board->sites[site] = (Site){.at = {x, y, z}};
        board->label[site] =
            open && x >= WALL_THICKNESS && x < extent[0] - WALL_THICKNESS ? EMPTY : WALL;
      }
    }
}

// Where nodes must share lines, the hubs still get their own, as their rows are slow to load.
static void make_row_cache(Board *board) {
  const Graph *graph = board->graph;
  const int width = graph->node_count - WALL;
  const int lines = min_int(graph->node_count, max_int(ROW_CACHE_ENTRIES / width, FEWEST_LINES));
  const int shared = lines == graph->node_count ? lines : lines / 2;
  board->line_of = NEW(board->arena, int, graph->node_count);
  for (int v = 0, next_own = shared; v < graph->node_count; v++) {
    const bool is_hub =
        (int64_t)graph_degree(graph, v) * (lines - shared) > 2 * (int64_t)graph->edge_count;
    board->line_of[v] = is_hub ? next_own++ : v % shared;
  }
  board->spare_line = lines;
  board->row_node = arena_ints(board->arena, lines + 1, -1);
  board->rows = arena_ints(board->arena, (int64_t)(lines + 1) * width, ILLEGAL);
}

static const int *tabulate_faces(const Board *board) {
  int *costs = NEW(board->arena, int, (int64_t)board->graph->edge_count * board->directions);
  for (int e = 0, *cost = costs; e < board->graph->edge_count; e++)
    for (int d = 0; d < board->directions; d++)
      *cost++ = face_cost(board->goal, e, 0, 1, d / 2, d % 2 ? -1 : 1);
  return costs;
}

Board board_new(Arena *arena, const Graph *graph, const Goal *goal, int dimensions, Box box) {
  Board board = {.arena = arena,
                 .graph = graph,
                 .goal = goal,
                 .fewest_cells = goal_is_fewest_cells(goal),
                 .least_cost = least_cell_cost(goal),
                 .corner_cost = corner_cost(goal),
                 .support_cost = support_price(goal),
                 .dimensions = dimensions,
                 .directions = 2 * dimensions,
                 .extent = {1, 1, 1},
                 .reach = INT32_MAX};
  int64_t volume = 1;
  for (int axis = 0; axis < dimensions; axis++) {
    board.origin[axis] = box.low[axis] - WALL_THICKNESS;
    board.extent[axis] = box_extent(&box, axis) + 2 * WALL_THICKNESS;
    board.step[2 * axis] = (int)volume;
    board.step[2 * axis + 1] = -(int)volume;
    volume *= board.extent[axis];
    if (board.extent[axis] > INT16_MAX || volume > INT32_MAX)
      arena_out_of_memory(arena);
  }
  board.site_count = (int)volume;
  board.sites = NEW(arena, Site, volume);
  board.label = NEW(arena, int, volume);
  board.toll = NEW(arena, int, volume);
  board.blobs = NEW(arena, IntVec, graph->node_count);
  board.frozen_count = NEW(arena, int, graph->node_count);
  board.faces = NEW(arena, int, graph->edge_count - ILLEGAL) - ILLEGAL;
  for (int v = 0; goal->target && v < graph->node_count; v++)
    board.cost += size_cost(goal, v, 0);
  board.face_costs = goal->direction ? tabulate_faces(&board) : NULL;
  lay_sites(&board);
  make_row_cache(&board);
  return board;
}

void board_set_frames(Board *board, Frames frames) {
  if (!frames.count)
    return;
  board->frames = frames;
  board->covering = NEW(board->arena, int, board->site_count);
  Box all;
  for (int axis = 0; axis < 3; axis++) {
    all.low[axis] = board->origin[axis];
    all.high[axis] = board->origin[axis] + board->extent[axis];
  }
  for (int g = 0; g < frames.count; g++) {
    const Box box = box_intersection(&all, &frames.at[g].box);
    for (int z = box.low[2]; z < box.high[2]; z++)
      for (int y = box.low[1]; y < box.high[1]; y++)
        for (int x = box.low[0]; x < box.high[0]; x++)
          board->covering[board_site(board, (int[]){x, y, z})]++;
  }
}

Box board_room_for(const Cells *cells, int dimensions) {
  Box box = cells_bounds(cells);
  for (int axis = 0; axis < dimensions; axis++) {
    box.low[axis] -= MARGIN;
    box.high[axis] += MARGIN;
  }
  return box;
}

bool board_fits(const Cells *cells, int dimensions, int64_t most_sites) {
  const Box box = board_room_for(cells, dimensions);
  int64_t sites = 1;
  for (int axis = 0; axis < dimensions; axis++) {
    if (box_extent(&box, axis) > MOST_EXTENT)
      return false;
    sites *= box_extent(&box, axis);
  }
  return sites <= most_sites;
}

Board board_for(Arena *arena, const Graph *graph, const Goal *goal, int dimensions,
                const Cells *cells) {
  Box box = board_room_for(cells, dimensions);
  if (goal->support > 0)
    box.low[2] += MARGIN; // the wall is the ground
  Board board = board_new(arena, graph, goal, dimensions, box);
  board_set_frames(&board, frames_new(arena, goal, cells));
  return board;
}

Board board_around(Arena *arena, const Graph *graph, const Goal *goal, int dimensions,
                   const Cells *cells) {
  Board board = board_for(arena, graph, goal, dimensions, cells);
  const Box *rooms = rooms_find(arena, goal, graph->node_count, cells);
  for (int i = 0; i < cells->count; i++) {
    const int site = board_site(&board, cells->at[i].at);
    board_put(&board, site, cells->at[i].node);
    board.sites[site].held = rooms_hold(rooms, &cells->at[i]);
    board_commit(&board);
  }
  return board;
}

void board_load_row(Board *board, int node, int line) {
  const Graph *graph = board->graph;
  const int old = board->row_node[line];
  int *row = board->rows + (int64_t)line * (graph->node_count - WALL) - WALL;
  if (old >= 0) {
    row[old] = ILLEGAL;
    for (int slot = graph->first[old]; slot < graph->first[old + 1]; slot++)
      row[graph->neighbor[slot]] = ILLEGAL;
  }
  row[WALL] = row[EMPTY] = row[node] = HARMLESS;
  for (int slot = graph->first[node]; slot < graph->first[node + 1]; slot++)
    row[graph->neighbor[slot]] = graph->edge_at[slot];
  board->row_node[line] = node;
}

int board_site(const Board *board, const int at[3]) {
  int site = 0;
  for (int axis = 0; axis < board->dimensions; axis++)
    site += (at[axis] - board->origin[axis]) * board->step[2 * axis];
  return site;
}

static Cell cell_at(const Board *board, int site, int node) {
  const int16_t *at = board->sites[site].at;
  return (Cell){{board->origin[0] + at[0], board->origin[1] + at[1], board->origin[2] + at[2]},
                node};
}

void board_read(Arena *arena, const Board *board, Cells *cells) {
  cells->count = 0;
  VEC_RESERVE(arena, cells, board->cell_count);
  for (int v = 0; v < board->graph->node_count; v++)
    for (int i = 0; i < board->blobs[v].count; i++)
      if (!board->sites[board->blobs[v].at[i]].frozen)
        cells->at[cells->count++] = cell_at(board, board->blobs[v].at[i], v);
}

static void look_at(Board *board, int site) {
  Sight *sight = board->sight;
  const int label = board->label[site], old = board->sighted[site];
  const int node = label >= 0 && board->goal->in_view[label] ? label : EMPTY;
  if (node == (old < 0 ? EMPTY : sight->cells.at[old].node))
    return;
  if (old >= 0)
    sight_remove(sight, old);
  const Cell cell = cell_at(board, site, node);
  board->sighted[site] = node == EMPTY ? -1 : sight_add(sight, &cell);
  board->steps += STEPS_TO_LOOK;
}

void board_watch(Board *board) {
  const int node_count = board->graph->node_count;
  if (!board->goal->in_view)
    return;
  board->sight = NEW(board->arena, Sight, 1);
  *board->sight = sight_new(board->arena, board->goal, node_count, board->cell_count);
  board->sighted = arena_ints(board->arena, board->site_count, -1);
  for (int v = 0; v < node_count; v++)
    for (int i = 0; i < board->blobs[v].count; i++)
      look_at(board, board->blobs[v].at[i]);
  board->cost += board->sight->cost;
}

int64_t board_look(Board *board, int changes) {
  const int64_t before = board->sight->cost;
  for (int i = 0; i < changes; i++)
    look_at(board, board->log.at[i].site);
  board->cost += board->sight->cost - before;
  return board->sight->cost - before;
}

void board_take_back(Board *board) {
  const int changes = board->log.count;
  board_undo(board);
  board_look(board, changes);
}

// Whether a cell, at the last look, showed more of its node than it costs.
static bool shows_its_node(const Board *board, int site) {
  const int number = board->sight ? board->sighted[site] : -1;
  return number >= 0 && board->sight->cells.at[number].node == board->label[site] &&
         sight_worth(board->sight, number) > CELL_COST;
}

static int new_corners(const Board *board, int site, int node) {
  const int *label = board->label + site, up = board->step[2];
  int count = 0;
  for (int y = -up; y <= up; y += 2 * up)
    for (int x = -1; x <= 1; x += 2)
      count += corners_gained(label[x] == node, label[y] == node, label[x + y] == node);
  return count;
}

// A cell takes the place of a support, or else needs those down to the next cell or the wall.
static int new_supports(const Board *board, int site) {
  const int up = board->step[4], *above = board->label + site + up;
  while (*above == EMPTY)
    above += up;
  if (*above != WALL)
    return -1;
  int count = 0;
  for (const int *below = board->label + site - up; *below == EMPTY; below -= up)
    count++;
  return count;
}

int board_price_cell(Board *board, int site, int node) {
  const Goal *goal = board->goal;
  const int others = board->blobs[node].count - (board->label[site] == node);
  int cost = (int)(size_cost(goal, node, others + 1) - size_cost(goal, node, others));
  if (board->corner_cost && others)
    cost += board->corner_cost * new_corners(board, site, node);
  if (board->support_cost)
    cost += board->support_cost * new_supports(board, site);
  if (board->covering || goal->anchor) {
    const Cell cell = cell_at(board, site, node);
    cost += place_cost(goal, &cell);
    cost += board->covering ? frames_price(&board->frames, goal, &cell, board->covering[site]) : 0;
  }
  const int *row = board_row(board, node);
  for (int d = 0; board->face_costs && d < board->directions; d++) {
    const int other = board->label[site + board->step[d]];
    if (row[other] >= 0)
      cost += board->face_costs[(int64_t)row[other] * board->directions + (d ^ (other < node))];
  }
  return cost;
}

// Adds a cell to the counts and the energy (sign 1), or takes it from them (sign -1).
static inline __attribute__((always_inline)) void account(Board *board, int site, int node,
                                                          int sign) {
  const int cost = board_cell_cost(board, site, node);
  const int *row = board_row(board, node), *label = board->label + site, *toll = board->toll + site;
  int *faces = board->faces;
  const int base = board->penalty + *toll;
  int conflict = 0;
  FOR_EACH_STEP(board, d, step, {
    const int kind = row[label[step]];
    faces[kind] += sign;
    conflict += (base + toll[step]) & -(kind == ILLEGAL);
  });
  board->cost += sign * cost;
  board->energy += sign * (cost + conflict);
  faces[HARMLESS] = 0;
  board->cell_count += sign;
  board->steps++;
}

static void add_cell(Board *board, int site, int node) {
  account(board, site, node, 1);
  board->label[site] = node;
  board->sites[site].slot = board->blobs[node].count;
  VEC_PUSH(board->arena, &board->blobs[node], site);
}

static void remove_cell(Board *board, int site) {
  const int node = board->label[site], slot = board->sites[site].slot;
  IntVec *blob = &board->blobs[node];
  const int last = VEC_POP(blob);
  blob->at[slot] = last;
  board->sites[last].slot = slot;
  board->label[site] = EMPTY;
  account(board, site, node, -1);
}

void board_freeze(Board *board, int site, int node) {
  const int illegal = board->faces[ILLEGAL];
  add_cell(board, site, node);
  board->faces[ILLEGAL] = illegal; // no move could mend a face between frozen cells
  board->cell_count--;
  board->sites[site].frozen = true;
  board->frozen_count[node]++;
}

void board_put(Board *board, int site, int node) {
  VEC_PUSH(board->arena, &board->log, (Change){site, EMPTY});
  add_cell(board, site, node);
}

void board_take(Board *board, int site) {
  VEC_PUSH(board->arena, &board->log, (Change){site, board->label[site]});
  remove_cell(board, site);
}

void board_turn_hold(Board *board, int site) {
  VEC_PUSH(board->arena, &board->log, (Change){site, HOLD_TURNED});
  board->sites[site].held ^= true;
}

void board_undo(Board *board) {
  while (board->log.count) {
    const Change change = VEC_POP(&board->log);
    if (change.label == EMPTY)
      remove_cell(board, change.site);
    else if (change.label == HOLD_TURNED)
      board->sites[change.site].held ^= true;
    else
      add_cell(board, change.site, change.label);
  }
  board->suspects.count = 0;
}

// Most cells have one arm or two, which a look at their corner decides.
static inline bool arms_stay_linked(const Board *board, int site, unsigned arms) {
  const int *label = board->label + site;
  const unsigned second = arms & (arms - 1);
  if (second & (second - 1))
    return arms_are_linked(label, board->step, board->directions, *label);
  if (!second)
    return arms;
  const int corner = board->step[__builtin_ctz(arms)] + board->step[__builtin_ctz(second)];
  return (corner != 0) & (label[corner] == *label);
}

bool board_stays_connected(const Board *board, int site) {
  return arms_stay_linked(board, site, board_beside(board, site, board->label[site]));
}

static inline bool holds_last_face(Board *board, int site) {
  const int *label = board->label + site, *row = board_row(board, *label);
  int *faces = board->faces, kinds[6] = {0};
  bool is_last = false;
  FOR_EACH_STEP(board, d, step, {
    kinds[d] = row[label[step]];
    is_last |= (--faces[kinds[d]] == 0) & (kinds[d] >= 0);
  });
  FOR_EACH_STEP(board, d, step, (void)step; faces[kinds[d]]++);
  return is_last;
}

// Returns the directions of its arms if a cell is removable, and 0 otherwise.
static inline unsigned arms_if_removable(Board *board, int site) {
  const int node = board->label[site];
  if (node < 0 || board_is_fixed(board, site))
    return 0;
  board->steps++;
  const unsigned arms = board_beside(board, site, node);
  if (!arms_stay_linked(board, site, arms) || holds_last_face(board, site))
    return 0;
  return board_cell_cost(board, site, node) >= 0 && !shows_its_node(board, site) ? arms : 0;
}

bool board_removable(Board *board, int site) { return arms_if_removable(board, site); }

void board_suspect_around(Board *board, int site) {
  IntVec *suspects = &board->suspects;
  VEC_RESERVE(board->arena, suspects, suspects->count + board->directions);
  const int *label = board->label + site;
  int *next = suspects->at + suspects->count;
  FOR_EACH_STEP(board, d, step, {
    *next = site + (int)step;
    next += label[step] >= 0;
  });
  suspects->count = (int)(next - suspects->at);
}

void board_prune(Board *board) {
  while (board->suspects.count) {
    const int site = VEC_POP(&board->suspects);
    unsigned arms = arms_if_removable(board, site);
    if (!arms || board_distance(board, site, board->focus) > board->reach)
      continue;
    board_take(board, site);
    for (; arms; arms &= arms - 1)
      VEC_PUSH(board->arena, &board->suspects, site + board->step[__builtin_ctz(arms)]);
  }
}
