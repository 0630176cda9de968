#include "runtime/ir/verify.h"

#include "runtime/ir/keywords.h"

#include <string.h>

typedef struct {
    const Program *program;
    Diagnostics *diagnostics;
    bool *of_faces; // by ref: the selection holds faces, not edges
    IrRef ref;
    const Instruction *instruction;
    bool has_model;
} Verifier;

static bool PRINTF_LIKE(2) fault(const Verifier *verifier, const char *format, ...) {
    Text text = {.arena = verifier->diagnostics->arena};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&text, format, arguments);
    va_end(arguments);
    REPORT_ERROR(verifier->diagnostics, verifier->instruction->span, "ir-invalid", "`%s` %s",
                 opcode_info(verifier->instruction->opcode)->name, text_string(&text));
    return false;
}

// TYPE_NONE for a keyword or a text.
static IrType type_of(const Verifier *verifier, size_t index) {
    const Operand *operand = &verifier->instruction->operands[index];
    if (operand->kind == OPERAND_REF) {
        return ir_at(verifier->program, operand->ref)->type;
    }
    return operand->kind == OPERAND_NUMBER ? TYPE_NUMBER : TYPE_NONE;
}

// NULL when the operand suits the letter, and otherwise what would.
static const char *lack(const Verifier *verifier, size_t index, char letter) {
    const OperandKind kind = verifier->instruction->operands[index].kind;
    const IrType type = type_of(verifier, index);
    switch (letter) {
    case 'n':
        return type == TYPE_NUMBER ? NULL : "a number";
    case 'w':
        return kind == OPERAND_KEYWORD ? NULL : "a keyword";
    case 't':
        return kind == OPERAND_TEXT ? NULL : "a text";
    case 'p':
        return type == TYPE_PROFILE ? NULL : "a profile";
    case 'c':
        return type == TYPE_PATH ? NULL : "a path";
    case 's':
        return type == TYPE_SOLID ? NULL : "a solid";
    case 'e':
        return type == TYPE_SELECTION ? NULL : "a selection";
    case 'o':
        return type == TYPE_NODE ? NULL : "a node";
    case 'g':
        return type == TYPE_PROFILE || type == TYPE_PATH || type == TYPE_SOLID || type == TYPE_NODE
                   ? NULL
                   : "a profile, path, solid or node";
    case 'b':
        if (index > 0) {
            return type == type_of(verifier, 0) ? NULL : "the type of the first";
        }
        return type == TYPE_PROFILE || type == TYPE_SOLID || type == TYPE_SELECTION
                   ? NULL
                   : "a profile, solid or selection";
    default:
        return NULL;
    }
}

// Matches the operands from `first` to `end`.
static bool match(const Verifier *verifier, const char *signature, size_t first, size_t end) {
    const char *at = signature;
    for (size_t i = first; i < end; i++) {
        at = *at == '}' ? strchr(signature, '{') : at;
        at += *at == '{' || *at == '[';
        if (*at == '\0' || *at == ']') {
            return fault(verifier, "has too many operands");
        }
        const char *wanted = lack(verifier, i, *at++);
        if (wanted) {
            return fault(verifier, "needs %s as operand %zu", wanted, i + 1);
        }
    }
    return !*at || strchr("{}[]", *at) || fault(verifier, "has too few operands");
}

static bool is_keyword(const char *text) {
    const char *end = text;
    while ((*end >= 'a' && *end <= 'z') || (*end >= '0' && *end <= '9') || *end == '-') {
        end++;
    }
    return text[0] >= 'a' && *end == '\0' && !string_equal(text, "uses");
}

static bool verify_operands(const Verifier *verifier) {
    const Instruction *instruction = verifier->instruction;
    for (size_t i = 0; i < instruction->operand_count; i++) {
        const Operand *operand = &instruction->operands[i];
        if (operand->kind == OPERAND_NUMBER) {
            if (!isfinite(operand->number)) {
                return fault(verifier, "needs a finite number as operand %zu", i + 1);
            }
        } else if (operand->kind == OPERAND_REF) {
            if (operand->ref == 0 || operand->ref >= verifier->ref) {
                return fault(verifier, "needs an earlier instruction as operand %zu", i + 1);
            }
        } else if (!operand->text ||
                   (operand->kind == OPERAND_KEYWORD && !is_keyword(operand->text))) {
            return fault(verifier, "has a malformed word as operand %zu", i + 1);
        }
    }
    VEC_EACH (used, &instruction->uses) {
        if (*used == 0 || *used >= verifier->ref) {
            return fault(verifier, "uses an instruction that isn't earlier");
        }
    }
    return match(verifier, opcode_info(instruction->opcode)->signature, 0,
                 instruction->operand_count);
}

static bool unknown(const Verifier *verifier, size_t index) {
    return fault(verifier, "has no keyword %s", verifier->instruction->operands[index].text);
}

static bool selects_faces(const Verifier *verifier, size_t index) {
    return verifier->of_faces[verifier->instruction->operands[index].ref];
}

