// The order in which sentences run: blocks, loops, conditions, undoing and included files.
#include "compiler/read/script.h"

#include "compiler/read/operating.h"

enum { DEEPEST_BLOCK = 200, MOST_ERRORS = 200 };

typedef struct {
    Reader *reader;
    Sentences sentences;
    size_t next;
    size_t depth;
} Nester;

static const Sentence *upcoming(const Nester *nester) {
    return nester->next < nester->sentences.count ? &nester->sentences.items[nester->next] : NULL;
}

static Statements nest_statements(Nester *nester, size_t most);

static bool has_condition(Reader *reader, const Sentence *sentence) {
    const Words tokens = scan_words(&reader->scratch, &reader->speller, sentence->span);
    return find_token(&tokens, 0, LINK_IF) < (size_t)fmin(3, (double)tokens.count);
}

static void expect_end(Nester *nester, Statement *statement) {
    Reader *reader = nester->reader;
    const Sentence *end = upcoming(nester);
    if (end && end->kind == SENTENCE_END) {
        statement->span = span_join(statement->span, end->span);
        nester->next++;
    } else if (!end && reader->options->partial) {
        reader->account->unfinished = true;
    } else if (!has_failed(reader)) {
        REPORT_ERROR(reader->diagnostics, statement->sentence->span, "bad-block",
                     "this block is never closed");
        diagnose_hint(reader->diagnostics, "write \"End.\" after its last sentence");
    }
}

static Statement nest_block(Nester *nester, const Sentence *head) {
    Reader *reader = nester->reader;
    Statement statement = {head, head->span, {0}, {0}};
    if (++nester->depth > DEEPEST_BLOCK) {
        REPORT_ERROR(reader->diagnostics, head->span, "too-deep", "blocks nest more than %d deep",
                     DEEPEST_BLOCK);
        nester->next = nester->sentences.count;
        return statement;
    }
    statement.body = nest_statements(nester, head->one_line ? 1 : SIZE_MAX);
    const Sentence *next = upcoming(nester);
    bool needs_end = !head->one_line;
    if (head->kind != SENTENCE_TO && head->kind != SENTENCE_REPEAT && next &&
        next->kind == SENTENCE_OTHERWISE) {
        nester->next++;
        needs_end = !next->one_line && !has_condition(reader, next);
        if (has_condition(reader, next)) {
            VEC_PUSH(reader->arena, &statement.otherwise, nest_block(nester, next));
        } else {
            statement.otherwise = nest_statements(nester, next->one_line ? 1 : SIZE_MAX);
        }
    }
    statement.span = span_join(statement.span, nester->sentences.items[nester->next - 1].span);
    if (needs_end) {
        expect_end(nester, &statement);
    }
    nester->depth--;
    return statement;
}

// A question or a display leaves the model as it was, so "Undo" passes over it.
static bool changes_nothing(Reader *reader, const Statement *statement) {
    const Words tokens = scan_words(&reader->scratch, &reader->speller, statement->sentence->span);
    const Meaning verb = tokens.count ? word_meaning(tokens.items, ROLE_VERB) : MEANING_NONE;
    return statement->sentence->asks || verb > VERB_DRAW || verb == VERB_SAVE ||
           verb == VERB_EXPORT;
}

static size_t times_of(Reader *reader, const Sentence *sentence) {
    const Words tokens = scan_words(&reader->scratch, &reader->speller, sentence->span);
    double times = 1;
    for (size_t i = 1; i < tokens.count; i++) {
        const Word *word = &tokens.items[i];
        const Sense *number = word_can_be(word, ROLE_NUMBER) ? word_sense(word, ROLE_NUMBER)
                                                             : word_sense(word, ROLE_FACTOR);
        times = word->kind == TOKEN_NUMBER ? word->number : number ? number->number : times;
        if (word_can_be(word, ROLE_FEATURE) && !word_means(word, NOUN_STEP)) {
            return 0;
        }
    }
    return (size_t)fmin(fmax(times, 1), MOST_STEPS);
}

static void undo(Nester *nester, const Sentence *sentence, Statements *done, Statements *undone) {
    Reader *reader = nester->reader;
    const bool redoes = sentence->kind == SENTENCE_REDO;
    for (size_t times = times_of(reader, sentence); times > 0; times--) {
        size_t last = redoes ? undone->count : done->count;
        while (!redoes && last > 0 && changes_nothing(reader, &done->items[last - 1])) {
            last--;
        }
        if (last == 0) {
            REPORT_ERROR(reader->diagnostics, sentence->span, "bad-block", "there is nothing to %s",
                         redoes ? "redo" : "undo");
            return;
        }
        Statements *from = redoes ? undone : done;
        VEC_PUSH(reader->arena, redoes ? done : undone, from->items[last - 1]);
        from->count = last - 1;
    }
}

