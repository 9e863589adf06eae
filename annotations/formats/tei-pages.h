/* tei-pages.h: the pages of a TEI document, and the places on them that its text points to. */
#pragma once
#include "annotations/formats/ocr-page.h"
#include "base/cleanup.h"

typedef struct {
    OcrPage *ocr;
    guint rank; /* Surfaces count from 1. Any other page has the rank of the one it follows. */
    Box frame;  /* What the image shows, in the coordinates that zones use. */
    gboolean has_transcription; /* Of its own, in a sourceDoc. */
} TeiPage;

typedef struct {
    TeiPage *page; /* NULL if the place is unknown. */
    Box box;       /* Empty for a whole page. */
} TeiPlace;

typedef struct TeiPages TeiPages; /* Owns its pages. */

/* With a page for each surface. The document of @root must outlive the result. */
TeiPages *tei_pages_new(const xmlNode *root);
void tei_pages_free(TeiPages *pages);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(TeiPages, tei_pages_free)

guint tei_pages_count_surfaces(const TeiPages *pages);
/* NULL if there is no surface of that rank. */
TeiPage *tei_pages_get_surface(const TeiPages *pages, guint rank);
/* The page of a surface element; NULL for one that lies on another. */
TeiPage *tei_pages_find_surface(const TeiPages *pages, const xmlNode *surface);
/* The page that @pb names by a pointer, an image or a number; NULL if it is not there yet. */
TeiPage *tei_pages_find_break(const TeiPages *pages, const xmlNode *pb);
/* Adds a page that has no surface, for @pb, to follow @before. Either may be NULL. */
TeiPage *tei_pages_add(TeiPages *pages, const xmlNode *pb, const TeiPage *before);

/* Where @element points with facs or corresp. */
TeiPlace tei_pages_locate(const TeiPages *pages, const xmlNode *element);
/* The box that a zone or line on @page gives itself. */
Box tei_page_read_box(const TeiPage *page, const xmlNode *element);
/* Takes the label from @element's n, unless the page has one. */
void tei_page_label(TeiPage *page, const xmlNode *element);

/* Moves the OcrPages to @result, in order. Only tei_pages_free() may follow. */
void tei_pages_hand_over(TeiPages *pages, GPtrArray *result);
