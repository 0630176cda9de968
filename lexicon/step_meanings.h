// The fixed phrases that say how a step is done: "as a cut", "a quarter turn".
#ifndef PLAINPART_LEXICON_STEP_MEANINGS_H
#define PLAINPART_LEXICON_STEP_MEANINGS_H

#define STEP_ROLES(ROLE)                                                                           \
    ROLE(ROLE_MANNER, "manner", KEYS_FIXED)                                                        \
    ROLE(ROLE_TURN, "turn", KEYS_NUMBERS)

#define STEP_MEANINGS(MEANING)                                                                     \
    MEANING(ROLE_MANNER, MANNER_CUTTING, "cutting")                                                \
    MEANING(ROLE_MANNER, MANNER_ADDING, "adding")

#endif
