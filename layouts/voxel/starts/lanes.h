// Three coordinates in one vector register, so that the axes are worked on at once.
#pragma once

#include <stdint.h>

// The fourth lane of a place is zero.
typedef float Lanes __attribute__((vector_size(16), aligned(4)));
typedef int32_t LaneMask __attribute__((vector_size(16), aligned(4)));

static inline Lanes lanes_of_ints(const int at[3]) {
  return (Lanes){(float)at[0], (float)at[1], (float)at[2], 0};
}

static inline Lanes lanes_select(LaneMask first, Lanes a, Lanes b) {
  return (Lanes)((first & (LaneMask)a) | (~first & (LaneMask)b));
}

static inline Lanes lanes_abs(Lanes a) { return (Lanes)((LaneMask)a & INT32_MAX); }
static inline Lanes lanes_min(Lanes a, Lanes b) { return lanes_select(a < b, a, b); }
static inline Lanes lanes_max(Lanes a, Lanes b) { return lanes_select(a < b, b, a); }

// The nearest point to `a` in the box that the others span.
static inline Lanes lanes_median(Lanes a, Lanes b, Lanes c) {
  return lanes_max(lanes_min(b, c), lanes_min(a, lanes_max(b, c)));
}

// Along the axes.
static inline float lanes_distance(Lanes a, Lanes b) {
  const Lanes apart = lanes_abs(a - b);
  return apart[0] + apart[1] + apart[2];
}
