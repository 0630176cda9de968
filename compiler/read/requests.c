// Sentences about files and displays. The compiler only passes these wishes on.
#include "compiler/read/action.h"

#include <string.h>

static const Word *quoted_word(const Phrase *phrase) {
    const Word *word = phrase->group ? phrase->group->head : phrase->word;
    return word && word->kind == TOKEN_QUOTED && !word->name ? word : NULL;
}

const char *take_quoted(Action *action, Span *span) {
    VEC_EACH (phrase, &action->phrases) {
        const Word *word = quoted_word(*phrase);
        if (word) {
            (*phrase)->used = true;
            *span = word->span;
            return written_text(action->reader->arena, word);
        }
    }
    return NULL;
}

static void request(Action *action, const char *verb, const Operand *operands, size_t count) {
    Reader *reader = action->reader;
    Thing *step = new_thing(reader, THING_REQUEST, action->sentence->span);
    VEC_PUSH(reader->arena, &step->operands, ir_keyword(verb));
    for (size_t i = 0; i < count; i++) {
        VEC_PUSH(reader->arena, &step->operands, operands[i]);
    }
    reader->account->acted = true;
    reader->untold = true;
}

// The lexicon can't change under a text that is half read, so the text is read again.
void use_vocabulary(Action *action, const char *path, Span span) {
    Reader *reader = action->reader;
    const CompileHost *host = &reader->options->host;
    const Lexicon *lexicon = reader->scene->lexicon;
    const Source *source =
        host->read ? host->read(host->context, path, span, reader->diagnostics) : NULL;
    if (!host->read) {
        REPORT_ERROR(reader->diagnostics, span, "not-there", "files can't be read here");
    }
    for (size_t i = 0; i < lexicon->overlay_count; i++) {
        source = lexicon->overlays[i] == source ? NULL : source;
    }
    if (!source) {
        return;
    }
    const Source **overlays = NEW_ARRAY(reader->arena, const Source *, lexicon->overlay_count + 1);
    for (size_t i = 0; i <= lexicon->overlay_count; i++) {
        overlays[i] = i < lexicon->overlay_count ? lexicon->overlays[i] : source;
    }
    const Lexicon *wider =
        lexicon_load(reader->arena, overlays, lexicon->overlay_count + 1, reader->diagnostics);
    reader->hindsight->lexicon = wider ? wider : lexicon;
    reader->hindsight->stale = wider != NULL;
    reader->stopped = true;
}

// Every sentence that has run, with included files in place and -D values made changes.
static const char *saved_text(Reader *reader) {
    Text text = {.arena = reader->arena};
    VEC_EACH (span, &reader->transcript) {
        const char *end = span->source->text + span->offset + span->length;
        text_append(&text, span->source->text + span->offset, span->length);
        text_put(&text, end[strspn(end, " ")] == ':' ? ":\n" : ".\n");
    }
    for (size_t i = 0; i < reader->options->override_count; i++) {
        if (reader->overrides_used[i]) {
            text_printf(&text, "Change %s to %s.\n", reader->options->overrides[i].name,
                        reader->options->overrides[i].value);
        }
    }
    return text_string(&text);
}

static void take_idle_phrases(Action *action) {
    VEC_EACH (phrase, &action->phrases) {
        const Group *group = (*phrase)->group;
        const bool whole =
            group && !has_digits(*phrase) &&
            (head_noun(group) == NOUN_WHOLE || head_noun(group) == NOUN_OBJECT ||
             head_noun(group) == NOUN_ASSEMBLY || head_noun(group) == NOUN_LISTING ||
             word_can_be(group->head, ROLE_PRONOUN) || word_can_be(group->head, ROLE_EVERYDAY));
        (*phrase)->used |= whole || (*phrase)->kind == PHRASE_PREPOSITION;
    }
}

// Whether the group names something less than the whole model.
static bool names_one_of_several(Reader *reader, const Group *group) {
    Things things;
    if (!group->head ||
        (!group->head->name && (head_noun(group) || word_can_be(group->head, ROLE_PRONOUN))) ||
        !refer_quietly(reader, group, WANT_ANY, NULL, &things) ||
        things.items[0]->kind == THING_TITLE) {
        return false;
    }
    const Things nodes = top_nodes(reader);
    return nodes.count > 1 ||
           (nodes.count == 1 && object_of(reader, things.items[0]) != nodes.items[0]) ||
           is_cut(things.items[0]);
}

