// The state of reading a text into a scene, and what the parts of the reader share.
#ifndef PLAINPART_COMPILER_READ_READER_H
#define PLAINPART_COMPILER_READ_READER_H

#include "compiler/read/read.h"
#include "grammar/parse.h"
#include "grammar/sentences.h"

enum { DEEPEST_CALL = 100, DEEPEST_INCLUDE = 32, MOST_STEPS = 1000000, MOST_THINGS = 1000000 };
// A phrase may look through all the others of its sentence, so the time for one grows as a square.
enum { LONGEST_SENTENCE = 20000 };

// A number with what it measures. A bare number takes its unit from where it is used.
typedef struct {
    double number, precision;
    Quantity quantity;
    Span span;
    bool hedged;
    bool computed; // from other sizes, so that it can be checked only roughly
    bool from_variable;
    bool is_share; // a percentage
    // When it is `factor` times one size of a feature, plus a constant:
    const Thing *of;
    SizeName name;
    double factor;
} Amount;

typedef enum { BOUND_TO_AMOUNT, BOUND_TO_POINT, BOUND_TO_THINGS, BOUND_TO_WORDS } BindingKind;

typedef struct {
    BindingKind kind;
    Span span;
    IrRefs refs;
    Amount amount;
    double worth; // of the unit that it was written in, which a bare -D value takes too
    Point point;
    Things things;
    Words words;
} Binding;

typedef struct Frame Frame;
struct Frame {
    Map bindings;
    Frame *outer;
    bool is_call; // it hides the frames of its callers
    bool has_words;
    Thing *sized; // a word that sentences define: its stated sizes override their "Let"
};

enum { MOST_NAMES = 4 };

// A size as the words around a number name it.
typedef struct {
    SizeName name;
    unsigned axes;
    bool total, same;
    int more; // 1 for "longer", -1 for "shorter"
    const ShapeAdjective *adjective;
} SizeTerm;

// What a sentence is speaking of: things, a part of them, or an attribute that awaits its value.
typedef struct {
    Things things;
    Things others; // to fall back on for a size that doesn't suit the first
    Site site;
    bool is_site;
    bool in_part; // only the first of a pattern is meant
    SizeTerm terms[MOST_NAMES];
    size_t term_count;
    Meaning noun;
    Span span;
} Subject;

typedef struct {
    uint32_t indent;
    Subject topic;
} ListLevel;

typedef struct {
    Thing *thing;
    const char *word; // a feature word, or NULL when `span` is a word that was not understood
    Span span;
} Debt;

// Something that a title says the part has.
typedef struct {
    const FeatureWord *word;
    int count;
    Span span;
    const char *noun;
    bool plain; // no word before it gives it a shape or a direction
} Detail;

// What the sentences that open the text have said, when they are taken as a title.
typedef struct {
    Thing *title;
    const FeatureWord *word; // that it would be built as
    VEC(Detail) details;
    uint32_t start; // of the sentence being read
    bool commanded; // "Make a …"
    bool shaped;    // it says something of shape
    bool places;    // and of where a detail is
    bool followed;  // by a feature
} Opening;

typedef struct Command Command;
typedef struct Action Action;

typedef struct {
    Arena *arena;
    Arena scratch; // emptied for each sentence
    Scene *scene;
    const CompileOptions *options;
    Diagnostics *diagnostics;
    Hindsight *hindsight;
    Account *account;
    Speller speller;
    size_t errors; // before this sentence

    Frame *frame, *globals;
    Map names, nouns; // to a Thing, and to Things
    size_t longest_name;
    VEC(Command *) commands;
    VEC(const Source *) includes;
    size_t call_depth, block_depth, steps, numbered_steps;
    bool stopped;
    bool discursive; // the text is more than terse commands
    double unit;

    Thing *object; // the current one
    Thing *title;
    Thing *workplane; // that new sketches lie on
    Opening opening;
    Subject topic;
    Things recent;
    VEC(ListLevel) list;
    uint32_t last_line;
    size_t sentence, statement;
    size_t step; // the number of the latest item of a numbered list
    size_t features, unnamed_nodes;
    Thing *first_feature; // of the text, while it may prove to be only a title
    Thing *summary;       // the object of a description that the text goes on to build in steps
    size_t latest_introduction; // the sentence of the latest feature
    IrRefs consulted;           // by the phrase being read
    SizeName sizing;            // the size that it is giving
    size_t consultations;
    bool changing;        // a size that is being changed is read as it stands
    bool names_no_owner;  // the words before a size only qualify it
    bool sites_only;      // "a base" is a part of the thing, and no feature
    Things closing;       // steps that wait for the end of the text
    VEC(Debt) promises;   // "slotted", and words that pass only in a title
    VEC(Debt) absences;   // "without threads"
    VEC(Debt) unplaced;   // "off centre", with no distance yet
    VEC(Span) transcript; // the sentences that "Save" writes
    const char *included; // the file that this sentence asks for
    Span included_at;
    bool untold; // this one is not among them
    bool *overrides_used;
} Reader;

