/* herbadrop-search.h: the body of a Herbadrop search, as one of our searches. */
#pragma once

#include "server/views/fragments.h"

/* The agency of the records that were imported rather than deposited. */
#define HERBADROP_OWN_AGENCY "recto"

/* Its strings are borrowed from the body. */
typedef struct {
    Query *query;
    Search search;
    const char *language; /* NULL for all. */
    FragmentStyle style;
} HerbadropSearch;

gboolean herbadrop_search_read(HerbadropSearch *search, const json_t *body, GError **error);
void herbadrop_search_clear(HerbadropSearch *search);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(HerbadropSearch, herbadrop_search_clear)

/* The records of a depositor, or of the serviceVersant that sip.xml names. */
Query *herbadrop_search_agency(const char *agency);
