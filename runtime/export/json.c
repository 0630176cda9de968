#include "runtime/export/json.h"

#include "base/decimal.h"

#include <string.h>

static void put_byte(Json *json, char byte) {
    *text_extend(json->out, 1) = byte;
}

static void begin_value(Json *json, const char *key) {
    const size_t length = key ? strlen(key) : 0;
    char *room = text_extend(json->out, json->follows + (key ? length + 3 : 0));
    if (json->follows) {
        *room++ = ',';
    }
    if (key) {
        room[0] = '"';
        memcpy(room + 1, key, length + 1);
        room[length + 1] = '"';
        room[length + 2] = ':';
    }
    json->follows = true;
}

void json_open(Json *json, const char *key, char bracket) {
    begin_value(json, key);
    put_byte(json, bracket);
    json->follows = false;
    json->depth++;
}

void json_close(Json *json, char bracket) {
    put_byte(json, bracket);
    json->follows = true;
    json->depth--;
}

static void start_line(Json *json, int depth) {
    enum { DEEPEST = 24 };
    const size_t indent = (size_t)(depth < DEEPEST ? depth : DEEPEST);
    char *room = text_extend(json->out, indent + 1);
    room[0] = '\n';
    memset(room + 1, ' ', indent);
}

void json_break(Json *json) {
    begin_value(json, NULL);
    start_line(json, json->depth);
    json->follows = false;
}

void json_break_close(Json *json, char bracket) {
    if (json->follows) {
        start_line(json, json->depth - 1);
    }
    json_close(json, bracket);
}

void json_key(Json *json, const char *key) {
    json_string(json, NULL, key);
    put_byte(json, ':');
    json->follows = false;
}

void json_string(Json *json, const char *key, const char *value) {
    begin_value(json, key);
    if (!value) {
        text_put(json->out, "null");
        return;
    }
    put_byte(json, '"');
    for (const char *run = value; *run;) {
        const char *end = run;
        while ((unsigned char)*end >= ' ' && *end != '"' && *end != '\\' && *end != '<') {
            end++;
        }
        text_append(json->out, run, (size_t)(end - run));
        if (*end == '"' || *end == '\\' || *end == '\n') {
            text_printf(json->out, "\\%c", *end == '\n' ? 'n' : *end);
        } else if (*end) {
            text_printf(json->out, "\\u%04x", (unsigned)*end);
        }
        run = end + (*end != '\0');
    }
    put_byte(json, '"');
}

void json_number(Json *json, const char *key, double value) {
    begin_value(json, key);
    if (value == 0) {
        put_byte(json, '0');
    } else if (isfinite(value)) {
        decimal_put_exact(json->out, value);
    } else {
        text_put(json->out, "null");
    }
}

void json_numbers(Json *json, const char *key, const double *values, size_t count) {
    json_open(json, key, '[');
    for (size_t i = 0; i < count; i++) {
        json_number(json, NULL, values[i]);
    }
    json_close(json, ']');
}

void json_vector(Json *json, const char *key, Vec3 vector) {
    json_numbers(json, key, vector.at, 3);
}

void json_boolean(Json *json, const char *key, bool value) {
    begin_value(json, key);
    text_put(json->out, value ? "true" : "false");
}
