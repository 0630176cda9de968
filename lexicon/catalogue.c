// Loading does little more than index the entries. Their formulas are read when a word is used.
#include "lexicon/catalogue.h"

#include "lexicon/check.h"
#include "lexicon/stack.h"

#include <stdlib.h>
#include <string.h>

#define FEATURE_KEYS                                                                               \
    "means, spellings, groups, forms, synonyms, like, shape, is, effect, sentences, sizes, "       \
    "usually, rules, default, roles"

// Parts of size names that the compiler makes up, or reads from other phrases.
#define COMPILERS_OWN "x, y, z, size, extrusion, flats, corners, centres, sides, axis, points"

typedef void AddEntry(Arena *arena, Catalogue *catalogue, const Yaml *entry,
                      Diagnostics *diagnostics);

static Strings spellings_of(Arena *arena, const char *name, const Yaml *list) {
    Strings spellings = {0};
    if (name) {
        spellings = (Strings){arena_copy(arena, (const void *)&name, 1, sizeof name), 1, 1};
    }
    entry_items(arena, list, &spellings);
    VEC_EACH (spelling, &spellings) {
        *spelling = entry_spelling(arena, *spelling);
    }
    return spellings;
}

static void index_spellings(Arena *arena, Map *names, Strings *spellings, void *value) {
    VEC_EACH (spelling, spellings) {
        map_put(arena, names, *spelling, value);
    }
}

// Users may write YAML lists where the built-in entries have texts with separators. The items
// stay on as children, so that a mistake can be shown at its own line.
static const Yaml *with_lists_joined(Arena *arena, const Yaml *entry) {
    Yaml *copy = arena_copy(arena, entry, 1, sizeof *entry);
    Yaml *nodes = arena_copy(arena, entry->children, entry->count, sizeof *entry);
    copy->children = nodes;
    for (Yaml *node = nodes; node < nodes + entry->count; node++) {
        const char *separator =
            list_has("rules, usually, default", slice_of(node->key)) ? "; " : NULL;
        separator =
            list_has("groups, shape, forms, synonyms, is", slice_of(node->key)) ? ", " : separator;
        if (node->kind != YAML_LIST || !separator) {
            continue;
        }
        Text text = {.arena = arena};
        YAML_EACH (item, node) {
            text_printf(&text, "%s%s", text.length ? separator : "", item->text ? item->text : "");
        }
        node->kind = YAML_SCALAR;
        node->text = text_string(&text);
    }
    return copy;
}

static void add_feature(Arena *arena, Catalogue *catalogue, const Yaml *entry,
                        Diagnostics *diagnostics) {
    (void)diagnostics;
    const char *name = entry_spelling(arena, entry->key);
    FeatureWord *word = map_get(&catalogue->feature_names, name);
    if (!word) {
        word = NEW(arena, FeatureWord);
        word->name = name;
        VEC_PUSH(arena, &catalogue->features, word);
    }
    word->overlaid = entry_is_users(entry);
    entry = word->overlaid ? with_lists_joined(arena, entry) : entry;
    // A word given a new shape keeps none of the rules that belonged to the old one.
    const bool reshaped = word->entry && (yaml_get(entry, "groups") || yaml_get(entry, "shape") ||
                                          yaml_get(entry, "like") || yaml_get(entry, "sentences"));
    const Strings earlier = word->spellings;
    word->entry = entry_merge(arena, reshaped ? NULL : word->entry, entry);
    word->spellings = spellings_of(arena, word->name, yaml_get(entry, "spellings"));
    for (size_t i = 1; i < earlier.count; i++) {
        VEC_PUSH(arena, &word->spellings, earlier.items[i]);
    }
    index_spellings(arena, &catalogue->feature_names, &word->spellings, word);
}

