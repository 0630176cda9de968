// Temporary: linked last and weak, so each gives way to the real function once that exists.
#include <stdio.h>
#include <unistd.h>

#define MISSING(name)                                                                              \
    int name(void);                                                                                \
    __attribute__((weak)) int name(void) {                                                         \
        (void)fputs("plainpart: " #name " is not written yet\n", stderr);                          \
        _exit(3);                                                                                  \
    }

MISSING(compile)
