#include "plugin/dot/unused.h"

#include "plugin/text/values.h"

static bool some_node_has(const Source *source, const char *name) {
  Agsym_t *symbol = attribute_find(source->graph, AGNODE, name);
  for (int v = 0; symbol && v < source->nodes.count; v++)
    if (*attribute_value(source->nodes.at[v], symbol))
      return true;
  return false;
}

static bool has_points(const Source *source) {
  Agsym_t *point = attribute_find(source->graph, AGNODE, "contact_point");
  for (int v = 0; point && v < source->nodes.count; v++)
    if (value_is_true(attribute_value(source->nodes.at[v], point)))
      return true;
  return false;
}

static bool has_pins(const Source *source) {
  Agsym_t *pos = attribute_find(source->graph, AGNODE, "pos"),
          *pin = attribute_find(source->graph, AGNODE, "pin");
  for (int v = 0; pos && v < source->nodes.count; v++) {
    const char *place = attribute_value(source->nodes.at[v], pos);
    if (strchr(place, '!') || (*place && value_is_true(attribute_value(source->nodes.at[v], pin))))
      return true;
  }
  return false;
}

static bool has_invisible_contacts(const Source *source) {
  Agsym_t *style = attribute_find(source->graph, AGEDGE, "style");
  for (int i = 0; style && i < source->edges.count; i++)
    if (source->plain_edge.at[i] >= 0 && edge_is_invisible(source->edges.at[i], style))
      return true;
  return false;
}

static const char *how_to_size(const Engine *engine, const Settings *settings) {
  if (engine_counts_cells(engine) || engine_draws_plan(engine, &settings->options))
    return "contact_area=area";
  return engine_has_rooms(engine) ? "contact_preset=plan" : "-Kvoxel with contact_area=area";
}

void unused_warn(Arena *arena, const Run *run, const Engine *engine, const Source *source,
                 const Settings *settings) {
  if (settings->reuse)
    return;
  Text text = text_new(arena);
  const bool may_map = settings->area || settings->total || settings->by_pos;
  if (!settings->area && !*attribute_named(source->graph, "contact_area") &&
      some_node_has(source, "area"))
    text_format(&text, " The nodes' area is not used. %s sizes them by it.",
                how_to_size(engine, settings));
  if (!may_map && some_node_has(source, "contact_outline"))
    text_add(&text, " The nodes' contact_outline is not used. contact_preset=map follows it.");
  if (!settings->by_pos && has_pins(source))
    text_add(&text, " The nodes' pinned pos is not used. contact_place=pos follows it.");
  if (engine->shape != SHAPE_POLYGON && has_points(source))
    text_add(&text, " The nodes' contact_point is not used. -Kpolytouch draws the hypergraph.");
  // In a plan, an invisible edge asks for a wall without a door.
  if (!engine_draws_plan(engine, &settings->options) &&
      !*attribute_named(source->graph, "contact_invisible") && has_invisible_contacts(source))
    text_add(&text, " Invisible edges become contacts like any other. contact_invisible=ignore "
                    "leaves them out.");
  if (text.length)
    run_warn(run, "%s", text.bytes + 1);
  arena_release(text.bytes);
}
