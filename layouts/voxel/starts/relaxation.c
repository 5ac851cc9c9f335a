#include "layouts/voxel/starts/relaxation.h"

#include "layouts/cells/annealing/metropolis.h"
#include "layouts/voxel/starts/pressure.h"

// The constants are fitted on the graphs under "Voxels" in doc/benchmark.md.

enum {
  DRAWS = 1024,       // random vectors, which the sweeps read in ever new orders
  SWEEPS = 8,         // between two updates of the pressure
  FEWEST_ROUNDS = 20, // of those
  BINS_PER_STEP = 30, // and a joint takes one step in a round
  MOST_BINS_ACROSS = 64,
};

// In units of the first distance between joints. The last rounds cool on to a share of that.
static const double FIRST_TEMPERATURE = 0.85, LAST_TEMPERATURE = 0.14;
static const double QUENCH_SHARE = 0.06, QUENCHED = 0.2;

// In units of the temperature.
static const float STRIDE = 1.8F, REGRAFT_TEMPERATURE = 0.65F;

// The cells that a link takes however short it is: between two blobs, and within one.
static const float EDGE_LOAD = 1.8F, INNER_LOAD = 0.5F;

// The forces are those of the round's start. So each joint is tied to where it was then, by the
// price of its wires, and the whole keeps only a part of its change in size.
static const float STIFFNESS = 0.15F, GIVE = 0.15F;

// The first density of the wires, the room around them as a share of each side, and the side of a
// bin, in distances between nodes and at least in cells.
static const float FIRST_DENSITY = 0.3F, ROOM = 0.15F, PITCH = 0.6F, LEAST_PITCH = 2;
static const float SAMPLES_PER_BIN = 0.4F;

// The density, in cells for each site, that the annealer can cope with up to a mean length of the
// links. Longer ones are harder to move out of a jam.
static const double FULL_DENSITY = 0.38, EASY_LENGTH = 8.5, LENGTH_EXPONENT = 0.35;
static const double LEAST_FULL_DENSITY = 0.22;

typedef struct {
  Lanes push; // the slope of the price of its wires as it moves, and then that price itself
  Lanes anchor;
  float tension[ENDS_PER_JOINT]; // what a unit of each link's length costs
} Forces;

typedef struct {
  Skeleton *skeleton;
  Random *random;
  Pressure pressure;
  Forces *forces; // by joint
  Lanes radius;   // the joints' standard deviation, or 0 at first
  Rises quantiles;
  Lanes strides[DRAWS], rises[DRAWS];
} Relaxation;

// Adds a link to the load, and its forces to its joints, by samples along the straight line.
static void weigh_link(Relaxation *relaxation, int end, float offset) {
  const Skeleton *skeleton = relaxation->skeleton;
  Pressure *pressure = &relaxation->pressure;
  const int mate = skeleton->mate[end], a = joint_of(end), b = joint_of(mate);
  const Lanes from = skeleton->at[a], way = skeleton->at[b] - from;
  const float length = lanes_distance(from, skeleton->at[b]);
  const int samples = 1 + (int)(length * pressure->per_length * SAMPLES_PER_BIN);
  const float share = 1 / (float)samples;
  const float least = skeleton->node[a] != skeleton->node[b] ? EDGE_LOAD : INNER_LOAD;
  const float cells = sqrtf(length * length + least * least), load = share * cells;
  Lanes total = {0}, far = {0};
  for (int i = 0; i < samples; i++) {
    const float along = ((float)i + offset) * share;
    const int bin = pressure_bin(pressure, from + along * way);
    pressure->load[bin] += load;
    total += pressure->price[bin];
    far += along * pressure->price[bin];
  }
  Forces *forces = relaxation->forces;
  forces[a].push += load * (total - far);
  forces[b].push += load * far;
  forces[a].tension[end % ENDS_PER_JOINT] = forces[b].tension[mate % ENDS_PER_JOINT] =
      1 + share * total[3] * length / cells;
}

