#include "layouts/voxel/starts/pressure.h"

#include <string.h>

// The constants are fitted on the graphs under "Voxels" in doc/benchmark.md.

enum { RIM = 2, BLUR_WEIGHT = 64 };

// The share of a density that outlasts an update.
static const float MEMORY = 0.75F;

// The price is a polynomial in the density, and then linear.
static const float SQUARE = 0.35F, QUARTIC = 0.6F, STEEPEST = 30;

// Keeps the powers of fading densities from becoming denormal, which is slow.
static const float LEAST_DENSITY = 1e-6F;

Pressure pressure_new(Arena *arena, Lanes size, float pitch, float full_density) {
  Pressure pressure = {
      .per_length = 1 / pitch, .full_density = full_density, .bin_count = 1, .is_new = true};
  for (int axis = 0; axis < 3; axis++) {
    const int inner = (int)(size[axis] / pitch) + 1;
    pressure.low[axis] = (RIM + 0.01F) * pitch;
    pressure.high[axis] = ((float)(RIM + inner) - 0.01F) * pitch;
    pressure.step[axis] = pressure.bin_count;
    pressure.bin_count *= inner + 2 * RIM;
  }
  pressure.load = NEW(arena, float, pressure.bin_count);
  pressure.spare = NEW(arena, float, pressure.bin_count);
  pressure.density = NEW(arena, float, pressure.bin_count);
  pressure.price = NEW(arena, Lanes, pressure.bin_count);
  return pressure;
}

static inline Lanes four_from(const float *values) {
  Lanes four;
  memcpy(&four, values, sizeof four);
  return four;
}

static inline void store_four(float *values, Lanes four) { memcpy(values, &four, sizeof four); }

// By the weights 1, 2, 1 along one axis.
static void blur(const Pressure *pressure, const float *from, float *to, int step) {
  const int first = pressure->step[2], last = pressure->bin_count - first - 4;
  for (int i = first; i <= last; i += 4)
    store_four(to + i,
               2 * four_from(from + i) + four_from(from + i - step) + four_from(from + i + step));
}

static void find_slopes(Pressure *pressure, const float *price) {
  const int row = pressure->step[1], layer = pressure->step[2];
  const int last = pressure->bin_count - RIM * layer;
  const float half = pressure->per_length / 2;
  Lanes *result = pressure->price;
  for (int i = RIM * layer; i < last; i++) {
    const Lanes above = {price[i + 1], price[i + row], price[i + layer], price[i]};
    const Lanes below = {price[i - 1], price[i - row], price[i - layer], 0};
    result[i] = (Lanes){half, half, half, 1} * (above - below);
  }
}

void pressure_update(Pressure *pressure) {
  float *load = pressure->load, *spare = pressure->spare, *densities = pressure->density;
  blur(pressure, load, spare, pressure->step[0]);
  blur(pressure, spare, load, pressure->step[1]);
  blur(pressure, load, spare, pressure->step[2]);
  const float kept = pressure->is_new ? 0 : MEMORY, per_length = pressure->per_length;
  const float scale =
      (1 - kept) * per_length * per_length * per_length / BLUR_WEIGHT / pressure->full_density;
  pressure->is_new = false;
  const int first = pressure->step[2], last = pressure->bin_count - first - 4;
  for (int i = first; i <= last; i += 4) {
    const Lanes density =
        kept * four_from(densities + i) + scale * four_from(spare + i) + LEAST_DENSITY;
    const Lanes square = density * density;
    store_four(densities + i, density);
    store_four(spare + i, lanes_min((SQUARE + QUARTIC * square) * square, STEEPEST * density));
  }
  memset(load, 0, (size_t)pressure->bin_count * sizeof *load);
  find_slopes(pressure, spare);
}
