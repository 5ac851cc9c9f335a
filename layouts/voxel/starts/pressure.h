// What a length of wire costs at each place, by how crowded it has been there of late.
#pragma once

#include "layouts/base/arena.h"
#include "layouts/voxel/starts/lanes.h"

// A coarse grid of cubic bins from the origin on. Those on its rim are never asked about.
typedef struct {
  float per_length;   // bins along a unit
  float full_density; // in cells for each site
  int step[3], bin_count;
  Lanes low, high;     // of the places that may be asked about
  float *load, *spare; // by bin: the cells of wire added since the last update
  float *density;      // by bin, as a share of the full one
  Lanes *price;        // by bin: its slope along each axis, and then the price itself
  bool is_new;
} Pressure;

// With bins of side `pitch`, and `high - low` about `size`.
Pressure pressure_new(Arena *arena, Lanes size, float pitch, float full_density);

static inline int pressure_bin(const Pressure *pressure, Lanes at) {
  const LaneMask bin = __builtin_convertvector(at * pressure->per_length, LaneMask);
  return bin[0] + bin[1] * pressure->step[1] + bin[2] * pressure->step[2];
}

// Moves the densities towards the loads, clears those, and sets the prices.
void pressure_update(Pressure *pressure);