static void weigh(Relaxation *relaxation) {
  const Skeleton *skeleton = relaxation->skeleton;
  for (int joint = 0; joint < skeleton->joint_count; joint++)
    relaxation->forces[joint] = (Forces){.anchor = skeleton->at[joint]};
  for (int joint = 0; joint < skeleton->joint_count; joint++) {
    const float offset = (float)random_unit(relaxation->random);
    for (int end = joint * ENDS_PER_JOINT, i = 0; i < LINKS_PER_JOINT; i++, end++)
      if (skeleton->mate[end] > end)
        weigh_link(relaxation, end, offset);
  }
  pressure_update(&relaxation->pressure);
}

// Lengths along the axes add up, so each axis passes or fails the Metropolis test by itself.
// Mirroring a joint in the median of its neighbours goes far at little cost.
static void sweep(Relaxation *relaxation, float temperature, bool mirrors) {
  const Skeleton *skeleton = relaxation->skeleton;
  Lanes *at = skeleton->at;
  const Lanes low = relaxation->pressure.low, high = relaxation->pressure.high;
  const float stiffness =
      STIFFNESS * relaxation->pressure.per_length * relaxation->pressure.per_length;
  const uint64_t bits = random_bits(relaxation->random);
  unsigned stride = bits & 0xffff, rise = bits >> 16 & 0xffff;
  const unsigned skip = (bits >> 32 & 0xffff) | 1;
  for (int joint = 0; joint < skeleton->joint_count; joint++, stride += skip, rise++) {
    const Forces *forces = &relaxation->forces[joint];
    const int end = joint * ENDS_PER_JOINT;
    const Lanes a = at[skeleton_beyond(skeleton, end)], b = at[skeleton_beyond(skeleton, end + 1)],
                c = at[skeleton_beyond(skeleton, end + 2)], old = at[joint];
    const Lanes new = mirrors ? 2 * lanes_median(a, b, c) - old
                              : old + temperature * relaxation->strides[stride % DRAWS];
    const Lanes change =
        (forces->push + stiffness * forces->push[3] * (new + old - 2 * forces->anchor)) *
            (new - old) +
        forces->tension[0] * (lanes_abs(new - a) - lanes_abs(old - a)) +
        forces->tension[1] * (lanes_abs(new - b) - lanes_abs(old - b)) +
        forces->tension[2] * (lanes_abs(new - c) - lanes_abs(old - c));
    at[joint] = lanes_select((change < temperature * relaxation->rises[rise % DRAWS]) &
                                 (new > low) & (new < high),
                             new, old);
  }
}

static void damp_size(Relaxation *relaxation) {
  const Skeleton *skeleton = relaxation->skeleton;
  const Lanes middle = (relaxation->pressure.low + relaxation->pressure.high) / 2;
  Lanes sum = {0}, squares = {0};
  for (int joint = 0; joint < skeleton->joint_count; joint++) {
    const Lanes away = skeleton->at[joint] - middle;
    sum += away;
    squares += away * away;
  }
  const Lanes mean = sum / (float)skeleton->joint_count;
  const Lanes variance = squares / (float)skeleton->joint_count - mean * mean;
  Lanes scale = {0};
  for (int axis = 0; axis < 3; axis++) {
    const float radius = sqrtf(fmaxf(variance[axis], 0) + 0.01F), old = relaxation->radius[axis];
    relaxation->radius[axis] = old > 0 ? old + GIVE * (radius - old) : radius;
    scale[axis] = relaxation->radius[axis] / radius;
  }
  for (int joint = 0; joint < skeleton->joint_count; joint++)
    skeleton->at[joint] = lanes_median(middle + scale * (skeleton->at[joint] - middle - mean),
                                       relaxation->pressure.low, relaxation->pressure.high);
}

