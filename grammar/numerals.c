#include "grammar/numerals.h"

#include <math.h>

static const Word *word_at(const Words *words, size_t index) {
    return index < words->count ? &words->items[index] : NULL;
}

// -1 for a word that is no numeral.
static double numeral(const Word *word) {
    const Sense *sense = word_sense(word, ROLE_NUMBER);
    return sense && !word->name ? sense->number : -1;
}

static double fraction(const Word *word) {
    const Sense *sense = word_sense(word, ROLE_FACTOR);
    return sense && sense->number < 1 ? sense->number : 0;
}

static bool multiplies(double value) {
    return value == 100 || value == 1000 || value == 12;
}

// "two hundred and fifty"; "four five" stays two numbers.
static size_t read_whole(const Words *words, size_t start, double *value) {
    double thousands = 0;
    double rest = numeral(&words->items[start]);
    size_t end = start + 1;
    for (;;) {
        const bool joined = word_means(word_at(words, end), LINK_AND) && fmod(rest, 100) == 0 &&
                            thousands + rest >= 100;
        const double next = numeral(word_at(words, end + joined));
        const double room = rest == 0 && thousands > 0 ? 1000 : fmod(rest, 100) == 0 ? 100 : 10;
        if (next == 1000 && !joined && rest > 0) {
            thousands += rest * next;
            rest = 0;
        } else if (next == 100 && !joined && rest > 0 && rest < 100) {
            rest *= next;
        } else if (next >= 1 && next < room && fmod(rest, 10) == 0 && thousands + rest >= 20 &&
                   next == floor(next)) {
            rest += next;
        } else {
            *value = thousands + rest;
            return end;
        }
        end += 1 + joined;
    }
}

// "point two five"
static size_t read_decimals(const Words *words, size_t end, Word *number) {
    if (!word_means(word_at(words, end), NOUN_POINT) || numeral(word_at(words, end + 1)) < 0) {
        return end;
    }
    double scale = 1;
    for (end++; numeral(word_at(words, end)) >= 0 && numeral(word_at(words, end)) < 10; end++) {
        scale *= 10;
        number->number += numeral(word_at(words, end)) / scale;
    }
    number->form = NUMBER_DECIMAL;
    number->precision = 0.5 / scale;
    return end;
}

// "three quarters", "a third of"; but "a third cylinder" is an ordinal.
static double read_fraction(const Words *words, size_t index) {
    const Word *count = word_at(words, index);
    const Word *part = word_at(words, index + 1);
    const Word *next = word_at(words, index + 2);
    const bool article = word_means(count, DET_A);
    const bool ordinal = article && word_can_be(part, ROLE_ORDINAL) && !word_means(next, PREP_OF) &&
                         !word_means(next, DET_THE) && !word_means(next, DET_ITS) &&
                         !word_means(next, PREP_AS);
    const bool names_shape = word_can_be(next, ROLE_FEATURE) && !word_can_be(next, ROLE_UNIT);
    if (ordinal || names_shape || (!article && numeral(count) < 1)) {
        return 0;
    }
    return (article ? 1 : numeral(count)) * fraction(part);
}

static size_t read_number(const Words *words, size_t start, Word *number) {
    const Word *next = word_at(words, start + 1);
    if (read_fraction(words, start) > 0) {
        const Span span = number->span;
        *number = *next;
        number->span = span;
        number->number = read_fraction(words, start);
        number->form = NUMBER_FRACTION;
        return start + 2;
    }
    const bool article = word_means(number, DET_A) && multiplies(numeral(next)) &&
                         !word_can_be(word_at(words, start + 2), ROLE_UNIT);
    if (!article && numeral(number) < 0) {
        return 0;
    }
    number->match = words->items[start + article].match;
    number->precision = 0.5;
    const size_t end = read_whole(words, start + article, &number->number);
    number->form = number->number == floor(number->number) ? NUMBER_WHOLE : NUMBER_DECIMAL;
    return read_decimals(words, end, number);
}

// "M3" is a thread, unless it follows a number and no noun follows it: "a volume of 2 m3".
static void read_thread_size(const Words *words, size_t index, Word *word) {
    static const Match nothing = {0};
    const Word *next = word_at(words, index + 1);
    const char *written = word->span.source->text + word->span.offset;
    if (!word_can_be(word, ROLE_UNIT) || word->name || word->span.length != 2 ||
        word->text[0] != 'm' || written[1] < '0' || written[1] > '9') {
        return;
    }
    const bool closes = !next || word_can_be(next, ROLE_LINK) || next->kind == TOKEN_CLOSE;
    if (index == 0 || words->items[index - 1].kind != TOKEN_NUMBER || !closes) {
        word->standard = true;
        word->number = written[1] - '0';
        word->match = &nothing;
    }
}

void join_numerals(Words *words) {
    size_t kept = 0;
    for (size_t i = 0; i < words->count;) {
        Word word = words->items[i];
        read_thread_size(words, i, &word);
        size_t end = word.kind == TOKEN_WORD ? read_number(words, i, &word) : 0;
        if (end) {
            word.kind = TOKEN_NUMBER;
            word.spelt = true;
        }
        end = end ? end : i + 1;
        if (word.kind == TOKEN_NUMBER && word.form == NUMBER_WHOLE &&
            word_means(word_at(words, end), LINK_AND) && read_fraction(words, end + 1) > 0 &&
            !word_means(word_at(words, end + 3), PREP_OF) &&
            !word_can_be(word_at(words, end + 3), ROLE_DETERMINER)) {
            word.number += read_fraction(words, end + 1);
            word.form = NUMBER_DECIMAL;
            word.precision = 0.005;
            end += 3;
        }
        word.span = span_join(word.span, words->items[end - 1].span);
        words->items[kept++] = word;
        i = end;
    }
    words->count = kept;
}
