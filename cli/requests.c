#include "cli/requests.h"

#include "base/path.h"
#include "cli/dictionary.h"
#include "cli/help.h"

#include <string.h>
#include <strings.h>
#include <unistd.h>

typedef struct Verb Verb;

typedef struct {
    Requests *requests;
    const Verb *verb;
    const Instruction *instruction;
} Request;

struct Verb {
    const char *name;
    const char *operands; // a letter each: t text, n number
    bool (*carry_out)(Request request);
    const char *ending; // of a picture
};

static const char *text_at(Request request, size_t index) {
    return request.instruction->operands[index + 1].text;
}

static double number_at(Request request, size_t index) {
    double number = 0;
    (void)ir_constant(request.requests->job->program, request.instruction->operands[index + 1],
                      &number);
    return number;
}

static bool refuse(Request request, const char *why) {
    REPORT_ERROR(&request.requests->job->diagnostics, request.instruction->span, "bad-request",
                 "%s", why);
    return false;
}

static bool set_view(Request request) {
    request.requests->view.name = text_at(request, 0);
    return true;
}

static bool zoom(Request request) {
    View *view = &request.requests->view;
    view->zoom = (view->zoom > 0 ? view->zoom : 1) * number_at(request, 0);
    return (view->zoom >= 1e-3 && view->zoom <= 1e3) ||
           refuse(request, "the zoom must stay between 0.001 and 1000");
}

static bool pan(Request request) {
    request.requests->view.pan_x += number_at(request, 0);
    request.requests->view.pan_y += number_at(request, 1);
    return true;
}

static bool frame(Request request) {
    View *view = &request.requests->view;
    view->zoom = view->pan_x = view->pan_y = 0;
    return true;
}

static bool hide(Request request) {
    VEC_PUSH(&request.requests->job->arena, &request.requests->view.hidden, text_at(request, 0));
    return true;
}

// With no name, shows everything.
static bool show(Request request) {
    const char *name = text_at(request, 0);
    Strings *hidden = &request.requests->view.hidden;
    size_t kept = 0;
    for (size_t i = 0; i < hidden->count; i++) {
        if (name[0] && strcasecmp(hidden->items[i], name) != 0) {
            hidden->items[kept++] = hidden->items[i];
        }
    }
    hidden->count = kept;
    return true;
}

static const char *output_folder(const Requests *requests) {
    const Options *options = requests->console->options;
    if (options->out_dir || options->targets.count == 0) {
        return options->out_dir ? options->out_dir : ".";
    }
    return path_folder(&requests->job->arena, options->targets.items[0].path);
}

static Output *find_output(const Requests *requests, const char *path) {
    VEC_EACH (output, &requests->outputs) {
        if (string_equal(output->path, path)) {
            return output;
        }
    }
    return NULL;
}

// A later sentence that names the same file replaces the earlier one's. NULL after an error.
static Text *add_output(Request request, const char *name) {
    enum { MOST_FILES = 1000 };
    Requests *requests = request.requests;
    Job *job = requests->job;
    const Span where = request.instruction->span;
    const char *path = path_inside(job, output_folder(requests), name, where);
    if (!path) {
        return NULL;
    }
    if (!find_output(requests, path)) {
        VEC_PUSH(&job->arena, &requests->outputs, (Output){.path = path});
    }
    if (requests->outputs.count > MOST_FILES) {
        (void)refuse(request, "one text may write 1000 files at most");
        return NULL;
    }
    Output *output = find_output(requests, path);
    *output = (Output){.path = path, .bytes = {.arena = &job->arena}, .where = where};
    return &output->bytes;
}

static bool write_format(Request request, const char *name, View view) {
    const Format *format = format_of_file(name);
    if (!format) {
        return refuse(request, string_format(&request.requests->job->arena,
                                             "\"%s\" has no ending that picks a format, such as "
                                             ".step or .stl",
                                             name));
    }
    Text *bytes = add_output(request, name);
    return bytes && job_export(request.requests->job, format, view, bytes);
}

// "bracket-front.svg", then "bracket-front-2.svg" if that is taken.
static const char *picture_name(Request request, View view) {
    const Requests *requests = request.requests;
    Arena *arena = &requests->job->arena;
    Text stem = {.arena = arena};
    text_put(&stem, requests->stem + strspn(requests->stem, ".~"));
    if (view.subject && strcasecmp(view.subject, requests->stem) != 0) {
        text_printf(&stem, "-%s", view.subject);
    }
    if (view.name) {
        text_printf(&stem, "-%s", view.name);
    }
    for (size_t i = 0; i < stem.length; i++) {
        stem.bytes[i] = stem.bytes[i] == '/' ? '-' : stem.bytes[i];
    }
    const char *name = string_format(arena, "%s%s", text_string(&stem), request.verb->ending);
    for (size_t copy = 2; find_output(requests, path_join(arena, output_folder(requests), name));
         copy++) {
        name = string_format(arena, "%s-%zu%s", text_string(&stem), copy, request.verb->ending);
    }
    return name;
}

static const char *with_ending(Request request, const char *name, const char *ending) {
    const bool has_one = strchr(path_name(name), '.') != NULL;
    return has_one ? name : string_format(&request.requests->job->arena, "%s%s", name, ending);
}

