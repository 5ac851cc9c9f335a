// How far a drawing of a scaffold is from regular polygons of unit side with clear space between.
// The strain grows without bound as a panel flattens, so lowering it keeps a drawing valid.
#pragma once

#include "layouts/polytouch/flat/cholesky.h"
#include "layouts/polytouch/flat/scaffold.h"

// What a panel of a polygon strives for.
typedef struct {
  double weight, regular_area, regular_sides;
  double slack; // added to the area while the corner is still flat from the grid
} Target;

typedef struct {
  Arena *arena;
  Scaffold *scaffold;
  int node_count, first_hole;
  PanelVec panels;
  Target *targets; // by panel, up to the first of a hole
  double knee;     // unless it is 0, a panel's cost grows beyond this only as its logarithm
} Strain;

// Sets `at` to the scaffold's grid, at a suitable scale.
Strain strain_new(Arena *arena, Scaffold *scaffold, Point *at);

// Infinite if a panel has turned over. Otherwise sets the gradient.
double strain_measure(const Strain *strain, const Point *at, Point *gradient);

// How far `at` may move against `ascent`, up to 1, so that no panel loses over half its area. Gives
// up below `least`.
double strain_safe_step(const Strain *strain, const Point *at, const Point *ascent, double least);

// Replaces `entries` by a positive definite estimate of the second derivatives. `damping` stiffens
// thin panels, which a step that suits the others would turn over.
void strain_stiffness(const Strain *strain, const Point *at, double damping, EntryVec *entries);

// Flips the diagonals of holes where that lowers the strain, and takes up some slack. Returns
// whether there was any.
bool strain_remesh(Strain *strain, const Point *at);
