#include "runtime/kernel/kernel.h"

#include "runtime/kernel/cache.h"
#include "runtime/kernel/link.h"
#include "runtime/limits.h"

#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>

enum { MEMO_BYTES = 64 << 20 };

struct Kernel {
    Link link;
    bool busy;      // an exchange was broken off, when memory ran out
    uint64_t round; // counts the programs that the worker has been told of
    size_t steps_done;
    Arena memory;
    Map memo; // Remembered, by key
    Digest version;
    bool version_known;
    char path[];
};

typedef struct {
    Digest key;
    size_t length;
    char bytes[];
} Remembered;

Kernel *kernel_new(const char *worker_path) {
    const size_t size = strlen(worker_path) + 1;
    Kernel *kernel = calloc(1, sizeof *kernel + size);
    if (kernel) {
        memcpy(kernel->path, worker_path, size);
    }
    return kernel;
}

void kernel_free(Kernel *kernel) {
    if (kernel) {
        link_stop(&kernel->link);
        arena_free(&kernel->memory);
        free(kernel);
    }
}

size_t kernel_steps_done(const Kernel *kernel) {
    return kernel->steps_done;
}

Inquiry inquiry_start(Arena *arena, const Program *program, const RunOptions *options,
                      Diagnostics *diagnostics) {
    return (Inquiry){.steps = {.arena = arena, .program = program},
                     .options = options,
                     .diagnostics = diagnostics};
}

// The feature that a tool is a copy of, as a sentence would call it.
static const char *tool_name(const Inquiry *inquiry, IrRef tool) {
    const Program *program = inquiry->steps.program;
    const Instruction *source =
        tool && tool <= program->instructions.count ? ir_at(program, tool) : NULL;
    while (source && (source->opcode == OP_MOVE || source->opcode == OP_PLACE)) {
        source = ir_at(program, source->operands[0].ref);
    }
    if (!source || source->opcode != OP_FEATURE) {
        return "this cut";
    }
    const char *name = source->operands[1].text;
    const char *word = source->operands[2].text;
    return string_equal(name, word)
               ? string_format(inquiry->steps.arena, "the %s", word)
               : string_format(inquiry->steps.arena, "the %s \"%s\"", word, name);
}

static void report_fault(const Inquiry *inquiry, Header fault, Span span, const char *text) {
    Diagnostics *diagnostics = inquiry->diagnostics;
    switch (fault.fault) {
    case FAULT_SHAPE:
        REPORT_ERROR(diagnostics, span, "impossible-shape", "%s", text);
        break;
    case FAULT_OUTLINE:
        REPORT_ERROR(diagnostics, span, "bad-outline", "%s", text);
        break;
    case FAULT_CUT_MISSES:
        REPORT_ERROR(diagnostics, span, "cut-misses", "%s %s", tool_name(inquiry, fault.ref), text);
        break;
    case FAULT_EMPTY:
        REPORT_ERROR(diagnostics, span, "nothing-left", "%s", text);
        break;
    case FAULT_NONE_SELECTED:
        REPORT_ERROR(diagnostics, span, "nothing-selected", "%s", text);
        break;
    case FAULT_SELECTED_COUNT:
        REPORT_ERROR(diagnostics, span, "selection-count", "%s", text);
        break;
    case FAULT_BLEND:
        REPORT_ERROR(diagnostics, span, "blend-does-not-fit", "%s", text);
        break;
    case FAULT_WALL:
        REPORT_ERROR(diagnostics, span, "offset-does-not-fit", "%s", text);
        break;
    case FAULT_TRIANGLES:
        REPORT_ERROR(diagnostics, span, "triangle-limit", "%s", text);
        break;
    default:
        REPORT_FAILURE(diagnostics, span, "kernel-failed", "%s", text);
        break;
    }
}

static double time_allowed(const Inquiry *inquiry) {
    return inquiry->options->timeout > 0 ? inquiry->options->timeout : DEFAULT_TIMEOUT;
}

static void report_loss(const Inquiry *inquiry, LinkResult result, Span span) {
    Diagnostics *diagnostics = inquiry->diagnostics;
    Kernel *kernel = inquiry->options->kernel;
    const int status = link_stop(&kernel->link);
    const int code = WIFEXITED(status) ? WEXITSTATUS(status) : -1;
    if (result == LINK_LATE) {
        REPORT_FAILURE(diagnostics, span, "kernel-timeout",
                       "the geometry kernel was still working on this after %s seconds",
                       string_of_number(diagnostics->arena, time_allowed(inquiry)));
        diagnose_hint(diagnostics, "--timeout SECONDS allows it longer");
    } else if (result == LINK_INTERRUPTED) {
        REPORT_FAILURE(diagnostics, span, "interrupted", "stopped, as asked");
    } else if (code == EXIT_OTHER_VERSION || code == 127) {
        REPORT_FAILURE(diagnostics, span, "kernel-missing", "the geometry kernel %s %s",
                       kernel->path,
                       code == 127 ? "can't load Open CASCADE" : "is of another version");
    } else if (code == EXIT_OUT_OF_MEMORY) {
        REPORT_FAILURE(diagnostics, span, "kernel-stopped",
                       "the geometry kernel ran out of memory while it worked on this");
    } else {
        REPORT_FAILURE(diagnostics, span, "kernel-stopped",
                       "the geometry kernel stopped while it worked on this (%s %d)",
                       code < 0 ? "signal" : "status", code < 0 ? WTERMSIG(status) : code);
    }
}

