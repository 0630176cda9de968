#define _GNU_SOURCE // for dladdr
#include "api/plainpart.h"

#include "api/job.h"
#include "api/overrides.h"
#include "lexicon/lookup.h"

#include <dlfcn.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>

struct PlainpartContext {
    Job job;   // holds the lexicon, and the faults of the vocabularies
    Job entry; // holds the latest answer of the dictionary
    locale_t locale;
};

struct PlainpartPart {
    Job job;
    const PlainpartContext *context;
};

// The caller's locale could have decimal commas, or other letter cases.
static bool attempt(const PlainpartContext *context, Job *job, JobStep *step, void *argument) {
    const locale_t callers = uselocale(context->locale);
    const bool done = job->diagnostics.errors == 0 && job_try(job, step, argument);
    (void)uselocale(callers);
    return done;
}

static bool start_context(Job *job, void *argument) {
    static const char somewhere_in_this_library = 0;
    Dl_info library = {0};
    (void)dladdr(&somewhere_in_this_library, &library);
    job->settings.run.kernel =
        kernel_new(worker_near(&job->arena, library.dli_fname ? library.dli_fname : "."));
    Sources overlays = {0};
    for (const char *const *text = argument; text && *text; text++) {
        const char *name = string_format(&job->arena, "vocabulary-%zu.yaml", overlays.count + 1);
        VEC_PUSH(&job->arena, &overlays,
                 inputs_add(&job->inputs, name, *text, strlen(*text), &job->diagnostics));
    }
    return job_load_lexicon(job, &overlays);
}

PlainpartContext *plainpart_context_new(const char *const *vocabularies) {
    PlainpartContext *context = calloc(1, sizeof *context);
    if (!context) {
        return NULL;
    }
    context->locale = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    job_start(&context->job, &(Settings){.run.mesh.wanted = true}, NULL);
    if (context->locale) {
        (void)attempt(context, &context->job, start_context, (void *)vocabularies);
    }
    if (!context->job.settings.run.kernel) {
        plainpart_context_free(context);
        return NULL;
    }
    return context;
}

void plainpart_context_free(PlainpartContext *context) {
    if (!context) {
        return;
    }
    if (context->job.settings.run.kernel) {
        kernel_free(context->job.settings.run.kernel);
    }
    if (context->locale) {
        freelocale(context->locale);
    }
    job_end(&context->entry);
    job_end(&context->job);
    free(context);
}

// A name going in, and the text that it gives.
typedef struct {
    const char *name;
    Text result;
} Inquiry;

static bool look_up(Job *job, void *argument) {
    Inquiry *inquiry = argument;
    const Lexicon *lexicon = job->settings.compile.lexicon;
    return lexicon && lookup(lexicon, (LookupQuery){.word = inquiry->name}, &inquiry->result, NULL,
                             (Span){0}, &job->diagnostics);
}

const char *plainpart_lookup(PlainpartContext *context, const char *word) {
    job_end(&context->entry);
    job_start(&context->entry, &context->job.settings, NULL);
    Inquiry inquiry = {word, {.arena = &context->entry.arena}};
    return attempt(context, &context->entry, look_up, &inquiry) ? text_string(&inquiry.result)
                                                                : NULL;
}

typedef struct {
    const char *name;
    const char *text;
    size_t length;
    PlainpartOptions options;
} Submission;

static bool take_values(Job *job, const char *const *values) {
    Overrides overrides = {0};
    for (; values && *values; values++) {
        if (!overrides_parse(&job->arena, &overrides, *values)) {
            REPORT_ERROR(&job->diagnostics, (Span){0}, "usage",
                         "a value is given as name=value, not \"%s\"", *values);
            return false;
        }
    }
    job->settings.compile.overrides = overrides.items;
    job->settings.compile.override_count = overrides.count;
    return true;
}

static bool compile_submission(Job *job, void *argument) {
    const Submission *submission = argument;
    const PlainpartOptions *options = &submission->options;
    job->settings.compile.strict = options->strict;
    job->settings.run.mesh.tolerance = options->tolerance > 0 ? options->tolerance : 0;
    job->settings.run.timeout = options->timeout > 0 ? options->timeout : 0;
    job->inputs.sealed = !options->read_files;
    return take_values(job, options->values) &&
           job_compile(job, inputs_add(&job->inputs, submission->name, submission->text,
                                       submission->length, &job->diagnostics));
}

PlainpartPart *plainpart_compile(PlainpartContext *context, const char *name, const char *text,
                                 size_t length, const PlainpartOptions *options) {
    PlainpartPart *part = calloc(1, sizeof *part);
    if (!part) {
        return NULL;
    }
    part->context = context;
    job_start(&part->job, &context->job.settings, &context->job.inputs);
    if (context->job.diagnostics.errors > 0) {
        part->job.diagnostics = context->job.diagnostics; // never added to, so it can be shared
    }
    Submission submission = {name, text, length, options ? *options : (PlainpartOptions){0}};
    (void)attempt(context, &part->job, compile_submission, &submission);
    return part;
}

void plainpart_part_free(PlainpartPart *part) {
    if (part) {
        job_end(&part->job);
        free(part);
    }
}

PlainpartStatus plainpart_status(const PlainpartPart *part) {
    const Diagnostics *diagnostics = &part->job.diagnostics;
    if (diagnostics->failures > 0) {
        return PLAINPART_FAILURE;
    }
    return diagnostics->errors > 0 ? PLAINPART_BAD_INPUT : PLAINPART_OK;
}

