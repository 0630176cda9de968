#include "compiler/history/trim.h"

#include "compiler/history/trace.h"
#include "compiler/history/why.h"
#include "grammar/sentences.h"

#include <string.h>

// The search stops after this much work, counted in bytes compiled, or their like.
enum {
    WORK_LIMIT = 20 * 1000 * 1000,
    INSTRUCTION_WORK = 10,
    ERROR_WORK = 30000,
    TRIAL_WORK = 1000
};

typedef VEC(size_t) Indices;

typedef struct {
    Arena *arena;
    const Source *source;
    const Compilation *compilation;
    const CompileOptions *options;
    Source trial;
    VEC(Span) sentences; // those of the compilation, and those that it has no use for, in order
    size_t *index_of;    // among them, for each of the compilation's
    Indices undone;      // each Undo and Redo, and what they left undone
    bool *dropped;
    size_t work;
} Trimmer;

// Whether the start of a line holds only indentation and a list marker.
static bool is_marker(const char *text, size_t length) {
    for (size_t i = 0; i < length; i++) {
        if (!strchr(" \t0123456789.)-*+", text[i])) {
            return false;
        }
    }
    return true;
}

// Skips the sentence at `at`, and its line too when nothing else is left there.
static const char *skip_sentence(Text *out, const char *at, Span span) {
    at += span.length;
    at += strspn(at, ".!?;");
    at += strspn(at, " \t");
    if (*at && *at != '\n' && *at != '#' && !string_starts_with(at, "//")) {
        return at;
    }
    size_t line = out->length;
    while (line > 0 && out->bytes[line - 1] != '\n') {
        line--;
    }
    if (is_marker(text_string(out) + line, out->length - line)) {
        out->length = line;
        at += strcspn(at, "\n");
        return at + (*at == '\n');
    }
    while (*at == '\n' && out->bytes[out->length - 1] == ' ') {
        out->length--;
    }
    return at;
}

static Text remaining_text(Arena *arena, const Trimmer *trimmer) {
    Text out = {.arena = arena};
    const char *at = trimmer->source->text;
    for (size_t i = 0; i < trimmer->sentences.count; i++) {
        const Span span = trimmer->sentences.items[i];
        const char *start = trimmer->source->text + span.offset;
        if (trimmer->dropped[i] && span.source == trimmer->source && start >= at) {
            text_append(&out, at, (size_t)(start - at));
            at = skip_sentence(&out, start, span);
        }
    }
    text_put(&out, at);
    (void)text_extend(&out, 0);
    return out;
}

// The trial text includes files as if it stood where the real one does.
static const Source *read_beside(void *context, const char *path, Span where,
                                 Diagnostics *diagnostics) {
    const Trimmer *trimmer = context;
    const CompileHost *host = &trimmer->options->host;
    where.source = where.source == &trimmer->trial ? trimmer->source : where.source;
    return host->read(host->context, path, where, diagnostics);
}

static bool measure_as_usual(void *context, const Program *program, IrRef number, double *value,
                             Diagnostics *diagnostics) {
    const CompileHost *host = &((const Trimmer *)context)->options->host;
    return host->measure(host->context, program, number, value, diagnostics);
}

static bool results_hold(Trimmer *trimmer) {
    Arena scratch = arena_scratch(trimmer->arena);
    const Text text = remaining_text(&scratch, trimmer);
    trimmer->trial = (Source){trimmer->source->name, text.bytes, text.length};
    CompileOptions options = *trimmer->options;
    options.host = (CompileHost){trimmer, options.host.read ? read_beside : NULL,
                                 options.host.measure ? measure_as_usual : NULL};
    Diagnostics diagnostics = {.arena = &scratch};
    const Program *program = &compile(&scratch, &trimmer->trial, &options, &diagnostics)->program;
    const bool same =
        diagnostics.errors == 0 &&
        programs_agree(&scratch, &trimmer->compilation->program, program, COMPARE_ALL_RESULTS);
    trimmer->work += TRIAL_WORK + text.length + INSTRUCTION_WORK * program->instructions.count +
                     ERROR_WORK * diagnostics.errors;
    arena_free(&scratch);
    return same;
}

// Drops these sentences together, if the results stay the same.
static bool try_dropping(Trimmer *trimmer, const size_t *sentences, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (trimmer->dropped[sentences[i]] || trimmer->work > WORK_LIMIT) {
            return false;
        }
    }
    for (size_t i = 0; i < count; i++) {
        trimmer->dropped[sentences[i]] = true;
    }
    const bool held = results_hold(trimmer);
    for (size_t i = 0; i < count; i++) {
        trimmer->dropped[sentences[i]] = held;
    }
    return held;
}