void act_file(Action *action) {
    Reader *reader = action->reader;
    Span span;
    const char *path = take_quoted(action, &span);
    const bool writes = action->meaning == VERB_SAVE || action->meaning == VERB_EXPORT;
    if (!path && action->meaning == VERB_INCLUDE) {
        // "Include a hole"
        action->meaning = action->clause->kind == CLAUSE_COMMAND ? VERB_ATTACH : VERB_HAVE;
        (action->clause->kind == CLAUSE_COMMAND ? act_create : act_have)(action);
        return;
    }
    if (!path) {
        const Phrase *object = direct_object(action);
        if (!writes && object && object->group->head && object->group->head->name) {
            act_use(action);
            return;
        }
        REPORT_ERROR(reader->diagnostics, action->clause->span, "not-understood",
                     "a file's name has to follow, in quotes");
        return;
    }
    Phrase *part = writes ? direct_object(action) : NULL;
    if (part && names_one_of_several(reader, part->group)) {
        REPORT_ERROR(reader->diagnostics, part->span, "not-understood",
                     "a file holds the whole model, and not one object of it");
        diagnose_hint(reader->diagnostics,
                      "write \"the model\", or delete the other objects first");
        return;
    }
    if (part && !has_failed(reader) && classify(reader, part->group, false) == GROUP_THING) {
        part->used = true;
    }
    take_idle_phrases(action);
    if (refuse_leftovers(action)) {
        return;
    }
    if (!writes) {
        // The included text reuses the memory that this sentence was parsed into.
        reader->included = path;
        reader->included_at = span;
    } else if (action->meaning == VERB_SAVE &&
               (string_ends_with(path, ".plain") || !strchr(path, '.'))) {
        request(action, "save", (const Operand[]){ir_text(path), ir_text(saved_text(reader))}, 2);
    } else {
        request(action, "export", (const Operand[]){ir_text(path)}, 1);
    }
}

// "the front view", "from the top", "isometric"
static const char *take_view(Action *action) {
    VEC_EACH (phrase, &action->phrases) {
        const Group *group = (*phrase)->used ? NULL : (*phrase)->group;
        const Word *word = group ? word_can_be(group->head, ROLE_SIDE)
                                       ? group->head
                                       : find_modifier(group, ROLE_SIDE)
                                 : NULL;
        if (group && !(group->head && group->head->name) &&
            (head_noun(group) == NOUN_VIEW || (word && word == group->head))) {
            (*phrase)->used = true;
            action->landmark.thing = NULL;
            Things owners;
            if (group->owner && refer(action->reader, group->owner, WANT_SOLID, NULL, &owners)) {
                action->landmark.thing = owners.items[0];
            }
            return word ? side_name(side_of_meaning(word_meaning(word, ROLE_SIDE)))
                   : word_can_be(group->head, ROLE_PLAIN)
                       ? word_sense(group->head, ROLE_PLAIN)->text
                       : "isometric";
        }
    }
    return "";
}

static const char *take_subject(Action *action) {
    Phrase *object = direct_object(action);
    Things things = {0};
    const Thing *thing = action->landmark.thing;
    VEC_EACH (phrase, object ? &(Phrases){0} : &action->phrases) {
        object = !(*phrase)->used && (*phrase)->group ? *phrase : object;
    }
    if (object && take_things(action, object, WANT_SOLID, &things)) {
        const bool whole =
            !(object->group->head && object->group->head->name) &&
            (head_noun(object->group) ||
             (word_can_be(object->group->head, ROLE_PRONOUN) && action->meaning != VERB_HIDE));
        thing = whole ? NULL : things.items[0];
    }
    if (thing && (is_cut(thing) || (thing->kind > THING_ASSEMBLY && !is_solid(thing)))) {
        REPORT_ERROR(action->reader->diagnostics, action->clause->span, "not-understood",
                     "only objects and assemblies can be shown or hidden, and the %s is none",
                     thing_label(thing));
    }
    return thing && thing->kind != THING_TITLE ? thing_label(object_of(action->reader, thing)) : "";
}

static void request_picture(Action *action, const char *verb) {
    Span span;
    const char *file = take_quoted(action, &span);
    const char *view = take_view(action);
    const char *subject = take_subject(action);
    take_idle_phrases(action);
    if (string_equal(verb, "view")) {
        request(action, verb, (const Operand[]){ir_text(view[0] ? view : "isometric")}, 1);
    } else if (string_equal(verb, "hide") ||
               (string_equal(verb, "draw") && word_can_be(action->verb, ROLE_PLAIN) && subject[0] &&
                !view[0] && !file)) {
        request(action, string_equal(verb, "hide") ? verb : "show",
                (const Operand[]){ir_text(subject)}, 1);
    } else {
        request(action, verb,
                (const Operand[]){ir_text(view), ir_text(subject), ir_text(file ? file : "")}, 3);
    }
}

static void refuse_one_object(Action *action) {
    VEC_EACH (phrase, &action->phrases) {
        if (!(*phrase)->used && (*phrase)->group &&
            names_one_of_several(action->reader, (*phrase)->group)) {
            REPORT_ERROR(action->reader->diagnostics, (*phrase)->span, "not-understood",
                         "the view can be aimed only at the whole model");
            diagnose_hint(action->reader->diagnostics,
                          "hide the other objects, or use \"Pan\" and \"Zoom in\"");
        }
    }
}

