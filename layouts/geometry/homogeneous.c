#include "layouts/geometry/homogeneous.h"

#include "layouts/base/numbers.h"

#include <math.h>

static const int64_t EXPONENT_OF_ZERO = -(INT64_C(1) << 50);

// Scaled so that none exceeds 1, each of the four terms of a product is off by under 2^-50, from
// two truncated mantissas and a rounding or from being dropped, and each sum by under 2^-51.
static const double FILTER_ERROR = 0x1p-46;
enum { DROPPED_SHIFT = 62 };

// What a multiplication in GMP costs apart from its limbs.
enum { CALL_WORK = 12 };

typedef struct {
  int count;
  Homogeneous *vectors;
} VectorArray;

static void clear_vectors(void *subject) {
  const VectorArray *array = subject;
  for (int i = 0; i < 4 * array->count; i++)
    mpz_clear(array->vectors[i / 4].at[i % 4]);
}

Homogeneous *homogeneous_new(Arena *arena, int count) {
  VectorArray *array = NEW(arena, VectorArray, 1);
  *array = (VectorArray){count, NEW(arena, Homogeneous, count)};
  for (int i = 0; i < 4 * count; i++)
    mpz_init(array->vectors[i / 4].at[i % 4]);
  arena_defer(arena, clear_vectors, array);
  return array->vectors;
}

Calculator calculator_new(Arena *arena) {
  mpz_t *numbers = homogeneous_new(arena, 1)->at;
  return (Calculator){.spare = {numbers[0], numbers[1], numbers[2]}};
}

static void charge(Calculator *calculator, const mpz_t a, const mpz_t b) {
  calculator->work += CALL_WORK + (int64_t)(mpz_size(a) * mpz_size(b)) / 2;
}

// result = a * b - c * d
static void cross(mpz_t result, const mpz_t a, const mpz_t b, const mpz_t c, const mpz_t d) {
  mpz_mul(result, a, b);
  mpz_submul(result, c, d);
}

void homogeneous_point(Homogeneous *point, const ExactPoint *from) {
  mpz_set(point->at[3], mpq_denref(from->at[0]));
  for (int axis = 1; axis < 3; axis++)
    if (mpz_cmp(point->at[3], mpq_denref(from->at[axis])) != 0)
      mpz_lcm(point->at[3], point->at[3], mpq_denref(from->at[axis]));
  for (int axis = 0; axis < 3; axis++) {
    if (mpz_cmp(point->at[3], mpq_denref(from->at[axis])) == 0) {
      mpz_set(point->at[axis], mpq_numref(from->at[axis]));
      continue;
    }
    mpz_divexact(point->at[axis], point->at[3], mpq_denref(from->at[axis]));
    mpz_mul(point->at[axis], point->at[axis], mpq_numref(from->at[axis]));
  }
}

void homogeneous_plane(Calculator *calculator, Homogeneous *plane, const Homogeneous *a,
                       const Homogeneous *b, const Homogeneous *c) {
  mpz_ptr minor = calculator->spare[0];
  // Each coefficient is the cofactor of the other three columns, listed with its sign built in.
  static const int COLUMNS[4][3] = {{1, 2, 3}, {2, 0, 3}, {0, 1, 3}, {1, 0, 2}};
  for (int i = 0; i < 4; i++) {
    mpz_set_ui(plane->at[i], 0);
    for (int k = 0; k < 3; k++) {
      const int u = COLUMNS[i][(k + 1) % 3], v = COLUMNS[i][(k + 2) % 3];
      cross(minor, b->at[u], c->at[v], b->at[v], c->at[u]);
      mpz_addmul(plane->at[i], a->at[COLUMNS[i][k]], minor);
    }
  }
}

int homogeneous_steep_axis(const Homogeneous *plane) {
  for (int axis = 0; axis < 3; axis++)
    if (mpz_sgn(plane->at[axis]))
      return axis;
  return -1;
}

void homogeneous_wall(Homogeneous *wall, const Homogeneous *a, const Homogeneous *b, int axis) {
  const int u = (axis + 1) % 3, v = (axis + 2) % 3;
  mpz_set_ui(wall->at[axis], 0);
  cross(wall->at[u], a->at[v], b->at[3], a->at[3], b->at[v]);
  cross(wall->at[v], a->at[3], b->at[u], a->at[u], b->at[3]);
  cross(wall->at[3], a->at[u], b->at[v], a->at[v], b->at[u]);
}

void homogeneous_product(Calculator *calculator, mpz_t product, const Homogeneous *plane,
                         const Homogeneous *point) {
  mpz_set_ui(product, 0);
  for (int i = 0; i < 4; i++) {
    mpz_addmul(product, plane->at[i], point->at[i]);
    charge(calculator, plane->at[i], point->at[i]);
  }
}

void homogeneous_round(Homogeneous *vector) {
  for (int i = 0; i < 4; i++) {
    long exponent;
    vector->mantissa[i] = mpz_get_d_2exp(&exponent, vector->at[i]);
    vector->exponent[i] = mpz_sgn(vector->at[i]) ? exponent : EXPONENT_OF_ZERO;
  }
}

int homogeneous_side(Calculator *calculator, const Homogeneous *plane, const Homogeneous *point) {
  int64_t top = 2 * EXPONENT_OF_ZERO;
  for (int i = 0; i < 4; i++)
    top = max_int64(top, plane->exponent[i] + point->exponent[i]);
  calculator->work += 4;
  if (top < EXPONENT_OF_ZERO / 2) // each term has a factor of zero
    return 0;
  double sum = 0;
  for (int i = 0; i < 4; i++) {
    const int64_t shift = top - plane->exponent[i] - point->exponent[i];
    if (shift < DROPPED_SHIFT)
      sum += plane->mantissa[i] * point->mantissa[i] / (double)(INT64_C(1) << shift);
  }
  if (fabs(sum) > FILTER_ERROR)
    return sum > 0 ? 1 : -1;
  homogeneous_product(calculator, calculator->spare[0], plane, point);
  return mpz_sgn(calculator->spare[0]);
}

int homogeneous_compare(Calculator *calculator, const Homogeneous *a, const Homogeneous *b,
                        int axis) {
  cross(calculator->spare[0], a->at[axis], b->at[3], b->at[axis], a->at[3]);
  charge(calculator, a->at[axis], b->at[3]);
  charge(calculator, b->at[axis], a->at[3]);
  return mpz_sgn(calculator->spare[0]);
}

void homogeneous_crossing(Calculator *calculator, Homogeneous *crossing, const Homogeneous *plane,
                          const Homogeneous *a, const Homogeneous *b) {
  mpz_ptr above = calculator->spare[1], below = calculator->spare[2];
  homogeneous_product(calculator, above, plane, a);
  homogeneous_product(calculator, below, plane, b);
  for (int i = 0; i < 4; i++) {
    cross(crossing->at[i], above, b->at[i], below, a->at[i]);
    charge(calculator, above, b->at[i]);
    charge(calculator, below, a->at[i]);
  }
}
