// "Let", parameters, and the values that override them.
#include "compiler/read/action.h"
#include "compiler/read/script.h"

#include <string.h>
#include <strings.h>

Binding *find_binding(const Reader *reader, const char *name) {
    for (const Frame *frame = reader->frame; frame;
         frame = frame->is_call ? reader->globals : frame->outer) {
        Binding *binding = map_get(&frame->bindings, name);
        if (binding) {
            return binding;
        }
    }
    return NULL;
}

void lengthen_names(Reader *reader, const char *name) {
    size_t words = 1;
    for (; *name; name++) {
        words += *name == ' ';
    }
    reader->longest_name = words > reader->longest_name ? words : reader->longest_name;
}

void bind(Reader *reader, const char *name, Binding binding) {
    Binding *own = map_get(&reader->frame->bindings, name);
    if (!own) {
        own = NEW(reader->arena, Binding);
        map_put(reader->arena, &reader->frame->bindings,
                string_copy(reader->arena, name, strlen(name)), own);
        lengthen_names(reader, name);
    }
    *own = binding;
    reader->frame->has_words |= binding.kind == BOUND_TO_WORDS;
}

static NameKind kind_of_name(const void *context, const char *name) {
    const Reader *reader = context;
    const Binding *binding = find_binding(reader, name);
    if (binding) {
        return binding->kind == BOUND_TO_THINGS ? NAME_OF_THING : NAME_OF_VALUE;
    }
    return map_get(&reader->names, name) ? NAME_OF_THING : NAME_NONE;
}

Words sentence_tokens(Reader *reader, Span span) {
    Words tokens = scan_words(&reader->scratch, &reader->speller, span);
    if (span.length > 0 && memchr(span.source->text + span.offset, '_', span.length)) {
        tokens = spell_out_identifiers(reader, &tokens);
    }
    bool has_words = false;
    for (const Frame *frame = reader->frame; frame; frame = frame->is_call ? NULL : frame->outer) {
        has_words |= frame->has_words;
    }
    if (!has_words) {
        return tokens;
    }
    Words filled = {0};
    VEC_EACH (token, &tokens) {
        const Binding *binding =
            token->kind == TOKEN_WORD ? find_binding(reader, token->text) : NULL;
        const Words alone = {token, 1, 1};
        VEC_EACH (word, binding && binding->kind == BOUND_TO_WORDS ? &binding->words : &alone) {
            VEC_PUSH(&reader->scratch, &filled, *word);
        }
    }
    return filled;
}

bool parse_tokens(Reader *reader, const Words *tokens, size_t start, size_t end, Phrases *phrases) {
    const Words part = {tokens->items + start, end - start, end - start};
    const Scope scope = {reader, kind_of_name, reader->longest_name};
    *phrases = (Phrases){0};
    if (part.count > LONGEST_SENTENCE) {
        REPORT_ERROR(reader->diagnostics, part.items[LONGEST_SENTENCE].span, "too-many",
                     "this sentence has more than %d words, numbers and signs", LONGEST_SENTENCE);
        diagnose_hint(reader->diagnostics, "divide it, or use \"Repeat\"");
        return false;
    }
    return parse_phrases(&reader->scratch, &reader->speller, &scope, &part, phrases,
                         reader->diagnostics);
}

static bool evaluate_phrases(Reader *reader, const Phrases *phrases, bool quietly,
                             Binding *binding) {
    const Phrase *first = phrases->items[0];
    size_t index = 0;
    if (first->kind == PHRASE_MEASURE && !first->preposition && is_point(reader, first->measure)) {
        Points points = {0};
        binding->kind = BOUND_TO_POINT;
        binding->point =
            evaluate_points(reader, first->measure, true, &points) ? points.items[0] : (Point){0};
        index = points.count == 1;
    } else if (starts_gauge(reader, first) && word_means(first->group->head, NOUN_LOCATION)) {
        Gauge gauge;
        binding->kind = BOUND_TO_POINT;
        binding->point.axes = ALL_AXES;
        (void)(read_gauge(reader, phrases, &index, &gauge) &&
               consult(reader, &gauge, &binding->point.at));
    } else if (starts_gauge(reader, first) ||
               (first->kind == PHRASE_MEASURE && !first->preposition &&
                first->measure->extents.count == 1 &&
                !(quietly && first->measure->extents.items[0].names.count))) {
        (void)read_quantity(reader, phrases, &index, &binding->amount);
    } else if (first->kind == PHRASE_GROUP && !first->preposition &&
               classify(reader, first->group, false) == GROUP_THING) {
        binding->kind = BOUND_TO_THINGS;
        index = refer_quietly(reader, first->group, WANT_ANY, NULL, &binding->things);
    }
    if (index < phrases->count && !quietly) {
        refuse_phrase(reader, phrases->items[index]);
    }
    return index == phrases->count;
}

