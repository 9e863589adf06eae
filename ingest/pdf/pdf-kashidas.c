#include "ingest/pdf/pdf-kashidas.h"

#include "ingest/pdf/pdf-characters.h"

#include <math.h>

#define ALEF 0x627
#define LAM 0x644
#define HAMZA 0x621 /* The one letter that nothing joins. */
#define WIDTH_STEPS_A_HEIGHT 200
#define ROUNDING 2 /* In steps. LibreOffice places glyphs to a tenth of a point. */

/* A letter, the height of its type, and its width plus @steps. */
static gint64 form_of(const PdfGlyph *glyph, int steps)
{
    double height = MAX(pdf_rect_height(glyph->box), 1);
    guint16 width = llrint(WIDTH_STEPS_A_HEIGHT * pdf_rect_width(glyph->box) / height) + steps;
    guint16 size = llrint(10 * height);
    return (gint64)glyph->character << 32 | (gint64)size << 16 | width;
}

static gboolean is_whole_letter(const PdfRun *run, guint index)
{
    const PdfGlyph *glyph = &run->glyphs[index];
    return pdf_character_is_arabic_letter(glyph->character) && !glyph->is_ligature_tail &&
           (index + 1 == run->length || !glyph[1].is_ligature_tail);
}

/* The forms of the letters that have another on their left. */
static GHashTable *list_joining_forms(const GArray *runs)
{
    GHashTable *forms = g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL);
    for (guint i = 0; i < runs->len; i++) {
        const PdfRun *run = pdf_run_at(runs, i);
        for (guint j = 1; j < run->length; j++) {
            gunichar left = run->glyphs[j - 1].character;
            if (!is_whole_letter(run, j) || !pdf_character_is_arabic_letter(left) || left == HAMZA)
                continue;
            gint64 form = form_of(&run->glyphs[j], 0);
            g_hash_table_add(forms, g_memdup2(&form, sizeof form));
        }
    }
    return forms;
}

/* If it was not recognised, its lam would pass for a narrow one. */
static gboolean may_be_lam_alef(const PdfRun *run)
{
    return run->length > 1 && run->glyphs[0].character == LAM && run->glyphs[1].character == ALEF &&
           fabs(pdf_rect_width(run->glyphs[0].box) - pdf_rect_width(run->glyphs[1].box)) <
               pdf_rect_height(run->box) / 50;
}

void pdf_kashidas_find(const GArray *runs)
{
    g_autoptr(GHashTable) forms = list_joining_forms(runs);
    for (guint i = 0; i < runs->len; i++) {
        const PdfRun *run = pdf_run_at(runs, i);
        if (!is_whole_letter(run, 0) || may_be_lam_alef(run))
            continue;
        for (int steps = -ROUNDING; steps <= ROUNDING; steps++) {
            gint64 form = form_of(run->glyphs, steps);
            run->glyphs->has_joining_form |= g_hash_table_contains(forms, &form);
        }
    }
}
