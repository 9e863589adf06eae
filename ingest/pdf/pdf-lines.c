#include "ingest/pdf/pdf-lines.h"

#include "ingest/pdf/pdf-characters.h"
#include "ingest/pdf/pdf-vertical.h"

#define WIDEST_SPACE 4 /* In heights of the text. */
/* Bounds work that grows with the square of the number of lines. */
#define MOST_LINES_BACK 256

PdfLine *pdf_line_new(void)
{
    PdfLine *line = g_new0(PdfLine, 1);
    line->runs = g_array_new(FALSE, FALSE, sizeof(PdfRun));
    return line;
}

void pdf_line_free(PdfLine *line)
{
    g_array_unref(line->runs);
    g_free(line);
}

void pdf_line_add(PdfLine *line, const PdfRun *run)
{
    line->box = line->runs->len > 0 ? pdf_rect_union(line->box, run->box) : run->box;
    line->glyph_count += run->length;
    g_array_append_vals(line->runs, run, 1);
    for (guint i = 0; i < run->length && !line->has_rtl; i++)
        line->has_rtl = pdf_character_is_rtl(run->glyphs[i].character);
}

static gboolean is_near(PdfRect a, PdfRect b)
{
    double height = MAX(pdf_rect_height(a), pdf_rect_height(b));
    return pdf_rect_is_level(a, b) && pdf_rect_gap_x(a, b) < WIDEST_SPACE * height;
}

static gboolean is_only_accents(const PdfRun *run)
{
    for (guint i = 0; i < run->length; i++) {
        gunichar c = run->glyphs[i].character;
        if (!pdf_character_is_mark(c) && pdf_character_as_accent(c, FALSE) == 0)
            return FALSE;
    }
    return TRUE;
}

/* An accent may be set well above or below the line, so the run before it counts too. */
static gboolean continues_line(const PdfLine *line, const PdfRun *run)
{
    const PdfRun *last = pdf_run_at(line->runs, line->runs->len - 1);
    if (line->glyph_count >= PDF_MOST_GLYPHS)
        return FALSE;
    if (is_near(last->box, run->box))
        return TRUE;
    double height = pdf_rect_height(run->box);
    if (is_only_accents(run) || is_only_accents(last))
        return pdf_rect_gap_x(last->box, run->box) < height &&
               pdf_rect_gap_y(last->box, run->box) < 0;
    return FALSE;
}

/* Takes the runs of one line, from *@next on. */
static PdfLine *take_line(const GArray *runs, const guint *vertical_lengths, guint *next)
{
    PdfLine *line = pdf_line_new();
    guint count = vertical_lengths[*next];
    line->orientation = count > 0 ? PDF_DOWNWARD : PDF_UPRIGHT;
    pdf_line_add(line, pdf_run_at(runs, (*next)++));
    for (; *next < runs->len; (*next)++) {
        const PdfRun *run = pdf_run_at(runs, *next);
        gboolean belongs = count > 0 ? line->runs->len < count
                                     : vertical_lengths[*next] == 0 && continues_line(line, run);
        if (!belongs)
            break;
        pdf_line_add(line, run);
    }
    return line;
}

static gboolean can_merge(const PdfLine *a, const PdfLine *b)
{
    return a->orientation == PDF_UPRIGHT && b->orientation == PDF_UPRIGHT &&
           a->glyph_count + b->glyph_count < PDF_MOST_GLYPHS && pdf_rect_is_level(a->box, b->box);
}

/* Where directions are mixed, each stretch may be drawn from its far end, back towards the rest. */
static gboolean is_next_stretch(const PdfLine *line, const PdfLine *piece)
{
    if (!can_merge(line, piece) || !(line->has_rtl || piece->has_rtl))
        return FALSE;
    PdfRect last = pdf_run_at(piece->runs, piece->runs->len - 1)->box;
    double gap = pdf_rect_gap_x(line->box, piece->box);
    return gap < 2 * pdf_rect_height(last) &&
           pdf_rect_is_level(pdf_run_at(line->runs, 0)->box, last);
}

