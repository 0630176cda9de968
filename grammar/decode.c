#include "grammar/decode.h"

#include <iconv.h>
#include <string.h>
#include <utf8proc.h>

typedef struct {
    const char *bytes;
    size_t length;
} Bytes;

typedef struct {
    Bytes start;
    const char *name;
} Signature;

#define SIGNATURE(start, name)                                                                     \
    { {start, sizeof(start) - 1}, name }

// UTF-32LE comes first because its mark starts with that of UTF-16LE.
static const Signature marks[] = {
    SIGNATURE("\xFF\xFE\0\0", "UTF-32LE"), SIGNATURE("\0\0\xFE\xFF", "UTF-32BE"),
    SIGNATURE("\xFF\xFE", "UTF-16LE"),     SIGNATURE("\xFE\xFF", "UTF-16BE"),
    SIGNATURE("\xEF\xBB\xBF", "UTF-8"),
};

static const Signature other_files[] = {
    SIGNATURE("PK\x03\x04", "a ZIP archive, as a Word or Excel document is"),
    SIGNATURE("\xD0\xCF\x11\xE0", "a Word or Excel document"),
    SIGNATURE("{\\rtf", "a rich text (RTF) document"),
    SIGNATURE("%PDF-", "a PDF document"),
    SIGNATURE("\x89PNG", "a PNG picture"),
    SIGNATURE("\xFF\xD8\xFF", "a JPEG picture"),
    SIGNATURE("\x1F\x8B", "compressed with gzip"),
    SIGNATURE("\177ELF", "a program"),
    SIGNATURE("ISO-10303-21;", "a STEP model"),
};

static const Signature *find_signature(const Signature *table, size_t count, Bytes file) {
    for (size_t i = 0; i < count; i++) {
        const Bytes start = table[i].start;
        if (file.length >= start.length && memcmp(file.bytes, start.bytes, start.length) == 0) {
            return &table[i];
        }
    }
    return NULL;
}

// Without a mark, wide text shows by where the zero bytes of its ASCII letters fall.
static const char *unmarked_wide_encoding(Bytes file) {
    const size_t quads = (file.length < 4096 ? file.length : 4096) / 4;
    size_t zeros[4] = {0};
    for (size_t i = 0; i < 4 * quads; i++) {
        zeros[i % 4] += file.bytes[i] == '\0';
    }
    unsigned mostly_zero = 0;
    for (unsigned place = 0; place < 4; place++) {
        mostly_zero = mostly_zero << 1U | (2 * zeros[place] > quads);
    }
    static const char *const by_pattern[16] = {
        [0x5] = "UTF-16LE", [0xA] = "UTF-16BE", [0x7] = "UTF-32LE", [0xE] = "UTF-32BE"};
    return by_pattern[mostly_zero];
}

typedef struct {
    size_t valid_length; // up to the first byte that is not UTF-8
    size_t sequences, strays;
    bool has_latin; // a sequence that, as Windows-1252, would be nonsense such as "Ã¶"
} Utf8Survey;

static Utf8Survey survey_utf8(Bytes file) {
    Utf8Survey survey = {.valid_length = file.length};
    const utf8proc_uint8_t *bytes = (const utf8proc_uint8_t *)file.bytes;
    for (size_t i = 0; i < file.length; i++) {
        if (bytes[i] < 0x80) {
            continue;
        }
        utf8proc_int32_t character = 0;
        const utf8proc_ssize_t size =
            utf8proc_iterate(bytes + i, (utf8proc_ssize_t)(file.length - i), &character);
        if (size > 0) {
            survey.sequences++;
            survey.has_latin |= bytes[i] == 0xC2 || bytes[i] == 0xC3 || bytes[i] == 0xE2;
            i += (size_t)size - 1;
        } else if (survey.strays++ == 0) {
            survey.valid_length = i;
        }
    }
    return survey;
}

// Leaves in `file` as much as could be converted, and says whether that was all of it.
static bool convert(Arena *arena, const char *encoding, Bytes *file) {
    size_t room = 3 * file->length;
    char *const start = arena_alloc(arena, room + 1, 1);
    char *out = start;
    char *in = (char *)file->bytes;
    size_t left = file->length;
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter != -1) {
        (void)iconv(converter, &in, &left, &out, &room);
        (void)iconv_close(converter);
    }
    *file = (Bytes){start, (size_t)(out - start)};
    return left == 0;
}

