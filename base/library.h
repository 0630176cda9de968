// Shared libraries that are loaded on first need, which keeps them off the start-up path.
//
//     #define ZLIB_FUNCTIONS(FUNCTION) FUNCTION(deflate) FUNCTION(crc32)
//     typedef struct { ZLIB_FUNCTIONS(LIBRARY_FIELD) } Zlib;
//     library_load("libz.so.1", ZLIB_FUNCTIONS(LIBRARY_NAME), &zlib, diagnostics);
#ifndef PLAINPART_BASE_LIBRARY_H
#define PLAINPART_BASE_LIBRARY_H

#include "base/diagnostics.h"

#define LIBRARY_FIELD(function) __typeof__(function) *function;
#define LIBRARY_NAME(function) #function "\0"

// Fills `table`, a struct of pointers, with the symbols in `names`: each ends in a NUL, and an
// empty one ends the list. `files` holds file names to try, with spaces between them. The library
// stays loaded. False after reporting why not.
bool library_load(const char *files, const char *names, void *table, Diagnostics *diagnostics);

#endif
