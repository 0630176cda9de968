#include "lexicon/lexicon.h"

#include "lexicon/entries.h"
#include "lexicon/words.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef enum { KEYS_NONE, KEYS_ANY, KEYS_FIXED, KEYS_NUMBERS } KeyKind;

typedef struct {
    Arena *arena;
    Lexicon *lexicon;
    Diagnostics *diagnostics;
} Loader;

static bool expect(const Loader *loader, const Yaml *node, YamlKind kind, const char *what) {
    if (node->kind != kind) {
        REPORT_ERROR(loader->diagnostics, node->span, "bad-word-table", "expected %s here", what);
    }
    return node->kind == kind;
}

// As the scanner gives words: in lower case, with a space for a hyphen inside a word.
static const char *normal_spelling(Arena *arena, const char *spelling) {
    return spelling[0] && !spelling[1] ? spelling : entry_spelling(arena, spelling);
}

static void add_spellings(const Loader *loader, const Yaml *spellings, Sense sense) {
    const bool single = spellings->kind == YAML_SCALAR;
    if (!single && !expect(loader, spellings, YAML_LIST, "a list of words")) {
        return;
    }
    for (size_t i = 0; i < (single ? 1 : spellings->count); i++) {
        const Yaml *spelling = single ? spellings : &spellings->children[i];
        if (expect(loader, spelling, YAML_SCALAR, "a word")) {
            words_add(loader->lexicon->words, normal_spelling(loader->arena, spelling->text),
                      sense);
        }
    }
}

// A decimal, or a fraction such as 1/3.
static bool read_number(const Loader *loader, const char *text, Span span, double *number) {
    char *end = NULL;
    *number = strtod(text, &end);
    if (end != text && *end == '/') {
        *number /= strtod(end + 1, &end);
    }
    if (end == text || *end || !isfinite(*number) || *number < 0) {
        REPORT_ERROR(loader->diagnostics, span, "bad-word-table", "\"%s\" is not a number", text);
        return false;
    }
    return true;
}

static Meaning find_meaning(const Loader *loader, Role role, const Yaml *entry) {
#define MEANING_ROW(role, constant, key) {role, key},
    static const struct {
        Role role;
        const char *key;
    } meanings[] = {{ROLE_COUNT, ""}, MEANINGS(MEANING_ROW)};
#undef MEANING_ROW
    Role owner = role == ROLE_DIRECTION ? ROLE_SIDE : role;
    owner = role == ROLE_PARTICIPLE || role == ROLE_DEED ? ROLE_VERB : owner;
    for (size_t i = 1; i < COUNT_OF(meanings); i++) {
        if (meanings[i].role == owner && string_equal(meanings[i].key, entry->key)) {
            return (Meaning)i;
        }
    }
    Text known = {.arena = loader->arena};
    for (size_t i = 1; i < COUNT_OF(meanings); i++) {
        if (meanings[i].role == owner) {
            text_printf(&known, "%s%s", known.length ? ", " : "", meanings[i].key);
        }
    }
    REPORT_ERROR(loader->diagnostics, entry->span, "bad-word-table",
                 "\"%s\" is not a meaning that these words can have", entry->key);
    diagnose_hint(loader->diagnostics, "the meanings are: %s", text_string(&known));
    return MEANING_NONE;
}

static void add_role(const Loader *loader, Role role, KeyKind keys, const Yaml *entries) {
    if (keys == KEYS_ANY && entries->kind != YAML_MAP) {
        add_spellings(loader, entries, (Sense){.role = role, .text = ""});
        return;
    }
    if (!expect(loader, entries, YAML_MAP, "meanings, each with its words")) {
        return;
    }
    for (size_t i = 0; i < entries->count; i++) {
        const Yaml *entry = &entries->children[i];
        Sense sense = {.role = role, .text = entry->key};
        if (role == ROLE_FEATURE_VERB) {
            sense.meaning = VERB_FEATURE;
        } else if (keys == KEYS_FIXED) {
            sense.meaning = find_meaning(loader, role, entry);
        } else if (keys == KEYS_NUMBERS) {
            (void)read_number(loader, entry->key, entry->span, &sense.number);
        }
        add_spellings(loader, entry, sense);
    }
}

static void add_words(const Loader *loader, const Yaml *section) {
#define ROLE_ROW(constant, key, keys) {key, keys},
    static const struct {
        const char *key;
        KeyKind keys;
    } roles[] = {ROLES(ROLE_ROW)};
#undef ROLE_ROW
    for (size_t i = 0; i < section->count; i++) {
        const Yaml *entries = &section->children[i];
        size_t role = 0;
        while (role < ROLE_COUNT && !string_equal(roles[role].key, entries->key)) {
            role++;
        }
        if (role == ROLE_COUNT || roles[role].keys == KEYS_NONE) {
            REPORT_ERROR(loader->diagnostics, entries->span, "bad-word-table",
                         "\"%s\" is not a role that words can play", entries->key);
        } else {
            add_role(loader, (Role)role, roles[role].keys, entries);
        }
    }
}

