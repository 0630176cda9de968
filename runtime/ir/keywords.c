#include "runtime/ir/keywords.h"

#include "base/text.h"

// `count` when it is none of them.
static size_t position(const char *keyword, const char *const *names, size_t count) {
    size_t i = 0;
    while (i < count && !string_equal(keyword, names[i])) {
        i++;
    }
    return i;
}

Filter ir_filter_named(const char *keyword) {
#define FILTER_NAME(constant, name, operands, faces) name,
    static const char *const NAMES[FILTER_UNKNOWN] = {FILTERS(FILTER_NAME)};
#undef FILTER_NAME
    return (Filter)position(keyword, NAMES, COUNT_OF(NAMES));
}

IrMeasure ir_measure_named(const char *keyword) {
    static const char *const NAMES[MEASURE_UNKNOWN] = {
        "volume",     "area",       "mass",      "bodies",    "size-x",    "size-y",   "size-z",
        "min-x",      "min-y",      "min-z",     "max-x",     "max-y",     "max-z",    "centroid-x",
        "centroid-y", "centroid-z", "inertia-x", "inertia-y", "inertia-z", "distance", "overlap"};
    return (IrMeasure)position(keyword, NAMES, COUNT_OF(NAMES));
}

IrRelation ir_relation_named(const char *keyword) {
    static const char *const NAMES[CHECK_UNKNOWN] = {"equal",   "unequal", "less",
                                                     "at-most", "greater", "at-least"};
    return (IrRelation)position(keyword, NAMES, COUNT_OF(NAMES));
}

ObjectKey ir_object_key_named(const char *keyword) {
    static const char *const NAMES[OBJECT_UNKNOWN] = {
        "material", "colour",  "density", "shell-density", "linear-density", "axis-x0",
        "axis-y0",  "axis-z0", "axis-x1", "axis-y1",       "axis-z1"};
    return (ObjectKey)position(keyword, NAMES, COUNT_OF(NAMES));
}
