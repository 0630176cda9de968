// Temporary: linked last and weak, so each gives way to the real function once that exists.
#include <stdio.h>
#include <unistd.h>

#define MISSING(name)                                                                              \
    int name(void);                                                                                \
    __attribute__((weak)) int name(void) {                                                         \
        (void)fputs("plainpart: " #name " is not written yet\n", stderr);                          \
        _exit(3);                                                                                  \
    }
#define HARMLESS(name, result)                                                                     \
    const void *name(void);                                                                        \
    __attribute__((weak)) const void *name(void) {                                                 \
        return result;                                                                             \
    }

MISSING(execute)
MISSING(execute_number)
MISSING(compile)
HARMLESS(kernel_new, "")
HARMLESS(kernel_free, NULL)
