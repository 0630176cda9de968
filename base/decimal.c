#include "base/decimal.h"

#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

__extension__ typedef unsigned __int128 Wide;

static uint64_t power(uint64_t base, int exponent) {
    uint64_t result = 1;
    for (; exponent > 0; exponent >>= 1, base *= base) {
        result *= exponent & 1 ? base : 1;
    }
    return result;
}

// Writes digits / 10^decimals.
static void put_scaled(Text *text, bool negative, uint64_t digits, int decimals) {
    char buffer[56];
    char *const end = buffer + sizeof buffer;
    char *start = end;
    const bool signed_number = negative && digits > 0;
    for (; decimals > 0 && digits % 10 == 0; decimals--) {
        digits /= 10;
    }
    for (; decimals < 0; decimals++) {
        *--start = '0';
    }
    do {
        *--start = (char)('0' + digits % 10);
        digits /= 10;
        if (--decimals == 0) {
            *--start = '.';
        }
    } while (digits > 0 || decimals >= 0);
    if (signed_number) {
        *--start = '-';
    }
    text_append(text, start, (size_t)(end - start));
}

static void put_by_trial(Text *text, double value) {
    char digits[32];
    for (int precision = 15; precision <= 17; precision++) {
        (void)snprintf(digits, sizeof digits, "%.*g", precision, value);
        if (strtod(digits, NULL) == value) {
            break;
        }
    }
    text_put(text, digits);
}

// Scales the interval of reals that round to `value` up to 17 or 18 digits, exactly, and drops
// digits while a whole number stays inside it.
void decimal_put_exact(Text *text, double value) {
    const double magnitude = fabs(value);
    if (magnitude < 1e15 && magnitude == (double)(uint64_t)magnitude) {
        put_scaled(text, value < 0, (uint64_t)magnitude, 0);
        return;
    }
    if (!(magnitude >= 1e-9 && magnitude < 1e15)) {
        put_by_trial(text, value);
        return;
    }
    uint64_t bits = 0;
    memcpy(&bits, &magnitude, sizeof bits);
    const uint64_t unit = UINT64_C(1) << 52;
    const uint64_t fraction = bits % unit;
    const int exponent = (int)(bits >> 52) - 1023;
    int decimals = 16 - (int)floor(exponent * 0.30102999566398120);
    const int shift = 54 - exponent - decimals;
    const Wide fives = power(5, decimals);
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
    put_scaled(text, value < 0, digits, decimals);
}

void decimal_put_rounded(Text *text, double value, int decimals) {
    const double scaled = fabs(value) * (double)power(10, decimals) + 0.5;
    if (scaled < 9e18) {
        put_scaled(text, value < 0, (uint64_t)scaled, decimals);
    } else {
        decimal_put_exact(text, value);
    }
}

void decimal_put_count(Text *text, size_t count) {
    put_scaled(text, false, count, 0);
}
