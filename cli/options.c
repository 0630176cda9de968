#include "cli/options.h"

#include "grammar/decode.h"
#include "runtime/view/camera.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *name;
    const char *operands;
    size_t fewest, most;
    const char *purpose;
} CommandInfo;

static const CommandInfo commands[COMMAND_COUNT] = {
    [COMMAND_BUILD] = {"build", "FILE...", 1, SIZE_MAX, "build; with no output, print a summary"},
    [COMMAND_CHECK] = {"check", "FILE...", 1, SIZE_MAX, "read and compile, without geometry"},
    [COMMAND_EXPLAIN] = {"explain", "FILE", 1, 1, "show how each sentence was read"},
    [COMMAND_WHY] = {"why", "FILE NAME", 2, SIZE_MAX, "list what NAME derives from"},
    [COMMAND_TRIM] = {"trim", "FILE", 1, 1, "print the file without idle sentences"},
    [COMMAND_LOOKUP] = {"lookup", "[WORD]", 0, SIZE_MAX, "the dictionary"},
    [COMMAND_HELP] = {"help", "[TOPIC]", 0, SIZE_MAX, "the manual"},
    [COMMAND_SHELL] = {"shell", "[FILE]", 0, 1, "one sentence at a time"},
};

// Sets of commands.
enum {
    BUILD = 1U << COMMAND_BUILD,
    BATCH = BUILD | 1U << COMMAND_CHECK,
    WHY = 1U << COMMAND_WHY,
    LOOKUP = 1U << COMMAND_LOOKUP,
    HELP = 1U << COMMAND_HELP,
    SHELL = 1U << COMMAND_SHELL,
    COMPILING = BATCH | 1U << COMMAND_EXPLAIN | WHY | 1U << COMMAND_TRIM | SHELL,
    ANY = COMPILING | LOOKUP | HELP,
};

typedef struct {
    Arena *arena;
    Options *options;
    Diagnostics *diagnostics;
    const char *option; // the one being read
} Parser;

typedef struct {
    const char *name;
    const char *value; // its placeholder; NULL for a switch
    unsigned commands;
    // Reads the value. Without it, the value or `true` is stored at `offset` in Options.
    bool (*read)(Parser *parser, const char *value);
    size_t offset;
    const char *purpose;
} OptionInfo;

#define WRONG(parser, ...)                                                                         \
    (REPORT_ERROR((parser)->diagnostics, (Span){0}, "usage", __VA_ARGS__), false)

static bool needs(Parser *parser, const char *what, const char *value) {
    return WRONG(parser, "%s takes %s, not \"%s\"", parser->option, what, value);
}

// Reads digits, and moves `text` past them.
static bool read_whole(const char **text, unsigned most, unsigned *number) {
    if (**text < '0' || **text > '9') {
        return false;
    }
    char *end = NULL;
    const unsigned long value = strtoul(*text, &end, 10);
    *text = end;
    *number = (unsigned)value;
    return value >= 1 && value <= most;
}

static bool read_pair(const char *text, char between, unsigned most, unsigned *a, unsigned *b) {
    return read_whole(&text, most, a) && *text++ == between && read_whole(&text, most, b) && !*text;
}

static bool read_positive(const char *text, double *number) {
    char *end = NULL;
    *number = strtod(text, &end);
    return !*end && *number > 0 && *number <= 1e6;
}

static bool read_output(Parser *parser, const char *value) {
    const Target target = {.path = string_equal(value, "/dev/stdout") ? "-" : value};
    VEC_PUSH(parser->arena, &parser->options->targets, target);
    return true;
}

static void put_formats(Text *out) {
    for (const Format *format = formats_all(); format->name; format++) {
        text_printf(out, " %s", format->name);
    }
}

static void hint_formats(Parser *parser) {
    Text names = {.arena = parser->arena};
    put_formats(&names);
    diagnose_hint(parser->diagnostics, "the formats are%s", text_string(&names));
}

