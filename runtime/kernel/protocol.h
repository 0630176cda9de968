// What the runtime and the kernel worker say to each other, in the machine's own byte order, over a
// socket that is the worker's standard input. Each message is a Header and `length` more bytes.
#ifndef PLAINPART_RUNTIME_KERNEL_PROTOCOL_H
#define PLAINPART_RUNTIME_KERNEL_PROTOCOL_H

#include "runtime/shape.h"

enum { PROTOCOL_VERSION = 1 };
enum { EXIT_OTHER_VERSION = 64, EXIT_OUT_OF_MEMORY = 65 };

// Stands for an instruction and all that it depends on, whatever their refs are.
typedef struct {
    uint64_t low, high;
} Digest;

typedef enum {
    MESSAGE_REQUEST,  // a Request, then a StepRecord for each instruction that the worker lacks
    MESSAGE_PROGRESS, // work on `ref` starts
    MESSAGE_ANSWER,
    MESSAGE_FAULT, // at `ref`: a message and a hint, each ended by a NUL
} MessageKind;

typedef enum {
    FAULT_KERNEL, // the others are the input's
    FAULT_SHAPE,
    FAULT_OUTLINE,
    FAULT_CUT_MISSES,
    FAULT_EMPTY,
    FAULT_NONE_SELECTED,
    FAULT_SELECTED_COUNT,
    FAULT_BLEND,
    FAULT_WALL,
    FAULT_TRIANGLES,
} FaultKind;

typedef struct {
    uint16_t kind;
    uint16_t fault;
    IrRef ref;
    uint64_t length;
} Header;

// And what the answer holds.
typedef enum {
    ASK_SHAPE,    // a ShapeRecord, the arrays in the order of Shape, and a Digest for each maker
    ASK_BOUNDS,   // a Box
    ASK_REACH,    // a double, infinite when the profile misses
    ASK_DISTANCE, // a double
    ASK_OVERLAP,  // a double
    ASK_STEP,     // the count and numbers of the solids' entities on one line, then the entities
    ASK_PATCHES,  // doubles, as runtime/export/patches.c reads them
} Ask;

typedef struct {
    Ask ask;
    IrRef subject;
    IrRef other; // or 0
    uint32_t meshed;
    double tolerance;
} Question;

typedef struct {
    uint32_t version;
    uint32_t new_program; // the refs of earlier requests no longer count
    Question question;
} Request;

// An OperandRecord follows for each operand.
typedef struct {
    Digest digest;
    IrRef ref;
    uint16_t opcode;
    uint16_t type;
    uint64_t operand_count;
} StepRecord;

// `number` is a literal, the Filter of a keyword in `only`, or 1 for a sheet through its points.
typedef struct {
    double number;
    IrRef ref;
    uint32_t is_keyword;
} OperandRecord;

typedef struct {
    Moments volume, surface;
    Box bounds;
    uint64_t bodies, pinched, vertices, triangles, faces, edges, edge_points;
} ShapeRecord;

#endif