// "For each x in 1, 2:" is a loop, and "Cancel the last command" an undoing.
static SentenceKind kind_of(Reader *reader, const Sentence *sentence) {
    enum { LONGEST_UNDOING = 40 };
    if (sentence->kind != SENTENCE_PLAIN) {
        return sentence->kind;
    }
    Scanner scanner = scanner_at(sentence->span);
    const Token token = scanner_next(&scanner);
    const Word first = word_of_token(&reader->speller, &token);
    if (sentence->leads_in && word_means(&first, LINK_IF)) {
        // In "If i is 3:", "i" is a counter and not the writer.
        const Words words = scan_words(&reader->scratch, &reader->speller, sentence->span);
        return words.count > 2 &&
                       (word_means(&words.items[2], VERB_BE) || words.items[2].kind == TOKEN_SYMBOL)
                   ? SENTENCE_IF
                   : SENTENCE_PLAIN;
    }
    if (sentence->leads_in && has_cue(&first, "unless")) {
        return SENTENCE_IF;
    }
    if (sentence->leads_in) {
        return lists_values(reader, sentence) ? SENTENCE_REPEAT : SENTENCE_PLAIN;
    }
    if (sentence->span.length > LONGEST_UNDOING ||
        !(word_means(&first, VERB_UNDO) || has_cue(&first, "taking back"))) {
        return SENTENCE_PLAIN;
    }
    return span_says(reader, sentence->span, "command") ? SENTENCE_UNDO : SENTENCE_PLAIN;
}

static Statements nest_statements(Nester *nester, size_t most) {
    Reader *reader = nester->reader;
    Statements statements = {0};
    Statements undone = {0};
    for (const Sentence *sentence; statements.count < most && (sentence = upcoming(nester));) {
        const SentenceKind kind = nester->sentences.items[nester->next].kind =
            kind_of(reader, sentence);
        if ((kind == SENTENCE_END || kind == SENTENCE_OTHERWISE) && nester->depth > 0) {
            break;
        }
        nester->next++;
        if (kind == SENTENCE_OTHERWISE || (kind == SENTENCE_END && upcoming(nester))) {
            REPORT_ERROR(reader->diagnostics, sentence->span, "bad-block", "no block is open here");
        } else if ((kind == SENTENCE_UNDO || kind == SENTENCE_REDO) &&
                   times_of(reader, sentence) > 0) {
            undo(nester, sentence, &statements, &undone);
        } else if (kind == SENTENCE_TO || kind == SENTENCE_IF || kind == SENTENCE_REPEAT) {
            VEC_PUSH(reader->arena, &statements, nest_block(nester, sentence));
            undone.count = 0;
        } else if (kind != SENTENCE_END) {
            VEC_PUSH(reader->arena, &statements, (Statement){sentence, sentence->span, {0}, {0}});
            undone.count =
                undone.count && changes_nothing(reader, &VEC_LAST(&statements)) ? undone.count : 0;
        }
        reader->numbered_steps = sentence->step > 0 ? sentence->step : reader->numbered_steps;
    }
    return statements;
}

static void run_choice(Reader *reader, const Statement *statement) {
    const Words tokens = sentence_tokens(reader, statement->sentence->span);
    const size_t first = reader->scene->things.count;
    const bool unless = has_cue(tokens.items, "unless");
    bool holds = false;
    if (unless) {
        tokens.items[0] = *if_word(reader, tokens.items[0].span);
    }
    if (!read_condition(reader, &tokens, find_token(&tokens, 0, LINK_IF) + 1, &holds)) {
        return;
    }
    holds ^= unless;
    const IrRefs deciding = reader->consulted;
    reader->consulted = (IrRefs){0};
    run_statements(reader, holds ? &statement->body : &statement->otherwise);
    for (size_t i = first; i < reader->scene->things.count; i++) {
        VEC_EACH (ref, &deciding) {
            VEC_PUSH(reader->arena, &reader->scene->things.items[i]->uses, *ref);
        }
    }
}

static void run_statement(Reader *reader, const Statement *statement) {
    const Sentence *sentence = statement->sentence;
    arena_clear(&reader->scratch);
    reader->errors = reader->diagnostics->errors;
    if (sentence->kind == SENTENCE_TO) {
        define_command(reader, sentence, &statement->body);
    } else if (sentence->kind == SENTENCE_REPEAT || sentence->kind == SENTENCE_IF ||
               sentence->kind == SENTENCE_OTHERWISE) {
        reader->block_depth++;
        (sentence->kind == SENTENCE_REPEAT ? run_loop : run_choice)(reader, statement);
        reader->block_depth--;
    } else if (!read_with_locals(reader, sentence)) {
        read_sentence(reader, sentence);
    }
    if (reader->scene->things.count > MOST_THINGS && !reader->stopped) {
        REPORT_ERROR(reader->diagnostics, sentence->span, "too-many",
                     "a model can have at most %d features and steps", MOST_THINGS);
        reader->stopped = true;
    }
    reader->stopped |= reader->diagnostics->errors >= MOST_ERRORS;
}

// In a block, what follows an error would only repeat it.
void run_statements(Reader *reader, const Statements *statements) {
    const size_t errors = reader->diagnostics->errors;
    for (size_t i = 0;
         i < statements->count && !reader->stopped && reader->diagnostics->errors == errors; i++) {
        run_statement(reader, &statements->items[i]);
    }
}