// The sentences, last first, that own no live instruction; or with `only_features`, no live
// feature.
static Indices idle_looking(const Trimmer *trimmer, bool only_features) {
    const Compilation *compilation = trimmer->compilation;
    const Program *program = &compilation->program;
    const bool *live = trace_live(trimmer->arena, program, COMPARE_ALL_RESULTS);
    bool *busy = NEW_ARRAY(trimmer->arena, bool, compilation->sentences.count + 1);
    for (IrRef ref = 1; ref <= program->instructions.count; ref++) {
        const Instruction *instruction = ir_at(program, ref);
        if (live[ref] && (!only_features || instruction->opcode == OP_FEATURE)) {
            busy[sentence_holding(compilation, instruction->span)] = true;
        }
    }
    Indices idle = {0};
    for (size_t i = compilation->sentences.count; i-- > 0;) {
        if (!busy[i]) {
            VEC_PUSH(trimmer->arena, &idle, trimmer->index_of[i]);
        }
    }
    return idle;
}

// A sentence and the one that undoes it can only go together. Near pairs are the likeliest.
static bool drop_pairs(Trimmer *trimmer, const Indices *suspects) {
    bool progress = false;
    for (size_t gap = 1; gap < suspects->count && trimmer->work <= WORK_LIMIT; gap++) {
        for (size_t i = 0; i + gap < suspects->count; i++) {
            const size_t pair[] = {suspects->items[i], suspects->items[i + gap]};
            progress |= try_dropping(trimmer, pair, 2);
            trimmer->work++;
        }
    }
    return progress;
}

static void list_sentences(Trimmer *trimmer) {
    Arena *arena = trimmer->arena;
    const Compilation *compilation = trimmer->compilation;
    const Source *source = trimmer->source;
    Speller speller = {.arena = arena, .lexicon = trimmer->options->lexicon};
    const Sentences written =
        split_sentences(arena, &speller, (Span){source, 0, (uint32_t)source->length, 1, 1});
    trimmer->index_of = NEW_ARRAY(arena, size_t, compilation->sentences.count);
    size_t next = 0;
    for (size_t i = 0; i <= compilation->sentences.count; i++) {
        const bool last = i == compilation->sentences.count;
        const Span span =
            last ? (Span){.offset = UINT32_MAX} : compilation->sentences.items[i].span;
        for (; next < written.count && written.items[next].span.offset < span.offset + span.length;
             next++) {
            if (written.items[next].span.offset < span.offset) {
                VEC_PUSH(arena, &trimmer->undone, trimmer->sentences.count);
                VEC_PUSH(arena, &trimmer->sentences, written.items[next].span);
            }
        }
        if (!last) {
            trimmer->index_of[i] = trimmer->sentences.count;
            VEC_PUSH(arena, &trimmer->sentences, span);
        }
    }
    trimmer->dropped = NEW_ARRAY(arena, bool, trimmer->sentences.count);
}

const char *trim(Arena *arena, const Source *source, const Compilation *compilation,
                 const CompileOptions *options, Diagnostics *diagnostics) {
    Trimmer trimmer = {
        .arena = arena, .source = source, .compilation = compilation, .options = options};
    list_sentences(&trimmer);
    (void)try_dropping(&trimmer, trimmer.undone.items, trimmer.undone.count);
    const Indices likely = idle_looking(&trimmer, false);
    const Indices suspects = idle_looking(&trimmer, true);
    (void)try_dropping(&trimmer, likely.items, likely.count);
    for (bool progress = true; progress;) {
        progress = false;
        VEC_EACH (sentence, &suspects) {
            progress |= try_dropping(&trimmer, sentence, 1);
        }
        progress = progress || drop_pairs(&trimmer, &suspects);
    }
    for (size_t i = 0; i < trimmer.sentences.count; i++) {
        if (trimmer.dropped[i]) {
            REPORT_NOTE(diagnostics, trimmer.sentences.items[i], "trimmed",
                        "left out, since the result is the same without it");
        }
    }
    if (trimmer.work > WORK_LIMIT) {
        REPORT_NOTE(diagnostics, ((Span){.source = source, .line = 1, .column = 1}), "trim-stopped",
                    "the file is too long to try every sentence, so idle ones may remain");
    }
    return remaining_text(arena, &trimmer).bytes;
}
