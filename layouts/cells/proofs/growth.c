// Suppose that the cells laid so far are part of a representation, and that edge uv has no contact
// among them. Then that representation has a shortest path from u's cells to v's (or to any cell of
// v, if it has none yet) which runs through u's blob and then through v's. The search tries all
// such paths, so it misses no size.
#include "layouts/cells/proofs/growth.h"

#include "layouts/base/numbers.h"
#include "layouts/cells/proofs/lower_bound.h"
#include "layouts/graph/breadth_first.h"

#include <stdlib.h>

// These bound the depth of the recursion and the memory.
enum { MOST_CELLS = 1000, MOST_PLACES = 1 << 22 };

typedef struct {
  Cell cell;
  int place;
  int earlier; // the cell of the same node that was laid before it, or 0
  int axes;    // how many axes the cells up to this one spread along
} Laid;

typedef struct {
  const Graph *graph;
  int dimensions;
  Edge *tasks;    // the edges, each from a node that an earlier one has reached
  bool *may_meet; // by pair of nodes
  int offset[6];  // by direction, from a place to the next
  int16_t *board; // by place: a cell, or 0
  Laid *laid;     // from 1
  int count;
  int *latest; // by node: its last cell, or 0
  int *credit; // by node: the cells that its degree asks for, less those it has
  int slack;   // the cells that may be laid beyond all credit
  int64_t steps;
} Growth;

typedef struct {
  int task, from, to;
  int first; // its first cell
  int goal;  // the last cell that `to` had before, or 0
} Path;

static bool realize_from(Growth *growth, int task);

static inline void lay(Growth *growth, Laid cell) {
  const int node = cell.cell.node;
  cell.earlier = growth->latest[node];
  growth->latest[node] = ++growth->count;
  growth->laid[growth->count] = cell;
  growth->board[cell.place] = (int16_t)growth->count;
  growth->slack -= growth->credit[node]-- <= 0;
}

static void take_back(Growth *growth) {
  const Laid *cell = &growth->laid[growth->count--];
  growth->latest[cell->cell.node] = cell->earlier;
  growth->board[cell->place] = 0;
  growth->slack += ++growth->credit[cell->cell.node] <= 0;
}

// The cells that must lie between a place and a blob, given by its last cell.
static int gap_to(const Growth *growth, const int at[3], int blob) {
  int least = INT32_MAX;
  for (; blob; blob = growth->laid[blob].earlier) {
    const int *other = growth->laid[blob].cell.at;
    least = min_int(least, abs(at[0] - other[0]) + abs(at[1] - other[1]) + abs(at[2] - other[2]));
  }
  return least - 1;
}

static int credit_of(const Growth *growth, int node) { return max_int(growth->credit[node], 0); }

static int cells_left(const Growth *growth, const Path *path) {
  return growth->slack + credit_of(growth, path->from) + credit_of(growth, path->to);
}

// Whether that many cells suffice to get from the path's tip to its goal or, if it leads to a new
// node, on to each of that node's neighbours.
static inline bool can_finish(const Growth *growth, const Path *path, const int tip[3], int cells) {
  if (path->goal)
    return gap_to(growth, tip, path->goal) <= cells;
  for (int task = path->task + 1;
       task < growth->graph->edge_count && growth->tasks[task].ends[1] == path->to; task++) {
    const int neighbor = growth->tasks[task].ends[0];
    if (gap_to(growth, tip, growth->latest[neighbor]) > cells + credit_of(growth, neighbor))
      return false;
  }
  return true;
}

typedef struct {
  bool open_to[2]; // to the path's two nodes
  bool at_goal;
} Outlook;

