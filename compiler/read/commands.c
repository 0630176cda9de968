// Commands that a text defines with "To", and feature words that a vocabulary defines by sentences.
#include "compiler/read/action.h"

#include <string.h>

enum { MOST_PARAMETERS = 16, MOST_TRIES = 20000 };

// A word of a command's name, or a hole for an argument.
typedef struct {
    const char *text;
    bool is_parameter, is_article;
} Slot;

struct Command {
    const char *name;
    VEC(Slot) slots;
    const Statements *body;
    size_t literal_count;
    Span span;
};

static bool same_pattern(const Command *a, const Command *b) {
    bool same = a->slots.count == b->slots.count;
    for (size_t i = 0; same && i < a->slots.count; i++) {
        const Slot *x = &a->slots.items[i];
        const Slot *y = &b->slots.items[i];
        same = x->is_parameter == y->is_parameter &&
               (x->is_parameter || string_equal(x->text, y->text));
    }
    return same;
}

// Returns the index after the bracket.
static size_t read_parameters(Reader *reader, const Words *tokens, size_t index, Command *command) {
    bool listed = false;
    for (size_t i = index; i < tokens->count && tokens->items[i].kind != TOKEN_CLOSE; i++) {
        listed |= word_means(&tokens->items[i], LINK_COMMA);
    }
    Text name = {.arena = reader->arena};
    for (; index < tokens->count; index++) {
        const Word *word = &tokens->items[index];
        if (word->kind == TOKEN_WORD) {
            text_printf(&name, "%s%s", name.length ? " " : "", word->text);
            continue;
        }
        if (name.length) {
            VEC_PUSH(reader->arena, &command->slots, (Slot){text_string(&name), true, false});
            name = (Text){.arena = reader->arena};
        }
        // "(x, y)" is called as it is written, with brackets and commas.
        if (listed) {
            VEC_PUSH(reader->arena, &command->slots,
                     (Slot){span_text(reader->arena, word->span), false, false});
        }
        if (word->kind == TOKEN_CLOSE) {
            break;
        }
    }
    return index + 1;
}

void define_command(Reader *reader, const Sentence *head, const Statements *body) {
    const Words tokens = scan_words(&reader->scratch, &reader->speller, head->span);
    Command *command = NEW(reader->arena, Command);
    size_t parameters = 0;
    *command = (Command){.body = body, .span = head->span};
    for (size_t i = 1; i < tokens.count;) {
        const Word *word = &tokens.items[i];
        if (word->kind == TOKEN_OPEN) {
            i = read_parameters(reader, &tokens, i, command);
            continue;
        }
        const char *text =
            word->kind == TOKEN_WORD ? word->text : span_text(reader->arena, word->span);
        VEC_PUSH(reader->arena, &command->slots,
                 (Slot){text, false, word_means(word, DET_A) || word_means(word, DET_THE)});
        i++;
    }
    VEC_EACH (slot, &command->slots) {
        parameters += slot->is_parameter;
    }
    command->literal_count = command->slots.count - parameters;
    if (command->slots.count == 0 || command->slots.items[0].is_parameter ||
        parameters > MOST_PARAMETERS) {
        REPORT_ERROR(reader->diagnostics, head->span, "bad-block",
                     "a command starts with a word, and has at most %d parameters",
                     MOST_PARAMETERS);
        return;
    }
    command->name =
        span_text(reader->arena, span_join(tokens.items[1].span, VEC_LAST(&tokens).span));
    VEC_EACH (other, &reader->commands) {
        if (same_pattern(*other, command) && ((*other)->span.source != head->span.source ||
                                              (*other)->span.offset != head->span.offset)) {
            REPORT_ERROR(reader->diagnostics, head->span, "duplicate-name",
                         "the command \"%s\" is defined already, on line %u", command->name,
                         (*other)->span.line);
            return;
        }
    }
    VEC_PUSH(reader->arena, &reader->commands, command);
    explain_line(reader, "command", command->name);
}

typedef struct {
    const Command *command;
    const Words *tokens;
    size_t starts[MOST_PARAMETERS], ends[MOST_PARAMETERS];
    size_t tries;
} Call;

static bool fills_slot(const Slot *slot, const Word *word) {
    if (slot->is_article) {
        return word_means(word, DET_A) || word_means(word, DET_THE) ||
               word_means(word, DET_ANOTHER);
    }
    if (word->kind == TOKEN_WORD) {
        return string_equal(slot->text, word->text);
    }
    return strlen(slot->text) == word->span.length &&
           memcmp(slot->text, word->span.source->text + word->span.offset, word->span.length) == 0;
}

