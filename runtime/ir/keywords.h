// The keywords that instructions take, and their operands in the letters of opcodes.h.
#ifndef PLAINPART_RUNTIME_IR_KEYWORDS_H
#define PLAINPART_RUNTIME_IR_KEYWORDS_H

// FILTER(constant, name, operands, whether it applies to faces as well as edges)
#define FILTERS(FILTER)                                                                            \
    FILTER(FILTER_WITHIN, "within", "s{s}", true)                                                  \
    FILTER(FILTER_TOUCHING, "touching", "s{s}", true)                                              \
    FILTER(FILTER_SIDE, "side", "nnn", true)                                                       \
    FILTER(FILTER_ALONG, "along", "nnn", true)                                                     \
    FILTER(FILTER_ACROSS, "across", "nnn", true)                                                   \
    FILTER(FILTER_FACING, "facing", "nnn", true)                                                   \
    FILTER(FILTER_CONVEX, "convex", "", false)                                                     \
    FILTER(FILTER_CONCAVE, "concave", "", false)                                                   \
    FILTER(FILTER_ROUND, "round", "", true)                                                        \
    FILTER(FILTER_STRAIGHT, "straight", "", true)                                                  \
    FILTER(FILTER_OUTER, "outer", "", true)                                                        \
    FILTER(FILTER_INNER, "inner", "", true)                                                        \
    FILTER(FILTER_LONGEST, "longest", "", false)                                                   \
    FILTER(FILTER_SHORTEST, "shortest", "", false)                                                 \
    FILTER(FILTER_LENGTH, "length", "n", false)                                                    \
    FILTER(FILTER_COUNT, "count", "n", true)

#define FILTER_CONSTANT(constant, name, operands, faces) constant,
typedef enum { FILTERS(FILTER_CONSTANT) FILTER_UNKNOWN } Filter;
#undef FILTER_CONSTANT

// Those with an axis run X, Y, Z, and the last two take two things.
typedef enum {
    MEASURE_VOLUME,
    MEASURE_AREA,
    MEASURE_MASS,
    MEASURE_BODIES,
    MEASURE_SIZE,
    MEASURE_MIN = MEASURE_SIZE + 3,
    MEASURE_MAX = MEASURE_MIN + 3,
    MEASURE_CENTROID = MEASURE_MAX + 3,
    MEASURE_INERTIA = MEASURE_CENTROID + 3,
    MEASURE_DISTANCE = MEASURE_INERTIA + 3,
    MEASURE_OVERLAP,
    MEASURE_UNKNOWN,
} IrMeasure;

typedef enum {
    CHECK_EQUAL,
    CHECK_UNEQUAL,
    CHECK_LESS,
    CHECK_AT_MOST,
    CHECK_GREATER,
    CHECK_AT_LEAST,
    CHECK_UNKNOWN,
} IrRelation;

// The axis runs X0, Y0, Z0, X1, Y1, Z1.
typedef enum {
    OBJECT_MATERIAL,
    OBJECT_COLOUR,
    OBJECT_DENSITY,
    OBJECT_SHELL_DENSITY,
    OBJECT_LINEAR_DENSITY,
    OBJECT_AXIS,
    OBJECT_UNKNOWN = OBJECT_AXIS + 6,
} ObjectKey;

Filter ir_filter_named(const char *keyword);
IrMeasure ir_measure_named(const char *keyword);
IrRelation ir_relation_named(const char *keyword);
ObjectKey ir_object_key_named(const char *keyword);

#endif
