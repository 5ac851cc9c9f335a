#include "plugin/picture/picture.h"

#include "plugin/display/viewpoint.h"
#include "plugin/overlay/table.h"
#include "plugin/page/scale.h"
#include "plugin/picture/legibility.h"
#include "plugin/picture/panels.h"
#include "plugin/picture/tiles.h"
#include "plugin/plan/figures.h"

#include <string.h>

// In points: the margin for the outlines, and the least cell that can carry an arrow.
static const double MARGIN = 3, LEAST_MARKED_CELL = 20;

// Up to how many boxes or polygons labels are set beside shapes in any case, and up to what
// view_size the page grows by trial.
enum { SMALL_VIEW = 800, LARGEST_TRIED_VIEW = 3000 };
enum { MOST_MARKED_NODES = 20000 };

static void measure_shapes(Picture *picture) {
  const Display *display = &picture->display;
  picture->shapes = page_has_panels(&picture->page) ? panels_bounds(display->slices) : rect_empty();
  for (int v = 0; v < display->presentation->node_count; v++) {
    picture->node_bounds[v] =
        display->slices ? slices_node_bounds(display->slices, v) : project_node(&display->view, v);
    if (picture->page.badges && node_is_point(display->result, v))
      picture->node_bounds[v] =
          rect_around(rect_center(picture->node_bounds[v]), picture->page.badges[v]);
    rect_join(&picture->shapes, picture->node_bounds[v]);
  }
}

// In units, with the rows and columns at their widths. A lone point counts as a unit square.
static Point extent_of(const Picture *picture) {
  const Point size = rect_size(page_rect(&picture->page, picture->shapes));
  return size.x > 0 || size.y > 0 ? point_scale(size, 1 / picture->page.scale) : (Point){1, 1};
}

static Overlay try_overlay(Arena *arena, Picture *picture) {
  return overlay_try(arena, &picture->page, &picture->contents, picture->node_bounds,
                     page_rect(&picture->page, picture->shapes));
}

// Enlarges the page for as long as that relieves enough labels.
static void grow_page(Picture *picture) {
  static const double STEP = 1.15;
  Page *page = &picture->page;
  const Presentation *presentation = picture->display.presentation;
  // The share of labels that it must relieve to grow by a factor of e, and the most it grows.
  const double price = presentation->view.label_room ? 0.12 : 0.25;
  const double most = presentation->view.label_room ? 3.5 : 2.5;
  const double start = page->scale, limit = min_real(most * start, scale_limit(extent_of(picture)));
  double best = start, least = INFINITY;
  for (; page->scale <= limit && price * log(page->scale / start) < least; page->scale *= STEP) {
    Arena *scratch = arena_new(page->arena);
    const double cost = try_overlay(scratch, picture).strain / presentation->node_count +
                        price * log(page->scale / start);
    arena_free(scratch);
    best = cost < least ? page->scale : best;
    least = min_real(least, cost);
  }
  page->scale = best;
}

static void make_room(Picture *picture) {
  Page *page = &picture->page;
  const Contents *contents = &picture->contents;
  const Presentation *presentation = picture->display.presentation;
  if (presentation->view.label_room && !presentation->view.shows_tiles && page_is_map(page)) {
    table_fit(page, contents);
    page->scale = min_real(CELL_SIDE, scale_limit(extent_of(picture)));
  }
  bool crowded = contents->seams || page_plan(page) || presentation->view.label_room;
  for (int v = 0; v < presentation->node_count; v++)
    crowded |= node_extras(presentation, contents, v).rows.y > 0;
  if (crowded && view_size(&picture->display.view) <= LARGEST_TRIED_VIEW)
    grow_page(picture);
}

static bool can_show_marks(const Page *page) {
  const Presentation *presentation = page->display->presentation;
  return presentation->view.marks && presentation->node_count <= MOST_MARKED_NODES &&
         (!engine_counts_cells(page->display->result->engine) ||
          page->scale * max_real(1, presentation->scale.x) >= LEAST_MARKED_CELL);
}

// The hidden surfaces of a large picture are only removed for a format that draws it, unless the
// layout has to say where edges and clusters are.
static bool needs_overlay(Page *page) {
  const Display *display = page->display;
  const Presentation *presentation = display->presentation;
  for (int edge = 0; edge < display->result->graph.edge_count; edge++)
    if (edge_is_unrealized(display->result, edge))
      return true;
  const bool is_solid = representation_is_solid(display->result);
  if ((is_solid ? view_size(&display->view) : presentation->node_count) <= SMALL_VIEW ||
      (is_solid && display->result->solids.shell >= 0) || page_plan(page))
    return true;
  return presentation->node_count <= MOST_MARKED_NODES &&
         (presentation->view.label_room ||
          (presentation->view.marks && presentation->clusters.count) ||
          (can_show_marks(page) &&
           any_edge_has_marks(page->arena, presentation, display->result->graph.edge_count)));
}