void run_text(Reader *reader, Span text) {
    Nester nester = {reader, split_sentences(reader->arena, &reader->speller, text), 0, 0};
    const bool outermost = reader->call_depth + reader->block_depth == 0;
    reader->errors = reader->diagnostics->errors;
    const Statements statements = nest_statements(&nester, SIZE_MAX);
    if (outermost && !has_failed(reader)) {
        hoist_parameters(reader, text, &nester.sentences);
    }
    if (has_failed(reader)) {
        return;
    }
    const size_t count = statements.count - (reader->account->unfinished && statements.count > 0);
    for (size_t i = 0; i < count && !reader->stopped; i++) {
        const Statement *statement = &statements.items[i];
        if (outermost && reader->includes.count == 1) {
            reader->statement = reader->account->statements.count;
            VEC_PUSH(reader->arena, &reader->account->statements,
                     (StatementNotes){statement->span, {0}});
        }
        const size_t recorded = reader->transcript.count;
        reader->untold = false;
        run_statement(reader, statement);
        if (reader->stopped && i + 1 < count && reader->diagnostics->errors == 0 &&
            !reader->hindsight->stale) {
            REPORT_NOTE(reader->diagnostics, statement[1].span, "after-the-end",
                        "the text ends on line %u, so this and what follows are not read",
                        statement->span.line);
        }
        if (outermost && reader->transcript.count == recorded && !reader->untold) {
            VEC_PUSH(reader->arena, &reader->transcript, statement->span);
        }
    }
}

bool enter_call(Reader *reader, Frame *frame, Span span, const char *name) {
    if (reader->call_depth >= DEEPEST_CALL) {
        REPORT_ERROR(reader->diagnostics, span, "endless-recursion",
                     "\"%s\" is called more than %d deep, and may never end", name, DEEPEST_CALL);
        diagnose_hint(reader->diagnostics, "put the call inside an \"If\" that stops it");
        return false;
    }
    if (!count_steps(reader, 1, span)) {
        return false;
    }
    *frame = (Frame){.outer = reader->frame, .is_call = true};
    reader->frame = frame;
    reader->call_depth++;
    return true;
}

void leave_call(Reader *reader, size_t errors, Span span, const char *name) {
    enum { SHOWN_CALLS = 8 };
    reader->frame = reader->frame->outer;
    reader->call_depth--;
    reader->errors = errors;
    if (has_failed(reader) && (reader->call_depth == 0 ||
                               VEC_LAST(&reader->diagnostics->list).hints.count < SHOWN_CALLS)) {
        diagnose_hint(reader->diagnostics, "in \"%s\", called at %s:%u", name, span.source->name,
                      span.line);
    }
}

void include_file(Reader *reader, const char *path, Span where) {
    const CompileHost *host = &reader->options->host;
    const Source *source =
        host->read ? host->read(host->context, path, where, reader->diagnostics) : NULL;
    if (!host->read) {
        REPORT_ERROR(reader->diagnostics, where, "not-there", "files can't be read here");
    }
    for (size_t i = 0; source && i < reader->includes.count; i++) {
        const Source *open = reader->includes.items[i];
        if (open == source ||
            (open->length == source->length && string_equal(open->text, source->text))) {
            REPORT_ERROR(reader->diagnostics, where, "include-cycle", "%s includes itself",
                         source->name);
            for (; i + 1 < reader->includes.count; i++) {
                diagnose_hint(reader->diagnostics, "%s includes %s",
                              reader->includes.items[i]->name, reader->includes.items[i + 1]->name);
            }
            return;
        }
    }
    if (source && reader->includes.count > DEEPEST_INCLUDE) {
        REPORT_ERROR(reader->diagnostics, where, "too-deep",
                     "files include each other more than %d deep", DEEPEST_INCLUDE);
    } else if (source && count_steps(reader, 1 + (double)source->length / 100, where)) {
        const size_t errors = reader->errors;
        VEC_PUSH(reader->arena, &reader->includes, source);
        run_text(reader, (Span){source, 0, (uint32_t)source->length, 1, 1});
        reader->includes.count--;
        reader->errors = errors;
        reader->untold = true;
    }
}

void read_text(Scene *scene, const Source *source, const CompileOptions *options,
               Hindsight *hindsight, Account *account, Diagnostics *diagnostics) {
    Arena *arena = scene->arena;
    Frame globals = {0};
    Reader reader = {.arena = arena,
                     .scratch = arena_scratch(arena),
                     .scene = scene,
                     .options = options,
                     .diagnostics = diagnostics,
                     .hindsight = hindsight,
                     .account = account,
                     .speller = {.arena = arena, .lexicon = scene->lexicon},
                     .frame = &globals,
                     .globals = &globals,
                     .longest_name = 1,
                     .unit = 1,
                     .overrides_used = NEW_ARRAY(arena, bool, options->override_count + 1)};
    const Span text = {source, 0, (uint32_t)source->length, 1, 1};
    VEC_PUSH(arena, &reader.includes, source);
    run_text(&reader, text);
    if (diagnostics->errors == 0 && !hindsight->stale) {
        reader.errors = 0;
        close_reading(&reader);
        check_paths_used(&reader);
    }
    arena_free(&reader.scratch);
}
