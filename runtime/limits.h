// What the runtime refuses to go beyond; docs/ir.md lists them.
#ifndef PLAINPART_RUNTIME_LIMITS_H
#define PLAINPART_RUNTIME_LIMITS_H

#define SMALLEST_SIZE 1e-4 // mm
#define LARGEST_SIZE 1e7
#define FARTHEST_PLACE 1e8
#define LARGEST_SCALE 1e6
#define DEFAULT_TIMEOUT 120.0 // seconds

enum {
    MOST_TURNS = 1000,
    MOST_SHEET_LINES = 100,
    MOST_NODES = 1000000,
    DEEPEST_ASSEMBLY = 1000,
    MOST_SOLID_TRIANGLES = 5000000,
    MOST_KERNEL_MEBIBYTES = 4096,
};

#endif
