#include "plugin/dot/settings.h"

#include "layouts/base/numbers.h"
#include "layouts/engines.h"
#include "plugin/text/values.h"

#include <math.h>
#include <string.h>

enum { EXPLODE_MOST = 100 };

typedef struct {
  const char *name;
  bool (*parse)(const char *value, const Engine *engine, Settings *settings);
  const char *expected; // NULL for the engine's methods
} Option;

static int method_named(const Engine *engine, const char *value) {
  for (int i = 0; i < engine->method_count; i++)
    if (value_is(value, engine->methods[i].name))
      return i;
  return METHOD_AUTO;
}

static bool parse_method(const char *value, const Engine *engine, Settings *settings) {
  settings->options.method = method_named(engine, value);
  return settings->options.method != METHOD_AUTO || value_is(value, "auto");
}

static bool parse_effort(const char *value, const Engine *engine, Settings *settings) {
  (void)engine;
  int64_t effort;
  if (!parse_integer(value, &effort) || effort < 0 || effort > EFFORT_MOST)
    return false;
  settings->options.effort = (int)effort;
  return true;
}

static bool parse_seed(const char *value, const Engine *engine, Settings *settings) {
  (void)engine;
  int64_t seed;
  if (!parse_integer(value, &seed))
    return false;
  settings->options.seed = (uint64_t)seed;
  return true;
}

static bool parse_fallback(const char *value, const Engine *engine, Settings *settings) {
  settings->options.fallback_edges = engine->fallback && value_is(value, "edges");
  return value_is(value, "edges") || value_is(value, "error");
}

static bool parse_dual(const char *value, const Engine *engine, Settings *settings) {
  settings->options.dual = engine->shape == SHAPE_BOX && value_is_true(value);
  return parse_boolean(value, &(bool){false});
}

static bool parse_cubes(const char *value, const Engine *engine, Settings *settings) {
  (void)engine;
  return parse_boolean(value, &settings->options.cubes);
}

static bool parse_reuse(const char *value, const Engine *engine, Settings *settings) {
  (void)engine;
  return parse_boolean(value, &settings->reuse);
}

static bool parse_view(const char *value, const Engine *engine, Settings *settings) {
  double angles[2];
  if (value_is(value, "layers")) {
    settings->view.kind = VIEW_LAYERS;
    return engine_counts_cells(engine);
  }
  if (!parse_reals(value, angles, 2) || fabs(angles[1]) > 90)
    return value_is(value, "auto");
  settings->view.kind = VIEW_ANGLES;
  settings->view.azimuth = fmod(angles[0], 360);
  settings->view.elevation = angles[1];
  return true;
}

static bool parse_explode(const char *value, const Engine *engine, Settings *settings) {
  (void)engine;
  return parse_reals(value, &settings->view.explode, 1) && settings->view.explode >= 0 &&
         settings->view.explode <= EXPLODE_MOST;
}

static bool parse_choice(const char *value, const char *off, const char *on, bool *choice) {
  *choice = value_is(value, on);
  return *choice || value_is(value, off);
}

static bool parse_invisible(const char *value, const Engine *engine, Settings *settings) {
  (void)engine;
  return parse_choice(value, "contact", "ignore", &settings->ignore_invisible);
}

static bool parse_place(const char *value, const Engine *engine, Settings *settings) {
  (void)engine;
  settings->by_pos = value_is(value, "pos");
  return settings->by_pos || parse_choice(value, "none", "rank", &settings->by_rank);
}

static bool parse_area(const char *value, const Engine *engine, Settings *settings) {
  (void)engine;
  settings->area = strcmp(value, "none") == 0 ? NULL : value;
  return true;
}

static bool parse_total(const char *value, const Engine *engine, Settings *settings) {
  (void)engine;
  int64_t total;
  if (!parse_integer(value, &total) || total < 1 || total > MOST_TARGET_CELLS)
    return false;
  settings->total = (int)total;
  return true;
}

static bool parse_clusters(const char *value, const Engine *engine, Settings *settings) {
  (void)engine;
  return parse_choice(value, "free", "together", &settings->clusters_together);
}