static bool have_worker(Inquiry *inquiry, Span blame) {
    Kernel *kernel = inquiry->options->kernel;
    if (!kernel->busy && link_is_ready(&kernel->link)) {
        return true;
    }
    link_stop(&kernel->link);
    kernel->round++;
    const int error = link_start(&kernel->link, kernel->path);
    if (error) {
        REPORT_FAILURE(inquiry->diagnostics, blame, "kernel-missing",
                       "can't start the geometry kernel %s: %s", kernel->path, strerror(error));
    }
    return !error;
}

static LinkResult send_request(Inquiry *inquiry, Question question, double deadline) {
    Kernel *kernel = inquiry->options->kernel;
    const Request request = {PROTOCOL_VERSION, inquiry->round != kernel->round, question};
    inquiry->round = kernel->round += request.new_program;
    Text message = {.arena = inquiry->steps.arena};
    text_extend(&message, sizeof(Header));
    text_append(&message, &request, sizeof request);
    steps_write(&inquiry->steps, question.subject, inquiry->round, &message);
    if (question.other) {
        steps_write(&inquiry->steps, question.other, inquiry->round, &message);
    }
    const Header header = {.kind = MESSAGE_REQUEST, .length = message.length - sizeof header};
    memcpy(message.bytes, &header, sizeof header);
    return link_send(&kernel->link, message.bytes, message.length, deadline);
}

static Span span_of(const Inquiry *inquiry, IrRef ref, Span blame) {
    const Program *program = inquiry->steps.program;
    const bool placed =
        ref && ref <= program->instructions.count && ir_at(program, ref)->span.source;
    return placed ? ir_at(program, ref)->span : blame;
}

static bool ask_worker(Inquiry *inquiry, Question question, Span blame, Text *answer) {
    Kernel *kernel = inquiry->options->kernel;
    if (!have_worker(inquiry, blame)) {
        return false;
    }
    const double start = link_clock();
    const double deadline = start + time_allowed(inquiry) - inquiry->seconds;
    kernel->busy = true;
    kernel->link.interruptible = inquiry->options->interruptible;
    LinkResult result = send_request(inquiry, question, deadline);
    Header header = {.kind = MESSAGE_PROGRESS};
    IrRef working_on = 0;
    while (result == LINK_DONE && header.kind == MESSAGE_PROGRESS) {
        working_on = header.ref;
        kernel->steps_done += working_on != 0;
        result = link_receive(&kernel->link, &header, sizeof header, deadline);
    }
    if (result == LINK_DONE) {
        const bool sound = (header.kind == MESSAGE_ANSWER || header.kind == MESSAGE_FAULT) &&
                           header.length <= UINT32_MAX;
        result = sound ? link_receive(&kernel->link, text_extend(answer, header.length),
                                      header.length, deadline)
                       : LINK_BROKEN;
    }
    kernel->busy = false;
    inquiry->seconds += link_clock() - start;
    if (result != LINK_DONE) {
        report_loss(inquiry, result, span_of(inquiry, working_on, blame));
        return false;
    }
    if (header.kind == MESSAGE_FAULT) {
        const size_t length = strlen(text_string(answer));
        report_fault(inquiry, header, span_of(inquiry, header.ref, blame), text_string(answer));
        if (length + 2 < answer->length) {
            diagnose_hint(inquiry->diagnostics, "%s", answer->bytes + length + 1);
        }
    }
    return header.kind == MESSAGE_ANSWER;
}

static Digest key_of(Inquiry *inquiry, Question question) {
    Kernel *kernel = inquiry->options->kernel;
    if (!kernel->version_known) {
        kernel->version = cache_version(kernel->path);
        kernel->version_known = true;
    }
    const Digest subjects[2] = {steps_digest(&inquiry->steps, question.subject),
                                question.other ? steps_digest(&inquiry->steps, question.other)
                                               : digest_start()};
    question.subject = question.other = 0;
    return digest_add(digest_add(kernel->version, subjects, sizeof subjects), &question,
                      sizeof question);
}

