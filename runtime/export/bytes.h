// Numbers in binary files, whatever the machine's byte order. Each store returns its end.
#ifndef PLAINPART_RUNTIME_EXPORT_BYTES_H
#define PLAINPART_RUNTIME_EXPORT_BYTES_H

#include "base/text.h"

#include <stdint.h>
#include <string.h>

static inline char *store_little(char *at, uint32_t value, size_t size) {
    for (size_t i = 0; i < size; i++) {
        at[i] = (char)(value >> (8 * i));
    }
    return at + size;
}

static inline char *store_floats(char *at, const float *values, size_t count) {
#if __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
    memcpy(at, values, 4 * count);
#else
    for (size_t i = 0; i < count; i++) {
        uint32_t bits = 0;
        memcpy(&bits, &values[i], 4);
        store_little(at + 4 * i, bits, 4);
    }
#endif
    return at + 4 * count;
}

static inline void put_little(Text *out, uint32_t value, size_t size) {
    store_little(text_extend(out, size), value, size);
}

#endif