static bool parse_room(const char *value, const Engine *engine, Settings *settings) {
  (void)engine;
  return parse_choice(value, "none", "labels", &settings->view.label_room);
}

static bool parse_marks(const char *value, const Engine *engine, Settings *settings) {
  (void)engine;
  return parse_choice(value, "none", "auto", &settings->view.marks);
}

static bool parse_others(const char *value, const Engine *engine, Settings *settings) {
  (void)engine;
  return parse_choice(value, "apart", "touch", &settings->options.others_touch);
}

static bool parse_door(const char *value, const Engine *engine, Settings *settings) {
  (void)engine;
  return parse_reals(value, &settings->door, 1) &&
         (settings->door == 0 || (settings->door > 1e-50 && settings->door < 1e50));
}

static bool parse_support(const char *value, const Engine *engine, Settings *settings) {
  (void)engine;
  return parse_choice(value, "any", "little", &settings->little_support);
}

static bool parse_cell_size(const char *value, const Engine *engine, Settings *settings) {
  (void)engine;
  ViewOptions *view = &settings->view;
  return parse_choice(value, "none", "auto", &view->is_sized) ||
         (view->is_sized = parse_millimetres(value, &view->cell_size) && view->cell_size >= 0.001 &&
                           view->cell_size <= 1000);
}

static bool parse_engrave(const char *value, const Engine *engine, Settings *settings) {
  (void)engine;
  return parse_choice(value, "none", "labels", &settings->view.engraves);
}

static bool parse_explain(const char *value, const Engine *engine, Settings *settings) {
  (void)engine;
  return parse_boolean(value, &settings->options.explains);
}

static bool parse_step(const char *value, const Engine *engine, Settings *settings) {
  (void)engine;
  int64_t step;
  if (!parse_integer(value, &step) || step < 0 || step > INT32_MAX)
    return value_is(value, "all");
  settings->view.step = (int)step;
  settings->view.stops = settings->options.explains = true;
  return true;
}

// A preset only stands in for the options that are not set.
typedef struct {
  const char *preset, *option, *value;
} Default;

static const Default DEFAULTS[] = {
    {"diagram", "contact_fallback", "edges"}, {"diagram", "contact_invisible", "ignore"},
    {"diagram", "contact_place", "rank"},     {"diagram", "contact_clusters", "together"},
    {"diagram", "contact_room", "labels"},    {"map", "contact_area", "area"},
    {"map", "contact_place", "pos"},          {"map", "contact_fallback", "edges"},
    {"plan", "contact_method", "rectangles"}, {"plan", "contact_others", "touch"},
    {"plan", "contact_area", "area"},         {"plan", "contact_place", "pos"},
    {"plan", "contact_clusters", "together"}, {"plan", "contact_door", "0.9"},
    {"plan", "contact_fallback", "edges"},    {"model", "contact_support", "little"},
    {"model", "contact_cell_size", "auto"},
};

static bool parse_preset(const char *value, const Engine *engine, Settings *settings) {
  (void)engine, (void)settings;
  for (int i = 0; i < COUNT_OF(DEFAULTS); i++)
    if (value_is(value, DEFAULTS[i].preset))
      return true;
  return value_is(value, "none");
}

static const char *option_value(Agraph_t *graph, const char *option) {
  const char *value = attribute_named(graph, option);
  for (int i = 0; !*value && i < COUNT_OF(DEFAULTS); i++)
    if (strcmp(option, DEFAULTS[i].option) == 0 &&
        value_is(attribute_named(graph, "contact_preset"), DEFAULTS[i].preset))
      value = DEFAULTS[i].value;
  return value;
}

