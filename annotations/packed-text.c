#include "annotations/packed-text.h"

#include "base/compress.h"
#include "base/error.h"
#include "base/language.h"
#include "base/varint.h"

#include <string.h>

#define FORMAT_VERSION 1
#define HAS_WHOLE 0x10 /* Beside the WordFlags. */
#define HAS_HOST 4     /* Beside the Direction. */
#define LARGEST_COORDINATE (1 << 28)

/* Like values are kept together, which lets them compress better. */
typedef enum {
    COLUMN_LAYOUT,
    COLUMN_STRINGS,
    COLUMN_BOXES,
    COLUMN_CONFIDENCES,
    COLUMN_MARKS,
    COLUMN_LANGUAGES,
    COLUMN_COUNT
} Column;

typedef struct {
    GString *columns[COLUMN_COUNT];
    GPtrArray *languages;
} Writer;

static void put_string(GString *column, const char *string)
{
    g_string_append_len(column, string, (gssize)strlen(string) + 1);
}

static void put_box(GString *column, Box box, Box near)
{
    varint_put_signed(column, box.x - near.x);
    varint_put_signed(column, box.y - near.y);
    varint_put(column, box.width);
    varint_put_signed(column, box.height - near.height);
}

/* Where a word is expected: on its line, after the one before. */
static Box expected_box(const Line *line, const Word *previous)
{
    Box box = line->box;
    if (previous != NULL)
        box.x = previous->box.x + previous->box.width;
    return box;
}

/* 0 for none. */
static guint language_number(Writer *writer, const char *language)
{
    guint index = 0;
    if (language == NULL)
        return 0;
    if (g_ptr_array_find(writer->languages, language, &index))
        return index + 1;
    g_ptr_array_add(writer->languages, (gpointer)language);
    put_string(writer->columns[COLUMN_LANGUAGES], language);
    return writer->languages->len;
}

static void put_word(Writer *writer, const Word *word, Box near)
{
    put_string(writer->columns[COLUMN_STRINGS], word->text);
    if (word->whole != NULL)
        put_string(writer->columns[COLUMN_STRINGS], word->whole);
    put_box(writer->columns[COLUMN_BOXES], word->box, near);
    varint_put(writer->columns[COLUMN_CONFIDENCES], (guint8)(word->confidence + 1));
    varint_put(writer->columns[COLUMN_MARKS], word->flags | (word->whole != NULL ? HAS_WHOLE : 0));
    varint_put(writer->columns[COLUMN_MARKS], language_number(writer, word->language));
}

static void put_line(Writer *writer, const PageText *text, const Line *line, const Line *previous)
{
    GString *layout = writer->columns[COLUMN_LAYOUT];
    varint_put_signed(layout, (gint64)line->id - previous->id);
    put_box(layout, line->box, previous->box);
    varint_put(layout, line->direction | (line->host != 0 ? HAS_HOST : 0));
    if (line->host != 0)
        varint_put(layout, line->host);
    varint_put(layout, line->word_count);

    const Word *words = page_text_word(text, line->first_word);
    for (guint i = 0; i < line->word_count; i++)
        put_word(writer, &words[i], expected_box(line, i > 0 ? &words[i - 1] : NULL));
}

static void put_blocks(Writer *writer, const PageText *text)
{
    GString *layout = writer->columns[COLUMN_LAYOUT];
    Line previous = {0};
    varint_put(layout, text->blocks->len);
    for (guint i = 0; i < text->blocks->len; i++) {
        const Block *block = page_text_block(text, i);
        put_box(layout, block->box, (Box){0});
        varint_put(layout, block->line_count);
        for (guint j = 0; j < block->line_count; j++) {
            const Line *line = page_text_line(text, block->first_line + j);
            put_line(writer, text, line, &previous);
            previous = *line;
        }
    }
}

GBytes *packed_text_write(const PageText *text)
{
    g_autoptr(GPtrArray) languages = g_ptr_array_new();
    Writer writer = {.languages = languages};
    for (Column column = 0; column < COLUMN_COUNT; column++)
        writer.columns[column] = g_string_sized_new(4096);
    put_blocks(&writer, text);

    g_autoptr(GString) joined = g_string_new(NULL);
    varint_put(joined, FORMAT_VERSION);
    for (Column column = 0; column < COLUMN_COUNT; column++) {
        g_autoptr(GString) values = writer.columns[column];
        varint_put(joined, values->len);
        g_string_append_len(joined, values->str, (gssize)values->len);
    }
    return compress_zstd(joined->str, joined->len);
}

typedef struct {
    VarintReader columns[COLUMN_COUNT];
    GPtrArray *languages;
    PageText *text;
} Reader;

static const char *get_string(VarintReader *column)
{
    const char *string = (const char *)column->at;
    const guint8 *end = memchr(column->at, '\0', column->end - column->at);
    if (end == NULL || end == column->at) {
        column->failed = TRUE;
        return "?";
    }
    column->at = end + 1;
    return string;
}

static int get_coordinate(VarintReader *column, int near, gint64 difference)
{
    if (difference < -near || difference > LARGEST_COORDINATE - near) {
        column->failed = TRUE;
        return 0;
    }
    return (int)(near + difference);
}

static Box get_box(VarintReader *column, Box near)
{
    Box box;
    box.x = get_coordinate(column, near.x, varint_get_signed(column));
    box.y = get_coordinate(column, near.y, varint_get_signed(column));
    box.width = get_coordinate(column, 0, (gint64)varint_get(column));
    box.height = get_coordinate(column, near.height, varint_get_signed(column));
    return box;
}

