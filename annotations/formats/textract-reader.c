#include "annotations/formats/textract-reader.h"

#include "annotations/formats/ocr-json.h"
#include "base/error.h"
#include "base/log.h"
#include "base/utf8.h"

#include <string.h>

typedef struct {
    GPtrArray *pages;
    json_t *blocks; /* Of all responses, since a page's blocks may be split between two. */
    /* Blocks by id. Each leaves when it is used, so that no links can repeat text or loop. */
    json_t *unused;
} Reader;

static gboolean has_type(const json_t *block, const char *type)
{
    return g_strcmp0(ocr_json_string(block, "blockType"), type) == 0;
}

static gboolean is_layout(const json_t *block)
{
    const char *type = ocr_json_string(block, "blockType");
    return type != NULL && g_str_has_prefix(type, "LAYOUT_");
}

static Box read_box(const json_t *block)
{
    const double side = OCR_NOMINAL_SIDE;
    const json_t *geometry = ocr_json_get(block, "geometry");
    const json_t *box = ocr_json_get(geometry, "boundingBox");
    if (box == NULL)
        return ocr_json_box_around(ocr_json_get(geometry, "polygon"), side, side);
    return ocr_box(ocr_json_number(box, "left") * side, ocr_json_number(box, "top") * side,
                   ocr_json_number(box, "width") * side, ocr_json_number(box, "height") * side);
}

/* The children of @block, borrowed. One that is missing or used already is NULL. */
static GPtrArray *list_children(const Reader *reader, const json_t *block)
{
    GPtrArray *children = g_ptr_array_new();
    const json_t *relationships = ocr_json_get(block, "relationships");
    for (gsize i = 0; i < json_array_size(relationships); i++) {
        const json_t *relationship = json_array_get(relationships, i);
        if (g_strcmp0(ocr_json_string(relationship, "type"), "CHILD") != 0)
            continue;
        const json_t *ids = ocr_json_get(relationship, "ids");
        for (gsize j = 0; j < json_array_size(ids); j++) {
            const json_t *id = json_array_get(ids, j);
            g_ptr_array_add(children, json_object_get(reader->unused, json_string_value(id)));
        }
    }
    return children;
}

/* FALSE if @block has been used. */
static gboolean take(Reader *reader, json_t *block)
{
    const char *id = ocr_json_string(block, "id");
    return id == NULL || json_object_del(reader->unused, id) == 0;
}

static Word read_word(const json_t *block, Box box)
{
    return (Word){.text = ocr_json_string(block, "text"),
                  .box = box,
                  .confidence = ocr_json_confidence(block, 100)};
}

static int compare_lefts(gconstpointer a, gconstpointer b)
{
    int first = ((const Word *)a)->box.x;
    int second = ((const Word *)b)->box.x;
    return (first > second) - (first < second);
}

/* Whether @words, in their order, are all of @text. */
static gboolean spell(const GArray *words, const char *text)
{
    for (guint i = 0; i < words->len; i++) {
        const char *word = g_array_index(words, Word, i).text;
        text += strspn(text, " ");
        if (strncmp(text, word, strlen(word)) != 0)
            return FALSE;
        text += strlen(word);
    }
    return text[strspn(text, " ")] == '\0';
}

static GArray *take_words(Reader *reader, const json_t *line)
{
    GArray *words = g_array_new(FALSE, FALSE, sizeof(Word));
    g_autoptr(GPtrArray) children = list_children(reader, line);
    for (guint i = 0; i < children->len; i++) {
        json_t *child = children->pdata[i];
        if (!has_type(child, "WORD") || !take(reader, child))
            continue;
        Word word = read_word(child, read_box(child));
        if (word.text != NULL)
            g_array_append_val(words, word);
    }
    return words;
}

static void add_line(Reader *reader, OcrPage *page, json_t *line)
{
    if (!has_type(line, "LINE") || !take(reader, line))
        return;
    g_autoptr(GArray) words = take_words(reader, line);
    /* The line's own text decides: its words may be listed in any order, and some may be in a
     * response that is not here. */
    Word whole = read_word(line, (Box){0});
    if (whole.text != NULL && !spell(words, whole.text))
        g_array_sort(words, compare_lefts);
    if (whole.text != NULL && !spell(words, whole.text)) {
        g_array_set_size(words, 0);
        g_array_append_val(words, whole);
    }

    ocr_page_start_line(page, read_box(line));
    for (guint i = 0; i < words->len; i++)
        ocr_page_add_words(page, &g_array_index(words, Word, i));
    ocr_page_end_line(page);
}

