// The tree of the decomposition is drawn once in the plane. Each node copies the part that has it
// in its bags, in a layer that it shares with no node of those bags. At its own leaf it raises a
// pillar through the layers, which the copies of its later neighbours run into. All coordinates
// are doubled (Lemma 2), so nothing else touches and Lemma 3 has no edge to delete.
#include "layouts/voxel/treewidth.h"

#include "layouts/base/sort.h"
#include "layouts/graph/decomposition/elimination.h"
#include "layouts/graph/decomposition/front.h"
#include "layouts/voxel/tree_drawing.h"

// For further elimination orders, among all components. Before a free search, which
// seldom keeps much of this construction, only small graphs try many.
enum { SPARE_STEPS = 1000000, SPARE_STEPS_BEFORE_SEARCH = 200000 };

// A front fills all its bags, so a smaller width can take more voxels. It may add one in so many.
enum { WIDTH_ALLOWANCE = 4 };

// A node's part of one line, from one stop to another.
typedef struct {
  int node, from, to;
} Span;

typedef struct {
  const Graph *graph;
  Decomposition tree;
  TreeDrawing drawing;
  VEC(Span) spans;
  int *layer; // by node
} TreeLayout;

static int top_stop(const TreeLayout *layout, int node) {
  return layout->drawing.stop_of[layout->tree.last_bag[node]];
}

// Lets the node cover the way up from a leaf. `latest` is the last span on each line, or -1.
static void climb(Arena *arena, TreeLayout *layout, int node, int leaf, int *latest) {
  const Stop *stops = layout->drawing.stops;
  const int top = top_stop(layout, node);
  for (int stop = layout->drawing.stop_of[leaf]; stop >= top;) {
    const int start = stops[stop].line_start;
    if (latest[start] >= 0 && layout->spans.at[latest[start]].node == node) {
      Span *known = &layout->spans.at[latest[start]];
      known->to = max_int(known->to, stop);
      return;
    }
    latest[start] = layout->spans.count;
    VEC_PUSH(arena, &layout->spans, (Span){node, max_int(start, top), stop});
    stop = stops[start].parent;
  }
}

static void find_spans(Arena *arena, TreeLayout *layout) {
  const Graph *graph = layout->graph;
  int *latest = arena_ints(arena, layout->drawing.count, -1);
  for (int v = 0; v < graph->node_count; v++) {
    climb(arena, layout, v, v, latest);
    for (int slot = graph->first[v]; slot < graph->first[v + 1]; slot++)
      if (layout->tree.rank[graph->neighbor[slot]] < layout->tree.rank[v])
        climb(arena, layout, v, graph->neighbor[slot], latest);
  }
}

static bool is_topmost(const TreeLayout *layout, const Span *span) {
  return span->from == top_stop(layout, span->node);
}

// From the root down, a node takes the lowest layer that is free in its last bag. Returns the
// number of layers, which is the size of the largest bag.
static int assign_layers(Arena *arena, TreeLayout *layout) {
  const int count = layout->spans.count;
  int *turn = NEW(arena, int, count), layer_count = 0;
  for (int i = 0; i < count; i++)
    turn[i] = 2 * layout->spans.at[i].from + is_topmost(layout, &layout->spans.at[i]);
  const int *order = group_by(arena, turn, count, 2 * layout->drawing.count).items;
  int *busy_until = arena_ints(arena, layout->graph->node_count, -1);
  for (int i = 0; i < count; i++) {
    const Span *span = &layout->spans.at[order[i]];
    int *layer = &layout->layer[span->node];
    while (is_topmost(layout, span) && busy_until[*layer] >= span->from)
      ++*layer;
    busy_until[*layer] = span->to;
    layer_count = max_int(layer_count, *layer + 1);
  }
  return layer_count;
}

static Box cell_of(const TreeLayout *layout, int stop, int node) {
  const int *at = layout->drawing.stops[stop].at;
  return cell_box(2 * at[0], 2 * at[1], 2 * layout->layer[node]);
}

