#include "lexicon/describe.h"

#include "lexicon/formula.h"
#include "lexicon/variants.h"

#include <string.h>

enum { LABEL_WIDTH = 14, LINE_WIDTH = 100 };

static void add_once(Arena *arena, Strings *items, Slice item) {
    VEC_EACH (old, items) {
        if (slice_is(item, *old)) {
            return;
        }
    }
    VEC_PUSH(arena, items, string_copy(arena, item.at, item.length));
}

// "  label:  a, b, c", wrapped. Nothing when there are no items.
static void put_row(Text *out, const char *label, const Strings *items, char separator) {
    size_t column = LINE_WIDTH;
    for (size_t i = 0; i < items->count; i++) {
        const size_t length = strlen(items->items[i]) + 2;
        if (column + length > LINE_WIDTH) {
            text_printf(out, "%s  %-*s", i > 0 ? "\n" : "", LABEL_WIDTH - 3, i > 0 ? "" : label);
            column = LABEL_WIDTH;
        }
        text_printf(out, " %s%c", items->items[i], i + 1 < items->count ? separator : '\n');
        column += length;
    }
}

static void put_text_row(Text *out, const char *label, const char *text) {
    Strings items = {0};
    entry_items(out->arena, &(Yaml){.text = text}, &items);
    put_row(out, label, &items, ',');
}

static void put_other_spellings(Text *out, const Strings *spellings) {
    put_row(out, "also:", &(Strings){spellings->items + 1, spellings->count - 1, 0}, ',');
}

// A symbol in English: "thickness", "top radius / base radius". NULL when the shape lacks it.
static const char *name_symbol(Arena *arena, const Stack *stack, Slice symbol) {
    Scope scope = {.stack = stack};
    Quantity size;
    if (!formula_quantity(&scope, symbol, &size) || !size.linear.used) {
        return NULL;
    }
    Text name = {.arena = arena};
    for (uint32_t left = size.linear.used; left; left &= left - 1) {
        const int index = __builtin_ctz(left);
        const double multiple = size.linear.of[index];
        text_put(&name, multiple < 0 ? " - " : (name.length > 0 ? " + " : ""));
        if (multiple != 1 && multiple != -1) {
            text_printf(&name, "%s x ",
                        string_of_number(arena, multiple < 0 ? -multiple : multiple));
        }
        text_put(&name, stack->parameters[index]->text);
    }
    if (size.over >= 0) {
        text_printf(&name, " / %s", stack->parameters[size.over]->text);
    }
    return text_string(&name);
}

