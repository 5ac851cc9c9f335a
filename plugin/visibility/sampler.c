#include "plugin/visibility/sampler.h"

#include "layouts/base/numbers.h"
#include "layouts/geometry/surface.h"
#include "plugin/visibility/projection.h"

#include <string.h>

// A sample holds its depth, in so many steps to the distance between samples, above the number of
// its sheet. So the greater of two is the nearer.
enum { SHEET_BITS = 24, DEPTH_STEPS = 1 << 12 };

// A sparse view gets fewer samples rather than more than so many of the background for each.
enum { MOST_BLANK_SAMPLES = 6 };

// A sheet that is turned to the camera less than this has no area to speak of.
static const double EDGE_ON = 1e-3;

// A convex part of a face. Its corners run anticlockwise round its normal.
typedef struct {
  int node, first, count;
  Vector normal;
  double area;
} Sheet;

typedef struct {
  int node_count;
  double *whole; // by node: the area of its sheets, as projected
  int *drawn;    // by node: the samples on those, seen or not
  double *seen;  // by node
} Tally;

struct Sampler {
  Arena *arena;
  VEC(Sheet) sheets; // from 1
  VEC(Vector) corners;
  bool two_sided;
  Vector center;
  double pitch, radius; // the distance between samples, and the reach of the shapes
  Camera camera;        // whose right and up are the rows and columns of samples
  Point low;            // where the first sample is
  int width, height;
  VEC(int64_t) samples;
  VEC(int) ends; // of a sheet's run in each row
  Point *places; // by corner
  int *hits;     // by sheet
  Tally tally;
};

static void add_corner(Sampler *sampler, const View *view, int node, Vector corner) {
  VEC_PUSH(sampler->arena, &sampler->corners,
           vector_subtract(vector_add(corner, view_offset(view, node)), sampler->center));
}

// Of the last `count` corners.
static void add_sheet(Sampler *sampler, int node, int count, Vector area) {
  if (vector_length(area) > 0)
    VEC_PUSH(sampler->arena, &sampler->sheets,
             (Sheet){node, sampler->corners.count - count, count, vector_unit(area),
                     vector_length(area)});
}

static void add_solid(Sampler *sampler, const View *view, int node, FacetVec *facets) {
  node_surface(sampler->arena, &view->result->solids, node, facets);
  for (const Facet *facet = facets->at; facet < facets->at + facets->count; facet++) {
    int corners[4][3];
    facet_corners(facet, corners);
    for (int i = 0; i < 4; i++)
      add_corner(sampler, view, node, vector_of_ints(corners[i]));
    add_sheet(sampler, node, 4,
              normal_through(vector_of_ints(corners[0]), vector_of_ints(corners[1]),
                             vector_of_ints(corners[2])));
  }
}

static void add_polygon(Sampler *sampler, const View *view, int node) {
  const Polygons *polygons = &view->result->polygons;
  for (int i = polygons->first[node]; i < polygons->first[node + 1]; i++)
    add_corner(sampler, view, node, view->points[polygons->corners[i]]);
  add_sheet(sampler, node, polygons->first[node + 1] - polygons->first[node],
            view_polygon_area(view, node));
}

// On average a face shows half of its area, and half of those of a solid are turned away.
static double choose_pitch(const Sampler *sampler, int samples) {
  double area = 0;
  for (int i = 1; i < sampler->sheets.count; i++)
    area += sampler->sheets.at[i].area / (sampler->two_sided ? 2 : 4);
  const double frame = 2 * sampler->radius * sampler->radius;
  return sqrt(max_real(area, frame / MOST_BLANK_SAMPLES) / samples);
}

Sampler *sampler_new(Arena *arena, const View *view, int samples) {
  const Representation *result = view->result;
  const int count = result->graph.node_count;
  Sampler *sampler = NEW(arena, Sampler, 1);
  *sampler = (Sampler){.arena = arena,
                       .two_sided = view->points,
                       .center = bounds_center(&view->bounds),
                       .radius = vector_length(bounds_size(&view->bounds)) / 2,
                       .tally = {count, NEW(arena, double, count), NEW(arena, int, count),
                                 NEW(arena, double, count)}};
  VEC_PUSH(arena, &sampler->sheets, (Sheet){0});
  FacetVec facets = {0};
  for (int v = 0; v < count; v++) {
    if (view->invisible[v] || node_is_shell(result, v) || node_is_point(result, v))
      continue;
    if (view->points)
      add_polygon(sampler, view, v);
    else
      add_solid(sampler, view, v, &facets);
  }
  REQUIRE(arena, sampler->sheets.count < 1 << SHEET_BITS);
  sampler->pitch = choose_pitch(sampler, samples);
  sampler->places = NEW(arena, Point, sampler->corners.count);
  sampler->hits = NEW(arena, int, sampler->sheets.count);
  return sampler;
}

// 0 if it is not drawn.
static double facing_of(const Sampler *sampler, const Sheet *sheet) {
  const double facing = vector_dot(sheet->normal, sampler->camera.toward);
  return (sampler->two_sided ? fabs(facing) : facing) > EDGE_ON ? facing : 0;
}

