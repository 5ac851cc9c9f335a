// How many cells the nodes asked for, and how many they got.
#pragma once

#include "layouts/representation.h"
#include "plugin/dot/source.h"

// Whether the stored shapes were made for other targets, by their contact_target.
bool tiles_have_changed(const Source *source, const int *target);

// Writes contact_target and contact_cells, and warns once of those that differ.
void tiles_report(Arena *arena, const Run *run, const Source *source, const int *target,
                  const Representation *result, bool is_reused);
