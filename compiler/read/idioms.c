// Turns of phrase about place that take more than one phrase to say.
#include "compiler/read/action.h"

bool describe_placing(Action *action, Phrase *phrase) {
    (void)action;
    (void)phrase;
    return false;
}
