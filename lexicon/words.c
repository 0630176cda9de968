#include "lexicon/words.h"

#include <stdlib.h>
#include <string.h>

// A node of a trie whose steps are words.
typedef struct Entry Entry;
struct Entry {
    const char *spelling; // the phrase so far is its first `length` bytes
    uint32_t length;
    uint32_t word_start;
    const Sense *senses;
    Entry *longer;
    Entry *sibling;
};

struct WordTable {
    Arena *arena;
    Map first_words;
};

enum { LONGEST_WORD = 48, FIRST_WORDS = 1 << 14 };

WordTable *words_new(Arena *arena) {
    WordTable *table = NEW(arena, WordTable);
    table->arena = arena;
    // Room for the built-in words at once, which also puts the rest of the lexicon in a huge page.
    table->first_words =
        (Map){.entries = NEW_ARRAY(arena, MapEntry, FIRST_WORDS), .capacity = FIRST_WORDS};
    return table;
}

static Entry *step(const WordTable *table, const Entry *from, const char *word, size_t length) {
    if (!from) {
        return map_find(&table->first_words, word, length);
    }
    for (Entry *entry = from->longer; entry; entry = entry->sibling) {
        if (entry->length - entry->word_start == length &&
            (length == 0 || entry->spelling[entry->word_start] == word[0]) &&
            memcmp(entry->spelling + entry->word_start, word, length) == 0) {
            return entry;
        }
    }
    return NULL;
}

static Entry *step_or_add(WordTable *table, Entry *from, const char *spelling, size_t start,
                          size_t end) {
    Entry *entry = step(table, from, spelling + start, end - start);
    if (entry) {
        return entry;
    }
    entry = NEW(table->arena, Entry);
    *entry = (Entry){.spelling = spelling, .length = (uint32_t)end, .word_start = (uint32_t)start};
    if (from) {
        entry->sibling = from->longer;
        from->longer = entry;
    } else {
        *map_slot(table->arena, &table->first_words, spelling, end) = entry;
    }
    return entry;
}

void words_add(WordTable *table, const char *spelling, Sense sense) {
    Entry *entry = NULL;
    size_t start = 0;
    for (size_t end = 0;; end++) {
        if (spelling[end] == ' ' || spelling[end] == '\0') {
            entry = step_or_add(table, entry, spelling, start, end);
            start = end + 1;
        }
        if (spelling[end] == '\0') {
            break;
        }
    }
    // The latest sense comes first, so an overlay wins over the built-in vocabulary.
    sense.next = entry->senses;
    entry->senses = arena_copy(table->arena, &sense, 1, sizeof sense);
}

static RoleSet roles_inflecting(Inflection inflection) {
    const RoleSet verbs = ROLE_BIT(ROLE_VERB) | ROLE_BIT(ROLE_FEATURE_VERB);
    const RoleSet nouns = ROLE_BIT(ROLE_FEATURE) | ROLE_BIT(ROLE_PART) | ROLE_BIT(ROLE_NOUN) |
                          ROLE_BIT(ROLE_SIZE) | ROLE_BIT(ROLE_EVERYDAY) | ROLE_BIT(ROLE_UNIT) |
                          ROLE_BIT(ROLE_FACTOR) | ROLE_BIT(ROLE_SIDE);
    const RoleSet able = verbs | ROLE_BIT(ROLE_REMARK) | (inflection == FORM_S ? nouns : 0);
    return inflection == FORM_BASE ? ~(RoleSet)0 : able;
}

static void offer(Match *match, const Entry *entry, size_t length, Inflection inflection) {
    const RoleSet able = roles_inflecting(inflection);
    for (const Sense *sense = length >= match->length ? entry->senses : NULL; sense;
         sense = sense->next) {
        if (!(able & ROLE_BIT(sense->role))) {
            continue;
        }
        if (length > match->length) {
            match->length = length;
            match->count = 0;
            match->roles = 0;
        }
        if (match->count < MOST_READINGS) {
            match->readings[match->count++] = (Reading){sense, inflection};
            match->roles |= ROLE_BIT(sense->role);
        }
    }
}

typedef struct {
    const char *suffix;
    const char *restored; // what the stem ends in instead; "2" for a doubled last letter
    Inflection inflection;
} Ending;

static size_t stem_of(const char *word, size_t length, const Ending *ending, char *stem) {
    const size_t suffix = strlen(ending->suffix);
    if (length < suffix + 2 || length >= LONGEST_WORD || !string_ends_with(word, ending->suffix)) {
        return 0;
    }
    size_t kept = length - suffix;
    memcpy(stem, word, kept);
    if (ending->restored[0] == '2') {
        return stem[kept - 1] == stem[kept - 2] ? kept - 1 : 0;
    }
    if (ending->restored[0]) {
        stem[kept++] = ending->restored[0];
    }
    // "tapes" is not a form of "tap", nor "planes" of "plan".
    const bool hissing = strchr("sxzho", stem[kept - 1]) != NULL;
    return strcmp(ending->suffix, "es") == 0 && !hissing ? 0 : kept;
}