/* Where @piece goes among the runs of @line, if it was left out and drawn later, as a word in
 * another font or an accent may be. Otherwise 0. */
static guint find_hole(const PdfLine *line, const PdfLine *piece)
{
    double centre = pdf_rect_centre_x(piece->box);
    if (centre < line->box.left || centre > line->box.right || !can_merge(line, piece))
        return 0;
    if (piece->runs->len == 1 && is_only_accents(pdf_run_at(piece->runs, 0)))
        return line->runs->len;
    double height = pdf_rect_height(piece->box);
    for (guint i = 1; i < line->runs->len; i++) {
        PdfRect before = pdf_run_at(line->runs, i - 1)->box;
        PdfRect after = pdf_run_at(line->runs, i)->box;
        double inset = MIN(piece->box.left - before.right, after.left - piece->box.right);
        gboolean is_in_line = -pdf_rect_gap_y(before, piece->box) > 0.8 * height;
        if (is_in_line && inset > -height / 10 && inset < height)
            return i;
    }
    return 0;
}

static void insert(PdfLine *line, guint index, const PdfLine *piece)
{
    g_array_insert_vals(line->runs, index, piece->runs->data, piece->runs->len);
    line->box = pdf_rect_union(line->box, piece->box);
    line->glyph_count += piece->glyph_count;
    line->has_rtl |= piece->has_rtl;
}

/* Merges the last of @lines into an earlier one, if it is part of that. TRUE only if the line that
 * has grown is now the last. */
static gboolean merge_last(GPtrArray *lines)
{
    const PdfLine *piece = lines->pdata[lines->len - 1];
    for (guint back = 1; back < MIN(lines->len, MOST_LINES_BACK); back++) {
        PdfLine *line = lines->pdata[lines->len - 1 - back];
        guint index = find_hole(line, piece);
        if (index == 0 && back == 1 && is_next_stretch(line, piece))
            index = line->runs->len;
        if (index > 0) {
            insert(line, index, piece);
            g_ptr_array_set_size(lines, (int)lines->len - 1);
            return back == 1;
        }
    }
    return FALSE;
}

/* Lines that run down follow each other to the left, and those that run up to the right. Failing
 * such a neighbour, a line runs the way that it is drawn. */
static void orient_vertical_lines(GPtrArray *lines)
{
    int upward = 0;
    for (guint i = 1; i < lines->len; i++) {
        const PdfLine *before = lines->pdata[i - 1];
        const PdfLine *line = lines->pdata[i];
        if (before->orientation != PDF_UPRIGHT && line->orientation != PDF_UPRIGHT)
            upward += line->box.left > before->box.left ? 1 : -1;
    }
    for (guint i = 0; i < lines->len; i++) {
        PdfLine *line = lines->pdata[i];
        const PdfRun *first = pdf_run_at(line->runs, 0);
        gboolean is_drawn_up = first[line->runs->len - 1].box.top < first->box.top;
        gboolean is_upward = line->has_rtl && upward != 0 ? upward > 0 : is_drawn_up;
        if (line->orientation != PDF_UPRIGHT && is_upward)
            line->orientation = PDF_UPWARD;
    }
}

GPtrArray *pdf_lines_build(const PdfLayer *layer)
{
    GPtrArray *lines = g_ptr_array_new_with_free_func((GDestroyNotify)pdf_line_free);
    g_autofree guint *vertical_lengths = pdf_vertical_find(layer->runs);
    for (guint next = 0; next < layer->runs->len;) {
        g_ptr_array_add(lines, take_line(layer->runs, vertical_lengths, &next));
        /* A line that has grown may now reach the one before it. */
        while (merge_last(lines))
            continue;
    }
    orient_vertical_lines(lines);
    return lines;
}
