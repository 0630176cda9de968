// Reading sizes, adjectives, and the steps that work on edges and faces.
#ifndef PLAINPART_COMPILER_READ_SIZING_H
#define PLAINPART_COMPILER_READ_SIZING_H

#include "compiler/read/reader.h"
#include "grammar/callouts.h"

// The size that was given last, which an aside or a relative clause may restate.
typedef struct {
    Things things;
    SizeTerm term;
    Amount amount;
    size_t phrase;      // counted through the sentence
    bool at_end;        // it was given "at the base", or the like
    const char *member; // the part whose sizes are being read now: "leg"
} LastSize;

static inline bool is_named(SizeName name, const char *noun) {
    return string_equal(name.noun, noun);
}

// size_idioms.c. Wordings of size that cut across the usual reading. Each is false when there is
// none. Takes the place of the clause's subject and of its verb's handler.
bool claim_clause(Action *action);
bool claim_phrase(Action *action, Phrase *phrase);

// The only subject of a statement, or NULL.
Phrase *clause_subject(const Action *action);
// The noun group of the clause in which the span starts, or NULL.
const Group *group_at(const Action *action, Span span);

// members.c
// What a feature would be if the text ended here. NULL for anything else.
const SolvedShape *shape_so_far(Reader *reader, const Thing *thing);
// Whether the shape that the thing has so far has the size.
bool knows_size(Reader *reader, const Thing *thing, SizeName name);
// Gives the sizes in and after the group to that part of the focus. False when there are none.
bool describe_member(Action *action, const Group *group, const char *member);
bool claim_member(Action *action, const Phrase *phrase);
bool claim_member_subject(Action *action);
bool claim_inscribing(Action *action);
bool claim_inscription(Action *action, const Phrase *phrase);

// lists.c. False when no list follows the first number, or the name suits none.
bool give_list(Action *action, const Measure *first, SizeName name);
// The unit after the last of the numbers that are listed next, or NULL.
const Word *unit_of_list(const Action *action);
void lend_unit(const Word *unit, Amount *amount);
bool claim_list(Action *action, const Phrase *phrase);
bool claim_ratio(Action *action, const Phrase *phrase);

// ends.c. Takes the "at the base" after a size, and gives its qualifier; or NULL.
const char *take_end(Action *action);
// The same after an inner or outer size, giving one qualifier for both.
const char *take_end_of_surface(Action *action, SizeName name);
// The qualifier for an end and a surface together, in either order; or NULL.
const char *join_qualifiers(const char *first, const char *second);
bool claim_end_of_term(Action *action, const Phrase *phrase);
bool claim_taper_word(Action *action, const Phrase *phrase);
bool claim_point(Action *action);
bool claim_taper(Action *action);
bool claim_larger_of_two(Action *action, const Phrase *phrase);

// stretches.c
bool is_stepped(const Thing *thing);
// False when the size does not belong to one of several diameters that follow one another.
bool give_stretch(Action *action, SizeTerm term, Amount amount);
// So many stretches in the place of a shaft; none when it can't be split.
Things split_stretches(Action *action, Thing *shaft, size_t count);
bool claim_step_count(Action *action, const Phrase *phrase);

// portions.c
Thing *new_shoulder(Action *action);
bool claim_portion(Action *action);

// bases.c
bool claim_base(Action *action);

// properties.c. False when the size is none of these.
bool give_property(Action *action, SizeTerm term, Amount *amount);

// relations.c and derivations.c
bool consult_length(Reader *reader, Thing *thing, SizeName name, Span span, Amount *amount);
// False when the amount is no rough restatement of a size that the thing has.
bool checks_roughly(Action *action, Thing *thing, SizeName name, const Amount *amount);
bool claim_vague_comparison(Action *action, const Phrase *phrase);
bool claim_same_base(Action *action, const Phrase *phrase);
bool claim_difference(Action *action, const Phrase *phrase);
// "5 longer than the base", "2 mm wider". False after an error.
bool add_to_other(Action *action, const Thing *thing, SizeTerm *term, Amount *amount);
void add_relation(Reader *reader, Thing *thing, SizeRelation relation);
void relate(Reader *reader, Thing *thing, SizeName name, Comparison comparison,
            const Amount *amount);
void describe_comparison(Action *action, const Phrase *phrase);
// "half of that", "half the height" of the feature before. False when it is no such share.
bool evaluate_share(Action *action, const Expression *value, SizeTerm *term, Amount *amount);
// "another, half the size"
bool claim_scaled_copy(Action *action, const Phrase *phrase);
bool claim_stated_multiple(Action *action);
bool claim_consequence(Action *action);
bool claim_reduction(Action *action);
bool claim_derivation(Action *action);
bool claim_range(Action *action, const Phrase *phrase);
// False when the number is not the size before it, said again.
bool restate(Action *action, SizeTerm term, Amount *amount);
void copy_size_from(Action *action, SizeTerm term, const Things *source, Span span);

// traits.c. False when the word says nothing of the things.
bool describe_word(Action *action, const Word *word, double *strength);
// "with 2 mm walls", "with rounded corners", "no top".
void describe_part(Action *action, const Group *group, bool absent);
void describe_absence(Action *action, const Group *group);