static void choose_scale(Picture *picture, const Packer *packer) {
  Page *page = &picture->page;
  measure_shapes(picture);
  page->scale = scale_for_labels(page, extent_of(picture));
  if (packer) {
    picture->display = *display_packed(page, picture->node_bounds, packer);
    page->visible = NULL;
    measure_shapes(picture);
    page->scale = min_real(page->scale, scale_limit(extent_of(picture)));
  }
}

static const Presentation *lettered(Arena *arena, const Display *display) {
  return display->plan ? presentation_with_areas(arena, display->presentation, display->result)
                       : display->presentation;
}

static void place_overlay(Picture *picture) {
  Page *page = &picture->page;
  const Presentation *presentation = picture->display.presentation;
  const bool clusters = presentation->view.marks && presentation->clusters.count;
  if (clusters)
    picture->areas = cluster_areas_find(page->arena, page);
  picture->overlay =
      overlay_new(page->arena, page, &picture->contents, picture->node_bounds,
                  page_rect(page, picture->shapes), clusters ? &picture->areas : NULL);
}

// The whole has settled the frame, the scale and the pens. Later nodes may have covered earlier
// ones, so what is seen is found anew.
static void stop_at_step(Picture *picture, bool marks) {
  Page *page = &picture->page;
  picture->grain = legibility_grain(page);
  display_stop_at_step(page->arena, &picture->display);
  if (picture->display.presentation->view.step == picture->display.result->working->step_count)
    return;
  page->visible = NULL;
  page->frame = &picture->bounds;
  if (!picture->overlay.labels)
    return;
  picture->contents = contents_new(page->arena, page, marks);
  place_overlay(picture);
}

Picture *picture_new(Arena *arena, const Display *display, const Packer *packer) {
  const Presentation *presentation = lettered(arena, display);
  Picture *picture = NEW(arena, Picture, 1);
  Page *page = &picture->page;
  picture->display = *display;
  picture->display.presentation = presentation;
  picture->node_bounds = NEW(arena, Rect, presentation->node_count);
  *page = (Page){arena, &picture->display, .scale = 1, .stretch = {1, 1}, .emphasis = 1};
  choose_scale(picture, packer);
  const bool detailed = needs_overlay(page), marks = can_show_marks(page);
  // What is seen of a hypergraph depends on its badges, and so on the scale.
  if (detailed && !display->result->is_point) {
    picture->contents = contents_new(arena, page, marks);
    make_room(picture);
  }
  scale_finish(page, extent_of(picture));
  if (page->badges)
    measure_shapes(picture);
  picture->bounds = page_rect(page, picture->shapes);
  if (detailed) {
    if (display->result->is_point)
      picture->contents = contents_new(arena, page, marks);
    place_overlay(picture);
    picture->bounds = picture->overlay.bounds;
  }
  picture->tile_note = tiles_place_note(page, picture->bounds);
  picture->key = key_place(&presentation->key, picture->bounds);
  if (presentation->key.title)
    rect_join(&picture->bounds, picture->key.bounds);
  if (presentation->view.tile_note)
    rect_join(&picture->bounds, picture->tile_note.bounds);
  picture->bounds = rect_grown(picture->bounds, MARGIN);
  picture->origin = point_scale(picture->bounds.low, -1);
  if (presentation->view.stops)
    stop_at_step(picture, marks);
  return picture;
}

static bool labels_differ(const Presentation *a, const Presentation *b) {
  for (int v = 0; v < a->node_count; v++)
    if (strcmp(node_label(a, v)->text, node_label(b, v)->text) != 0 ||
        node_style(a, v)->font_size != node_style(b, v)->font_size)
      return true;
  return false;
}

void picture_complete(Picture *picture, const Display *display) {
  Arena *arena = picture->page.arena;
  const Presentation *presentation = lettered(arena, display);
  const bool stale = labels_differ(picture->display.presentation, presentation);
  picture->display.presentation = presentation;
  picture->display.looks = display->looks;
  picture->display.cluster_colors = display->cluster_colors;
  if (!picture->overlay.labels) {
    picture->contents = contents_new(arena, &picture->page, false);
    picture->overlay = try_overlay(arena, picture);
  } else if (stale) {
    picture->overlay.labels = try_overlay(arena, picture).labels;
  }
}
