#include "layouts/cells/annealing/windows.h"

#include "layouts/base/parallel.h"
#include "layouts/base/sort.h"
#include "layouts/cells/annealing/sweep.h"
#include "layouts/cells/rooms.h"

// Frozen cells cost quality, so windows are as large as the cache allows.
enum { MOST_PIXEL_SITES = 14000, MOST_VOXEL_SITES = 120000 };

// A cut is along the longest side, give or take, and leaves about half of the cells on either hand.
static const double SIDE_NOISE = 1, CUT_NOISE = 0.2;

// Cells between frozen planes.
typedef struct {
  Box limits;
  int first, count; // in the order of the cells
} Portion;

typedef VEC(Portion) Portions;

typedef struct {
  const Graph *graph;
  const Goal *goal;
  const Cells *cells;
  int *sizes; // by node: its cells, if the goal has targets
  const Box *rooms;
  Frames frames;
  const Schedule *schedule;
  uint64_t seed;
  CellIndex index;

  int *window_of; // by cell, or -1 if it is frozen
  int *order;     // of the cells, window by window
  Portions parts; // by window
  int *keeper;    // by edge: the window that must keep a face of it, or -1 if that is frozen
  bool *troubled; // by window: it has an illegal face
  Cells *results; // by window
} WindowGrid;

// One window as a problem of its own.
typedef struct {
  Box box;
  Cells cells; // the free ones first; their nodes are local
  int free_count;
  IntVec nodes; // the global number of each local one, rising
  Graph graph;
  IntVec edges; // the global number of each local one
  Goal goal;
} Window;

static Box bounds_of(const WindowGrid *grid, Portion part) {
  Box box = {{INT32_MAX, INT32_MAX, INT32_MAX}, {INT32_MIN, INT32_MIN, INT32_MIN}};
  for (int i = part.first; i < part.first + part.count; i++)
    for (int axis = 0; axis < 3; axis++) {
      const int at = grid->cells->at[grid->order[i]].at[axis];
      box.low[axis] = min_int(box.low[axis], at);
      box.high[axis] = max_int(box.high[axis], at + 1);
    }
  return box;
}

// The layer in which that share of a part's cells is reached.
static int layer_at(Arena *arena, const WindowGrid *grid, Portion part, const Box *bounds, int axis,
                    double share) {
  int *counts = NEW(arena, int, box_extent(bounds, axis)), layer = 0;
  for (int i = part.first; i < part.first + part.count; i++)
    counts[grid->cells->at[grid->order[i]].at[axis] - bounds->low[axis]]++;
  for (int left = (int)(share * part.count); left >= counts[layer]; layer++)
    left -= counts[layer];
  arena_release(counts);
  return bounds->low[axis] + layer;
}

// Freezes a plane through a part, and adds what is on either side of it to `halves`.
static void cut_part(Arena *arena, WindowGrid *grid, Portion part, const Box *bounds,
                     Random *random, Portions *halves) {
  int axis = 0;
  double longest = 0;
  for (int other = 0; other < grid->schedule->dimensions; other++) {
    const double side = box_extent(bounds, other) * (1 + SIDE_NOISE * random_unit(random));
    axis = side > longest ? other : axis;
    longest = max_real(longest, side);
  }
  const int plane =
      layer_at(arena, grid, part, bounds, axis, 0.5 + CUT_NOISE * (random_unit(random) - 0.5));
  int below = part.first, above = part.first + part.count;
  for (int i = below; i < above;) {
    const int at = grid->cells->at[grid->order[i]].at[axis];
    if (at > plane)
      swap_ints(&grid->order[i], &grid->order[--above]);
    else if (at < plane)
      swap_ints(&grid->order[i++], &grid->order[below++]);
    else
      i++;
  }
  Portion low = {part.limits, part.first, below - part.first};
  Portion high = {part.limits, above, part.first + part.count - above};
  low.limits.high[axis] = plane;
  high.limits.low[axis] = plane + 1;
  if (low.count)
    VEC_PUSH(arena, halves, low);
  if (high.count)
    VEC_PUSH(arena, halves, high);
}