static const Option OPTIONS[] = {
    {"contact_preset", parse_preset, "none, diagram, map, plan or model"},
    {"contact_invisible", parse_invisible, "contact or ignore"},
    {"contact_place", parse_place, "none, rank or pos"},
    {"contact_area", parse_area, "the name of a node attribute"},
    {"contact_total", parse_total, "a whole number of cells from 1 to 4000000"},
    {"contact_clusters", parse_clusters, "free or together"},
    {"contact_room", parse_room, "none or labels"},
    {"contact_support", parse_support, "any or little"},
    {"contact_cell_size", parse_cell_size,
     "none, auto, or a length from 0.001mm to 1000mm, such as 12, 1.5cm or 0.5in"},
    {"contact_engrave", parse_engrave, "none or labels"},
    {"contact_marks", parse_marks, "auto or none"},
    {"contact_others", parse_others, "apart or touch"},
    {"contact_door", parse_door, "a length, such as 0.9, or 0 for any"},
    {"contact_method", parse_method, NULL},
    {"contact_effort", parse_effort, "an integer from 0 to 9"},
    {"contact_seed", parse_seed, "an integer of at most 18 digits"},
    {"contact_fallback", parse_fallback, "error or edges"},
    {"contact_dual", parse_dual, "true or false"},
    {"contact_cubes", parse_cubes, "true or false"},
    {"contact_reuse", parse_reuse, "true or false"},
    {"contact_explain", parse_explain, "true or false"},
    {"contact_step", parse_step, "all, or the number of a step, from 0"},
    {"contact_view", parse_view,
     "auto, or azimuth,elevation in degrees, such as \"30,25\", with an elevation from -90 to 90, "
     "or layers with -Kvoxel"},
    {"contact_explode", parse_explode, "a number from 0 to 100, such as 0.5"},
};

// A file that was written for one engine may be tried with another.
static void name_owners(Text *reason, const char *method) {
  int count = 0, named = 0;
  for (int i = 0; i < ENGINE_COUNT; i++)
    count += method_named(ENGINES[i], method) != METHOD_AUTO;
  if (count == 0)
    return;
  text_add(reason, " It is a method of");
  for (int i = 0; i < ENGINE_COUNT; i++)
    if (method_named(ENGINES[i], method) != METHOD_AUTO) {
      if (named++ > 0)
        text_add(reason, named < count ? "," : " and");
      text_format(reason, " -K%s", ENGINES[i]->name);
    }
  text_add(reason, ". -Gcontact_method=auto overrides the file.");
}

static Outcome refuse_value(Run *run, const Engine *engine, const Option *option,
                            const char *value) {
  run_refuse(run, "%s=\"%.80s\" is not valid. Use %s", option->name, value,
             option->expected ? option->expected : "auto");
  for (int i = 0; !option->expected && i < engine->method_count; i++)
    text_format(&run->reason, "%s %s", i + 1 < engine->method_count ? "," : " or",
                engine->methods[i].name);
  text_add_char(&run->reason, '.');
  if (!option->expected)
    name_owners(&run->reason, value);
  return OUTCOME_REFUSED;
}

static void confine_plan_options(const Run *run, Agraph_t *graph, const Engine *engine,
                                 Settings *settings) {
  const bool has_rooms =
      settings->reuse ? engine_has_rooms(engine) : engine_draws_plan(engine, &settings->options);
  if (settings->door > 0 && !has_rooms && *attribute_named(graph, "contact_door"))
    run_warn(run, "contact_door is ignored, since only contact_method=rectangles, of box and "
                  "lcontact, can follow it.");
  if (!has_rooms && attribute_find(graph, AGNODE, "contact_outside"))
    run_warn(run,
             "contact_outside is not used. contact_preset=plan, of box and lcontact, follows it.");
  if (settings->options.others_touch && !has_rooms && *attribute_named(graph, "contact_others"))
    run_warn(run, "contact_others=touch is ignored, since only contact_method=rectangles, of box "
                  "and lcontact, can follow it.");
  settings->options.others_touch &= has_rooms;
}

static void warn_of_map_options(const Run *run, Agraph_t *graph, const Engine *engine,
                                const Settings *settings) {
  const bool cells = engine_counts_cells(engine),
             plan = engine_draws_plan(engine, &settings->options);
  if (!cells && value_is(attribute_named(graph, "contact_preset"), "map"))
    run_warn(run, "contact_preset=map makes a map only with -Kpixel or -Kvoxel.");
  if (!cells && !plan && settings->area && *attribute_named(graph, "contact_area"))
    run_warn(run, "contact_area is ignored, since only pixel, voxel and contact_method=rectangles "
                  "can follow it.");
  if (!cells && settings->total)
    run_warn(run, "contact_total is ignored, since only pixel and voxel count cells.");
  const char *tile = attribute_named(graph, "contact_tile");
  if (*tile && !value_is(tile, "none") && !settings->reuse &&
      !(cells && (settings->area || settings->total)))
    run_warn(run, "contact_tile is ignored, since only pixel and voxel have tiles, under "
                  "contact_area or contact_total.");
  if (cells && settings->by_pos && settings->clusters_together &&
      *attribute_named(graph, "contact_clusters"))
    run_warn(run, "contact_clusters is ignored for nodes that follow their pos.");
}

