#include "annotations/formats/hocr-reader.h"

#include "annotations/formats/ocr-page.h"
#include "base/language.h"
#include "base/utf8.h"
#include "base/xml/xml.h"

#include <math.h>
#include <string.h>

typedef enum {
    ROLE_NONE,
    ROLE_PAGE,
    ROLE_BLOCK,
    ROLE_LINE,
    ROLE_WORD,
    ROLE_IGNORED
} Role;

static const struct {
    const char *class;
    Role role;
} classes[] = {
    {"ocrx_word", ROLE_WORD},   {"ocr_word", ROLE_WORD},      {"ocr_line", ROLE_LINE},
    {"ocrx_line", ROLE_LINE},   {"ocr_header", ROLE_LINE},    {"ocr_footer", ROLE_LINE},
    {"ocr_caption", ROLE_LINE}, {"ocr_textfloat", ROLE_LINE}, {"ocr_par", ROLE_BLOCK},
    {"ocr_carea", ROLE_BLOCK},  {"ocrx_block", ROLE_BLOCK},   {"ocr_page", ROLE_PAGE},
};

typedef struct {
    Role role;
    const char *language;
    gboolean is_right_to_left;
    gboolean is_in_line;
    gboolean is_in_word;
    gboolean is_ignored;
} OpenElement;

typedef struct {
    GPtrArray *pages;
    OcrPage *page; /* NULL outside an ocr_page. */
    GArray *open;
    Word word;
    GString *text; /* Of the open word, or of the line since its last word. */
} Reader;

static Role find_role(const char *name, XmlElement *element)
{
    /* A `del` holds a reading that the engine rejected. */
    static const char *const ignored[] = {"del", "script", "style", "head", NULL};
    if (utf8_is_one_of(name, ignored))
        return ROLE_IGNORED;
    const char *class = xml_element_get(element, "class");
    for (gsize i = 0; class != NULL && i < G_N_ELEMENTS(classes); i++) {
        const char *found = strstr(class, classes[i].class);
        if (found != NULL && strchr(" ", found[strlen(classes[i].class)]) != NULL)
            return classes[i].role;
    }
    return ROLE_NONE;
}

/* The value of a property in a title such as `bbox 1 2 3 4; x_wconf 90`, or NULL. */
static char *get_property(XmlElement *element, const char *name)
{
    gsize length = strlen(name);
    const char *at = xml_element_get(element, "title");
    while (at != NULL && *at != '\0') {
        at += strspn(at, "; \t\r\n");
        gboolean is_it = strncmp(at, name, length) == 0 && g_ascii_isspace(at[length]);
        const char *start = at;
        for (gboolean quoted = FALSE; *at != '\0' && (*at != ';' || quoted); at++)
            quoted ^= *at == '"';
        if (is_it)
            return g_strstrip(g_strndup(start + length, at - start - length));
    }
    return NULL;
}

static Box read_box(XmlElement *element)
{
    g_autofree char *corners = get_property(element, "bbox");
    g_autofree char *polygon = corners == NULL ? get_property(element, "poly") : NULL;
    return ocr_box_around(corners != NULL ? corners : polygon);
}

static void open_page(Reader *reader, XmlElement *element)
{
    if (reader->page != NULL)
        ocr_page_end_line(reader->page);
    reader->page = ocr_page_new();
    g_ptr_array_add(reader->pages, reader->page);

    Box box = read_box(element);
    reader->page->width = (double)(box.x + box.width) / OCR_SUBUNITS;
    reader->page->height = (double)(box.y + box.height) / OCR_SUBUNITS;
    g_autofree char *image = get_property(element, "image");
    if (image != NULL)
        reader->page->image_name = utf8_clean_line(g_strdelimit(image, "\"", ' '));
}

/* Adds the text gathered so far as @word. */
static void flush_text(Reader *reader, Word word)
{
    word.text = reader->text->str;
    if (reader->page != NULL && strspn(word.text, " \t\r\n") < reader->text->len)
        ocr_page_add_words(reader->page, &word);
    g_string_truncate(reader->text, 0);
}

static void flush_bare_text(Reader *reader, const OpenElement *around)
{
    flush_text(reader, (Word){.language = around->language, .confidence = CONFIDENCE_UNKNOWN});
}