static void request_zoom(Action *action) {
    Amount amount = {.number = 2};
    if (take_cue(action, "to fit") || span_says(action->reader, action->clause->span, "to fit")) {
        (void)take_as_remark(action);
        request(action, "frame", NULL, 0);
        return;
    }
    const bool out = take_word(action, TRAIT_OUTWARD);
    (void)take_word(action, PREP_IN);
    VEC_EACH (phrase, &action->phrases) {
        const Measure *measure = (*phrase)->group ? (*phrase)->group->value : (*phrase)->measure;
        (*phrase)->used |=
            measure && read_amount(action->reader, measure, QUANTITY_NUMBER, "zoom", &amount);
    }
    (void)take_times(action, &amount, &(bool){false});
    (void)take_word(action, MATH_TIMES);
    refuse_one_object(action);
    take_idle_phrases(action);
    (void)refuse_leftovers(action);
    request(
        action, "zoom",
        (const Operand[]){ir_number(out && amount.number > 1 ? 1 / amount.number : amount.number)},
        1);
}

static const char *rest_as_text(Action *action) {
    Span span = {0};
    for (const Phrase *phrase; (phrase = take(action));) {
        span = span_join(span, phrase->group ? phrase->group->head ? phrase->group->head->span
                                                                   : phrase->group->span
                               : phrase->kind == PHRASE_PREPOSITION ? (Span){0}
                                                                    : phrase->span);
    }
    return span.source ? span_text(action->reader->arena, span) : "";
}

void act_display(Action *action) {
    Reader *reader = action->reader;
    const Phrase *object = direct_object(action);
    const GroupClass class = object ? classify(reader, object->group, true) : GROUP_THING;
    Vec3 by = vec3(10, 0, 0);
    if (action->meaning == VERB_DRAW &&
        (class == GROUP_NEW || action->clause->kind != CLAUSE_COMMAND) &&
        !(object && head_noun(object->group) == NOUN_VIEW)) {
        act_create(action);
        return;
    }
    switch (action->clause->kind == CLAUSE_COMMAND ? action->meaning : MEANING_NONE) {
    case VERB_DRAW:
    case VERB_SHADE:
    case VERB_HARDCOPY:
        request_picture(action, action->meaning == VERB_DRAW    ? "draw"
                                : action->meaning == VERB_SHADE ? "shade"
                                                                : "hardcopy");
        break;
    case VERB_VIEW:
    case VERB_LOOK:
    case VERB_HIDE:
        request_picture(action, action->meaning == VERB_HIDE ? "hide" : "view");
        break;
    case VERB_ZOOM:
        request_zoom(action);
        break;
    case VERB_PAN:
        action->awaiting = take_displacement(action, &by) ? (Span){0} : action->verb->span;
        request(action, "pan", (const Operand[]){ir_number(by.x), ir_number(by.y + by.z)}, 2);
        break;
    case VERB_HELP:
        request(action,
                object && word_can_be(object->group->head, ROLE_FEATURE) && !peek(action, 1)
                    ? "lookup"
                    : "help",
                (const Operand[]){ir_text(rest_as_text(action))}, 1);
        break;
    case VERB_FRAME:
    case VERB_PAUSE:
    case VERB_QUIT:
    case VERB_ABORT:
        refuse_one_object(action);
        (void)take_subject(action);
        request(action,
                action->meaning == VERB_FRAME   ? "frame"
                : action->meaning == VERB_PAUSE ? "pause"
                : action->meaning == VERB_QUIT  ? "quit"
                                                : "abort",
                NULL, 0);
        reader->stopped |= action->meaning >= VERB_QUIT;
        break;
    default:
        action->meaning == VERB_QUIT ? act_place(action) : refuse_word(reader, action->verb);
    }
}

bool read_request_idiom(Action *action) {
    const Meaning verb = action->meaning;
    Phrase *first = peek(action, 0);
    const bool opens = !verb && first && first->group && first->group->modifiers.count == 1 &&
                       has_modifier(first->group, VERB_OPEN);
    if (!first || (action->clause->kind != CLAUSE_COMMAND && !opens)) {
        return false;
    }
    if ((opens || verb == VERB_OPEN || verb == VERB_PASS) && quoted_word(first) &&
        !peek(action, 1)) {
        action->meaning = VERB_RECALL;
        act_file(action);
        return true;
    }
    if ((verb == VERB_END || verb == VERB_FINISH || verb == VERB_QUIT) &&
        holds_cue(first, "session")) {
        first->used = action->reader->stopped = true;
        request(action, "quit", NULL, 0);
        return true;
    }
    return false;
}
