// LDraw: toy bricks, a step a layer, after a key and a list of the parts.
#include "layouts/base/sort.h"
#include "plugin/model/bricks.h"
#include "plugin/model/grid.h"
#include "plugin/model/materials.h"
#include "plugin/scene/formats.h"
#include "plugin/text/charset.h"

#include <string.h>

// In LDraw's units of 0.4 mm. Its -y is up, and a part's origin is the middle of its top.
enum { STUD = 20, BRICK_HEIGHT = 24, PLATE_HEIGHT = 8 };
static const double UNIT = 0.4;

// Codes and shades as in LDraw's table of colours. The last two are kept for supports and base.
static const Material COLORS[] = {
    {"Red", 4, {0xb4, 0x00, 0x00, 255}},
    {"Blue", 1, {0x1e, 0x5a, 0xa8, 255}},
    {"Yellow", 14, {0xfa, 0xc8, 0x0a, 255}},
    {"Green", 2, {0x00, 0x85, 0x2b, 255}},
    {"Orange", 25, {0xd6, 0x79, 0x23, 255}},
    {"White", 15, {0xf4, 0xf4, 0xf4, 255}},
    {"Black", 0, {0x1b, 0x2a, 0x34, 255}},
    {"Tan", 19, {0xb0, 0xa0, 0x6f, 255}},
    {"Lime", 27, {0xa5, 0xca, 0x18, 255}},
    {"Medium Azure", 322, {0x68, 0xc3, 0xe2, 255}},
    {"Medium Blue", 73, {0x73, 0x96, 0xc8, 255}},
    {"Medium Lavender", 30, {0xa0, 0x6e, 0xb9, 255}},
    {"Medium Nougat", 84, {0xaa, 0x7d, 0x55, 255}},
    {"Bright Pink", 29, {0xff, 0x9e, 0xcd, 255}},
    {"Bright Green", 10, {0x58, 0xab, 0x41, 255}},
    {"Bright Light Orange", 191, {0xfc, 0xac, 0x00, 255}},
    {"Bright Light Yellow", 226, {0xff, 0xec, 0x6c, 255}},
    {"Light Aqua", 323, {0xd3, 0xf2, 0xea, 255}},
    {"Dark Pink", 5, {0xd3, 0x35, 0x9d, 255}},
    {"Dark Turquoise", 3, {0x06, 0x9d, 0x9f, 255}},
    {"Dark Red", 320, {0x72, 0x00, 0x12, 255}},
    {"Dark Blue", 272, {0x19, 0x32, 0x5a, 255}},
    {"Dark Bluish Grey", 72, {0x64, 0x64, 0x64, 255}},
    {"Reddish Brown", 70, {0x5f, 0x31, 0x09, 255}},
    {"Trans Clear", 47, {0}},
    {"Light Bluish Grey", 71, {0}},
};
enum { SUPPORT_COLOR = COUNT_OF(COLORS) - 2, BASE_COLOR };

static int color_of(const Brick *brick, const int *material_of) {
  if (brick->node != NO_NODE)
    return material_of[brick->node];
  return brick->kind->is_plate ? BASE_COLOR : SUPPORT_COLOR;
}

// A cell is as many studs wide and bricks high as come nearest to its size.
static Cells studs_of(const Scene *scene) {
  Solids solids = grid_solids(scene);
  const double size = scene->presentation->view.cell_size;
  const int across = max_int(1, (int)lround(size / (STUD * UNIT)));
  const int factors[3] = {across, across, max_int(1, (int)lround(size / (BRICK_HEIGHT * UNIT)))};
  const double volume = (double)solids_volume(&solids) * across * across * factors[2];
  if (volume > MOST_BRICKS)
    arena_fail(scene->arena,
               "the model is as large as %.0f bricks of one stud, and the limit is %d. Use "
               "%s, or -Tglb.",
               volume, MOST_BRICKS,
               scene->plan  ? "-T3mf for a plan"
               : across > 1 ? "a smaller graph or contact_cell_size"
                            : "a smaller graph");
  grid_limit_sides(scene, &solids, MOST_BRICKS, "a model of bricks");
  solids_stretch(&solids, factors);
  return cells_from_solids(scene->arena, &solids);
}

