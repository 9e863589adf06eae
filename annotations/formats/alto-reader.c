#include "annotations/formats/alto-reader.h"

#include "annotations/formats/ocr-page.h"
#include "annotations/words.h"
#include "base/language.h"
#include "base/utf8.h"
#include "base/xml/xml.h"

#include <math.h>
#include <string.h>

typedef struct {
    GPtrArray *pages;
    OcrPage *page; /* NULL outside a Page. */
    GString *unit;
    GString *file_name;
    GString *collecting; /* One of those two while its element is open. */
    GPtrArray *reading_order;
    const char *page_language, *block_language, *line_language;
    char *block_direction;
    gboolean in_string;
    Box *shaped; /* The box that a Polygon would now describe, if that has none yet. */
} Reader;

static const char *const regions[] = {
    "TextLine",  "TextBlock",  "ComposedBlock", "Illustration", "GraphicalElement", "PrintSpace",
    "TopMargin", "LeftMargin", "RightMargin",   "BottomMargin", "InnerMargin",      "OuterMargin",
    NULL,
};

static Box read_box(XmlElement *element)
{
    double left = ocr_number(xml_element_get(element, "HPOS"));
    double top = ocr_number(xml_element_get(element, "VPOS"));
    double width = ocr_number(xml_element_get(element, "WIDTH"));
    double height = ocr_number(xml_element_get(element, "HEIGHT"));
    return ocr_box(left, top, width, height);
}

static const char *read_language(XmlElement *element, const char *inherited)
{
    const char *code = xml_element_get(element, "LANG");
    const char *tag = language_tag(code != NULL ? code : xml_element_get(element, "language"));
    return tag != NULL ? tag : inherited;
}

/* The schema says 0 to 1, and some engines write percentages. */
static guint8 read_confidence(XmlElement *element)
{
    const char *text = xml_element_get(element, "WC");
    if (text == NULL)
        return CONFIDENCE_UNKNOWN;
    double confidence = ocr_number(text);
    return (guint8)lrint(CLAMP(confidence <= 1 ? confidence * 100 : confidence, 0, 100));
}

static void open_string(Reader *reader, XmlElement *element)
{
    Word word = {.box = read_box(element),
                 .confidence = read_confidence(element),
                 .language = read_language(element, reader->line_language)};
    g_autofree char *whole = NULL;
    const char *substitution = xml_element_get(element, "SUBS_TYPE");
    if (substitution != NULL && g_str_has_prefix(substitution, "HypPart")) {
        word.flags = g_str_has_suffix(substitution, "1") ? WORD_FIRST_HALF : WORD_SECOND_HALF;
        word.whole = whole = g_strdup(xml_element_get(element, "SUBS_CONTENT"));
    }

    guint count_before = reader->page->text->words->len;
    word.text = xml_element_get(element, "CONTENT");
    if (word.text != NULL)
        ocr_page_add_words(reader->page, &word);
    ocr_page_name_word(reader->page, xml_element_get(element, "ID"), word.box);

    gboolean added_one = reader->page->text->words->len == count_before + 1;
    reader->shaped = added_one ? &ocr_page_last_word(reader->page)->box : NULL;
    reader->in_string = TRUE;
}

static void open_line(Reader *reader, XmlElement *element, Box box)
{
    ocr_page_start_line(reader->page, box);
    reader->line_language = read_language(element, reader->block_language);
    reader->shaped = &reader->page->line.box;

    const char *direction = xml_element_get(element, "BASEDIRECTION");
    if (direction == NULL)
        direction = reader->block_direction;
    if (g_strcmp0(direction, "rtl") == 0)
        ocr_page_set_direction(reader->page, DIRECTION_RTL);
    else if (g_strcmp0(direction, "ttb") == 0)
        ocr_page_set_direction(reader->page, DIRECTION_DOWN);
}

static void open_region(Reader *reader, const char *name, XmlElement *element)
{
    Box box = read_box(element);
    reader->shaped = NULL;
    if (strcmp(name, "TextLine") == 0) {
        open_line(reader, element, box);
    } else if (strcmp(name, "TextBlock") == 0) {
        ocr_page_start_block(reader->page, box);
        reader->block_language = read_language(element, reader->page_language);
        reader->shaped = &reader->page->block_box;
        g_free(reader->block_direction);
        reader->block_direction = g_strdup(xml_element_get(element, "BASEDIRECTION"));
    }
    ocr_page_open_anchor(reader->page, xml_element_get(element, "ID"), box);
}

