#include "plugin/layout.h"

#include "layouts/solve.h"
#include "plugin/dot/annotate.h"
#include "plugin/dot/spelling.h"
#include "plugin/dot/stale.h"
#include "plugin/dot/stored.h"
#include "plugin/dot/tiles.h"
#include "plugin/dot/unused.h"
#include "plugin/dot/workings.h"
#include "plugin/host/interrupt.h"
#include "plugin/host/messages.h"
#include "plugin/host/records.h"
#include "plugin/host/refusal.h"
#include "plugin/host/threads.h"
#include "plugin/presentation/message_names.h"
#include "plugin/reader/goal.h"
#include "plugin/reader/reader.h"
#include "plugin/reader/tile_note.h"
#include "plugin/render/output_order.h"

typedef struct {
  Agrec_t header;
  Layout layout;
  Refusal refusal;
  Interrupt interrupt;
  bool drawn;
} LayoutRecord;

typedef struct {
  Agraph_t *graph;
  const Engine *engine;
  Layout *layout;
  Outcome outcome;
  int ordinal;
} Attempt;

static char RECORD_NAME[] = "contact_layout";

static LayoutRecord *record_of(Agraph_t *graph) {
  return (LayoutRecord *)aggetrec(graph, RECORD_NAME, 0);
}

Layout *layout_of(Agraph_t *graph) {
  LayoutRecord *record = record_of(graph);
  return record && record->drawn ? &record->layout : NULL;
}

// Takes the shapes from the graph, as they are, if they are valid.
static Outcome reuse(Layout *layout, const Engine *engine, const Problem *problem) {
  Arena *arena = layout->arena;
  Run *run = &layout->run;
  const Engine *maker = stored_engine(run, layout->source.graph);
  if (!maker)
    return run_refuse(run, "contact_reuse is set, but %s", run->reason.bytes);
  const bool maker_named = *attribute_named(layout->source.graph, "contact_engine");
  if (maker != engine &&
      (maker_named || (maker->shape == SHAPE_POLYGON) != (engine->shape == SHAPE_POLYGON)))
    return run_refuse(
        run, "contact_reuse is set, but the geometry is that of %s. Use -K%s, or unset it.",
        maker->name, maker->name);
  Verdict verdict = verdict_new(arena, problem->names);
  if (stored_read(arena, run, &layout->source, problem, engine, &layout->result, &verdict) ==
      OUTCOME_REFUSED)
    return OUTCOME_REFUSED;
  layout->result.cubes = run->options.cubes;
  if (verdict_clean(&verdict))
    representation_verify(arena, &layout->result, VERIFY_COMPLETE, &verdict);
  if (!verdict_clean(&verdict))
    return run_refuse(
        run,
        "contact_reuse is set, but the geometry is not valid. Mend it, or unset contact_reuse.\n%s",
        verdict.faults.bytes);
  return workings_read(arena, run, &layout->source, &layout->result);
}

