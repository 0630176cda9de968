#include "api/overrides.h"

#include "grammar/decode.h"

#include <string.h>
#include <strings.h>

void overrides_set(Arena *arena, Overrides *overrides, Override override) {
    VEC_EACH (earlier, overrides) {
        if (strcasecmp(earlier->name, override.name) == 0) {
            *earlier = override;
            return;
        }
    }
    VEC_PUSH(arena, overrides, override);
}

bool overrides_parse(Arena *arena, Overrides *overrides, const char *text) {
    text = utf8_or_replaced(arena, text);
    const char *equals = strchr(text, '=');
    if (!equals || equals == text || !equals[1]) {
        return false;
    }
    overrides_set(arena, overrides,
                  (Override){string_copy(arena, text, (size_t)(equals - text)), equals + 1});
    return true;
}
