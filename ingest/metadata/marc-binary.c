#include "ingest/metadata/marc-binary.h"

#include "base/error.h"
#include "base/limits.h"
#include "base/log.h"
#include "ingest/metadata/marc-encoding.h"
#include "ingest/metadata/marc.h"

#include <string.h>
#include <yaz/marcdisp.h>

#define LEADER_BYTES 24
#define DIRECTORY_ENTRY_BYTES 12
#define LONGEST_RECORD 99999
#define LONGEST_FIELD 9999
#define BASE_ADDRESS_AT 12
/* YAZ looks a few bytes ahead for the width of a character. */
#define PADDING_BYTES 16

G_DEFINE_AUTO_CLEANUP_FREE_FUNC(yaz_marc_t, yaz_marc_destroy, NULL)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(xmlNode, xmlFreeNode)

typedef struct {
    const char *path;
    GPtrArray *entries;
    guint number; /* Of the record being read, from 1. */
    guint others;
    guint damaged_in_a_row;
    guint guessed[MARC_ENCODING_OTHER]; /* Records whose leader names another encoding. */
    guint reindexed;
} Reader;

/* -1 unless all are digits. */
static gssize read_number(const char *digits, gsize count)
{
    gssize number = 0;
    for (gsize i = 0; i < count; i++) {
        if (!g_ascii_isdigit(digits[i]))
            return -1;
        number = number * 10 + (digits[i] - '0');
    }
    return number;
}

/* Editors and transfers in text mode put these before a record, and DOS a mark at the end. */
static gsize skip_filler(const char *data, gsize length, gsize at)
{
    if (length - at >= 3 && memcmp(data + at, "\xef\xbb\xbf", 3) == 0)
        at += 3;
    while (at < length && (g_ascii_isspace(data[at]) || data[at] == '\0' || data[at] == '\x1a'))
        at++;
    return at;
}

/* What is wrong with the record as a whole, or NULL. */
static const char *find_damage(const char *record, gsize length)
{
    if (record[length - 1] != ISO2709_RS)
        return "it is cut short";
    if (length > LONGEST_RECORD)
        return "it is longer than ISO 2709 allows";
    gssize base = length > LEADER_BYTES ? read_number(record + BASE_ADDRESS_AT, 5) : -1;
    if (base <= LEADER_BYTES || (gsize)base >= length || record[base - 1] != ISO2709_FS ||
        (base - 1 - LEADER_BYTES) % DIRECTORY_ENTRY_BYTES != 0)
        return "its leader is damaged";
    return NULL;
}

/* YAZ 5.34 trusts the directory: it lets fields overlap, and makes what it can of those that are
 * not where it says. */
static gboolean has_sound_directory(const char *record, gsize length)
{
    gssize base = read_number(record + BASE_ADDRESS_AT, 5);
    gssize room = (gssize)length - base;
    gssize used = 0;
    for (gssize at = LEADER_BYTES; at < base - 1; at += DIRECTORY_ENTRY_BYTES) {
        gssize size = read_number(record + at + 3, 4);
        gssize start = read_number(record + at + 7, 5);
        used += size;
        if (record[at] == ISO2709_FS || size < 1 || start < 0 || start + size > room || used > room)
            return FALSE;
        char last = record[base + start + size - 1];
        if (last != ISO2709_FS && last != ISO2709_RS)
            return FALSE;
    }
    return TRUE;
}

/* A change of encoding, or an export that counts characters for bytes, moves the fields. They can
 * be found again if there is exactly one for each tag. */
static gboolean rebuild_directory(char *record, gsize length)
{
    gsize base = read_number(record + BASE_ADDRESS_AT, 5);
    gsize start = base;
    for (gsize at = LEADER_BYTES; at < base - 1; at += DIRECTORY_ENTRY_BYTES) {
        const char *end = memchr(record + start, ISO2709_FS, length - start);
        gsize size = end != NULL ? end + 1 - (record + start) : 0;
        if (size == 0 || size > LONGEST_FIELD)
            return FALSE;
        char place[DIRECTORY_ENTRY_BYTES];
        g_snprintf(place, sizeof place, "%04u%05u", (guint)size, (guint)(start - base));
        memcpy(record + at + 3, place, DIRECTORY_ENTRY_BYTES - 3);
        start += size;
    }
    return start == length - 1 && has_sound_directory(record, length);
}

