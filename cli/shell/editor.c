#include "cli/shell/editor.h"

#include "base/letters.h"
#include "base/library.h"

#include <errno.h>
#include <histedit.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define LIBEDIT_FILES "libedit.so.2 libedit.so.0 libedit.so"
#define LIBEDIT_FUNCTIONS(FUNCTION)                                                                \
    FUNCTION(el_init)                                                                              \
    FUNCTION(el_end)                                                                               \
    FUNCTION(el_set)                                                                               \
    FUNCTION(el_source)                                                                            \
    FUNCTION(el_gets)                                                                              \
    FUNCTION(el_line)                                                                              \
    FUNCTION(el_insertstr)                                                                         \
    FUNCTION(history_init)                                                                         \
    FUNCTION(history_end)                                                                          \
    FUNCTION(history)

enum { REMEMBERED_LINES = 1000, MOST_OFFERED = 120, COLUMNS = 80, LONGEST_LINE = 1 << 20 };

typedef struct {
    LIBEDIT_FUNCTIONS(LIBRARY_FIELD)
} Libedit;

struct Editor {
    Libedit libedit;
    EditLine *line; // NULL unless both ends are a terminal
    History *history;
    const char *history_path; // or NULL
    const char *prompt;
    Completer *completer;
    void *context;
};

// Callbacks are given only the EditLine, and the function that finds our data in it is in that
// data.
static Editor *editor_of(EditLine *line) {
    Arena arena = {0};
    Diagnostics diagnostics = {.arena = &arena};
    struct {
        LIBRARY_FIELD(el_get)
    } found;
    Editor *editor = NULL;
    if (library_load(LIBEDIT_FILES, LIBRARY_NAME(el_get), &found, &diagnostics)) {
        (void)found.el_get(line, EL_CLIENTDATA, &editor);
    }
    arena_free(&arena);
    return editor;
}

static const char *give_prompt(EditLine *line) {
    return editor_of(line)->prompt;
}

static const char *word_before_cursor(Arena *arena, const LineInfo *info) {
    const char *start = info->cursor;
    while (start > info->buffer && !strchr(" \t(),.;:\"", start[-1])) {
        start--;
    }
    return string_lower(arena, string_copy(arena, start, (size_t)(info->cursor - start)));
}

static size_t common_length(const Strings *words) {
    size_t length = strlen(words->items[0]);
    VEC_EACH (word, words) {
        while (strncmp(*word, words->items[0], length) != 0) {
            length--;
        }
    }
    while (((unsigned char)words->items[0][length] & 0xC0U) == 0x80) {
        length--;
    }
    return length;
}

static void offer(const Strings *words) {
    size_t column = COLUMNS;
    for (size_t i = 0; i < words->count && i < MOST_OFFERED; i++) {
        const size_t width = strlen(words->items[i]) + 3;
        (void)printf("%s%s", column + width > COLUMNS ? "\n" : "   ", words->items[i]);
        column = column + width > COLUMNS ? width : column + width;
    }
    (void)puts(words->count > MOST_OFFERED ? "   ..." : "");
}

static unsigned char complete(EditLine *line, int key) {
    (void)key;
    const Editor *editor = editor_of(line);
    Arena arena = {0};
    const char *prefix = word_before_cursor(&arena, editor->libedit.el_line(line));
    const Strings words =
        prefix[0] ? editor->completer(&arena, prefix, editor->context) : (Strings){0};
    unsigned char result = CC_ERROR;
    if (words.count == 1 || (words.count > 1 && common_length(&words) > strlen(prefix))) {
        const char *rest =
            string_format(&arena, "%.*s%s", (int)(common_length(&words) - strlen(prefix)),
                          words.items[0] + strlen(prefix), words.count == 1 ? " " : "");
        (void)editor->libedit.el_insertstr(line, rest);
        result = CC_REFRESH;
    } else if (words.count > 1) {
        offer(&words);
        result = CC_REDISPLAY;
    }
    arena_free(&arena);
    return result;
}

static const char *history_path(Arena *arena) {
    const char *chosen = getenv("PLAINPART_HISTORY");
    const char *home = getenv("HOME");
    if (chosen) {
        return chosen[0] ? chosen : NULL;
    }
    return home ? string_format(arena, "%s/.plainpart_history", home) : NULL;
}

