#include "ingest/pdf/pdf-clusters.h"

#include "ingest/pdf/pdf-characters.h"

#include <math.h>

#define DOTLESS_I 0x131
#define DOTLESS_J 0x237
#define COMBINING_CLASS_ABOVE 230
/* A sign that is this much of its height lower than a letter is under it. */
#define LOWERED 0.12

/* A combining mark whose letter is not known yet. */
typedef struct {
    PdfCluster cluster;
    guint next; /* The index of the cluster that is drawn after it. */
} Mark;

static PdfRect upright_box(const PdfLine *line, const PdfRun *run, guint index)
{
    if (line->orientation == PDF_UPRIGHT)
        return run->glyphs[index].box;
    PdfRect box = run->box;
    PdfRect turned = line->orientation == PDF_DOWNWARD
                         ? (PdfRect){box.top, -box.right, box.bottom, -box.left}
                         : (PdfRect){-box.bottom, box.left, -box.top, box.right};
    return pdf_rect_slice(turned, (double)index / run->length, (index + 1.0) / run->length);
}

PdfRect pdf_clusters_page_box(const PdfLine *line, PdfRect box)
{
    if (line->orientation == PDF_DOWNWARD)
        return (PdfRect){-box.bottom, box.left, -box.top, box.right};
    if (line->orientation == PDF_UPWARD)
        return (PdfRect){box.top, -box.right, box.bottom, -box.left};
    return box;
}

static void clear_cluster(gpointer data)
{
    PdfCluster *cluster = data;
    if (cluster->rest != NULL)
        g_string_free(cluster->rest, TRUE);
}

static void append(PdfCluster *cluster, gunichar c)
{
    if (cluster->rest == NULL)
        cluster->rest = g_string_new(NULL);
    pdf_character_append(cluster->rest, c);
    /* An accent takes the place of the dot, which the letter has nonetheless. */
    if (g_unichar_combining_class(c) == COMBINING_CLASS_ABOVE && cluster->character == DOTLESS_I)
        cluster->character = 'i';
    if (g_unichar_combining_class(c) == COMBINING_CLASS_ABOVE && cluster->character == DOTLESS_J)
        cluster->character = 'j';
}

static void add_run(GArray *clusters, GArray *marks, const PdfLine *line, const PdfRun *run)
{
    guint first = clusters->len;
    gboolean follows_space = FALSE;
    for (guint i = 0; i < run->length; i++) {
        gunichar c = run->glyphs[i].character;
        PdfCluster cluster = {c, NULL, run, upright_box(line, run, i), FALSE, follows_space};
        PdfCluster *last =
            clusters->len > first ? pdf_cluster_at(clusters, clusters->len - 1) : NULL;
        gboolean is_mark = pdf_character_is_mark(c);
        follows_space = g_unichar_isspace(c);
        if (follows_space)
            continue;
        if (last != NULL && (is_mark ? !line->has_rtl : run->glyphs[i].is_ligature_tail)) {
            append(last, c);
            last->box = pdf_rect_union(last->box, cluster.box);
            last->has_loose_mark = is_mark && i + 1 == run->length;
        } else if (is_mark) {
            Mark mark = {cluster, clusters->len};
            g_array_append_val(marks, mark);
        } else {
            g_array_append_val(clusters, cluster);
        }
    }
}

/* How far the middle of @sign is from the cluster at @index, which need not exist. */
static double distance_to(const GArray *clusters, guint index, PdfRect sign)
{
    if (index >= clusters->len)
        return G_MAXDOUBLE;
    PdfRect letter = pdf_cluster_at(clusters, index)->box;
    double x = pdf_rect_centre_x(sign);
    return MAX(MAX(letter.left - x, x - letter.right), 0);
}

static guint find_nearest(const GArray *clusters, PdfRect sign)
{
    guint nearest = 0;
    for (guint i = 1; i < clusters->len; i++) {
        if (distance_to(clusters, i, sign) < distance_to(clusters, nearest, sign))
            nearest = i;
    }
    return nearest;
}

static gboolean is_letter_at(const GArray *clusters, guint index)
{
    return index < clusters->len &&
           pdf_character_is_rtl(pdf_cluster_at(clusters, index)->character);
}

/* A program that draws a right-to-left word backwards mostly does so to each letter's marks too.
 * A mark's place says little, since its ink can be anywhere around it, except at a word's end. */
static gboolean do_marks_come_first(const GArray *clusters, const GArray *marks)
{
    double evidence = 0;
    for (guint i = 0; i < marks->len; i++) {
        const Mark *mark = &g_array_index(marks, Mark, i);
        double far = pdf_rect_height(mark->cluster.box) / 2;
        double to_previous = distance_to(clusters, mark->next - 1, mark->cluster.box);
        double to_next = distance_to(clusters, mark->next, mark->cluster.box);
        evidence += is_letter_at(clusters, mark->next - 1) ? MIN(to_previous, far) : far;
        evidence -= is_letter_at(clusters, mark->next) ? MIN(to_next, far) : far;
    }
    return evidence >= 0;
}

