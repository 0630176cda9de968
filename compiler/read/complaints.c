// Errors for words and numbers that nothing accounts for, and the record of what was understood.
#include "compiler/read/reader.h"

#include <string.h>

void explain_line(Reader *reader, const char *element, const char *text) {
    if (reader->options->explain && reader->account->statements.count > 0 &&
        reader->call_depth + reader->block_depth == 0 && reader->includes.count <= 1) {
        VEC_PUSH(reader->arena, &VEC_LAST(&reader->account->statements).lines,
                 string_format(reader->arena, "%-12s%s", element, text));
    }
}

void note_remark(Reader *reader, Span span) {
    reader->discursive = true;
    if (reader->options->explain) {
        explain_line(reader, "remark", span_text(reader->arena, span));
    }
}

static void hint_understood(Reader *reader) {
    const Things *things = &reader->scene->things;
    const Thing *thing = things->count ? VEC_LAST(things) : NULL;
    if (!thing || thing->sentence != reader->sentence || !thing->noun) {
        return;
    }
    Text text = {.arena = reader->arena};
    text_printf(&text, "understood so far: %s%s",
                thing->name         ? ""
                : thing->count == 1 ? "one "
                                    : "several of ",
                thing_label(thing));
    VEC_EACH (size, &thing->sizes) {
        text_printf(&text, ", %s %s",
                    size->stated.name.noun ? size_label(reader->arena, size->stated.name)
                                           : axis_name(size->axis),
                    string_of_number(reader->arena, size->stated.value));
    }
    VEC_EACH (extent, &thing->request.extents) {
        text_printf(&text, "%s%s", extent == thing->request.extents.items ? ", " : " by ",
                    string_of_number(reader->arena, extent->value));
    }
    VEC_EACH (rule, &thing->rules) {
        text_printf(&text, ", \"%s\"", span_text(reader->arena, rule->span));
    }
    diagnose_hint(reader->diagnostics, "%s", text_string(&text));
}

static const char *nearest_name(const Reader *reader, const char *text) {
    const Map *maps[] = {&reader->names, &reader->globals->bindings, &reader->frame->bindings};
    const char *best = NULL;
    size_t least = strlen(text) > 4 ? 3 : 2;
    for (size_t m = 0; m < COUNT_OF(maps); m++) {
        for (size_t i = 0; i < maps[m]->capacity; i++) {
            const MapEntry *entry = &maps[m]->entries[i];
            if (entry->key && entry->value && edit_distance(text, entry->key) < least) {
                least = edit_distance(text, entry->key);
                best = entry->key;
            }
        }
    }
    return best;
}

void refuse_word(Reader *reader, const Word *word) {
    const char *text = span_text(reader->arena, word->span);
    if (has_failed(reader)) {
        return;
    }
    if (word->kind == TOKEN_NUMBER) {
        refuse_number(reader, word->span);
    } else if (word_is_unknown(word)) {
        const char *near = nearest_name(reader, word->text);
        // Searching the whole lexicon for each of thousands of errors would take seconds.
        if (!near && reader->diagnostics->errors < 100) {
            near = words_suggest(&reader->scratch, reader->scene->lexicon->words, word->text,
                                 ~(RoleSet)0);
        }
        REPORT_ERROR(reader->diagnostics, word->span, "unknown-word",
                     "I don't know the word \"%s\"", written_text(reader->arena, word));
        if (word->kind == TOKEN_QUOTED) {
            diagnose_hint(reader->diagnostics,
                          "quotation marks are for names and files; plainpart makes no lettering");
        } else if (near) {
            diagnose_hint(reader->diagnostics, "did you mean \"%s\"?", near);
        } else {
            diagnose_hint(reader->diagnostics,
                          "to use it as a name, give it first with \"called %s\"; \"plainpart "
                          "lookup --list\" prints the shapes",
                          text);
        }
    } else {
        REPORT_ERROR(reader->diagnostics, word->span, "not-understood",
                     "I can't tell what \"%s\" means here", text);
        hint_understood(reader);
    }
}

void refuse_number(Reader *reader, Span span) {
    if (!has_failed(reader)) {
        const char *text = span_text(reader->arena, span);
        REPORT_ERROR(reader->diagnostics, span, "stray-number", "I can't tell what %s measures",
                     text);
        hint_understood(reader);
        diagnose_hint(reader->diagnostics,
                      "name it, as in \"%s long\" or \"%s from the left edge\"", text, text);
    }
}

static const Word *unknown_in(const Group *group) {
    for (; group; group = group->owner) {
        VEC_EACH (modifier, &group->modifiers) {
            if (word_is_unknown(modifier->word)) {
                return modifier->word;
            }
        }
        if (word_is_unknown(group->head)) {
            return group->head;
        }
    }
    return NULL;
}

static void refuse_span(Reader *reader, Span span) {
    if (!has_failed(reader)) {
        REPORT_ERROR(reader->diagnostics, span, "not-understood",
                     "I can't tell what \"%s\" means here", span_text(reader->arena, span));
        hint_understood(reader);
        diagnose_hint(
            reader->diagnostics,
            "say one thing in each sentence; \"plainpart help language\" shows wordings that work");
    }
}

void refuse_group(Reader *reader, const Group *group) {
    if (unknown_in(group)) {
        refuse_word(reader, unknown_in(group));
    } else {
        refuse_span(reader, group->span);
    }
}

void refuse_phrase(Reader *reader, const Phrase *phrase) {
    if (phrase->group && unknown_in(phrase->group)) {
        refuse_word(reader, unknown_in(phrase->group));
    } else if (phrase->kind == PHRASE_MEASURE && !phrase->preposition) {
        refuse_number(reader, phrase->span);
    } else if (phrase->kind == PHRASE_WORD) {
        refuse_word(reader, phrase->word);
    } else {
        refuse_span(reader, phrase->span);
    }
}

void refuse_shapeless(Reader *reader, Span span) {
    if (!has_failed(reader)) {
        REPORT_ERROR(reader->diagnostics, span, "no-shape", "I don't know what shape \"%s\" has",
                     span_text(reader->arena, span));
        diagnose_hint(reader->diagnostics, "build it from shapes such as blocks, plates and "
                                           "cylinders; \"plainpart lookup --list\" prints them");
    }
}
