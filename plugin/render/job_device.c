#include "plugin/render/job_device.h"

#include "plugin/host/html_label.h"
#include "plugin/render/tikz_job.h"

#include <stdlib.h>
#include <string.h>

// The name "transparent" would clash with a colour scheme.
static char NO_PEN[] = "#ffffff00";

static pointf pointf_of(Point point) { return (pointf){point.x, point.y}; }

// Graphviz does this itself for everything but what goes straight to the renderer.
static pointf on_device(GVJ_t *job, Point point) {
  return job->flags & GVRENDER_DOES_TRANSFORM ? pointf_of(point)
                                              : gvrender_ptf(job, pointf_of(point));
}

static void set_pen(Device *device, Color color, double width, Stroke stroke) {
  // A style is followed by its arguments, up to an empty one.
  static char *STYLES[][2] = {{"solid\0"}, {"dashed\0"}, {"dotted\0"}};
  JobDevice *self = (JobDevice *)device;
  self->pen = color_name(color);
  gvrender_set_pencolor(self->job, color.alpha ? self->pen.text : NO_PEN);
  gvrender_set_penwidth(self->job, width);
  if (stroke != STROKE_SOLID || self->job->obj->pen != PEN_SOLID)
    gvrender_set_style(self->job, STYLES[stroke]);
}

static void set_fill(JobDevice *self, Color color) {
  self->fill = color_name(color);
  gvrender_set_fillcolor(self->job, self->fill.text);
}

static void polygon(Device *device, const Point *corners, int count, const Color *fill,
                    bool stroked) {
  JobDevice *self = (JobDevice *)device;
  VEC_RESERVE(self->arena, &self->points, count);
  for (int i = 0; i < count; i++)
    self->points.at[i] = pointf_of(corners[i]);
  if (fill)
    set_fill(self, *fill);
  const gvcolor_t pen = self->job->obj->pencolor;
  if (!stroked)
    gvrender_set_pencolor(self->job, NO_PEN);
  gvrender_polygon(self->job, self->points.at, (PointCount)count, fill != NULL);
  self->job->obj->pencolor = pen;
}

static void line(Device *device, Point from, Point to) {
  gvrender_polyline(((JobDevice *)device)->job, (pointf[]){pointf_of(from), pointf_of(to)}, 2);
}

// gvrender_ellipse has different parameters in different versions, unlike the renderer's own.
static void dot(Device *device, Point center, double radius, Color fill) {
  GVJ_t *job = ((JobDevice *)device)->job;
  const Point corner = point_add(center, (Point){radius, radius});
  set_fill((JobDevice *)device, fill);
  if (job->render.engine->ellipse)
    job->render.engine->ellipse(job, (pointf[]){on_device(job, center), on_device(job, corner)},
                                true);
}

// Drops what was typeset last, and takes up a font.
static void set_font(JobDevice *self, Font font) {
  while (self->lines.count) {
    const textspan_t *span = &VEC_POP(&self->lines);
    if (span->layout && span->free_layout)
      span->free_layout(span->layout);
  }
  free_label(self->html);
  self->html = NULL;
  self->ink = color_name(font.color);
  self->font = (textfont_t){
      .name = font_name_or_default(font.name), .color = self->ink.text, .size = font.size};
}

// Each new size of a font takes a millisecond to load. SVG is typeset by its reader, without hints,
// so there one large size tells the widths of all.
static double measure_span(JobDevice *self, textspan_t *span) {
  static const double MEASURED_SIZE = 96;
  if (strcmp(self->job->output_langname, "svg") != 0)
    return textspan_size(self->job->gvc, span).x;
  const double size = self->font.size, factor = size / MEASURED_SIZE;
  self->font.size = MEASURED_SIZE;
  textspan_size(self->job->gvc, span);
  self->font.size = size;
  span->size = (pointf){factor * span->size.x, factor * span->size.y};
  span->yoffset_layout *= factor;
  span->yoffset_centerline *= factor;
  return span->size.x;
}

static double set_text(Device *device, const char *lines, int count, Font font) {
  JobDevice *self = (JobDevice *)device;
  set_font(self, font);
  double width = 0;
  for (int i = 0; i < count; i++, lines += strlen(lines) + 1) {
    VEC_PUSH(self->arena, &self->lines, (textspan_t){.str = unconst(lines), .font = &self->font});
    if (*lines)
      width = max_real(width, measure_span(self, &VEC_LAST(&self->lines)));
  }
  return width;
}

static void draw_line_of_text(Device *device, int index, Point at, Alignment alignment) {
  static const char JUSTIFY[] = {[ALIGN_CENTER] = 'n', [ALIGN_LEFT] = 'l', [ALIGN_RIGHT] = 'r'};
  JobDevice *self = (JobDevice *)device;
  GVJ_t *job = self->job;
  const emit_state_t state = job->obj->emit_state;
  job->obj->emit_state = state == EMIT_NDRAW ? EMIT_NLABEL : state;
  if (index == 0) {
    gvrender_begin_label(job, LABEL_PLAIN);
    gvrender_set_pencolor(job, self->ink.text);
  }
  textspan_t *span = &self->lines.at[index];
  span->just = JUSTIFY[alignment];
  // Renderers raise the text by this.
  gvrender_textspan(job, (pointf){at.x, at.y - span->yoffset_centerline}, span);
  if (index == self->lines.count - 1)
    gvrender_end_label(job);
  job->obj->emit_state = state;
}

