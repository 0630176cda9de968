#include "cli/shell/commands.h"

#include "base/letters.h"
#include "cli/dictionary.h"
#include "cli/help.h"
#include "cli/inspect.h"
#include "grammar/decode.h"
#include "lexicon/words.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

typedef struct {
    Workbench *bench;
    Arena *arena;
    const char *rest; // after the command's word, without a full stop
    Text *out;
    Text *entry;
    Diagnostics *diagnostics;
} Call;

// Moves `text` past this word, in either case, if it comes next.
static bool skip_word(const char **text, const char *word) {
    const size_t length = strlen(word);
    if (strncasecmp(*text, word, length) != 0 || ((*text)[length] && (*text)[length] != ' ')) {
        return false;
    }
    *text += length + strspn(*text + length, " ");
    return true;
}

static bool help(Call call) {
    (void)help_show(call.out, call.rest[0] ? call.rest : "shell", (Span){0}, call.diagnostics);
    return true;
}

static bool look_up(Call call) {
    (void)dictionary_put_entry(call.out, call.bench->invocation->job->settings.compile.lexicon,
                               call.rest, (Span){0}, call.diagnostics);
    return true;
}

static bool history(Call call) {
    text_put(call.out, call.rest[0] ? "" : text_string(&call.bench->text));
    return !call.rest[0];
}

static bool trace(Call call, bool downward) {
    Job *job = call.bench->accepted;
    Lineage lineage;
    if (lineage_of(call.arena, job ? job->compilation : &(Compilation){0}, call.rest, downward,
                   &lineage, call.diagnostics)) {
        lineage_put(call.out, job, &lineage, downward);
    }
    return true;
}

static bool why(Call call) {
    return trace(call, false);
}

static bool affects(Call call) {
    return trace(call, true);
}

// Takes a count in figures or words; 1 if none comes next.
static size_t take_count(const Call *call, const char **text) {
    const size_t length = strcspn(*text, " ");
    const char *lower = string_lower(call->arena, string_copy(call->arena, *text, length));
    Match match;
    words_match(call->bench->invocation->job->settings.compile.lexicon->words, &lower, 1, &match);
    const Sense *word = NULL;
    for (size_t i = 0; match.length > 0 && i < match.count; i++) {
        word = match.readings[i].sense->role == ROLE_NUMBER ? match.readings[i].sense : word;
    }
    if (!word && (length == 0 || strspn(*text, "0123456789") < length)) {
        return 1;
    }
    const size_t count = word ? (size_t)word->number : strtoul(*text, NULL, 10);
    *text += length + strspn(*text + length, " ");
    return count;
}

// "Record the last 3 sentences as add a foot" gives the definition "To add a foot: … End."
static bool record(Call call) {
    const char *name = call.rest;
    (void)skip_word(&name, "the");
    (void)skip_word(&name, "last");
    const size_t count = take_count(&call, &name);
    (void)(skip_word(&name, "sentences") || skip_word(&name, "sentence") ||
           skip_word(&name, "steps") || skip_word(&name, "commands"));
    const bool named = skip_word(&name, "as");
    name += *name == '"';
    const Job *job = call.bench->accepted;
    const size_t total = job ? job->compilation->sentences.count : 0;
    if (!named || !name[0] || count == 0 || count > total) {
        REPORT_ERROR(call.diagnostics, (Span){0}, "cannot-record",
                     "I need a name, and a count no greater than the %s so far",
                     counted(call.arena, total, "sentence"));
        diagnose_hint(call.diagnostics, "as in: Record the last 2 sentences as add a foot");
        return true;
    }
    text_printf(call.entry, "To %.*s:\n", (int)strcspn(name, "\""), name);
    for (size_t i = total - count; i < total; i++) {
        const Span span = job->compilation->sentences.items[i].span;
        const char *sentence =
            string_copy(call.arena, span.source->text + span.offset, span.length);
        text_printf(call.entry, "    %s%s\n", sentence, string_ends_with(sentence, ".") ? "" : ".");
    }
    text_put(call.entry, "End.\n");
    text_put(call.out, text_string(call.entry));
    return true;
}

static const struct {
    const char *word;
    bool (*run)(Call call);
} commands[] = {
    {"help", help}, {"lookup", look_up},  {"history", history},
    {"why", why},   {"affects", affects}, {"record", record},
};

bool shell_command_run(Workbench *bench, const char *line, Text *entry, Diagnostics *diagnostics) {
    Arena *arena = diagnostics->arena;
    line += strspn(line, " ");
    size_t length = strlen(line);
    while (length > 0 && strchr(" .?!", line[length - 1])) {
        length--;
    }
    const char *rest = utf8_or_replaced(arena, string_copy(arena, line, length));
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        if (skip_word(&rest, commands[i].word)) {
            Text *out = &bench->invocation->console->out;
            return commands[i].run((Call){bench, arena, rest, out, entry, diagnostics});
        }
    }
    return false;
}

static void offer(Arena *arena, Strings *words, const char *word, const char *prefix) {
    bool known = !string_starts_with(word, prefix);
    VEC_EACH (other, words) {
        known |= string_equal(*other, word);
    }
    if (!known) {
        VEC_PUSH(arena, words, word);
    }
}

Strings shell_completions(Arena *arena, const char *prefix, void *context) {
    const Workbench *bench = context;
    const Lexicon *lexicon = bench->invocation->job->settings.compile.lexicon;
    Strings words = words_starting_with(arena, lexicon->words, prefix);
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        offer(arena, &words, commands[i].word, prefix);
    }
    for (size_t i = 0; bench->accepted && i < bench->accepted->compilation->names.count; i++) {
        const char *name = bench->accepted->compilation->names.items[i].name;
        offer(arena, &words, string_lower(arena, name), prefix);
    }
    return words;
}
