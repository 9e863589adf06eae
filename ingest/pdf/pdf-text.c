#include "ingest/pdf/pdf-text.h"

#include "ingest/pdf/pdf-bidi.h"
#include "ingest/pdf/pdf-characters.h"
#include "ingest/pdf/pdf-columns.h"
#include "ingest/pdf/pdf-glyphs.h"
#include "ingest/pdf/pdf-spacing.h"

static void add_word(OcrPage *page, const PdfLine *line, const PdfCluster *clusters, guint count)
{
    g_autoptr(GString) text = g_string_new(NULL);
    PdfRect box = clusters->box;
    gboolean has_marks = FALSE;
    for (guint i = 0; i < count; i++) {
        pdf_character_append(text, clusters[i].character);
        if (clusters[i].rest != NULL)
            g_string_append(text, clusters[i].rest->str);
        has_marks |= clusters[i].rest != NULL;
        box = pdf_rect_union(box, clusters[i].box);
    }
    g_autofree char *composed = has_marks ? g_utf8_normalize(text->str, -1, G_NORMALIZE_NFC) : NULL;
    box = pdf_clusters_page_box(line, box);
    Word word = {.text = composed != NULL ? composed : text->str,
                 .box = ocr_box(box.left, box.top, pdf_rect_width(box), pdf_rect_height(box)),
                 .confidence = CONFIDENCE_UNKNOWN};
    ocr_page_add_words(page, &word);
}

static gboolean has_ideograph(const GArray *clusters)
{
    for (guint i = 0; i < clusters->len; i++) {
        if (words_is_ideographic(pdf_cluster_at(clusters, i)->character))
            return TRUE;
    }
    return FALSE;
}

static void add_line(OcrPage *page, const PdfLine *line, const PdfBidi *bidi, gboolean is_typeset)
{
    gboolean is_visual = pdf_bidi_is_visual(bidi, line);
    g_autoptr(GArray) clusters = pdf_clusters_build(line, is_visual, is_typeset);
    if (is_visual)
        pdf_bidi_sort_visually(clusters);
    PdfSpacing spacing = {is_typeset, line->orientation != PDF_UPRIGHT};
    pdf_spacing_find_words(clusters, spacing);
    if (is_visual)
        pdf_spacing_join_kashidas(clusters);
    gboolean is_rtl = line->has_rtl && pdf_bidi_is_rtl(bidi, clusters);
    if (is_visual)
        pdf_bidi_reorder(clusters, is_rtl);

    if (line->orientation == PDF_DOWNWARD && has_ideograph(clusters))
        ocr_page_set_direction(page, DIRECTION_DOWN);
    else
        ocr_page_set_direction(page, is_rtl ? DIRECTION_RTL : DIRECTION_LTR);
    for (guint first = 0, end = 1; first < clusters->len; first = end++) {
        while (end < clusters->len && !pdf_cluster_at(clusters, end)->starts_word)
            end++;
        add_word(page, line, pdf_cluster_at(clusters, first), end - first);
    }
    ocr_page_end_line(page);
}

static gboolean is_in_same_block(const PdfLine *before, const PdfLine *line)
{
    if ((before->orientation == PDF_UPRIGHT) != (line->orientation == PDF_UPRIGHT))
        return FALSE;
    if (line->orientation != PDF_UPRIGHT)
        return pdf_rect_gap_y(before->box, line->box) < 0 &&
               pdf_rect_gap_x(before->box, line->box) < pdf_rect_width(before->box);
    PdfRect above = pdf_run_at(before->runs, 0)->box;
    double drop = pdf_run_at(line->runs, 0)->box.top - above.top;
    return drop > 0 && drop < 2 * pdf_rect_height(above);
}

OcrPage *pdf_text_build(const PdfLayer *layer, gboolean is_landscape)
{
    PdfBidi bidi = pdf_bidi_survey(layer);
    gboolean is_typeset = pdf_spacing_is_typeset(layer);
    g_autoptr(GPtrArray) lines = pdf_columns_order(pdf_lines_build(layer), bidi.is_rtl);

    OcrPage *page = ocr_page_new();
    for (guint i = 0; i < lines->len; i++) {
        if (i == 0 || !is_in_same_block(lines->pdata[i - 1], lines->pdata[i]))
            ocr_page_start_block(page, (Box){0});
        add_line(page, lines->pdata[i], &bidi, is_typeset);
    }
    /* pdftotext gives a turned page's words as they are shown, but its size as it is stored. */
    double longer = MAX(layer->width, layer->height);
    double shorter = MIN(layer->width, layer->height);
    page->width = is_landscape ? longer : shorter;
    page->height = is_landscape ? shorter : longer;
    return page;
}

OcrPage *pdf_text_read(Workers *workers, const char *path, int frame, gboolean is_landscape,
                       GError **error)
{
    g_autoptr(PdfLayer) layer = pdf_layer_read(path, frame, error);
    if (layer == NULL || !pdf_glyphs_measure(layer, workers, path, frame, error))
        return NULL;
    return pdf_text_build(layer, is_landscape);
}