static void draw_tables(Relaxation *relaxation) {
  relaxation->quantiles = rises_new();
  for (int i = 0; i < DRAWS; i++)
    for (int axis = 0; axis < 3; axis++) {
      relaxation->rises[i][axis] = draw_rise(&relaxation->quantiles, relaxation->random);
      relaxation->strides[i][axis] =
          i % 2 ? -relaxation->strides[i - 1][axis]
                : STRIDE * (float)(2 * random_unit(relaxation->random) - 1);
    }
}

// Scales the skeleton, and moves it into the middle of a new grid.
static Pressure enclose(Arena *arena, Skeleton *skeleton, float spacing) {
  Lanes low = skeleton->at[0], high = low;
  for (int joint = 0; joint < skeleton->joint_count; joint++) {
    low = lanes_min(low, skeleton->at[joint]);
    high = lanes_max(high, skeleton->at[joint]);
  }
  const Lanes size = (high - low + 1) * spacing;
  const float longest = fmaxf(size[0], fmaxf(size[1], size[2]));
  const float pitch = fmaxf(fmaxf(LEAST_PITCH, PITCH * spacing), longest / MOST_BINS_ACROSS);
  const double links =
      skeleton->graph->edge_count + skeleton->joint_count - skeleton->graph->node_count;
  const double ease = fmin(1, EASY_LENGTH * links / (spacing * skeleton_length(skeleton)));
  const double density = fmax(LEAST_FULL_DENSITY, FULL_DENSITY * pow(ease, LENGTH_EXPONENT));
  const Pressure pressure = pressure_new(arena, size * (1 + 2 * ROOM), pitch, (float)density);
  for (int joint = 0; joint < skeleton->joint_count; joint++) {
    skeleton->at[joint] = (skeleton->at[joint] - low + 0.5F) * spacing + ROOM * size + pressure.low;
    skeleton->at[joint][3] = 0;
  }
  return pressure;
}

static void run_round(Relaxation *relaxation, float temperature) {
  for (int joint = 0; joint < relaxation->skeleton->joint_count; joint++) {
    const float rise = draw_rise(&relaxation->quantiles, relaxation->random);
    skeleton_regraft(relaxation->skeleton, joint, REGRAFT_TEMPERATURE * temperature * rise,
                     relaxation->random);
  }
  weigh(relaxation);
  for (int i = 0; i < SWEEPS; i++)
    sweep(relaxation, temperature, i % 2);
  damp_size(relaxation);
}

void skeleton_relax(Arena *arena, const Run *run, Skeleton *skeleton, int64_t steps,
                    Random *random) {
  Arena *scratch = arena_new(arena);
  const double nodes = skeleton->graph->node_count;
  const double spacing = sqrt(skeleton_length(skeleton) / nodes / FIRST_DENSITY);
  const double unit = spacing * cbrt(nodes / skeleton->joint_count);
  Relaxation *relaxation = NEW(scratch, Relaxation, 1);
  relaxation->skeleton = skeleton;
  relaxation->random = random;
  relaxation->pressure = enclose(scratch, skeleton, (float)spacing);
  relaxation->forces = NEW(scratch, Forces, skeleton->joint_count);
  draw_tables(relaxation);
  damp_size(relaxation);
  weigh(relaxation);
  const int64_t rounds = FEWEST_ROUNDS + steps / (skeleton->joint_count +
                                                  relaxation->pressure.bin_count / BINS_PER_STEP);
  for (int64_t round = 0; round < rounds; round++) {
    const double done = (double)round / (double)rounds;
    const double quench = fmin(1, QUENCHED + (1 - QUENCHED) * (1 - done) / QUENCH_SHARE);
    run_round(relaxation,
              (float)(unit * quench * geometric(FIRST_TEMPERATURE, LAST_TEMPERATURE, done)));
    if (run)
      run_progress(run, "planning wires", done);
  }
  arena_free(scratch);
}
