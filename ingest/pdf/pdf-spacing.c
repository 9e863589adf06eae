#include "ingest/pdf/pdf-spacing.h"

#include "annotations/words.h"
#include "ingest/pdf/pdf-characters.h"

#include <math.h>
#include <unicode/uchar.h>

/* Shares of the text's height, which is from 0.9 to 1.7 em as the font has it. */
#define NARROWEST_SPACE 0.08
#define TOUCHING 0.01
#define NARROWEST_GLYPH 0.1
#define WIDEST_KERN 0.03
#define RUN_ENDING_KERN 0.15
#define DEEPEST_KERN 0.3
#define ROOM_FOR_A_POINT 0.16 /* Hebrew letters move apart for their vowel points. */
#define STEEPEST_RISE 0.25
#define RAISED 0.15
#define WIDEST_LETTER_SPACING 0.45
#define NARROWEST_VERTICAL_SPACE 0.4

#define ALEF 0x627
#define FEWEST_SPACED_LETTERS 3
/* Of the neighbouring runs on a typeset page, at most this share touch or differ in size. */
#define MOST_IRREGULAR_PAIRS 0.125

gboolean pdf_spacing_is_typeset(const PdfLayer *layer)
{
    guint pairs = 0;
    guint irregular = 0;
    for (guint i = 1; i < layer->runs->len; i++) {
        const PdfRun *b = pdf_run_at(layer->runs, i);
        const PdfRun *a = b - 1;
        if (a->length == 1 || b->length == 1 || !pdf_rect_is_level(a->box, b->box))
            continue;
        double height = pdf_rect_height(a->box);
        pairs++;
        irregular += pdf_rect_gap_x(a->box, b->box) < NARROWEST_SPACE * height ||
                     fabs(pdf_rect_height(b->box) - height) > TOUCHING * height;
    }
    return irregular <= MOST_IRREGULAR_PAIRS * pairs;
}

static double height_of(const PdfCluster *a, const PdfCluster *b)
{
    return MAX(MIN(pdf_rect_height(a->box), pdf_rect_height(b->box)), 0.001);
}

/* As a share of their height. */
static double gap_between(const PdfCluster *a, const PdfCluster *b)
{
    return pdf_rect_gap_x(a->box, b->box) / height_of(a, b);
}

static gboolean is_same_size(const PdfCluster *a, const PdfCluster *b)
{
    return fabs(pdf_rect_height(a->box) - pdf_rect_height(b->box)) < TOUCHING * height_of(a, b);
}

/* The number or sign of a footnote is no part of the word beside it. */
static gboolean is_raised_sign(const PdfCluster *cluster, const PdfCluster *beside)
{
    gboolean may_slope =
        cluster->run->length == 1 && beside->run->length == 1 && is_same_size(cluster, beside);
    return !may_slope && !g_unichar_isalpha(cluster->character) &&
           beside->box.bottom - cluster->box.bottom > RAISED * pdf_rect_height(beside->box);
}

/* OCR may stretch each word up to the next, so two long runs that touch are still two words. */
static gboolean could_both_be_words(const PdfCluster *a, const PdfCluster *b)
{
    guint shortest = pdf_character_is_arabic_letter(a->character) ? 3 : 2;
    return MIN(a->run->length, b->run->length) >= shortest && g_unichar_isalpha(a->character) &&
           g_unichar_isalpha(b->character);
}

/* On a typeset page, runs that touch were parted only by a kern or a change of font. */
static gboolean are_set_together(const PdfCluster *a, const PdfCluster *b, double rise)
{
    double gap = gap_between(a, b);
    if (rise > STEEPEST_RISE) /* As in "12th". */
        return g_unichar_isdigit(a->character) && g_unichar_isalpha(b->character) &&
               fabs(gap) < WIDEST_KERN;
    if (a->run->length == 1 || b->run->length == 1)
        return gap < WIDEST_KERN;
    return fabs(gap) < TOUCHING && g_unichar_isalnum(a->character) &&
           g_unichar_isalnum(b->character);
}

/* Poppler takes a glyph that follows a very narrow one for an overprint, and makes it a run by
 * itself. @before and @after are its neighbours. */
static gboolean is_false_overprint(const PdfCluster *before, const PdfCluster *cluster,
                                   const PdfCluster *after)
{
    return cluster->run->length == 1 &&
           pdf_rect_width(before->box) < NARROWEST_GLYPH * pdf_rect_height(before->box) &&
           is_same_size(before, cluster) && fabs(gap_between(before, cluster)) < TOUCHING &&
           is_same_size(cluster, after) && fabs(gap_between(cluster, after)) < TOUCHING;
}

