// The annealer's state: a dense box of labelled sites, with what moves need to be judged and
// undone.
#pragma once

#include "layouts/cells/cost.h"
#include "layouts/cells/frames.h"
#include "layouts/cells/sight.h"

#include <stdlib.h>

enum { EMPTY = -1, WALL = -2 };       // labels besides the nodes
enum { HARMLESS = -1, ILLEGAL = -2 }; // kinds of face besides the edges

// Energies are integers. No move can afford FORBIDDEN.
enum { FORBIDDEN = 1 << 24, AFFORDABLE = FORBIDDEN / 2 };

typedef struct {
  int16_t at[3]; // from the board's origin
  bool frozen : 1;
  bool listed : 1; // among the troubled
  bool held;       // in the room of its blob, which only moves as a whole
  int slot;        // in its blob
} Site;

typedef struct {
  int site, label; // as it was, or HOLD_TURNED
} Change;

enum { HOLD_TURNED = -3 };

typedef struct {
  Arena *arena;
  const Graph *graph;
  const Goal *goal;
  bool fewest_cells; // is the goal, so that every cell costs CELL_COST
  int least_cost;    // of a cell
  int corner_cost, support_cost;
  int dimensions, directions;
  int origin[3], extent[3];
  int step[6]; // to the next site. Directions 2a and 2a + 1 go up and down axis a
  int site_count;
  Site *sites;
  int *label; // by site

  IntVec *blobs;     // the sites of each node
  int *frozen_count; // by node
  int *faces;        // by kind of face
  int cell_count;
  int64_t cost; // under the goal, with an estimate for the frames, and without setbacks and lines

  const int *face_costs; // by edge and direction from its lower-numbered end, or NULL
  Frames frames;         // as they were at the start
  int *covering;         // by site: the frames that hold it. NULL without frames

  // What is seen is part of the cost, but too slow to follow within a move, and so not of the
  // energy.
  Sight *sight; // or NULL
  int *sighted; // by site: the number of its cell in there, or -1
  int advance;  // the part of a move's limit that it must earn by bringing nodes into view

  // An illegal face costs the penalty plus the tolls of its two sites.
  int penalty;
  int *toll;
  int64_t energy; // cost and penalties. Only its changes within a move have a meaning

  // A cache of rows of the adjacency matrix: all of them unless the graph is large.
  int *rows, *row_node, *line_of;
  int spare_line;

  VEC(Change) log;  // since the last commit
  IntVec suspects;  // sites for board_prune
  int focus, reach; // it keeps within that distance of that site, until the move ends
  IntVec troubled;  // sites that hold at least one side of every illegal face, and maybe others
  int64_t steps;
} Board;

// Runs a statement for each direction `d` and its `step`, unrolled, as the moves do little else.
#define FOR_EACH_STEP(board, d, step, statement)                                                   \
  do {                                                                                             \
    const ptrdiff_t along_y_ = (board)->step[2], along_z_ = (board)->step[4];                      \
    WITH_STEP(d, 0, step, 1, statement);                                                           \
    WITH_STEP(d, 1, step, -1, statement);                                                          \
    WITH_STEP(d, 2, step, along_y_, statement);                                                    \
    WITH_STEP(d, 3, step, -along_y_, statement);                                                   \
    if (along_z_) {                                                                                \
      WITH_STEP(d, 4, step, along_z_, statement);                                                  \
      WITH_STEP(d, 5, step, -along_z_, statement);                                                 \
    }                                                                                              \
  } while (0)
#define WITH_STEP(d, direction, step, offset, statement)                                           \
  {                                                                                                \
    enum { d = (direction) }; /* NOLINT(bugprone-macro-parentheses): d is a name */                \
    const ptrdiff_t step = (offset);                                                               \
    statement;                                                                                     \
  }

// An empty board whose open sites are `box`. The layer around them is wall, but may be frozen.
Board board_new(Arena *arena, const Graph *graph, const Goal *goal, int dimensions, Box box);

// Prices cells by these frames. The board must still be empty.
void board_set_frames(Board *board, Frames frames);

// The box around some cells, with room for them to move.
Box board_room_for(const Cells *cells, int dimensions);

// Whether a board of that size can be made, with at most so many open sites.
bool board_fits(const Cells *cells, int dimensions, int64_t most_sites);

// An empty board of that size, with the frames that the cells have.
Board board_for(Arena *arena, const Graph *graph, const Goal *goal, int dimensions,
                const Cells *cells);