static void add_adjective(Arena *arena, Catalogue *catalogue, const Yaml *entry,
                          Diagnostics *diagnostics) {
    (void)diagnostics;
    const char *name = entry_spelling(arena, entry->key);
    ShapeAdjective *adjective = map_get(&catalogue->adjective_names, name);
    if (!adjective) {
        adjective = NEW(arena, ShapeAdjective);
        adjective->name = name;
        VEC_PUSH(arena, &catalogue->adjectives, adjective);
    }
    entry = adjective->entry = entry_merge(arena, adjective->entry, entry);
    adjective->spellings = spellings_of(arena, adjective->name, yaml_get(entry, "spellings"));
    adjective->comparatives = spellings_of(arena, NULL, yaml_get(entry, "comparatives"));
    adjective->scales = yaml_get(entry, "scales");
    adjective->quality = string_equal(entry_text(yaml_get(entry, "quality")), "true");
    index_spellings(arena, &catalogue->adjective_names, &adjective->spellings, adjective);
}

static bool is_colour(const char *text) {
    return text && text[0] == '#' && strlen(text) == 7 &&
           strspn(text + 1, "0123456789abcdefABCDEF") == 6;
}

static void add_material(Arena *arena, Catalogue *catalogue, const Yaml *entry,
                         Diagnostics *diagnostics) {
    const char *name = entry_spelling(arena, entry->key);
    Material *material = map_get(&catalogue->material_names, name);
    if (!material) {
        material = NEW(arena, Material);
        material->name = name;
        VEC_PUSH(arena, &catalogue->materials, material);
    }
    entry = material->entry = entry_merge(arena, material->entry, entry);
    material->spellings = spellings_of(arena, material->name, yaml_get(entry, "spellings"));
    index_spellings(arena, &catalogue->material_names, &material->spellings, material);

    const Yaml *density = yaml_get(entry, "density");
    char *end = NULL;
    material->density = entry_text(density) ? strtod(density->text, &end) / 1000 : 0;
    if (!end || *end || !(material->density > 0 && material->density < 1)) {
        REPORT_ERROR(diagnostics, density ? density->span : yaml_key_span(entry), "bad-vocabulary",
                     "\"%s\" needs a density in g/cm3, as a number above 0 and below 1000", name);
    }
    const Yaml *colour = yaml_get(entry, "colour");
    colour = colour ? colour : yaml_get(entry, "color");
    material->colour = colour ? colour->text : "#b4b4b4";
    if (colour && !is_colour(colour->text)) {
        REPORT_ERROR(diagnostics, colour->span, "bad-vocabulary",
                     "a colour is written as \"#rrggbb\", with the quotes");
    }
}

static void add_standard(Arena *arena, Catalogue *catalogue, const Yaml *entry,
                         Diagnostics *diagnostics) {
    YAML_EACH (size, entry) {
        char *end = NULL;
        if (entry_is_users(size) && !(size->text && strtod(size->text, &end) > 0 && !*end)) {
            REPORT_ERROR(diagnostics, size->span, "bad-vocabulary",
                         "\"%s\" must be a number above 0", size->key);
        }
    }
    const char *name = entry_spelling(arena, entry->key);
    const Yaml *merged = entry_merge(arena, map_get(&catalogue->standards, name), entry);
    map_put(arena, &catalogue->standards, name, (void *)merged);
}

const char *layer_key_name(LayerKey key) {
    static const char *const names[KEY_COUNT] = {
        "is",         "sizes",     "usually", "rules",  "default",   "roles", "when",
        "parameters", "published", "zero",    "counts", "pure",      "quiet", "holds",
        "standard",   "needs",     "let",     "note",   "properties"};
    return names[key];
}

static void add_layer(Arena *arena, Catalogue *catalogue, const Yaml *entry,
                      Diagnostics *diagnostics) {
    (void)diagnostics;
    Layer *layer = NEW(arena, Layer);
    *layer = (Layer){.name = entry->key, .entry = entry};
    for (int key = 0; key < KEY_COUNT; key++) {
        layer->keys[key] = yaml_get(entry, layer_key_name((LayerKey)key));
    }
    VEC_PUSH(arena, &catalogue->layers, layer);
    map_put(arena, &catalogue->layer_names, layer->name, layer);
}

