#include "runtime/view/history.h"

#include "runtime/view/ordering.h"
#include "runtime/view/sentences.h"

#include <stdlib.h>

// Times follow the text of the main file. What a definition or another file does is given a later
// tick of the time before it.
typedef uint64_t Time;
enum { TICK_BITS = 24 };

typedef struct {
    Time time;
    IrRef ref;
} Event;

typedef VEC(Event) Events;

// Of an instruction that gives a node.
typedef struct {
    IrRef ref;
    Time since;    // when it exists
    Time time;     // when it takes effect
    Events stages; // of an object: its solid at each time
    size_t reached;
    IrRef state; // in the replay, at the step in hand; 0 while it doesn't exist
    bool changed;
} Track;

typedef struct {
    Arena *arena;
    const Program *program;
    const Source *main_source;
    IrRef root;
    Track **track_of; // by ref
    VEC(Track *) tracks;
    Events events;
    Program replay;
} Replayer;

static Span sentence_of(const Replayer *replayer, IrRef ref) {
    return sentence_around(ir_at(replayer->program, ref)->span);
}

static Time time_of(const Replayer *replayer, Span sentence) {
    if (!sentence.source || sentence.source != replayer->main_source) {
        return 0;
    }
    return (Time)(sentence.source->text ? sentence.offset + 1 : sentence.line) << TICK_BITS;
}

static bool same_sentence(Span a, Span b) {
    return a.source == b.source && a.line == b.line && a.offset == b.offset;
}

// An object's solid is changed by a chain of operations, each on its first operand. What was done
// before the object was named, as for a copy, is one stage.
static void find_stages(Replayer *replayer, Track *track) {
    const Program *program = replayer->program;
    IrRefs chain = {0};
    for (Operand solid = ir_at(program, track->ref)->operands[1];
         solid.kind == OPERAND_REF && ir_at(program, solid.ref)->type == TYPE_SOLID;
         solid = ir_at(program, solid.ref)->operands[0]) {
        VEC_PUSH(replayer->arena, &chain, solid.ref);
    }
    Event event = {track->time, track->ref};
    Span last = {0};
    for (size_t i = chain.count; i-- > 0;) {
        const Span sentence = sentence_of(replayer, chain.items[i]);
        const Time own = time_of(replayer, sentence);
        const bool own_stage = event.time > track->time || track->time == 0;
        if (own > event.time || (own_stage && !same_sentence(sentence, last))) {
            event = (Event){own > event.time ? own : event.time + 1, chain.items[i]};
        }
        if (track->stages.count == 0 || VEC_LAST(&track->stages).time != event.time) {
            track->since = track->stages.count == 0 ? event.time : track->since;
            VEC_PUSH(replayer->arena, &track->stages, event);
            VEC_PUSH(replayer->arena, &replayer->events, event);
        }
        VEC_LAST(&track->stages).ref = chain.items[i];
        last = sentence;
    }
}

static Track *input_of(const Replayer *replayer, const Instruction *instruction, size_t index) {
    const Operand operand = instruction->operands[index];
    return operand.kind == OPERAND_REF ? replayer->track_of[operand.ref] : NULL;
}

static void add_track(Replayer *replayer, IrRef ref) {
    const Instruction *instruction = ir_at(replayer->program, ref);
    Track *track = NEW(replayer->arena, Track);
    *track = (Track){.ref = ref, .since = UINT64_MAX};
    track->time = time_of(replayer, sentence_of(replayer, ref));
    for (size_t i = 0; i < instruction->operand_count; i++) {
        const Track *input = input_of(replayer, instruction, i);
        track->since = input && input->since < track->since ? input->since : track->since;
    }
    if (instruction->opcode == OP_OBJECT) {
        // The first object is no copy, and may be named only after it is made.
        track->time = replayer->tracks.count > 0 ? track->time : 0;
        find_stages(replayer, track);
    } else if (instruction->opcode != OP_ASSEMBLY && track->since != UINT64_MAX) {
        track->time = track->time > track->since ? track->time : track->since;
        track->since = instruction->opcode == OP_INSTANCE ? track->time : track->since;
        VEC_PUSH(replayer->arena, &replayer->events, (Event){track->time, ref});
    }
    replayer->track_of[ref] = track;
    VEC_PUSH(replayer->arena, &replayer->tracks, track);
}

