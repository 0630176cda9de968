// Reads a text into a scene.
#ifndef PLAINPART_COMPILER_READ_READ_H
#define PLAINPART_COMPILER_READ_READ_H

#include "compiler/compile.h"
#include "compiler/scene.h"

// A measure of the model that a sentence took while the text was being read.
typedef struct {
    Gauge gauge;
    size_t things; // that there were then
    Vec3 value;
    bool settled; // nothing depends on the value
} Consultation;

typedef VEC(Consultation) Consultations;

// What one reading of the text has found that the next must start from: a size can be given or
// changed after another was taken from it.
typedef struct {
    const Lexicon *lexicon;
    Consultations expected;
    Consultations taken;
    Map changed_variables;
    bool variables_settled; // an earlier reading has met every "Change" of one
    bool revised;           // a thing was altered after something was measured
    bool stale;             // the text has to be read again
} Hindsight;

typedef struct {
    Span span;
    Strings lines; // for `explain`
} StatementNotes;

typedef struct {
    VEC(StatementNotes) statements;
    VEC(NamedResult) variables;
    Changes changes;
    bool unfinished;
    bool acted; // some sentence asked for something other than a shape
} Account;

void read_text(Scene *scene, const Source *source, const CompileOptions *options,
               Hindsight *hindsight, Account *account, Diagnostics *diagnostics);

#endif