// Explains each symbol of the text, which is a capital with any capitals and digits after it.
static void add_symbols(Arena *arena, const Stack *stack, const char *text, Strings *symbols) {
    static const char capitals[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    while ((text = strpbrk(text, capitals))) {
        const Slice symbol = {text, strspn(text, "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789")};
        const char *name = name_symbol(arena, stack, symbol);
        if (name) {
            add_once(arena, symbols,
                     slice_of(string_format(arena, "%.*s %s", (int)symbol.length, text, name)));
        }
        text += symbol.length;
    }
}

// A size that can be 0, such as a top radius, is seldom left to a layer's rule.
static bool fills_gap(const Stack *stack, uint32_t parameters, uint32_t covered) {
    return (parameters & ~covered) && !(parameters & stack->zero);
}

// The word's statements under a key, then those of its layers that fill a gap.
static Strings gather_statements(Arena *arena, const Stack *stack, LayerKey key) {
    Strings statements = {0};
    uint32_t covered = 0;
    for (int level = stack->layer_count; level >= 0; level--) {
        const uint32_t higher = covered;
        Slice list = slice_of(entry_text(stack_at(stack, level, key)));
        for (Slice text; statement_next(stack->facts, &list, &text);) {
            Scope scope = {.stack = stack};
            Relation relation;
            if (formula_relation(&scope, text, &relation) &&
                (level == stack->layer_count ||
                 fills_gap(stack, relation.parts[0].linear.used, higher))) {
                covered |= relation.parts[0].linear.used;
                add_once(arena, &statements, text);
            }
        }
        if (key == KEY_USUALLY || (key == KEY_DEFAULT && covered)) {
            break;
        }
    }
    return statements;
}

static void put_variant(Text *out, const Variant *variant, bool usual) {
    Arena *arena = out->arena;
    const Stack *stack = &variant->stack;
    const Yaml *means = yaml_get(stack->shape->entry, "means");
    text_put(out, "\n");
    if (!usual) {
        text_printf(out, "  With %zu parameter%s, it is a %s.\n", variant->published,
                    variant->published == 1 ? "" : "s", means ? means->text : "different shape");
    }
    Strings symbols = {0};
    Slice list = variant->published > 0 ? stack_published(stack) : slice_of(NULL);
    for (Slice item; slice_next(&list, ',', &item);) {
        const char *first = item.at + (item.at[0] == '(');
        add_symbols(arena, stack, string_copy(arena, first, strcspn(first, ",")), &symbols);
    }
    put_row(out, "parameters:", &symbols, ',');
    const size_t published = symbols.count;
    static const struct {
        const char *label;
        LayerKey key;
    } rows[] = {{"rules:", KEY_RULES}, {"usually:", KEY_USUALLY}, {"default:", KEY_DEFAULT}};
    for (size_t i = 0; i < (usual ? COUNT_OF(rows) : 1); i++) {
        const Strings statements = gather_statements(arena, stack, rows[i].key);
        put_row(out, rows[i].label, &statements, ';');
        VEC_EACH (statement, &statements) {
            add_symbols(arena, stack, *statement, &symbols);
        }
    }
    if (symbols.count > published) {
        put_row(out, "where:", &(Strings){symbols.items + published, symbols.count - published, 0},
                ',');
    }
}

// The first name of each size, which is the plainest.
static void put_size_names(Text *out, const Stack *stack) {
    Strings names = {0};
    for (int level = 0; level <= stack->layer_count; level++) {
        const Yaml *sizes = stack_at(stack, level, KEY_SIZES);
        YAML_EACH (size, sizes) {
            Slice list = slice_of(size->key);
            for (Slice name; slice_next(&list, ',', &name);) {
                if (name.length > 1 && name.at[1] != ' ' && !slice_is(name, "size") &&
                    stack_reading(stack, name).length > 0) {
                    add_once(out->arena, &names, name);
                    break;
                }
            }
        }
    }
    put_row(out, "sizes:", &names, ',');
}

static void put_variants(Text *out, const Catalogue *catalogue, const FeatureWord *word) {
    const Variants variants = word_variants(out->arena, catalogue, word);
    if (variants.count == 0) {
        return;
    }
    // The usual shape is shown with its list of parameters, if that makes the same one.
    size_t usual = 0;
    const Stack *first = &variants.items[0].stack;
    for (size_t i = 1; i < variants.count; i++) {
        const Stack *other = &variants.items[i].stack;
        if (other->shape == first->shape &&
            stack_published(other).at == stack_published(first).at) {
            usual = i;
        }
    }
    put_variant(out, &variants.items[usual], true);
    put_size_names(out, first);
    for (size_t i = 1; i < variants.count; i++) {
        if (i != usual) {
            put_variant(out, &variants.items[i], false);
        }
    }
}

static void put_groups(Text *out, const Catalogue *catalogue, const FeatureWord *word) {
    Strings groups = {0};
    Slice list = slice_of(entry_text(feature_get(word, "groups")));
    for (const Layer *group; (group = shape_next(catalogue, NULL, &list));) {
        const char *means = entry_text(yaml_get(group->entry, "means"));
        VEC_PUSH(out->arena, &groups,
                 string_format(out->arena, "%s (%s)", group->name, means ? means : "a shape"));
    }
    if (groups.count == 0 && !word->sentences) {
        VEC_PUSH(out->arena, &groups, "none; it has a shape of its own");
    }
    put_row(out, "group:", &groups, ',');
}

const char *feature_heading(const FeatureWord *word) {
    const char *published = entry_text(yaml_get(word->entry, "published"));
    return published ? published : word->entry->key;
}

void describe_feature(Text *out, const Catalogue *catalogue, const FeatureWord *word) {
    static const char *const effects[] = {"adds material", "cuts material away", "treats edges"};
    const char *means = entry_text(yaml_get(word->entry, "means"));
    text_printf(out, "%s: %s\n", feature_heading(word), means ? means : "A feature word.");
    put_other_spellings(out, &word->spellings);
    put_text_row(out, "effect:", word->flat ? "draws an outline" : effects[word->effect]);
    put_groups(out, catalogue, word);
    put_text_row(out, "forms:", entry_text(feature_get(word, "forms")));
    put_text_row(out, "synonyms:", entry_text(yaml_get(word->entry, "synonyms")));
    if (!word->sentences) {
        put_variants(out, catalogue, word);
        return;
    }
    Slice lines = slice_of(word->sentences);
    text_put(out, "\n");
    for (Slice line; slice_next(&lines, '\n', &line);) {
        text_printf(out, "    %.*s\n", (int)line.length, line.at);
    }
}

void describe_adjective(Text *out, const ShapeAdjective *adjective) {
    const char *means = entry_text(yaml_get(adjective->entry, "means"));
    const char *kind = adjective->scales ? "An adjective that scales sizes that were left out."
                                         : "An adjective that chooses among a word's shapes.";
    kind = adjective->quality ? "A surface quality, which is recorded and changes no size." : kind;
    text_printf(out, "%s: %s\n", adjective->name, means ? means : kind);
    put_other_spellings(out, &adjective->spellings);
    put_row(out, "later:", &adjective->comparatives, ',');
    Strings factors = {0};
    YAML_EACH (role, adjective->scales) {
        const double factor = formula_number(&(Scope){0}, role->text, 1);
        VEC_PUSH(out->arena, &factors,
                 string_format(out->arena, "%s%s x %s", factors.count > 0 ? "or else " : "",
                               role->key, string_of_number(out->arena, factor)));
    }
    put_row(out, "scales:", &factors, ',');
}

void describe_material(Text *out, const Material *material) {
    text_printf(out, "%s: A material of density %s g/cm3, drawn in %s.\n", material->name,
                string_of_number(out->arena, material->density * 1000), material->colour);
    put_other_spellings(out, &material->spellings);
}

void describe_standard(Text *out, const Yaml *row) {
    Strings sizes = {0};
    YAML_EACH (size, row) {
        VEC_PUSH(out->arena, &sizes, string_format(out->arena, "%s %s", size->key, size->text));
    }
    text_printf(out, "%s: A standard size of fastener.\n", row->key);
    put_row(out, "in mm:", &sizes, ',');
}