// On one line, with the label if that says more.
static void add_name(Scene *scene, int node) {
  Text *out = &scene->out;
  const size_t start = out->length;
  text_add_printable(out, scene->presentation->names[node], scene->presentation->latin1);
  const char *label = node_label(scene->presentation, node)->text;
  if (*label && strcmp(out->bytes + start, label) != 0)
    text_format(out, " (%s)", label);
  for (char *at = out->bytes + start; (at = strchr(at, '\n'));)
    *at = ' ';
}

static void add_key(Scene *scene, const int *material_of) {
  const Groups nodes =
      group_by(scene->arena, material_of, scene->result->graph.node_count, SUPPORT_COLOR);
  text_add(&scene->out, "0 // Key\r\n");
  for (int color = 0; color < SUPPORT_COLOR; color++)
    for (int i = nodes.first[color]; i < nodes.first[color + 1]; i++) {
      text_format(&scene->out, "0 //   %s: ", COLORS[color].name);
      add_name(scene, nodes.items[i]);
      text_add(&scene->out, "\r\n");
    }
  text_format(&scene->out, "0 // Supports are %s, and the base is %s.\r\n\r\n",
              COLORS[SUPPORT_COLOR].name, COLORS[BASE_COLOR].name);
}

static void add_parts_list(Scene *scene, const Bricks *bricks, const int *material_of) {
  int64_t *keys = NEW(scene->arena, int64_t, bricks->count);
  for (int i = 0; i < bricks->count; i++) {
    const Brick *brick = &bricks->at[i];
    keys[i] = color_of(brick, material_of) << 16 | brick->kind->width << 8 | brick->kind->length;
  }
  const int *order = order_by_keys(scene->arena, keys, bricks->count);
  text_format(&scene->out, "0 // Parts: %d\r\n", bricks->count);
  for (int i = 0, first = 0; i < bricks->count; i++) {
    if (i + 1 < bricks->count && keys[order[i + 1]] == keys[order[i]])
      continue;
    const Brick *brick = &bricks->at[order[i]];
    text_format(&scene->out, "0 // %5d  %-5s  %s %d x %d, %s\r\n", i + 1 - first,
                brick->kind->number, brick->kind->is_plate ? "Plate" : "Brick", brick->kind->width,
                brick->kind->length, COLORS[color_of(brick, material_of)].name);
    first = i + 1;
  }
}

static void add_brick(Text *out, const Brick *brick, int code) {
  const int64_t layer = brick->low[2];
  text_format(out, "1 %d %lld %lld %lld %s %s.dat\r\n", code,
              (2LL * brick->low[0] + brick_extent(brick, 0)) * STUD / 2,
              -(long long)(layer + 1) * (layer < 0 ? PLATE_HEIGHT : BRICK_HEIGHT),
              (2LL * brick->low[1] + brick_extent(brick, 1)) * STUD / 2,
              brick->turned ? "0 0 1 0 1 0 -1 0 0" : "1 0 0 0 1 0 0 0 1", brick->kind->number);
}

void write_ldr(Scene *scene) {
  const Cells studs = studs_of(scene);
  const Bricks bricks = bricks_build(scene->arena, &studs);
  const int *material_of = materials_assign(scene, COLORS, SUPPORT_COLOR);
  Text *out = &scene->out;
  // A title that stood first on its line could be taken for a command.
  text_format(out, "0 Model of %s\r\n0 !LDRAW_ORG Unofficial_Model\r\n\r\n", scene_title(scene));
  add_key(scene, material_of);
  add_parts_list(scene, &bricks, material_of);
  for (const Brick *brick = bricks.at, *end = brick + bricks.count; brick < end; brick++) {
    const bool begins_step = brick == bricks.at || brick[-1].low[2] != brick->low[2];
    text_add(out, begins_step ? "\r\n" : "");
    if (brick->node != NO_NODE && (begins_step || brick[-1].node != brick->node)) {
      text_add(out, "0 // ");
      add_name(scene, brick->node);
      text_add(out, "\r\n");
    }
    add_brick(out, brick, COLORS[color_of(brick, material_of)].code);
    if (brick + 1 == end || brick[1].low[2] != brick->low[2])
      text_add(out, "0 STEP\r\n");
    scene_flush(scene, false);
  }
}