static bool set_html(Device *device, int index, Font font, Point *size) {
  JobDevice *self = (JobDevice *)device;
  Agnode_t *node = self->source->nodes.at[index];
  set_font(self, font);
  self->html = html_label_new(self->arena, node, attribute_named(node, "label"), self->font, true);
  *size = (Point){self->html->dimen.x, self->html->dimen.y};
  return self->html->html;
}

static void draw_html(Device *device, Point center) {
  const JobDevice *self = (JobDevice *)device;
  self->html->pos = pointf_of(center);
  self->html->space = self->html->dimen;
  emit_label(self->job, EMIT_NLABEL, self->html);
}

static void draw_tex(Device *device, const char *tex, Rect room, Font font) {
  tikz_job_add_formula(((JobDevice *)device)->job, tex, room, font);
}

static bool has_tooltip(const obj_state_t *object) {
  return object->explicit_tooltip || (object->type == CLUSTER_OBJTYPE && object->tooltip);
}

static void begin_link(Device *device, const Point *area, int count, const char *tooltip) {
  const JobDevice *self = (JobDevice *)device;
  obj_state_t *object = self->job->obj;
  if (count) {
    pointf *points =
        realloc(object->url_map_p, (size_t)count * sizeof *points); // Graphviz frees it
    if (!points)
      arena_out_of_memory(self->arena);
    for (int i = 0; i < count; i++)
      points[i] = on_device(self->job, area[i]);
    object->url_map_p = points;
    object->url_map_n = (PointCount)count;
    object->url_map_shape = device->link == LINK_BY_POLYGON ? MAP_POLYGON : MAP_RECTANGLE;
  }
  gvrender_begin_anchor(self->job, object->url,
                        has_tooltip(object) ? object->tooltip : unconst(tooltip), object->target,
                        object->id);
}

static void end_link(Device *device) { gvrender_end_anchor(((JobDevice *)device)->job); }

// SVG wraps a link around the drawing, where image maps, PDF and PostScript name an area.
static LinkKind link_kind(const GVJ_t *job) {
  const gvrender_engine_t *engine = job->render.engine;
  if ((!job->obj->url && !has_tooltip(job->obj)) || (!engine->polygon && !engine->begin_anchor))
    return LINK_NONE;
  if (job->flags & GVRENDER_DOES_MAP_POLYGON)
    return LINK_BY_POLYGON;
  return job->flags & GVRENDER_DOES_MAP_RECTANGLE || !engine->polygon ? LINK_BY_RECTANGLE
                                                                      : LINK_AROUND_DRAWING;
}

// Graphviz frees it with the object. NULL if it is empty.
static char *own_copy(const JobDevice *self, const char *text) {
  char *copy = *text ? strdup(text) : NULL;
  if (*text && !copy)
    arena_out_of_memory(self->arena);
  return copy;
}

// xdot has only the second, for which it is not prepared.
static bool has_cluster_groups(const GVJ_t *job) {
  return job->render.engine->begin_cluster && job->render.engine->end_cluster;
}

static void begin_cluster(Device *device, int cluster, const Hyperlink *link) {
  JobDevice *self = (JobDevice *)device;
  obj_state_t *object = push_obj_state(self->job);
  self->in_cluster = true;
  object->type = CLUSTER_OBJTYPE;
  object->u.sg = self->source->clusters.at[cluster];
  object->emit_state = has_cluster_groups(self->job) ? EMIT_CDRAW : object->parent->emit_state;
  char numbered[sizeof "clust" + 3 * sizeof cluster];
  snprintf(numbered, sizeof numbered, "clust%d", cluster + 1);
  const char *id = attribute_named(object->u.sg, "id");
  const bool inherited = strcmp(id, attribute_named(agparent(object->u.sg), "id")) == 0;
  object->id = own_copy(self, *id && !inherited ? id : numbered);
  if (link) {
    object->url = own_copy(self, link->url);
    object->tooltip = own_copy(self, link->tooltip);
    object->target = own_copy(self, link->target);
  }
  device->link = link_kind(self->job);
  if (has_cluster_groups(self->job))
    self->job->render.engine->begin_cluster(self->job);
}

static void end_cluster(Device *device) {
  JobDevice *self = (JobDevice *)device;
  if (has_cluster_groups(self->job))
    self->job->render.engine->end_cluster(self->job);
  pop_obj_state(self->job);
  self->in_cluster = false;
}

JobDevice job_device_new(Arena *arena, GVJ_t *job, const Source *source) {
  const Device device = {job->render.engine->polygon != NULL,
                         link_kind(job),
                         set_pen,
                         polygon,
                         line,
                         dot,
                         set_text,
                         draw_line_of_text,
                         set_html,
                         draw_html,
                         job_is_tikz(job) ? draw_tex : NULL,
                         begin_link,
                         end_link,
                         begin_cluster,
                         end_cluster};
  return (JobDevice){.device = device, .arena = arena, .job = job, .source = source};
}

void job_device_finish(JobDevice *self) {
  if (self->in_cluster) // after a failure
    pop_obj_state(self->job);
  set_font(self, (Font){.name = ""});
  arena_release(self->lines.at);
  arena_release(self->points.at);
}