static inline bool has_failed(const Reader *reader) {
    return reader->diagnostics->errors > reader->errors;
}

// script.c
void run_text(Reader *reader, Span text);
void include_file(Reader *reader, const char *path, Span where);

// commands.c
typedef struct Statement Statement;
typedef VEC(Statement) Statements;
void run_statements(Reader *reader, const Statements *statements);
void define_command(Reader *reader, const Sentence *head, const Statements *body);
// False when the words call no command of the user's.
bool call_command(Reader *reader, const Words *tokens, Span span);
// Builds a feature whose word a vocabulary defines by sentences.
void expand_word(Reader *reader, Thing *thing);
bool enter_call(Reader *reader, Frame *frame, Span span, const char *name);
void leave_call(Reader *reader, size_t errors, Span span, const char *name);

// variables.c
Binding *find_binding(const Reader *reader, const char *name);
void bind(Reader *reader, const char *name, Binding binding);
void lengthen_names(Reader *reader, const char *name);
// The tokens of a sentence, with the words that parameters stand for put in.
Words sentence_tokens(Reader *reader, Span span);
bool parse_tokens(Reader *reader, const Words *tokens, size_t start, size_t end, Phrases *phrases);
// A number, a point or things. With `quietly`, anything else is bound as its words.
bool evaluate_tokens(Reader *reader, const Words *tokens, size_t start, size_t end, bool quietly,
                     Binding *binding);
// False when the sentence neither gives nor changes a variable.
bool read_assignment(Reader *reader, const Words *tokens);

// quantities.c
bool evaluate(Reader *reader, const Expression *expression, Amount *amount);
bool is_point(const Reader *reader, const Measure *measure);
// Several, when there is a "±".
bool evaluate_points(Reader *reader, const Measure *measure, bool lengths, Points *points);
// Gives the amount in millimetres, degrees or grams. False after an error.
bool convert(Reader *reader, Amount *amount, Quantity quantity);
// Records a number for the history.
IrRef state_value(Reader *reader, const char *name, const Amount *amount);
void note_uses(Reader *reader, Thing *thing);
// A plain measure as a length or an angle, recorded under `name`.
bool read_amount(Reader *reader, const Measure *measure, Quantity quantity, const char *name,
                 Amount *amount);
bool evaluate_count(Reader *reader, const Expression *expression, int *count);
const char *unit_name(Quantity quantity);

// gauges.c
bool consult(Reader *reader, const Gauge *gauge, Vec3 *value);
bool consult_size(Reader *reader, const Group *group, Amount *amount);
// Reads something measurable from `phrases`, starting at *index, and moves that on.
bool starts_gauge(Reader *reader, const Phrase *phrase);
bool read_gauge(Reader *reader, const Phrases *phrases, size_t *index, Gauge *gauge);
Quantity gauge_quantity(const Gauge *gauge);
// A number: a measure, or a gauge as the model stands now.
bool read_quantity(Reader *reader, const Phrases *phrases, size_t *index, Amount *amount);

// comparisons.c
void read_claims(Reader *reader, const Phrases *phrases, size_t index, Span span);
bool read_condition(Reader *reader, const Words *tokens, size_t start, bool *holds);
Thing *add_check(Reader *reader, Gauge gauge, Comparison comparison, const Amount *amount,
                 Span span);
void add_connection_check(Reader *reader, Span span);

// inquiries.c. False when the sentence is neither a check nor a question.
bool read_inquiry(Reader *reader, const Sentence *sentence, const Phrases *phrases);

// groups.c
typedef enum { GROUP_NEW, GROUP_THING, GROUP_SITE, GROUP_SIZE, GROUP_NOUN } GroupClass;
// With `creating`, a word that could be either is a new feature.
GroupClass classify(Reader *reader, const Group *group, bool creating);
bool is_indefinite(const Group *group);
bool is_plural(const Group *group);
// The singular that a noun is filed under. It is empty for a group that has no noun.
const char *noun_key(Arena *arena, const Word *word);
const Word *find_modifier(const Group *group, Role role);
bool has_modifier(const Group *group, Meaning meaning);
Meaning head_noun(const Group *group);
// A word that says nothing of shape or place: "simple", "mounting".
bool is_idle(const Word *word);
int side_of_meaning(Meaning meaning);
unsigned axes_of(const Word *word);
const char *written_text(Arena *arena, const Word *word);
// A word with that one sense, for rewording a phrase. It lasts as long as the sentence.
const Word *word_for(Reader *reader, Sense sense, Span span);
// The sentence's words as if no name had been given. False when they can't be joined.
bool join_plainly(Reader *reader, const Words *tokens, Words *words);