static void open_word(Reader *reader, XmlElement *element, const OpenElement *word)
{
    g_autofree char *confidence = get_property(element, "x_wconf");
    reader->word = (Word){.box = read_box(element), .language = word->language};
    reader->word.confidence = confidence != NULL
                                  ? (guint8)lrint(CLAMP(ocr_number(confidence), 0, 100))
                                  : CONFIDENCE_UNKNOWN;
}

static void open_part(Reader *reader, XmlElement *element, const OpenElement *part)
{
    if (part->role == ROLE_WORD) {
        open_word(reader, element, part);
        return;
    }
    Box box = read_box(element);
    if (part->role == ROLE_BLOCK)
        ocr_page_start_block(reader->page, box);
    if (part->role == ROLE_LINE)
        ocr_page_start_line(reader->page, box);
    if (part->role == ROLE_LINE && part->is_right_to_left)
        ocr_page_set_direction(reader->page, DIRECTION_RTL);
    ocr_page_open_anchor(reader->page, xml_element_get(element, "id"), box);
}

static OpenElement *innermost(const Reader *reader)
{
    return &g_array_index(reader->open, OpenElement, reader->open->len - 1);
}

static gboolean is_part(Role role)
{
    return role != ROLE_NONE && role != ROLE_IGNORED;
}

static void on_open(gpointer data, const char *name, XmlElement *element)
{
    Reader *reader = data;
    OpenElement opened = *innermost(reader);
    opened.role =
        opened.is_in_word && strcmp(name, "del") != 0 ? ROLE_NONE : find_role(name, element);
    if (is_part(opened.role))
        flush_bare_text(reader, &opened);
    if (opened.role == ROLE_PAGE)
        open_page(reader, element);

    /* The language of the `html` element is a template's, not the text's. */
    if (reader->page != NULL) {
        const char *language = language_tag(xml_element_get(element, "lang"));
        const char *direction = xml_element_get(element, "dir");
        opened.language = language != NULL ? language : opened.language;
        if (direction != NULL)
            opened.is_right_to_left = strcmp(direction, "rtl") == 0;
        if (is_part(opened.role))
            open_part(reader, element, &opened);
    }
    opened.is_in_line |= opened.role == ROLE_LINE;
    opened.is_in_word |= opened.role == ROLE_WORD;
    opened.is_ignored |= opened.role == ROLE_IGNORED;
    g_array_append_val(reader->open, opened);
}

static void on_close(gpointer data, const char *name)
{
    Reader *reader = data;
    if (reader->open->len == 1)
        return;
    OpenElement closed = *innermost(reader);
    g_array_set_size(reader->open, reader->open->len - 1);
    if (reader->page == NULL || !is_part(closed.role))
        return;

    if (closed.role == ROLE_WORD) {
        flush_text(reader, reader->word);
        return;
    }
    flush_bare_text(reader, &closed);
    ocr_page_end_line(reader->page);
    ocr_page_close_anchor(reader->page);
    if (closed.role == ROLE_BLOCK)
        ocr_page_start_block(reader->page, (Box){0});
    if (closed.role == ROLE_PAGE)
        reader->page = NULL;
}

static void on_text(gpointer data, const char *text, gsize length)
{
    Reader *reader = data;
    const OpenElement *around = innermost(reader);
    /* Engines that give each character an element indent them; that is no space in the word. */
    gboolean is_indentation = around->is_in_word && length > 0 && text[0] == '\n' &&
                              g_ascii_isspace(text[length - 1]) &&
                              strspn(text, " \t\r\n") >= length;
    if ((around->is_in_line || around->is_in_word) && !around->is_ignored && !is_indentation)
        g_string_append_len(reader->text, text, (gssize)length);
}

gboolean hocr_read(GBytes *bytes, const char *name, GPtrArray *pages, GError **error)
{
    static const XmlEvents events = {on_open, on_close, on_text};
    g_autoptr(GArray) open = g_array_new(FALSE, TRUE, sizeof(OpenElement));
    g_autoptr(GString) text = g_string_new(NULL);
    Reader reader = {.pages = pages, .open = g_array_set_size(open, 1), .text = text};

    gboolean read = xml_stream_html(bytes, name, &events, &reader, error);
    if (reader.page != NULL)
        ocr_page_end_line(reader.page);
    return read;
}
