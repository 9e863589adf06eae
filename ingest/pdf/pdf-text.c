#include "ingest/pdf/pdf-text.h"

#include "base/file.h"
#include "base/process/program.h"
#include "base/xml/xml.h"

typedef struct {
    OcrPage *page;
    GString *text;
    Box word;
    Box last_word;
    Box line_start;
} Reader;

static void on_open(gpointer data, const char *name, XmlElement *element)
{
    Reader *reader = data;
    g_string_truncate(reader->text, 0);
    if (g_str_equal(name, "page")) {
        reader->page->width = ocr_number(xml_element_get(element, "width"));
        reader->page->height = ocr_number(xml_element_get(element, "height"));
    } else if (g_str_equal(name, "word")) {
        double left = ocr_number(xml_element_get(element, "xMin"));
        double top = ocr_number(xml_element_get(element, "yMin"));
        double right = ocr_number(xml_element_get(element, "xMax"));
        double bottom = ocr_number(xml_element_get(element, "yMax"));
        reader->word = ocr_box(left, top, right - left, bottom - top);
    }
}

/* On about the same level as the last word, and not far from it on either side. */
static gboolean goes_on(Box word, Box last)
{
    int shared = MIN(word.y + word.height, last.y + last.height) - MAX(word.y, last.y);
    int gap = MAX(word.x - (last.x + last.width), last.x - (word.x + word.width));
    return shared > MIN(word.height, last.height) / 3 && gap / 4 < MAX(word.height, last.height);
}

static gboolean is_just_below(Box line, Box last)
{
    return line.y > last.y && (line.y - last.y) / 2 < last.height;
}

static void on_close(gpointer data, const char *name)
{
    Reader *reader = data;
    if (!g_str_equal(name, "word"))
        return;
    if (!goes_on(reader->word, reader->last_word)) {
        ocr_page_end_line(reader->page);
        if (!is_just_below(reader->word, reader->line_start))
            ocr_page_start_block(reader->page, (Box){0});
        reader->line_start = reader->word;
    }
    Word word = {.text = reader->text->str, .box = reader->word, .confidence = CONFIDENCE_UNKNOWN};
    ocr_page_add_words(reader->page, &word);
    reader->last_word = reader->word;
}

static void on_text(gpointer data, const char *text, gsize length)
{
    g_string_append_len(((Reader *)data)->text, text, (gssize)length);
}

OcrPage *pdf_text_read(const char *path, int frame, gboolean is_landscape, GError **error)
{
    static const XmlEvents events = {on_open, on_close, on_text};
    g_autofree char *number = g_strdup_printf("%d", frame + 1);
    const char *arguments[] = {"pdftotext", "-raw", "-bbox", "-cropbox", "-enc", "UTF-8", "-f",
                               number,      "-l",   number,  path,       "-",    NULL};
    Program program = {arguments, "poppler-utils", NULL, (gint64)file_size(path), 1};
    g_autoptr(GBytes) output = program_run(&program, error);
    if (output == NULL) {
        g_prefix_error(error, "%s: page %s: ", path, number);
        return NULL;
    }
    /* The head repeats the PDF's metadata, in whatever state that is. */
    const char *all = g_bytes_get_data(output, NULL);
    const char *start = g_strrstr_len(all, (gssize)g_bytes_get_size(output), "<doc>");
    const char *end = g_strrstr_len(all, (gssize)g_bytes_get_size(output), "</doc>");
    g_autoptr(OcrPage) page = ocr_page_new();
    if (start == NULL || end == NULL || end < start)
        return g_steal_pointer(&page);

    g_autoptr(GBytes) words =
        g_bytes_new_from_bytes(output, start - all, end + strlen("</doc>") - start);
    g_autoptr(GString) text = g_string_new(NULL);
    if (!xml_stream(words, path, &events, &(Reader){.page = page, .text = text}, error))
        return NULL;
    ocr_page_end_line(page);

    /* Of a turned page, pdftotext gives the words as they are shown but the size as it is stored.
     */
    double longer = MAX(page->width, page->height);
    double shorter = MIN(page->width, page->height);
    page->width = is_landscape ? longer : shorter;
    page->height = is_landscape ? shorter : longer;
    return g_steal_pointer(&page);
}