// The same, with the cells on it and their rooms held.
Board board_around(Arena *arena, const Graph *graph, const Goal *goal, int dimensions,
                   const Cells *cells);

int board_site(const Board *board, const int at[3]);

// Adds a cell in the wall, for good.
void board_freeze(Board *board, int site, int node);

// The cells that are not frozen, in place of those in the list.
void board_read(Arena *arena, const Board *board, Cells *cells);

void board_put(Board *board, int site, int node);
void board_take(Board *board, int site);
void board_turn_hold(Board *board, int site);
void board_undo(Board *board);

static inline bool board_is_fixed(const Board *board, int site) {
  return board->sites[site].frozen | board->sites[site].held;
}

// From here on, the cost includes what is hidden, if the goal asks for that.
void board_watch(Board *board);

// Shows the sight the sites of the log's first entries, and returns by how much the cost rose.
int64_t board_look(Board *board, int changes);

// Undoes a move that has been looked at.
void board_take_back(Board *board);

static inline void board_list_troubled(Board *board, int site) {
  if (!board->sites[site].listed)
    VEC_PUSH(board->arena, &board->troubled, site);
  board->sites[site].listed = true;
}

static inline void board_commit(Board *board) {
  for (int i = 0; board->faces[ILLEGAL] && i < board->log.count; i++)
    if (board->log.at[i].label == EMPTY)
      board_list_troubled(board, board->log.at[i].site);
  if (board->sight)
    board_look(board, board->log.count);
  board->log.count = board->suspects.count = 0;
}

// Whether a blob certainly stays in one piece without a cell, judging by the sites around it.
bool board_stays_connected(const Board *board, int site);

// Whether the cell can go without breaking its blob, taking the last face of an edge, or adding to
// the cost.
bool board_removable(Board *board, int site);

// Makes suspects of the cells around a site.
void board_suspect_around(Board *board, int site);

// Takes away suspects that are removable, and cells that become so in turn.
void board_prune(Board *board);

int board_price_cell(Board *board, int site, int node);

// What a cell of `node` at a site adds to the cost, whether it is there already or not.
static inline int board_cell_cost(Board *board, int site, int node) {
  return board->fewest_cells ? CELL_COST : board_price_cell(board, site, node);
}

static inline bool board_lacks_cells(const Board *board, int node) {
  return board->blobs[node].count < goal_target(board->goal, node);
}

static inline int board_shortfall(const Board *board, int node) {
  return board->sight && board->goal->in_view[node] ? sight_shortfall(board->sight, node) : 0;
}

void board_load_row(Board *board, int node, int line);

static inline const int *board_line(Board *board, int node, int line) {
  if (board->row_node[line] != node)
    board_load_row(board, node, line);
  return board->rows + (int64_t)line * (board->graph->node_count - WALL) - WALL;
}

// The kind of face between a node and each label. A call for another node may overwrite it.
static inline const int *board_row(Board *board, int node) {
  return board_line(board, node, board->line_of[node]);
}

// The same for use beside the row of `other`. Calls for these two nodes overwrite neither.
static inline const int *board_row_with(Board *board, int node, int other) {
  const bool clash = node != other && board->line_of[node] == board->line_of[other];
  return board_line(board, node, clash ? board->spare_line : board->line_of[node]);
}

// A bit for each direction in which the next site has that label.
static inline unsigned board_beside(const Board *board, int site, int label) {
  const int *here = board->label + site;
  unsigned found = 0;
  FOR_EACH_STEP(board, d, step, found |= (unsigned)(here[step] == label) << d);
  return found;
}

// What the illegal faces of a cell at a site cost, by the row of its node.
static inline int board_conflict_by(const Board *board, int site, const int *row) {
  const int *label = board->label + site, *toll = board->toll + site;
  const int base = board->penalty + *toll;
  int cost = 0;
  FOR_EACH_STEP(board, d, step, cost += (base + toll[step]) & -(row[label[step]] == ILLEGAL));
  return cost;
}

static inline int board_conflict(Board *board, int site, int node) {
  return board_conflict_by(board, site, board_row(board, node));
}

static inline int board_distance(const Board *board, int a, int b) {
  const int16_t *p = board->sites[a].at, *q = board->sites[b].at;
  return abs(p[0] - q[0]) + abs(p[1] - q[1]) + abs(p[2] - q[2]);
}
