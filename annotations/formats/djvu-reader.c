#include "annotations/formats/djvu-reader.h"

#include "annotations/formats/ocr-word.h"
#include "base/utf8.h"
#include "base/xml/xml.h"

#include <string.h>

/* From the outermost in. Text stands in the finest zone that the OCR told apart. */
typedef enum {
    ZONE_NONE,
    ZONE_PAGE,
    ZONE_COLUMN,
    ZONE_REGION,
    ZONE_PARAGRAPH,
    ZONE_LINE,
    ZONE_WORD,
    ZONE_CHARACTER,
    ZONE_COUNT
} Zone;

static const char *const zone_names[ZONE_COUNT] = {
    [ZONE_PAGE] = "HIDDENTEXT",     [ZONE_COLUMN] = "PAGECOLUMN", [ZONE_REGION] = "REGION",
    [ZONE_PARAGRAPH] = "PARAGRAPH", [ZONE_LINE] = "LINE",         [ZONE_WORD] = "WORD",
    [ZONE_CHARACTER] = "CHARACTER",
};

typedef struct {
    GPtrArray *pages;
    OcrPage *page; /* NULL outside an OBJECT. */
    OcrWord *word;
    GString *text; /* Since the last tag of a zone. */
    Zone zone;
    Box boxes[ZONE_COUNT];
    guint8 confidence;
    gboolean is_djvu;
} Reader;

static Zone find_zone(const char *name)
{
    Zone zone = ZONE_CHARACTER;
    while (zone != ZONE_NONE && strcmp(name, zone_names[zone]) != 0)
        zone--;
    return zone;
}

/* Left, bottom, right and top, measured from the top. A fifth number is the baseline. */
static Box read_box(XmlElement *element)
{
    const char *coords = xml_element_get(element, "coords");
    g_auto(GStrv) numbers = g_strsplit(coords != NULL ? coords : "", ",", 5);
    if (g_strv_length(numbers) < 4)
        return (Box){0};
    double left = ocr_number(numbers[0]);
    double top = ocr_number(numbers[3]);
    return ocr_box(left, top, ocr_number(numbers[2]) - left, ocr_number(numbers[1]) - top);
}

static void take_text(Reader *reader)
{
    Zone zone = reader->zone;
    Word piece = {.text = g_strstrip(reader->text->str), .confidence = reader->confidence};
    if (*piece.text == '\0') {
        /* Only in a CHARACTER is it a space, and not the file's indentation. */
        if (zone == ZONE_CHARACTER && reader->text->len > 0)
            ocr_word_end(reader->word, reader->page);
    } else if (zone >= ZONE_LINE) {
        piece.box = reader->boxes[zone];
        ocr_word_add(reader->word, reader->page, &piece);
    } else {
        guint first = reader->page->text->lines->len;
        ocr_page_add_lines(reader->page, piece.text);
        ocr_page_spread_lines(reader->page, first, reader->boxes[zone]);
    }
    g_string_truncate(reader->text, 0);
}

/* What the opening and the closing tag of @zone both do. */
static void pass_edge(Reader *reader, Zone zone, Box box)
{
    take_text(reader);
    if (zone <= ZONE_WORD) {
        ocr_word_end(reader->word, reader->page);
        reader->confidence = CONFIDENCE_UNKNOWN;
    }
    if (zone == ZONE_LINE)
        ocr_page_start_line(reader->page, box);
    else if (zone < ZONE_LINE)
        ocr_page_start_block(reader->page, box);
}

static void open_zone(Reader *reader, Zone zone, XmlElement *element)
{
    Box box = read_box(element);
    pass_edge(reader, zone, box);
    reader->zone = zone;
    gboolean inherits = zone == ZONE_CHARACTER && box_is_empty(box);
    reader->boxes[zone] = inherits ? reader->boxes[ZONE_WORD] : box;

    const char *confidence = xml_element_get(element, "x-confidence");
    if (confidence != NULL)
        reader->confidence = ocr_confidence(ocr_number(confidence));
}

static void name_image(OcrPage *page, const char *name)
{
    if (utf8_is_empty(name))
        return;
    g_free(page->image_name);
    page->image_name = utf8_clean_line(name);
}

static void open_page(Reader *reader, XmlElement *element)
{
    reader->page = ocr_page_append(reader->pages);
    reader->page->width = ocr_number(xml_element_get(element, "width"));
    reader->page->height = ocr_number(xml_element_get(element, "height"));
    name_image(reader->page, xml_element_get(element, "usemap"));
}

static void on_open(gpointer data, const char *name, XmlElement *element)
{
    Reader *reader = data;
    Zone zone = find_zone(name);
    if (reader->page == NULL) {
        reader->is_djvu |= strcmp(name, "DjVuXML") == 0;
        if (strcmp(name, "OBJECT") == 0)
            open_page(reader, element);
    } else if (zone != ZONE_NONE) {
        open_zone(reader, zone, element);
    } else if (strcmp(name, "PARAM") == 0) {
        if (g_strcmp0(xml_element_get(element, "name"), "PAGE") == 0)
            name_image(reader->page, xml_element_get(element, "value"));
    }
}

static void on_close(gpointer data, const char *name)
{
    Reader *reader = data;
    Zone zone = find_zone(name);
    if (reader->page == NULL || (zone == ZONE_NONE && strcmp(name, "OBJECT") != 0))
        return;

    pass_edge(reader, zone, (Box){0});
    reader->boxes[zone] = (Box){0};
    reader->zone = zone != ZONE_NONE ? zone - 1 : ZONE_NONE;
    if (zone == ZONE_NONE)
        reader->page = NULL;
}

static void on_text(gpointer data, const char *text, gsize length)
{
    Reader *reader = data;
    if (reader->zone != ZONE_NONE)
        g_string_append_len(reader->text, text, (gssize)length);
}

gboolean djvu_read(GBytes *bytes, const char *name, GPtrArray *pages, GError **error)
{
    static const XmlEvents events = {on_open, on_close, on_text};
    g_autoptr(OcrWord) word = ocr_word_new();
    g_autoptr(GString) text = g_string_new(NULL);
    Reader reader = {.pages = pages, .word = word, .text = text, .confidence = CONFIDENCE_UNKNOWN};

    if (!xml_stream(bytes, name, &events, &reader, error))
        return FALSE;
    if (pages->len == 0 && reader.is_djvu)
        ocr_page_append(pages);
    return TRUE;
}
