// "Repeat" and "For each".
#include "compiler/read/script.h"

size_t find_token(const Words *tokens, size_t start, Meaning meaning) {
    size_t depth = 0;
    for (; start < tokens->count && !(depth == 0 && word_means(&tokens->items[start], meaning));
         start++) {
        depth +=
            (tokens->items[start].kind == TOKEN_OPEN) - (tokens->items[start].kind == TOKEN_CLOSE);
    }
    return start;
}

static size_t first_of(const Words *tokens, size_t start, Meaning one, Meaning other) {
    const size_t first = find_token(tokens, start, one);
    const size_t second = find_token(tokens, start, other);
    return first < second ? first : second;
}

typedef struct {
    const char *variable;
    Binding first;
    double last, step;
} Range;

static bool read_bound(Reader *reader, const Words *tokens, size_t start, size_t end,
                       Binding *bound) {
    if (evaluate_tokens(reader, tokens, start, end, false, bound) &&
        bound->kind != BOUND_TO_AMOUNT) {
        REPORT_ERROR(reader->diagnostics, bound->span, "bad-quantity", "a loop counts in numbers");
    }
    return !has_failed(reader);
}

// "for i from 1 to 9 in steps of 2", or "4 times".
static bool read_range(Reader *reader, const Sentence *sentence, Range *range) {
    const Words tokens = sentence_tokens(reader, sentence->span);
    const size_t from = first_of(&tokens, 0, PREP_FROM, CMP_EQUAL);
    const size_t to = first_of(&tokens, from, PREP_TO, PREP_THROUGH);
    size_t end = find_token(&tokens, to, NOUN_STEP);
    size_t step = end + 1 + (end + 1 < tokens.count && word_means(&tokens.items[end + 1], PREP_OF));
    Binding last;
    Binding stride = {.amount = {.number = 1}};
    *range = (Range){.first = stride, .step = 1};
    if (to >= tokens.count && tokens.count > 1 &&
        (word_means(&VEC_LAST(&tokens), MATH_TIMES) ||
         word_can_be(&VEC_LAST(&tokens), ROLE_FACTOR))) {
        const Sense *factor = word_sense(&VEC_LAST(&tokens), ROLE_FACTOR);
        last.amount.number = factor ? factor->number : 0;
        const bool good = factor || read_bound(reader, &tokens, 1, tokens.count - 1, &last);
        range->last = last.amount.number;
        return good;
    }
    if (to >= tokens.count || from < 2) {
        REPORT_ERROR(reader->diagnostics, sentence->span, "bad-block",
                     "I can't tell how often to repeat");
        diagnose_hint(reader->diagnostics,
                      "write \"Repeat 4 times:\" or \"Repeat for i from 1 to 4:\"");
        return false;
    }
    if (end == tokens.count) {
        end = find_token(&tokens, to, PREP_BY);
        step = end + 1;
    }
    while (
        end < tokens.count &&
        word_can_be_any(&tokens.items[end - 1], ROLE_BIT(ROLE_PREPOSITION) | ROLE_BIT(ROLE_LINK)) &&
        end > to + 2) {
        end--;
    }
    range->variable = tokens.items[from - 1].text;
    const bool descends = word_means(&tokens.items[to - 1], SIDE_BOTTOM);
    if (!read_bound(reader, &tokens, from + 1, to - descends, &range->first) ||
        !read_bound(reader, &tokens, to + 1, end, &last) ||
        (step < tokens.count && !read_bound(reader, &tokens, step, tokens.count, &stride))) {
        return false;
    }
    const Quantity quantity =
        last.amount.quantity ? last.amount.quantity : range->first.amount.quantity;
    const bool good = convert(reader, &range->first.amount, quantity) &&
                      convert(reader, &last.amount, quantity) &&
                      convert(reader, &stride.amount, quantity);
    range->last = last.amount.number;
    range->step = descends ? -fabs(stride.amount.number) : stride.amount.number;
    VEC_EACH (ref, &last.refs) {
        VEC_PUSH(reader->arena, &range->first.refs, *ref);
    }
    return good;
}

bool count_steps(Reader *reader, double steps, Span span) {
    if (!(steps + (double)reader->steps <= MOST_STEPS)) {
        REPORT_ERROR(reader->diagnostics, span, "too-many",
                     "loops and commands can run at most %d times in all", MOST_STEPS);
        reader->stopped = true;
        return false;
    }
    reader->steps += (size_t)fmax(steps, 0);
    return true;
}

// How often a loop runs whose bounds are plain numbers; 0 for any other.
static double fixed_count(Reader *reader, const Sentence *head) {
    const Words tokens = scan_words(&reader->scratch, &reader->speller, head->span);
    const Word *last = &VEC_LAST(&tokens);
    if (tokens.count == 3 && tokens.items[1].kind == TOKEN_NUMBER && word_means(last, MATH_TIMES)) {
        return tokens.items[1].number;
    }
    return tokens.count > 4 && last->kind == TOKEN_NUMBER && word_means(last - 1, PREP_TO) &&
                   last[-2].kind == TOKEN_NUMBER && word_means(last - 3, PREP_FROM)
               ? fmax(0, floor(last->number - last[-2].number) + 1)
               : 0;
}

// The steps that one pass through the statements is sure to take.
static double sure_steps(Reader *reader, const Statements *statements) {
    double steps = 0;
    VEC_EACH (statement, statements) {
        if (statement->sentence->kind == SENTENCE_REPEAT) {
            steps += fixed_count(reader, statement->sentence) *
                     (1 + sure_steps(reader, &statement->body));
        }
    }
    return steps;
}

