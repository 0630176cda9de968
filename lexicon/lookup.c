#include "lexicon/lookup.h"

#include "lexicon/describe.h"
#include "lexicon/entries.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_SUGGESTIONS = 5 };

typedef VEC(const FeatureWord *) Words;

static int compare_strings(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static int compare_words(const void *a, const void *b) {
    return strcmp(feature_heading(*(const FeatureWord *const *)a),
                  feature_heading(*(const FeatureWord *const *)b));
}

static bool is_given(const char *text) {
    return text && text[0];
}

static Strings items_under(Arena *arena, const FeatureWord *word, const char *key) {
    Strings items = {0};
    entry_items(arena, &(Yaml){.text = entry_text(feature_get(word, key))}, &items);
    return items;
}

static bool has_item(Arena *arena, const FeatureWord *word, const char *key, const char *wanted) {
    if (!is_given(wanted)) {
        return true;
    }
    const Strings items = items_under(arena, word, key);
    VEC_EACH (item, &items) {
        if (string_equal(entry_spelling(arena, *item), entry_spelling(arena, wanted))) {
            return true;
        }
    }
    return false;
}

static Words select_words(Arena *arena, const Catalogue *catalogue, LookupQuery query) {
    Words words = {0};
    VEC_EACH (word, &catalogue->features) {
        if (has_item(arena, *word, "forms", query.form) &&
            has_item(arena, *word, "groups", query.group)) {
            VEC_PUSH(arena, &words, *word);
        }
    }
    if (words.count > 1) {
        qsort((void *)words.items, words.count, sizeof(void *), compare_words);
    }
    return words;
}

// Every group, or every form, in order.
static Strings all_under(Arena *arena, const Catalogue *catalogue, const char *key) {
    Strings all = {0};
    Map seen = {0};
    VEC_EACH (word, &catalogue->features) {
        const Strings items = items_under(arena, *word, key);
        VEC_EACH (item, &items) {
            if (!map_get(&seen, *item)) {
                map_put(arena, &seen, *item, &seen);
                VEC_PUSH(arena, &all, *item);
            }
        }
    }
    if (all.count > 1) {
        qsort((void *)all.items, all.count, sizeof(void *), compare_strings);
    }
    return all;
}

static const char *joined(Arena *arena, const Strings *items, const char *quote) {
    Text text = {.arena = arena};
    VEC_EACH (item, items) {
        text_printf(&text, "%s%s%s%s", text.length > 0 ? ", " : "", quote, *item, quote);
    }
    return text_string(&text);
}

static void put_index(Text *out, const Catalogue *catalogue) {
    Arena *arena = out->arena;
    text_printf(out, "%zu feature words. \"lookup WORD\" describes one.\n\nGroups (--group):\n",
                catalogue->features.count);
    const Strings groups = all_under(arena, catalogue, "groups");
    VEC_EACH (group, &groups) {
        const Layer *layer = map_get(&catalogue->layer_names, *group);
        const char *means = layer ? entry_text(yaml_get(layer->entry, "means")) : NULL;
        text_printf(out, "  %s  %-24s %3zu\n", *group, means ? means : "",
                    select_words(arena, catalogue, (LookupQuery){.group = *group}).count);
    }
    text_put(out, "\nForms (--form):\n");
    const Strings forms = all_under(arena, catalogue, "forms");
    VEC_EACH (form, &forms) {
        text_printf(out, "  %-27s %3zu\n", *form,
                    select_words(arena, catalogue, (LookupQuery){.form = *form}).count);
    }
}

static bool check_filter(const Catalogue *catalogue, LookupQuery only, Span where,
                         Diagnostics *diagnostics) {
    Arena *arena = diagnostics->arena;
    const char *kind = only.form ? "form" : "group";
    if (select_words(arena, catalogue, only).count > 0) {
        return true;
    }
    const Strings all = all_under(arena, catalogue, only.form ? "forms" : "groups");
    REPORT_ERROR(diagnostics, where, "not-in-dictionary", "there is no %s \"%s\"", kind,
                 only.form ? only.form : only.group);
    diagnose_hint(diagnostics, "the %ss are: %s", kind, joined(arena, &all, ""));
    return false;
}

static void add_near(Arena *arena, const Strings *spellings, const char *word, size_t distance,
                     Strings *near) {
    VEC_EACH (spelling, spellings) {
        if (near->count < MOST_SUGGESTIONS && edit_distance(*spelling, word) == distance) {
            VEC_PUSH(arena, near, *spelling);
        }
    }
}

static void report_unknown(const Catalogue *catalogue, const char *word, Span where,
                           Diagnostics *diagnostics) {
    Arena *arena = diagnostics->arena;
    Strings near = {0};
    for (size_t distance = 1; distance <= 1 + strlen(word) / 4 && distance <= 3 && near.count == 0;
         distance++) {
        VEC_EACH (feature, &catalogue->features) {
            add_near(arena, &(*feature)->spellings, word, distance, &near);
        }
        VEC_EACH (adjective, &catalogue->adjectives) {
            add_near(arena, &(*adjective)->spellings, word, distance, &near);
        }
        VEC_EACH (material, &catalogue->materials) {
            add_near(arena, &(*material)->spellings, word, distance, &near);
        }
    }
    REPORT_ERROR(diagnostics, where, "not-in-dictionary",
                 "\"%s\" is not a feature word, an adjective, a material or a standard size", word);
    if (near.count > 0) {
        diagnose_hint(diagnostics, "did you mean %s?", joined(arena, &near, "\""));
    } else {
        diagnose_hint(diagnostics, "\"plainpart lookup --list\" lists the feature words");
    }
}

static const FeatureWord *find_feature(Arena *arena, const Catalogue *catalogue, const char *word) {
    const FeatureWord *found = catalogue_feature(catalogue, word);
    static const char *const endings[] = {"s", "es"};
    for (size_t i = 0; !found && i < COUNT_OF(endings); i++) {
        if (string_ends_with(word, endings[i])) {
            found = catalogue_feature(catalogue, string_copy(arena, word, strlen(word) - i - 1));
        }
    }
    return found;
}

// A word may have several entries, as "round" has. False when it has none.
static bool put_entries(Text *out, const Catalogue *catalogue, const char *word, Strings *words) {
    const size_t start = out->length;
    const Material *material = map_get(&catalogue->material_names, word);
    const ShapeAdjective *adjective = catalogue_adjective(catalogue, word);
    const Yaml *standard = map_get(&catalogue->standards, word);
    const FeatureWord *feature = material || adjective ? catalogue_feature(catalogue, word)
                                                       : find_feature(out->arena, catalogue, word);
    if (feature) {
        describe_feature(out, catalogue, feature);
        VEC_PUSH(out->arena, words, feature->name);
    }
    if (adjective) {
        text_put(out, out->length > start ? "\n" : "");
        describe_adjective(out, adjective);
    }
    if (material) {
        text_put(out, out->length > start ? "\n" : "");
        describe_material(out, material);
    }
    if (standard) {
        describe_standard(out, standard);
    }
    return out->length > start;
}

bool lookup(const Lexicon *lexicon, LookupQuery query, Text *out, Strings *words, Span where,
            Diagnostics *diagnostics) {
    const Catalogue *catalogue = &lexicon->catalogue;
    Arena *arena = out->arena;
    Strings unwanted = {0};
    words = words ? words : &unwanted;
    if (is_given(query.word)) {
        const char *word = entry_spelling(arena, query.word);
        if (!put_entries(out, catalogue, word, words)) {
            report_unknown(catalogue, word, where, diagnostics);
            return false;
        }
        return true;
    }
    if (!query.list && !is_given(query.form) && !is_given(query.group)) {
        put_index(out, catalogue);
        return true;
    }
    if (!check_filter(catalogue, (LookupQuery){.form = query.form}, where, diagnostics) ||
        !check_filter(catalogue, (LookupQuery){.group = query.group}, where, diagnostics)) {
        return false;
    }
    const Words found = select_words(arena, catalogue, query);
    VEC_EACH (word, &found) {
        const char *means = query.list ? NULL : entry_text(yaml_get((*word)->entry, "means"));
        text_printf(out, "%-*s%s\n", means ? 16 : 0, feature_heading(*word), means ? means : "");
        VEC_PUSH(arena, words, (*word)->name);
    }
    return true;
}