static bool read_formats(Parser *parser, const char *value) {
    for (const char *rest = value;; rest++) {
        rest += *rest == '.';
        const char *name = string_copy(parser->arena, rest, strcspn(rest, ","));
        const Format *format = format_named(name);
        if (!format) {
            (void)WRONG(parser, "there is no format called \"%s\"", name);
            hint_formats(parser);
            return false;
        }
        VEC_PUSH(parser->arena, &parser->options->formats, format);
        rest += strlen(name);
        if (!*rest) {
            return true;
        }
    }
}

static bool read_jobs(Parser *parser, const char *value) {
    const char *rest = value;
    return (read_whole(&rest, 1024, &parser->options->jobs) && !*rest) ||
           needs(parser, "a number from 1 to 1024", value);
}

static bool read_shard(Parser *parser, const char *value) {
    Options *options = parser->options;
    return (read_pair(value, '/', 1000000, &options->shard, &options->shard_count) &&
            options->shard <= options->shard_count) ||
           needs(parser, "I/N, with I from 1 to N", value);
}

static bool read_override(Parser *parser, const char *value) {
    return overrides_parse(parser->arena, &parser->options->overrides, value) ||
           needs(parser, "name=value", value);
}

static bool read_vocabulary(Parser *parser, const char *value) {
    VEC_PUSH(parser->arena, &parser->options->vocabularies, value);
    return true;
}

static bool read_tolerance(Parser *parser, const char *value) {
    return read_positive(value, &parser->options->settings.run.mesh.tolerance) ||
           needs(parser, "a length in millimetres, above zero", value);
}

static bool read_timeout(Parser *parser, const char *value) {
    return read_positive(value, &parser->options->settings.run.timeout) ||
           needs(parser, "a number of seconds, above zero", value);
}

static bool read_level(Parser *parser, const char *value) {
    parser->options->settings.run.kernel_only = string_equal(value, "0");
    return string_equal(value, "0") || string_equal(value, "1") || needs(parser, "0 or 1", value);
}

static bool read_diagnostics(Parser *parser, const char *value) {
    parser->options->json = string_equal(value, "json");
    return parser->options->json || string_equal(value, "text") ||
           needs(parser, "text or json", value);
}

static bool read_view(Parser *parser, const char *value) {
    Bearing bearing;
    parser->options->view.name = value;
    return bearing_named(value, &bearing) ||
           needs(parser, "front, back, top, bottom, left, right, isometric or two angles", value);
}

static bool read_size(Parser *parser, const char *value) {
    View *view = &parser->options->view;
    return read_pair(value, 'x', 8192, &view->width, &view->height) ||
           needs(parser, "WIDTHxHEIGHT in pixels, each up to 8192", value);
}

#define STORED(field) NULL, offsetof(Options, field)
#define READ_BY(function) function, 0

