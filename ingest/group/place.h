/* place.h: what the survey keeps of each folder of a delivery. */
#pragma once
#include "base/date.h"
#include "ingest/delivery/layout.h"

typedef struct Place Place;
struct Place {
    char *path;
    Place *parent;
    gboolean has_pictures;
    GHashTable *bare_stems; /* Of its images that have no text beside them. */
    GPtrArray *loose_files; /* Paths that may be OCR, with no image of their stem beside them. */
    enum {
        LIST_UNKNOWN,
        LIST_ABSENT,
        LIST_PRESENT
    } page_list;
    gboolean is_day_known;
    Date day;

    /* What the survey finds. */
    GPtrArray *joined; /* Paths of OCR elsewhere. */
    char *counterpart;
};

/* Every folder, each after its parent. Only names are read. The array owns them. */
GPtrArray *place_list_all(const Delivery *delivery, const char *excluded);
/* Whether it has a file, such as METS, that says itself which files are its pages. */
gboolean place_has_page_list(Place *place);
/* By its path; zeros if that gives none. */
Date place_get_day(Place *place);
gboolean place_is_within(const Place *place, const Place *outer);