// With `tree_only`, what is merely measured is not needed.
static bool *needed_by(Arena *arena, const Program *program, IrRef last, bool tree_only) {
    bool *needed = NEW_ARRAY(arena, bool, last + 1);
    needed[last] = true;
    for (IrRef ref = last; ref > 0; ref--) {
        const Instruction *instruction = ir_at(program, ref);
        const bool followed = needed[ref] && (!tree_only || instruction->type == TYPE_NODE);
        for (size_t i = 0; followed && i < instruction->operand_count; i++) {
            if (instruction->operands[i].kind == OPERAND_REF) {
                needed[instruction->operands[i].ref] = true;
            }
        }
    }
    return needed;
}

// Emits the instruction again on the states of its inputs, leaving out those that don't exist yet.
static IrRef emit_state(Replayer *replayer, const Track *track) {
    const Instruction *instruction = ir_at(replayer->program, track->ref);
    Operand *operands = NEW_ARRAY(replayer->arena, Operand, instruction->operand_count);
    size_t count = 0;
    for (size_t i = 0; i < instruction->operand_count; i++) {
        const Track *input = input_of(replayer, instruction, i);
        operands[count] = input ? ir_ref(input->state) : instruction->operands[i];
        count += !input || input->state;
    }
    if (instruction->opcode == OP_OBJECT) {
        operands[1] = ir_ref(track->stages.items[track->reached - 1].ref);
    }
    return ir_emit(&replayer->replay, instruction->opcode, instruction->span, operands, count);
}

static void advance(Replayer *replayer, Track *track, Time before, Time now) {
    const Instruction *instruction = ir_at(replayer->program, track->ref);
    track->changed =
        now >= track->since && (!track->state || (before < track->time && track->time <= now));
    for (; track->reached < track->stages.count && track->stages.items[track->reached].time <= now;
         track->reached++) {
        track->changed = true;
    }
    for (size_t i = 0; i < instruction->operand_count && now >= track->since; i++) {
        const Track *input = input_of(replayer, instruction, i);
        track->changed |= input && input->changed;
    }
    const bool moves = instruction->opcode == OP_MOVE || instruction->opcode == OP_PLACE;
    if (track->changed) {
        track->state = moves && now < track->time
                           ? replayer->track_of[instruction->operands[0].ref]->state
                           : emit_state(replayer, track);
    }
}

static const Program *without_dead_code(Arena *arena, const Program *program) {
    const IrRef last = (IrRef)program->instructions.count;
    const bool *needed = needed_by(arena, program, last, false);
    IrRef *renamed = NEW_ARRAY(arena, IrRef, last + 1);
    Program *lean = NEW(arena, Program);
    lean->arena = arena;
    for (IrRef ref = 1; ref <= last; ref++) {
        if (!needed[ref]) {
            continue;
        }
        Instruction copy = *ir_at(program, ref);
        copy.uses = (IrRefs){0};
        copy.operands = arena_copy(arena, copy.operands, copy.operand_count, sizeof(Operand));
        for (Operand *operand = copy.operands; operand < copy.operands + copy.operand_count;
             operand++) {
            if (operand->kind == OPERAND_REF) {
                operand->ref = renamed[operand->ref];
            }
        }
        VEC_PUSH(arena, &lean->instructions, copy);
        renamed[ref] = (IrRef)lean->instructions.count;
    }
    return lean;
}

