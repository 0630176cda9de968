#include "runtime/export/json.h"

#include "base/decimal.h"

#include <string.h>

static void put_byte(Json *json, char byte) {
    *text_extend(json->out, 1) = byte;
}

// Returns where the value goes, with `room` bytes. The caller ends the text.
static inline char *begin_value(Json *json, const char *key, size_t room) {
    char *at = text_reserve(json->out, LONGEST_JSON_KEY + 4 + room);
    *at = ',';
    at += json->follows;
    json->follows = true;
    if (key) {
        *at++ = '"';
        for (size_t i = 0; key[i] && i < LONGEST_JSON_KEY; i++) {
            *at++ = key[i];
        }
        *at++ = '"';
        *at++ = ':';
    }
    return at;
}

static void put_word(Json *json, const char *key, const char *word) {
    text_end_at(json->out, stpcpy(begin_value(json, key, strlen(word)), word));
}

void json_open(Json *json, const char *key, char bracket) {
    char *at = begin_value(json, key, 1);
    *at = bracket;
    text_end_at(json->out, at + 1);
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
    if (json->follows) {
        put_byte(json, ',');
    }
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
    put_word(json, key, value ? "\"" : "null");
    if (!value) {
        return;
    }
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

static char *write_number(char *at, double value) {
    if (value == 0) {
        *at = '0';
        return at + 1;
    }
    return isfinite(value) ? decimal_write_exact(at, value) : stpcpy(at, "null");
}

void json_number(Json *json, const char *key, double value) {
    text_end_at(json->out, write_number(begin_value(json, key, DECIMAL_ROOM), value));
}

void json_numbers(Json *json, const char *key, const double *values, size_t count) {
    char *at = begin_value(json, key, 2 + count * (DECIMAL_ROOM + 1));
    *at++ = '[';
    for (size_t i = 0; i < count; i++) {
        *at = ',';
        at = write_number(at + (i > 0), values[i]);
    }
    *at++ = ']';
    text_end_at(json->out, at);
}

void json_vector(Json *json, const char *key, Vec3 vector) {
    json_numbers(json, key, vector.at, 3);
}

void json_boolean(Json *json, const char *key, bool value) {
    put_word(json, key, value ? "true" : "false");
}

bool json_repeat(Json *json, Passage *passage) {
    if (passage->length == 0) {
        passage->start = json->out->length;
        return false;
    }
    char *room = text_extend(json->out, passage->length);
    memcpy(room, json->out->bytes + passage->start, passage->length);
    json->follows = true;
    return true;
}

void json_keep(const Json *json, Passage *passage) {
    passage->length = json->out->length - passage->start;
}