// "the larger of a and b", "min(a, b, c)"
static bool evaluate_extreme(Reader *reader, const Words *tokens, size_t start, size_t end,
                             Binding *binding) {
    start += start < end && word_means(&tokens->items[start], DET_THE);
    const Word *word = start + 4 < end ? &tokens->items[start] : NULL;
    const bool bracketed =
        word && word[1].kind == TOKEN_OPEN && tokens->items[end - 1].kind == TOKEN_CLOSE;
    if (!word || !(has_cue(word, "most") || has_cue(word, "least")) ||
        !(bracketed || word_means(word + 1, PREP_OF))) {
        return false;
    }
    const double sign = has_cue(word, "most") ? 1 : -1;
    const Span span = binding->span;
    IrRefs refs = {0};
    int depth = 0;
    end -= bracketed;
    for (size_t first = start + 2, i = first; i <= end && !has_failed(reader); i++) {
        const Word *token = i < end ? &tokens->items[i] : NULL;
        Binding item;
        depth += token ? (token->kind == TOKEN_OPEN) - (token->kind == TOKEN_CLOSE) : 0;
        if ((token &&
             (depth != 0 || !(word_means(token, LINK_COMMA) || word_means(token, LINK_AND)))) ||
            !evaluate_tokens(reader, tokens, first, i, false, &item)) {
            continue;
        }
        const Quantity quantity =
            item.amount.quantity ? item.amount.quantity : binding->amount.quantity;
        if (item.kind != BOUND_TO_AMOUNT) {
            refuse_number(reader, item.span);
        } else if (convert(reader, &item.amount, quantity) &&
                   convert(reader, &binding->amount, quantity) &&
                   (first == start + 2 ||
                    sign * item.amount.number > sign * binding->amount.number)) {
            *binding = item;
        }
        VEC_EACH (ref, &item.refs) {
            VEC_PUSH(reader->arena, &refs, *ref);
        }
        first = i + 1;
    }
    binding->span = span;
    binding->refs = refs;
    return true;
}

bool evaluate_tokens(Reader *reader, const Words *tokens, size_t start, size_t end, bool quietly,
                     Binding *binding) {
    Phrases phrases;
    *binding = (Binding){.span = span_join(tokens->items[start < end ? start : start - 1].span,
                                           tokens->items[end - 1].span)};
    reader->consulted = (IrRefs){0};
    if (evaluate_extreme(reader, tokens, start, end, binding)) {
        return !has_failed(reader);
    }
    if (!parse_tokens(reader, tokens, start, end, &phrases)) {
        return false;
    }
    if (phrases.count == 0 && !quietly) {
        REPORT_ERROR(reader->diagnostics, binding->span, "bad-quantity",
                     "a value has to come here");
    } else if ((phrases.count == 0 || !evaluate_phrases(reader, &phrases, quietly, binding)) &&
               quietly) {
        binding->kind = BOUND_TO_WORDS;
        binding->words =
            (Words){arena_copy(reader->arena, tokens->items + start, end - start, sizeof(Word)),
                    end - start, end - start};
    }
    binding->refs = reader->consulted;
    reader->consulted = (IrRefs){0};
    return !has_failed(reader);
}

static bool same_name(const char *name, const char *given) {
    while (*name &&
           (*name == ' ' ? strchr(" _-", *given) && *given : strncasecmp(name, given, 1) == 0)) {
        name++;
        given++;
    }
    return !*name && !*given;
}

