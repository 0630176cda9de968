#include "cli/help.h"

#include "api/plainpart.h"
#include "base/letters.h"
#include "cli/markdown.h"
#include "cli/pages.h"

#include <string.h>

typedef struct {
    const char *page;
    const Section *section;
    const char *path;  // what to type for it: "cli exit status"
    const char *title; // in the same form
} Topic;

typedef VEC(Topic) Topics;

// In lower case, with one space for each run of punctuation.
static const char *key_of(Arena *arena, const char *text) {
    Text key = {.arena = arena};
    bool gap = false;
    for (text = string_lower(arena, text); *text; text++) {
        const char letter = *text;
        const bool kept = (letter >= 'a' && letter <= 'z') || (letter >= '0' && letter <= '9') ||
                          letter == '-' || (unsigned char)letter >= 0x80;
        if (kept) {
            text_put(&key, gap && key.length > 0 ? " " : "");
            text_append(&key, &letter, 1);
        }
        gap = !kept;
    }
    return text_string(&key);
}

static Topics all_topics(Arena *arena) {
    Topics topics = {0};
    for (const Page *page = manual_pages; page->name; page++) {
        const Sections sections = markdown_sections(arena, page->markdown);
        const char *name = key_of(arena, page->name);
        VEC_EACH (section, &sections) {
            const char *title = key_of(arena, section->title);
            const char *path =
                section == sections.items ? name : string_format(arena, "%s %s", name, title);
            VEC_PUSH(arena, &topics, (Topic){name, section, path, title});
        }
    }
    return topics;
}

static void put_topic(Text *out, const Topics *topics, const Topic *topic) {
    text_printf(out, "%s\n", topic->section->title);
    markdown_put(out, topic->section, STYLE_TERMINAL);
    const size_t level = topic->section->level;
    for (const Topic *child = topic + 1;
         child < topics->items + topics->count && child->section->level > level; child++) {
        text_printf(out, "%s%*shelp %s\n", child == topic + 1 ? "\nTopics:\n" : "",
                    (int)(2 * (child->section->level - level)), "", child->path);
    }
}

static void put_contents(Text *out, const Topics *topics) {
    text_put(out, "The plainpart manual. Start with \"plainpart help tutorial\".\n\n");
    VEC_EACH (topic, topics) {
        if (topic->path == topic->page) {
            text_printf(out, "  %-24s%s\n", topic->path, topic->section->title);
        }
    }
    text_put(out,
             "\n\"plainpart help TOPIC\" opens a topic, and any other words are searched for.\n"
             "\"plainpart --help\" lists the options, and \"plainpart lookup WORD\" is the "
             "dictionary.\n");
}

static bool holds_all(Arena *arena, const char *text, const char *words) {
    while (*words) {
        const size_t length = strcspn(words, " ");
        if (!strstr(text, string_copy(arena, words, length))) {
            return false;
        }
        words += length + (words[length] == ' ');
    }
    return true;
}

// The line that shows why a topic matches: its title, or one with all the words. NULL if none.
static const char *matching_line(Arena *arena, const Topic *topic, const char *words) {
    if (holds_all(arena, topic->title, words)) {
        return "";
    }
    VEC_EACH (line, &topic->section->lines) {
        if (holds_all(arena, key_of(arena, *line), words)) {
            return markdown_inline(arena, *line + strspn(*line, " |"), STYLE_TERMINAL);
        }
    }
    return NULL;
}

bool help_search(Text *out, const char *words, Span where, Diagnostics *diagnostics) {
    Arena *arena = out->arena;
    const Topics topics = all_topics(arena);
    const char *key = key_of(arena, words);
    size_t found = 0;
    VEC_EACH (topic, &topics) {
        const char *line = matching_line(arena, topic, key);
        if (line) {
            text_printf(out, "help %s\n", topic->path);
            text_put(out, line[0] ? string_format(arena, "    %s\n", line) : "");
            found++;
        }
    }
    if (found == 0) {
        REPORT_ERROR(diagnostics, where, "no-such-topic", "the manual says nothing of \"%s\"",
                     words);
        VEC_EACH (topic, &topics) {
            if (edit_distance(topic->path, key) <= 2 || edit_distance(topic->title, key) <= 2) {
                diagnose_hint(diagnostics, "did you mean \"%s\"?", topic->path);
            }
        }
        diagnose_hint(diagnostics,
                      "\"help\" alone lists the topics, and \"lookup\" knows the shapes");
    }
    return found > 0;
}

static bool starts_path(const Topic *topic, const char *key) {
    return strlen(key) > strlen(topic->page) && string_starts_with(topic->path, key);
}

// A path wins; else a title, or the start of a path, that fits one topic alone.
static const Topic *find_topic(const Topics *topics, const char *key) {
    const Topic *found = NULL;
    size_t count = 0;
    VEC_EACH (topic, topics) {
        if (string_equal(topic->path, key)) {
            return topic;
        }
        const bool titled =
            string_equal(topic->title + (string_starts_with(topic->title, "the ") ? 4 : 0), key);
        if (titled || string_equal(topic->title, key) || starts_path(topic, key)) {
            found = topic;
            count++;
        }
    }
    return count == 1 ? found : NULL;
}

bool help_show(Text *out, const char *topic, Span where, Diagnostics *diagnostics) {
    const Topics topics = all_topics(out->arena);
    const char *key = key_of(out->arena, topic);
    const Topic *found = find_topic(&topics, key);
    if (!key[0]) {
        put_contents(out, &topics);
    } else if (found) {
        put_topic(out, &topics, found);
    } else {
        return help_search(out, topic, where, diagnostics);
    }
    return true;
}

void help_put_man_page(Text *out) {
    text_put(out,
             ".\\\" -*- coding: UTF-8 -*-\n"
             ".TH PLAINPART 1 \"\" \"plainpart " PLAINPART_VERSION "\"\n"
             ".SH NAME\nplainpart \\- compile plain-English part descriptions to exact solids\n"
             ".SH SYNOPSIS\n.B plainpart\n.RI [ COMMAND \"] \" FILE \"... [\" OPTION ]...\n");
    const Topics topics = all_topics(out->arena);
    VEC_EACH (topic, &topics) {
        if (!string_equal(topic->page, "cli")) {
            continue;
        }
        const Section *section = topic->section;
        const char *title = section->level == 1 ? "description" : section->title;
        text_put(out, section->level <= 2 ? ".SH " : ".SS ");
        for (const char *at = title; *at; at++) {
            const bool raised = section->level <= 2 && *at >= 'a' && *at <= 'z';
            text_printf(out, "%c", raised ? *at - 'a' + 'A' : *at);
        }
        text_put(out, "\n");
        markdown_put(out, section, STYLE_ROFF);
    }
    text_put(out, ".SH SEE ALSO\n.B plainpart help\nhas the whole manual.\n");
}