// complaints.c
void refuse_word(Reader *reader, const Word *word);
void refuse_group(Reader *reader, const Group *group);
void refuse_phrase(Reader *reader, const Phrase *phrase);
void refuse_number(Reader *reader, Span span);
// A known word that stands for no one shape: "a chair".
void refuse_shapeless(Reader *reader, Span span);
void note_remark(Reader *reader, Span span);
void explain_line(Reader *reader, const char *element, const char *text);

// references.c
typedef enum {
    WANT_ANY,
    WANT_SOLID,
    WANT_CUT,
    WANT_SKETCH,
    WANT_EDGED,
    WANT_NODE,
    WANT_DESCRIBED
} Want;
void mention(Reader *reader, Thing *thing);
bool is_live(const Thing *thing, const Thing *self);
bool in_reach(const Reader *reader, const Thing *thing);
Things keep_fitting(Reader *reader, const Things *things, Want want, const Thing *self);
// `self` is never among the results. False after an error.
bool refer(Reader *reader, const Group *group, Want want, const Thing *self, Things *things);
bool refer_quietly(Reader *reader, const Group *group, Want want, const Thing *self,
                   Things *things);
Things latest_things(Reader *reader, Want want, const Thing *self);
// The two, or more, that were spoken of last.
Things latest_solids(Reader *reader);
// The part that is being described.
Thing *whole_part(Reader *reader);
Thing *current_object(Reader *reader, Span span);
Things one_thing(Arena *arena, Thing *thing);
// One thing that stands for them all.
Thing *gather(Reader *reader, const Things *things, Span span);
bool is_pending_sketch(Reader *reader, const Thing *thing);

// nouns.c
void file_thing(Reader *reader, Thing *thing, const char *noun);
bool is_known_noun(Reader *reader, const Word *word);
Things by_noun(Reader *reader, const Word *head, const Thing *self);
// Whether anything so far answers to the group's noun.
bool is_heard(Reader *reader, const Group *group);
// "Top level:" after "Base level:" is another one.
bool is_new_variety(Reader *reader, const Group *group);
// "The third hole" after two.
bool is_another(Reader *reader, const Group *group);
// "The inner square" when the only one so far was called the outer.
bool is_other_of_pair(Reader *reader, const Group *group);
// Some size of it would have to be assumed.
bool lacks_sizes(Reader *reader, const Thing *thing);

// choices.c. Narrows the candidates by the group's modifiers; false after an error.
bool choose_among(Reader *reader, const Group *group, Want want, Things *things);
// Whether its rules place all its copies together.
bool is_patterned(const Thing *thing);
Things split_members(Reader *reader, Thing *thing);

// terms.c. Reads the words that name a size; false after an error.
bool read_term(Reader *reader, const Word *const *words, size_t count, SizeTerm *term);
// The sizes that a group names, and whose they are when it says.
bool read_size_group(Reader *reader, const Group *group, const Thing *self, Subject *subject);
bool size_suits(Reader *reader, const Thing *thing, SizeName name);
bool states_size(Reader *reader, const Thing *thing, SizeName name);
// The name as the thing knows it: a "hole diameter" of a washer is its inner diameter.
SizeName own_size_name(Reader *reader, const Thing *thing, SizeName name);

// sites.c
bool read_site(Reader *reader, const Group *group, Want want, const Thing *self, Site *site);
// What the site makes of a size: the length of the base is its "base length".
const char *site_qualifier(const Site *site);
// The things that a modifier names, as in "the hole diameter".
bool owner_in_modifiers(Reader *reader, const Group *group, const Thing *self, Things *things,
                        const Word **word);

// things.c
Thing *new_thing(Reader *reader, ThingKind kind, Span span);
Thing *new_step(Reader *reader, ThingKind kind, const char *noun, Span span, const Thing *on);
Thing *clone_feature(Reader *reader, const Thing *model, Span span);
void set_word(Reader *reader, Thing *thing, const FeatureWord *word);
void name_thing(Reader *reader, Thing *thing, const Word *name);
void add_adjective(Reader *reader, Thing *thing, const char *name, Span span);
void drop_thing(Reader *reader, Thing *thing);
Thing *object_of(Reader *reader, const Thing *thing);
Stuff *stuff_of(Reader *reader, Thing *thing);
Sketch *sketch_of(Reader *reader, Thing *thing);
const FeatureWord *feature_named(const Reader *reader, const char *name);

// bores.c
void settle_bore(Reader *reader, Thing *host, Thing *hole);

// closing.c
// Whether the thing is, or has, such a feature.
bool has_feature_word(const Reader *reader, const Thing *thing, const FeatureWord *word);
void close_reading(Reader *reader);

// sentence.c
void read_sentence(Reader *reader, const Sentence *sentence);

#endif
