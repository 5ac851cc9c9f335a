// Shapes in the words of doc/results.md.
#pragma once

#include "layouts/representation.h"

// An integer, or p/q.
void text_add_exact(Text *text, mpq_srcptr value);

// The value of a node's contact_boxes, contact_polygon or contact_position.
void text_add_shape(Text *text, const Representation *result, int node);

// Which of the three it is.
const char *shape_attribute(const Representation *result, int node);

// The value of an edge's contact_at.
void text_add_contact(Text *text, const Representation *result, int edge);

// The value of contact_construction.
void text_add_methods(Text *text, const Representation *result);
