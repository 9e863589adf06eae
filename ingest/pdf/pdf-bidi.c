#include "ingest/pdf/pdf-bidi.h"

#include "ingest/pdf/pdf-characters.h"

#include <unicode/ubidi.h>
#include <unicode/uchar.h>

#define ALEF 0x627
#define LAM 0x644
#define HEBREW_ALEF 0x5d0
#define FIRM_SIGN 2     /* The weight of a sign of spelling that is enough by itself. */
#define SPACE G_MAXUINT /* In place of the index of a cluster. */

G_DEFINE_AUTOPTR_CLEANUP_FUNC(UBiDi, ubidi_close)

/* 1 for a right-to-left letter, -1 for another letter, and otherwise 0. */
static int direction_of(gunichar c)
{
    if (pdf_character_is_rtl(c))
        return 1;
    return g_unichar_isalpha(c) ? -1 : 0;
}

/* Hebrew's five final letters, teh marbuta and alef maksura. */
static gboolean ends_words(gunichar c)
{
    return g_utf8_strchr("ךםןףץةى", -1, c) != NULL;
}

/* Counts the signs that @run is spelt forwards, and backwards. */
static void weigh_spelling(const PdfRun *run, guint *forwards, guint *backwards)
{
    const PdfGlyph *first = run->glyphs;
    const PdfGlyph *last = first + run->length - 1;
    while (first < last && !pdf_character_is_rtl(first->character))
        first++;
    while (first < last && !pdf_character_is_rtl(last->character))
        last--;
    if (last - first < 2)
        return;
    *forwards += FIRM_SIGN * ends_words(last->character);
    *backwards += FIRM_SIGN * ends_words(first->character);
    /* The Arabic article, though backwards it is also the end of a few words. */
    *forwards += first[0].character == ALEF && first[1].character == LAM;
    *backwards += last[0].character == ALEF && last[-1].character == LAM;
}

PdfBidi pdf_bidi_survey(const PdfLayer *layer)
{
    gint64 balance = 0;
    guint forwards = 0;
    guint backwards = 0;
    for (guint i = 0; i < layer->runs->len; i++) {
        const PdfRun *run = pdf_run_at(layer->runs, i);
        for (guint j = 0; j < run->length; j++)
            balance += direction_of(run->glyphs[j].character);
        weigh_spelling(run, &forwards, &backwards);
    }
    return (PdfBidi){.is_rtl = balance > 0,
                     .has_logical_runs = forwards >= FIRM_SIGN && forwards > 3 * backwards};
}

/* From each glyph of a line to the one that is drawn next. */
typedef struct {
    guint leftwards;   /* Between glyphs that are runs by themselves, as mirrored ones are. */
    guint rightwards;  /* Between right-to-left letters. */
    guint within_runs; /* Those of the latter that are in one run. */
} Steps;

static Steps count_steps(const PdfLine *line)
{
    Steps steps = {0};
    const PdfGlyph *last = NULL;
    const PdfRun *last_run = NULL;
    for (guint i = 0; i < line->runs->len; i++) {
        const PdfRun *run = pdf_run_at(line->runs, i);
        for (const PdfGlyph *glyph = run->glyphs; glyph < run->glyphs + run->length; glyph++) {
            if (pdf_character_is_mark(glyph->character))
                continue;
            if (last != NULL && glyph->box.left < last->box.left) {
                steps.leftwards += run->length == 1 && last_run->length == 1;
            } else if (last != NULL && direction_of(last->character) > 0 &&
                       direction_of(glyph->character) > 0) {
                steps.rightwards++;
                steps.within_runs += run == last_run;
            }
            last = glyph;
            last_run = run;
        }
    }
    return steps;
}

gboolean pdf_bidi_is_visual(const PdfBidi *page, const PdfLine *line)
{
    if (!line->has_rtl)
        return FALSE;
    Steps steps = count_steps(line);
    if (steps.within_runs > 0 && page->has_logical_runs)
        return FALSE;
    /* Which end of a turned line is its left cannot be told from single letters. */
    if (line->orientation != PDF_UPRIGHT)
        return steps.within_runs > 0;
    return steps.rightwards >= steps.leftwards;
}

typedef struct {
    guint first, count;
    double centre;
} Stretch;

static int by_centre(gconstpointer first, gconstpointer second)
{
    const Stretch *a = first;
    const Stretch *b = second;
    return (a->centre > b->centre) - (a->centre < b->centre);
}