static bool picture(Request request) {
    View view = request.requests->view;
    view.name = text_at(request, 0)[0] ? text_at(request, 0) : view.name;
    view.subject = text_at(request, 1)[0] ? text_at(request, 1) : NULL;
    const char *file = text_at(request, 2);
    return write_format(request,
                        file[0] ? with_ending(request, file, request.verb->ending)
                                : picture_name(request, view),
                        view);
}

static bool save(Request request) {
    Text *bytes = add_output(request, with_ending(request, text_at(request, 0), ".plain"));
    if (bytes) {
        text_put(bytes, text_at(request, 1));
    }
    return bytes != NULL;
}

static bool export(Request request) {
    return write_format(request, text_at(request, 0), request.requests->view);
}

static bool say(Request request) {
    const char *text = text_at(request, 0);
    text_printf(request.requests->answers, "%s%s", text, string_ends_with(text, "\n") ? "" : "\n");
    return true;
}

static bool help(Request request) {
    Job *job = request.requests->job;
    return help_show(request.requests->answers, text_at(request, 0), request.instruction->span,
                     &job->diagnostics);
}

static bool look_up(Request request) {
    Job *job = request.requests->job;
    return dictionary_put_entry(request.requests->answers, job->settings.compile.lexicon,
                                text_at(request, 0), request.instruction->span, &job->diagnostics);
}

static bool wait_for_enter(Request request) {
    Console *console = request.requests->console;
    if (request.requests->may_pause && isatty(STDIN_FILENO) && isatty(STDERR_FILENO)) {
        (void)console_flush(console);
        text_put(&console->err, "Paused. Press Enter to go on.");
        (void)console_flush(console);
        for (char typed = 0; typed != '\n' && read(STDIN_FILENO, &typed, 1) == 1;) {
        }
    }
    return true;
}

static bool quit(Request request) {
    request.requests->quit = true;
    return true;
}

static bool stop_unfinished(Request request) {
    request.requests->quit = true;
    REPORT_ERROR(&request.requests->job->diagnostics, request.instruction->span, "aborted",
                 "stopped here, as asked; nothing was written");
    return false;
}

static const Verb verbs[] = {
    {"view", "t", set_view, NULL},
    {"zoom", "n", zoom, NULL},
    {"pan", "nn", pan, NULL},
    {"frame", "", frame, NULL},
    {"hide", "t", hide, NULL},
    {"show", "t", show, NULL},
    {"draw", "ttt", picture, ".svg"},
    {"shade", "ttt", picture, ".png"},
    {"hardcopy", "ttt", picture, ".pdf"},
    {"save", "tt", save, NULL},
    {"export", "t", export, NULL},
    {"say", "t", say, NULL},
    {"help", "t", help, NULL},
    {"lookup", "t", look_up, NULL},
    {"pause", "", wait_for_enter, NULL},
    {"quit", "", quit, NULL},
    {"abort", "", stop_unfinished, NULL},
};

// NULL unless the instruction is a request with the right operands.
static const Verb *verb_of(const Program *program, const Instruction *instruction) {
    if (instruction->opcode != OP_REQUEST) {
        return NULL;
    }
    for (const Verb *verb = verbs; verb < verbs + COUNT_OF(verbs); verb++) {
        bool fits = string_equal(verb->name, instruction->operands[0].text) &&
                    strlen(verb->operands) + 1 == instruction->operand_count;
        for (size_t i = 1; fits && i < instruction->operand_count; i++) {
            const Operand operand = instruction->operands[i];
            double number = 0;
            fits = verb->operands[i - 1] == 't' ? operand.kind == OPERAND_TEXT
                                                : ir_constant(program, operand, &number);
        }
        if (fits) {
            return verb;
        }
    }
    return NULL;
}

bool requests_need_mesh(const Program *program) {
    VEC_EACH (instruction, &program->instructions) {
        const Verb *verb = verb_of(program, instruction);
        if (verb && (verb->carry_out == picture || verb->carry_out == export)) {
            return true;
        }
    }
    return false;
}

bool requests_carry_out(Requests *requests) {
    const Job *job = requests->job;
    size_t told = 0;
    VEC_EACH (instruction, &job->program->instructions) {
        if (instruction->opcode != OP_TELL && instruction->opcode != OP_REQUEST) {
            continue;
        }
        const bool fresh = ++requests->count > requests->done_before;
        if (instruction->opcode == OP_TELL) {
            if (fresh && job->model && told < job->model->answers.count) {
                text_printf(requests->answers, "%s\n", job->model->answers.items[told]);
            }
            told++;
            continue;
        }
        const Request request = {requests, verb_of(job->program, instruction), instruction};
        if (!request.verb) {
            return refuse(request, "I don't know this request, or its operands are wrong");
        }
        if (fresh && !request.verb->carry_out(request)) {
            return false;
        }
        if (requests->quit) {
            break;
        }
    }
    return true;
}

void requests_note_files(Job *job, const Outputs *outputs) {
    VEC_EACH (output, outputs) {
        if (output->where.source) {
            REPORT_NOTE(&job->diagnostics, output->where, "wrote", "wrote %s", output->path);
        }
    }
}

View view_copy(Arena *arena, View view) {
    const Strings hidden = view.hidden;
    view.name = view.name ? string_format(arena, "%s", view.name) : NULL;
    view.hidden = (Strings){0};
    VEC_EACH (name, &hidden) {
        VEC_PUSH(arena, &view.hidden, string_format(arena, "%s", *name));
    }
    return view;
}
