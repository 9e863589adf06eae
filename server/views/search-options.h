/* search-options.h: a search as the API, the command and the search page are asked for one. */
#pragma once
#include "catalog/index/searcher.h"

typedef struct {
    Search search;
    guint snippets; /* The most for each hit. */
    GStringChunk *strings;
} SearchOptions;

/* @parameters has names and values by turns, as docs/search.md lists them. Other names, and empty
 * values as a form sends them, are passed over. @thesaurus may be NULL. */
SearchOptions *search_options_read(const GPtrArray *parameters, const Thesaurus *thesaurus,
                                   GError **error);
void search_options_free(SearchOptions *options);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SearchOptions, search_options_free)

/* Reads @text, the value of the parameter @name; for NULL, leaves @number as it is. */
gboolean search_options_number(const char *name, const char *text, guint most, guint *number,
                               GError **error);
