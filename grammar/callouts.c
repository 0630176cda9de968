#include "grammar/callouts.h"

void read_callouts(Arena *arena, Speller *speller, Words *words) {
    (void)arena;
    (void)speller;
    (void)words;
}
