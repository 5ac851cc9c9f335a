// A group's frame is the least box round its members. It should be small, and hold no other cell.
#pragma once

#include "layouts/cells/cells.h"
#include "layouts/engine/goal.h"

// In hundredths of a cell: each foreign cell in a frame, and each step of its length on each axis.
// Fitted on the clustered graphs under "Diagrams" in doc/benchmark.md.
enum { FOREIGN_COST = 600, FRAME_COST = 100 };

typedef struct {
  Box box; // empty if the group has no cell
  // By axis and line of the box: what a member's cell there is to blame for. The cost of each line
  // is shared by the cells that hold the frame open that far from its middle.
  int *blame[3];
} GroupFrame;

typedef struct {
  GroupFrame *at; // by group
  int count;
  int64_t cost;
} Frames;

// None if the goal has no groups. Each frame takes time for the cells in its rows.
Frames frames_new(Arena *arena, const Goal *goal, const Cells *cells);

// An estimate of what a cell adds to the cost while the frames stay about as they are. `covering`
// is the number of frames that hold its place.
int frames_price(const Frames *frames, const Goal *goal, const Cell *cell, int covering);