// One program builds them all, as the members of one assembly, so they share their solids.
static const Model *build_steps(Replayer *replayer, const Export *job, const Events *steps) {
    Arena *arena = replayer->arena;
    replayer->replay.arena = arena;
    VEC_EACH (instruction, &replayer->program->instructions) {
        VEC_PUSH(arena, &replayer->replay.instructions, *instruction);
    }
    Operands members = {0};
    VEC_PUSH(arena, &members, ir_text("history"));
    Time before = 0;
    VEC_EACH (step, steps) {
        VEC_EACH (track, &replayer->tracks) {
            advance(replayer, *track, before, step->time);
        }
        VEC_PUSH(arena, &members, ir_ref(replayer->track_of[replayer->root]->state));
        before = step->time;
    }
    const Span span = ir_at(replayer->program, replayer->root)->span;
    const IrRef all = ir_emit(&replayer->replay, OP_ASSEMBLY, span, members.items, members.count);
    IR_EMIT(&replayer->replay, OP_MODEL, span, ir_ref(all));
    const Program *program = without_dead_code(arena, &replayer->replay);
    Diagnostics unheard = {.arena = arena}; // the model's own warnings have been given
    const Model *model =
        execute(arena, job->optimise ? job->optimise(arena, program) : program, job->run, &unheard);
    for (size_t i = 0; !model && i < unheard.list.count; i++) {
        const Diagnostic *fault = &unheard.list.items[i];
        if (fault->severity >= SEVERITY_ERROR) {
            REPORT_NOTE(job->diagnostics, fault->span, "no-history",
                        "the viewer has no history, because an earlier step can't be built: %s",
                        fault->message);
            break;
        }
    }
    return model;
}

static int compare_events(const void *one, const void *other) {
    const Event *a = one;
    const Event *b = other;
    return a->time != b->time ? COMPARE(a->time, b->time) : COMPARE(a->ref, b->ref);
}

static void find_events(Replayer *replayer) {
    const Program *program = replayer->program;
    VEC_EACH (instruction, &program->instructions) {
        if (instruction->opcode == OP_MODEL) {
            replayer->root = instruction->operands[0].ref;
            replayer->main_source = instruction->span.source;
        }
    }
    const bool *needed = needed_by(replayer->arena, program, replayer->root, true);
    replayer->track_of = NEW_ARRAY(replayer->arena, Track *, program->instructions.count + 1);
    for (IrRef ref = 1; ref <= replayer->root; ref++) {
        if (needed[ref] && ir_at(program, ref)->type == TYPE_NODE) {
            add_track(replayer, ref);
        }
    }
    Events *events = &replayer->events;
    if (events->count > 0) {
        qsort(events->items, events->count, sizeof(Event), compare_events);
    }
    size_t kept = 0;
    for (size_t i = 0; i < events->count; i++) {
        if (kept == 0 || events->items[i].time != events->items[kept - 1].time) {
            events->items[kept++] = events->items[i];
        }
    }
    events->count = kept;
}

History history_replay(const Export *job, size_t most) {
    Replayer replayer = {.arena = job->arena, .program = job->program};
    find_events(&replayer);
    const size_t earlier = replayer.events.count > 0 ? replayer.events.count - 1 : 0;
    const size_t count = earlier < most ? earlier : most;
    Events steps = {0};
    for (size_t i = 0; i < count; i++) {
        VEC_PUSH(job->arena, &steps, replayer.events.items[i * earlier / count]);
    }
    const Model *model = count > 0 ? build_steps(&replayer, job, &steps) : NULL;
    History history = {0};
    for (size_t i = 0; model && i < count; i++) {
        VEC_PUSH(job->arena, &history,
                 (HistoryStep){sentence_of(&replayer, steps.items[i].ref),
                               model->root->children.items[i], model->program});
    }
    const IrRef last = replayer.events.count > 0 ? VEC_LAST(&replayer.events).ref : replayer.root;
    VEC_PUSH(job->arena, &history,
             (HistoryStep){sentence_of(&replayer, last), job->model->root, job->model->program});
    return history;
}