static Outcome represent(Layout *layout, Agraph_t *graph, const Engine *engine, int ordinal) {
  Arena *arena = layout->arena;
  Run *run = &layout->run;
  *run = run_new(arena, (Options){0}, listener_new(arena, engine->name, graph));
  spelling_check(run, graph);
  if (settings_read(run, graph, engine, &layout->settings) == OUTCOME_REFUSED)
    return OUTCOME_REFUSED;
  run->options = layout->settings.options;
  run->options.threads = thread_count();

  Problem problem;
  if (!layout->settings.reuse)
    stale_remove_dual(graph);
  const Ignoring ignoring = layout->settings.reuse              ? IGNORE_MARKED
                            : layout->settings.ignore_invisible ? IGNORE_INVISIBLE
                                                                : IGNORE_NONE;
  if (source_read(arena, run, graph, ignoring, &layout->source, &problem) == OUTCOME_REFUSED)
    return OUTCOME_REFUSED;
  if (engine->shape != SHAPE_POLYGON)
    problem.is_point = NULL;
  unused_warn(arena, run, engine, &layout->source, &layout->settings);
  layout->presentation = presentation_read(arena, &layout->source, layout->settings.view, false);
  if (layout->presentation->key.fault)
    return run_refuse(run, "%s", layout->presentation->key.fault);
  problem.names = message_names(arena, layout->presentation);
  if (goal_read(arena, run, engine, &layout->settings, &layout->source, layout->presentation,
                &problem) == OUTCOME_REFUSED)
    return OUTCOME_REFUSED;
  run_phase(run, "read %d nodes and %d edges", problem.graph.node_count, problem.graph.edge_count);
  const Outcome outcome = layout->settings.reuse
                              ? reuse(layout, engine, &problem)
                              : solve(arena, run, engine, &problem, &layout->result);
  if (outcome == OUTCOME_REFUSED)
    return OUTCOME_REFUSED;
  const ViewOptions *view = &layout->settings.view;
  if (view->stops && view->step > layout->result.working->step_count)
    return run_refuse(run, "contact_step=%d is past the last step. Use 0 to %d.", view->step,
                      layout->result.working->step_count);
  if (layout->settings.reuse) {
    if (problem.goal.tiles && tiles_have_changed(&layout->source, problem.goal.target))
      problem.goal.quantity = NULL; // no note can say what such a tile stands for
    // The place in the batch that made the shapes.
    ordinal = ordinal_read(graph) ? ordinal_read(graph) : ordinal;
  }
  (layout->settings.reuse ? stale_clear_shapes : stale_clear_results)(arena, graph);
  ordinal_write(graph, ordinal);
  annotate(arena, &layout->source, problem.graph.edge_count, &layout->result);
  if (problem.goal.tiles) {
    tiles_report(arena, run, &layout->source, problem.goal.target, &layout->result,
                 layout->settings.reuse);
    layout->presentation = presentation_with_tiles(arena, layout->presentation, &layout->source,
                                                   engine, layout->settings.area, &problem.goal);
  }
  if (layout->source.nodes.count > problem.graph.node_count) // the dual's faces have joined them
    layout->presentation = presentation_read(arena, &layout->source, layout->settings.view, true);
  run_phase(run, "wrote the attributes");
  return OUTCOME_DONE;
}

static void attempt_layout(void *context) {
  Attempt *attempt = context;
  attempt->outcome = represent(attempt->layout, attempt->graph, attempt->engine, attempt->ordinal);
  if (attempt->outcome == OUTCOME_REFUSED)
    return;
  stale_clear_drawing(attempt->layout->arena, attempt->graph);
  arena_expect(attempt->layout->arena, records_bytes(attempt->graph, INT64_MAX));
  if (!records_attach(attempt->graph))
    arena_out_of_memory(attempt->layout->arena);
  Layout *layout = attempt->layout;
  drawing_begin(layout->arena, &layout->run, &layout->source, &layout->result, layout->presentation,
                &layout->drawing);
}

static void clear_results(void *context) {
  const Attempt *attempt = context;
  stale_clear_results(attempt->layout->arena, attempt->graph);
}

// Gives all memory back first, since a lack of it may be the reason.
static void refuse(Attempt *attempt, const char *reason) {
  Layout *layout = attempt->layout;
  report_error(attempt->engine->name, attempt->graph, reason);
  if (layout->drawing.arena) // labels of edges point into it
    records_detach(attempt->graph);
  arena_free(layout->arena);
  *layout = (Layout){.arena = arena_new_root()};
  if (layout->arena)
    arena_try(layout->arena, clear_results, attempt);
  record_of(attempt->graph)->refusal = refusal_begin(attempt->graph, layout_cleanup);
}

void layout_graph(Agraph_t *graph, const Engine *engine) {
  LayoutRecord *record = agbindrec(graph, RECORD_NAME, sizeof(LayoutRecord), 0);
  Layout *layout = &record->layout;
  interrupt_take(&record->interrupt);
  // A caller may lay out twice without gvFreeLayout.
  refusal_end(graph, &record->refusal);
  output_order_restore(graph);
  if (record->drawn)
    records_detach(graph);
  arena_free(layout->arena);
  *layout = (Layout){.arena = arena_new_root()};
  Attempt attempt = {graph, engine, layout, OUTCOME_REFUSED, messages_begin_graph(graph)};
  const bool finished = layout->arena && arena_try(layout->arena, attempt_layout, &attempt);
  listener_finish(&layout->run.listener);
  record->drawn = finished && attempt.outcome == OUTCOME_DONE;
  if (record->drawn)
    return;
  if (!layout->arena)
    refuse(&attempt, "out of memory");
  else
    refuse(&attempt, finished ? layout->run.reason.bytes : arena_failure(layout->arena));
}

void layout_cleanup(Agraph_t *graph) {
  LayoutRecord *record = record_of(graph);
  if (!record)
    return;
  refusal_end(graph, &record->refusal);
  output_order_restore(graph);
  records_detach(graph);
  arena_free(record->layout.arena);
  messages_end_graph();
  interrupt_give_back(&record->interrupt);
  agdelrec(graph, RECORD_NAME);
}