// A shortest path has no short cut. Its first cell may have several ways in; the oldest counts.
static Outlook look_around(const Growth *growth, const Path *path, int tip, int place) {
  Outlook outlook = {{growth->laid[tip].cell.node == path->from, true}, false};
  int around[6], count = 0; // gathered without a branch, which could not be foreseen
  for (int direction = 0; direction < 2 * growth->dimensions; direction++) {
    const int cell = around[count] = growth->board[place + growth->offset[direction]];
    count += (cell != 0) & (cell != tip);
  }
  for (int i = 0; i < count; i++) {
    const int cell = around[i];
    const int node = growth->laid[cell].cell.node;
    if ((node == path->from || cell >= path->first) && cell < tip)
      return (Outlook){{false, false}, false};
    const bool *may_meet = &growth->may_meet[node * growth->graph->node_count];
    outlook.open_to[0] &= may_meet[path->from];
    outlook.open_to[1] &= may_meet[path->to];
    outlook.at_goal |= node == path->to;
  }
  return outlook;
}

static bool extend(Growth *growth, const Path *path, int tip);

static bool try_cell(Growth *growth, const Path *path, Laid next, bool at_goal) {
  if (growth->slack == 0 && growth->credit[next.cell.node] <= 0)
    return false;
  lay(growth, next);
  const bool ends = at_goal || (!path->goal && next.cell.node == path->to);
  if (ends ? realize_from(growth, path->task + 1) : extend(growth, path, growth->count))
    return true;
  take_back(growth);
  return false;
}

// By symmetry, the axes come into use in order, and each upwards.
static bool extend(Growth *growth, const Path *path, int tip) {
  static const int WAYS[6][3] = {{1, 0, 0},  {-1, 0, 0}, {0, 1, 0},
                                 {0, -1, 0}, {0, 0, 1},  {0, 0, -1}};
  const int axes = growth->laid[growth->count].axes;
  const int directions = min_int(2 * axes + 1, 2 * growth->dimensions);
  const int left_after = cells_left(growth, path) - 1;
  for (int direction = 0; direction < directions && growth->steps-- > 0; direction++) {
    const int place = growth->laid[tip].place + growth->offset[direction];
    if (growth->board[place])
      continue;
    const int *at = growth->laid[tip].cell.at, *way = WAYS[direction];
    Laid next = {.cell.at = {at[0] + way[0], at[1] + way[1], at[2] + way[2]}, .place = place};
    if (left_after < 0 || !can_finish(growth, path, next.cell.at, left_after))
      continue;
    next.axes = max_int(axes, direction / 2 + 1);
    const Outlook outlook = look_around(growth, path, tip, next.place);
    for (int end = 1; end >= 0; end--) {
      next.cell.node = end ? path->to : path->from;
      if (outlook.open_to[end] && try_cell(growth, path, next, outlook.at_goal))
        return true;
    }
  }
  return false;
}

static bool in_contact(const Growth *growth, Edge edge) {
  for (int cell = growth->latest[edge.ends[1]]; cell; cell = growth->laid[cell].earlier)
    if (gap_to(growth, growth->laid[cell].cell.at, growth->latest[edge.ends[0]]) == 0)
      return true;
  return false;
}

static bool realize_from(Growth *growth, int task) {
  while (task < growth->graph->edge_count && in_contact(growth, growth->tasks[task]))
    task++;
  if (task == growth->graph->edge_count)
    return true;
  const int *ends = growth->tasks[task].ends;
  const Path path = {task, ends[0], ends[1], growth->count + 1, growth->latest[ends[1]]};
  for (int cell = growth->latest[path.from]; cell; cell = growth->laid[cell].earlier)
    if (can_finish(growth, &path, growth->laid[cell].cell.at, cells_left(growth, &path)) &&
        extend(growth, &path, cell))
      return true;
  return false;
}

// Next comes the node with most neighbours before it, so that cycles close early; then one that is
// no leaf, near the start.
static int next_node(const Graph *graph, const bool *done, const int *known, const int *distance) {
  int best = -1;
  int64_t best_score = INT64_MIN;
  for (int v = 0; v < graph->node_count; v++) {
    const int64_t urgency = 2 * known[v] + (graph_degree(graph, v) > 1);
    const int64_t score =
        (urgency * MOST_CELLS - distance[v]) * MOST_CELLS + graph_degree(graph, v);
    if (!done[v] && score > best_score) {
      best = v;
      best_score = score;
    }
  }
  return best;
}

