#include "base/decimal.h"

#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

__extension__ typedef unsigned __int128 Wide;

enum { MOST_FIVES = 27 };

static uint64_t power_of_five(int exponent) {
#define FIVES(first) (first), (first)*5, (first)*25, (first)*125
    static const uint64_t POWERS[MOST_FIVES + 1] = {FIVES(UINT64_C(1)),
                                                    FIVES(UINT64_C(625)),
                                                    FIVES(UINT64_C(390625)),
                                                    FIVES(UINT64_C(244140625)),
                                                    FIVES(UINT64_C(152587890625)),
                                                    FIVES(UINT64_C(95367431640625)),
                                                    FIVES(UINT64_C(59604644775390625))};
#undef FIVES
    return POWERS[exponent];
}

static uint64_t power_of_ten(int exponent) {
    return power_of_five(exponent) << exponent;
}

// Of a number above 0.
static int count_digits(uint64_t number) {
    const int guess = (64 - __builtin_clzll(number)) * 1233 >> 12; // bits times log10(2)
    return guess + (number >= power_of_ten(guess));
}

// Writes backward from `end`.
static void write_digits(char *end, uint64_t number) {
#define TENS(d) d "0" d "1" d "2" d "3" d "4" d "5" d "6" d "7" d "8" d "9"
    static const char PAIRS[] = TENS("0") TENS("1") TENS("2") TENS("3") TENS("4") TENS("5")
        TENS("6") TENS("7") TENS("8") TENS("9");
#undef TENS
    for (; number >= 10; number /= 100) {
        memcpy(end -= 2, &PAIRS[2 * (number % 100)], 2);
    }
    if (number > 0) {
        end[-1] = (char)('0' + number);
    }
}

// Writes digits / 10^decimals, and returns the end.
static char *write_scaled(char *at, bool negative, uint64_t digits, int decimals) {
    if (digits == 0) {
        *at = '0';
        return at + 1;
    }
    *at = '-';
    at += negative;
    for (; decimals > 0 && digits % 10 == 0; decimals--) {
        digits /= 10;
    }
    const int count = count_digits(digits);
    if (decimals <= 0) {
        write_digits(at += count, digits);
        for (; decimals < 0; decimals++) {
            *at++ = '0';
        }
        return at;
    }
    const int whole = count > decimals ? count - decimals : 1;
    char *const end = at + whole + 1 + decimals;
    if (count <= decimals) {
        memset(at, '0', (size_t)(end - at));
    }
    write_digits(end, digits);
    for (int i = 0; i < whole; i++) {
        at[i] = at[i + 1];
    }
    at[whole] = '.';
    return end;
}

static char *write_by_trial(char *at, double value) {
    for (int precision = 15; precision <= 17; precision++) {
        (void)snprintf(at, DECIMAL_ROOM, "%.*g", precision, value);
        if (strtod(at, NULL) == value) {
            break;
        }
    }
    return at + strlen(at);
}

// Scales the interval of reals that round to `value` up to 17 or 18 digits, exactly, and drops
// digits while a whole number stays inside it.
char *decimal_write_exact(char *at, double value) {
    const double magnitude = fabs(value);
    if (magnitude < 1e15 && magnitude == (double)(int64_t)magnitude) {
        return write_scaled(at, value < 0, (uint64_t)(int64_t)magnitude, 0);
    }
    if (!(magnitude >= 1e-9 && magnitude < 1e15)) {
        return write_by_trial(at, value);
    }
    uint64_t bits = 0;
    memcpy(&bits, &magnitude, sizeof bits);
    const uint64_t unit = UINT64_C(1) << 52;
    const uint64_t fraction = bits % unit;
    const int exponent = (int)(bits >> 52) - 1023;
    int decimals = 16 + 100 - (int)(100 + exponent * 0.30102999566398120); // 16 - floor(log10)
    const int shift = 54 - exponent - decimals;
    const Wide fives = power_of_five(decimals);
    const Wide middle = fives * (4 * (unit + fraction));
    uint64_t below = (uint64_t)((middle - fives * (fraction ? 2 : 1)) >> shift);
    uint64_t highest = (uint64_t)((middle + fives * 2 - 1) >> shift);
    uint64_t digits = (uint64_t)(middle >> shift);
    bool round_up = (middle >> (shift - 1)) & 1;
    for (; highest / 10 > below / 10; decimals--) {
        round_up = digits % 10 >= 5;
        digits /= 10;
        below /= 10;
        highest /= 10;
    }
    digits += digits == below || (round_up && digits < highest);
    return write_scaled(at, value < 0, digits, decimals);
}

static void put_scaled(Text *text, bool negative, uint64_t digits, int decimals) {
    text_end_at(text, write_scaled(text_reserve(text, DECIMAL_ROOM), negative, digits, decimals));
}

void decimal_put_exact(Text *text, double value) {
    text_end_at(text, decimal_write_exact(text_reserve(text, DECIMAL_ROOM), value));
}

void decimal_put_rounded(Text *text, double value, int decimals) {
    const double scaled = fabs(value) * (double)power_of_ten(decimals) + 0.5;
    if (scaled < 9e18) {
        put_scaled(text, value < 0, (uint64_t)scaled, decimals);
    } else {
        decimal_put_exact(text, value);
    }
}

void decimal_put_count(Text *text, size_t count) {
    put_scaled(text, false, count, 0);
}