// The value that -D gives, read as if the text had it.
static bool find_override(Reader *reader, const char *name, Binding *binding) {
    const Override *found = NULL;
    for (size_t i = 0; i < reader->options->override_count; i++) {
        if (same_name(name, reader->options->overrides[i].name)) {
            reader->overrides_used[i] = true;
            found = &reader->options->overrides[i];
        }
    }
    if (!found) {
        return false;
    }
    Source *source = NEW(reader->arena, Source);
    const Binding written = *binding;
    *source =
        (Source){string_format(reader->arena, "-D %s", found->name),
                 string_format(reader->arena, "= %s", found->value), strlen(found->value) + 2};
    const Words tokens = scan_words(&reader->scratch, &reader->speller,
                                    (Span){source, 0, (uint32_t)source->length, 1, 1});
    if (!evaluate_tokens(reader, &tokens, 1, tokens.count, false, binding)) {
        VEC_LAST(&reader->diagnostics->list).span = written.span;
        diagnose_hint(reader->diagnostics, "it comes from -D %s=%s", found->name, found->value);
    } else if (binding->kind == BOUND_TO_AMOUNT && !binding->amount.quantity &&
               written.kind == BOUND_TO_AMOUNT) {
        binding->amount.number *= written.worth;
        binding->amount.quantity = written.amount.quantity;
    }
    binding->span = binding->amount.span = written.span;
    binding->refs = (IrRefs){0};
    return true;
}

static void record_variable(Reader *reader, const char *name, Binding *binding, bool changeable) {
    Program *values = &reader->scene->values;
    if (binding->kind != BOUND_TO_AMOUNT) {
        return;
    }
    name = string_copy(reader->arena, name, strlen(name));
    const IrRef ref =
        IR_EMIT(values, OP_VALUE, binding->span, ir_text(name),
                ir_keyword(changeable ? "let" : "derived"), ir_number(binding->amount.number));
    VEC_EACH (used, &binding->refs) {
        ir_add_use(values, ref, *used);
    }
    binding->refs = (IrRefs){0};
    VEC_PUSH(reader->arena, &binding->refs, ref);
    if (changeable) {
        VEC_PUSH(reader->arena, &reader->account->variables, (NamedResult){name, ref});
    }
}

// The sizes that a text gives a word override the "Let" sentences of its definition.
static void take_stated_size(Reader *reader, const char *name, Binding *binding) {
    Thing *sized = reader->frame->sized;
    size_t kept = 0;
    bool taken = false;
    VEC_EACH (size, &sized->sizes) {
        const bool named = size->stated.name.noun &&
                           (same_name(name, size_label(&reader->scratch, size->stated.name)) ||
                            string_equal(size->stated.name.noun, "size"));
        if (named && binding->kind == BOUND_TO_AMOUNT && !taken) {
            taken = true;
            *binding =
                (Binding){.span = size->stated.span, .amount = {.number = size->stated.value}};
            VEC_PUSH(reader->arena, &binding->refs, size->stated.ref);
        } else {
            sized->sizes.items[kept++] = *size;
        }
    }
    sized->sizes.count = kept;
    StatedSizes *listed =
        sized->request.parameters.count ? &sized->request.parameters : &sized->request.extents;
    if (listed->count > 0 && !taken) {
        *binding =
            (Binding){.span = listed->items[0].span, .amount = {.number = listed->items[0].value}};
        *listed = (StatedSizes){listed->items + 1, listed->count - 1, listed->count - 1};
    }
}

static void let(Reader *reader, const char *name, Span span, Binding binding) {
    Binding *earlier = find_binding(reader, name);
    const bool top = reader->call_depth == 0;
    const bool global = earlier && earlier == map_get(&reader->globals->bindings, name);
    if ((earlier && top && reader->block_depth == 0 && reader->includes.count <= 1) ||
        (top && map_get(&reader->names, name))) {
        REPORT_ERROR(reader->diagnostics, span, "duplicate-name", "the name \"%s\" is taken", name);
        diagnose_hint(reader->diagnostics,
                      earlier ? "to give it another value, write \"Change %s to …\""
                              : "%s is the name of a shape",
                      name);
        return;
    }
    const Binding *changed =
        top && !earlier ? map_get(&reader->hindsight->changed_variables, name) : NULL;
    const bool overridden = top && !earlier && find_override(reader, name, &binding);
    if (changed && !overridden) {
        binding = *changed;
        binding.refs = (IrRefs){0};
    } else if (reader->frame->sized) {
        take_stated_size(reader, name, &binding);
    }
    binding.span = changed ? binding.span : span_join(span, binding.span);
    record_variable(reader, name, &binding, top && !earlier);
    if ((changed || overridden) && binding.refs.count) {
        VEC_PUSH(reader->arena, &reader->account->changes,
                 (Change){binding.span, binding.refs.items[0],
                          overridden ? string_format(reader->arena, "-D %s", name) : NULL});
    }
    if (reader->options->explain) {
        explain_line(reader, "variable",
                     string_format(reader->arena, "%s = %s", name,
                                   binding.kind == BOUND_TO_AMOUNT
                                       ? string_of_number(reader->arena, binding.amount.number)
                                       : span_text(reader->arena, binding.span)));
    }
    if (earlier && (top || !global)) {
        *earlier = binding;
    } else {
        bind(reader, name, binding);
    }
}

