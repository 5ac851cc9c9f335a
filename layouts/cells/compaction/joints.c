#include "layouts/cells/compaction/joints.h"

#include "layouts/base/partition.h"
#include "layouts/base/sort.h"

enum { WITHIN_BLOB = -1 };

typedef struct {
  int ends[2]; // strips
  int edge;    // or WITHIN_BLOB
} Contact;

typedef struct {
  Arena *arena;
  const Strips *strips;
  Partition pieces;
  VEC(Contact) contacts; // within a blob, only those of a spanning tree
  Groups ends;           // by strip: twice the number of each contact, plus its end there
  int *holders;          // by edge: its contacts between strips that remain
  int *branches;         // by strip: its contacts with the rest of its blob
  bool *peeled;          // by strip
} Joiner;

static void add_contact(Joiner *joiner, int a, int b) {
  const Strips *strips = joiner->strips;
  const int u = strips->list.at[a].node, v = strips->list.at[b].node;
  const int edge = u == v ? WITHIN_BLOB : graph_find_edge(strips->graph, u, v);
  REQUIRE(joiner->arena, u == v || edge >= 0);
  if (u != v || partition_join(&joiner->pieces, a, b))
    VEC_PUSH(joiner->arena, &joiner->contacts, (Contact){{a, b}, edge});
}

static void find_contacts(Joiner *joiner) {
  const Strips *strips = joiner->strips;
  const Strip *list = strips->list.at;
  const int count = strips->list.count;
  int first[2] = {0, 0};
  for (int i = 0; i < count; i++) {
    if (i > 0 && list[i - 1].row == list[i].row && list[i - 1].high == list[i].low)
      add_contact(joiner, i - 1, i);
    for (int side = 0; side < strips->stride_count; side++) {
      const int64_t row = list[i].row + strips->strides[side];
      while (first[side] < count && strip_ends_by(&list[first[side]], row, list[i].low))
        first[side]++;
      for (int j = first[side]; j < count && list[j].row == row && list[j].low < list[i].high; j++)
        add_contact(joiner, i, j);
    }
  }
}

static void keep_cheapest(Joiner *joiner) {
  Contact *contacts = joiner->contacts.at;
  const int count = joiner->contacts.count;
  int *least = arena_ints(joiner->arena, joiner->strips->graph->edge_count, INT32_MAX);
  int *costs = NEW(joiner->arena, int, count);
  for (int i = 0; i < count; i++) {
    const Contact contact = contacts[i];
    if (contact.edge == WITHIN_BLOB)
      continue;
    costs[i] = strips_face_cost(joiner->strips, contact.edge, contact.ends[0], contact.ends[1]);
    least[contact.edge] = min_int(least[contact.edge], costs[i]);
  }
  joiner->contacts.count = 0;
  for (int i = 0; i < count; i++)
    if (contacts[i].edge == WITHIN_BLOB || costs[i] == least[contacts[i].edge])
      contacts[joiner->contacts.count++] = contacts[i];
}

static void count_contacts(Joiner *joiner) {
  int *strip_of = NEW(joiner->arena, int, 2 * (int64_t)joiner->contacts.count);
  for (int i = 0; i < joiner->contacts.count; i++) {
    const Contact contact = joiner->contacts.at[i];
    if (contact.edge != WITHIN_BLOB)
      joiner->holders[contact.edge]++;
    for (int end = 0; end < 2; end++) {
      strip_of[2 * i + end] = contact.ends[end];
      joiner->branches[contact.ends[end]] += contact.edge == WITHIN_BLOB;
    }
  }
  joiner->ends =
      group_by(joiner->arena, strip_of, 2 * joiner->contacts.count, joiner->strips->list.count);
}

// Adds `change` to the holders of the edges that a tip touches. Returns the strip that it hangs
// from, or -1 if an edge is left without a contact.
static int count_tip(const Joiner *joiner, int tip, int change) {
  int stem = -1;
  bool is_needed = false;
  for (int i = joiner->ends.first[tip]; i < joiner->ends.first[tip + 1]; i++) {
    const Contact *contact = &joiner->contacts.at[joiner->ends.items[i] / 2];
    const int other = contact->ends[contact->ends[0] == tip];
    if (joiner->peeled[other])
      continue;
    if (contact->edge == WITHIN_BLOB)
      stem = other;
    else
      is_needed |= (joiner->holders[contact->edge] += change) == 0;
  }
  return is_needed ? -1 : stem;
}

static void peel_from(const Joiner *joiner, int tip) {
  while (joiner->branches[tip] == 1 && !strip_crosses_room(joiner->strips, tip)) {
    const int stem = count_tip(joiner, tip, -1);
    if (stem < 0) {
      count_tip(joiner, tip, 1);
      return;
    }
    joiner->peeled[tip] = true;
    joiner->branches[tip] = 0;
    joiner->branches[stem]--;
    tip = stem;
  }
}

// Where two dead ends hold one edge, the later one stays, so the tips go in two random halves.
static void peel_dead_ends(const Joiner *joiner, Random *random) {
  for (int half = 0; half < 2; half++)
    for (int i = 0; i < joiner->strips->list.count; i++)
      if (joiner->branches[i] == 1 && (half == 1 || random_below(random, 2)))
        peel_from(joiner, i);
}

// Whether a contact is the joint of its edge. Each that remains has the same chance.
static bool draw_joint(const Joiner *joiner, int edge, Random *random) {
  int *holders = &joiner->holders[edge];
  const bool drawn = *holders == 1 || (*holders > 1 && random_below(random, *holders) == 0);
  *holders = drawn ? 0 : *holders - 1;
  return drawn;
}

void strips_join(Arena *arena, Strips *strips, Random *random) {
  Arena *scratch = arena_new(arena);
  const int count = strips->list.count;
  Joiner joiner = {.arena = scratch,
                   .strips = strips,
                   .pieces = partition_new(scratch, count),
                   .holders = NEW(scratch, int, strips->graph->edge_count),
                   .branches = NEW(scratch, int, count),
                   .peeled = NEW(scratch, bool, count)};
  find_contacts(&joiner);
  if (strips->goal->direction)
    keep_cheapest(&joiner);
  count_contacts(&joiner);
  peel_dead_ends(&joiner, random);

  int *renamed = NEW(scratch, int, count);
  strips->list.count = 0;
  for (int i = 0; i < count; i++)
    if (!joiner.peeled[i]) {
      renamed[i] = strips->list.count++;
      strips->list.at[renamed[i]] = strips->list.at[i];
    }
  for (int i = 0; i < joiner.contacts.count; i++) {
    const int *ends = joiner.contacts.at[i].ends, edge = joiner.contacts.at[i].edge;
    if (!joiner.peeled[ends[0]] && !joiner.peeled[ends[1]] &&
        (edge == WITHIN_BLOB || draw_joint(&joiner, edge, random)))
      VEC_PUSH(arena, &strips->joints, (Edge){{renamed[ends[0]], renamed[ends[1]]}});
  }
  arena_free(scratch);
}
