#include "lexicon/document.h"

#include "base/map.h"

#include <string.h>
#include <yaml.h>

// Aliases share their nodes, but readers walk each use, so uses count toward MOST_NODES.
enum { MOST_DEPTH = 32, MOST_NODES = 1000000 };

typedef struct {
    Yaml node;
    size_t size;
} Anchor;

typedef struct {
    Arena *arena;
    const Source *source;
    Diagnostics *diagnostics;
    yaml_parser_t parser;
    yaml_event_t event;
    Map anchors;
    size_t nodes;
    Span cursor; // the latest place asked for; marks mostly move forward
} Reader;

// libyaml counts characters, and a span needs bytes.
static Span locate(Reader *reader, yaml_mark_t mark) {
    Span *at = &reader->cursor;
    const uint32_t line = (uint32_t)mark.line + 1;
    const uint32_t column = (uint32_t)mark.column + 1;
    if (at->line == 0 || at->line > line || (at->line == line && at->column > column)) {
        *at = (Span){.source = reader->source, .line = 1, .column = 1};
    }
    const char *text = reader->source->text;
    while (at->offset < reader->source->length &&
           (at->line < line || (at->column < column && text[at->offset] != '\n'))) {
        const bool breaks = text[at->offset] == '\n';
        do {
            at->offset++;
        } while ((text[at->offset] & 0xC0) == 0x80);
        at->line += breaks;
        at->column = breaks ? 1 : at->column + 1;
    }
    return *at;
}

static Span event_span(Reader *reader) {
    Span span = locate(reader, reader->event.start_mark);
    span.length = locate(reader, reader->event.end_mark).offset - span.offset;
    return span;
}

static bool refuse(Reader *reader, Span span, const char *message) {
    REPORT_ERROR(reader->diagnostics, span, "bad-yaml", "%s", message);
    return false;
}

static yaml_mark_t mark_of_offset(const Source *source, size_t offset) {
    yaml_mark_t mark = {0};
    for (size_t i = 0; i < offset && i < source->length; i++) {
        const bool breaks = source->text[i] == '\n';
        mark.line += breaks;
        mark.column = breaks ? 0 : mark.column + ((source->text[i] & 0xC0) != 0x80);
    }
    return mark;
}

static bool advance(Reader *reader) {
    yaml_event_delete(&reader->event);
    yaml_parser_t *parser = &reader->parser;
    if (yaml_parser_parse(parser, &reader->event)) {
        return true;
    }
    const yaml_mark_t mark = parser->error == YAML_READER_ERROR
                                 ? mark_of_offset(reader->source, parser->problem_offset)
                                 : parser->problem_mark;
    refuse(reader, locate(reader, mark),
           string_format(reader->arena, "this is not valid YAML: %s",
                         parser->problem ? parser->problem : "out of memory"));
    if (parser->context) {
        diagnose_hint(reader->diagnostics, "%s that starts on line %zu", parser->context,
                      parser->context_mark.line + 1);
    }
    return false;
}

static bool read_node(Reader *reader, int depth, Yaml *node);

// Reads a key, and leaves the reader at its value.
static bool read_key(Reader *reader, Map *seen, Yaml *key) {
    if (reader->event.type != YAML_SCALAR_EVENT) {
        return refuse(reader, event_span(reader), "a key must be plain text");
    }
    if (!read_node(reader, 0, key)) {
        return false;
    }
    void **slot = map_slot(reader->arena, seen, key->text, strlen(key->text));
    if (*slot) {
        return refuse(reader, key->span,
                      string_format(reader->arena, "\"%s\" is given twice here", key->text));
    }
    *slot = reader;
    return advance(reader);
}

static bool read_children(Reader *reader, int depth, Yaml *node) {
    VEC(Yaml) children = {0};
    Map seen = {0};
    while (advance(reader)) {
        const yaml_event_type_t type = reader->event.type;
        if (type == YAML_SEQUENCE_END_EVENT || type == YAML_MAPPING_END_EVENT) {
            node->children = children.items;
            node->count = children.count;
            return true;
        }
        Yaml key = {0};
        Yaml child = {0};
        if ((node->kind == YAML_MAP && !read_key(reader, &seen, &key)) ||
            !read_node(reader, depth + 1, &child)) {
            return false;
        }
        child.key = key.text;
        child.key_offset = key.span.offset;
        child.key_line = key.span.line;
        child.key_column = key.span.column;
        VEC_PUSH(reader->arena, &children, child);
    }
    return false;
}