static Edge *order_tasks(Arena *arena, const Graph *graph) {
  const int *distance = breadth_first(arena, graph, graph_hub(graph)).distance;
  Edge *tasks = NEW(arena, Edge, graph->edge_count);
  bool *done = NEW(arena, bool, graph->node_count);
  int *known = NEW(arena, int, graph->node_count);
  for (int listed = 0; listed < graph->edge_count;) {
    const int node = next_node(graph, done, known, distance);
    done[node] = true;
    for (int slot = graph->first[node]; slot < graph->first[node + 1]; slot++) {
      known[graph->neighbor[slot]]++;
      if (done[graph->neighbor[slot]])
        tasks[listed++] = (Edge){{graph->neighbor[slot], node}};
    }
  }
  return tasks;
}

// No cell comes further than this from the first, nor does a place that is looked at.
static int board_radius(Arena *arena, const SizeQuery *query, const Edge *tasks) {
  const Graph *graph = query->graph;
  int *depth = NEW(arena, int, graph->node_count), deepest = 0;
  for (const Edge *task = tasks; task < tasks + graph->edge_count; task++)
    if (!depth[task->ends[1]]) {
      depth[task->ends[1]] = depth[task->ends[0]] + 1;
      deepest = max_int(deepest, depth[task->ends[1]]);
    }
  return deepest + query->most_cells - graph->node_count + 2;
}

// The first two cells are a contact of the first edge. False if the board would be too large.
static bool set_up(Arena *arena, const SizeQuery *query, Growth *growth) {
  const Graph *graph = query->graph;
  const int count = graph->node_count;
  growth->steps -= count * count;
  growth->tasks = order_tasks(arena, graph);
  growth->credit = NEW(arena, int, count);
  growth->may_meet = NEW(arena, bool, count *count);
  for (int v = 0; v < count; v++) {
    growth->credit[v] =
        query->need ? query->need[v] : cells_for_degree(graph_degree(graph, v), query->dimensions);
    growth->slack -= growth->credit[v];
    growth->may_meet[v * count + v] = true;
    for (int slot = graph->first[v]; slot < graph->first[v + 1]; slot++)
      growth->may_meet[v * count + graph->neighbor[slot]] = true;
  }
  const int radius = board_radius(arena, query, growth->tasks);
  int64_t places = 1;
  for (int axis = 0; axis < query->dimensions; axis++) {
    growth->offset[2 * axis] = (int)places;
    growth->offset[2 * axis + 1] = -(int)places;
    places *= 2 * radius + 1;
  }
  if (places > MOST_PLACES)
    return false;
  growth->board = NEW(arena, int16_t, places);
  growth->laid = NEW(arena, Laid, query->most_cells + 1);
  growth->latest = NEW(arena, int, count);
  for (int end = 0; end < 2; end++)
    lay(growth, (Laid){{{end, 0, 0}, growth->tasks[0].ends[end]}, (int)places / 2 + end, 0, end});
  return true;
}

Answer prove_by_growth(Arena *arena, const SizeQuery *query, int64_t *steps, Cells *cells) {
  if (query->most_cells > MOST_CELLS)
    return ANSWER_UNKNOWN;
  Arena *scratch = arena_new(arena);
  Growth growth = {.graph = query->graph,
                   .dimensions = query->dimensions,
                   .slack = query->most_cells,
                   .steps = *steps};
  Answer answer = ANSWER_UNKNOWN;
  if (set_up(scratch, query, &growth)) {
    if (realize_from(&growth, 1))
      answer = ANSWER_YES;
    else if (growth.steps >= 0)
      answer = ANSWER_NO;
  }
  for (int cell = 1; answer == ANSWER_YES && cell <= growth.count; cell++)
    VEC_PUSH(arena, cells, growth.laid[cell].cell);
  *steps = growth.steps;
  arena_free(scratch);
  return answer;
}
