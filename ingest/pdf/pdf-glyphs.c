#include "ingest/pdf/pdf-glyphs.h"

#include "base/error.h"
#include "base/log.h"
#include "ingest/pdf/pdf-characters.h"
#include "ingest/pdf/pdf-kashidas.h"
#include "ingest/pdf/pdf-ligatures.h"

#include <math.h>
#include <poppler.h>

#define UNITS_A_POINT 1000.0
#define FAR_OFF 1e6
#define ROUNDING 0.002
/* Bounds the search among characters that begin at the same distance from the left. */
#define MOST_CANDIDATES 1024
#define MOST_MISSED_LINES 8

static void pack_box(json_t *numbers, PdfRect box)
{
    double edges[] = {box.left, box.top, box.right, box.bottom};
    for (gsize i = 0; i < G_N_ELEMENTS(edges); i++) {
        double edge = fmax(fmin(edges[i], FAR_OFF), -FAR_OFF);
        json_array_append_new(numbers, json_integer(llrint(edge * UNITS_A_POINT)));
    }
}

static GArray *unpack_boxes(const json_t *numbers)
{
    GArray *boxes = g_array_new(FALSE, FALSE, sizeof(PdfRect));
    for (gsize i = 0; i + 4 <= json_array_size(numbers); i += 4) {
        double edges[4];
        for (gsize j = 0; j < G_N_ELEMENTS(edges); j++)
            edges[j] = json_number_value(json_array_get(numbers, i + j)) / UNITS_A_POINT;
        PdfRect box = {edges[0], edges[1], edges[2], edges[3]};
        g_array_append_val(boxes, box);
    }
    return boxes;
}

static void append_boxes(json_t *numbers, PopplerPage *page, PopplerRectangle selection)
{
    g_autofree PopplerRectangle *boxes = NULL;
    guint count = 0;
    if (!poppler_page_get_text_layout_for_area(page, &selection, &boxes, &count))
        return;
    for (guint i = 0; i < count; i++)
        pack_box(numbers, (PdfRect){boxes[i].x1, boxes[i].y1, boxes[i].x2, boxes[i].y2});
}

/* An area is selected as with a mouse, from corner to corner. Which corners take in everything
 * depends on the direction that Poppler finds for the page, and it does not tell that. */
static void append_page(json_t *numbers, PopplerPage *page)
{
    append_boxes(numbers, page, (PopplerRectangle){-FAR_OFF, -FAR_OFF, FAR_OFF, FAR_OFF});
    append_boxes(numbers, page, (PopplerRectangle){FAR_OFF, -FAR_OFF, -FAR_OFF, FAR_OFF});
    append_boxes(numbers, page, (PopplerRectangle){FAR_OFF, -FAR_OFF, FAR_OFF, FAR_OFF});
}

static void append_line(json_t *numbers, PopplerPage *page, PdfRect line)
{
    double y = pdf_rect_centre_y(line);
    append_boxes(numbers, page, (PopplerRectangle){line.left, y, line.right, y});
}

json_t *pdf_glyphs_job(const char *path, const json_t *arguments, GError **error)
{
    int index = (int)jsonutil_get_integer(arguments, "frame");
    g_autofree char *uri = g_filename_to_uri(path, NULL, NULL);
    PopplerDocument *document = poppler_document_new_from_file(uri, NULL, NULL);
    PopplerPage *page = document != NULL ? poppler_document_get_page(document, index) : NULL;
    g_clear_object(&document);
    if (page == NULL) {
        error_set(error, RECTO_ERROR_INVALID,
                  "%s: the text of page %d cannot be read; save the PDF again", path, index + 1);
        return NULL;
    }
    json_t *numbers = json_array();
    g_autoptr(GArray) lines = unpack_boxes(json_object_get(arguments, "lines"));
    for (guint i = 0; i < lines->len; i++)
        append_line(numbers, page, g_array_index(lines, PdfRect, i));
    if (lines->len == 0)
        append_page(numbers, page);
    g_object_unref(page);
    return json_pack("{so}", "boxes", numbers);
}

static gboolean may_be_accent(gunichar c)
{
    return pdf_character_is_mark(c) || pdf_character_as_accent(c, FALSE) != 0 ||
           pdf_character_as_accent(c, TRUE) != 0;
}

static gboolean has_accent_between(const PdfRun *a, const PdfRun *b)
{
    gunichar last = a->glyphs[a->length - 1].character;
    gunichar first = b->glyphs[0].character;
    if (pdf_character_is_mark(first) || (b->length == 1 && pdf_character_as_accent(first, FALSE)))
        return TRUE;
    gboolean overlaps = pdf_rect_is_level(a->box, b->box) &&
                        -pdf_rect_gap_x(a->box, b->box) > pdf_rect_height(a->box) / 5;
    return overlaps &&
           (pdf_character_as_accent(last, FALSE) || (b->length == 1 && may_be_accent(first)));
}

/* Only in a run of several can there be a ligature. */
static gboolean has_arabic(const PdfRun *run)
{
    for (guint i = 1; i < run->length; i++) {
        if (pdf_character_is_arabic_letter(run->glyphs[i].character))
            return TRUE;
    }
    return FALSE;
}

static gboolean needs_measuring(const GArray *runs)
{
    for (guint i = 0; i < runs->len; i++) {
        const PdfRun *run = pdf_run_at(runs, i);
        if (has_arabic(run) || (i > 0 && has_accent_between(run - 1, run)))
            return TRUE;
    }
    return FALSE;
}

