// Wordings of size that cut across the usual reading of a clause or a phrase.
#include "compiler/read/action.h"

bool claim_clause(Action *action) {
    (void)action;
    return false;
}

bool claim_phrase(Action *action, Phrase *phrase) {
    (void)action;
    (void)phrase;
    return false;
}
