#include "plugin/display/palette.h"

#include "layouts/base/numbers.h"
#include "layouts/base/random.h"
#include "layouts/base/sort.h"

// The constants are judgements of how pictures look, such as those of the gallery.

enum { HUE_COUNT = 7, GRAY = HUE_COUNT, FEWEST_FREE_HUES = 3 };

// Paul Tol's "light" scheme, which is safe for the colour-blind and made to carry black text.
static const Color HUES[HUE_COUNT + 1] = {{0x77, 0xaa, 0xdd, 255}, {0xee, 0x88, 0x66, 255},
                                          {0xee, 0xdd, 0x88, 255}, {0x44, 0xbb, 0x99, 255},
                                          {0xff, 0xaa, 0xbb, 255}, {0x99, 0xdd, 0xff, 255},
                                          {0xbb, 0xcc, 0x33, 255}, {0xcc, 0xcc, 0xcc, 255}};

static const Color POINT_FILL = {0xe4, 0xe4, 0xe4, 255};

// Towards white, or towards black if negative.

static const double TONES[] = {0, 0.55, -0.22, 0.28, 0.78, -0.38};

// Colours nearer than this look alike, and beyond the second a greater distance gains nothing.
static const double ALIKE = 0.1, DISTINCT = 0.24;

// How many pairs of nodes may be compared to keep a hue from recurring nearby.
enum { PAIR_BUDGET = 150000, FEWEST_COMPARED = HUE_COUNT };

typedef struct {
  Bounds bounds;
  int hue;
} Painted;

typedef struct {
  const View *view;
  const Graph *graph;
  Look *looks;
  bool *painted;
  Painted *history;
  int painted_count;
} Palette;

static Color tone_of(Color hue, int tone) {
  const double share = TONES[tone];
  return color_mix(hue, share < 0 ? COLOR_BLACK : COLOR_WHITE, fabs(share));
}

static double distance_to(const Palette *palette, int node, Color color) {
  return palette->looks[node].own_fill || palette->painted[node]
             ? color_distance(color, palette->looks[node].fill)
             : DISTINCT;
}

// In a hypergraph, the polygons that share a point count too, up to a few for each point.
static double distance_to_neighbors(const Palette *palette, int node, Color color) {
  enum { MOST_SHARING = 12 };
  const Graph *graph = palette->graph;
  double least = DISTINCT;
  for (int slot = graph->first[node]; slot < graph->first[node + 1]; slot++) {
    const int other = graph->neighbor[slot];
    if (!node_is_point(palette->view->result, other))
      least = min_real(least, distance_to(palette, other, color));
    else
      for (int i = 0; i < min_int(graph_degree(graph, other), MOST_SHARING); i++)
        least =
            min_real(least, distance_to(palette, graph->neighbor[graph->first[other] + i], color));
  }
  return least;
}

static double separation(const Bounds *a, const Bounds *b) {
  static const double CENTER_WEIGHT = 0.3;
  double sum = 0;
  for (int axis = 0; axis < 3; axis++) {
    const double left = a->low.at[axis] - b->high.at[axis],
                 right = b->low.at[axis] - a->high.at[axis];
    sum += max_real(0, max_real(left, right)) + CENTER_WEIGHT * fabs(left - right) / 2;
  }
  return sum;
}

// For each hue, its share of the painted nodes, the near ones counting far more.
static void weigh_hues(const Palette *palette, const Bounds *bounds, double shares[GRAY + 1]) {
  static const double NEAREST = 0.1;
  const int compared = max_int(FEWEST_COMPARED, PAIR_BUDGET / palette->graph->node_count);
  double total = 0;
  for (int i = max_int(0, palette->painted_count - compared); i < palette->painted_count; i++) {
    const double distance = NEAREST + separation(bounds, &palette->history[i].bounds);
    const double weight = 1 / (distance * distance * distance);
    shares[palette->history[i].hue] += weight;
    total += weight;
  }
  for (int hue = 0; hue <= GRAY && total > 0; hue++)
    shares[hue] /= total;
}