// Only the search makes cubes, and the fallback would hand a graph to a method that does not.
static Outcome confine_cubes(Run *run, const Engine *engine, Settings *settings) {
  Options *options = &settings->options;
  if (options->cubes && engine->shape != SHAPE_BOX)
    run_warn(run, "contact_cubes is ignored, since only box can follow it.");
  options->cubes &= engine->shape == SHAPE_BOX;
  if (!options->cubes || settings->reuse)
    return OUTCOME_DONE;
  if (options->method == METHOD_AUTO)
    parse_method("exact", engine, settings);
  const char *method = engine->methods[options->method].name;
  if (strcmp(method, "exact") != 0)
    return run_refuse(run, "contact_cubes needs contact_method=exact, not %s.", method);
  if (options->dual || options->fallback_edges)
    return run_refuse(run, "contact_cubes does not combine with %s.",
                      options->dual ? "contact_dual. Unset one of them"
                                    : "contact_fallback=edges. Set contact_fallback=error");
  return OUTCOME_DONE;
}

Outcome settings_read(Run *run, Agraph_t *graph, const Engine *engine, Settings *settings) {
  *settings = (Settings){.options = {.method = METHOD_AUTO, .effort = 1, .seed = 1, .threads = 1},
                         .view.marks = true};
  if (value_is(attribute_named(graph, "contact_preset"), "plan") && !engine_has_rooms(engine))
    return run_refuse(run,
                      "contact_preset=plan needs -Kbox, or -Klcontact, whose rooms may be Ls.");
  for (int i = 0; i < COUNT_OF(OPTIONS); i++) {
    const char *value = option_value(graph, OPTIONS[i].name);
    if (*value && !OPTIONS[i].parse(value, engine, settings))
      return refuse_value(run, engine, &OPTIONS[i], value);
  }
  if (confine_cubes(run, engine, settings) == OUTCOME_REFUSED)
    return OUTCOME_REFUSED;
  if (engine->shape != SHAPE_BOX && value_is_true(attribute_named(graph, "contact_dual")) &&
      !settings->reuse)
    run_warn(run, "contact_dual is ignored, since only box can follow it.");
  confine_plan_options(run, graph, engine, settings);
  warn_of_map_options(run, graph, engine, settings);
  // The order of an undirected edge's ends is mostly chance, so it counts only on request.
  const bool arranges =
      ((settings->by_rank || settings->by_pos) && *attribute_named(graph, "contact_place")) ||
      (settings->clusters_together && *attribute_named(graph, "contact_clusters"));
  if (arranges && !engine_counts_cells(engine) && !engine_draws_plan(engine, &settings->options))
    run_warn(run, "contact_place and contact_clusters are ignored, since only pixel, voxel and "
                  "contact_method=rectangles can follow them.");
  if (settings->little_support && !engine_counts_cells(engine) &&
      *attribute_named(graph, "contact_support"))
    run_warn(run, "contact_support is ignored, since only voxel can follow it.");
  settings->by_rank &= agisdirected(graph) || *attribute_named(graph, "contact_place");
  settings->view.may_explode =
      settings->view.label_room && !*attribute_named(graph, "contact_explode");
  // Places are read with north at the top, so voxels that follow them are seen from the south.
  if (settings->by_pos && engine->shape == SHAPE_VOXELS && settings->view.kind == VIEW_AUTO &&
      attribute_find(graph, AGNODE, "pos"))
    parse_view("-76,54", engine, settings);
  settings->view.keeps_front =
      engine_counts_cells(engine) && (settings->view.label_room || settings->by_rank);
  return OUTCOME_DONE;
}
