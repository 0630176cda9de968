// Builds phrases from tagged words. The tagger has chosen each word's role from its position.
%require "3.8"
%define api.pure full
%define api.prefix {sentence_}
%define api.token.prefix {TAG_}
%define api.value.type union
%define api.header.include {"grammar/parser.h"}
%define parse.lac full
%define parse.error custom
%expect 0
%param {Parser *parser}

%code requires {
#include "grammar/tree.h"
typedef struct Parser Parser;
}

%code {
#include "grammar/build.h"
}

%token <const Word *> GROUP DETERMINER COUNT MODIFIER NOUN OF POSSESSIVE VALUE
%token <const Word *> NUMBER VARIABLE UNIT REFERENCE HEDGE PREFIX MEASURE BY
%token <const Word *> PLUS TIMES POWER SIGN FUNCTION SQUARED OPEN COMMA CLOSE
%token <const Word *> PREPOSITION WORD VERB LINK COMPARISON NAME REMARK OPEN_ASIDE CLOSE_ASIDE

%type <Phrases> phrases
%type <Phrase *> phrase object
%type <Group *> group noun_group group_start group_body
%type <Measure *> measure extents
%type <Extent> extent
%type <Expression *> expression primary list

// Every phrase takes all the words that it can.
%precedence ALONE
%precedence GROUP NUMBER VARIABLE REFERENCE HEDGE PREFIX OPEN
%precedence BY
%precedence MEASURE
%left PLUS
%left TIMES
%precedence SIGN FUNCTION
%right POWER
%precedence SQUARED

%%

sentence: phrases { parser->phrases = $1; };

phrases:
    %empty { $$ = (Phrases){0}; }
  | phrases phrase { $$ = $1; VEC_PUSH(parser->arena, &$$, $2); };

phrase:
    object
  | PREPOSITION object { $$ = with_preposition($1, $2); }
  | PREPOSITION %prec ALONE { $$ = with_preposition($1, word_phrase(parser, PHRASE_PREPOSITION, $1)); }
  | WORD { $$ = word_phrase(parser, PHRASE_WORD, $1); }
  | VERB { $$ = word_phrase(parser, PHRASE_VERB, $1); }
  | LINK { $$ = word_phrase(parser, PHRASE_LINK, $1); }
  | COMPARISON { $$ = word_phrase(parser, PHRASE_COMPARISON, $1); }
  | NAME { $$ = word_phrase(parser, PHRASE_NAME, $1); }
  | REMARK { $$ = word_phrase(parser, PHRASE_REMARK, $1); }
  | OPEN_ASIDE phrases CLOSE_ASIDE { $$ = aside_phrase(parser, $1, $2, $3); };

object:
    group { $$ = group_phrase(parser, $1); }
  | measure { $$ = measure_phrase(parser, $1); };

group:
    noun_group
  | noun_group OF group { $$ = with_owner($1, $3); }
  | noun_group VALUE measure { $$ = with_value($1, $3); };

noun_group:
    group_body NOUN { $$ = with_head($1, $2); };

group_start:
    GROUP { $$ = new_group(parser, $1, NULL); }
  | GROUP DETERMINER { $$ = new_group(parser, $1, $2); }
  | noun_group POSSESSIVE { $$ = with_owner(new_group(parser, $2, NULL), $1); };

group_body:
    group_start
  | group_body COUNT primary { $$ = $1; $$->count = $3; }
  | group_body MODIFIER { $$ = with_modifier(parser, $1, (Modifier){.word = $2}); }
  | group_body measure { $$ = with_modifier(parser, $1, (Modifier){.measure = $2}); };

measure:
    extents %prec ALONE
  | HEDGE extents %prec ALONE { $$ = $2; $$->hedged = true; };

extents:
    extent %prec ALONE { $$ = with_extent(parser, NULL, $1); }
  | extents BY extent { $$ = with_extent(parser, $1, $3); };

extent:
    expression %prec ALONE { $$ = (Extent){.value = $1}; }
  | PREFIX extent %prec BY { $$ = with_name(parser, $2, $1); }
  | extent MEASURE { $$ = with_name(parser, $1, $2); };

expression:
    primary
  | expression PLUS expression { $$ = operation(parser, $2, $1, $3); }
  | expression TIMES expression { $$ = operation(parser, $2, $1, $3); }
  | expression POWER expression { $$ = operation(parser, $2, $1, $3); }
  | expression SQUARED { $$ = operation(parser, $2, $1, NULL); }
  | SIGN expression { $$ = operation(parser, $1, $2, NULL); }
  | FUNCTION expression { $$ = operation(parser, $1, $2, NULL); }
  | REFERENCE group { $$ = size_expression(parser, $2); };

primary:
    NUMBER { $$ = word_expression(parser, EXPRESSION_NUMBER, $1); }
  | VARIABLE { $$ = word_expression(parser, EXPRESSION_VARIABLE, $1); }
  | OPEN list CLOSE { $$ = $2; $$->span = span_join($1->span, $3->span); }
  | primary UNIT { $$ = with_unit($1, $2); };

list:
    expression { $$ = with_item(parser, NULL, $1); }
  | list COMMA expression { $$ = with_item(parser, $1, $3); };

%%

static int yyreport_syntax_error(const yypcontext_t *context, Parser *parser) {
    yysymbol_kind_t expected[YYNTOKENS];
    const int count = yypcontext_expected_tokens(context, expected, YYNTOKENS);
    Expectation expectation = {0};
    for (int i = 0; i < count; i++) {
        expectation.number |= expected[i] == YYSYMBOL_NUMBER;
        expectation.bracket |= expected[i] == YYSYMBOL_CLOSE || expected[i] == YYSYMBOL_CLOSE_ASIDE;
        expectation.anything |= expected[i] == YYSYMBOL_VERB;
    }
    report_syntax_error(parser, expectation);
    return 0;
}