static void attach_marks(GArray *clusters, const GArray *marks, gboolean is_visual)
{
    gboolean come_first = is_visual && do_marks_come_first(clusters, marks);
    for (guint i = 0; i < marks->len; i++) {
        const Mark *mark = &g_array_index(marks, Mark, come_first ? marks->len - 1 - i : i);
        PdfRect box = mark->cluster.box;
        guint index = come_first ? mark->next : mark->next - 1;
        double reach = pdf_rect_height(box) / 4 + pdf_rect_width(box) / 2;
        if (distance_to(clusters, index, box) > reach)
            index = find_nearest(clusters, box);
        PdfCluster *letter = pdf_cluster_at(clusters, index);
        append(letter, mark->cluster.character);
        letter->has_loose_mark = TRUE;
        /* OCR gives it a share of its word's width, and so may Poppler within a run. */
        if (letter->run == mark->cluster.run || (!is_visual && pdf_rect_width(box) > 0)) {
            letter->box.left = MIN(letter->box.left, box.left);
            letter->box.right = MAX(letter->box.right, box.right);
        }
    }
}

/* The combining mark that @sign is on @letter, or 0. */
static gunichar accent_on(const PdfCluster *sign, const PdfCluster *letter, gboolean is_typeset)
{
    double offset = fabs(pdf_rect_centre_x(sign->box) - pdf_rect_centre_x(letter->box));
    double height = pdf_rect_height(letter->box);
    if (sign->run == letter->run || offset >= 0.45 * pdf_rect_width(letter->box) ||
        !g_unichar_isalpha(letter->character) ||
        pdf_character_as_accent(letter->character, FALSE) != 0 ||
        pdf_rect_height(sign->box) > 1.5 * height)
        return 0;
    /* OCR's punctuation strays over and under letters, but each word has a size of its own. */
    if (!is_typeset && fabs(pdf_rect_height(sign->box) - height) > height / 100)
        return 0;
    double drop = pdf_rect_centre_y(sign->box) - pdf_rect_centre_y(letter->box);
    gboolean is_lowered = drop > LOWERED * height && sign->box.bottom > letter->box.bottom;
    /* A comma or a stop may be kerned under a letter, but not squarely. */
    if (is_lowered && offset > pdf_rect_width(letter->box) / 6)
        return 0;
    return pdf_character_as_accent(sign->character, is_lowered);
}

static gboolean attach_accent(GArray *clusters, const PdfCluster *sign, gboolean is_typeset)
{
    gboolean may_be_accent =
        pdf_character_as_accent(sign->character, FALSE) != 0 ||
        (sign->run->length == 1 && pdf_character_as_accent(sign->character, TRUE));
    for (guint i = 0; may_be_accent && sign->rest == NULL && i < clusters->len; i++) {
        PdfCluster *letter = pdf_cluster_at(clusters, i);
        gunichar accent = accent_on(sign, letter, is_typeset);
        if (accent != 0) {
            append(letter, accent);
            letter->has_loose_mark = TRUE;
            return TRUE;
        }
    }
    return FALSE;
}

/* TeX prints a sign such as ´ over a letter. Poppler joins only some of those to it. */
static void attach_accents(GArray *clusters, gboolean is_typeset)
{
    for (guint i = 0; i < clusters->len;) {
        const PdfCluster *sign = pdf_cluster_at(clusters, i);
        gboolean is_inside_run = i > 0 && i + 1 < clusters->len && sign[-1].run == sign[1].run;
        if (!is_inside_run && attach_accent(clusters, sign, is_typeset))
            g_array_remove_index(clusters, i);
        else
            i++;
    }
}

GArray *pdf_clusters_build(const PdfLine *line, gboolean is_visual, gboolean is_typeset)
{
    GArray *clusters = g_array_sized_new(FALSE, FALSE, sizeof(PdfCluster), line->glyph_count);
    g_array_set_clear_func(clusters, clear_cluster);
    g_autoptr(GArray) marks = g_array_new(FALSE, FALSE, sizeof(Mark));
    for (guint i = 0; i < line->runs->len; i++)
        add_run(clusters, marks, line, pdf_run_at(line->runs, i));

    if (clusters->len == 0) {
        for (guint i = 0; i < marks->len; i++)
            g_array_append_val(clusters, g_array_index(marks, Mark, i).cluster);
        return clusters;
    }
    attach_marks(clusters, marks, is_visual);
    attach_accents(clusters, is_typeset);
    return clusters;
}
