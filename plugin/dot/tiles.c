#include "plugin/dot/tiles.h"

#include "layouts/base/sort.h"
#include "plugin/text/values.h"

#include <stdlib.h>

enum { MOST_NAMED = 3 };

static void set_count(Agnode_t *node, Agsym_t *symbol, int64_t count, Text *text) {
  text_clear(text);
  text_add_int(text, count);
  attribute_set(node, symbol, text->bytes);
}

static void warn_of_misses(Arena *arena, const Run *run, const int *target, const int64_t *cells,
                           const Representation *result, bool is_reused) {
  const int count = result->graph.node_count;
  int64_t *closeness = NEW(arena, int64_t, count), over = 0, under = 0;
  int missed = 0, asking = 0;
  for (int v = 0; v < count; v++) {
    const int64_t excess = target[v] == NO_TARGET ? 0 : cells[v] - target[v];
    closeness[v] = -llabs(excess);
    over += max_int64(0, excess);
    under += max_int64(0, -excess);
    missed += excess != 0;
    asking += target[v] != NO_TARGET;
  }
  if (!missed)
    return;
  const int *worst = order_by_keys(arena, closeness, count);
  Text list = text_new(arena);
  for (int i = 0; i < min_int(missed, MOST_NAMED); i++)
    text_format(&list, "%s\"%s\" has %lld for %d", i ? ", " : "", result->names[worst[i]],
                (long long)cells[worst[i]], target[worst[i]]);
  run_warn(run,
           "%d of %d areas %s not met, since %s; cells too many: %lld, too few: "
           "%lld. %s%s. contact_cells and contact_target tell for each node. %s",
           missed, asking, missed == 1 ? "is" : "are",
           is_reused ? "contact_reuse keeps the shapes" : "borders come first", (long long)over,
           (long long)under, list.bytes, missed > MOST_NAMED ? ", and others" : "",
           is_reused ? "Unset contact_reuse for a new search."
                     : "A larger contact_total or contact_effort may help.");
}

bool tiles_have_changed(const Source *source, const int *target) {
  Agsym_t *asked = attribute_find(source->graph, AGNODE, "contact_target");
  for (int v = 0; asked && v < source->nodes.count; v++) {
    int64_t stored;
    if (parse_integer(attribute_value(source->nodes.at[v], asked), &stored) && stored != target[v])
      return true;
  }
  return false;
}

void tiles_report(Arena *arena, const Run *run, const Source *source, const int *target,
                  const Representation *result, bool is_reused) {
  Arena *scratch = arena_new(arena);
  Agsym_t *asked = attribute_declare(source->graph, AGNODE, "contact_target"),
          *given = attribute_declare(source->graph, AGNODE, "contact_cells");
  int64_t *cells = NEW(scratch, int64_t, source->nodes.count);
  Text text = text_new(scratch);
  for (int v = 0; v < source->nodes.count; v++) {
    cells[v] = solids_node_volume(&result->solids, v);
    set_count(source->nodes.at[v], given, cells[v], &text);
    if (target[v] != NO_TARGET)
      set_count(source->nodes.at[v], asked, target[v], &text);
  }
  warn_of_misses(scratch, run, target, cells, result, is_reused);
  arena_free(scratch);
}