static void cut_into_windows(Arena *arena, WindowGrid *grid, Random *random) {
  const int count = grid->cells->count;
  grid->order = NEW(arena, int, count);
  for (int i = 0; i < count; i++)
    grid->order[i] = i;
  grid->window_of = arena_ints(arena, count, -1);
  Portion whole = {board_room_for(grid->cells, grid->schedule->dimensions), 0, count};
  const Box all = bounds_of(grid, whole);
  if (grid->goal->support > 0)
    whole.limits.low[2] = all.low[2]; // the wall is the ground
  Portions waiting = {0};
  cut_part(arena, grid, whole, &all, random, &waiting);
  const int most_sites = grid->schedule->dimensions == 2 ? MOST_PIXEL_SITES : MOST_VOXEL_SITES;
  while (waiting.count) {
    const Portion part = VEC_POP(&waiting);
    const Box bounds = bounds_of(grid, part);
    if ((double)box_extent(&bounds, 0) * box_extent(&bounds, 1) * box_extent(&bounds, 2) >
        most_sites) {
      cut_part(arena, grid, part, &bounds, random, &waiting);
      continue;
    }
    for (int i = part.first; i < part.first + part.count; i++)
      grid->window_of[grid->order[i]] = grid->parts.count;
    VEC_PUSH(arena, &grid->parts, part);
  }
}

// Finds the troubled windows and the keepers. Were an edge with faces in two windows left to both,
// each might rely on the other.
static void survey_faces(Arena *arena, WindowGrid *grid) {
  const Cells *cells = grid->cells;
  grid->troubled = NEW(arena, bool, grid->parts.count);
  grid->keeper = arena_ints(arena, grid->graph->edge_count, INT32_MAX);
  for (int i = 0; i < cells->count; i++)
    for (int axis = 0; axis < grid->schedule->dimensions; axis++) {
      const int j = cell_index_beside(&grid->index, &cells->at[i], axis, 1);
      if (j < 0 || cells->at[i].node == cells->at[j].node)
        continue;
      const int edge = graph_find_edge(grid->graph, cells->at[i].node, cells->at[j].node);
      const int window = max_int(grid->window_of[i], grid->window_of[j]);
      if (edge >= 0 && (window < 0 || grid->keeper[edge] == INT32_MAX))
        grid->keeper[edge] = window;
      if (edge < 0 && window >= 0)
        grid->troubled[window] = true;
    }
}

// Adds the cells in the layer around the box.
static void gather_frozen(Arena *arena, const WindowGrid *grid, Window *window) {
  const Box *box = &window->box;
  const int rim = grid->schedule->dimensions == 3;
  for (int z = box->low[2] - rim; z < box->high[2] + rim; z++)
    for (int y = box->low[1] - 1; y <= box->high[1]; y++) {
      const bool inner =
          z >= box->low[2] && z < box->high[2] && y >= box->low[1] && y < box->high[1];
      for (int x = box->low[0] - 1; x <= box->high[0]; x += inner ? box_extent(box, 0) + 1 : 1) {
        const int found = cell_index_find(&grid->index, (int[]){x, y, z});
        if (found >= 0)
          VEC_PUSH(arena, &window->cells, grid->cells->at[found]);
      }
    }
}

static void number_nodes(Arena *arena, Window *window) {
  int64_t *keys = NEW(arena, int64_t, window->cells.count);
  for (int i = 0; i < window->cells.count; i++)
    keys[i] = window->cells.at[i].node;
  const int *order = order_by_keys(arena, keys, window->cells.count);
  for (int i = 0; i < window->cells.count; i++) {
    Cell *cell = &window->cells.at[order[i]];
    if (!i || cell->node != VEC_LAST(&window->nodes))
      VEC_PUSH(arena, &window->nodes, cell->node);
    cell->node = window->nodes.count - 1;
  }
}

static int compare_ints(const void *a, const void *b) { return *(const int *)a - *(const int *)b; }

// A hub tries the window's nodes instead of its own neighbours, so degrees do not slow it down.
static void induce_graph(Arena *arena, const Graph *whole, Window *window) {
  const IntVec *nodes = &window->nodes;
  EdgeVec edges = {0};
  for (int u = 0; u < nodes->count; u++) {
    const int node = nodes->at[u], degree = graph_degree(whole, node);
    const bool is_hub = degree > nodes->count;
    for (int i = 0; i < min_int(degree, nodes->count); i++) {
      const int other = is_hub ? nodes->at[i] : whole->neighbor[whole->first[node] + i];
      if (other <= node)
        continue;
      const int *found =
          bsearch(&other, nodes->at, (size_t)nodes->count, sizeof(int), compare_ints);
      const int edge = found ? graph_find_edge(whole, node, other) : -1;
      if (edge < 0)
        continue;
      VEC_PUSH(arena, &edges, (Edge){{u, (int)(found - nodes->at)}});
      VEC_PUSH(arena, &window->edges, edge);
    }
  }
  window->graph = graph_new(arena, nodes->count, edges.at, edges.count);
}

