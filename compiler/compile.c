// The text is read into a scene, again if a size proves to depend on a later sentence, and then
// the scene is lowered.
#include "compiler/explain.h"

#include <string.h>

enum { MOST_READINGS_OF_TEXT = 12, LONGEST_TITLE = 3, LONGEST_TITLED_TEXT = 1 << 16 };

static const char *stem_of(Arena *arena, const char *path) {
    const char *name = strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
    const char *dot = strrchr(name, '.');
    return name[0] == '<' || string_equal(name, "-")
               ? "part"
               : string_copy(arena, name, dot && dot > name ? (size_t)(dot - name) : strlen(name));
}

// Takes each measure again, now that every size is known. Returns one that has moved, or NULL.
static const Consultation *remeasure(const Scene *scene, const CompileOptions *options,
                                     Hindsight *hindsight) {
    const Consultation *moved = NULL;
    VEC_EACH (taken, hindsight->revised ? &hindsight->taken : &(Consultations){0}) {
        Diagnostics unheard = {.arena = scene->arena};
        Vec3 value;
        if (!taken->settled &&
            gauge_scene(scene, options, taken->things, &taken->gauge, &value, &unheard) &&
            vec3_length(vec3_sub(value, taken->value)) > 1e-9 * vec3_length(value)) {
            taken->value = value;
            moved = taken;
        }
    }
    return moved;
}

static void keep_diagnostics(Diagnostics *diagnostics, const Diagnostics *heard) {
    VEC_EACH (diagnostic, &heard->list) {
        diagnose(diagnostics, diagnostic->severity, diagnostic->span, diagnostic->code, "%s",
                 diagnostic->message);
        VEC_LAST(&diagnostics->list).hints = diagnostic->hints;
    }
}

static void read_until_settled(Scene *scene, const Source *source, const CompileOptions *options,
                               Account *account, Diagnostics *diagnostics) {
    Arena *arena = scene->arena;
    Hindsight hindsight = {.lexicon = options->lexicon};
    for (int reading = 1;; reading++) {
        Diagnostics heard = {.arena = diagnostics->arena};
        *scene = (Scene){.arena = arena,
                         .lexicon = hindsight.lexicon,
                         .name = scene->name,
                         .values = {.arena = arena},
                         .strict = options->strict,
                         .opening = {.most = scene->opening.most, .stood = scene->opening.stood},
                         .unit = scene->unit};
        *account = (Account){0};
        read_text(scene, source, options, &hindsight, account, &heard);
        if (scene->rereads) {
            hindsight = (Hindsight){.lexicon = hindsight.lexicon};
            continue;
        }
        const bool same_words = hindsight.lexicon == scene->lexicon;
        const Consultation *moved =
            hindsight.stale || heard.errors ? NULL : remeasure(scene, options, &hindsight);
        if (moved && reading >= MOST_READINGS_OF_TEXT) {
            REPORT_ERROR(&heard, moved->gauge.span, "circular",
                         "\"%s\" depends on a size that depends on it",
                         span_text(arena, moved->gauge.span));
        }
        if ((!moved && !hindsight.stale) ||
            (heard.errors && same_words && hindsight.variables_settled) ||
            (moved && heard.errors)) {
            keep_diagnostics(diagnostics, &heard);
            return;
        }
        reading -= !same_words;
        hindsight =
            (Hindsight){.lexicon = hindsight.lexicon,
                        .expected = moved ? hindsight.taken : (Consultations){0},
                        .changed_variables = same_words ? hindsight.changed_variables : (Map){0},
                        .variables_settled = same_words};
    }
}

static const Diagnostic *first_error(const Diagnostics *heard) {
    VEC_EACH (diagnostic, &heard->list) {
        if (diagnostic->severity == SEVERITY_ERROR) {
            return diagnostic;
        }
    }
    return &VEC_LAST(&heard->list);
}

typedef struct {
    Scene scene;
    Account account;
    Program program;
    const Outcome *outcomes; // NULL unless it was lowered
    Diagnostics heard;
} Attempt;

