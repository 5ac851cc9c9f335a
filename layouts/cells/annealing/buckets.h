// A priority queue for keys that lie close together, which needs no comparison. Keys in one bucket
// count as equal, and the last one in comes out first.
#pragma once

#include "layouts/base/vec.h"

enum { BUCKET_WIDTH = 8, WORD_BITS = 64, BUCKET_COUNT = WORD_BITS * WORD_BITS };

typedef struct {
  int item;
  int next; // in its bucket, or 0
} BucketEntry;

typedef struct {
  uint64_t filled_words, filled[WORD_BITS]; // a bit for each word, and bucket, that is not empty
  int first[BUCKET_COUNT];                  // by bucket that is not empty
  VEC(BucketEntry) entries;                 // all since it was cleared, from 1 on
} Buckets;

// Makes room for so many calls of buckets_push.
static inline void buckets_reserve(Arena *arena, Buckets *buckets, int count) {
  VEC_RESERVE(arena, &buckets->entries, (int64_t)buckets->entries.count + count + 1);
}

// Keys beyond the last bucket share it, and so do negative ones.
static inline void buckets_push(Buckets *buckets, int key, int item) {
  const unsigned wanted = (unsigned)key / BUCKET_WIDTH;
  const unsigned bucket = wanted < BUCKET_COUNT ? wanted : BUCKET_COUNT - 1;
  const int entry = ++buckets->entries.count;
  const int used = (int)(buckets->filled[bucket / WORD_BITS] >> bucket % WORD_BITS & 1);
  buckets->entries.at[entry] = (BucketEntry){item, buckets->first[bucket] & -used};
  buckets->first[bucket] = entry;
  buckets->filled[bucket / WORD_BITS] |= (uint64_t)1 << bucket % WORD_BITS;
  buckets->filled_words |= (uint64_t)1 << bucket / WORD_BITS;
}

static inline bool buckets_are_empty(const Buckets *buckets) { return !buckets->filled_words; }

// Returns an item of the least key, and that key, rounded down.
static inline int buckets_pop(Buckets *buckets, int *key) {
  const int word = __builtin_ctzll(buckets->filled_words);
  const int bucket = word * WORD_BITS + __builtin_ctzll(buckets->filled[word]);
  const BucketEntry entry = buckets->entries.at[buckets->first[bucket]];
  buckets->first[bucket] = entry.next;
  buckets->filled[word] &= buckets->filled[word] - !entry.next;
  buckets->filled_words &= buckets->filled_words - !buckets->filled[word];
  *key = bucket * BUCKET_WIDTH;
  return entry.item;
}

static inline void buckets_clear(Buckets *buckets) {
  for (; buckets->filled_words; buckets->filled_words &= buckets->filled_words - 1)
    buckets->filled[__builtin_ctzll(buckets->filled_words)] = 0;
  buckets->entries.count = 0;
}