// `inch: {length: 25.4, spellings: [in, inches]}`, or `hand: 101.6` for a length.
static void add_unit(const Loader *loader, const Yaml *unit) {
    static const char *const quantities[QUANTITY_COUNT] = {
        "number", "length",  "area",          "volume",        "angle",
        "mass",   "density", "shell-density", "linear-density"};
    Sense sense = {.role = ROLE_UNIT, .text = unit->key, .quantity = QUANTITY_LENGTH};
    const Yaml *worth = unit->kind == YAML_SCALAR ? unit : NULL;
    for (int i = QUANTITY_LENGTH; !worth && i < QUANTITY_COUNT; i++) {
        worth = yaml_get(unit, quantities[i]);
        sense.quantity = (Quantity)i;
    }
    if (!worth) {
        REPORT_ERROR(loader->diagnostics, unit->span, "bad-word-table",
                     "the unit \"%s\" does not say what it is worth", unit->key);
        diagnose_hint(loader->diagnostics, "write \"%s: {length: 25.4}\", in millimetres",
                      unit->key);
    } else if (expect(loader, worth, YAML_SCALAR, "a number") &&
               read_number(loader, worth->text, worth->span, &sense.number)) {
        words_add(loader->lexicon->words, normal_spelling(loader->arena, unit->key), sense);
        if (unit->kind == YAML_MAP && yaml_get(unit, "spellings")) {
            add_spellings(loader, yaml_get(unit, "spellings"), sense);
        }
    }
}

static void add_colour(const Loader *loader, const Yaml *colour) {
    if (colour->kind != YAML_SCALAR || colour->text[0] != '#' || strlen(colour->text) != 7 ||
        strspn(colour->text + 1, "0123456789abcdefABCDEF") != 6) {
        REPORT_ERROR(loader->diagnostics, colour->span, "bad-word-table",
                     "the colour \"%s\" needs a code in quotes, such as \"#c03030\"", colour->key);
        return;
    }
    words_add(loader->lexicon->words, normal_spelling(loader->arena, colour->key),
              (Sense){.role = ROLE_COLOUR, .text = colour->text});
}

static void add_each(const Loader *loader, const Yaml *section,
                     void (*add)(const Loader *, const Yaml *)) {
    if (expect(loader, section, YAML_MAP, "names, each with its value")) {
        for (size_t i = 0; i < section->count; i++) {
            add(loader, &section->children[i]);
        }
    }
}

static void add_section(const Loader *loader, const Yaml *section) {
    if (string_equal(section->key, "words")) {
        if (expect(loader, section, YAML_MAP, "roles, each with its words")) {
            add_words(loader, section);
        }
    } else if (string_equal(section->key, "fillers")) {
        add_role(loader, ROLE_FILLER, KEYS_ANY, section);
    } else if (string_equal(section->key, "prepositions")) {
        add_role(loader, ROLE_PREPOSITION, KEYS_FIXED, section);
    } else if (string_equal(section->key, "verbs")) {
        add_role(loader, ROLE_VERB, KEYS_FIXED, section);
    } else if (string_equal(section->key, "units")) {
        add_each(loader, section, add_unit);
    } else if (string_equal(section->key, "colours") || string_equal(section->key, "colors")) {
        add_each(loader, section, add_colour);
    } else if (!catalogue_add(loader->arena, &loader->lexicon->catalogue, section,
                              loader->diagnostics)) {
        REPORT_ERROR(loader->diagnostics, section->span, "bad-word-table",
                     "a vocabulary has no section called \"%s\"", section->key);
        diagnose_hint(loader->diagnostics, "\"plainpart help vocabulary\" lists the sections");
    }
}

static void add_all(WordTable *table, const Strings *spellings, Sense sense) {
    VEC_EACH (spelling, spellings) {
        words_add(table, *spelling, sense);
    }
}

static void add_each_as_itself(WordTable *table, const Strings *spellings, Role role) {
    VEC_EACH (spelling, spellings) {
        words_add(table, *spelling, (Sense){.role = role, .text = *spelling});
    }
}

static void add_catalogue_words(WordTable *table, const Catalogue *catalogue) {
    VEC_EACH (feature, &catalogue->features) {
        add_all(table, &(*feature)->spellings,
                (Sense){.role = ROLE_FEATURE, .text = (*feature)->name, .feature = *feature});
    }
    VEC_EACH (adjective, &catalogue->adjectives) {
        Sense sense = {.role = ROLE_SHAPE, .text = (*adjective)->name, .adjective = *adjective};
        add_all(table, &(*adjective)->spellings, sense);
        sense.role = ROLE_COMPARATIVE;
        add_all(table, &(*adjective)->comparatives, sense);
    }
    VEC_EACH (material, &catalogue->materials) {
        add_all(table, &(*material)->spellings,
                (Sense){.role = ROLE_MATERIAL, .text = (*material)->name, .material = *material});
    }
    add_each_as_itself(table, &catalogue->size_nouns, ROLE_SIZE);
    add_each_as_itself(table, &catalogue->size_qualifiers, ROLE_QUALIFIER);
}

const Lexicon *lexicon_load(Arena *arena, const Source *const *overlays, size_t overlay_count,
                            Diagnostics *diagnostics) {
    const size_t errors = diagnostics->errors;
    Lexicon *lexicon = NEW(arena, Lexicon);
    *lexicon =
        (Lexicon){.words = words_new(arena), .overlays = overlays, .overlay_count = overlay_count};
    const Loader loader = {arena, lexicon, diagnostics};
    for (size_t i = 0; document_built_in(i); i++) {
        add_each(&loader, document_built_in(i), add_section);
    }
    for (size_t i = 0; i < overlay_count; i++) {
        const Yaml *document = document_parse(arena, overlays[i], diagnostics);
        if (document) {
            add_each(&loader, document, add_section);
        }
    }
    catalogue_finish(arena, &lexicon->catalogue, diagnostics);
    if (diagnostics->errors > errors) {
        return NULL;
    }
    add_catalogue_words(lexicon->words, &lexicon->catalogue);
    return lexicon;
}