/* As MARCXML whose text is still in the record's own encoding; or NULL. */
static xmlNode *parse(Reader *reader, const char *record, gsize length)
{
    /* Exports get the length wrong, and leave blank what is the same in all of MARC 21. */
    g_autofree char *copy = g_malloc0(length + PADDING_BYTES);
    g_snprintf(copy, 6, "%05u", (guint)length);
    memcpy(copy + 5, record + 5, length - 5);
    static const char counts[] = {'2', '2'};
    static const char entry_map[] = {'4', '5', '0', '0'};
    memcpy(copy + 10, counts, sizeof counts);
    memcpy(copy + 20, entry_map, sizeof entry_map);
    if (!has_sound_directory(copy, length)) {
        if (!rebuild_directory(copy, length))
            return NULL;
        reader->reindexed++;
    }

    g_auto(yaz_marc_t) marc = yaz_marc_create();
    xmlNode *root = NULL;
    if (yaz_marc_read_iso2709(marc, copy, (int)length) > 0)
        yaz_marc_write_xml(marc, &root, "http://www.loc.gov/MARC21/slim", NULL, NULL);
    return root;
}

static Entry *add_entry(const Reader *reader)
{
    Entry *entry = entry_add(reader->entries, reader->path, 0);
    g_free(entry->where);
    entry->where = g_strdup_printf("%s: record %u", reader->path, reader->number);
    entry->media_type = "application/marc";
    return entry;
}

static void fail(Reader *reader, const char *cause)
{
    Entry *entry = add_entry(reader);
    gboolean is_last = ++reader->damaged_in_a_row == LIMIT_DAMAGED_MARC_RECORDS;
    error_set(&entry->error, RECTO_ERROR_INVALID,
              "%s: %s%s; export it again, and copy the file as binary", entry->where, cause,
              is_last ? ", and after so many damaged records the rest are not read" : "");
}

static void read_record(Reader *reader, GBytes *bytes)
{
    gsize length = 0;
    const char *data = g_bytes_get_data(bytes, &length);
    const char *damage = find_damage(data, length);
    g_autoptr(xmlNode) record = damage == NULL ? parse(reader, data, length) : NULL;
    if (record == NULL) {
        fail(reader, damage != NULL ? damage : "its fields are not where its directory says");
        return;
    }
    reader->damaged_in_a_row = 0;
    if (!marc_is_record(record))
        return;
    if (!marc_is_item(record)) {
        reader->others++;
        return;
    }

    Entry *entry = add_entry(reader);
    gboolean is_guessed = FALSE;
    MarcEncoding encoding = marc_encoding_detect(data, length, &is_guessed);
    if (encoding != MARC_ENCODING_OTHER)
        reader->guessed[encoding] += is_guessed;
    if (!marc_encoding_convert(record, encoding, entry->where, &entry->error))
        return;
    marc_read(record, entry->fields, entry->where);
    marc_complete(record, entry);
    entry->identifier = marc_find_identifier(record);
    entry->excerpt = g_bytes_ref(bytes);
}

static void warn_of_guesses(const Reader *reader)
{
    if (reader->reindexed > 0)
        log_warning("%s: records have a wrong directory, so their fields are taken in the order in "
                    "which they stand (%u); check them, or export them again",
                    reader->path, reader->reindexed);
    for (MarcEncoding encoding = 0; encoding < MARC_ENCODING_OTHER; encoding++) {
        if (reader->guessed[encoding] > 0)
            log_warning("%s: records are not in the encoding that their leader names, so they are "
                        "read as %s (%u); if accented letters come out wrong, export them as UTF-8",
                        reader->path, marc_encoding_name(encoding), reader->guessed[encoding]);
    }
}

void marc_binary_read(GBytes *bytes, const char *path, GPtrArray *entries)
{
    gsize length = 0;
    const char *data = g_bytes_get_data(bytes, &length);
    guint first = entries->len;
    Reader reader = {.path = path, .entries = entries};

    /* By the terminator and not by the leader's length, so that damage costs only one record. */
    gsize at = skip_filler(data, length, 0);
    while (at < length && reader.damaged_in_a_row < LIMIT_DAMAGED_MARC_RECORDS) {
        const char *terminator = memchr(data + at, ISO2709_RS, length - at);
        gsize end = terminator != NULL ? (gsize)(terminator - data) + 1 : length;
        g_autoptr(GBytes) record = g_bytes_new_from_bytes(bytes, at, end - at);
        reader.number++;
        read_record(&reader, record);
        at = skip_filler(data, length, end);
    }
    if (reader.number == 0)
        error_set(&entry_add(entries, path, 0)->error, RECTO_ERROR_INVALID,
                  "%s: the file is empty; export it again", path);
    if (entries->len == first + 1)
        ((Entry *)entries->pdata[first])->is_alone = TRUE;
    marc_warn_of_others(path, reader.others);
    warn_of_guesses(&reader);
}