static bool read_alias(Reader *reader, Yaml *node) {
    const Anchor *anchor = map_get(&reader->anchors, (const char *)reader->event.data.alias.anchor);
    if (!anchor) {
        return refuse(reader, node->span, "this alias has no finished anchor before it");
    }
    reader->nodes += anchor->size;
    if (reader->nodes > MOST_NODES) {
        return refuse(reader, node->span, "the aliases here expand to more than a million entries");
    }
    *node = anchor->node;
    return true;
}

static const char *anchor_name(Reader *reader) {
    const yaml_event_t *event = &reader->event;
    const yaml_char_t *name = event->data.mapping_start.anchor;
    if (event->type == YAML_SCALAR_EVENT) {
        name = event->data.scalar.anchor;
    } else if (event->type == YAML_SEQUENCE_START_EVENT) {
        name = event->data.sequence_start.anchor;
    }
    return name ? string_format(reader->arena, "%s", (const char *)name) : NULL;
}

static bool read_node(Reader *reader, int depth, Yaml *node) {
    const yaml_event_t *event = &reader->event;
    *node = (Yaml){.span = event_span(reader)};
    if (depth > MOST_DEPTH) {
        return refuse(reader, node->span, "this is nested more than 32 levels deep");
    }
    if (event->type == YAML_ALIAS_EVENT) {
        return read_alias(reader, node);
    }
    const char *name = anchor_name(reader);
    const size_t before = reader->nodes++;
    if (event->type == YAML_SCALAR_EVENT) {
        node->text = string_copy(reader->arena, (const char *)event->data.scalar.value,
                                 event->data.scalar.length);
    } else {
        node->kind = event->type == YAML_MAPPING_START_EVENT ? YAML_MAP : YAML_LIST;
        if (!read_children(reader, depth, node)) {
            return false;
        }
    }
    if (name) {
        const Anchor anchor = {*node, reader->nodes - before};
        map_put(reader->arena, &reader->anchors, name,
                arena_copy(reader->arena, &anchor, 1, sizeof anchor));
    }
    return true;
}

static bool skip(Reader *reader, int events) {
    while (events > 0 && advance(reader)) {
        events--;
    }
    return events == 0;
}

static const Yaml *read_stream(Reader *reader) {
    Yaml *root = NEW(reader->arena, Yaml);
    if (!skip(reader, 2)) {
        return NULL;
    }
    if (reader->event.type == YAML_STREAM_END_EVENT) {
        *root = (Yaml){.kind = YAML_MAP, .span = locate(reader, (yaml_mark_t){0})};
        return root;
    }
    if (!advance(reader) || !read_node(reader, 0, root) || !skip(reader, 2)) {
        return NULL;
    }
    if (reader->event.type != YAML_STREAM_END_EVENT) {
        refuse(reader, event_span(reader),
               "a vocabulary is one YAML document, and this is a second");
        return NULL;
    }
    return root;
}

const Yaml *document_parse(Arena *arena, const Source *source, Diagnostics *diagnostics) {
    Reader reader = {.arena = arena, .source = source, .diagnostics = diagnostics};
    if (!yaml_parser_initialize(&reader.parser)) {
        REPORT_FAILURE(diagnostics, (Span){0}, "bad-yaml", "there is no memory to read %s",
                       source->name);
        return NULL;
    }
    yaml_parser_set_input_string(&reader.parser, (const unsigned char *)source->text,
                                 source->length);
    const Yaml *root = read_stream(&reader);
    yaml_event_delete(&reader.event);
    yaml_parser_delete(&reader.parser);
    return root;
}

const Yaml *yaml_get(const Yaml *map, const char *key) {
    YAML_EACH (child, map) {
        if (child->key && child->key[0] == key[0] && strcmp(child->key, key) == 0) {
            return child;
        }
    }
    return NULL;
}

Span yaml_key_span(const Yaml *node) {
    if (!node->key || node->key_line == 0) {
        return node->span;
    }
    return (Span){.source = node->span.source,
                  .offset = node->key_offset,
                  .length = (uint32_t)strlen(node->key),
                  .line = node->key_line,
                  .column = node->key_column};
}