// False when the loop has to stop.
static bool run_pass(Reader *reader, const Statement *statement, const char *variable,
                     const Binding *value) {
    const size_t errors = reader->diagnostics->errors;
    if (variable) {
        bind(reader, variable, *value);
    }
    run_statements(reader, &statement->body);
    if (reader->diagnostics->errors > errors && variable) {
        diagnose_hint(reader->diagnostics, "when %s is %s", variable,
                      value->kind == BOUND_TO_AMOUNT
                          ? string_of_number(reader->arena, value->amount.number)
                          : span_text(reader->arena, value->span));
    }
    return reader->diagnostics->errors == errors && !reader->stopped;
}

static void run_range(Reader *reader, const Statement *statement) {
    const Span span = statement->sentence->span;
    Range range;
    if (!read_range(reader, statement->sentence, &range)) {
        return;
    }
    const double count =
        range.step == 0 ? HUGE_VAL
                        : floor((range.last - range.first.amount.number) / range.step + 1e-9) + 1;
    const double all = count * (1 + sure_steps(reader, &statement->body));
    Binding counter = range.first;
    bool going = count_steps(reader, all > MOST_STEPS ? all : count, span);
    for (size_t i = 0; going && (double)i < count; i++) {
        counter.amount.number = range.first.amount.number + (double)i * range.step;
        const size_t before = reader->steps;
        going = run_pass(reader, statement, range.variable, &counter);
        // Passes may get shorter, but hardly by this much.
        const double to_come = (double)(reader->steps - before) * (count - (double)i - 1);
        going = going && (to_come < 100.0 * MOST_STEPS || count_steps(reader, to_come, span));
    }
}

// The index of the "in" of "for each x in …", or 0.
static size_t list_start(const Words *tokens) {
    size_t at = word_means(tokens->items, VERB_REPEAT);
    if (at + 3 >= tokens->count || !word_means(&tokens->items[at], PREP_FOR)) {
        return 0;
    }
    at += 2 + word_means(&tokens->items[at + 1], DET_EACH);
    return at + 1 < tokens->count && word_means(&tokens->items[at], PREP_IN) &&
                   !word_can_be(&tokens->items[at + 1], ROLE_DETERMINER)
               ? at
               : 0;
}

bool lists_values(Reader *reader, const Sentence *sentence) {
    const Words tokens = scan_words(&reader->scratch, &reader->speller, sentence->span);
    return tokens.count > 0 && list_start(&tokens) > 0;
}

static void run_list(Reader *reader, const Statement *statement, const Words *tokens) {
    VEC(Binding) values = {0};
    const char *variable = tokens->items[list_start(tokens) - 1].text;
    size_t first = list_start(tokens) + 1;
    size_t closings = 0;
    VEC_EACH (token, tokens) {
        closings += token->kind == TOKEN_CLOSE;
    }
    const bool bracketed = closings == 1 && tokens->items[first].kind == TOKEN_OPEN &&
                           VEC_LAST(tokens).kind == TOKEN_CLOSE;
    const Words listed = {tokens->items, tokens->count - bracketed, tokens->count - bracketed};
    for (first += bracketed; first < listed.count && !has_failed(reader);) {
        const size_t end = first_of(&listed, first, LINK_COMMA, LINK_AND);
        Binding value;
        if (end > first && evaluate_tokens(reader, tokens, first, end, false, &value)) {
            VEC_PUSH(reader->arena, &values, value);
        }
        first = end + 1;
    }
    bool going =
        !has_failed(reader) && count_steps(reader, (double)values.count, statement->sentence->span);
    for (size_t i = 0; going && i < values.count; i++) {
        going = run_pass(reader, statement, variable, &values.items[i]);
    }
}

const Word *if_word(Reader *reader, Span span) {
    return word_for(reader, (Sense){.role = ROLE_LINK, .meaning = LINK_IF, .text = "if"}, span);
}

// Testing a condition costs as much as several sentences.
static void run_while(Reader *reader, const Statement *statement, bool wanted) {
    enum { STEPS_FOR_A_TEST = 10, MOST_PASSES = 10000 };
    size_t passes = 0;
    for (bool going = true, holds = false; going; passes++) {
        if (passes > MOST_PASSES) {
            REPORT_ERROR(reader->diagnostics, statement->sentence->span, "too-many",
                         "this loop has not ended after %d passes", MOST_PASSES);
            diagnose_hint(reader->diagnostics, "change what it tests before its \"End\"");
            reader->stopped = true;
            return;
        }
        Words tokens = sentence_tokens(reader, statement->sentence->span);
        tokens.items[1] = *if_word(reader, tokens.items[1].span);
        going = count_steps(reader, STEPS_FOR_A_TEST, statement->sentence->span) &&
                read_condition(reader, &tokens, 2, &holds) && holds == wanted &&
                run_pass(reader, statement, NULL, NULL);
    }
}

void run_loop(Reader *reader, const Statement *statement) {
    const Words tokens = sentence_tokens(reader, statement->sentence->span);
    const Word *second = tokens.count > 2 ? &tokens.items[1] : NULL;
    Frame frame = {.outer = reader->frame};
    reader->frame = &frame;
    if (list_start(&tokens) > 0) {
        run_list(reader, statement, &tokens);
    } else if (has_cue(second, "while") || has_cue(second, "until")) {
        run_while(reader, statement, has_cue(second, "while"));
    } else {
        run_range(reader, statement);
    }
    reader->frame = frame.outer;
}
