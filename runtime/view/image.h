// Pictures in memory.
#ifndef PLAINPART_RUNTIME_VIEW_IMAGE_H
#define PLAINPART_RUNTIME_VIEW_IMAGE_H

#include "base/arena.h"

#include <stdint.h>

typedef struct {
    uint8_t at[3]; // red, green and blue, in sRGB
} Colour;

typedef struct {
    unsigned width, height;
    Colour *pixels; // rows, from the top
} Image;

#endif
