#include "ingest/pdf/pdf-ligatures.h"

#include "ingest/pdf/pdf-characters.h"

#include <math.h>
#include <unicode/uchar.h>

#define FIRST_LIGATURE 0xfc00
#define LAST_LIGATURE 0xfd3d
#define ROUNDING 0.0025
/* A character's box ends where the next begins, so kerning shows in the last of a ligature. */
#define KERNING_SHARE 0.025
#define WIDTH_STEPS_A_POINT 100
/* With fewer pairs of letters than this, nothing shows that a font is monospaced. */
#define FEWEST_PAIRS 6
/* With this many, an initial lam is all but sure to be seen as a whole glyph somewhere. */
#define PAIRS_TO_SHOW_LAM 200

static UJoiningGroup joining_group(gunichar letter)
{
    return (UJoiningGroup)u_getIntPropertyValue((UChar32)letter, UCHAR_JOINING_GROUP);
}

static UJoiningGroup group_of(const PdfGlyph *glyph)
{
    gunichar letters[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];
    g_unichar_fully_decompose(glyph->character, TRUE, letters, G_N_ELEMENTS(letters));
    return joining_group(letters[0]);
}

/* Letters that differ only in their dots, at least within a word, are equally wide anyway. */
static UJoiningGroup shape_of(const PdfGlyph *glyph)
{
    UJoiningGroup group = group_of(glyph);
    if (group == U_JG_NOON || group == U_JG_YEH || group == U_JG_FARSI_YEH)
        return U_JG_BEH;
    return group == U_JG_QAF ? U_JG_FEH : group;
}

static gboolean is_arabic_pair(const PdfGlyph *first)
{
    return pdf_character_is_arabic_letter(first[0].character) &&
           pdf_character_is_arabic_letter(first[1].character);
}

static double width_difference(const PdfGlyph *first)
{
    return fabs(pdf_rect_width(first[0].box) - pdf_rect_width(first[1].box));
}

/* Whether the character at @index and the next are as wide as two parts of a ligature would be. */
static gboolean may_be_one_glyph(const PdfRun *run, guint index)
{
    const PdfGlyph *first = &run->glyphs[index];
    if (index + 1 >= run->length || !is_arabic_pair(first))
        return FALSE;
    gboolean is_lam = group_of(first) == U_JG_LAM;
    gboolean is_expected = is_lam && (group_of(first + 1) == U_JG_ALEF || first->is_ligature_tail);
    gboolean may_be_kerned = is_expected && index + 2 < run->length;
    double kerning = may_be_kerned ? KERNING_SHARE * pdf_rect_width(first->box) : 0;
    return width_difference(first) <= ROUNDING + kerning;
}

/* A letter at a size. */
static gpointer key_of(const PdfGlyph *glyph)
{
    guint width = (guint)lrint(pdf_rect_width(glyph->box) * WIDTH_STEPS_A_POINT);
    return GUINT_TO_POINTER(width << 16 ^ glyph->character);
}

/* The letters that are seen to be whole glyphs, since neither neighbour is about as wide. */
static GHashTable *list_whole_glyphs(const GArray *runs)
{
    GHashTable *whole = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < runs->len; i++) {
        const PdfRun *run = pdf_run_at(runs, i);
        for (guint j = 0; j < run->length; j++) {
            const PdfGlyph *glyph = &run->glyphs[j];
            double margin = 2 * KERNING_SHARE * pdf_rect_width(glyph->box);
            if ((j == 0 || width_difference(glyph - 1) > margin) &&
                (j + 1 == run->length || width_difference(glyph) > margin))
                g_hash_table_add(whole, key_of(glyph));
        }
    }
    return whole;
}

typedef struct {
    guint all, equally_wide;
} Pairs;

static Pairs count_pairs(const GArray *runs)
{
    Pairs pairs = {0};
    for (guint i = 0; i < runs->len; i++) {
        const PdfRun *run = pdf_run_at(runs, i);
        for (guint j = 0; j + 1 < run->length; j++) {
            pairs.all += is_arabic_pair(&run->glyphs[j]);
            pairs.equally_wide += may_be_one_glyph(run, j);
        }
    }
    return pairs;
}

/* As in a typewriter's font, or the one that OCR hides behind a scan. */
static gboolean is_monospaced(Pairs pairs)
{
    if (pairs.all < FEWEST_PAIRS)
        return pairs.all > 1 && pairs.equally_wide == pairs.all;
    return 2 * pairs.equally_wide > pairs.all;
}

/* In some fonts the article's two letters are equally wide, and it begins far more words than the
 * ligature does. */
static gboolean may_be_article(const PdfRun *run, guint index)
{
    const PdfGlyph *first = &run->glyphs[index];
    gboolean begins_word = index + 2 == run->length || !is_arabic_pair(first + 1);
    return begins_word && index > 1 && group_of(first + 1) == U_JG_ALEF;
}

/* Two letters can be equally wide by chance, so they must be a pair that type designers join.
 * Unicode's presentation forms list those. */
static gboolean is_customary(const PdfGlyph *first)
{
    UJoiningGroup groups[] = {group_of(first), group_of(first + 1)};
    if (groups[0] == U_JG_LAM && groups[1] == U_JG_ALEF)
        return TRUE;
    for (gunichar form = FIRST_LIGATURE; form <= LAST_LIGATURE; form++) {
        gunichar letters[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];
        if (g_unichar_fully_decompose(form, TRUE, letters, G_N_ELEMENTS(letters)) == 2 &&
            joining_group(letters[0]) == groups[0] && joining_group(letters[1]) == groups[1])
            return shape_of(first) != shape_of(first + 1);
    }
    return FALSE;
}

static gboolean begins_lillah(const PdfRun *run, guint index)
{
    const PdfGlyph *first = &run->glyphs[index];
    return index + 2 < run->length && group_of(first) == U_JG_LAM &&
           group_of(first + 1) == U_JG_LAM && group_of(first + 2) == U_JG_HEH;
}

gboolean pdf_ligatures_find(const GArray *runs)
{
    Pairs pairs = count_pairs(runs);
    if (is_monospaced(pairs))
        return FALSE;
    g_autoptr(GHashTable) whole = list_whole_glyphs(runs);
    for (guint i = 0; i < runs->len; i++) {
        const PdfRun *run = pdf_run_at(runs, i);
        for (guint j = 0; j < run->length; j++) {
            PdfGlyph *glyph = &run->glyphs[j];
            if (!may_be_one_glyph(run, j) || g_hash_table_contains(whole, key_of(glyph)))
                continue;
            if (pairs.all < PAIRS_TO_SHOW_LAM && may_be_article(run, j))
                continue;
            glyph[1].is_ligature_tail =
                glyph->is_ligature_tail || begins_lillah(run, j) || is_customary(glyph);
        }
    }
    return TRUE;
}