bool plainpart_diagnostic(const PlainpartPart *part, size_t index,
                          PlainpartDiagnostic *diagnostic) {
    if (index >= part->job.diagnostics.list.count) {
        return false;
    }
    const Diagnostic *ours = &part->job.diagnostics.list.items[index];
    const Source *source = ours->span.source;
    *diagnostic =
        (PlainpartDiagnostic){.severity = severity_name(ours->severity),
                              .code = ours->code,
                              .message = ours->message,
                              .file = source ? inputs_path(&part->job.inputs, source) : NULL,
                              .line = ours->span.line,
                              .column = ours->span.column,
                              .hints = ours->hints.items,
                              .hint_count = ours->hints.count};
    return true;
}

static bool run_once(Job *job, void *argument) {
    (void)argument;
    return job->model || job_run(job);
}

const PlainpartNode *plainpart_run(PlainpartPart *part) {
    return attempt(part->context, &part->job, run_once, NULL)
               ? (const PlainpartNode *)part->job.model->root
               : NULL;
}

const char *plainpart_answer(const PlainpartPart *part, size_t index) {
    const Model *model = part->job.model;
    return model && index < model->answers.count ? model->answers.items[index] : NULL;
}

const PlainpartNode *plainpart_child(const PlainpartNode *node, size_t index) {
    const Node *ours = (const Node *)node;
    return index < ours->children.count ? (const PlainpartNode *)ours->children.items[index] : NULL;
}

PlainpartProperties plainpart_properties(const PlainpartNode *node) {
    const Node *ours = (const Node *)node;
    const Properties *figures = &ours->properties;
    const double(*second)[3] = figures->mass.second;
    PlainpartProperties properties = {
        .name = ours->name,
        .material = ours->material,
        .colour = ours->colour,
        .is_assembly = !ours->shape,
        .child_count = ours->children.count,
        .bodies = figures->bodies,
        .volume = figures->volume.amount,
        .area = figures->surface.amount,
        .mass = figures->mass.amount,
        .inertia = {second[1][1] + second[2][2], second[0][0] + second[2][2],
                    second[0][0] + second[1][1], second[0][1], second[0][2], second[1][2]}};
    memcpy(properties.centroid, figures->mass.centroid.at, sizeof properties.centroid);
    memcpy(properties.min, figures->bounds.min.at, sizeof properties.min);
    memcpy(properties.max, figures->bounds.max.at, sizeof properties.max);
    return properties;
}

typedef struct {
    Node *node;
    Transform by;
} Motion;

static bool move_node(Job *job, void *argument) {
    const Motion *motion = argument;
    return model_move(job->model, motion->node, transform_compose(motion->by, motion->node->local),
                      &job->diagnostics);
}

bool plainpart_transform(PlainpartPart *part, const PlainpartNode *node,
                         const double matrix[3][4]) {
    Motion motion = {.node = (Node *)node};
    for (int row = 0; row < 3; row++) {
        for (int column = 0; column < 3; column++) {
            motion.by.axes[column].at[row] = matrix[row][column];
        }
        motion.by.origin.at[row] = matrix[row][3];
    }
    return attempt(part->context, &part->job, move_node, &motion);
}

typedef struct {
    const Node *node;
    VEC(Vec3) vertices;
    VEC(uint32_t) corners;
} Gathering;

static void gather(Arena *arena, const Node *node, Gathering *mesh) {
    VEC_EACH (child, &node->children) {
        gather(arena, *child, mesh);
    }
    if (!node->shape) {
        return;
    }
    const uint32_t first = (uint32_t)mesh->vertices.count;
    const bool mirrored = transform_determinant(node->world) < 0;
    VEC_EACH (vertex, &node->shape->vertices) {
        VEC_PUSH(arena, &mesh->vertices, transform_point(node->world, *vertex));
    }
    VEC_EACH (triangle, &node->shape->triangles) {
        for (int i = 0; i < 3; i++) {
            VEC_PUSH(arena, &mesh->corners, first + triangle->corners[mirrored ? 2 - i : i]);
        }
    }
}

static bool gather_mesh(Job *job, void *argument) {
    Gathering *mesh = argument;
    gather(&job->arena, mesh->node, mesh);
    return true;
}

bool plainpart_mesh(PlainpartPart *part, const PlainpartNode *node, PlainpartMesh *mesh) {
    Gathering gathered = {.node = (const Node *)node};
    if (!attempt(part->context, &part->job, gather_mesh, &gathered)) {
        return false;
    }
    *mesh = (PlainpartMesh){.vertices = (const double *)gathered.vertices.items,
                            .corners = gathered.corners.items,
                            .vertex_count = gathered.vertices.count,
                            .triangle_count = gathered.corners.count / 3};
    return true;
}

static bool export(Job *job, void *argument) {
    Inquiry *inquiry = argument;
    const Format *format = format_named(inquiry->name);
    if (!format) {
        REPORT_ERROR(&job->diagnostics, (Span){0}, "usage", "there is no format called \"%s\"",
                     inquiry->name);
    }
    return format && job_export(job, format, (View){0}, &inquiry->result);
}

const char *plainpart_export(PlainpartPart *part, const char *format, size_t *length) {
    Inquiry inquiry = {format, {.arena = &part->job.arena}};
    const bool made = attempt(part->context, &part->job, export, &inquiry);
    *length = made ? inquiry.result.length : 0;
    return made ? text_string(&inquiry.result) : NULL;
}