static void add_fact(Arena *arena, Catalogue *catalogue, const Yaml *entry,
                     Diagnostics *diagnostics) {
    (void)diagnostics;
    facts_define(arena, &catalogue->facts, entry->key, slice_of(entry->text));
}

typedef struct {
    const char *name;
    AddEntry *add;
    const char *keys; // NULL when only the built-in vocabulary has the section
} Section;

static const Section *find_section(const Yaml *section) {
    static const Section sections[] = {
        {"features", add_feature, FEATURE_KEYS},
        {"adjectives", add_adjective, "means, spellings, comparatives, scales, quality"},
        {"materials", add_material, "density, colour, color, spellings"},
        {"standards", add_standard,
         "nominal, pitch, clearance, flats, nut_height, head_height, cap_diameter, cap_key, "
         "cap_depth, washer_inner, washer_outer, washer_height, counterbore, countersink"},
        {"shapes", add_layer, NULL},
        {"facts", add_fact, NULL},
    };
    for (size_t i = 0; i < COUNT_OF(sections); i++) {
        if (string_equal(section->key, sections[i].name) &&
            (sections[i].keys || !entry_is_users(section))) {
            return &sections[i];
        }
    }
    return NULL;
}

bool catalogue_add(Arena *arena, Catalogue *catalogue, const Yaml *section,
                   Diagnostics *diagnostics) {
    const Section *known = find_section(section);
    if (!known) {
        return false;
    }
    if (section->kind != YAML_MAP) {
        REPORT_ERROR(diagnostics, yaml_key_span(section), "bad-vocabulary",
                     "\"%s\" must be followed by names, each with its entry", section->key);
        return true;
    }
    YAML_EACH (entry, section) {
        if (!entry->key[0]) {
            REPORT_ERROR(diagnostics, yaml_key_span(entry), "bad-vocabulary", "this has no name");
        } else if (!entry_is_users(entry) || entry_check_keys(entry, known->keys, diagnostics)) {
            known->add(arena, catalogue, entry, diagnostics);
        }
    }
    return true;
}

static void link_layers(Arena *arena, const Catalogue *catalogue, const Yaml *names, Layers *layers,
                        Diagnostics *diagnostics) {
    Slice list = slice_of(entry_text(names));
    for (Slice name; slice_next(&list, ',', &name);) {
        const Layer *layer = map_find(&catalogue->layer_names, name.at, name.length);
        if (layer) {
            VEC_PUSH(arena, layers, layer);
        } else {
            REPORT_ERROR(diagnostics, names->span, "bad-vocabulary", "there is no shape \"%.*s\"",
                         (int)name.length, name.at);
        }
    }
}

static void add_once(Arena *arena, Map *seen, Strings *list, Slice word) {
    void **slot = map_slot(arena, seen, word.at, word.length);
    if (!*slot && !list_has(COMPILERS_OWN, word)) {
        *slot = list;
        VEC_PUSH(arena, list, string_copy(arena, word.at, word.length));
    }
}

static void collect_size_words(Arena *arena, Catalogue *catalogue, const Yaml *sizes, Map seen[2]) {
    YAML_EACH (size, sizes) {
        Slice list = slice_of(size->key);
        for (Slice name; slice_next(&list, ',', &name);) {
            Slice first;
            if (!slice_next(&name, ' ', &first) || (*first.at >= '0' && *first.at <= '9')) {
                continue;
            }
            if (name.length > 0) {
                add_once(arena, &seen[0], &catalogue->size_qualifiers, first);
            }
            add_once(arena, &seen[1], &catalogue->size_nouns, name.length > 0 ? name : first);
        }
    }
}

