#include "compiler/shapes/system.h"

#include <math.h>

// The place in a Linear of the quantity whose range is wanted.
enum { TARGET = MOST_PARAMETERS, FEW_ROWS = 48, MOST_ROWS = 4096 };

typedef struct {
    Arena *arena;
    Constraint *items;
    size_t count, capacity;
    bool contradiction;
} Rows;

void system_start(System *system, int count) {
    system->count = count;
    system->known = 0;
    for (int i = 0; i < count; i++) {
        system->solved[i] = linear_parameter(i);
        system->causes[i] = 0;
        system->values[i] = 0;
    }
}

Linear system_reduce(const System *system, const Linear *linear, Causes *causes) {
    Linear reduced = {.constant = linear->constant};
    for (uint32_t left = linear->used; left; left &= left - 1) {
        const int i = __builtin_ctz(left);
        linear_add(&reduced, linear->of[i], &system->solved[i]);
        if (causes) {
            *causes |= system->causes[i];
        }
    }
    return reduced;
}

// Removes one variable from `linear`, by way of "zero = 0".
static void substitute(Linear *linear, int variable, const Linear *zero) {
    if (linear->used >> variable & 1) {
        linear_add(linear, -linear->of[variable] / zero->of[variable], zero);
    }
}

bool system_equate(System *system, const Linear *zero, Causes causes) {
    const Linear reduced = system_reduce(system, zero, &causes);
    if (!reduced.used) {
        return false;
    }
    const int pivot = 31 - __builtin_clz(reduced.used);
    for (int i = 0; i < system->count; i++) {
        if (!(system->solved[i].used >> pivot & 1)) {
            continue;
        }
        substitute(&system->solved[i], pivot, &reduced);
        system->causes[i] |= causes;
        if (!system->solved[i].used) {
            system->known |= 1U << i;
            system->values[i] = system->solved[i].constant + 0.0;
        }
    }
    return true;
}

// Of two rows that face the same way only the tighter is kept, which holds their number down.
static bool merge_row(Rows *rows, const Constraint *row) {
    const int first = __builtin_ctz(row->linear.used);
    for (size_t i = 0; i < rows->count; i++) {
        Constraint *old = &rows->items[i];
        if (old->linear.of[first] * row->linear.of[first] > 0 &&
            linear_parallel(&old->linear, &row->linear)) {
            Linear excess = row->linear;
            substitute(&excess, first, &old->linear);
            if (excess.constant > 0 || (excess.constant == 0 && row->sign == SIGN_NEGATIVE)) {
                *old = *row;
            }
            return true;
        }
    }
    return false;
}

static void add_row(Rows *rows, const Constraint *row) {
    if (!row->linear.used) {
        rows->contradiction |= !constraint_holds(row, NULL);
    } else if (!merge_row(rows, row) && rows->count < MOST_ROWS) {
        VEC_PUSH(rows->arena, rows, *row);
    }
}

static void eliminate(const Rows *from, int variable, Rows *to) {
    to->count = 0;
    to->contradiction = from->contradiction;
    for (size_t i = 0; i < from->count; i++) {
        const Constraint *upper = &from->items[i];
        if (!(upper->linear.used >> variable & 1)) {
            add_row(to, upper);
        }
        for (size_t j = 0; upper->linear.of[variable] > 0 && j < from->count; j++) {
            const Constraint *lower = &from->items[j];
            if (lower->linear.of[variable] < 0) {
                Constraint both = *upper;
                substitute(&both.linear, variable, &lower->linear);
                both.sign = lower->sign == SIGN_NEGATIVE ? SIGN_NEGATIVE : upper->sign;
                add_row(to, &both);
            }
        }
    }
}

// The variable whose elimination makes the fewest rows; -1 when only the target is left.
static int cheapest_variable(const Rows *rows) {
    int best = -1;
    size_t least = SIZE_MAX;
    for (int variable = 0; variable < TARGET; variable++) {
        size_t above = 0;
        size_t below = 0;
        for (size_t i = 0; i < rows->count; i++) {
            above += rows->items[i].linear.of[variable] > 0;
            below += rows->items[i].linear.of[variable] < 0;
        }
        if (above + below > 0 && above * below < least) {
            least = above * below;
            best = variable;
        }
    }
    return best;
}

// At most two rows are left, one for each side.
static Range read_range(const Rows *rows) {
    Range range = {.low = -INFINITY, .high = INFINITY, .empty = rows->contradiction};
    for (size_t i = 0; i < rows->count; i++) {
        const Constraint *row = &rows->items[i];
        const double bound = -row->linear.constant / row->linear.of[TARGET] + 0.0;
        const bool upper = row->linear.of[TARGET] > 0;
        *(upper ? &range.high : &range.low) = bound;
        *(upper ? &range.high_open : &range.low_open) = row->sign == SIGN_NEGATIVE;
    }
    const bool meet =
        isfinite(range.low) && fabs(range.high - range.low) <= 1e-11 * fabs(range.low);
    range.empty |= meet ? range.low_open || range.high_open : range.low > range.high;
    return range;
}

Range system_range(const Arena *parent, const System *system, const Constraint *constraints,
                   size_t count, const Linear *target) {
    Arena scratch = arena_scratch(parent);
    Constraint room[2][FEW_ROWS];
    Rows rows[2] = {{&scratch, room[0], .capacity = FEW_ROWS},
                    {&scratch, room[1], .capacity = FEW_ROWS}};
    Linear definition = system_reduce(system, target, NULL);
    const Linear name = linear_parameter(TARGET);
    linear_add(&definition, -1, &name);
    const int pivot = __builtin_ctz(definition.used);
    for (size_t i = 0; i < count; i++) {
        const Sign sign = constraints[i].sign;
        Constraint row = {system_reduce(system, &constraints[i].linear, NULL),
                          sign == SIGN_ZERO ? SIGN_NOT_POSITIVE : sign};
        substitute(&row.linear, pivot, &definition);
        add_row(&rows[0], &row);
        if (sign == SIGN_ZERO) {
            linear_scale(&row.linear, -1);
            add_row(&rows[0], &row);
        }
    }
    int current = 0;
    for (int variable; (variable = cheapest_variable(&rows[current])) >= 0; current = !current) {
        eliminate(&rows[current], variable, &rows[!current]);
    }
    Range range = read_range(&rows[current]);
    if (pivot == TARGET) {
        range = (Range){definition.constant, definition.constant, .empty = range.empty};
    }
    arena_free(&scratch);
    return range;
}
