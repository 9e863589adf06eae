#include "ingest/pdf/pdf-resolution.h"

#include "ingest/pdf/pdf-pictures.h"

#include <math.h>

#define POINTS_AN_INCH 72.0
#define LARGEST_SIDE 32767 /* Cairo's. */
#define LARGEST_AREA 250e6 /* The page is drawn whole, at four bytes a pixel. */

#define BORN_DIGITAL_DPI 200.0
/* A2 at that. Many programs take a pixel for a point, and so make pages that are metres high. */
#define LARGEST_ENLARGED_SIDE 4700
/* Some OCR, as in Chronicling America's files of 150 dpi, is visible type that the scan covers. So
 * a scan is enlarged for the sake of type only if it has less than this part of the resolution. */
#define LEGIBLE_PART 0.7
#define COARSEST_SCAN_DPI 50.0 /* Anything coarser is a tint or a texture. */
#define FINE_SCAN_DPI 400.0
#define FINEST_DETAIL_DPI 600.0 /* No figure is worth drawing the whole page finer. */
#define MOST_STRETCH 2.5        /* A fax has twice the pixels across that it has down. */

/* Pictures are a scan if together they cover this share of the page. */
#define SCAN_SHARE 0.5
/* Finer ones are more than a logo or a stamp if they cover this, or if they are bitonal and cover
 * that or are so many. */
#define DETAIL_SHARE 0.2
#define BITONAL_SHARE 0.1
#define MANY_STENCILS 5

static double dpi_of(const PdfPicture *picture)
{
    if (picture == NULL)
        return 0;
    double finer = MAX(picture->across, picture->down);
    double coarser = MIN(picture->across, picture->down);
    return finer <= coarser * MOST_STRETCH ? finer : coarser;
}

static PdfSize inches_of(const PdfPicture *picture)
{
    return (PdfSize){picture->width / picture->across, picture->height / picture->down};
}

static int compare_finest_first(gconstpointer a, gconstpointer b)
{
    return (dpi_of(a) < dpi_of(b)) - (dpi_of(a) > dpi_of(b));
}

/* Of each kind, the picture whose resolution counts; NULL if the page has none. */
typedef struct {
    const PdfPicture *scan;
    const PdfPicture *detail;  /* At least as fine, and may cover less. */
    const PdfPicture *stencil; /* The finest of a few small ones that may yet be print. */
} Layers;

/* Each is the first at which the pictures so far are enough, so that strips and pieces add up. */
static Layers find_layers(const GArray *finest_first, PdfSize page)
{
    Layers layers = {0};
    double share = 0;
    double bitonal_share = 0;
    guint bitonal_count = 0;
    for (guint i = 0; i < finest_first->len && layers.scan == NULL; i++) {
        const PdfPicture *picture = &g_array_index(finest_first, PdfPicture, i);
        PdfSize size = inches_of(picture);
        double own_share = size.width * size.height / (page.width * page.height);
        share += own_share;
        if (picture->is_bitonal) {
            bitonal_share += own_share;
            bitonal_count++;
        }
        gboolean is_enough = share >= DETAIL_SHARE || bitonal_share >= BITONAL_SHARE ||
                             bitonal_count >= MANY_STENCILS;
        if (layers.detail == NULL && is_enough)
            layers.detail = picture;
        if (layers.stencil == NULL && picture->is_bitonal && dpi_of(picture) <= FINE_SCAN_DPI)
            layers.stencil = picture;
        if (share >= SCAN_SHARE)
            layers.scan = picture;
    }
    return layers;
}

/* An office scanner makes one small stencil of a title page, over a background that is reduced to
 * a half or less. */
static const PdfPicture *choose_print(Layers layers)
{
    double background = dpi_of(layers.scan);
    double stencil = dpi_of(layers.stencil);
    gboolean is_sparse_print =
        background > 0 && stencil >= 2 * (background - 1) && stencil > dpi_of(layers.detail);
    return is_sparse_print ? layers.stencil : layers.detail;
}

static gboolean is_about(double a, double b, double dpi)
{
    double rounding = 0.5 / MAX(dpi, 1);
    return fabs(a / b - 1) < 0.01 + rounding;
}

static PdfSize at_dpi(PdfSize page, double dpi)
{
    return (PdfSize){page.width * dpi, page.height * dpi};
}

/* Its resolution is rounded, so a picture that about spans the page is taken to span it. Each of
 * its pixels then becomes exactly one. */
static PdfSize fit_to_picture(PdfSize page, const PdfPicture *picture)
{
    double dpi = dpi_of(picture);
    PdfSize pixels = at_dpi(page, dpi);
    PdfSize upright = {picture->width, picture->height};
    const PdfSize ways[] = {upright, {upright.height, upright.width}};
    for (gsize i = 0; i < G_N_ELEMENTS(ways); i++) {
        if (is_about(ways[i].width, pixels.width, dpi) &&
            is_about(ways[i].height, pixels.height, dpi))
            return ways[i];
    }
    /* A strip spans it one way only. */
    if (is_about(upright.width, pixels.width, dpi))
        return at_dpi(page, upright.width / page.width);
    if (is_about(upright.width, pixels.height, dpi))
        return at_dpi(page, upright.width / page.height);
    return pixels;
}

static PdfSize size_for_pictures(PdfSize page, Layers layers)
{
    const PdfPicture *print = choose_print(layers);
    if (print == NULL)
        return at_dpi(page, BORN_DIGITAL_DPI);
    if (layers.scan != NULL && MIN(dpi_of(print), FINEST_DETAIL_DPI) <= dpi_of(layers.scan) + 1)
        return fit_to_picture(page, layers.scan);
    return dpi_of(print) <= FINEST_DETAIL_DPI + 1 ? fit_to_picture(page, print)
                                                  : at_dpi(page, FINEST_DETAIL_DPI);
}

static PdfSize limit(PdfSize size)
{
    double by_side = LARGEST_SIDE / MAX(size.width, size.height);
    double by_area = sqrt(LARGEST_AREA / (size.width * size.height));
    double factor = MIN(MIN(by_side, by_area), 1);
    return (PdfSize){MAX(round(size.width * factor), 1), MAX(round(size.height * factor), 1)};
}

gboolean pdf_resolution_choose(const char *path, int frame, PdfSize points, PdfSize *pixels,
                               GError **error)
{
    g_autoptr(GArray) pictures = pdf_pictures_list(path, frame, error);
    if (pictures == NULL)
        return FALSE;
    g_array_sort(pictures, compare_finest_first);
    PdfSize page = {points.width / POINTS_AN_INCH, points.height / POINTS_AN_INCH};
    Layers layers = find_layers(pictures, page);
    PdfSize size = size_for_pictures(page, layers);

    /* Type and drawings have no resolution, and must not get that of a coarse picture. */
    double longer_side = MAX(page.width, page.height);
    PdfSize for_type = at_dpi(page, MIN(BORN_DIGITAL_DPI, LARGEST_ENLARGED_SIDE / longer_side));
    gboolean has_type = dpi_of(layers.scan) < COARSEST_SCAN_DPI;
    gboolean is_coarse = size.width < for_type.width * (has_type ? 1 : LEGIBLE_PART);
    if (is_coarse && !has_type && !pdf_pictures_find_text(path, frame, &has_type, error))
        return FALSE;
    *pixels = limit(is_coarse && has_type ? for_type : size);
    return TRUE;
}