static bool match_from(Call *call, size_t slot, size_t token, size_t parameter) {
    const Words *tokens = call->tokens;
    if (slot == call->command->slots.count || token == tokens->count ||
        ++call->tries > MOST_TRIES) {
        return slot == call->command->slots.count && token == tokens->count;
    }
    const Slot *own = &call->command->slots.items[slot];
    if (!own->is_parameter) {
        return fills_slot(own, &tokens->items[token]) &&
               match_from(call, slot + 1, token + 1, parameter);
    }
    int depth = 0;
    for (size_t end = token; end < tokens->count && depth >= 0; end++) {
        depth += (tokens->items[end].kind == TOKEN_OPEN) - (tokens->items[end].kind == TOKEN_CLOSE);
        call->starts[parameter] = token;
        call->ends[parameter] = end + 1;
        if (depth == 0 && match_from(call, slot + 1, end + 1, parameter + 1)) {
            return true;
        }
    }
    return false;
}

static void run_call(Reader *reader, const Call *call, Span span) {
    const Command *command = call->command;
    const size_t errors = reader->errors;
    Binding arguments[MOST_PARAMETERS] = {0};
    size_t count = 0;
    Frame frame;
    VEC_EACH (slot, &command->slots) {
        if (slot->is_parameter && !evaluate_tokens(reader, call->tokens, call->starts[count],
                                                   call->ends[count], true, &arguments[count])) {
            return;
        }
        count += slot->is_parameter;
    }
    explain_line(reader, "calls", command->name);
    const size_t first = reader->scene->things.count;
    if (!enter_call(reader, &frame, span, command->name)) {
        return;
    }
    count = 0;
    VEC_EACH (slot, &command->slots) {
        if (slot->is_parameter) {
            bind(reader, slot->text, arguments[count++]);
        }
    }
    run_statements(reader, command->body);
    leave_call(reader, errors, span, command->name);
    // The call itself enters the history, and an error in building a thing can name it.
    const Amount called = {.number = 1, .span = span, .computed = true};
    reader->consulted = (IrRefs){0};
    const IrRef ref = state_value(
        reader, string_format(reader->arena, "%s%s", CALL_PREFIX, command->name), &called);
    for (size_t i = first; i < reader->scene->things.count; i++) {
        Thing *thing = reader->scene->things.items[i];
        VEC_PUSH(reader->arena, &thing->uses, ref);
        if (thing->calls.count < 8) {
            VEC_PUSH(reader->arena, &thing->calls, ref);
        }
    }
}

bool call_command(Reader *reader, const Words *tokens, Span span) {
    Call best = {0};
    size_t start = 0;
    // "Then", "Next," and "Please" may lead up to it.
    while (start + 1 < tokens->count && reader->commands.count > 0 &&
           !word_verb(&tokens->items[start]) &&
           word_can_be_any(&tokens->items[start], ROLE_BIT(ROLE_LINK) | ROLE_BIT(ROLE_FILLER))) {
        start++;
    }
    VEC_EACH (command, &reader->commands) {
        Call call = {.command = *command, .tokens = tokens};
        if ((!best.command || (*command)->literal_count > best.command->literal_count) &&
            (match_from(&call, 0, start, 0) || (start > 0 && match_from(&call, 0, 0, 0)))) {
            best = call;
        }
    }
    if (best.command) {
        run_call(reader, &best, span);
    }
    return best.command != NULL;
}

// The sentences build an object of their own, which is then put in place and merged.
void expand_word(Reader *reader, Thing *thing) {
    const FeatureWord *word = thing->word;
    const size_t errors = reader->errors;
    Thing *home = reader->object;
    const Subject topic = reader->topic;
    const double unit = reader->unit;
    const Span span = thing->span;
    Source *source = NEW(reader->arena, Source);
    Frame frame;
    *source = (Source){string_format(reader->arena, "the word \"%s\"", word->name), word->sentences,
                       strlen(word->sentences)};
    if (!enter_call(reader, &frame, span, word->name)) {
        return;
    }
    Thing *object = reader->object = new_thing(reader, THING_OBJECT, span);
    const size_t first = reader->scene->things.count;
    object->noun = word->name;
    frame.sized = thing;
    thing->removed = true;
    reader->unit = 1;
    reader->topic = (Subject){0};
    run_text(reader, (Span){source, 0, (uint32_t)source->length, 1, 1});
    reader->unit = unit;
    leave_call(reader, errors, span, word->name);
    if (has_sizes(thing)) {
        refuse_number(reader, thing->sizes.count ? thing->sizes.items[0].stated.span : span);
    }
    for (size_t i = first; i < reader->scene->things.count; i++) {
        reader->scene->things.items[i]->span = span;
        reader->scene->things.items[i]->hidden = true;
    }
    reader->object = home;
    reader->topic = topic;
    const Thing *model = object;
    *thing = (Thing){.kind = THING_FEATURE,
                     .index = thing->index,
                     .span = span,
                     .statement = thing->statement,
                     .sentence = thing->sentence,
                     .name = thing->name,
                     .noun = thing->noun,
                     .object = thing->object,
                     .rules = thing->rules,
                     .effect = thing->effect,
                     .count = thing->count,
                     .uses = thing->uses,
                     .mentioned = thing->mentioned,
                     .built_from = model};
    (void)scene_move_to_end(reader->scene, thing);
}
