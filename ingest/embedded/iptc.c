#include "ingest/embedded/iptc.h"

#include "base/encoding.h"
#include "base/log.h"
#include "base/pattern.h"
#include "ingest/mapping/mapping.h"

#include <string.h>

#define TAG_MARKER 0x1c
#define TAG_BYTES 5
#define EXTENDED_LENGTH 0x8000
#define ENVELOPE_RECORD 1
#define APPLICATION_RECORD 2
#define CODED_CHARACTER_SET 90
#define IPTC_RESOURCE 0x0404
/* Between the values while they are decoded together. No caption needs a form feed. */
#define SEPARATOR '\f'

/* By the number of the dataset in the application record. */
static const char *const field_names[] = {
    [5] = "title",         [25] = "subject", [55] = "created", [80] = "creator",
    [90] = "spatial",      [92] = "spatial", [95] = "spatial", [101] = "spatial",
    [105] = "alternative", [110] = "credit", [115] = "source", [116] = "rights",
    [120] = "description",
};

/* By the end of the ISO 2022 escape sequence in dataset 1:90. */
static const char *const character_sets[][2] = {
    {"%G", "UTF-8"},      {"-A", "WINDOWS-1252"}, {".A", "WINDOWS-1252"},
    {"-B", "ISO-8859-2"}, {"-F", "ISO-8859-7"},   {"-G", "ISO-8859-6"},
    {"-H", "ISO-8859-8"}, {"-L", "ISO-8859-5"},   {"-M", "ISO-8859-9"},
};

typedef struct {
    const char *character_set; /* NULL if none that we know is named. */
    GPtrArray *names;
    GString *values; /* One for each of those, each followed by SEPARATOR. */
} Caption;

static gsize read_number(const guint8 *data, gsize count)
{
    gsize number = 0;
    for (gsize i = 0; i < count; i++)
        number = number << 8 | data[i];
    return number;
}

static void take_dataset(Caption *caption, const guint8 *tag, const guint8 *value, gsize length)
{
    if (tag[1] == ENVELOPE_RECORD && tag[2] == CODED_CHARACTER_SET) {
        for (gsize i = 0; i < G_N_ELEMENTS(character_sets); i++) {
            if (memmem(value, length, character_sets[i][0], 2) != NULL)
                caption->character_set = character_sets[i][1];
        }
    }
    if (tag[1] != APPLICATION_RECORD || tag[2] >= G_N_ELEMENTS(field_names) ||
        field_names[tag[2]] == NULL)
        return;
    g_ptr_array_add(caption->names, (char *)field_names[tag[2]]);
    for (gsize i = 0; i < length && value[i] != '\0'; i++)
        g_string_append_c(caption->values, value[i] == SEPARATOR ? ' ' : (char)value[i]);
    g_string_append_c(caption->values, SEPARATOR);
}

static void read_datasets(Caption *caption, const guint8 *data, gsize length)
{
    gsize at = 0;
    while (length - at >= TAG_BYTES && data[at] == TAG_MARKER) {
        const guint8 *tag = data + at;
        gsize size = read_number(tag + 3, 2);
        at += TAG_BYTES;
        if (size >= EXTENDED_LENGTH) {
            gsize count = size - EXTENDED_LENGTH;
            if (count > 4 || count > length - at)
                return;
            size = read_number(data + at, count);
            at += count;
        }
        if (size > length - at)
            return;
        take_dataset(caption, tag, data + at, size);
        at += size;
    }
}

/* Each is "8BIM", an id, a counted name and counted data, the last two padded to an even size. */
static void read_resources(Caption *caption, const guint8 *data, gsize length)
{
    gsize at = 0;
    while (at + 12 <= length && memcmp(data + at, "8BIM", 4) == 0) {
        gsize id = read_number(data + at + 4, 2);
        gsize start = at + 6 + ((data[at + 6] + 2U) & ~1U) + 4;
        gsize size = start <= length ? read_number(data + start - 4, 4) : 0;
        if (start > length || size > length - start)
            return;
        if (id == IPTC_RESOURCE)
            read_datasets(caption, data + start, size);
        at = start + size + size % 2;
    }
}

/* Most files name no character set, and are then decoded as any text file is. */
static char *decode(const Caption *caption, const char *name)
{
    const GString *values = caption->values;
    char *text = caption->character_set != NULL
                     ? g_convert(values->str, (gssize)values->len, "UTF-8", caption->character_set,
                                 NULL, NULL, NULL)
                     : NULL;
    if (text != NULL)
        return text;
    g_autoptr(GBytes) bytes = g_bytes_new(values->str, values->len);
    g_autoptr(GError) error = NULL;
    text = encoding_decode_text(bytes, name, &error);
    if (text == NULL)
        log_warning("%s (the picture is imported without it)", error->message);
    return text;
}

/* CCYYMMDD, with zeros for what is not known. */
static char *to_date(const char *value)
{
    if (!pattern_matches("^\\d{8}$", value))
        return g_strdup(value);
    if (g_str_has_prefix(value, "0000"))
        return NULL;
    if (g_str_has_prefix(value + 4, "00"))
        return g_strndup(value, 4);
    if (g_str_has_prefix(value + 6, "00"))
        return g_strdup_printf("%.4s-%.2s", value, value + 4);
    return g_strdup_printf("%.4s-%.2s-%.2s", value, value + 4, value + 6);
}

void iptc_read(GBytes *bytes, Fields *fields, const char *where)
{
    gsize length = 0;
    const guint8 *data = g_bytes_get_data(bytes, &length);
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    g_autoptr(GString) raw = g_string_new(NULL);
    Caption caption = {.names = names, .values = raw};
    read_resources(&caption, data, length);
    read_datasets(&caption, data, length);

    g_autofree char *name = g_strconcat(where, ": its IPTC caption", NULL);
    g_autofree char *text = names->len > 0 ? decode(&caption, name) : NULL;
    g_autofree char *valid = g_utf8_make_valid(text != NULL ? text : "", -1);
    g_auto(GStrv) values = g_strsplit_set(valid, (char[]){SEPARATOR, '\0'}, -1);
    Mapping mapping = {.fields = fields, .where = name};
    for (guint i = 0; i < names->len && values[i] != NULL; i++) {
        gboolean is_date = g_str_equal(names->pdata[i], "created");
        g_autofree char *value = is_date ? to_date(values[i]) : g_strdup(values[i]);
        mapping_add(&mapping, names->pdata[i], value, NULL, NULL);
    }
}
