#include "runtime/sizes.h"

#include "runtime/limits.h"

// A letter an operand; after "*", the letters repeat.
//   + a size   s a size with a sign   0 a size or zero   p a place   a a slope   w a weight
//   b a bulge   t turns   r an angle to turn through   . anything
static const char *roles_of(Opcode opcode) {
    switch (opcode) {
    case OP_CIRCLE:
    case OP_ELLIPSE:
    case OP_RECTANGLE:
    case OP_ELLIPSOID:
        return "+++";
    case OP_OUTLINE:
    case OP_TRACK:
        return "*ppb";
    case OP_ROUTE:
        return "0*p";
    case OP_HELIX:
        return "++t";
    case OP_THREAD:
        return "+s*+p";
    case OP_EXTRUDE:
        return ".sa";
    case OP_REVOLVE:
        return ".r";
    case OP_SHEET:
        return ".+..*pppw";
    case OP_FILLET:
    case OP_CHAMFER:
        return "..++";
    case OP_HOLLOW:
        return ".+";
    case OP_OFFSET:
        return ".s";
    case OP_DRAFT:
        return "..a*p";
    default:
        return "";
    }
}

static const char *number_text(const Run *run, double number) {
    return string_of_number(run->arena, number);
}

static bool impossible(const Run *run, Span span, const char *rule, double number) {
    REPORT_ERROR(run->diagnostics, span, "impossible-shape", "%s, and here it is %s", rule,
                 number_text(run, number));
    return false;
}

static bool in_range(const Run *run, Span span, const char *what, double number, double least,
                     double most) {
    if (!(fabs(number) >= least && fabs(number) <= most)) {
        const bool small = fabs(number) < least;
        REPORT_ERROR(run->diagnostics, span, "size-range", "%s of %s is too %s: the limit is %s",
                     what,
                     small ? string_format(run->arena, "%g", number) : number_text(run, number),
                     small ? "small" : "large", number_text(run, small ? least : most));
        return false;
    }
    return true;
}

static bool check_number(const Run *run, Span span, char role, double number) {
    switch (role) {
    case '+':
    case 's':
    case '0':
        if (number == 0 && role == '0') {
            return true;
        }
        if (number == 0 || (number < 0 && role != 's')) {
            return impossible(run, span, "a size must be above zero", number);
        }
        return in_range(run, span, "a size", number, SMALLEST_SIZE, LARGEST_SIZE);
    case 'p':
        return in_range(run, span, "a coordinate", number, 0, FARTHEST_PLACE);
    case 'a':
        return fabs(number) < 90 ||
               impossible(run, span, "a slope must be less than 90 degrees", number);
    case 'w':
        return number > 0
                   ? in_range(run, span, "a weight", number, 1 / LARGEST_SCALE, LARGEST_SCALE)
                   : impossible(run, span, "a weight must be above zero", number);
    case 'b':
        return in_range(run, span, "a bulge", number, 0, LARGEST_SCALE);
    case 't':
        return in_range(run, span, "a number of turns", number, SMALLEST_SIZE, MOST_TURNS);
    default:
        return in_range(run, span, "an angle", number, SMALLEST_SIZE, 360);
    }
}

bool sizes_check_transform(const Run *run, Transform map, Span span) {
    double lengths = 1;
    for (int i = 0; i < 3; i++) {
        const double length = vec3_length(map.axes[i]);
        if (!check_number(run, span, 'p', map.origin.at[i]) ||
            !in_range(run, span, "a scale", length, 1 / LARGEST_SCALE, LARGEST_SCALE)) {
            return false;
        }
        lengths *= length;
    }
    if (fabs(transform_determinant(map)) < lengths / LARGEST_SCALE) {
        REPORT_ERROR(run->diagnostics, span, "impossible-shape", "this would squash it flat");
        return false;
    }
    return true;
}

static bool check_grid(const Run *run, const Instruction *sheet) {
    const double rows = run_number(run, sheet, 2);
    const double columns = run_number(run, sheet, 3);
    const size_t points = (sheet->operand_count - 4) / 4;
    if (rows < 2 || columns < 2 || rows != floor(rows) || columns != floor(columns) ||
        rows * columns != (double)points) {
        REPORT_ERROR(run->diagnostics, sheet->span, "impossible-shape",
                     "a surface needs a full grid of at least 2 by 2 points, not %zu in %s by %s",
                     points, number_text(run, rows), number_text(run, columns));
        return false;
    }
    return in_range(run, sheet->span, "a grid", fmax(rows, columns), 0, MOST_SHEET_LINES);
}

bool sizes_check(const Run *run, const Instruction *instruction) {
    const Opcode opcode = instruction->opcode;
    if (opcode == OP_MOVE || opcode == OP_PLACE || opcode == OP_SECTION) {
        return sizes_check_transform(run, run_transform(run, instruction), instruction->span);
    }
    const char *role = roles_of(opcode);
    const char *repeat = "";
    for (size_t i = 0; i < instruction->operand_count && *role; i++) {
        repeat = *role == '*' ? ++role : repeat;
        if (*role != '.' &&
            !check_number(run, instruction->span, *role, run_number(run, instruction, i))) {
            return false;
        }
        role = role[1] ? role + 1 : repeat;
    }
    if (opcode == OP_THREAD) {
        const double turns = run_number(run, instruction, 0) / run_number(run, instruction, 1);
        return check_number(run, instruction->span, 't', turns);
    }
    return opcode != OP_SHEET || check_grid(run, instruction);
}
