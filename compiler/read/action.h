// One sentence being read: a verb's handler takes the phrases that it knows, and the rest
// describe whatever is in focus. A phrase that nothing takes is an error.
#ifndef PLAINPART_COMPILER_READ_ACTION_H
#define PLAINPART_COMPILER_READ_ACTION_H

#include "compiler/read/operating.h"
#include "compiler/read/placing.h"
#include "compiler/read/sizing.h"

struct Action {
    Reader *reader;
    const Sentence *sentence;
    size_t first_new; // the index of the first thing that this sentence made
    bool narrated;    // it starts with "we" or "I"
    bool opens;       // "First", "Start by"
    bool attaches;    // "Add"
    bool acted;       // it has moved or extruded something, so "to centre it" is only why
    bool placed;
    bool numbered;      // it has a number somewhere
    bool skips_next;    // the following clause has been read already
    bool comparing;     // "smaller in diameter than …"
    bool total_is_own;  // "a total length" is that of the feature, and not of the part
    Things moving;      // what "so that …" is to move
    Span awaiting;      // a verb that has not been told how far, or what
    Subject main;       // what the next sentence will take "it" to be
    const Clause *goal; // what the sentence is for, when that comes first
    Thing *goal_thing;  // the thing that was in focus then
    Subject focus, outer;
    Site landmark;         // the latest that a preposition took
    bool landmark_pending; // "inset from the edges" awaits its "by 5"
    Rule distance;         // the latest from it
    const char *naming;    // the noun that gave that
    LastSize last;
    size_t phrase_count;
    const Phrase *current, *previous;

    // Of the clause:
    const Clause *clause;
    const Clause *following;
    const Word *verb;
    Meaning meaning;
    Subject subject;
    Phrases phrases;
    size_t own_count; // of those that follow the verb
    size_t next;
    bool negated;
    bool cutting;    // what it introduces is cut away
    bool announcing; // and is only mentioned in passing
    bool introduces; // even a noun with "the" may be new
    bool presents;   // "There is …", "This is …"
    bool arranging;  // "a row of …" has just brought in its members
    bool unowned;    // the edges that it works on are no one feature's
    bool in_aside;
    const FeatureWord *verb_word;
    const Group *alias; // what the next new thing is to be known as
    Thing *relocation;
};

static inline bool is_link(const Phrase *phrase, Meaning meaning) {
    return phrase && phrase->kind == PHRASE_LINK && word_means(phrase->word, meaning);
}

static inline bool is_joiner(const Phrase *phrase) {
    return is_link(phrase, LINK_AND) || is_link(phrase, LINK_COMMA);
}

static inline bool has_preposition(const Phrase *phrase, Meaning meaning) {
    return phrase && word_means(phrase->preposition, meaning);
}

static inline bool is_bare(const Phrase *phrase, PhraseKind kind) {
    return phrase && phrase->kind == kind && !phrase->preposition;
}

// phrases.c
// The phrase that many places after the cursor, not counting those that are used; or NULL.
Phrase *peek(const Action *action, size_t ahead);
Phrase *take(Action *action);
// One number with no name.
bool is_plain_measure(const Phrase *phrase);
bool has_digits(const Phrase *phrase);
// Each of these searches the whole clause, and marks what it finds as used.
Phrase *take_preposition(Action *action, Meaning preposition, PhraseKind kind);
Phrase *take_bare(Action *action, PhraseKind kind);
bool take_word(Action *action, Meaning meaning);
// The next phrase, if it is a lone word of this role.
const Word *take_word_of_role(Action *action, Role role);
// The verb's object, unmarked.
Phrase *direct_object(const Action *action);
// The phrase after `phrase` and an "and" or a comma, or NULL.
Phrase *joined_after(const Action *action, const Phrase *phrase);
// The things that a phrase names, and those joined to it by "and".
bool take_things(Action *action, Phrase *phrase, Want want, Things *things);
// What the verb acts on: its objects, or the subject of a passive, or the latest thing that fits.
bool take_targets(Action *action, Want want, Things *things);
// The axis or the side that a phrase names as a direction. False when it names none.
bool read_direction(const Phrase *phrase, unsigned *axes, int *side);
void focus_on(Action *action, Things things);
void focus_on_thing(Action *action, Thing *thing);
Thing *focus_thing(const Action *action);
// Made by this sentence.
bool is_new(const Action *action, const Thing *thing);

// clause.c
void read_clauses(Action *action, const Phrases *phrases);

// subjects.c. Makes a group the focus; false after an error.
bool focus_on_group(Action *action, const Group *group, Want want);
// "The base is 40 by 20" may be the first that we hear of it.
bool is_first_mention(Action *action, const Group *group, Want want);
// Something to describe, when the sentence has named nothing.
bool ensure_focus(Action *action, Span span);

