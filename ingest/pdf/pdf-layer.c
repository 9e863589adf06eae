#include "ingest/pdf/pdf-layer.h"

#include "annotations/formats/ocr-page.h"
#include "base/xml/xml.h"
#include "ingest/pdf/pdf-tool.h"

#include <math.h>

/* Where TeX's T1 encoding has ff, fi, fl, ffi and ffl. Unicode has them in the same order. */
#define FIRST_T1_LIGATURE 0x1b
#define FIRST_LATIN_LIGATURE 0xfb00
/* How far apart two impressions of the same text may be, as a share of its height. */
#define OVERPRINT_SHIFT 0.1
/* Bounds the search among runs that have the same text and are on one level. */
#define MOST_OVERPRINT_CANDIDATES 64

typedef struct {
    PdfLayer *layer;
    GString *text;
    PdfRect box;
} Reader;

static void on_open(gpointer data, const char *name, XmlElement *element)
{
    Reader *reader = data;
    g_string_truncate(reader->text, 0);
    if (g_str_equal(name, "page")) {
        reader->layer->width = ocr_number(xml_element_get(element, "width"));
        reader->layer->height = ocr_number(xml_element_get(element, "height"));
    } else if (g_str_equal(name, "word")) {
        double x1 = ocr_number(xml_element_get(element, "xMin"));
        double y1 = ocr_number(xml_element_get(element, "yMin"));
        double x2 = ocr_number(xml_element_get(element, "xMax"));
        double y2 = ocr_number(xml_element_get(element, "yMax"));
        reader->box = (PdfRect){MIN(x1, x2), MIN(y1, y2), MAX(x1, x2), MAX(y1, y2)};
    }
}

/* Returns what follows the @length characters at @text. */
static const char *add_run(PdfLayer *layer, const char *text, guint length, PdfRect box)
{
    PdfRun run = {.length = length, .number = layer->runs->len, .box = box};
    for (guint i = 0; i < length; i++, text = g_utf8_next_char(text)) {
        PdfRect share = pdf_rect_slice(box, (double)i / length, (i + 1.0) / length);
        PdfGlyph glyph = {.character = g_utf8_get_char(text), .box = share};
        g_array_append_val(layer->glyphs, glyph);
    }
    g_array_append_val(layer->runs, run);
    return text;
}

static void on_close(gpointer data, const char *name)
{
    Reader *reader = data;
    const char *text = reader->text->str;
    if (!g_str_equal(name, "word") || strspn(text, " ") == reader->text->len)
        return;
    guint length = g_utf8_strlen(text, -1);
    for (guint from = 0; from < length; from += PDF_MOST_GLYPHS) {
        guint to = MIN(from + PDF_MOST_GLYPHS, length);
        PdfRect box = pdf_rect_slice(reader->box, (double)from / length, (double)to / length);
        text = add_run(reader->layer, text, to - from, box);
    }
}

static void on_text(gpointer data, const char *text, gsize length)
{
    g_string_append_len(((Reader *)data)->text, text, (gssize)length);
}

/* Only once all are read, as the array of glyphs moves while it grows. */
static void point_at_glyphs(PdfLayer *layer)
{
    guint first = 0;
    for (guint i = 0; i < layer->runs->len; i++) {
        PdfRun *run = pdf_run_at(layer->runs, i);
        run->glyphs = &g_array_index(layer->glyphs, PdfGlyph, first);
        first += run->length;
    }
}

static int compare_texts(const PdfRun *a, const PdfRun *b)
{
    if (a->length != b->length)
        return a->length < b->length ? -1 : 1;
    for (guint i = 0; i < a->length; i++) {
        if (a->glyphs[i].character != b->glyphs[i].character)
            return a->glyphs[i].character < b->glyphs[i].character ? -1 : 1;
    }
    return 0;
}

static int by_text_and_top(gconstpointer first, gconstpointer second)
{
    const PdfRun *a = first;
    const PdfRun *b = second;
    int order = compare_texts(a, b);
    return order != 0 ? order : (a->box.top > b->box.top) - (a->box.top < b->box.top);
}

