// Cheap paths of new cells between blobs, by weighted A*.
#pragma once

#include "layouts/base/random.h"
#include "layouts/cells/annealing/board.h"
#include "layouts/cells/annealing/buckets.h"

enum { USUAL_PATIENCE = 16 }; // fitted like the constants in route.c

enum { ANYWHERE = -1 }; // in place of a site

typedef struct {
  int cost;        // of the path up to the site, and with it once it has an owner
  uint16_t search; // the last one that reached the site
  uint8_t arrival; // the direction of the step to it
  uint8_t owner;
} RouteVisit;

typedef struct {
  Board *board;
  Random *random;
  RouteVisit *visits; // by site
  uint16_t search;
  Buckets *open;
  int patience; // the sites that a search may expand for each step of distance
} Router;

Router router_new(Board *board, Random *random);

// The cell of a node that is nearest to a site.
int router_nearest(Router *router, int node, int site);

// Makes two blobs touch where they come closest around the site `near`, unless that would take the
// energy above `limit` or no path turns up. The path is `from`'s, but for a far part that is
// cheaper for `to`; if `generous`, no dearer for `to`.
bool route_edge(Router *router, int from, int to, int near, bool generous, int64_t limit);

// The same for two pieces of one blob, given by their sites.
bool route_pieces(Router *router, const IntVec *from, const IntVec *to, int64_t limit);