// How far the attempt got before its first error.
static uint64_t progress(const Attempt *attempt) {
    const Diagnostic *error = first_error(&attempt->heard);
    // A title that is built lacks its sizes, which says nothing of why it could not stay a title.
    const bool lacking =
        string_equal(error->code, "needs-size") || string_equal(error->code, "not-there");
    return !attempt->outcomes ? error->span.offset : lacking ? 0 : UINT64_MAX;
}

// The opening is a title if the text builds the part without it. Where no reading works, the
// errors are those of the one that got furthest.
static Attempt *translate(Arena *arena, const Source *source, const CompileOptions *options,
                          Arena *messages) {
    Scene start = {.arena = arena, .name = stem_of(arena, source->name)};
    Attempt *best = NULL;
    start.opening.most = source->length < LONGEST_TITLED_TEXT ? LONGEST_TITLE : 0;
    for (;;) {
        Attempt *attempt = NEW(arena, Attempt);
        Scene *scene = &attempt->scene;
        *attempt =
            (Attempt){.scene = start, .program = {.arena = arena}, .heard = {.arena = messages}};
        read_until_settled(scene, source, options, &attempt->account, &attempt->heard);
        const bool stands = scene->opening.taken == 0 || !scene->opening.needed;
        if (stands && attempt->heard.errors == 0) {
            scene->probes = NEW(arena, Map);
            attempt->outcomes = lower_scene(scene, options, &attempt->program, &attempt->heard);
        }
        if (stands && attempt->heard.errors == 0) {
            return attempt;
        }
        if (stands && (!best || (!best->outcomes && progress(attempt) >= progress(best)))) {
            best = attempt;
        }
        if (scene->opening.taken == 0) {
            return best ? best : attempt;
        }
        start.unit = scene->unit;
        start.opening =
            (TitleLength){.most = scene->opening.taken - 1, .stood = scene->opening.stood};
    }
}

static void name_results(const Scene *scene, const Outcome *outcomes, Compilation *compilation) {
    VEC_EACH (thing, &scene->things) {
        const IrRef ref = outcomes[(*thing)->index].ref;
        if (ref && (*thing)->kind != THING_PICK && (*thing)->noun) {
            VEC_PUSH(scene->arena, &compilation->names, (NamedResult){thing_label(*thing), ref});
        }
    }
}

Compilation *compile(Arena *arena, const Source *source, const CompileOptions *options,
                     Diagnostics *diagnostics) {
    Compilation *compilation = NEW(arena, Compilation);
    const size_t errors = diagnostics->errors;
    const size_t first = diagnostics->list.count;
    Attempt *attempt = translate(arena, source, options, diagnostics->arena);
    const Account *account = &attempt->account;
    compilation->program = attempt->program;
    keep_diagnostics(diagnostics, &attempt->heard);
    VEC_EACH (statement, &account->statements) {
        VEC_PUSH(arena, &compilation->sentences, (CompiledSentence){statement->span, NULL});
    }
    VEC_EACH (variable, &account->variables) {
        VEC_PUSH(arena, &compilation->names, *variable);
    }
    compilation->changes = account->changes;
    compilation->unfinished = account->unfinished;
    if (attempt->outcomes) {
        name_results(&attempt->scene, attempt->outcomes, compilation);
        blame_changes(compilation, diagnostics, first);
    }
    const Program *program = &compilation->program;
    const bool built =
        program->instructions.count > 0 && VEC_LAST(&program->instructions).opcode == OP_MODEL;
    if (diagnostics->errors == errors && !built && !options->partial && !account->acted) {
        REPORT_ERROR(diagnostics, ((Span){source, 0, 0, 1, 1}), "nothing-to-build",
                     "the text describes no solid");
        diagnose_hint(diagnostics, "try \"Define a plate 80 by 50 by 6.\"");
    }
    if (options->explain) {
        explain_sentences(&attempt->scene, account, attempt->outcomes, compilation);
    }
    return compilation;
}
