/* pdf-layer.h: the glyphs of a PDF's page, in the order in which they are drawn.
 *
 * They come from pdftotext, which can keep that order. Poppler's libraries give only its own guess
 * at the layout, and that runs narrow columns into each other. */
#pragma once
#include "ingest/pdf/pdf-rect.h"

/* A run or a line with this many takes no more. That bounds the work that grows with the square of
 * a line's length: one glyph may stand for any number of characters. */
#define PDF_MOST_GLYPHS 2048

typedef struct {
    gunichar character;
    PdfRect box;               /* An equal share of its run's, until pdf_glyphs_measure(). */
    gboolean is_ligature_tail; /* One glyph stands for this character and the one before. */
    gboolean has_joining_form; /* As pdf-kashidas.h says. */
} PdfGlyph;

/* What pdftotext calls a word: glyphs that follow each other along one baseline. A space ends a
 * run, but so do a gap, a step back and a change of size; and a mirrored glyph is a run by itself.
 * Right-to-left words are therefore usually spelt backwards, or letter by letter. */
typedef struct {
    PdfGlyph *glyphs; /* The layer's. */
    guint length;     /* Never 0. */
    guint number;     /* Its place in the drawing order, counting those that were dropped. */
    PdfRect box;
} PdfRun;

typedef struct {
    double width, height; /* As stored: the page's rotation is not applied to these. */
    GArray *glyphs;
    GArray *runs;
} PdfLayer;

/* Of page @frame, counted from 0. Text that is printed over itself, to look bold, is given once. */
PdfLayer *pdf_layer_read(const char *path, int frame, GError **error);
/* The same from the @output of "pdftotext -raw -bbox". @path is only for messages. */
PdfLayer *pdf_layer_parse(GBytes *output, const char *path, GError **error);
void pdf_layer_free(PdfLayer *layer);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PdfLayer, pdf_layer_free)

static inline PdfRun *pdf_run_at(const GArray *runs, guint index)
{
    return &g_array_index(runs, PdfRun, index);
}
