#include "plugin/reader/goal.h"

#include "layouts/base/sort.h"
#include "plugin/dot/areas.h"
#include "plugin/dot/places.h"
#include "plugin/dot/rooms.h"
#include "plugin/presentation/text_size.h"

// The prices of faults, in cells. Fitted on the graphs under "Diagrams" in doc/benchmark.md.
static const double BACKWARD = 4.5, SIDEWAYS = 0.8, SETBACK = 3, FLAT_CORNER = 0.15;

// Of an empty cell under a voxel. Fitted on the graphs under "Models" in doc/benchmark.md.
static const double SUPPORT = 0.9;

// Opposite edges cancel.
static const Vector *read_directions(Arena *arena, const Presentation *presentation,
                                     const Graph *graph, Vector way) {
  int *votes = NEW(arena, int, graph->edge_count);
  for (const ShownEdge *edge = presentation->edges;
       edge < presentation->edges + presentation->edge_count; edge++)
    if (edge->plain >= 0 && edge->ranks)
      votes[edge->plain] += edge->tail < edge->head ? 1 : -1;
  Vector *direction = NEW(arena, Vector, graph->edge_count);
  bool any = false;
  for (int e = 0; e < graph->edge_count; e++) {
    direction[e] = vector_scale(way, (votes[e] > 0) - (votes[e] < 0));
    any |= votes[e] != 0;
  }
  arena_release(votes);
  return any ? direction : NULL;
}

static void read_groups(Arena *arena, const Presentation *presentation, Goal *goal) {
  const int count = presentation->clusters.count;
  int *group = arena_ints(arena, presentation->node_count, NO_GROUP),
      *around = NEW(arena, int, count);
  for (int c = 0; c < count; c++) {
    const Cluster *cluster = &presentation->clusters.at[c];
    around[c] = cluster->parent < 0 ? NO_GROUP : cluster->parent;
    for (int i = 0; i < cluster->members.count; i++)
      group[cluster->members.at[i]] = c;
  }
  goal->group = group;
  goal->group_around = around;
  goal->group_count = count;
}

static int cells_for(double length, double cell) {
  enum { MOST_CELLS_A_SIDE = 4 };
  return (int)max_real(1, min_real(round(length / cell), MOST_CELLS_A_SIDE));
}

// The picture widens rows and columns for their labels. That is wasteful only for a label much
// larger than most, which is therefore given more cells.
static const RoomSize *read_rooms(Arena *arena, const Presentation *presentation) {
  static const double SMALLEST_CELL = 44; // in points
  const int count = presentation->node_count;
  Arena *scratch = arena_new(arena);
  double *sizes[2] = {NEW(scratch, double, count), NEW(scratch, double, count)};
  for (int v = 0; v < count; v++) {
    const Point size = node_wanted_size(presentation, v);
    sizes[0][v] = size.x;
    sizes[1][v] = size.y;
  }
  const double width = max_real(SMALLEST_CELL, quantile_of(scratch, sizes[0], count, 0.75));
  const double height = max_real(SMALLEST_CELL, quantile_of(scratch, sizes[1], count, 0.75));
  RoomSize *rooms = NEW(arena, RoomSize, count);
  for (int v = 0; v < count; v++) {
    const RoomSize room = {cells_for(sizes[0][v], width), cells_for(sizes[1][v], height)};
    if (room.width * room.height > 1 && !presentation->nodes[v].invisible)
      rooms[v] = room;
  }
  arena_free(scratch);
  return rooms;
}

// A label is not written on a voxel, so only the number of cells counts.
static const int *targets_of(Arena *arena, const RoomSize *rooms, int count) {
  int *target = NEW(arena, int, count);
  bool any = false;
  for (int v = 0; v < count; v++) {
    target[v] = rooms[v].width * rooms[v].height;
    any |= target[v] != NO_TARGET;
  }
  return any ? target : NULL;
}

static const bool *read_in_view(Arena *arena, const Presentation *presentation) {
  bool *in_view = NEW(arena, bool, presentation->node_count);
  for (int v = 0; v < presentation->node_count; v++)
    in_view[v] = !presentation->nodes[v].invisible;
  return in_view;
}

static Outcome read_geography(Arena *arena, Run *run, const Engine *engine,
                              const Settings *settings, const Source *source,
                              const char *const *names, Goal *goal) {
  const bool in_cells = engine_counts_cells(engine);
  if (areas_read(arena, run, source, settings, names, in_cells, goal) == OUTCOME_REFUSED ||
      (settings->by_pos && places_read(arena, run, source, names, goal) == OUTCOME_REFUSED))
    return OUTCOME_REFUSED;
  if (in_cells && (goal->target || goal->place))
    return outlines_read(arena, run, source, names, goal);
  return OUTCOME_DONE;
}

Outcome goal_read(Arena *arena, Run *run, const Engine *engine, const Settings *settings,
                  const Source *source, const Presentation *presentation, Problem *problem) {
  const Graph *graph = &problem->graph;
  Goal goal = {0};
  const bool is_plan = engine_draws_plan(engine, &settings->options);
  if (!(engine_counts_cells(engine) || is_plan) || !graph->node_count)
    return OUTCOME_DONE;
  if (read_geography(arena, run, engine, settings, source, problem->names, &goal) ==
      OUTCOME_REFUSED)
    return OUTCOME_REFUSED;
  if (is_plan && rooms_read(arena, run, source, settings, problem->names, &goal) == OUTCOME_REFUSED)
    return OUTCOME_REFUSED;
  goal.door = is_plan ? settings->door : 0;
  const bool flat = engine->shape == SHAPE_PIXELS || is_plan;
  if (settings->by_rank) {
    // Voxels are seen from the side, with y to the right.
    const Point forward = presentation->forward;
    goal.forward = flat ? (Vector){{forward.x, forward.y, 0}} : (Vector){{0, forward.x, forward.y}};
    goal.direction =
        read_directions(arena, presentation, graph, vector_scale(goal.forward, BACKWARD));
    goal.setback = SETBACK;
    goal.sideways = SIDEWAYS / BACKWARD;
  }
  if (settings->clusters_together && presentation->clusters.count)
    read_groups(arena, presentation, &goal);
  if (settings->view.label_room) {
    const RoomSize *rooms = read_rooms(arena, presentation);
    // Areas that the file gives win over those that its labels need.
    goal.room = flat && !goal.target ? rooms : NULL;
    if (!flat && !goal.target)
      goal.target = targets_of(arena, rooms, graph->node_count);
    goal.in_view = flat ? NULL : read_in_view(arena, presentation);
  }
  goal.support = settings->little_support && !flat ? SUPPORT : 0;
  goal.corner = flat ? FLAT_CORNER : 0;
  goal_trim(arena, &goal, graph);
  problem->goal = goal;
  return OUTCOME_DONE;
}