static int by_left(gconstpointer first, gconstpointer second)
{
    const PdfRect *a = *(const PdfRect *const *)first;
    const PdfRect *b = *(const PdfRect *const *)second;
    return (a->left > b->left) - (a->left < b->left);
}

static guint find_first_from(const GPtrArray *sorted, double left)
{
    guint low = 0;
    guint high = sorted->len;
    while (low < high) {
        guint middle = low + (high - low) / 2;
        if (((const PdfRect *)sorted->pdata[middle])->left < left)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* The library's text is reordered, and so says nothing of which box is whose. But a run's boxes
 * follow each other in its list, and begin and end where the run does. NULL if none do. */
static const PdfRect *find_boxes(const PdfRun *run, const GArray *boxes, const GPtrArray *sorted)
{
    const PdfRect *best = NULL;
    double least_error = pdf_rect_height(run->box) / 5;
    guint from = find_first_from(sorted, run->box.left - ROUNDING);
    for (guint i = from; i < MIN(sorted->len, from + MOST_CANDIDATES); i++) {
        const PdfRect *first = sorted->pdata[i];
        if (first->left > run->box.left + ROUNDING)
            break;
        gsize index = first - (const PdfRect *)boxes->data;
        if (index + run->length > boxes->len || !pdf_rect_is_level(*first, run->box))
            continue;
        const PdfRect *last = first + run->length - 1;
        double error = fabs(last->right - run->box.right) + fabs(last->top - run->box.top) / 10;
        if (error < least_error && last->left <= run->box.right + ROUNDING) {
            best = first;
            least_error = error;
        }
    }
    return best;
}

static void place_glyphs(PdfRun *run, const PdfRect *boxes)
{
    for (guint i = 0; i < run->length; i++) {
        /* Where the library has joined two runs, the last box of one reaches to the other. */
        double right = i + 1 < run->length ? boxes[i].right : run->box.right;
        run->glyphs[i].box.left = i > 0 ? boxes[i].left : run->box.left;
        run->glyphs[i].box.right = MAX(right, run->glyphs[i].box.left);
    }
}

/* Moves the runs whose boxes are in @answer from @pending to @measured. */
static void place_runs(GArray *pending, GArray *measured, const json_t *answer)
{
    g_autoptr(GArray) boxes = unpack_boxes(json_object_get(answer, "boxes"));
    g_autoptr(GPtrArray) sorted = g_ptr_array_sized_new(boxes->len);
    for (guint i = 0; i < boxes->len; i++)
        g_ptr_array_add(sorted, &g_array_index(boxes, PdfRect, i));
    g_ptr_array_sort(sorted, by_left);

    guint kept = 0;
    for (guint i = 0; i < pending->len; i++) {
        PdfRun *run = pdf_run_at(pending, i);
        const PdfRect *found = run->length > 1 ? find_boxes(run, boxes, sorted) : &run->box;
        if (found != NULL) {
            place_glyphs(run, found);
            g_array_append_val(measured, *run);
        } else {
            *pdf_run_at(pending, kept++) = *run;
        }
    }
    g_array_set_size(pending, kept);
}

/* The boxes of the last few lines that @runs have Arabic in. */
static json_t *list_arabic_lines(const GArray *runs)
{
    json_t *numbers = json_array();
    guint count = 0;
    for (guint end = runs->len; end > 0 && count < MOST_MISSED_LINES;) {
        PdfRect box = pdf_run_at(runs, end - 1)->box;
        gboolean is_arabic = FALSE;
        do {
            const PdfRun *run = pdf_run_at(runs, --end);
            box = pdf_rect_union(box, run->box);
            is_arabic |= has_arabic(run);
        } while (end > 0 && pdf_rect_is_level(box, pdf_run_at(runs, end - 1)->box));
        if (is_arabic) {
            pack_box(numbers, box);
            count++;
        }
    }
    return numbers;
}

/* Takes @arguments. */
static gboolean measure_runs(GArray *pending, GArray *measured, Workers *workers, const char *path,
                             json_t *arguments, GError **error)
{
    g_autoptr(json_t) answer = workers_call(workers, PDF_GLYPHS_JOB, path, arguments, error);
    if (answer != NULL)
        place_runs(pending, measured, answer);
    return answer != NULL;
}

gboolean pdf_glyphs_measure(PdfLayer *layer, Workers *workers, const char *path, int frame,
                            GError **error)
{
    if (!needs_measuring(layer->runs))
        return TRUE;
    g_autoptr(GError) problem = NULL;
    g_autoptr(GArray) pending = g_array_copy(layer->runs);
    g_autoptr(GArray) measured = g_array_new(FALSE, FALSE, sizeof(PdfRun));
    if (measure_runs(pending, measured, workers, path, json_pack("{si}", "frame", frame),
                     &problem)) {
        /* No corner of a right-to-left page selects its last line, if that is a short block. */
        g_autoptr(json_t) missed = list_arabic_lines(pending);
        if (json_array_size(missed) > 0)
            measure_runs(pending, measured, workers, path,
                         json_pack("{sisO}", "frame", frame, "lines", missed), &problem);
    }
    if (pdf_ligatures_find(measured))
        pdf_kashidas_find(measured);

    if (error_is(problem, RECTO_ERROR_INVALID)) {
        /* The library lays the page out first, which takes minutes if glyphs lie in heaps. */
        log_warning("%s. Ligatures and accents on page %d may be misread", problem->message,
                    frame + 1);
    } else if (problem != NULL) {
        g_propagate_error(error, g_steal_pointer(&problem));
        return FALSE;
    }
    return TRUE;
}