static void add_lines(Reader *reader, OcrPage *page, const json_t *parent, Box box)
{
    g_autoptr(GPtrArray) children = list_children(reader, parent);
    ocr_page_start_block(page, box);
    for (guint i = 0; i < children->len; i++)
        add_line(reader, page, children->pdata[i]);
}

static void add_layout(Reader *reader, OcrPage *page, json_t *layout)
{
    if (!is_layout(layout) || !take(reader, layout))
        return;
    add_lines(reader, page, layout, read_box(layout));
    /* A list has a layout block for each of its items. */
    g_autoptr(GPtrArray) items = list_children(reader, layout);
    for (guint i = 0; i < items->len; i++) {
        if (is_layout(items->pdata[i]) && take(reader, items->pdata[i]))
            add_lines(reader, page, items->pdata[i], read_box(items->pdata[i]));
    }
}

static OcrPage *add_page(Reader *reader)
{
    OcrPage *page = ocr_page_append(reader->pages);
    ocr_page_use_nominal_size(page);
    return page;
}

static void read_page(Reader *reader, const json_t *block)
{
    OcrPage *page = add_page(reader);
    /* Layout blocks come in reading order, whereas lines run across the columns. */
    g_autoptr(GPtrArray) children = list_children(reader, block);
    for (guint i = 0; i < children->len; i++)
        add_layout(reader, page, children->pdata[i]);
    add_lines(reader, page, block, (Box){0});
}

/* A line that no PAGE lists belongs to the last PAGE before it, unless its number is another. */
static void read_stray_lines(Reader *reader)
{
    guint pages_read = reader->pages->len;
    guint pages_passed = 0;
    OcrPage *page = NULL;
    double number = 0;
    for (gsize i = 0; i < json_array_size(reader->blocks); i++) {
        json_t *block = json_array_get(reader->blocks, i);
        const char *id = ocr_json_string(block, "id");
        gboolean is_unused = id == NULL || json_object_get(reader->unused, id) != NULL;
        double own_number = ocr_json_number(block, "page");
        if (has_type(block, "PAGE") && pages_passed < pages_read) {
            page = reader->pages->pdata[pages_passed++];
            number = own_number;
        } else if (has_type(block, "LINE") && is_unused) {
            if (page == NULL || (own_number != number && own_number > 0 && number > 0))
                page = add_page(reader);
            number = own_number;
            add_line(reader, page, block);
        }
    }
}

static gboolean collect(Reader *reader, json_t *response, const char *name, GError **error)
{
    static const char *const unfinished[] = {"FAILED", "IN_PROGRESS", NULL};
    const char *status = ocr_json_string(response, "jobStatus");
    if (utf8_is_one_of(status, unfinished)) {
        const char *message = ocr_json_string(response, "statusMessage");
        return ocr_json_refuse_failure(name, "Textract", message != NULL ? message : status, error);
    }

    json_t *blocks = ocr_json_get(response, "blocks");
    if (json_is_array(blocks))
        json_array_extend(reader->blocks, blocks);
    else if (ocr_json_get(response, "blockType") != NULL)
        json_array_append(reader->blocks, response); /* Only the blocks were saved. */
    else
        return error_set(error, RECTO_ERROR_INVALID,
                         "%s: there is no list of Blocks; save Textract's whole response to "
                         "DetectDocumentText or AnalyzeDocument",
                         name);
    return TRUE;
}

gboolean textract_read(GBytes *bytes, const char *name, GPtrArray *pages, GError **error)
{
    g_autoptr(json_t) responses = ocr_json_load(bytes, name, error);
    if (responses == NULL)
        return FALSE;
    g_autoptr(json_t) blocks = json_array();
    g_autoptr(json_t) unused = json_object();
    Reader reader = {pages, blocks, unused};
    for (gsize i = 0; i < json_array_size(responses); i++) {
        json_t *response = json_array_get(responses, i);
        if (!collect(&reader, response, name, error))
            return FALSE;
    }

    for (gsize i = 0; i < json_array_size(blocks); i++) {
        json_t *block = json_array_get(blocks, i);
        const char *id = ocr_json_string(block, "id");
        if (id != NULL)
            json_object_set(unused, id, block);
    }
    for (gsize i = 0; i < json_array_size(blocks); i++) {
        json_t *block = json_array_get(blocks, i);
        if (has_type(block, "PAGE"))
            read_page(&reader, block);
    }
    read_stray_lines(&reader);
    if (pages->len == 0)
        add_page(&reader);

    const json_t *metadata = ocr_json_get(json_array_get(responses, 0), "documentMetadata");
    if (ocr_json_number(metadata, "pages") > pages->len)
        log_warning("%s: this is %u of the %.0f pages that Textract read; save all its responses "
                    "in one file, as a JSON array",
                    name, pages->len, ocr_json_number(metadata, "pages"));
    return TRUE;
}