// At the top of a file a change edits the "Let", so the text is read again. In a block it assigns.
static void change(Reader *reader, const char *name, Span span, Binding binding) {
    Hindsight *hindsight = reader->hindsight;
    Binding *own = find_binding(reader, name);
    if (reader->call_depth + reader->block_depth > 0) {
        record_variable(reader, name, &binding, false);
        *own = binding;
        return;
    }
    explain_line(reader, "changes", name);
    if (hindsight->variables_settled) {
        return;
    }
    binding.span = span;
    *own = binding;
    map_put(reader->arena, &hindsight->changed_variables,
            string_copy(reader->arena, name, strlen(name)),
            arena_copy(reader->arena, &binding, 1, sizeof binding));
    hindsight->stale = true;
}

static bool is_assigner(const Word *word, bool changes) {
    return word_means(word, CMP_EQUAL) ||
           (changes ? word_means(word, PREP_TO) || word_means(word, PREP_BY)
                    : word_means(word, VERB_BE) || word_means(word, VERB_MATCH));
}

static size_t read_name(Reader *reader, const Words *tokens, size_t start, bool changes,
                        const char **name) {
    Text text = {.arena = &reader->scratch};
    size_t end = start + (start + 2 < tokens->count && word_means(&tokens->items[start], DET_THE));
    for (; end < tokens->count && end < start + LONGEST_PHRASE &&
           !(text.length && is_assigner(&tokens->items[end], changes));
         end++) {
        const Word *word = &tokens->items[end];
        const bool hyphen = word_means(word, MATH_MINUS) && word->glued;
        if ((word->kind != TOKEN_WORD && word->kind != TOKEN_QUOTED && !hyphen) ||
            (text.length && word_means(word, PREP_OF))) {
            return 0;
        }
        text_printf(&text, "%s%s", text.length && !hyphen ? " " : "", hyphen ? "" : word->text);
    }
    *name = text_string(&text);
    if (end >= tokens->count || !is_assigner(&tokens->items[end], changes)) {
        return 0;
    }
    end++;
    // "be equal to"
    while (end + 1 < tokens->count && (word_means(&tokens->items[end], VERB_MATCH) ||
                                       word_means(&tokens->items[end], PREP_TO))) {
        end++;
    }
    return end;
}

// Where "and b be 2" starts, or the end.
static size_t next_assignment(Reader *reader, const Words *tokens, size_t start) {
    size_t depth = 0;
    for (size_t i = start; i < tokens->count; i++) {
        const Word *word = &tokens->items[i];
        const char *name = NULL;
        depth += (word->kind == TOKEN_OPEN) - (word->kind == TOKEN_CLOSE);
        if (depth == 0 && (word_means(word, LINK_AND) || word_means(word, LINK_COMMA)) &&
            read_name(reader, tokens, i + 1, false, &name)) {
            return i;
        }
    }
    return tokens->count;
}

static bool evaluate_value(Reader *reader, const Words *tokens, size_t start, size_t end,
                           Binding *binding) {
    const Sense *unit = word_sense(&tokens->items[end - 1], ROLE_UNIT);
    if (!evaluate_tokens(reader, tokens, start, end, false, binding)) {
        return false;
    }
    binding->worth = binding->amount.quantity == QUANTITY_LENGTH ? reader->unit : 1;
    binding->worth = unit && unit->number > 0 ? unit->number : binding->worth;
    return true;
}

void assign_tokens(Reader *reader, const Word *name, const Words *tokens, size_t start,
                   size_t end) {
    Binding binding;
    if (evaluate_value(reader, tokens, start, end, &binding)) {
        let(reader, name->text, name->span, binding);
    }
}