/* Flags, by their numbers, the later impressions of the run at @index of @sorted. */
static void find_overprints(const GArray *sorted, guint index, gboolean *is_overprint)
{
    const PdfRun *run = pdf_run_at(sorted, index);
    /* A narrow letter may well be followed by itself. */
    double shift = MIN(OVERPRINT_SHIFT * pdf_rect_height(run->box), pdf_rect_width(run->box) / 3);
    for (guint i = index + 1; i < MIN(sorted->len, index + MOST_OVERPRINT_CANDIDATES); i++) {
        const PdfRun *other = pdf_run_at(sorted, i);
        if (other->box.top - run->box.top > shift || compare_texts(run, other) != 0)
            break;
        if (fabs(other->box.left - run->box.left) <= shift)
            is_overprint[MAX(run->number, other->number)] = TRUE;
    }
}

static void drop_overprints(GArray *runs)
{
    g_autoptr(GArray) sorted = g_array_copy(runs);
    g_array_sort(sorted, by_text_and_top);
    g_autofree gboolean *is_overprint = g_new0(gboolean, runs->len + 1);
    for (guint i = 0; i < sorted->len; i++)
        find_overprints(sorted, i, is_overprint);

    guint kept = 0;
    for (guint i = 0; i < runs->len; i++) {
        if (!is_overprint[i])
            *pdf_run_at(runs, kept++) = *pdf_run_at(runs, i);
    }
    g_array_set_size(runs, kept);
}

/* For a font without Unicode, such as TeX's bitmap fonts, Poppler gives the glyphs' own codes. XML
 * cannot hold those that are control characters, and to drop one, often a dash or the font's space,
 * would run two words together. */
static GBytes *replace_forbidden(const char *xml, gssize length)
{
    g_autofree char *valid = g_utf8_make_valid(xml, length);
    GString *clean = g_string_sized_new(length);
    for (const char *at = valid; *at != '\0'; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        gboolean is_in_word = (at > valid && g_ascii_islower(at[-1])) || g_ascii_islower(at[1]);
        if (c >= FIRST_T1_LIGATURE && c < ' ' && is_in_word)
            c = FIRST_LATIN_LIGATURE + (c - FIRST_T1_LIGATURE);
        else if (c < ' ' || c == 0xfffe || c == 0xffff)
            c = ' ';
        g_string_append_unichar(clean, c);
    }
    return g_string_free_to_bytes(clean);
}

PdfLayer *pdf_layer_parse(GBytes *output, const char *path, GError **error)
{
    static const XmlEvents events = {on_open, on_close, on_text};
    /* The head repeats the PDF's metadata, in whatever state that is. */
    gssize size = (gssize)g_bytes_get_size(output);
    const char *all = size > 0 ? g_bytes_get_data(output, NULL) : "";
    const char *start = g_strrstr_len(all, size, "<doc>");
    const char *end = g_strrstr_len(all, size, "</doc>");
    g_autoptr(PdfLayer) layer = g_new0(PdfLayer, 1);
    layer->glyphs = g_array_new(FALSE, FALSE, sizeof(PdfGlyph));
    layer->runs = g_array_new(FALSE, FALSE, sizeof(PdfRun));
    if (start == NULL || end == NULL || end < start)
        return g_steal_pointer(&layer);

    g_autoptr(GBytes) words = replace_forbidden(start, end + strlen("</doc>") - start);
    g_autoptr(GString) text = g_string_new(NULL);
    if (!xml_stream(words, path, &events, &(Reader){.layer = layer, .text = text}, error))
        return NULL;
    point_at_glyphs(layer);
    if (layer->runs->len > 1)
        drop_overprints(layer->runs);
    return g_steal_pointer(&layer);
}

PdfLayer *pdf_layer_read(const char *path, int frame, GError **error)
{
    g_autoptr(GBytes) output =
        pdf_tool_run("pdftotext -raw -bbox -cropbox -enc UTF-8", path, frame, "-", error);
    return output != NULL ? pdf_layer_parse(output, path, error) : NULL;
}

void pdf_layer_free(PdfLayer *layer)
{
    g_array_unref(layer->glyphs);
    g_array_unref(layer->runs);
    g_free(layer);
}