/* Runs are moved whole, since kerning can put a narrow glyph left of the one before it. */
void pdf_bidi_sort_visually(GArray *clusters)
{
    g_autofree PdfCluster *drawn = g_memdup2(clusters->data, clusters->len * sizeof(PdfCluster));
    g_autoptr(GArray) stretches = g_array_new(FALSE, FALSE, sizeof(Stretch));
    for (guint first = 0, end = 1; first < clusters->len; first = end++) {
        while (end < clusters->len && drawn[end].run == drawn[first].run)
            end++;
        Stretch stretch = {first, end - first,
                           (drawn[first].box.left + drawn[end - 1].box.right) / 2};
        g_array_append_val(stretches, stretch);
    }
    g_array_sort(stretches, by_centre);
    guint next = 0;
    for (guint i = 0; i < stretches->len; i++) {
        const Stretch *stretch = &g_array_index(stretches, Stretch, i);
        for (guint j = 0; j < stretch->count; j++)
            *pdf_cluster_at(clusters, next++) = drawn[stretch->first + j];
    }
}

gboolean pdf_bidi_is_rtl(const PdfBidi *page, const GArray *clusters)
{
    int first = 0;
    int last = 0;
    int balance = 0;
    for (guint i = 0; i < clusters->len; i++) {
        int direction = direction_of(pdf_cluster_at(clusters, i)->character);
        first = first != 0 ? first : direction;
        last = direction != 0 ? direction : last;
        balance += direction;
    }
    /* A line that quotes the other script at length still runs the way that its page does. */
    gboolean is_clear = first == last && first * balance > 0;
    return is_clear ? first > 0 : page->is_rtl;
}

/* One UTF-16 unit that behaves as @c does. */
static UChar stand_in_for(gunichar c)
{
    if (c <= 0xffff)
        return (UChar)c;
    return pdf_character_is_rtl(c) ? HEBREW_ALEF : 'a';
}

/* Positive if the bracket at @index faces away from its word, negative if towards it. */
static int weigh_bracket(const GArray *clusters, guint index)
{
    const PdfCluster *cluster = pdf_cluster_at(clusters, index);
    GUnicodeType type = g_unichar_type(cluster->character);
    if (type != G_UNICODE_OPEN_PUNCTUATION && type != G_UNICODE_CLOSE_PUNCTUATION &&
        cluster->character != 0xab && cluster->character != 0xbb)
        return 0;
    gboolean opens = type == G_UNICODE_OPEN_PUNCTUATION || cluster->character == 0xab;
    int has_word_before = !cluster->starts_word && g_unichar_isalnum(cluster[-1].character);
    int has_word_after = index + 1 < clusters->len && !cluster[1].starts_word &&
                         g_unichar_isalnum(cluster[1].character);
    return opens ? has_word_before - has_word_after : has_word_after - has_word_before;
}

/* An opening bracket looks like ")" in right-to-left text. Some programs give the character that
 * was typed, and others the one that it looks like. */
static void mirror_if_needed(GArray *clusters, const gboolean *is_reversed)
{
    int votes = 0;
    for (guint i = 0; i < clusters->len; i++)
        votes += is_reversed[i] ? weigh_bracket(clusters, i) : 0;
    for (guint i = 0; votes > 0 && i < clusters->len; i++) {
        PdfCluster *cluster = pdf_cluster_at(clusters, i);
        if (is_reversed[i])
            cluster->character = (gunichar)u_charMirror((UChar32)cluster->character);
    }
}

void pdf_bidi_reorder(GArray *clusters, gboolean is_rtl)
{
    g_autofree UChar *text = g_new(UChar, 2 * (gsize)clusters->len);
    g_autofree guint *sources = g_new(guint, 2 * (gsize)clusters->len);
    int length = 0;
    for (guint i = 0; i < clusters->len; i++) {
        if (i > 0 && pdf_cluster_at(clusters, i)->starts_word) {
            text[length] = ' ';
            sources[length++] = SPACE;
        }
        text[length] = stand_in_for(pdf_cluster_at(clusters, i)->character);
        sources[length++] = i;
    }

    /* In this mode ICU takes visual order, and what it calls visual is the logical one. */
    UErrorCode status = U_ZERO_ERROR;
    g_autoptr(UBiDi) bidi = ubidi_open();
    g_autofree int32_t *order = g_new(int32_t, length);
    ubidi_setReorderingMode(bidi, UBIDI_REORDER_INVERSE_LIKE_DIRECT);
    ubidi_setPara(bidi, text, length, is_rtl ? UBIDI_RTL : UBIDI_LTR, NULL, &status);
    ubidi_getVisualMap(bidi, order, &status);
    if (U_FAILURE(status))
        return;

    g_autofree PdfCluster *visual = g_memdup2(clusters->data, clusters->len * sizeof(PdfCluster));
    g_autofree gboolean *is_reversed = g_new0(gboolean, clusters->len);
    guint next = 0;
    for (int i = 0; i < length; i++) {
        if (sources[order[i]] == SPACE)
            continue;
        is_reversed[next] = ubidi_getLevelAt(bidi, order[i]) % 2 == 1;
        PdfCluster *cluster = pdf_cluster_at(clusters, next++);
        *cluster = visual[sources[order[i]]];
        cluster->starts_word = i == 0 || sources[order[i - 1]] == SPACE;
    }
    mirror_if_needed(clusters, is_reversed);
}