static const OptionInfo table[] = {
    {"-o", "OUT", BUILD | WHY | SHELL, READ_BY(read_output),
     "write OUT; its ending picks the format"},
    {"--format", "F[,F...]", BUILD | WHY, READ_BY(read_formats), "the format, or those of a batch"},
    {"--out-dir", "DIR", BUILD | SHELL, STORED(out_dir), "each input gives DIR/STEM.F"},
    {"--family", "TABLE", BATCH, STORED(family), "a part for each row of a CSV of Let values"},
    {"--sheet", "PNG", BUILD | LOOKUP, STORED(sheet), "a contact sheet of the parts or words"},
    {"-j", "N", BATCH | LOOKUP, READ_BY(read_jobs), "build N parts at a time"},
    {"--shard", "I/N", BATCH, READ_BY(read_shard), "only the I-th of N shares of the parts"},
    {"-D", "NAME=VALUE", COMPILING, READ_BY(read_override), "override a Let"},
    {"-d", "FILE", BATCH, STORED(depfile), "write a Make rule that lists every file read"},
    {"--vocabulary", "FILE", ANY, READ_BY(read_vocabulary), "lay YAML over the built-in words"},
    {"--tolerance", "MM", COMPILING, READ_BY(read_tolerance), "how far a mesh may stray"},
    {"--view", "NAME", BUILD | SHELL | LOOKUP, READ_BY(read_view), "front, top, isometric, ..."},
    {"--size", "WxH", BUILD | SHELL | LOOKUP, READ_BY(read_size), "of a picture, in pixels"},
    {"-O", "0", ANY, READ_BY(read_level), "send each operation to the kernel as written"},
    {"--cache", "DIR", ANY, STORED(settings.run.cache_dir), "keep built solids there for reuse"},
    {"--timeout", "S", ANY, READ_BY(read_timeout), "the limit for one part, in seconds"},
    {"--watch", NULL, BATCH, STORED(watch), "build again whenever an input is saved"},
    {"--strict", NULL, COMPILING, STORED(settings.compile.strict), "assume no size; obey rules"},
    {"--hardwarnings", NULL, ANY, STORED(settings.hard_warnings), "make warnings errors"},
    {"-q", NULL, ANY, STORED(quiet), "print only errors and answers"},
    {"--diagnostics", "json", ANY, READ_BY(read_diagnostics), "one JSON object a line"},
    {"--affects", NULL, WHY, STORED(affects), "why: list what derives from NAME"},
    {"--list", NULL, LOOKUP, STORED(list), "lookup: every feature word, one a line"},
    {"--form", "F", LOOKUP, STORED(form), "lookup: only words of that form"},
    {"--group", "G", LOOKUP, STORED(group), "lookup: only words of that group"},
    {"--search", NULL, HELP, STORED(search), "help: list the topics that hold the words"},
    {"--man", NULL, HELP, STORED(man), "help: print the man page"},
    {"--version", NULL, ANY, STORED(show_version), "print the version"},
    {"--help", NULL, ANY, STORED(show_usage), "print this"},
};

void options_put_usage(Text *out) {
    text_put(out, "plainpart turns plain-English part descriptions into exact solids.\n\n");
    for (Command command = 0; command < COMMAND_COUNT; command++) {
        const CommandInfo *info = &commands[command];
        const char *form = command == COMMAND_BUILD
                               ? "FILE... [-o OUT]..."
                               : string_format(out->arena, "%s %s", info->name, info->operands);
        text_printf(out, "  plainpart %-21s%s\n", form, info->purpose);
    }
    text_put(out, "\nOptions:\n");
    for (const OptionInfo *info = table; info < table + COUNT_OF(table); info++) {
        const char *gap = info->read == read_level ? "" : " ";
        const char *form =
            string_format(out->arena, "%s%s%s", info->name, gap, info->value ? info->value : "");
        text_printf(out, "  %-21s%s\n", form, info->purpose);
    }
    text_put(out, "\nFormats:");
    put_formats(out);
    text_put(out, "\n\nTry: echo 'A 30 mm cube with a 10 mm hole.' | plainpart - -o cube.png\n");
}

const char *command_like(const char *word) {
    for (Command command = 0; command < COMMAND_COUNT; command++) {
        const char *name = commands[command].name;
        if (edit_distance(word, name) <= (strlen(name) > 5 ? 2U : 1U)) {
            return name;
        }
    }
    return NULL;
}

// Sets `attached` to the value in "-j2" or "--cache=DIR".
static const OptionInfo *find_option(Parser *parser, const char *argument, const char **attached) {
    const bool is_long = argument[1] == '-';
    const size_t length = is_long ? strcspn(argument, "=") : 2;
    const char *name = string_copy(parser->arena, argument, length);
    name = string_equal(name, "-h") ? "--help" : name;
    *attached = argument[length] ? argument + length + is_long : NULL;
    for (const OptionInfo *info = table; info < table + COUNT_OF(table); info++) {
        if (string_equal(info->name, name)) {
            return info;
        }
    }
    (void)WRONG(parser, "there is no option %s", name);
    for (const OptionInfo *info = table; info < table + COUNT_OF(table); info++) {
        if (info->name[1] == '-' && edit_distance(info->name, is_long ? name : argument) <= 2) {
            diagnose_hint(parser->diagnostics, "did you mean %s?", info->name);
        }
    }
    return NULL;
}