// describe.c
void describe(Action *action);
void describe_group(Action *action, Phrase *phrase);
// Takes the rest of the clause as a remark, if it holds no number and no negation.
bool take_as_remark(Action *action);

// introduce.c
Thing *introduce(Action *action, const Group *group);
// A feature that a verb makes: "slot the plate".
Thing *introduce_word(Action *action, const FeatureWord *word, Span span);
// What follows "of" after a new thing.
void describe_owner(Action *action, Group *owner);

// shaping.c
const FeatureWord *word_of_group(Reader *reader, const Group *group, const Word **source);
void apply_modifiers(Action *action, const Group *group, const Word *skipped);
// "It is a disc": gives the things in focus a word, and the group's attributes.
void reword(Action *action, const Group *group);

// titles.c
// At the end of a sentence: settles what its new features mean for those that came before.
void supersede(Action *action);
void join_plane(Reader *reader, Thing *thing);
// At the end of the text: "a shaft with two sections" is made of those alone.
void settle_members(Reader *reader);
bool places_itself(const Thing *thing);
bool names_host(const Thing *thing);
// The heir takes the thing's place, unless it has one of its own.
void take_rules(Reader *reader, Thing *heir, const Thing *thing);
void take_place_of(Reader *reader, Thing *heir, Thing *thing);
// "It has two holes. … Drill a hole at …"
void absorb_mention(Action *action, Thing *thing);

// opening.c. False when the sentence is no title.
bool read_opening(Reader *reader, const Sentence *sentence, const Words *tokens);
// The same for a sentence that says what the finished part is.
bool read_conclusion(Reader *reader, const Sentence *sentence, const Words *tokens);
// After each sentence: finds out whether the title has to be built after all.
void follow_opening(Action *action);
const Detail *find_detail(Reader *reader, const Word *noun);
void close_opening(Reader *reader);

// notes.c. Each is false when the sentence is not of its kind.
bool read_unit_note(Reader *reader, const Words *tokens);
bool read_denial(Action *action, const Phrases *phrases);
// Whether doing without it says nothing of the shape: "any other features".
bool is_unwanted(const Group *group);

// goals.c
bool has_numbers(const Clause *clause);
// "… to form the base"
void identify(Action *action);
// Whether the clause says what the ones after it are for; reach_goal then ends the sentence.
bool is_goal(const Action *action, const Clause *clause, const Clause *next, bool first);
void take_up_goal(Action *action);
void reach_goal(Action *action);
// "The collar slides over a shaft": it tells of something that is no part of the model.
bool says_use(Reader *reader, const Clause *clause);
// Whether the clause says why, or what is left as it is, and nothing more.
bool is_only_why(Action *action, const Clause *clause);

// rewording.c
// "It is defined by a rectangle" says what it is, or has.
void reword_definition(Action *action);
void reword_clause(Action *action);
// A copy that lasts as long as the sentence.
Phrase *new_phrase(Reader *reader, Phrase phrase);
// Whether the subject only gives another name to what follows it: "The second part is a disc".
bool is_alias(Action *action, const Group *group);

// recalling.c, restricting.c, reordering.c and gapping.c. Each rewrites a sentence's phrases before
// it is read.
void fold_restrictions(Reader *reader, Phrases *phrases);
void fold_recollections(Reader *reader, Phrases *phrases);
void reorder(Reader *reader, Phrases *phrases);
void fill_gaps(Reader *reader, const Sentence *sentence, Phrases *phrases);

// sources.c
// Describes the focus by the run of sizes that follows the phrase.
void describe_sizes_after(Action *action, const Phrase *phrase);
// "Drill a hole in a 20 mm cube" brings in the cube first.
void introduce_host(Action *action);
// False when the group names no sheet or plate to cut the thing from.
bool describe_stock(Action *action, const Group *group);
// The same for "from 6 mm plywood".
bool describe_sheet(Action *action, const Phrase *phrase);
bool describe_form(Action *action, const Phrase *phrase);

// making.c
void act_create(Action *action);
void act_feature(Action *action);
void act_cut(Action *action);
void act_join(Action *action);
void act_intersect(Action *action);
void subtract_things(Action *action, const Things *tools, const Thing *from);

// statements.c
void act_be(Action *action);
void act_have(Action *action);
void act_place(Action *action);
void act_keep(Action *action);
void act_form(Action *action);
void act_calculate(Action *action);
void act_match(Action *action);
void act_look(Action *action);
void act_use(Action *action);
void act_offset(Action *action);

#endif