// Copies up to the first control character that no text holds, and says whether that is the end.
static bool copy_lines(Arena *arena, Source *source, Bytes file) {
    char *text = arena_alloc(arena, file.length + 1, 1);
    size_t length = 0;
    size_t i = 0;
    for (; i < file.length; i++) {
        const char byte = file.bytes[i];
        if ((unsigned char)byte >= ' ' || byte == '\n' || byte == '\t') {
            text[length++] = byte;
        } else if (byte == '\r') {
            // A file converted to CRLF twice ends its lines in CR CR LF.
            const size_t left = file.length - i;
            i += left > 2 && memcmp(file.bytes + i, "\r\r\n", 3) == 0;
            i += left > 1 && file.bytes[i + 1] == '\n';
            text[length++] = '\n';
        } else if (byte == '\f' || byte == '\v') {
            text[length++] = '\n';
        } else if (byte != '\x1A' || i + 1 < file.length) { // DOS ends a file with Ctrl-Z
            break;
        }
    }
    source->text = text;
    source->length = length;
    return i == file.length;
}

static Span span_at(const Source *source, size_t offset) {
    Span span = {.source = source, .offset = (uint32_t)offset, .line = 1, .column = 1};
    for (size_t i = 0; i < offset; i++) {
        const unsigned char byte = (unsigned char)source->text[i];
        span.line += byte == '\n';
        span.column = byte == '\n' ? 1 : span.column + ((byte & 0xC0U) != 0x80);
    }
    return span;
}

// Turns `file` into UTF-8, cut short at the first fault. Gives the encoding that it was read in.
static const char *to_utf8(Arena *arena, Bytes *file, bool *whole) {
    const Signature *mark = find_signature(marks, COUNT_OF(marks), *file);
    const char *encoding = mark ? mark->name : unmarked_wide_encoding(*file);
    if (mark) {
        *file = (Bytes){file->bytes + mark->start.length, file->length - mark->start.length};
    }
    if (!encoding || string_equal(encoding, "UTF-8")) {
        const Utf8Survey survey = survey_utf8(*file);
        *whole = survey.valid_length == file->length;
        // A file that is partly UTF-8 is damaged: reading it as a code page would garble it.
        // But a few sequences can be chance, as "×" before a no-break space is.
        if (*whole || mark || survey.has_latin || survey.sequences > survey.strays) {
            file->length = survey.valid_length;
            return "UTF-8";
        }
        encoding = "Windows-1252";
    }
    *whole = convert(arena, encoding, file);
    return encoding;
}

bool decode(Arena *arena, Source *source, const char *bytes, size_t length,
            Diagnostics *diagnostics) {
    Bytes file = {bytes, length};
    const Signature *other = find_signature(other_files, COUNT_OF(other_files), file);
    if (other) {
        REPORT_ERROR(diagnostics, (Span){.source = source, .line = 1, .column = 1}, "not-text",
                     "this file is %s, not plain text", other->name);
        diagnose_hint(diagnostics, "save the description as plain text, in UTF-8");
        return false;
    }
    bool whole = false;
    const char *encoding = to_utf8(arena, &file, &whole);
    if (!copy_lines(arena, source, file)) {
        REPORT_ERROR(diagnostics, span_at(source, source->length), "not-text",
                     "there is a NUL byte or another control character here, so this is a binary "
                     "file or a damaged one");
        return false;
    }
    if (!whole) {
        REPORT_ERROR(diagnostics, span_at(source, source->length), "bad-encoding",
                     "the file reads as %s up to here, but the next byte is not %s", encoding,
                     encoding);
        diagnose_hint(diagnostics, "type the character again, and save the file as UTF-8");
    } else if (string_equal(encoding, "Windows-1252")) {
        size_t first = 0;
        while (first < source->length && (unsigned char)source->text[first] < 0x80) {
            first++;
        }
        REPORT_NOTE(diagnostics, span_at(source, first), "code-page",
                    "this file is not UTF-8, so I read it as Windows-1252");
        diagnose_hint(diagnostics, "if this character looks wrong, save the file as UTF-8");
    }
    return whole;
}

const char *utf8_or_replaced(Arena *arena, const char *bytes) {
    Text text = {.arena = arena};
    while (*bytes) {
        utf8proc_int32_t character = 0;
        const utf8proc_ssize_t size =
            utf8proc_iterate((const utf8proc_uint8_t *)bytes, -1, &character);
        if (size > 0) {
            text_append(&text, bytes, (size_t)size);
        } else {
            text_put(&text, "\uFFFD");
        }
        bytes += size > 0 ? size : 1;
    }
    return text_string(&text);
}