static bool verify_filters(const Verifier *verifier) {
#define FILTER_ROW(constant, name, operands, faces) {operands, faces},
    static const struct {
        const char *operands;
        bool faces;
    } TABLE[] = {FILTERS(FILTER_ROW)};
#undef FILTER_ROW
    const Operand *operands = verifier->instruction->operands;
    const size_t count = verifier->instruction->operand_count;
    for (size_t start = 1, end = 2; start < count; start = end++) {
        while (end < count && operands[end].kind != OPERAND_KEYWORD) {
            end++;
        }
        const Filter filter = ir_filter_named(operands[start].text);
        if (filter == FILTER_UNKNOWN) {
            return unknown(verifier, start);
        }
        if (selects_faces(verifier, 0) && !TABLE[filter].faces) {
            return fault(verifier, "can't pick faces by %s", operands[start].text);
        }
        if (!match(verifier, TABLE[filter].operands, start + 1, end)) {
            return false;
        }
    }
    return true;
}

static bool verify_measure(const Verifier *verifier) {
    const IrMeasure measure = ir_measure_named(verifier->instruction->operands[0].text);
    if (measure == MEASURE_UNKNOWN) {
        return unknown(verifier, 0);
    }
    const size_t count = verifier->instruction->operand_count;
    for (size_t i = 1; i < count; i++) {
        if (type_of(verifier, i) != TYPE_SOLID && type_of(verifier, i) != TYPE_NODE) {
            return fault(verifier, "needs a solid or a node as operand %zu", i + 1);
        }
    }
    return match(verifier, measure >= MEASURE_DISTANCE ? "gg" : "g", 1, count);
}

static bool is_colour(const char *text) {
    return text[0] == '#' && strspn(text + 1, "0123456789abcdefABCDEF") == 6 && text[7] == '\0';
}

static bool verify_object(const Verifier *verifier) {
    const Operand *operands = verifier->instruction->operands;
    for (size_t i = 2; i < verifier->instruction->operand_count; i += 2) {
        const ObjectKey key = ir_object_key_named(operands[i].text);
        if (key == OBJECT_UNKNOWN) {
            return unknown(verifier, i);
        }
        if (!match(verifier, key <= OBJECT_COLOUR ? "t" : "n", i + 1, i + 2)) {
            return false;
        }
        if (key == OBJECT_COLOUR && !is_colour(operands[i + 1].text)) {
            return fault(verifier, "needs a colour in the form \"#rrggbb\"");
        }
    }
    return true;
}

static bool verify_feature(const Verifier *verifier) {
    for (size_t i = 4; i < verifier->instruction->operand_count; i += 2) {
        if (verifier->instruction->operands[i].kind == OPERAND_REF &&
            !match(verifier, "n", i, i + 1)) {
            return false;
        }
    }
    return true;
}

static bool verify_selected(const Verifier *verifier, size_t index, bool faces) {
    return index >= verifier->instruction->operand_count ||
           selects_faces(verifier, index) == faces ||
           fault(verifier, "needs %s as operand %zu", faces ? "faces" : "edges", index + 1);
}

static bool verify_combination(const Verifier *verifier) {
    const bool faces = selects_faces(verifier, 0);
    verifier->of_faces[verifier->ref] = faces;
    for (size_t i = 1; i < verifier->instruction->operand_count; i++) {
        if (!verify_selected(verifier, i, faces)) {
            return false;
        }
    }
    return true;
}

static bool is_one_of(const Verifier *verifier, size_t index, const char *const *keywords) {
    while (*keywords && !string_equal(*keywords, verifier->instruction->operands[index].text)) {
        keywords++;
    }
    return *keywords || unknown(verifier, index);
}

// What a signature can't say.
static bool verify_meaning(Verifier *verifier) {
    static const char *const ORIGINS[] = {"let", "stated", "derived", "assumed", NULL};
    static const char *const SHEETS[] = {"through", "control", NULL};
    switch (verifier->instruction->opcode) {
    case OP_VALUE:
        return is_one_of(verifier, 1, ORIGINS);
    case OP_SHEET:
        return is_one_of(verifier, 0, SHEETS);
    case OP_MEASURE:
        return verify_measure(verifier);
    case OP_FACES:
        verifier->of_faces[verifier->ref] = true;
        return true;
    case OP_ONLY:
        verifier->of_faces[verifier->ref] = selects_faces(verifier, 0);
        return verify_filters(verifier);
    case OP_UNION:
    case OP_SUBTRACT:
    case OP_INTERSECT:
        return verify_combination(verifier);
    case OP_FILLET:
    case OP_CHAMFER:
        return verify_selected(verifier, 1, false);
    case OP_DRAFT:
        return verify_selected(verifier, 1, true);
    case OP_HOLLOW:
        return verify_selected(verifier, 2, true);
    case OP_OFFSET:
        return type_of(verifier, 0) == TYPE_PROFILE || match(verifier, "s", 0, 1);
    case OP_FEATURE:
        return verify_feature(verifier);
    case OP_OBJECT:
        return verify_object(verifier);
    case OP_CHECK:
        return ir_relation_named(verifier->instruction->operands[1].text) != CHECK_UNKNOWN ||
               unknown(verifier, 1);
    case OP_MODEL:
        if (verifier->has_model) {
            return fault(verifier, "may stand only once");
        }
        verifier->has_model = true;
        return true;
    default:
        return true;
    }
}

bool ir_verify(const Program *program, Diagnostics *diagnostics) {
    const size_t count = program->instructions.count;
    Verifier verifier = {.program = program,
                         .diagnostics = diagnostics,
                         .of_faces = NEW_ARRAY(diagnostics->arena, bool, count + 1)};
    for (verifier.ref = 1; verifier.ref <= count; verifier.ref++) {
        verifier.instruction = ir_at(program, verifier.ref);
        if (!verify_operands(&verifier) || !verify_meaning(&verifier)) {
            return false;
        }
    }
    return true;
}
