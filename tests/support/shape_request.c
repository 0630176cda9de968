#include "tests/support/shape_request.h"

#include "lexicon/entries.h"

#include <stdlib.h>
#include <string.h>

static void add_sections(Arena *arena, Catalogue *catalogue, const Yaml *document,
                         Diagnostics *diagnostics) {
    YAML_EACH (section, document) {
        catalogue_add(arena, catalogue, section, diagnostics);
    }
}

const Catalogue *test_catalogue(Arena *arena, const char *overlay, Diagnostics *diagnostics) {
    Catalogue *catalogue = NEW(arena, Catalogue);
    for (size_t i = 0; document_built_in(i); i++) {
        add_sections(arena, catalogue, document_built_in(i), diagnostics);
    }
    if (overlay) {
        Source *source = NEW(arena, Source);
        *source = (Source){"overlay.yaml", overlay, strlen(overlay)};
        add_sections(arena, catalogue, document_parse(arena, source, diagnostics), diagnostics);
    }
    catalogue_finish(arena, catalogue, diagnostics);
    return catalogue;
}

static SizeName read_name(Arena *arena, const char *text, size_t length) {
    Slice rest = {text, length};
    Slice first;
    Slice second;
    if (!slice_next(&rest, ' ', &first)) {
        return (SizeName){0};
    }
    const char *word = string_copy(arena, first.at, first.length);
    return slice_next(&rest, ' ', &second)
               ? (SizeName){word, string_copy(arena, second.at, second.length)}
               : (SizeName){NULL, word};
}

static void read_sizes(Arena *arena, const char *text, SizeName name, StatedSizes *sizes) {
    for (char *end = NULL; *text; text = end) {
        const double value = strtod(text, &end);
        const char *point = memchr(text, '.', (size_t)(end - text));
        const double precision = 0.5 * pow(10, point ? (double)(point + 1 - end) : 0);
        if (end == text) {
            abort();
        }
        VEC_PUSH(arena, sizes, (StatedSize){.name = name, .value = value, .precision = precision});
    }
}

static void read_relation(Arena *arena, const char *item, ShapeRequest *request) {
    const char *sign = strpbrk(item, "<=>");
    const bool loose = sign[1] == '=';
    SizeRelation relation = {read_name(arena, item, (size_t)(sign - item)), .comparison = IS_EQUAL};
    if (*sign != '=') {
        const Comparison kinds[2][2] = {{IS_LESS, IS_AT_MOST}, {IS_GREATER, IS_AT_LEAST}};
        relation.comparison = kinds[*sign == '>'][loose];
    }
    char *rest = NULL;
    const double number = strtod(sign + 2, &rest);
    relation.right = read_name(arena, rest, strlen(rest));
    *(relation.right.noun ? &relation.factor : &relation.offset) = number;
    VEC_PUSH(arena, &request->relations, relation);
}

static void read_adjective(Arena *arena, const Catalogue *catalogue, const char *item,
                           ShapeRequest *request) {
    AppliedAdjective applied = {.strength = 1, .later = string_starts_with(item, "later ")};
    if (string_starts_with(item, "very ") || string_starts_with(item, "slightly ")) {
        applied.strength = item[0] == 'v' ? 2 : 0.5;
    }
    const bool qualified = applied.later || applied.strength != 1;
    applied.adjective = catalogue_adjective(catalogue, qualified ? strchr(item, ' ') + 1 : item);
    if (!applied.adjective) {
        abort();
    }
    VEC_PUSH(arena, &request->adjectives, applied);
}

static void read_item(Arena *arena, const Catalogue *catalogue, const char *item,
                      ShapeRequest *request) {
    const char *number = strpbrk(item, "-0123456789");
    if (item[0] == 'M') {
        request->standard = item;
    } else if (strpbrk(item, "<=>")) {
        read_relation(arena, item, request);
    } else if (string_equal(item, "outline") || string_equal(item, "strict")) {
        *(item[0] == 'o' ? &request->outline_only : &request->strict) = true;
    } else if (!number) {
        read_adjective(arena, catalogue, item, request);
    } else if (string_starts_with(item, "through ")) {
        request->through = strtod(number, NULL);
    } else if (string_starts_with(item, "by ") || string_starts_with(item, "parameters ")) {
        read_sizes(arena, number, (SizeName){0},
                   item[0] == 'b' ? &request->extents : &request->parameters);
    } else {
        read_sizes(arena, number, read_name(arena, item, (size_t)(number - item)), &request->sizes);
    }
}

ShapeRequest test_request(Arena *arena, const Catalogue *catalogue, const char *shorthand) {
    ShapeRequest request = {0};
    Slice list = slice_of(shorthand);
    for (Slice slice; slice_next(&list, ';', &slice);) {
        const char *item = string_copy(arena, slice.at, slice.length);
        if (request.word) {
            read_item(arena, catalogue, item, &request);
        } else if (!(request.word = catalogue_feature(catalogue, item))) {
            abort();
        }
    }
    return request;
}
