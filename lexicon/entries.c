#include "lexicon/entries.h"

#include <string.h>

Slice slice_of(const char *text) {
    return text ? (Slice){text, strlen(text)} : (Slice){"", 0};
}

bool slice_is(Slice slice, const char *text) {
    return (slice.length == 0 || slice.at[0] == text[0]) &&
           strncmp(slice.at, text, slice.length) == 0 && text[slice.length] == '\0';
}

static bool is_blank(char c) {
    return c == ' ' || c == '\n' || c == '\t';
}

bool slice_next(Slice *list, char separator, Slice *item) {
    const char *at = list->at;
    const char *end = at + list->length;
    while (at < end && is_blank(*at)) {
        at++;
    }
    if (at == end) {
        return false;
    }
    const char *stop = at;
    for (int depth = 0; stop < end && (depth > 0 || *stop != separator); stop++) {
        depth += (*stop == '(') - (*stop == ')');
    }
    *list = stop < end ? (Slice){stop + 1, (size_t)(end - stop - 1)} : (Slice){end, 0};
    while (stop > at && is_blank(stop[-1])) {
        stop--;
    }
    *item = (Slice){at, (size_t)(stop - at)};
    return true;
}

bool list_has(const char *list, Slice item) {
    for (const char *at = list; at; at = strchr(at, ',')) {
        while (*at == ',' || *at == ' ') {
            at++;
        }
        if (*at == *item.at && strncmp(at, item.at, item.length) == 0 &&
            (at[item.length] == ',' || at[item.length] == '\0')) {
            return true;
        }
    }
    return false;
}

const char *entry_text(const Yaml *node) {
    return node ? node->text : NULL;
}

void entry_items(Arena *arena, const Yaml *node, Strings *items) {
    Slice list = slice_of(entry_text(node));
    for (Slice item; slice_next(&list, ',', &item);) {
        VEC_PUSH(arena, items, string_copy(arena, item.at, item.length));
    }
    YAML_EACH (child, node) {
        if (child->text) {
            VEC_PUSH(arena, items, child->text);
        }
    }
}

static char plain_letter(char c) {
    if (c >= 'A' && c <= 'Z') {
        return (char)(c - 'A' + 'a');
    }
    return (char)(c == '-' ? ' ' : c);
}

const char *entry_spelling(Arena *arena, const char *word) {
    const char *at = word;
    while (*at && plain_letter(*at) == *at) {
        at++;
    }
    if (!*at) {
        return word;
    }
    char *copy = string_copy(arena, word, strlen(word));
    for (char *letter = copy; *letter; letter++) {
        *letter = plain_letter(*letter);
    }
    return copy;
}

const Yaml *entry_merge(Arena *arena, const Yaml *under, const Yaml *over) {
    if (!under) {
        return over;
    }
    Yaml *merged = arena_copy(arena, over, 1, sizeof *over);
    Yaml *children = NEW_ARRAY(arena, Yaml, over->count + under->count);
    merged->children = children;
    merged->count = 0;
    YAML_EACH (child, over) {
        children[merged->count++] = *child;
    }
    YAML_EACH (child, under) {
        if (!yaml_get(over, child->key)) {
            children[merged->count++] = *child;
        }
    }
    return merged;
}

bool entry_is_users(const Yaml *node) {
    return node->span.source && node->span.source->text;
}

bool entry_check_keys(const Yaml *entry, const char *keys, Diagnostics *diagnostics) {
    if (entry->kind != YAML_MAP) {
        REPORT_ERROR(diagnostics, yaml_key_span(entry), "bad-vocabulary",
                     "\"%s\" must be followed by keys and their values", entry->key);
        diagnose_hint(diagnostics, "its keys are: %s", keys);
        return false;
    }
    bool good = true;
    YAML_EACH (child, entry) {
        if (!child->key[0] || !list_has(keys, slice_of(child->key))) {
            REPORT_ERROR(diagnostics, yaml_key_span(child), "bad-vocabulary",
                         "\"%s\" has no key \"%s\"", entry->key, child->key);
            diagnose_hint(diagnostics, "its keys are: %s", keys);
            good = false;
        }
    }
    return good;
}