static void link_like(Arena *arena, const Catalogue *catalogue, FeatureWord *word,
                      Diagnostics *diagnostics) {
    const Yaml *like = yaml_get(word->entry, "like");
    if (!like) {
        return;
    }
    const FeatureWord *model =
        like->text ? catalogue_feature(catalogue, entry_spelling(arena, like->text)) : NULL;
    const FeatureWord *last = model;
    while (last && last != word) {
        last = last->like;
    }
    if (!model || last) {
        REPORT_ERROR(diagnostics, like->span, "bad-vocabulary",
                     model ? "this makes \"%s\" like itself"
                           : "\"%s\" can only be like another feature word, and this is none",
                     word->name);
        return;
    }
    word->like = model;
}

static void settle_effect(const Catalogue *catalogue, FeatureWord *word) {
    const Yaml *sentences = feature_get(word, "sentences");
    if (sentences) {
        word->sentences = sentences->text;
        word->sentences_span = sentences->span;
    }
    const char *effect = entry_text(feature_get(word, "effect"));
    if (!effect) {
        Slice list = slice_of(entry_text(feature_shapes(word)));
        const Layer *layer = shape_next(catalogue, NULL, &list);
        effect = layer ? entry_text(yaml_get(layer->entry, "effect")) : NULL;
    }
    word->flat = string_equal(effect, "sketch");
    if (string_equal(effect, "fillet") || string_equal(effect, "chamfer")) {
        word->effect = FEATURE_BLENDS;
        word->blend = effect;
    } else {
        word->effect = string_equal(effect, "cuts") ? FEATURE_CUTS : FEATURE_ADDS;
    }
}

void catalogue_finish(Arena *arena, Catalogue *catalogue, Diagnostics *diagnostics) {
    Map seen[2] = {0};
    VEC_EACH (each, &catalogue->layers) {
        Layer *layer = *each;
        link_layers(arena, catalogue, yaml_get(layer->entry, "on"), &layer->below, diagnostics);
        link_layers(arena, catalogue, yaml_get(layer->entry, "then"), &layer->above, diagnostics);
        link_layers(arena, catalogue, yaml_get(layer->entry, "either"), &layer->choices,
                    diagnostics);
        collect_size_words(arena, catalogue, layer->keys[KEY_SIZES], seen);
    }
    VEC_EACH (word, &catalogue->features) {
        link_like(arena, catalogue, (FeatureWord *)*word, diagnostics);
        collect_size_words(arena, catalogue, yaml_get((*word)->entry, "sizes"), seen);
    }
    VEC_EACH (word, &catalogue->features) {
        settle_effect(catalogue, (FeatureWord *)*word);
        if ((*word)->overlaid) {
            check_feature(arena, catalogue, *word, diagnostics);
        }
    }
    VEC_EACH (adjective, &catalogue->adjectives) {
        if (entry_is_users((*adjective)->entry)) {
            check_adjective(*adjective, diagnostics);
        }
    }
}

const FeatureWord *catalogue_feature(const Catalogue *catalogue, const char *name) {
    return map_get(&catalogue->feature_names, name);
}

const ShapeAdjective *catalogue_adjective(const Catalogue *catalogue, const char *name) {
    return map_get(&catalogue->adjective_names, name);
}

const Yaml *feature_get(const FeatureWord *word, const char *key) {
    const Yaml *found = NULL;
    for (; word && !found; word = word->like) {
        found = yaml_get(word->entry, key);
    }
    return found;
}

const Yaml *feature_shapes(const FeatureWord *word) {
    const Yaml *shapes = NULL;
    const Yaml *groups = NULL;
    // A word that is like another of the same groups takes that one's shapes too.
    for (; word && !shapes; word = word->like) {
        const Yaml *own = yaml_get(word->entry, "groups");
        if (groups && own && !string_equal(groups->text, own->text)) {
            break;
        }
        groups = groups ? groups : own;
        shapes = yaml_get(word->entry, "shape");
    }
    return shapes ? shapes : groups;
}
