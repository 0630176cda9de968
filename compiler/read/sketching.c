// Sketch planes, and the clauses that only make sense while a sketch is being drawn.
#include "compiler/read/action.h"

bool read_step_idiom(Action *action) {
    (void)action;
    return false;
}

void settle_sketches(Action *action) {
    (void)action;
}