static void set_up(Editor *editor) {
    const Libedit *libedit = &editor->libedit;
    HistEvent event;
    (void)libedit->history(editor->history, &event, H_SETSIZE, REMEMBERED_LINES);
    (void)libedit->history(editor->history, &event, H_SETUNIQUE, 1);
    if (editor->history_path) {
        (void)libedit->history(editor->history, &event, H_LOAD, editor->history_path);
    }
    (void)libedit->el_set(editor->line, EL_CLIENTDATA, editor);
    (void)libedit->el_set(editor->line, EL_PROMPT, give_prompt);
    (void)libedit->el_set(editor->line, EL_EDITOR, "emacs");
    (void)libedit->el_set(editor->line, EL_SIGNAL, 1);
    (void)libedit->el_set(editor->line, EL_HIST, libedit->history, editor->history);
    (void)libedit->el_set(editor->line, EL_ADDFN, "complete-word", "complete a word", complete);
    (void)libedit->el_set(editor->line, EL_BIND, "^I", "complete-word", NULL);
    (void)libedit->el_set(editor->line, EL_BIND, "^R", "em-inc-search-prev", NULL);
    (void)libedit->el_set(editor->line, EL_BIND, "^W", "ed-delete-prev-word", NULL);
    (void)libedit->el_set(editor->line, EL_BIND, "\\e[3~", "ed-delete-next-char", NULL);
    (void)libedit->el_source(editor->line, NULL);
}

Editor *editor_open(Completer *completer, void *context, Diagnostics *diagnostics) {
    Editor *editor = NEW(diagnostics->arena, Editor);
    *editor = (Editor){.completer = completer, .context = context, .prompt = ""};
    if (!isatty(STDIN_FILENO) || !isatty(STDOUT_FILENO)) {
        return editor;
    }
    if (!library_load(LIBEDIT_FILES, LIBEDIT_FUNCTIONS(LIBRARY_NAME), &editor->libedit,
                      diagnostics)) {
        return NULL;
    }
    // Not the user's own locale, whose letter case could change how a text is read.
    (void)setlocale(LC_CTYPE, "C.UTF-8");
    editor->history_path = history_path(diagnostics->arena);
    editor->history = editor->libedit.history_init();
    editor->line =
        editor->history ? editor->libedit.el_init("plainpart", stdin, stdout, stderr) : NULL;
    if (editor->line) {
        set_up(editor);
    }
    return editor;
}

void editor_close(Editor *editor) {
    if (editor->line) {
        editor->libedit.el_end(editor->line);
    }
    if (editor->history) {
        editor->libedit.history_end(editor->history);
    }
}

bool editor_is_interactive(const Editor *editor) {
    return editor->line != NULL;
}

static LineResult read_plainly(Text *line) {
    const size_t start = line->length;
    int byte = 0;
    while (line->length - start < LONGEST_LINE && (byte = getchar()) != EOF && byte != '\n') {
        // A NUL would hide the rest of the line; this byte gets it refused instead.
        text_append(line, &(char){byte ? (char)byte : '\1'}, byte != '\r');
    }
    return byte == EOF && line->length == start ? LINE_END : LINE_READ;
}

LineResult editor_read(Editor *editor, const char *prompt, Text *line) {
    if (!editor->line) {
        return read_plainly(line);
    }
    editor->prompt = prompt;
    int count = 0;
    errno = 0;
    const char *typed = editor->libedit.el_gets(editor->line, &count);
    if (!typed) {
        const bool cancelled = count < 0 && errno == EINTR;
        (void)puts("");
        (void)fflush(stdout);
        return cancelled ? LINE_CANCELLED : LINE_END;
    }
    text_append(line, typed, strcspn(typed, "\r\n"));
    return LINE_READ;
}

void editor_remember(Editor *editor, const char *line) {
    HistEvent event;
    if (editor->line) {
        (void)editor->libedit.history(editor->history, &event, H_ENTER, line);
    }
    if (editor->line && editor->history_path) {
        (void)editor->libedit.history(editor->history, &event, H_SAVE, editor->history_path);
    }
}
