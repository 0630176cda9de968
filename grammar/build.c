#include "grammar/build.h"

int sentence_lex(SENTENCE_STYPE *value, Parser *parser) {
    if (parser->next++ >= parser->tags.count) {
        return TAG_YYEOF;
    }
    const Tag *tag = &parser->tags.items[parser->next - 1];
    value->TAG_WORD = tag->word;
    return tag->kind;
}

// Bison calls this only when its stack is full.
void sentence_error(Parser *parser, const char *message) {
    (void)message;
    REPORT_ERROR(parser->diagnostics, parser->sentence, "too-deep",
                 "this sentence nests too deeply");
}

void report_syntax_error(const Parser *parser, Expectation expectation) {
    const bool at_end = parser->next > parser->tags.count;
    const Word *word = at_end ? NULL : parser->tags.items[parser->next - 1].word;
    Span span = word ? word->span : parser->sentence;
    if (at_end && expectation.bracket) {
        REPORT_ERROR(parser->diagnostics, span, "syntax", "a bracket here is never closed");
    } else if (!word) {
        REPORT_ERROR(parser->diagnostics, span, "syntax", "this sentence stops too soon");
    } else {
        REPORT_ERROR(parser->diagnostics, span, "syntax", "I didn't expect \"%s\" here",
                     span_text(parser->arena, span));
    }
    if (expectation.number && !expectation.anything) {
        diagnose_hint(parser->diagnostics, "a number has to come next");
    }
}

static Phrase *new_phrase(const Parser *parser, Phrase phrase) {
    return arena_copy(parser->arena, &phrase, 1, sizeof phrase);
}

Phrase *word_phrase(const Parser *parser, PhraseKind kind, const Word *word) {
    return new_phrase(parser, (Phrase){.kind = kind, .span = word->span, .word = word});
}

Phrase *group_phrase(const Parser *parser, Group *group) {
    return new_phrase(parser, (Phrase){.kind = PHRASE_GROUP, .span = group->span, .group = group});
}

Phrase *measure_phrase(const Parser *parser, Measure *measure) {
    return new_phrase(parser,
                      (Phrase){.kind = PHRASE_MEASURE, .span = measure->span, .measure = measure});
}

Phrase *aside_phrase(const Parser *parser, const Word *open, Phrases inside, const Word *close) {
    return new_phrase(parser, (Phrase){.kind = PHRASE_ASIDE,
                                       .span = span_join(open->span, close->span),
                                       .inside = inside});
}

Phrase *with_preposition(const Word *preposition, Phrase *phrase) {
    phrase->preposition = preposition;
    phrase->span = span_join(preposition->span, phrase->span);
    return phrase;
}

Group *new_group(const Parser *parser, const Word *first, const Word *determiner) {
    Group *group = NEW(parser->arena, Group);
    group->determiner = determiner;
    group->span = span_join(first->span, determiner ? determiner->span : first->span);
    return group;
}

Group *with_modifier(const Parser *parser, Group *group, Modifier modifier) {
    VEC_PUSH(parser->arena, &group->modifiers, modifier);
    group->span =
        span_join(group->span, modifier.word ? modifier.word->span : modifier.measure->span);
    return group;
}

Group *with_head(Group *group, const Word *head) {
    group->head = head;
    group->span = head ? span_join(group->span, head->span) : group->span;
    return group;
}

Group *with_owner(Group *group, Group *owner) {
    Group *last = group;
    while (last->owner) {
        last = last->owner;
    }
    last->owner = owner;
    group->span = span_join(group->span, owner->span);
    return group;
}

Group *with_value(Group *group, Measure *value) {
    group->value = value;
    group->span = span_join(group->span, value->span);
    return group;
}

Measure *with_extent(const Parser *parser, Measure *measure, Extent extent) {
    measure = measure ? measure : NEW(parser->arena, Measure);
    VEC_PUSH(parser->arena, &measure->extents, extent);
    measure->span = span_join(measure->span, extent.value->span);
    VEC_EACH (name, &extent.names) {
        measure->span = span_join(measure->span, (*name)->span);
    }
    return measure;
}

Extent with_name(const Parser *parser, Extent extent, const Word *name) {
    VEC_PUSH(parser->arena, &extent.names, name);
    return extent;
}

static Expression *new_expression(const Parser *parser, ExpressionKind kind, Span span) {
    Expression *expression = NEW(parser->arena, Expression);
    expression->kind = kind;
    expression->span = span;
    return expression;
}

Expression *word_expression(const Parser *parser, ExpressionKind kind, const Word *word) {
    Expression *expression = new_expression(parser, kind, word->span);
    expression->word = word;
    return expression;
}

Expression *size_expression(const Parser *parser, Group *size) {
    Expression *expression = new_expression(parser, EXPRESSION_SIZE, size->span);
    expression->size = size;
    return expression;
}

Expression *with_item(const Parser *parser, Expression *list, Expression *item) {
    list = list ? list : new_expression(parser, EXPRESSION_LIST, item->span);
    VEC_PUSH(parser->arena, &list->operands, item);
    list->span = span_join(list->span, item->span);
    return list;
}

Expression *operation(const Parser *parser, const Word *word, Expression *left, Expression *right) {
    Expression *expression = word_expression(parser, EXPRESSION_OPERATOR, word);
    const Meaning meaning =
        word->kind == TOKEN_DASH ? MATH_MINUS : word_meaning(word, ROLE_OPERATOR);
    expression->operation = meaning && meaning != MATH_BY ? meaning : MATH_TIMES;
    with_item(parser, expression, left);
    return right ? with_item(parser, expression, right) : expression;
}

Expression *with_unit(Expression *expression, const Word *unit) {
    expression->unit = unit;
    expression->span = span_join(expression->span, unit->span);
    return expression;
}