static bool read_change(Reader *reader, const Words *tokens) {
    const Word *verb = tokens->items;
    const char *name = NULL;
    const size_t value = read_name(reader, tokens, 1, true, &name);
    const Binding *own = value ? find_binding(reader, name) : NULL;
    const Span span = span_join(verb->span, VEC_LAST(tokens).span);
    Binding binding;
    if (!own &&
        !(value && word_is_unknown(verb + 1) && !map_get(&reader->names, name) && value == 3 &&
          word_means(verb, VERB_CHANGE) && word_can_be(verb, ROLE_PARTICIPLE))) {
        return false;
    }
    if (!evaluate_value(reader, tokens, value, tokens->count, &binding)) {
        return true;
    }
    if (own && word_means(&tokens->items[value - 1], PREP_BY) && binding.kind == BOUND_TO_AMOUNT) {
        Amount before = own->amount;
        const Quantity quantity = before.quantity ? before.quantity : binding.amount.quantity;
        if (convert(reader, &before, quantity) && convert(reader, &binding.amount, quantity)) {
            binding.amount.number =
                before.number + (word_means(verb, VERB_REDUCE) ? -1 : 1) * binding.amount.number;
        }
    }
    (own ? change : let)(reader, name, span, binding);
    return true;
}

// "Let the diameter be 20" sizes the shape under discussion, when there is one.
static bool speaks_of_shape(const Reader *reader, const Words *tokens, size_t value) {
    const Word *second = &tokens->items[1];
    return word_means(second, DET_ITS) || word_means(second, PRO_IT) ||
           (word_means(second, PRO_SPEAKER) && value != 3) ||
           (word_means(second, DET_THE) && reader->topic.things.count > 0 &&
            reader->call_depth == 0 &&
            word_can_be_any(&tokens->items[value - 2],
                            ROLE_BIT(ROLE_SIZE) | ROLE_BIT(ROLE_FEATURE)));
}

// "Define t as 10", "Define a parameter called t with the value 10"
static bool read_definition(Reader *reader, const Words *tokens) {
    size_t at = 1 + (tokens->count > 1 && word_can_be(&tokens->items[1], ROLE_DETERMINER));
    const bool declared = at < tokens->count && has_cue(&tokens->items[at], "variable");
    at += declared;
    at += declared && at < tokens->count && word_means(&tokens->items[at], LINK_CALLED);
    const Word *name = at + 2 < tokens->count ? &tokens->items[at] : NULL;
    size_t value = at + 1;
    while (name && value + 1 < tokens->count &&
           (word_can_be_any(&tokens->items[value], ROLE_BIT(ROLE_PREPOSITION) |
                                                       ROLE_BIT(ROLE_DETERMINER) |
                                                       ROLE_BIT(ROLE_COMPARISON)) ||
            has_cue(&tokens->items[value], "value") || word_means(&tokens->items[value], VERB_BE) ||
            word_means(&tokens->items[value], VERB_MATCH))) {
        value++;
    }
    Binding binding;
    if (!name || name->kind != TOKEN_WORD || value == at + 1 ||
        map_get(&reader->names, name->text) ||
        !(declared ||
          (at == 1 && tokens->items[value].kind == TOKEN_NUMBER && word_means(name + 1, PREP_AS) &&
           value + 2 >= tokens->count && !word_can_be(name, ROLE_PRONOUN)))) {
        return false;
    }
    if (evaluate_value(reader, tokens, value, tokens->count, &binding)) {
        let(reader, name->text, tokens->items[0].span, binding);
    }
    return true;
}

bool read_assignment(Reader *reader, const Words *tokens) {
    const Word *first = tokens->items;
    if (word_means(first, VERB_CHANGE) || word_means(first, VERB_ENLARGE) ||
        word_means(first, VERB_REDUCE)) {
        return read_change(reader, tokens);
    }
    if (word_means(first, VERB_CREATE)) {
        return read_definition(reader, tokens);
    }
    const bool equation = tokens->count > 2 && word_is_unknown(first) &&
                          first[1].kind == TOKEN_SYMBOL && word_means(first + 1, CMP_EQUAL);
    const char *name = NULL;
    size_t value = equation || word_means(first, VERB_LET)
                       ? read_name(reader, tokens, !equation, false, &name)
                       : 0;
    if (value == 0 || (!equation && speaks_of_shape(reader, tokens, value))) {
        return false;
    }
    for (size_t start = 0; value > 0 && !has_failed(reader);) {
        const size_t end = next_assignment(reader, tokens, value);
        Binding binding;
        if (evaluate_value(reader, tokens, value, end, &binding)) {
            let(reader, name, tokens->items[start].span, binding);
        }
        start =
            end + 1 + (end + 1 < tokens->count && word_means(&tokens->items[end + 1], LINK_AND));
        value = start < tokens->count ? read_name(reader, tokens, start, false, &name) : 0;
    }
    return true;
}