static void open_polygon(Reader *reader, XmlElement *element)
{
    Box box = ocr_box_around(xml_element_get(element, "POINTS"));
    if (reader->shaped != NULL && box_is_empty(*reader->shaped))
        *reader->shaped = box;
    if (!reader->in_string)
        ocr_page_place_anchor(reader->page, box);
    reader->shaped = NULL;
}

static void open_page(Reader *reader, XmlElement *element)
{
    OcrPage *page = ocr_page_new();
    g_ptr_array_add(reader->pages, page);
    page->width = ocr_number(xml_element_get(element, "WIDTH"));
    page->height = ocr_number(xml_element_get(element, "HEIGHT"));
    page->is_in_pixels = reader->unit->len == 0 || strstr(reader->unit->str, "pixel") != NULL;
    if (reader->file_name->len > 0 && reader->pages->len == 1)
        page->image_name = utf8_clean_line(reader->file_name->str);
    g_ptr_array_unref(page->reading_order);
    page->reading_order = g_ptr_array_ref(reader->reading_order);
    ocr_page_open_anchor(page, xml_element_get(element, "ID"), (Box){0});

    reader->page = page;
    reader->page_language = read_language(element, NULL);
    reader->shaped = NULL;
}

static void open_description(Reader *reader, const char *name, XmlElement *element)
{
    if (strcmp(name, "Page") == 0) {
        open_page(reader, element);
    } else if (strcmp(name, "MeasurementUnit") == 0) {
        reader->collecting = reader->unit;
    } else if (strcmp(name, "fileName") == 0) {
        reader->collecting = reader->file_name;
    } else if (strcmp(name, "ElementRef") == 0 && xml_element_get(element, "REF") != NULL) {
        char **ids = g_strsplit(xml_element_get(element, "REF"), " ", -1);
        for (char **id = ids; *id != NULL; id++)
            g_ptr_array_add(reader->reading_order, *id);
        g_free(ids);
    }
}

static void on_open(gpointer data, const char *name, XmlElement *element)
{
    Reader *reader = data;
    if (reader->page == NULL)
        open_description(reader, name, element);
    else if (strcmp(name, "String") == 0)
        open_string(reader, element);
    else if (strcmp(name, "SP") == 0)
        return;
    else if (strcmp(name, "HYP") == 0)
        ocr_page_hyphenate(reader->page);
    else if (strcmp(name, "Polygon") == 0)
        open_polygon(reader, element);
    else if (utf8_is_one_of(name, regions))
        open_region(reader, name, element);
}

static void on_close(gpointer data, const char *name)
{
    Reader *reader = data;
    reader->collecting = NULL;
    if (reader->page == NULL || strcmp(name, "SP") == 0)
        return;

    if (strcmp(name, "String") == 0) {
        reader->in_string = FALSE;
        reader->shaped = NULL;
    } else if (strcmp(name, "Page") == 0) {
        ocr_page_end_line(reader->page);
        ocr_page_close_anchor(g_steal_pointer(&reader->page));
    } else if (utf8_is_one_of(name, regions)) {
        ocr_page_end_line(reader->page);
        ocr_page_close_anchor(reader->page);
        reader->shaped = NULL;
    }
}

static void on_text(gpointer data, const char *text, gsize length)
{
    Reader *reader = data;
    if (reader->collecting != NULL)
        g_string_append_len(reader->collecting, text, (gssize)length);
}

gboolean alto_read(GBytes *bytes, const char *name, GPtrArray *pages, GError **error)
{
    static const XmlEvents events = {on_open, on_close, on_text};
    g_autoptr(GString) unit = g_string_new(NULL);
    g_autoptr(GString) file_name = g_string_new(NULL);
    g_autoptr(GPtrArray) reading_order = g_ptr_array_new_with_free_func(g_free);
    Reader reader = {
        .pages = pages, .unit = unit, .file_name = file_name, .reading_order = reading_order};

    gboolean read = xml_stream(bytes, name, &events, &reader, error);
    g_free(reader.block_direction);
    return read;
}