// Takes the first tone that offers a colour unlike the neighbours'. Among the hues from `first` to
// `last` it prefers those least like theirs, and those rare nearby.
static void paint_node(Palette *palette, int node, const Color *hues, int first, int last) {
  enum { MOST_TRIES = 16, MIDDLE_GRAY = 128 };
  Painted painted = {view_node_bounds(palette->view, node), first};
  double shares[GRAY + 1] = {0}, best_score = -INFINITY;
  weigh_hues(palette, &painted.bounds, shares);
  for (int tone = 0; tone < COUNT_OF(TONES) && best_score < ALIKE; tone++)
    for (int hue = first; hue <= last; hue++) {
      const Color color = tone_of(hues[hue], tone);
      const double distance = distance_to_neighbors(palette, node, color);
      const double score = distance < ALIKE ? distance : distance + (1 - sqrt(shares[hue])) / 2;
      if (score > best_score) {
        best_score = score;
        painted.hue = hue;
        palette->looks[node].fill = color;
      }
    }
  // Where a clique has used up the tones, shades between them at least differ.
  Random random = random_new(0, (uint64_t)node);
  for (int try = 0; try < MOST_TRIES && best_score <= 0; try++) {
    const Color hue = hues[first + random_below(&random, last - first + 1)];
    const uint8_t gray = (uint8_t)(MIDDLE_GRAY + random_below(&random, MIDDLE_GRAY));
    palette->looks[node].fill =
        color_mix(hue, (Color){gray, gray, gray, UINT8_MAX}, random_unit(&random) / 2);
    best_score = distance_to_neighbors(palette, node, palette->looks[node].fill);
  }
  palette->history[palette->painted_count++] = painted;
  palette->painted[node] = true;
}

void palette_assign(Arena *arena, const Presentation *presentation, const View *view,
                    const Color *cluster_colors, Look *looks) {
  Arena *scratch = arena_new(arena);
  const Graph *graph = &view->result->graph;
  const int *cluster_of = innermost_clusters(scratch, presentation);
  const int hues_taken = min_int(presentation->clusters.count, HUE_COUNT);
  int64_t *keys = NEW(scratch, int64_t, graph->node_count);
  for (int v = 0; v < graph->node_count; v++)
    keys[v] = -graph_degree(graph, v);
  Palette palette = {view,
                     graph,
                     looks,
                     NEW(scratch, bool, graph->node_count),
                     NEW(scratch, Painted, graph->node_count),
                     0};
  const int *by_falling_degree = order_by_keys(scratch, keys, graph->node_count);
  for (int i = 0; i < graph->node_count; i++) {
    const int v = by_falling_degree[i];
    if (looks[v].own_fill)
      continue;
    if (node_is_point(view->result, v))
      looks[v].fill = POINT_FILL;
    else if (cluster_of[v] >= 0)
      paint_node(&palette, v, &cluster_colors[cluster_of[v]], 0, 0);
    else if (node_is_face(view->result, v) || HUE_COUNT - hues_taken < FEWEST_FREE_HUES ||
             (hues_taken && !view->flat)) // only a key tells the clusters there
      paint_node(&palette, v, HUES, GRAY, GRAY);
    else
      paint_node(&palette, v, HUES, hues_taken, HUE_COUNT - 1);
  }
  arena_free(scratch);
}

static uint8_t deepened(uint8_t channel) {
  static const double FACTOR = 2.2;
  return (uint8_t)max_real(0, UINT8_MAX - FACTOR * (UINT8_MAX - channel));
}

// The same hue, but unlike the cluster's empty cells.
static Color set_off(Color fill) {
  static const double PALE = 1.6;
  return color_contrast(fill, COLOR_WHITE) < PALE
             ? (Color){deepened(fill.red), deepened(fill.green), deepened(fill.blue), UINT8_MAX}
             : color_mix(fill, COLOR_WHITE, 0.4);
}

const Color *palette_of_clusters(Arena *arena, const Presentation *presentation) {
  // A fill fainter than this, or than the paper, could not tell the cluster's nodes from others.
  static const double FAINT = 0.06;
  Color *colors = NEW(arena, Color, presentation->clusters.count);
  for (int c = 0; c < presentation->clusters.count; c++) {
    // After the hues come mixtures of two, ever further apart in the list.
    const int hue = c % HUE_COUNT, round = c / HUE_COUNT;
    colors[c] = color_mix(HUES[hue], HUES[(hue + 3 * round) % HUE_COUNT], 0.4);
    const Look *look = &presentation->clusters.at[c].appearance.style->look;
    const Color fill = color_over(look->fill, presentation->paper);
    if (look->own_fill && color_distance(fill, presentation->paper) > FAINT)
      colors[c] = set_off(fill);
  }
  return colors;
}
