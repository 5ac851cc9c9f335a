// Least degree first. The clique that a pivot leaves is kept as a list, and degrees are upper
// bounds, as in Amestoy, Davis and Duff, "An approximate minimum degree ordering algorithm".
#include "layouts/polytouch/flat/pivots.h"

#include "layouts/base/numbers.h"

#include <math.h>

// A node with so many times the square root of all as neighbours is too slow to follow.
enum { HUB_FACTOR = 4, NONE = -1 };

// A node, or once it has been a pivot, the clique of its neighbours at that time.
typedef struct {
  int first, count; // in `lists`: a node's neighbours and cliques, or a clique's nodes
  int degree;       // of a clique: its nodes outside the newest one
  int seen_at;      // the last pivot whose clique has the node, or meets the clique
  int next, previous;
  enum { WAITING, CLIQUE, GONE } state;
} Item;

typedef struct {
  Arena *arena;
  Item *items;
  IntVec lists;
  int *of_degree; // the first waiting node of each
  int least, waiting;
} Quotient;

static void enqueue(Quotient *quotient, int node, int degree) {
  Item *item = &quotient->items[node];
  item->degree = degree;
  item->previous = NONE;
  item->next = quotient->of_degree[degree];
  if (item->next != NONE)
    quotient->items[item->next].previous = node;
  quotient->of_degree[degree] = node;
  quotient->least = min_int(quotient->least, degree);
}

static void dequeue(Quotient *quotient, int node) {
  const Item *item = &quotient->items[node];
  if (item->next != NONE)
    quotient->items[item->next].previous = item->previous;
  if (item->previous != NONE)
    quotient->items[item->previous].next = item->next;
  else
    quotient->of_degree[item->degree] = item->next;
}

static inline void enlist(Quotient *quotient, int pivot, int node) {
  Item *item = &quotient->items[node];
  if (item->state == WAITING && item->seen_at != pivot) {
    item->seen_at = pivot;
    VEC_PUSH(quotient->arena, &quotient->lists, node);
  }
}

// It takes in the cliques that the pivot was in.
static void form_clique(Quotient *quotient, int pivot) {
  Item *own = &quotient->items[pivot];
  const int first = quotient->lists.count;
  own->state = CLIQUE;
  for (int i = own->first; i < own->first + own->count; i++) {
    Item *other = &quotient->items[quotient->lists.at[i]];
    enlist(quotient, pivot, quotient->lists.at[i]);
    if (other->state != CLIQUE)
      continue;
    for (int k = other->first; k < other->first + other->count; k++)
      enlist(quotient, pivot, quotient->lists.at[k]);
    other->state = GONE;
  }
  own->first = first;
  own->count = quotient->lists.count - first;
}

// Drops what the new clique covers from the list of one of its nodes, and takes the node off the
// count of the other cliques.
static void prune(Quotient *quotient, int pivot, int node) {
  Item *own = &quotient->items[node];
  int *list = quotient->lists.at + own->first, kept = 0;
  for (int i = 0; i < own->count; i++) {
    Item *other = &quotient->items[list[i]];
    const bool is_clique = other->state == CLIQUE && list[i] != pivot;
    if (is_clique) {
      other->degree = (other->seen_at == pivot ? other->degree : other->count) - 1;
      other->seen_at = pivot;
    }
    list[kept] = list[i];
    kept += is_clique || (other->state == WAITING && other->seen_at != pivot);
  }
  own->count = kept;
}

// There is room for the pivot, since it or one of its cliques has left the list.
static void requeue(Quotient *quotient, int pivot, int node) {
  Item *own = &quotient->items[node];
  int *list = quotient->lists.at + own->first;
  int outside = 0;
  for (int i = 0; i < own->count; i++) {
    Item *other = &quotient->items[list[i]];
    outside = min_int(outside + (other->state == WAITING ? 1 : other->degree), quotient->waiting);
    if (other->state == CLIQUE && other->degree == 0)
      other->state = GONE;
  }
  list[own->count++] = pivot;
  dequeue(quotient, node);
  enqueue(quotient, node, min_int(quotient->items[pivot].count - 1 + outside, quotient->waiting));
}

static int eliminate_next(Quotient *quotient) {
  while (quotient->of_degree[quotient->least] == NONE)
    quotient->least++;
  const int pivot = quotient->of_degree[quotient->least];
  dequeue(quotient, pivot);
  quotient->waiting--;
  form_clique(quotient, pivot);
  const Item *clique = &quotient->items[pivot];
  for (int i = 0; i < clique->count; i++)
    prune(quotient, pivot, quotient->lists.at[clique->first + i]);
  for (int i = 0; i < clique->count; i++)
    requeue(quotient, pivot, quotient->lists.at[clique->first + i]);
  return pivot;
}

int *pivots_rank(Arena *arena, const Graph *graph) {
  const int count = graph->node_count;
  int *rank = NEW(arena, int, count), last = count;
  Arena *scratch = arena_new(arena);
  Quotient quotient = {scratch, NEW(scratch, Item, count),
                       .of_degree = arena_ints(scratch, count + 1, NONE)};
  for (int slot = 0; slot < graph->first[count]; slot++)
    VEC_PUSH(scratch, &quotient.lists, graph->neighbor[slot]);
  for (int v = 0; v < count; v++) {
    const int degree = graph_degree(graph, v);
    const bool is_hub = degree > HUB_FACTOR * sqrt(count);
    quotient.items[v] =
        (Item){graph->first[v], degree, .seen_at = NONE, .state = is_hub ? GONE : WAITING};
    if (is_hub)
      rank[v] = --last;
    else
      enqueue(&quotient, v, degree);
  }
  quotient.waiting = last;
  for (int i = 0; i < last; i++)
    rank[eliminate_next(&quotient)] = i;
  arena_free(scratch);
  return rank;
}
