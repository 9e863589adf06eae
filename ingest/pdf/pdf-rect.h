/* pdf-rect.h: a rectangle in points, from the top left corner of a PDF's page as it is shown. */
#pragma once
#include <glib.h>

typedef struct {
    double left, top, right, bottom;
} PdfRect;

static inline double pdf_rect_width(PdfRect box)
{
    return box.right - box.left;
}

static inline double pdf_rect_height(PdfRect box)
{
    return box.bottom - box.top;
}

static inline double pdf_rect_centre_x(PdfRect box)
{
    return (box.left + box.right) / 2;
}

static inline double pdf_rect_centre_y(PdfRect box)
{
    return (box.top + box.bottom) / 2;
}

/* The space between the two, which is negative where they overlap. */
static inline double pdf_rect_gap_x(PdfRect a, PdfRect b)
{
    return MAX(a.left, b.left) - MIN(a.right, b.right);
}

static inline double pdf_rect_gap_y(PdfRect a, PdfRect b)
{
    return MAX(a.top, b.top) - MIN(a.bottom, b.bottom);
}

static inline PdfRect pdf_rect_union(PdfRect a, PdfRect b)
{
    return (PdfRect){MIN(a.left, b.left), MIN(a.top, b.top), MAX(a.right, b.right),
                     MAX(a.bottom, b.bottom)};
}

/* Whether the two are high enough up each other to be on one line. */
static inline gboolean pdf_rect_is_level(PdfRect a, PdfRect b)
{
    return -pdf_rect_gap_y(a, b) > MIN(pdf_rect_height(a), pdf_rect_height(b)) / 3;
}

/* The part from fraction @from to fraction @to of its width. */
static inline PdfRect pdf_rect_slice(PdfRect box, double from, double to)
{
    double width = pdf_rect_width(box);
    return (PdfRect){box.left + from * width, box.top, box.right - (1 - to) * width, box.bottom};
}