// A blob's target is for all its cells. The window takes on what those lack, or have too many, by
// its share of them.
static const int *local_targets(Arena *arena, const WindowGrid *grid, const Window *window) {
  int *target = NEW(arena, int, window->nodes.count),
      *free_cells = NEW(arena, int, window->nodes.count);
  for (int i = 0; i < window->cells.count; i++) {
    target[window->cells.at[i].node]++;
    free_cells[window->cells.at[i].node] += i < window->free_count;
  }
  for (int v = 0; v < window->nodes.count; v++) {
    const int whole = grid->goal->target[window->nodes.at[v]],
              size = grid->sizes[window->nodes.at[v]];
    const int lack = (int)lround((double)(whole - size) * free_cells[v] / size);
    target[v] = whole == NO_TARGET ? NO_TARGET : max_int(1, target[v] + lack);
  }
  return target;
}

static Window window_new(Arena *arena, const WindowGrid *grid, int index) {
  Window window = {0};
  const Portion part = grid->parts.at[index];
  for (int i = part.first; i < part.first + part.count; i++)
    VEC_PUSH(arena, &window.cells, grid->cells->at[grid->order[i]]);
  window.free_count = window.cells.count;
  const Box room = board_room_for(&window.cells, grid->schedule->dimensions);
  window.box = box_intersection(&room, &part.limits);
  gather_frozen(arena, grid, &window);
  number_nodes(arena, &window);
  induce_graph(arena, grid->graph, &window);
  window.goal = goal_restrict(arena, grid->goal, window.nodes.at, window.nodes.count,
                              window.edges.at, window.edges.count);
  window.goal.room = NULL;
  if (grid->sizes)
    window.goal.target = local_targets(arena, grid, &window);
  return window;
}

static bool rests(const WindowGrid *grid, int window) {
  return window < 0 || (grid->schedule->mending && !grid->troubled[window]);
}

static void anneal_window(Arena *own, void *context, int index) {
  const WindowGrid *grid = context;
  if (rests(grid, index))
    return;
  Arena *scratch = arena_new(own);
  const Window window = window_new(scratch, grid, index);
  Board board =
      board_new(scratch, &window.graph, &window.goal, grid->schedule->dimensions, window.box);
  board_set_frames(&board, grid->frames);
  Cells still = {0}; // a room may reach beyond the window, so it stays where it is
  for (int i = window.cells.count - 1; i >= 0; i--) {
    const Cell *cell = &window.cells.at[i];
    const Cell global = {{cell->at[0], cell->at[1], cell->at[2]}, window.nodes.at[cell->node]};
    const bool is_free = i < window.free_count && !rooms_hold(grid->rooms, &global);
    (is_free ? board_put : board_freeze)(&board, board_site(&board, cell->at), cell->node);
    if (!is_free && i < window.free_count)
      VEC_PUSH(scratch, &still, global);
  }
  for (int e = 0; e < window.graph.edge_count; e++)
    board.faces[e] += grid->keeper[window.edges.at[e]] != index;

  Schedule schedule = *grid->schedule;
  schedule.steps = (int64_t)((double)schedule.steps / grid->cells->count * window.free_count);

  Random random = random_new(grid->seed, (uint64_t)index);
  Mover mover = mover_new(&board, &random);
  board_anneal(&mover, &schedule, NULL);
  Cells *result = &grid->results[index];
  board_read(own, &board, result);
  for (int i = 0; i < result->count; i++)
    result->at[i].node = window.nodes.at[result->at[i].node];
  for (int i = 0; i < still.count; i++)
    VEC_PUSH(own, result, still.at[i]);
  arena_free(scratch);
}

Cells anneal_windows(Arena *arena, int threads, const Graph *graph, const Goal *goal,
                     const Cells *cells, const Schedule *schedule, Random *random) {
  Arena *scratch = arena_new(arena);
  WindowGrid grid = {.graph = graph,
                     .goal = goal,
                     .sizes = goal->target ? NEW(scratch, int, graph->node_count) : NULL,
                     .cells = cells,
                     .rooms = rooms_find(scratch, goal, graph->node_count, cells),
                     .frames = frames_new(scratch, goal, cells),
                     .schedule = schedule,
                     .seed = random_bits(random),
                     .index = cell_index_new(scratch, cells)};
  for (int i = 0; grid.sizes && i < cells->count; i++)
    grid.sizes[cells->at[i].node]++;
  cut_into_windows(scratch, &grid, random);
  survey_faces(scratch, &grid);
  grid.results = NEW(scratch, Cells, grid.parts.count);
  parallel_for(scratch, threads, grid.parts.count, anneal_window, &grid);

  Cells result = {0};
  for (int i = 0; i < cells->count; i++)
    if (rests(&grid, grid.window_of[i]))
      VEC_PUSH(arena, &result, cells->at[i]);
  for (int w = 0; w < grid.parts.count; w++)
    for (int i = 0; i < grid.results[w].count; i++)
      VEC_PUSH(arena, &result, grid.results[w].at[i]);
  arena_free(scratch);
  return result;
}
