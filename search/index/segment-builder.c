#include "search/index/segment-builder.h"

#include "base/varint.h"

#include <stdlib.h>
#include <string.h>

#define MOST_TOKENS 500000

typedef struct {
    guint32 key; /* Its number. */
    guint32 document;
    Position position;
} Entry;

typedef struct {
    guint64 start; /* Its first bytes, which decide most comparisons without a look at the text. */
    const char *text;
    guint32 number;
} Key;

struct SegmentBuilder {
    GStringChunk *texts;
    GHashTable *numbers; /* By text; from 1. */
    GArray *keys;
    GArray *entries;
    guint32 last_document;
};

SegmentBuilder *segment_builder_new(void)
{
    SegmentBuilder *builder = g_new0(SegmentBuilder, 1);
    builder->texts = g_string_chunk_new(65536);
    builder->numbers = g_hash_table_new(g_str_hash, g_str_equal);
    builder->keys = g_array_new(FALSE, FALSE, sizeof(Key));
    builder->entries = g_array_new(FALSE, FALSE, sizeof(Entry));
    return builder;
}

void segment_builder_free(SegmentBuilder *builder)
{
    g_string_chunk_free(builder->texts);
    g_hash_table_unref(builder->numbers);
    g_array_unref(builder->keys);
    g_array_unref(builder->entries);
    g_free(builder);
}

static guint32 number_of(SegmentBuilder *builder, const char *text)
{
    guint32 number = GPOINTER_TO_UINT(g_hash_table_lookup(builder->numbers, text));
    if (number != 0)
        return number;
    Key key = {0, g_string_chunk_insert(builder->texts, text), builder->keys->len + 1};
    memcpy(&key.start, text, strnlen(text, sizeof key.start));
    key.start = GUINT64_FROM_BE(key.start);
    g_array_append_val(builder->keys, key);
    g_hash_table_insert(builder->numbers, (char *)key.text, GUINT_TO_POINTER(key.number));
    return key.number;
}

void segment_builder_add(SegmentBuilder *builder, guint32 document, const char *field,
                         const Tokens *tokens, guint32 first_word)
{
    if (document != builder->last_document) {
        Entry mark = {number_of(builder, SEGMENT_KEY_OF_NEW_TERMS), document, 0};
        g_array_append_val(builder->entries, mark);
        builder->last_document = document;
    }
    guint first = builder->entries->len;
    g_array_set_size(builder->entries, first + tokens->count);
    for (guint i = 0; i < tokens->count; i++) {
        const char *term = tokens_term(tokens, i);
        g_autofree char *key = field != NULL ? segment_key(field, term) : NULL;
        g_array_index(builder->entries, Entry, first + i) =
            (Entry){number_of(builder, key != NULL ? key : term), document,
                    tokens->list[i].position + 2 * first_word};
    }
}

gboolean segment_builder_is_full(const SegmentBuilder *builder)
{
    return builder->entries->len >= MOST_TOKENS;
}

static int compare_keys(const void *a, const void *b)
{
    const Key *first = a;
    const Key *second = b;
    if (first->start != second->start)
        return first->start < second->start ? -1 : 1;
    return strcmp(first->text, second->text);
}

/* A counting sort. Afterwards the entries of key n lie from @ends[n - 1] to @ends[n]. */
static Entry *group_by_key(const SegmentBuilder *builder, guint32 *ends)
{
    const Entry *entries = (const Entry *)builder->entries->data;
    guint count = builder->entries->len;
    for (guint i = 0; i < count; i++)
        ends[entries[i].key + 1]++;
    for (guint number = 1; number <= builder->keys->len; number++)
        ends[number + 1] += ends[number];
    Entry *grouped = g_new0(Entry, count + 1);
    for (guint i = 0; i < count; i++)
        grouped[ends[entries[i].key]++] = entries[i];
    return grouped;
}

static void write_postings(SegmentWriter *writer, const Entry *entry, const Entry *end,
                           GString *positions)
{
    while (entry < end) {
        const Entry *first = entry;
        g_string_truncate(positions, 0);
        for (Position last = 0; entry < end && entry->document == first->document;
             last = entry++->position)
            varint_put(positions, (Position)(entry->position - last));
        segment_writer_add(writer, first->document, entry - first, positions->str, positions->len);
    }
}

void segment_builder_write(const SegmentBuilder *builder, SegmentWriter *writer)
{
    g_autofree guint32 *ends = g_new0(guint32, builder->keys->len + 2);
    g_autofree Entry *grouped = group_by_key(builder, ends);
    g_autoptr(GString) positions = g_string_new(NULL);
    g_array_sort(builder->keys, compare_keys);
    for (guint i = 0; i < builder->keys->len; i++) {
        const Key *key = &g_array_index(builder->keys, Key, i);
        write_postings(writer, grouped + ends[key->number - 1], grouped + ends[key->number],
                       positions);
        segment_writer_end_key(writer, key->text);
    }
}
