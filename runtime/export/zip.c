#include "runtime/export/zip.h"

#include "runtime/export/bytes.h"
#include "runtime/export/deflate.h"

enum { VERSION = 20, DEFLATED = 8, FIRST_OF_JANUARY_1980 = 0x21 };

// The fields that an entry's header and its line in the directory share.
static void put_description(Text *out, const ZipEntry *entry, uint32_t checksum, size_t packed) {
    put_little(out, VERSION, 2);
    put_little(out, 0, 2); // flags
    put_little(out, DEFLATED, 2);
    put_little(out, 0, 2); // midnight
    put_little(out, FIRST_OF_JANUARY_1980, 2);
    put_little(out, checksum, 4);
    put_little(out, (uint32_t)packed, 4);
    put_little(out, (uint32_t)entry->length, 4);
    put_little(out, (uint32_t)strlen(entry->name), 2);
    put_little(out, 0, 2); // extra fields
}

void zip_put(Text *out, const ZipEntry *entries, size_t count) {
    const size_t start = out->length;
    Text directory = {.arena = out->arena};
    for (const ZipEntry *entry = entries; entry < entries + count; entry++) {
        Text packed = {.arena = out->arena};
        put_deflated(&packed, entry->bytes, entry->length, DEFLATE_TEXT);
        const uint32_t checksum = checksum_of(entry->bytes, entry->length);

        text_put(&directory, "PK\1\2");
        put_little(&directory, VERSION, 2);
        put_description(&directory, entry, checksum, packed.length);
        text_append(&directory, (const char[10]){0}, 10); // comment, disk, attributes
        put_little(&directory, (uint32_t)(out->length - start), 4);
        text_put(&directory, entry->name);

        text_put(out, "PK\3\4");
        put_description(out, entry, checksum, packed.length);
        text_put(out, entry->name);
        text_append(out, packed.bytes, packed.length);
    }
    const size_t directory_offset = out->length - start;
    text_append(out, directory.bytes, directory.length);
    text_put(out, "PK\5\6");
    put_little(out, 0, 4); // disks
    put_little(out, (uint32_t)count, 2);
    put_little(out, (uint32_t)count, 2);
    put_little(out, (uint32_t)directory.length, 4);
    put_little(out, (uint32_t)directory_offset, 4);
    put_little(out, 0, 2); // comment
}
