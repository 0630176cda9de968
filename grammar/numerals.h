// Numbers written in words.
#ifndef PLAINPART_GRAMMAR_NUMERALS_H
#define PLAINPART_GRAMMAR_NUMERALS_H

#include "grammar/word.h"

// Makes one number of each run such as "twenty five", "two thirds" or "one and a half".
void join_numerals(Words *words);

#endif