static bool apply_option(Parser *parser, const OptionInfo *info, const char *value) {
    parser->option = info->name;
    if (!info->value && value) {
        return WRONG(parser, "%s takes no value", info->name);
    }
    if (info->value && (!value || !value[0])) {
        return WRONG(parser, "%s needs a value: %s %s", info->name, info->name, info->value);
    }
    if (info->read) {
        return info->read(parser, value);
    }
    void *field = (char *)parser->options + info->offset;
    if (info->value) {
        *(const char **)field = value;
    } else {
        *(bool *)field = true;
    }
    return true;
}

static bool take_command(Options *options, const char *word) {
    for (Command command = 0; command < COMMAND_COUNT; command++) {
        if (string_equal(commands[command].name, word)) {
            options->command = command;
            return true;
        }
    }
    return false;
}

static bool read_arguments(Parser *parser, int count, char **arguments, bool *given) {
    Options *options = parser->options;
    bool only_operands = false;
    bool first = true;
    for (int i = 1; i < count; i++) {
        const char *argument = arguments[i];
        if (only_operands || argument[0] != '-' || !argument[1]) {
            if (!first || only_operands || !take_command(options, argument)) {
                VEC_PUSH(parser->arena, &options->operands, argument);
            }
            first = false;
        } else if (string_equal(argument, "--")) {
            only_operands = true;
        } else {
            const char *value = NULL;
            const OptionInfo *info = find_option(parser, argument, &value);
            if (info && info->value && !value && i + 1 < count) {
                value = arguments[++i];
            }
            if (!info || !apply_option(parser, info, value)) {
                return false;
            }
            given[info - table] = true;
        }
    }
    return true;
}

static bool check_command(Parser *parser, const bool *given) {
    const Options *options = parser->options;
    const CommandInfo *command = &commands[options->command];
    for (size_t i = 0; i < COUNT_OF(table); i++) {
        if (given[i] && !(table[i].commands & 1U << options->command)) {
            return WRONG(parser, "%s does not go with \"%s\"", table[i].name, command->name);
        }
    }
    if (options->operands.count < command->fewest || options->operands.count > command->most) {
        return WRONG(parser, "\"%s\" takes %s", command->name, command->operands);
    }
    size_t from_standard_input = 0;
    VEC_EACH (operand, &options->operands) {
        from_standard_input += string_equal(*operand, "-");
    }
    const bool once = !options->watch && !options->family && options->command != COMMAND_SHELL;
    return from_standard_input <= once || WRONG(parser, "standard input can only be read once");
}

static bool choose_formats(Parser *parser) {
    Options *options = parser->options;
    if (options->targets.count == 0) {
        return options->formats.count == 0 || options->out_dir ||
               WRONG(parser, "--format needs a place to write: -o OUT, -o - or --out-dir DIR");
    }
    if (options->formats.count > 1) {
        return WRONG(parser, "with -o, --format takes one format; use --out-dir for several");
    }
    VEC_EACH (target, &options->targets) {
        target->format =
            options->formats.count ? options->formats.items[0] : format_of_file(target->path);
        if (!target->format) {
            (void)WRONG(parser, "\"%s\" has no ending that picks a format; give one, or --format",
                        target->path);
            hint_formats(parser);
            return false;
        }
    }
    options->formats.count = 0;
    return true;
}

bool options_parse(Arena *arena, Options *options, int count, char **arguments,
                   Diagnostics *diagnostics) {
    *options = (Options){.jobs = 1, .shard = 1, .shard_count = 1};
    Parser parser = {arena, options, diagnostics, NULL};
    bool given[COUNT_OF(table)] = {false};
    if (!read_arguments(&parser, count, arguments, given)) {
        return false;
    }
    options->settings.compile.overrides = options->overrides.items;
    options->settings.compile.override_count = options->overrides.count;
    return options->show_usage || options->show_version ||
           (check_command(&parser, given) && choose_formats(&parser));
}

const char *operands_joined(Arena *arena, const Options *options, size_t first) {
    Text phrase = {.arena = arena};
    for (size_t i = first; i < options->operands.count; i++) {
        text_printf(&phrase, "%s%s", i > first ? " " : "", options->operands.items[i]);
    }
    return utf8_or_replaced(arena, text_string(&phrase));
}
