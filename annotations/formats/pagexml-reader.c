#include "annotations/formats/pagexml-reader.h"

#include "annotations/formats/ocr-page.h"
#include "annotations/words.h"
#include "base/language.h"
#include "base/utf8.h"
#include "base/xml/xml.h"

#include <math.h>
#include <string.h>

typedef enum {
    PART_PAGE,
    PART_REGION,
    PART_LINE,
    PART_WORD,
    PART_GLYPH
} PartKind;

typedef struct {
    PartKind kind;
    Box box;
    const char *language;
    Direction direction; /* Left to right leaves it to the script. */
    guint words_before;
    char *text; /* The preferred reading: the one with the lowest index. */
    double text_index;
    guint8 confidence;
} Part;

/* An entry of the reading order: a region, a group of entries, or both. */
typedef struct {
    double index;
    char *region;
} OrderEntry;

typedef struct {
    GPtrArray *pages;
    OcrPage *page;
    GArray *parts; /* The open ones, outermost first. */
    GString *text;
    gboolean in_coords;
    gboolean wants_text; /* The open TextEquiv is the best so far. */
    gboolean in_unicode;
    GNode *order; /* The open group of the reading order; NULL outside it. */
} Reader;

static Part *innermost(const Reader *reader)
{
    return &g_array_index(reader->parts, Part, reader->parts->len - 1);
}

static gboolean find_kind(const char *name, PartKind *kind)
{
    if (strcmp(name, "Word") == 0)
        *kind = PART_WORD;
    else if (strcmp(name, "Glyph") == 0)
        *kind = PART_GLYPH;
    else if (strcmp(name, "TextLine") == 0)
        *kind = PART_LINE;
    else if (g_str_has_suffix(name, "Region") || strcmp(name, "TableCell") == 0)
        *kind = PART_REGION;
    else
        return FALSE;
    return TRUE;
}

static void push_part(Reader *reader, PartKind kind, XmlElement *element)
{
    Part part = {.kind = kind, .confidence = CONFIDENCE_UNKNOWN};
    part.words_before = reader->page->text->words->len;
    if (reader->parts->len > 0) {
        part.language = innermost(reader)->language;
        part.direction = innermost(reader)->direction;
    }
    const char *attribute = kind == PART_WORD ? "language" : "primaryLanguage";
    const char *language = language_tag(xml_element_get(element, attribute));
    const char *direction = xml_element_get(element, "readingDirection");
    if (language != NULL)
        part.language = language;
    if (g_strcmp0(direction, "right-to-left") == 0)
        part.direction = DIRECTION_RTL;
    if (g_strcmp0(direction, "top-to-bottom") == 0)
        part.direction = DIRECTION_DOWN;
    g_array_append_val(reader->parts, part);
}

static void start_line(Reader *reader, const Part *part)
{
    ocr_page_start_line(reader->page, part->box);
    if (part->direction != DIRECTION_LTR)
        ocr_page_set_direction(reader->page, part->direction);
}

static void open_part(Reader *reader, PartKind kind, XmlElement *element)
{
    push_part(reader, kind, element);
    if (kind == PART_REGION)
        ocr_page_start_block(reader->page, (Box){0});
    if (kind == PART_LINE)
        start_line(reader, innermost(reader));
    if (kind == PART_REGION || kind == PART_LINE)
        ocr_page_open_anchor(reader->page, xml_element_get(element, "id"), (Box){0});
}

static void close_coords(Reader *reader)
{
    Part *part = innermost(reader);
    part->box = ocr_box_around(reader->text->str);
    if (part->kind == PART_REGION)
        reader->page->block_box = part->box;
    if (part->kind == PART_LINE)
        reader->page->line.box = part->box;
    if (part->kind == PART_REGION || part->kind == PART_LINE)
        ocr_page_place_anchor(reader->page, part->box);
    reader->in_coords = FALSE;
}

static void add_text(Reader *reader, const Part *part, const char *text, Box box)
{
    Word word = {
        .text = text, .box = box, .language = part->language, .confidence = part->confidence};
    ocr_page_add_words(reader->page, &word);
}

/* A region that has text but no lines: each of its lines gets an equal band of it. */
static void add_region_text(Reader *reader, const Part *region)
{
    g_autofree char *clean = utf8_clean_text(region->text);
    g_auto(GStrv) lines = g_strsplit(clean, "\n", -1);
    guint count = g_strv_length(lines);
    for (guint i = 0; i < count; i++) {
        Part line = *region;
        line.box = words_slice_box(region->box, DIRECTION_DOWN, i, i + 1, count);
        start_line(reader, &line);
        add_text(reader, &line, lines[i], line.box);
    }
}

static void close_part(Reader *reader)
{
    const Part *part = innermost(reader);
    /* Each level repeats the text of those inside it; the finest that has any is used. */
    gboolean is_finest = part->text != NULL && part->words_before == reader->page->text->words->len;
    if (is_finest && part->kind == PART_REGION)
        add_region_text(reader, part);
    else if (is_finest && (part->kind == PART_LINE || part->kind == PART_WORD))
        add_text(reader, part, part->text, part->box);

    if (part->kind == PART_REGION || part->kind == PART_LINE) {
        ocr_page_end_line(reader->page);
        ocr_page_close_anchor(reader->page);
    }
    if (part->kind == PART_REGION)
        ocr_page_start_block(reader->page, (Box){0});
    g_array_remove_index(reader->parts, reader->parts->len - 1);
}