/* For two runs of left-to-right text that have no space between them to be seen. */
static gboolean are_parts_of_a_word(const PdfCluster *a, const PdfCluster *b, gboolean is_typeset)
{
    double gap = gap_between(a, b);
    double rise = fabs(a->box.bottom - b->box.bottom) / height_of(a, b);
    guint singles = (a->run->length == 1) + (b->run->length == 1);
    if (gap < -DEEPEST_KERN)
        return FALSE;
    /* Letters that come one by one may climb at any angle. */
    if ((singles == 2 && is_same_size(a, b)) || (is_typeset && are_set_together(a, b, rise)))
        return TRUE;
    if (rise > STEEPEST_RISE)
        return FALSE;
    if (!is_same_size(a, b)) {
        gboolean is_initial = a->run->length == 1 && g_unichar_isupper(a->character);
        return is_initial && g_unichar_isupper(b->character); /* Of small capitals. */
    }
    if (b->run->number != a->run->number + 1)
        return !could_both_be_words(a, b);
    /* A line that slopes, as OCR's may, ends a run with the next glyph just where it is due. */
    if (rise > TOUCHING)
        return fabs(gap) < TOUCHING;
    /* Short of a deep kern, Poppler would have gone on with the run had there not been a space. */
    return singles > 0 && gap < -RUN_ENDING_KERN;
}

static gboolean are_parts_of_an_rtl_word(const PdfCluster *a, const PdfCluster *b,
                                         gboolean is_typeset)
{
    /* A run of Arabic also ends where one letter is set higher than the next. */
    gboolean is_stepped =
        is_same_size(a, b) && fabs(a->box.top - b->box.top) > TOUCHING * height_of(a, b);
    return is_typeset || is_stepped || !could_both_be_words(a, b);
}

/* For the neighbouring ends of two runs. */
static gboolean is_one_word(const PdfCluster *a, const PdfCluster *b, PdfSpacing spacing)
{
    double gap = gap_between(a, b);
    /* Between two ideographs no space is shown, and short words mark a hit better. */
    int ideographs = words_is_ideographic(a->character) + words_is_ideographic(b->character);
    if (ideographs > 0)
        return ideographs == 1 &&
               gap < (spacing.is_vertical ? NARROWEST_VERTICAL_SPACE : NARROWEST_SPACE);
    if (a->has_loose_mark || b->has_loose_mark) {
        gboolean is_hebrew = g_unichar_get_script(a->character) == G_UNICODE_SCRIPT_HEBREW;
        return gap < (is_hebrew ? ROOM_FOR_A_POINT : NARROWEST_SPACE);
    }
    if (gap >= NARROWEST_SPACE || is_raised_sign(a, b) || is_raised_sign(b, a))
        return FALSE;
    /* Thai and its neighbours have spaces only between phrases. */
    if (u_getIntPropertyValue((UChar32)b->character, UCHAR_LINE_BREAK) == U_LB_COMPLEX_CONTEXT)
        return TRUE;
    if (pdf_character_is_rtl(a->character) || pdf_character_is_rtl(b->character))
        return are_parts_of_an_rtl_word(a, b, spacing.is_typeset);
    return are_parts_of_a_word(a, b, spacing.is_typeset);
}

static gboolean is_lone_letter(const GArray *clusters, guint index)
{
    const PdfCluster *cluster = pdf_cluster_at(clusters, index);
    return cluster->starts_word && (index + 1 == clusters->len || cluster[1].run != cluster->run) &&
           !words_is_ideographic(cluster->character);
}

/* The narrowest space beside a word of several letters; 0 if there is none. */
static double find_word_space(const GArray *clusters)
{
    double narrowest = 0;
    for (guint i = 1; i < clusters->len; i++) {
        const PdfCluster *cluster = pdf_cluster_at(clusters, i);
        if (!cluster->starts_word ||
            (is_lone_letter(clusters, i - 1) && is_lone_letter(clusters, i)))
            continue;
        double gap = gap_between(cluster - 1, cluster);
        if (gap >= NARROWEST_SPACE && (narrowest == 0 || gap < narrowest))
            narrowest = gap;
    }
    return narrowest;
}

/* Such as "a A b B": no word has a capital after a small letter. */
static gboolean is_alphabet(const PdfCluster *first, guint count, double widest_gap)
{
    for (guint i = 1; i < count; i++) {
        if (g_unichar_islower(first[i - 1].character) && g_unichar_isupper(first[i].character) &&
            gap_between(&first[i - 1], &first[i]) <= widest_gap)
            return TRUE;
    }
    return FALSE;
}

/* Joins those of @count lone letters that are evenly spaced, and closer than words are. */
static void join_spaced_letters(PdfCluster *first, guint count, double word_space)
{
    double narrowest = G_MAXDOUBLE;
    guint letters = g_unichar_isalpha(first->character);
    for (guint i = 1; i < count; i++) {
        if (first[i].starts_word)
            narrowest = MIN(narrowest, gap_between(&first[i - 1], &first[i]));
        letters += g_unichar_isalpha(first[i].character);
    }
    /* A formula and a row of figures are full of single signs too. */
    if (letters < FEWEST_SPACED_LETTERS || 3 * letters < 2 * count || narrowest < NARROWEST_SPACE ||
        narrowest > WIDEST_LETTER_SPACING)
        return;
    double widest = MIN(1.3 * narrowest + TOUCHING, WIDEST_LETTER_SPACING);
    if (word_space > 0)
        widest = MIN(widest, 0.85 * word_space);
    if (is_alphabet(first, count, widest))
        return;
    for (guint i = 1; i < count; i++) {
        const PdfCluster *last = &first[i - 1];
        if (gap_between(last, &first[i]) <= widest && is_same_size(last, &first[i]))
            first[i].starts_word = FALSE;
    }
}

