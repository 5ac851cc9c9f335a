// A depth buffer ranks the cameras, and the best few are compared by what they show exactly.
#include "plugin/display/viewpoint.h"

#include "layouts/base/numbers.h"
#include "plugin/visibility/sampler.h"

// The constants are judgements of how pictures look, such as those of the gallery.

enum { LARGEST_VIEW = 800, MOST_VIEWS = 48, OCTANT_VIEWS = 3 };

// For the ranking: the samples of a picture, and those for each box.
enum { LEAST_SAMPLES = 2000, SAMPLES_A_BOX = 50 };

// The steps for the exact comparison, and for telling whether all nodes show.
enum { STEPS_TO_COMPARE = 120000, STEPS_TO_TELL = 1800000 };

// What it costs to make the tiles of a box and to measure them, in the steps of visibility_solve.
enum { STEPS_TO_TILE = 100 };

// An exact picture is not begun with fewer steps than this for each box.
enum { LEAST_STEPS_A_BOX = 400 };

// By how much, for each node, a view must beat the usual one.
static const double MARGIN = 0.02;

// Less of a solid than this, in square units, can carry no label, and counts as hidden.
static const double SLIVER = 0.05;

// Polygons touch at their corners, so those matter more than their area.
static const double CORNER_WEIGHT = 2, CROWDING_WEIGHT = 12;

typedef struct {
  double score; // the mean logarithm of what is seen of a node
  int hidden;
} Rating;

typedef struct {
  Camera camera;
  double bonus;
  Rating rating;
} Candidate;

// What is seen from one camera, by the sampler or else exactly.
typedef struct {
  const double *area; // by node
  const Sampler *sampler;
  const VisibleParts *visible;
} Glimpse;

int view_size(const View *view) {
  const Representation *result = view->result;
  return representation_is_solid(result) ? solids_box_count(&result->solids)
                                         : result->polygons.first[result->graph.node_count] / 3;
}

static double share_of_hidden_corners(const View *view, Glimpse glimpse) {
  const Polygons *polygons = &view->result->polygons;
  int hidden = 0;
  for (int v = 0; v < polygons->node_count; v++)
    for (int i = polygons->first[v]; i < polygons->first[v + 1]; i++) {
      const Vector corner = vector_add(view->points[polygons->corners[i]], view_offset(view, v));
      hidden += glimpse.sampler ? !sampler_shows(glimpse.sampler, corner)
                                : !visible_shows(glimpse.visible, corner);
    }
  return (double)hidden / polygons->first[polygons->node_count];
}

// How often, for each point of a hypergraph, two badges are likely to overlap.
static double crowding_of_points(const View *view) {
  enum { MOST_POINTS = 200 };
  static const double BADGE_SHARE = 0.06;
  const Representation *result = view->result;
  const double reach = BADGE_SHARE * vector_length(bounds_size(&view->bounds));
  Point places[MOST_POINTS];
  int count = 0;
  double sum = 0;
  for (int v = 0; v < result->graph.node_count && count < MOST_POINTS; v++) {
    if (!node_is_point(result, v))
      continue;
    places[count] = project_node(view, v).low;
    for (int i = 0; i < count; i++)
      sum += max_real(0, 1 - point_distance(places[i], places[count]) / reach);
    count++;
  }
  return count > 1 ? sum / count : 0;
}

static Rating rate_glimpse(const View *view, Glimpse glimpse, double bonus) {
  // A hidden node counts as one with this share of a fair area.
  static const double HIDDEN_SHARE = 1e-5;
  const Representation *result = view->result;
  const int count = result->graph.node_count;
  const Vector size = bounds_size(&view->bounds);
  const double least = HIDDEN_SHARE * vector_dot(size, size) / count;
  Rating rating = {.score = bonus};
  for (int v = 0; v < count; v++) {
    if (view->invisible[v] || node_is_shell(result, v) || node_is_point(result, v))
      continue;
    rating.score += log(least + glimpse.area[v]) / count;
    rating.hidden += glimpse.area[v] <= (view->points ? 0 : SLIVER);
  }
  if (view->points)
    rating.score -= CORNER_WEIGHT * share_of_hidden_corners(view, glimpse) +
                    CROWDING_WEIGHT * crowding_of_points(view);
  return rating;
}