typedef struct {
    const WordTable *table;
    const char *const *words;
    size_t count;
    Match *match;
} Search;

static void follow(const Search *search, const Entry *from, size_t index, Inflection inflection);

static void arrive(const Search *search, const Entry *entry, size_t index, Inflection inflection) {
    if (!entry) {
        return;
    }
    offer(search->match, entry, index + 1, inflection);
    if (entry->longer && index + 1 < search->count) {
        follow(search, entry, index + 1, inflection);
    } else if (entry->longer) {
        search->match->may_grow = true;
    }
}

// One word of a phrase may be inflected: "cutting out", "hex nuts".
static void follow(const Search *search, const Entry *from, size_t index, Inflection inflection) {
    static const Ending endings[] = {
        {"s", "", FORM_S},      {"es", "", FORM_S},     {"ies", "y", FORM_S},
        {"ed", "e", FORM_ED},   {"ed", "", FORM_ED},    {"ed", "2", FORM_ED},
        {"ied", "y", FORM_ED},  {"ing", "e", FORM_ING}, {"ing", "", FORM_ING},
        {"ing", "2", FORM_ING},
    };
    const char *word = search->words[index];
    const size_t length = strlen(word);
    arrive(search, step(search->table, from, word, length), index, inflection);
    const int last = length < 3 ? 0 : word[length - 1];
    if (inflection != FORM_BASE || (last != 's' && last != 'd' && last != 'g')) {
        return;
    }
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        char stem[LONGEST_WORD];
        const size_t kept = stem_of(word, length, &endings[i], stem);
        if (kept > 0) {
            arrive(search, step(search->table, from, stem, kept), index, endings[i].inflection);
        }
    }
}

void words_match(const WordTable *table, const char *const *words, size_t count, Match *match) {
    match->length = 0;
    match->count = 0;
    match->roles = 0;
    match->may_grow = false;
    const Search search = {table, words, count, match};
    follow(&search, NULL, 0, FORM_BASE);
}

static void collect(Arena *arena, const Entry *entry, RoleSet roles, Strings *spellings) {
    for (const Sense *sense = entry->senses; sense; sense = sense->next) {
        if (roles & ROLE_BIT(sense->role)) {
            VEC_PUSH(arena, spellings, string_copy(arena, entry->spelling, entry->length));
            break;
        }
    }
    for (const Entry *longer = entry->longer; longer; longer = longer->sibling) {
        collect(arena, longer, roles, spellings);
    }
}

static int alphabetical(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static Strings all_spellings(Arena *arena, const WordTable *table, RoleSet roles) {
    Strings spellings = {0};
    for (size_t i = 0; i < table->first_words.capacity; i++) {
        if (table->first_words.entries[i].key) {
            collect(arena, table->first_words.entries[i].value, roles, &spellings);
        }
    }
    if (spellings.items) {
        qsort((void *)spellings.items, spellings.count, sizeof *spellings.items, alphabetical);
    }
    return spellings;
}

// Among equally near spellings, a swap of letters is the likeliest slip, then a later letter.
static size_t slip_cost(const char *word, const char *spelling) {
    unsigned letters = 0;
    for (const char *letter = word; *letter; letter++) {
        letters += (unsigned char)*letter;
    }
    for (const char *letter = spelling; *letter; letter++) {
        letters -= (unsigned char)*letter;
    }
    return 4 * edit_distance(word, spelling) + (letters ? 2U : 0U) + (word[0] != spelling[0]);
}

const char *words_suggest(Arena *arena, const WordTable *table, const char *word, RoleSet roles) {
    const size_t length = strlen(word);
    const char *stem =
        length > 4 && word[length - 1] == 's' ? string_copy(arena, word, length - 1) : NULL;
    const Strings spellings = all_spellings(arena, table, roles);
    const char *best = NULL;
    size_t least = length > 5 ? 12 : 8;
    VEC_EACH (spelling, &spellings) {
        const size_t cost = slip_cost(word, *spelling);
        if (cost < least) {
            least = cost;
            best = *spelling;
        }
        if (stem && slip_cost(stem, *spelling) < least) {
            least = slip_cost(stem, *spelling);
            best = string_format(arena, "%ss", *spelling);
        }
    }
    return best;
}

Strings words_starting_with(Arena *arena, const WordTable *table, const char *prefix) {
    const Strings spellings = all_spellings(arena, table, ~(RoleSet)0);
    Strings found = {0};
    VEC_EACH (spelling, &spellings) {
        if (string_starts_with(*spelling, prefix)) {
            VEC_PUSH(arena, &found, *spelling);
        }
    }
    return found;
}