/* OCR spaces each word of a heading differently, so those that the narrowest spacing has left
 * wholly apart are judged by themselves. */
static void join_wider_spaced_letters(PdfCluster *letters, guint count, double word_space)
{
    for (guint first = 0, end = 1; first < count; first = end++) {
        gboolean are_apart = TRUE;
        for (; end < count; end++) {
            if (gap_between(&letters[end - 1], &letters[end]) > WIDEST_LETTER_SPACING)
                break;
            are_apart &= letters[end].starts_word;
        }
        if (are_apart)
            join_spaced_letters(&letters[first], end - first, word_space);
    }
}

static void join_letter_spaced_words(GArray *clusters)
{
    double word_space = find_word_space(clusters);
    for (guint first = 0; first < clusters->len;) {
        guint end = first;
        while (end < clusters->len && is_lone_letter(clusters, end))
            end++;
        if (end - first >= FEWEST_SPACED_LETTERS) {
            join_spaced_letters(pdf_cluster_at(clusters, first), end - first, word_space);
            join_wider_spaced_letters(pdf_cluster_at(clusters, first), end - first, word_space);
        }
        first = end + 1;
    }
}

void pdf_spacing_find_words(GArray *clusters, PdfSpacing spacing)
{
    for (guint i = 0; i < clusters->len; i++) {
        PdfCluster *cluster = pdf_cluster_at(clusters, i);
        if (i == 0 || cluster[-1].run != cluster->run)
            cluster->starts_word |= i == 0 || !is_one_word(cluster - 1, cluster, spacing);
    }
    for (guint i = 1; i + 1 < clusters->len; i++) {
        PdfCluster *cluster = pdf_cluster_at(clusters, i);
        if (is_false_overprint(cluster - 1, cluster, cluster + 1))
            cluster[0].starts_word = cluster[1].starts_word = FALSE;
    }
    join_letter_spaced_words(clusters);
}

/* Whether the letter of @right could be joined to that of @left, which is read after it. */
static gboolean may_join(const PdfCluster *left, const PdfCluster *right)
{
    return u_getIntPropertyValue((UChar32)right->character, UCHAR_JOINING_TYPE) ==
               U_JT_DUAL_JOINING &&
           pdf_character_is_arabic_letter(left->character) && right->rest == NULL;
}

/* Such a letter ends a word with a bowl or a tail, which makes it far wider than it is within one.
 */
static gboolean has_wide_final_form(gunichar letter)
{
    switch (u_getIntPropertyValue((UChar32)letter, UCHAR_JOINING_GROUP)) {
    case U_JG_BEH:
    case U_JG_FARSI_YEH:
    case U_JG_FEH:
    case U_JG_LAM:
    case U_JG_NOON:
    case U_JG_QAF:
    case U_JG_SAD:
    case U_JG_SEEN:
    case U_JG_YEH:
        return TRUE;
    default:
        return FALSE;
    }
}

/* Whether the letter at @index, which begins a word as seen from the left, has the form that joins
 * it to the one before. Some are as wide at a word's end, so those must also leave a piece that is
 * no word: themselves alone, or an alef. */
static gboolean reaches_left(const GArray *clusters, guint index)
{
    const PdfCluster *right = pdf_cluster_at(clusters, index);
    const PdfGlyph *glyph = right->run->glyphs;
    if (right[-1].run == right->run || !glyph->has_joining_form)
        return FALSE;
    gboolean is_alone = index + 1 == clusters->len || right[1].starts_word;
    gboolean leaves_alef =
        right[-1].starts_word && right[-1].character == ALEF && right[-1].rest == NULL;
    return has_wide_final_form(glyph->character) || is_alone || leaves_alef;
}

/* The width of the spaces that cannot be kashidas, if there are several and they agree; or 0. */
static double find_even_space(const GArray *clusters)
{
    double narrowest = G_MAXDOUBLE;
    double widest = 0;
    guint count = 0;
    for (guint i = 1; i < clusters->len; i++) {
        const PdfCluster *right = pdf_cluster_at(clusters, i);
        if (!right->starts_word || may_join(right - 1, right))
            continue;
        double gap = pdf_rect_gap_x(right[-1].box, right->box);
        narrowest = MIN(narrowest, gap);
        widest = MAX(widest, gap);
        count++;
    }
    return count > 1 && widest < 1.25 * narrowest ? narrowest : 0;
}

void pdf_spacing_join_kashidas(GArray *clusters)
{
    double space = find_even_space(clusters);
    /* In reading order, so that a letter that was joined to its word no longer seems alone. */
    for (guint i = clusters->len - 1; space > 0 && i > 0; i--) {
        PdfCluster *right = pdf_cluster_at(clusters, i);
        if (!may_join(right - 1, right))
            continue;
        if (pdf_rect_gap_x(right[-1].box, right->box) < 0.9 * space || reaches_left(clusters, i))
            right->starts_word = FALSE;
    }
}
