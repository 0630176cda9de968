// Reading sizes, adjectives, and the steps that work on edges and faces.
#ifndef PLAINPART_COMPILER_READ_SIZING_H
#define PLAINPART_COMPILER_READ_SIZING_H

#include "compiler/read/reader.h"

// The size that was given last, which an aside or a relative clause may restate.
typedef struct {
    Things things;
    SizeTerm term;
    Amount amount;
    size_t phrase; // counted through the sentence
} LastSize;

// size_idioms.c. Wordings of size that cut across the usual reading. Each is false when there is
// none. Takes the place of the clause's subject and of its verb's handler.
bool claim_clause(Action *action);
bool claim_phrase(Action *action, Phrase *phrase);

// traits.c. False when the word says nothing of the things.
bool describe_word(Action *action, const Word *word, double *strength);
// "with 2 mm walls", "with rounded corners", "no top".
void describe_part(Action *action, const Group *group, bool absent);
void describe_absence(Action *action, const Group *group);

// measures.c
void describe_measure(Action *action, const Measure *measure, const Word *preposition);
// One that stands before its noun.
void give_measure(Action *action, const Measure *measure);
void give_parameters(Action *action, const Measure *measure);

// sizes.c
void describe_size(Action *action, const Group *group, const Word *preposition);
void describe_comparison(Action *action, const Phrase *phrase);
void give_size(Action *action, SizeTerm term, Amount amount);
void push_size(Reader *reader, Thing *thing, SizeName name, int axis, const Amount *amount);
// False when the number is not the size before it, said again.
bool restate(Action *action, SizeTerm term, Amount *amount);
void copy_size_from(Action *action, SizeTerm term, const Things *source, Span span);
// Reports a size that was named and never given.
void settle_terms(Action *action);
// The only added feature of a part; or the thing itself.
Thing *main_feature(Reader *reader, Thing *thing);

// steps.c
bool is_edge_step(const Thing *thing);
Thing *new_blend(Action *action, const FeatureWord *word, Span span);
Thing *new_recess(Action *action, const FeatureWord *word, Things holes, Span span);
// The holes that a counterbore or countersink is for; none when it stands alone.
Things recess_holes(Action *action, const Group *group);
Thing *hollow_of(Action *action, Thing *thing, Span span);
// Leaves a face of a hollow thing open.
void open_site(Action *action, Thing *thing, const Site *site, Span span);
// False when the phrase says nothing of the step in focus.
bool describe_step(Action *action, Phrase *phrase);
void act_blend(Action *action);
void act_hollow(Action *action);
void act_draft(Action *action);
void act_open(Action *action);

#endif