static void remember(Kernel *kernel, Digest key, const Text *answer) {
    if (answer->length > MEMO_BYTES / 2) {
        return;
    }
    if (kernel->memory.reserved + answer->length > MEMO_BYTES) {
        arena_free(&kernel->memory);
        kernel->memo = (Map){0};
    }
    kernel->memory.exhausted = answer->arena->exhausted;
    Remembered *entry = arena_alloc(&kernel->memory, 1, sizeof *entry + answer->length);
    entry->key = key;
    entry->length = answer->length;
    memcpy(entry->bytes, text_string(answer), answer->length);
    *map_slot(&kernel->memory, &kernel->memo, &entry->key, sizeof key) = entry;
}

static void store(Inquiry *inquiry, Digest key, const Text *answer) {
    const char *folder = inquiry->options->cache_dir;
    const int error = folder && !inquiry->cache_failed ? cache_store(folder, key, answer) : 0;
    if (error) {
        inquiry->cache_failed = true;
        REPORT_WARNING(inquiry->diagnostics, (Span){0}, "cache-unusable",
                       "can't write to the cache %s: %s", folder, strerror(error));
    }
}

bool kernel_ask(Inquiry *inquiry, Question question, Span blame, Text *answer) {
    Kernel *kernel = inquiry->options->kernel;
    *answer = (Text){.arena = inquiry->steps.arena};
    if (!kernel) {
        REPORT_FAILURE(inquiry->diagnostics, blame, "kernel-missing",
                       "this needs the geometry kernel, and there is none");
        return false;
    }
    const Digest key = key_of(inquiry, question);
    const Remembered *entry = map_find(&kernel->memo, &key, sizeof key);
    if (entry) {
        text_append(answer, entry->bytes, entry->length);
        return true;
    }
    const char *folder = inquiry->options->cache_dir;
    if (folder && cache_load(folder, key, answer)) {
        return true;
    }
    if (!ask_worker(inquiry, question, blame, answer)) {
        return false;
    }
    store(inquiry, key, answer);
    remember(kernel, key, answer);
    return true;
}

static bool has_length(const Inquiry *inquiry, const Text *answer, size_t length, Span blame) {
    if (answer->length != length) {
        REPORT_FAILURE(inquiry->diagnostics, blame, "kernel-failed",
                       "the geometry kernel's answer is garbled");
    }
    return answer->length == length;
}

bool kernel_ask_into(Inquiry *inquiry, Question question, Span blame, void *answer, size_t size) {
    Text bytes;
    if (!kernel_ask(inquiry, question, blame, &bytes) ||
        !has_length(inquiry, &bytes, size, blame)) {
        return false;
    }
    memcpy(answer, bytes.bytes, size);
    return true;
}

// The arrays stay where they are in the answer. Their sizes keep each of them aligned.
#define TAKE(vec, wanted, at)                                                                      \
    ((vec).items = (void *)(at), (vec).count = (vec).capacity = (wanted),                          \
     (at) += (wanted) * sizeof *(vec).items)

const Shape *kernel_shape(Inquiry *inquiry, IrRef solid, MeshOptions mesh) {
    const Span blame = ir_at(inquiry->steps.program, solid)->span;
    const Question question = {ASK_SHAPE, solid, 0, mesh.wanted, mesh.wanted ? mesh.tolerance : 0};
    Text answer;
    if (!kernel_ask(inquiry, question, blame, &answer)) {
        return NULL;
    }
    ShapeRecord record = {0};
    memcpy(&record, text_string(&answer), answer.length < sizeof record ? 0 : sizeof record);
    const size_t length = sizeof record + record.vertices * sizeof(Vec3) +
                          record.triangles * sizeof(Triangle) +
                          record.faces * (sizeof(Face) + sizeof(Digest)) +
                          record.edges * sizeof(Edge) + record.edge_points * sizeof(uint32_t);
    if (!has_length(inquiry, &answer, length, blame)) {
        return NULL;
    }
    Shape *shape = NEW(inquiry->steps.arena, Shape);
    *shape = (Shape){.volume = record.volume,
                     .surface = record.surface,
                     .bounds = record.bounds,
                     .bodies = record.bodies,
                     .pinched = record.pinched};
    char *at = answer.bytes + sizeof record;
    TAKE(shape->vertices, record.vertices, at);
    TAKE(shape->triangles, record.triangles, at);
    TAKE(shape->faces, record.faces, at);
    TAKE(shape->edges, record.edges, at);
    TAKE(shape->edge_points, record.edge_points, at);
    VEC_EACH (face, &shape->faces) {
        Digest maker;
        memcpy(&maker, at, sizeof maker);
        at += sizeof maker;
        face->maker = steps_maker(&inquiry->steps, maker);
    }
    return shape;
}
