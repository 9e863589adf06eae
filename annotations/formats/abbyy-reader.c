#include "annotations/formats/abbyy-reader.h"

#include "annotations/formats/ocr-word.h"
#include "base/language.h"
#include "base/xml/xml.h"

#include <string.h>

#define OPTIONAL_HYPHEN "¬"

typedef struct {
    GPtrArray *pages;
    OcrPage *page; /* NULL outside a page. */
    OcrWord *word;
    GString *text; /* Since the last tag that is not among variants. */
    const char *language;
    Word character; /* The open charParams, without its text. */
    gboolean in_line;
    gboolean has_characters; /* The line has charParams, so text outside them is indentation. */
    guint variant_depth;     /* Inside the readings that FineReader rejected. */
    gboolean is_abbyy;
} Reader;

static Box read_box(XmlElement *element)
{
    double left = ocr_number(xml_element_get(element, "l"));
    double top = ocr_number(xml_element_get(element, "t"));
    double right = ocr_number(xml_element_get(element, "r"));
    double bottom = ocr_number(xml_element_get(element, "b"));
    return ocr_box(left, top, right - left, bottom - top);
}

/* Its names are such as "FrenchStandard", "EnglishUnitedStates" and "OldGerman". */
static const char *read_language(XmlElement *element)
{
    const char *name = xml_element_get(element, "lang");
    if (name != NULL && g_str_has_prefix(name, "Old"))
        name += strlen("Old");
    if (name == NULL || !g_ascii_isupper(*name))
        return language_tag(name);
    g_autofree char *first_word = g_strndup(name, 1 + strspn(name + 1, G_CSET_a_2_z));
    return language_tag(first_word);
}

static void open_character(Reader *reader, XmlElement *element)
{
    const char *confidence = xml_element_get(element, "charConfidence");
    reader->character.confidence = ocr_confidence(confidence != NULL ? ocr_number(confidence) : -1);
    reader->character.box = read_box(element);
    reader->character.language = reader->language;
    reader->has_characters = TRUE;
    g_string_truncate(reader->text, 0);
}

/* Only spaces part words, since wordStart is missing from most exports. Programs that tidy XML
 * indent a character's text, and leave nothing of a space. */
static void close_character(Reader *reader)
{
    reader->character.text = g_strstrip(reader->text->str);
    if (*reader->character.text == '\0')
        ocr_word_end(reader->word, reader->page);
    else
        ocr_word_add(reader->word, reader->page, &reader->character);
    g_string_truncate(reader->text, 0);
}

/* An export without characters has its text straight in the formatting. */
static void take_run(Reader *reader)
{
    Word run = {
        .text = reader->text->str, .language = reader->language, .confidence = CONFIDENCE_UNKNOWN};
    if (!reader->has_characters || run.text[strspn(run.text, " \t\n")] != '\0')
        ocr_word_add(reader->word, reader->page, &run);
    g_string_truncate(reader->text, 0);
}

static void end_line(Reader *reader)
{
    /* The sign stands for a printed hyphen that only breaks the word. */
    GString *last = reader->word->text;
    gboolean is_broken =
        last->len > strlen(OPTIONAL_HYPHEN) && g_str_has_suffix(last->str, OPTIONAL_HYPHEN);
    if (is_broken)
        g_string_truncate(last, last->len - strlen(OPTIONAL_HYPHEN));
    ocr_word_end(reader->word, reader->page);
    if (is_broken)
        ocr_page_hyphenate(reader->page);

    ocr_page_end_line(reader->page);
    g_string_truncate(reader->text, 0);
    reader->in_line = FALSE;
    reader->has_characters = FALSE;
}

static void open_page(Reader *reader, XmlElement *element)
{
    reader->page = ocr_page_append(reader->pages);
    reader->page->width = ocr_number(xml_element_get(element, "width"));
    reader->page->height = ocr_number(xml_element_get(element, "height"));
}

static void on_open(gpointer data, const char *name, XmlElement *element)
{
    Reader *reader = data;
    if (reader->page == NULL) {
        reader->is_abbyy |= strcmp(name, "document") == 0;
        if (strcmp(name, "page") == 0)
            open_page(reader, element);
    } else if (reader->variant_depth > 0 || g_str_has_suffix(name, "RecVariants")) {
        reader->variant_depth++;
    } else if (strcmp(name, "charParams") == 0) {
        open_character(reader, element);
    } else if (strcmp(name, "formatting") == 0) {
        reader->language = read_language(element);
        g_string_truncate(reader->text, 0);
    } else if (strcmp(name, "line") == 0) {
        end_line(reader);
        ocr_page_start_line(reader->page, read_box(element));
        reader->in_line = TRUE;
    } else if (strcmp(name, "par") == 0 || strcmp(name, "block") == 0) {
        /* A table's cells hold paragraphs too, and so each is a block. */
        end_line(reader);
        ocr_page_start_block(reader->page, (Box){0});
    }
}

static void on_close(gpointer data, const char *name)
{
    Reader *reader = data;
    if (reader->page == NULL)
        return;
    if (reader->variant_depth > 0) {
        reader->variant_depth--;
    } else if (strcmp(name, "charParams") == 0) {
        close_character(reader);
    } else if (strcmp(name, "formatting") == 0) {
        take_run(reader);
    } else if (strcmp(name, "line") == 0) {
        if (reader->text->str[strspn(reader->text->str, " \t\n")] != '\0')
            take_run(reader);
        end_line(reader);
    } else if (strcmp(name, "page") == 0) {
        end_line(reader);
        reader->page = NULL;
    }
}

static void on_text(gpointer data, const char *text, gsize length)
{
    Reader *reader = data;
    if (reader->in_line && reader->variant_depth == 0)
        g_string_append_len(reader->text, text, (gssize)length);
}

gboolean abbyy_read(GBytes *bytes, const char *name, GPtrArray *pages, GError **error)
{
    static const XmlEvents events = {on_open, on_close, on_text};
    g_autoptr(OcrWord) word = ocr_word_new();
    g_autoptr(GString) text = g_string_new(NULL);
    Reader reader = {.pages = pages, .word = word, .text = text};

    if (!xml_stream(bytes, name, &events, &reader, error))
        return FALSE;
    if (pages->len == 0 && reader.is_abbyy)
        ocr_page_append(pages);
    return TRUE;
}