static void open_text_equiv(Reader *reader, XmlElement *element)
{
    Part *part = innermost(reader);
    double index = ocr_number(xml_element_get(element, "index"));
    reader->wants_text = part->text == NULL || index < part->text_index;
    if (!reader->wants_text)
        return;
    const char *confidence = xml_element_get(element, "conf");
    part->text_index = index;
    part->confidence = confidence != NULL ? (guint8)lrint(CLAMP(ocr_number(confidence), 0, 1) * 100)
                                          : CONFIDENCE_UNKNOWN;
}

static void open_order_entry(Reader *reader, XmlElement *element)
{
    OrderEntry *entry = g_new0(OrderEntry, 1);
    entry->index = ocr_number(xml_element_get(element, "index"));
    entry->region = g_strdup(xml_element_get(element, "regionRef"));
    if (reader->order == NULL) {
        reader->order = g_node_new(entry);
        return;
    }
    GNode *before = g_node_last_child(reader->order);
    while (before != NULL && ((OrderEntry *)before->data)->index > entry->index)
        before = before->prev;
    reader->order = g_node_insert_after(reader->order, before, g_node_new(entry));
}

static gboolean take_order_entry(GNode *node, gpointer ids)
{
    g_autofree OrderEntry *entry = node->data;
    if (entry->region != NULL)
        g_ptr_array_add(ids, entry->region);
    return FALSE;
}

static void close_order_entry(Reader *reader)
{
    GNode *closed = reader->order;
    reader->order = closed->parent;
    if (reader->order == NULL) {
        g_node_traverse(closed, G_PRE_ORDER, G_TRAVERSE_ALL, -1, take_order_entry,
                        reader->page->reading_order);
        g_node_destroy(closed);
    }
}

static void open_page(Reader *reader, XmlElement *element)
{
    reader->page = ocr_page_new();
    g_ptr_array_add(reader->pages, reader->page);
    reader->page->width = ocr_number(xml_element_get(element, "imageWidth"));
    reader->page->height = ocr_number(xml_element_get(element, "imageHeight"));
    reader->page->image_name = g_strdup(xml_element_get(element, "imageFilename"));
    push_part(reader, PART_PAGE, element);
}

static void append_attribute(Reader *reader, XmlElement *element, const char *name)
{
    const char *value = xml_element_get(element, name);
    g_string_append_printf(reader->text, " %s", value != NULL ? value : "");
}

static void on_open(gpointer data, const char *name, XmlElement *element)
{
    Reader *reader = data;
    PartKind kind = PART_PAGE;
    if (reader->page == NULL) {
        if (strcmp(name, "Page") == 0)
            open_page(reader, element);
    } else if (reader->order != NULL || strcmp(name, "ReadingOrder") == 0) {
        open_order_entry(reader, element);
    } else if (strcmp(name, "Coords") == 0) {
        g_string_truncate(reader->text, 0);
        append_attribute(reader, element, "points");
        reader->in_coords = TRUE;
    } else if (reader->in_coords) {
        append_attribute(reader, element, "x"); /* Before 2013, each Point was an element. */
        append_attribute(reader, element, "y");
    } else if (strcmp(name, "TextEquiv") == 0) {
        open_text_equiv(reader, element);
    } else if (strcmp(name, "Unicode") == 0) {
        g_string_truncate(reader->text, 0);
        reader->in_unicode = reader->wants_text;
    } else if (find_kind(name, &kind)) {
        open_part(reader, kind, element);
    }
}

static void on_close(gpointer data, const char *name)
{
    Reader *reader = data;
    PartKind kind = PART_PAGE;
    if (reader->page == NULL)
        return;
    if (reader->order != NULL) {
        close_order_entry(reader);
    } else if (reader->in_coords) {
        if (strcmp(name, "Coords") == 0)
            close_coords(reader);
    } else if (reader->in_unicode && strcmp(name, "Unicode") == 0) {
        g_free(innermost(reader)->text);
        innermost(reader)->text = g_strdup(reader->text->str);
        reader->in_unicode = FALSE;
    } else if (find_kind(name, &kind) && reader->parts->len > 1) {
        close_part(reader);
    } else if (strcmp(name, "Page") == 0) {
        ocr_page_end_line(g_steal_pointer(&reader->page));
        g_array_set_size(reader->parts, 0);
    }
}

static void on_text(gpointer data, const char *text, gsize length)
{
    Reader *reader = data;
    if (reader->in_unicode)
        g_string_append_len(reader->text, text, (gssize)length);
}

static void clear_part(gpointer part)
{
    g_free(((Part *)part)->text);
}

gboolean pagexml_read(GBytes *bytes, const char *name, GPtrArray *pages, GError **error)
{
    static const XmlEvents events = {on_open, on_close, on_text};
    g_autoptr(GArray) parts = g_array_new(FALSE, TRUE, sizeof(Part));
    g_array_set_clear_func(parts, clear_part);
    g_autoptr(GString) text = g_string_new(NULL);
    Reader reader = {.pages = pages, .parts = parts, .text = text};

    gboolean read = xml_stream(bytes, name, &events, &reader, error);
    while (reader.order != NULL)
        close_order_entry(&reader);
    return read;
}