static gboolean has_failed(const Reader *reader)
{
    gboolean failed = FALSE;
    for (Column column = 0; column < COLUMN_COUNT; column++)
        failed |= reader->columns[column].failed;
    return failed;
}

static Word get_word(Reader *reader, Box near)
{
    guint64 marks = varint_get(&reader->columns[COLUMN_MARKS]);
    guint64 language = varint_get(&reader->columns[COLUMN_MARKS]);
    Word word = {.text = get_string(&reader->columns[COLUMN_STRINGS])};
    if (marks & HAS_WHOLE)
        word.whole = get_string(&reader->columns[COLUMN_STRINGS]);
    if (language > 0 && language <= reader->languages->len)
        word.language = reader->languages->pdata[language - 1];
    word.box = get_box(&reader->columns[COLUMN_BOXES], near);
    word.confidence = (guint8)(varint_get(&reader->columns[COLUMN_CONFIDENCES]) - 1);
    word.flags = marks & ~HAS_WHOLE;
    return word;
}

static void get_line(Reader *reader, Line *previous)
{
    VarintReader *layout = &reader->columns[COLUMN_LAYOUT];
    PageText *text = reader->text;
    guint id = previous->id + (guint)varint_get_signed(layout);
    Box box = get_box(layout, previous->box);
    guint64 direction = varint_get(layout);
    guint host = direction & HAS_HOST ? varint_get(layout) : 0;
    direction &= ~HAS_HOST;
    guint64 count = varint_get(layout);

    /* Each word takes at least a byte of this column, which bounds a damaged count. */
    const VarintReader *confidences = &reader->columns[COLUMN_CONFIDENCES];
    if (count == 0 || count > (guint64)(confidences->end - confidences->at) ||
        direction > DIRECTION_DOWN) {
        layout->failed = TRUE;
        return;
    }
    page_text_add_line(text, id, box, (Direction)direction);
    Line *line = page_text_line(text, text->lines->len - 1);
    line->word_count = count;
    line->host = host;
    g_array_set_size(text->words, text->words->len + count);
    Word *words = page_text_word(text, line->first_word);
    for (guint i = 0; i < count; i++)
        words[i] = get_word(reader, expected_box(line, i > 0 ? &words[i - 1] : NULL));
    *previous = *line;
}

static void get_blocks(Reader *reader)
{
    VarintReader *layout = &reader->columns[COLUMN_LAYOUT];
    Line previous = {0};
    for (guint64 blocks = varint_get(layout); blocks > 0 && !layout->failed; blocks--) {
        page_text_add_block(reader->text, get_box(layout, (Box){0}));
        guint64 lines = varint_get(layout);
        layout->failed |= lines == 0;
        for (; lines > 0 && !layout->failed; lines--)
            get_line(reader, &previous);
    }
}

static gboolean is_utf8(const VarintReader *column)
{
    const char *at = (const char *)column->at;
    const char *end = (const char *)column->end;
    while (at < end && !g_utf8_validate_len(at, end - at, &at)) {
        if (*at++ != '\0')
            return FALSE;
    }
    return TRUE;
}

static gboolean find_columns(Reader *reader, GBytes *joined)
{
    gsize length = 0;
    const guint8 *data = g_bytes_get_data(joined, &length);
    VarintReader all = {data, data + length, FALSE};
    if (varint_get(&all) != FORMAT_VERSION)
        return FALSE;
    for (Column column = 0; column < COLUMN_COUNT; column++) {
        guint64 size = varint_get(&all);
        if (all.failed || size > (guint64)(all.end - all.at))
            return FALSE;
        reader->columns[column] = (VarintReader){all.at, all.at + size, FALSE};
        all.at += size;
    }
    return is_utf8(&reader->columns[COLUMN_STRINGS]) && is_utf8(&reader->columns[COLUMN_LANGUAGES]);
}

static gboolean unpack(Reader *reader, GBytes *joined)
{
    if (!find_columns(reader, joined))
        return FALSE;

    /* The words point into one copy of all the strings. */
    VarintReader *strings = &reader->columns[COLUMN_STRINGS];
    gssize size = strings->end - strings->at;
    strings->at = (const guint8 *)g_string_chunk_insert_len(reader->text->strings,
                                                            (const char *)strings->at, size);
    strings->end = strings->at + size;

    /* Tags are interned, and so never freed: only known ones may pass. */
    VarintReader *languages = &reader->columns[COLUMN_LANGUAGES];
    while (languages->at < languages->end && !languages->failed)
        g_ptr_array_add(reader->languages, (gpointer)language_tag(get_string(languages)));
    get_blocks(reader);
    return !has_failed(reader);
}

PageText *packed_text_read(GBytes *packed, GError **error)
{
    g_autoptr(GBytes) joined = compress_unzstd(packed);
    g_autoptr(GPtrArray) languages = g_ptr_array_new();
    g_autoptr(PageText) text = page_text_new();
    Reader reader = {.languages = languages, .text = text};
    if (joined == NULL || !unpack(&reader, joined)) {
        error_set(error, RECTO_ERROR_FAILED, "a page's stored text is damaged; import it again");
        return NULL;
    }
    page_text_check_joins(text);
    return g_steal_pointer(&text);
}
