// What the steps of shape_solve share.
#ifndef PLAINPART_COMPILER_SHAPES_SOLVER_H
#define PLAINPART_COMPILER_SHAPES_SOLVER_H

#include "compiler/shapes/shapes.h"
#include "compiler/shapes/system.h"

enum { MOST_GIVEN = 56, MOST_EQUATIONS = 80, MOST_SCALINGS = 64, MOST_RULES = 40 };

// The bits below these stand for the given sizes.
#define CAUSE_ASSUMED ((Causes)1 << 63)
#define CAUSE_STANDARD ((Causes)1 << 62)
#define CAUSE_PLACE ((Causes)1 << 61)
#define CAUSES_GIVEN (((Causes)1 << MOST_GIVEN) - 1)

struct SolvedForm {
    Stack stack;
    const double *values;
    Span span;
    IrRefs uses;    // the stated sizes
    IrRef *holders; // for each of the shape's sizes, the `value` that stated it, or 0
    Strings qualities;
};

// The formulas that a size's name stands for. Each equals factor * the size.
typedef struct {
    Slice formulas;
    double factor;
} Reading;

// A stated size, with its meaning in the chosen shape.
typedef struct {
    const StatedSize *size;
    Reading reading;
    bool named; // not one of "A by B" or of the parameters
} Given;

// An adjective multiplies `size` by moving one parameter.
typedef struct {
    Linear size;
    int moved;
    double factor;
    const AppliedAdjective *adjective;
} Scaling;

// An equation that waits until it is linear: a given size, or one of the shape's `holds`.
typedef struct {
    Slice text;
    int given; // -1 for one that holds
} Equation;

typedef struct {
    Arena *arena;
    const Catalogue *catalogue;
    const ShapeRequest *request;
    Diagnostics *diagnostics; // NULL when only asking
    FactBuffer facts;
    Stack stack;
    Given given[MOST_GIVEN];
    int given_count;
    Equation waiting[MOST_EQUATIONS];
    int waiting_count;
    Scaling scalings[MOST_SCALINGS];
    int scaling_count;
    System system;
    uint32_t placed; // parameters that the place fixes, so that no rule may lean on them
    uint32_t hidden; // parameters that the report leaves out
    const char *reasons[MOST_PARAMETERS];
} Solver;

// Parameters stand for themselves, or with `known` for their values where they have them.
Scope solver_scope(const Solver *solver, bool known);
// Reads a relation as it is written, or failing that with the known values put in.
bool solver_relation(const Solver *solver, Slice text, Relation *relation);
// What a name stands for; no formulas when the shape has no such size.
Reading size_reading(const Stack *stack, SizeName name);
const char *size_name_text(Arena *arena, SizeName name);
// Whether `accept` holds for some spelling of the name. It is given the factor of a Reading.
bool size_spellings(SizeName name, bool (*accept)(void *context, Slice spelling, double factor),
                    void *context);
// The parameter that a given size is, or -1.
int given_parameter(const Solver *solver, const Given *given);
// Adds a hint for each given size among the causes.
void hint_causes(const Solver *solver, Causes causes);
// The latest of those sizes, or else the feature.
Span span_of_causes(const Solver *solver, Causes causes);

bool request_is_unsized(const ShapeRequest *request);

// The steps, in order. Each is false after an error.
bool choose_shape(Solver *solver);
bool gather_scalings(Solver *solver);
bool equate_stated(Solver *solver);
bool equate_customary(Solver *solver);
bool assume_missing(Solver *solver);
bool apply_later_adjectives(Solver *solver);
bool check_sizes(Solver *solver);
bool check_rules(Solver *solver);

// Adds the waiting equations that have become linear.
bool equate_waiting(Solver *solver);
// Rewrites a rule for the shape that the adjectives describe. False when they do away with it.
bool scale_constraint(const Solver *solver, Constraint *constraint, bool *changed);
// Whether the shape has a size for the adjective to scale.
bool adjective_has_role(const Stack *stack, const ShapeAdjective *adjective);
// Gives a note, or under --strict an error, for a value that the text left open.
bool tell_assumed(Solver *solver, int parameter, const char *reason);
// The user's relation as a constraint.
bool relation_constraint(const Solver *solver, const SizeRelation *relation, Constraint *result);

typedef struct {
    Relation relation;
    Slice text;
    bool own;    // the word's, and not its shape's
    bool scaled; // by an adjective
} Rule;

// The rules that apply, scaled. Returns how many.
int gather_rules(const Solver *solver, Rule rules[MOST_RULES]);
// What every valid shape obeys, and what the user has asked for, as far as it is linear.
size_t gather_limits(const Solver *solver, Constraint *limits, size_t room);

#endif
