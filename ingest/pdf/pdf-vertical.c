#include "ingest/pdf/pdf-vertical.h"

#include "annotations/words.h"
#include "ingest/pdf/pdf-characters.h"

#include <math.h>

/* In widths of the line. */
#define WIDEST_SPACE 4
#define WIDEST_STEEP_SPACE 0.6
#define TOUCHING 0.07

/* Latin type in a Japanese line is up to this much wider than the ideographs are. */
#define GREATEST_WIDTH_RATIO 1.8

static gboolean is_ideographic(const PdfRun *run)
{
    return words_is_ideographic(run->glyphs[0].character);
}

static gboolean is_flat(const PdfRun *run)
{
    return run->length > 1 && pdf_rect_width(run->box) > 1.4 * pdf_rect_height(run->box);
}

static gboolean is_equally_wide(const PdfRun *a, const PdfRun *b)
{
    return fabs(pdf_rect_width(a->box) - pdf_rect_width(b->box)) < pdf_rect_width(a->box) / 50;
}

/* On a line that is steep but not quite vertical, Poppler ends a run after each glyph. A glyph's
 * box is then as wide as the type is high, and only as high as the glyph advances. @widest_gap is a
 * share of that width. */
static gboolean is_next_on_steep_line(const PdfRun *a, const PdfRun *b, double widest_gap)
{
    const PdfRun *glyph = a->length == 1 ? a : b;
    double width = pdf_rect_width(glyph->box);
    double gap = pdf_rect_gap_y(a->box, b->box) / width;
    return glyph->length == 1 && pdf_rect_height(glyph->box) < 0.7 * width &&
           g_unichar_isalnum(glyph->glyphs[0].character) && is_equally_wide(a, b) &&
           gap > -TOUCHING && gap < widest_gap;
}

/* Whether @b lies further than @a down the page, or up it if @sign is negative. */
static gboolean is_stacked(const PdfRun *a, const PdfRun *b, double sign)
{
    double narrower = MIN(pdf_rect_width(a->box), pdf_rect_width(b->box));
    double wider = MAX(pdf_rect_width(a->box), pdf_rect_width(b->box));
    /* OCR squeezes a word to fit its ink, so even one that runs down may be flat. */
    gboolean is_alike = is_equally_wide(a, b) || (!is_flat(a) && !is_flat(b));
    gboolean has_narrow_sign =
        (is_ideographic(a) && b->length == 1) || (is_ideographic(b) && a->length == 1);
    double advance = sign * (pdf_rect_centre_y(b->box) - pdf_rect_centre_y(a->box));
    /* OCR also misplaces a word, back over the one before it. */
    double least_advance = is_equally_wide(a, b) && is_ideographic(a) ? -2 * wider : 0;
    double drift = fabs(pdf_rect_centre_x(b->box) - pdf_rect_centre_x(a->box));
    if (is_next_on_steep_line(a, b, WIDEST_STEEP_SPACE) && advance > drift / 2)
        return TRUE;
    return is_alike && fabs(advance) > drift &&
           (wider < GREATEST_WIDTH_RATIO * narrower || has_narrow_sign) &&
           -pdf_rect_gap_x(a->box, b->box) > narrower / 2 && advance > least_advance &&
           pdf_rect_gap_y(a->box, b->box) < WIDEST_SPACE * wider;
}

static guint count_stacked(const GArray *runs, guint first, double sign)
{
    const PdfRun *run = pdf_run_at(runs, first);
    guint count = 1;
    guint glyphs = run->length;
    while (first + count < runs->len && glyphs < PDF_MOST_GLYPHS &&
           is_stacked(&run[count - 1], &run[count], sign))
        glyphs += run[count++].length;
    return count;
}

/* Too tall for its letters to stand side by side. */
static gboolean is_turned(const PdfRun *run)
{
    double tallness = pdf_rect_height(run->box) / MAX(pdf_rect_width(run->box), 0.001);
    if (is_ideographic(run))
        return run->length > 1 && tallness > 0.75 * run->length;
    return run->length > 3 && tallness > 2.5 && g_unichar_isalnum(run->glyphs[1].character);
}

/* For an ideograph, which is square unless OCR has fitted it to its ink. */
static gboolean is_squeezed(const PdfRun *run)
{
    return run->length == 1 && pdf_rect_height(run->box) < 0.7 * pdf_rect_width(run->box);
}

static gboolean is_vertical_pair(const PdfRun *a, const PdfRun *b)
{
    double width = pdf_rect_width(a->box);
    double gap = pdf_rect_gap_y(a->box, b->box);
    const PdfRun *taller = pdf_rect_height(a->box) > pdf_rect_height(b->box) ? a : b;
    double tallness = pdf_rect_height(taller->box) / width;
    if (is_ideographic(a) && is_ideographic(b))
        return (a->length == 1 && b->length == 1 && gap < width / 2) ||
               (taller->length > 1 && tallness > 1) || (is_equally_wide(a, b) && is_squeezed(a));
    if (!is_equally_wide(a, b))
        return FALSE;
    if (is_next_on_steep_line(a, b, TOUCHING))
        return TRUE;
    /* Mirrored letters come one by one, and touch. */
    if (a->length == 1 && b->length == 1)
        return pdf_character_is_rtl(a->glyphs[0].character) && fabs(gap) < width / 100;
    /* A list of narrow words, such as "iii", has them all equally high. */
    gboolean is_equally_high =
        fabs(pdf_rect_height(a->box) - pdf_rect_height(b->box)) < width / 100;
    return taller->length > 2 && tallness > (is_equally_high ? 1.8 : 1.1);
}

static gboolean is_vertical(const PdfRun *runs, guint count)
{
    for (guint i = 0; i < count; i++) {
        if (is_turned(&runs[i]) || (i > 0 && is_vertical_pair(&runs[i - 1], &runs[i])))
            return TRUE;
    }
    return FALSE;
}

/* A horizontal line that is drawn glyph by glyph begins under the line before it, too. */
static gboolean begins_horizontal_line(const GArray *runs, guint index)
{
    const PdfRun *run = pdf_run_at(runs, index);
    if (index + 1 == runs->len || run->length > 1)
        return FALSE;
    return pdf_rect_is_level(run[0].box, run[1].box) && run[1].box.left > run[0].box.left &&
           fabs(pdf_rect_gap_x(run[0].box, run[1].box)) < pdf_rect_width(run->box) / 3;
}

guint *pdf_vertical_find(const GArray *runs)
{
    guint *lengths = g_new0(guint, runs->len + 1);
    for (guint i = 0; i < runs->len;) {
        guint down = count_stacked(runs, i, 1);
        guint up = count_stacked(runs, i, -1);
        guint count = MAX(down, up);
        if (count == 2 && begins_horizontal_line(runs, i + 1))
            count = 1;
        if (is_vertical(pdf_run_at(runs, i), count))
            lengths[i] = count;
        i += count;
    }
    return lengths;
}