static void add_span(Arena *arena, SolidsBuilder *builder, const TreeLayout *layout, Span span) {
  const Stop *stops = layout->drawing.stops;
  const int axis = stops[span.from].axis, next = span.to + 1;
  Box box = cell_of(layout, span.to, span.node);
  box.low[axis] = is_topmost(layout, &span) ? 2 * stops[span.from].at[axis]
                                            : 2 * stops[stops[span.from].parent].at[axis] + 1;
  if (next == layout->drawing.count || stops[next].parent != span.to)
    box.high[axis]--; // a leaf is the place of a pillar
  if (box_extent(&box, axis) > 0)
    solids_add(arena, builder, span.node, box);
}

static Box pillar_of(const TreeLayout *layout, int node) {
  const Graph *graph = layout->graph;
  Box pillar = cell_of(layout, layout->drawing.stop_of[node], node);
  for (int slot = graph->first[node]; slot < graph->first[node + 1]; slot++) {
    const int neighbor = graph->neighbor[slot];
    if (layout->tree.rank[neighbor] < layout->tree.rank[node])
      continue;
    pillar.low[2] = min_int(pillar.low[2], 2 * layout->layer[neighbor]);
    pillar.high[2] = max_int(pillar.high[2], 2 * layout->layer[neighbor] + 1);
  }
  return pillar;
}

static void draw_in_order(Arena *arena, Run *run, const Graph *graph, const int *order,
                          Shapes *shapes) {
  Arena *scratch = arena_new(arena);
  TreeLayout layout = {.graph = graph,
                       .tree = decomposition_new(scratch, graph, order),
                       .layer = NEW(scratch, int, graph->node_count)};
  layout.drawing = draw_tree(scratch, &layout.tree);
  find_spans(scratch, &layout);
  shapes->width = assign_layers(scratch, &layout) - 1;
  shapes->working = working_begin(arena, run, graph->node_count);
  working_eliminate(shapes->working, graph, layout.tree.rank);

  SolidsBuilder builder = {0};
  for (int v = 0; v < graph->node_count; v++)
    solids_add(arena, &builder, v, pillar_of(&layout, v));
  for (int i = 0; i < layout.spans.count; i++)
    add_span(arena, &builder, &layout, layout.spans.at[i]);
  arena_free(scratch);
  shapes->solids = solids_finish(arena, &builder, graph->node_count);
}

static void try_front(Arena *arena, Run *run, const Graph *graph, Shapes *shapes) {
  Arena *own = arena_new(arena);
  const int *order = front_order(own, graph, shapes->width);
  const int64_t held = solids_volume(&shapes->solids);
  Shapes narrower = *shapes;
  if (order)
    draw_in_order(own, run, graph, order, &narrower);
  if (order && solids_volume(&narrower.solids) - held <= held / WIDTH_ALLOWANCE)
    *shapes = narrower;
  else
    arena_free(own);
}

Outcome voxel_treewidth(Arena *arena, Run *run, const Problem *problem, Shapes *shapes) {
  const Graph *graph = &problem->graph;
  Arena *scratch = arena_new(arena);
  Random random = random_new(run->options.seed, 0);
  const bool searches = run->options.method == METHOD_AUTO && run->options.effort > 0;
  const int64_t spare_steps =
      run_share(run, searches ? SPARE_STEPS_BEFORE_SEARCH : SPARE_STEPS, graph->edge_count);
  const int *order = elimination_order(scratch, graph, &random, spare_steps);
  draw_in_order(arena, run, graph, order, shapes);
  if (run->options.method != METHOD_AUTO) // which wants only few voxels
    try_front(arena, run, graph, shapes);
  arena_free(scratch);
  run_phase(run, "treewidth: %lld voxels from a decomposition of width %d",
            (long long)solids_volume(&shapes->solids), shapes->width);
  return OUTCOME_DONE;
}
