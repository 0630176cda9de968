// Finds the pairs among many boxes that overlap, without trying every pair.
#ifndef PLAINPART_RUNTIME_DIRECT_OVERLAPS_H
#define PLAINPART_RUNTIME_DIRECT_OVERLAPS_H

#include "base/arena.h"
#include "base/geometry.h"

// Gets two indices, the lower first. False stops the search.
typedef bool OverlapVisitor(void *context, size_t first, size_t second);

bool boxes_within(const Box *a, const Box *b, double margin);

// Visits each pair that is at most `margin` apart along every axis. False if it was stopped.
bool each_overlap(const Arena *parent, const Box *boxes, size_t count, double margin,
                  OverlapVisitor *visit, void *context);

#endif
