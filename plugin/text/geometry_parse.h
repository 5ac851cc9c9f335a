// Reads the words of doc/results.md.
#pragma once

#include "layouts/geometry/polygons.h"
#include "layouts/geometry/solids.h"

typedef struct {
  const char *start;
  size_t length;
} Word;

typedef enum { WORD_READ, WORD_MALFORMED, WORD_TOO_LARGE } WordStatus;

// Takes the next blank-separated word off `text`. Its length is 0 at the end.
Word next_word(const char **text);

// x0,y0,z0,x1,y1,z1, each within COORDINATE_LIMIT.
WordStatus parse_box(Word word, Box *box);

// x,y,z, each an integer or a fraction, within CORNER_LENGTH_LIMIT.
WordStatus parse_point(Word word, ExactPoint *point);