// measures.c
void describe_measure(Action *action, const Measure *measure, const Word *preposition);
// One that stands before its noun.
void give_measure(Action *action, const Measure *measure);

// extents.c
bool evaluate_extent(Reader *reader, const Measure *measure, size_t index, Amount *amount);
// What the number after "M8 x" is: a pitch, or a length.
const char *name_after_standard(const Thing *thing, const Word *standard, double number);
void give_several(Action *action, const Measure *measure);
// Whether the measure starts a list of parameters.
bool starts_number_run(const Action *action, const Measure *measure);
void give_unnamed(Action *action, const Amount *amounts, size_t count);
void give_parameters(Action *action, const Measure *measure);

// sizes.c and size_phrases.c
void describe_size(Action *action, const Group *group, const Word *preposition);
Quantity quantity_of(SizeName name, const Amount *amount);
bool claim_axis_extent(Action *action, const Phrase *phrase);
bool claim_shared_value(Action *action, const Phrase *phrase);
void give_size(Action *action, SizeTerm term, Amount amount);
void push_size(Reader *reader, Thing *thing, SizeName name, int axis, const Amount *amount);
// Reports a size that was named and never given.
void settle_terms(Action *action);
Thing *latest_solid(Reader *reader, const Thing *object);
// The only added feature of a part; or the thing itself.
Thing *main_feature(Reader *reader, Thing *thing);

// steps.c
bool is_edge_step(const Thing *thing);
// A site, as a blend or a draft means it.
bool read_edges(Action *action, const Group *group, Want want, Site *site);
// Makes the verb's object the focus.
bool focus_on_edges(Action *action, Want want);
void add_site(Action *action, Thing *step, Site site);
// False when the phrase says nothing of the step in focus.
bool describe_step(Action *action, Phrase *phrase);

// blends.c
Thing *new_blend(Action *action, const FeatureWord *word, Span span);
Thing *latest_blend(const Action *action);
void absorb_announced_blend(Reader *reader, const Thing *step);
// The fillet on the thing's corners that has no radius yet, or NULL.
Thing *blend_awaiting_size(Reader *reader, const Thing *thing);
void act_blend(Action *action);
bool claim_radius(Action *action, const Phrase *phrase);
bool claim_full_radius(Action *action, const Phrase *phrase);
bool claim_sharp(Action *action);
bool claim_blend_verb(Action *action);
bool claim_blended_edges(Action *action, const Phrase *phrase);
bool claim_same_blend(Action *action);
bool claim_selection(Action *action);
bool claim_given_edges(Action *action);

// hollowing.c
Thing *hollow_of(Action *action, Thing *thing, Span span);
// Leaves a face of a hollow thing open.
void open_site(Action *action, Thing *thing, const Site *site, Span span);
void act_hollow(Action *action);
void act_open(Action *action);
bool claim_shelling(Action *action);
bool claim_shell_size(Action *action, const Phrase *phrase);
bool claim_sunken_face(Action *action);
bool claim_wall_left(Action *action);
bool claim_made_hollow(Action *action);
bool claim_scooping(Action *action);
bool claim_opening(Action *action, const Phrase *phrase);

// hardware.c
// A round cut, or a round solid with a hole along its axis.
bool has_bore(Reader *reader, const Thing *thing);
Thing *new_recess(Action *action, const FeatureWord *word, Things holes, Span span);
// The holes that a counterbore or countersink is for; none when it stands alone.
Things recess_holes(Action *action, const Group *group);
// "The bore is 12", of a part with several features. False for any other size.
bool give_through_bore(Action *action, SizeTerm term, Amount amount);
// The size of the shaft that the focus is for. False for any other size.
bool give_mating_size(Action *action, SizeTerm term, Amount amount);
bool claim_recessed(Action *action, const Phrase *phrase);
bool claim_fastener(Action *action, const Phrase *phrase);
bool claim_first_of_two_verbs(Action *action);
bool claim_missing_hole(Action *action);
bool claim_opening_out(Action *action);
bool claim_hole_callout(Action *action, const Phrase *phrase);
bool claim_standard_size(Action *action, const Phrase *phrase);
bool claim_recess_reach(Action *action, const Phrase *phrase);

// drafts.c
void act_draft(Action *action);
bool claim_draft(Action *action, const Phrase *phrase);
bool claim_leaning_sides(Action *action);

// threads.c
bool claim_finish(Action *action);
// Whether this sentence puts a thread on the thing after giving its sizes.
bool is_threaded_later(const Action *action, const Thing *thing);
bool claim_thread_place(Action *action, const Phrase *phrase);
bool claim_threaded_part(Action *action);

// joints.c
// The edges where two features, or two faces, meet.
void blend_between(Action *action, Thing *step, Site first, Site second);
bool describe_joint(Action *action, const Phrase *phrase, const Group *group, Thing *step);
// "the joint of the boss and the plate"; false for any other phrase.
bool describe_joint_of(Action *action, const Phrase *phrase, Thing *step);
bool claim_meeting(Action *action);

#endif