// False if the steps did not suffice.
static bool rate_exactly(Arena *arena, View view, Candidate *candidate, int64_t *steps_left) {
  const int count = view.result->graph.node_count;
  view.camera = candidate->camera;
  Arena *scratch = arena_new(arena);
  const VisibleParts *visible =
      visible_new(scratch, &view, (Rendition){0}, (StepBudget){*steps_left, 0});
  *steps_left -= visible->visibility.steps + (int64_t)STEPS_TO_TILE * view_size(&view);
  double *area = NEW(scratch, double, count);
  for (int v = 0; v < count; v++)
    area[v] = visible_measure_node(visible, v).area;
  candidate->rating = rate_glimpse(&view, (Glimpse){area, .visible = visible}, candidate->bonus);
  const bool complete = visible->visibility.complete;
  arena_free(scratch);
  return complete;
}

// Points that cover the unit square evenly, however few of them are taken.
static double spread(int trial, int axis) {
  static const double STARTS[] = {0.1, 0.2}, STRIDES[] = {0.7548776662, 0.5698402910};
  return fmod(STARTS[axis] + trial * STRIDES[axis], 1);
}

// None looks along an axis, where solids would lose a side.
static Camera upright_camera(int trial, bool in_front) {
  static const double LEAST_AZIMUTH = 18, AZIMUTHS = 54, LEAST_ELEVATION = 20, ELEVATIONS = 42;

  const double elevation = LEAST_ELEVATION + ELEVATIONS * spread(trial, 1);
  const int quadrant = in_front ? 0 : trial % 4;
  return camera_from_angles(90 * quadrant + LEAST_AZIMUTH + AZIMUTHS * spread(trial, 0), elevation);
}

// Polygons have no top, and may be seen from anywhere.
static Camera free_camera(int trial) {
  return camera_from_angles(360 * spread(trial, 0), asin(2 * spread(trial, 1) - 1) * 180 / M_PI);
}

static bool is_better(Rating rating, Rating other) {
  return rating.hidden != other.hidden ? rating.hidden < other.hidden : rating.score > other.score;
}

// Lists the view's own camera and others, the best first, and returns their number.
static int rank_cameras(Arena *arena, View view, bool keep_front, Candidate *ranked) {
  const int size = view_size(&view), trials = min_int(MOST_VIEWS, 8 * size);
  // Boxes and Ls are built to be seen from the first octant.
  const bool has_front = !view.points && !engine_counts_cells(view.result->engine);
  Arena *scratch = arena_new(arena);
  Sampler *sampler = sampler_new(scratch, &view, LEAST_SAMPLES + SAMPLES_A_BOX * size);
  int count = 0;
  for (; count <= trials && !(has_front && count > OCTANT_VIEWS && !ranked[0].rating.hidden);
       count++) {
    if (count)
      view.camera = view.points ? free_camera(count - 1)
                                : upright_camera(count - 1, keep_front || count <= OCTANT_VIEWS);
    const Glimpse glimpse = {sampler_look(sampler, &view.camera), .sampler = sampler};
    const double bonus = count ? 0 : MARGIN;
    const Rating rating = rate_glimpse(&view, glimpse, bonus);
    int place = count;
    for (; place > 0 && is_better(rating, ranked[place - 1].rating); place--)
      ranked[place] = ranked[place - 1];
    ranked[place] = (Candidate){view.camera, bonus, rating};
  }
  arena_free(scratch);
  return count;
}

void viewpoint_choose(Arena *arena, View *view, bool keep_front) {
  const int size = view_size(view);
  if (view->flat || size > LARGEST_VIEW)
    return;
  Candidate ranked[MOST_VIEWS + 1];
  const int count = rank_cameras(arena, *view, keep_front, ranked);
  int best = 0;
  int64_t steps_left = STEPS_TO_COMPARE;
  for (int i = 0; i < count && steps_left > (int64_t)LEAST_STEPS_A_BOX * size; i++)
    if (rate_exactly(arena, *view, &ranked[i], &steps_left) &&
        is_better(ranked[i].rating, ranked[best].rating))
      best = i;
  view->camera = ranked[best].camera;
}

bool viewpoint_shows_all(Arena *arena, const View *view) {
  // Of a solid, in square units, and as a share of a polygon's own area.
  static const double LEAST_AREA = 0.2, LEAST_SHARE = 0.12;
  const Representation *result = view->result;
  Arena *scratch = arena_new(arena);
  const VisibleParts *visible =
      visible_new(scratch, view, (Rendition){0}, (StepBudget){STEPS_TO_TELL, 400});
  bool all = visible->visibility.complete;
  for (int v = 0; v < result->graph.node_count && all; v++)
    all = view->invisible[v] || node_is_shell(result, v) || node_is_point(result, v) ||
          visible_measure_node(visible, v).area >=
              (view->points
                   ? LEAST_SHARE * fabs(vector_dot(view_polygon_area(view, v), view->camera.toward))
                   : LEAST_AREA);
  arena_free(scratch);
  return all;
}