// The rows are slanted, or a thin upright strip would meet either a whole column or nothing.
static void aim(Sampler *sampler, const Camera *camera) {
  static const Point SLANT = {0.9341723589627157, 0.3568220897730899};
  const Point slant = point_scale(SLANT, 1 / sampler->pitch);
  sampler->camera =
      (Camera){vector_add(vector_scale(camera->right, slant.x), vector_scale(camera->up, slant.y)),
               vector_add(vector_scale(camera->right, -slant.y), vector_scale(camera->up, slant.x)),
               camera->toward};
  Rect frame = {{0, 0}, {0, 0}};
  for (int i = 1; i < sampler->sheets.count; i++) {
    const Sheet *sheet = &sampler->sheets.at[i];
    if (facing_of(sampler, sheet) == 0)
      continue;
    for (int corner = sheet->first; corner < sheet->first + sheet->count; corner++) {
      sampler->places[corner] = project(&sampler->camera, sampler->corners.at[corner]);
      rect_include(&frame, sampler->places[corner]);
    }
  }
  sampler->low = (Point){frame.low.x - 1.5, frame.low.y - 1.5};
  sampler->width = (int)rect_size(frame).x + 4;
  sampler->height = (int)rect_size(frame).y + 4;
  const int count = sampler->width * sampler->height;
  VEC_RESERVE(sampler->arena, &sampler->samples, count);
  VEC_RESERVE(sampler->arena, &sampler->ends, 2 * sampler->height);
  memset(sampler->samples.at, 0, (size_t)count * sizeof *sampler->samples.at);
}

// Notes the last sample before the side in each row that it crosses. Two sheets with a common side
// get the same answer.
static void trace_side(Sampler *sampler, Point low, Point high, int end) {
  const double slope = (high.x - low.x) / (high.y - low.y);
  for (int row = (int)low.y + 1; row <= (int)high.y; row++)
    sampler->ends.at[2 * row + end] = (int)(low.x + slope * (row - low.y));
}

// Over the samples, in depth steps, and positive on the shapes.
static Linear depth_of(const Sampler *sampler, const Sheet *sheet, double facing) {
  const double pitch = sampler->pitch, unit = DEPTH_STEPS / pitch;
  const Point slope =
      point_scale(project(&sampler->camera, sheet->normal), -unit * pitch * pitch / facing);
  const double height = vector_dot(sheet->normal, sampler->corners.at[sheet->first]) / facing;
  return (Linear){slope, unit * (height + 2 * sampler->radius) + point_dot(slope, sampler->low)};
}

// Returns the samples that it covers.
static int draw_sheet(Sampler *sampler, int index, double facing) {
  const Sheet *sheet = &sampler->sheets.at[index];
  const Point *places = sampler->places + sheet->first;
  int bottom = sampler->height, top = 0, covered = 0;
  Point from = point_subtract(places[sheet->count - 1], sampler->low);
  for (int i = 0; i < sheet->count; i++) {
    const Point to = point_subtract(places[i], sampler->low);
    if ((int)from.y < (int)to.y)
      trace_side(sampler, from, to, facing > 0);
    else if ((int)from.y > (int)to.y)
      trace_side(sampler, to, from, facing < 0);
    bottom = min_int(bottom, (int)to.y);
    top = max_int(top, (int)to.y);
    from = to;
  }
  const Linear depth = depth_of(sampler, sheet, facing);
  const int64_t step = (int64_t)depth.slope.x * (1 << SHEET_BITS);
  for (int row = bottom + 1; row <= top; row++) {
    const int first = sampler->ends.at[2 * row] + 1, last = sampler->ends.at[2 * row + 1];
    int64_t *samples = sampler->samples.at + row * sampler->width;
    int64_t key = (int64_t)linear_at(&depth, (Point){first, row}) * (1 << SHEET_BITS) + index;
    for (int column = first; column <= last; column++, key += step)
      samples[column] = max_int64(samples[column], key);
    covered += max_int(0, last + 1 - first);
  }
  return covered;
}

static int sheet_of(int64_t sample) { return (int)(sample & ((1 << SHEET_BITS) - 1)); }

// A node shows the same share of its area as of its samples, and all of it if it has none.
static void count_hits(Sampler *sampler) {
  const Tally *tally = &sampler->tally;
  int *hits = sampler->hits;
  memset(hits, 0, (size_t)sampler->sheets.count * sizeof *hits);
  for (int i = 0, count = sampler->width * sampler->height; i < count; i++)
    if (sampler->samples.at[i])
      hits[sheet_of(sampler->samples.at[i])]++;
  for (int i = 1; i < sampler->sheets.count; i++)
    tally->seen[sampler->sheets.at[i].node] += hits[i];
  for (int v = 0; v < tally->node_count; v++)
    tally->seen[v] = tally->whole[v] * (tally->drawn[v] ? tally->seen[v] / tally->drawn[v] : 1);
}

const double *sampler_look(Sampler *sampler, const Camera *camera) {
  const Tally *tally = &sampler->tally;
  aim(sampler, camera);
  for (int v = 0; v < tally->node_count; v++)
    tally->whole[v] = tally->seen[v] = tally->drawn[v] = 0;
  for (int i = 1; i < sampler->sheets.count; i++) {
    const Sheet *sheet = &sampler->sheets.at[i];
    const double facing = facing_of(sampler, sheet);
    if (facing == 0)
      continue;
    tally->whole[sheet->node] += fabs(facing) * sheet->area;
    tally->drawn[sheet->node] += draw_sheet(sampler, i, facing);
  }
  count_hits(sampler);
  return tally->seen;
}

bool sampler_shows(const Sampler *sampler, Vector point) {
  static const double DOUBT = 1e-6;
  point = vector_subtract(point, sampler->center);
  const Point at = point_subtract(project(&sampler->camera, point), sampler->low);
  if (!rect_holds((Rect){{0, 0}, {sampler->width - 1, sampler->height - 1}}, at))
    return true;
  const int index = sheet_of(sampler->samples.at[lround(at.y) * sampler->width + lround(at.x)]);
  if (!index)
    return true;
  const Sheet *sheet = &sampler->sheets.at[index];
  const double lead =
      vector_dot(sheet->normal, vector_subtract(point, sampler->corners.at[sheet->first]));
  return lead / facing_of(sampler, sheet) >= -DOUBT * sampler->radius;
}
