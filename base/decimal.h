// Doubles as decimal text, several times faster than printf.
#ifndef PLAINPART_BASE_DECIMAL_H
#define PLAINPART_BASE_DECIMAL_H

#include "base/text.h"

enum { DECIMAL_ROOM = 32 };

// The fewest digits that read back as the same double. Zero has no sign.
void decimal_put_exact(Text *text, double value);
// The same, into DECIMAL_ROOM bytes. Returns the end, which has no NUL.
char *decimal_write_exact(char *at, double value);
// Rounded to at most `decimals` places, from 0 to 15, with no zeros at the end.
void decimal_put_rounded(Text *text, double value, int decimals);
void decimal_put_count(Text *text, size_t count);

#endif
