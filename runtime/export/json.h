// JSON text, compact or laid out a member a line.
#ifndef PLAINPART_RUNTIME_EXPORT_JSON_H
#define PLAINPART_RUNTIME_EXPORT_JSON_H

#include "base/geometry.h"
#include "base/text.h"

enum { LONGEST_JSON_KEY = 40 };

// Start one as `Json json = {.out = text}`. Each `key` is short, plain ASCII, or NULL for an item
// of an array, for the outermost value and after json_key.
typedef struct {
    Text *out;
    bool follows; // a value stands before the next one
    int depth;
} Json;

void json_open(Json *json, const char *key, char bracket);
void json_close(Json *json, char bracket);
// Puts the next value, or the closing bracket, on a new line.
void json_break(Json *json);
void json_break_close(Json *json, char bracket);
// A key that may hold any text.
void json_key(Json *json, const char *key);
// NULL gives null. "<" is escaped too, so the text is safe inside an HTML script element.
void json_string(Json *json, const char *key, const char *value);
// What is not finite gives null.
void json_number(Json *json, const char *key, double value);
void json_numbers(Json *json, const char *key, const double *values, size_t count);
void json_vector(Json *json, const char *key, Vec3 vector);
void json_boolean(Json *json, const char *key, bool value);

// Whole members of the output, kept to be written again at the same depth. Zeroed, it is empty.
typedef struct {
    size_t start, length;
} Passage;

// Copies the passage, if it has been kept. If not, write it and call json_keep.
bool json_repeat(Json *json, Passage *passage);
void json_keep(const Json *json, Passage *passage);

#endif
