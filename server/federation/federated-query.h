/* federated-query.h: one query to several repositories, whichever way it came. */
#pragma once

#include "imaging/visual/photo.h"
#include "server/federation/description.h"

#define INQUIRY_TEXT "Fulltext" /* The parameter that holds the words. */
#define INQUIRY_ANY_FIELD "any"

typedef struct {
    Retrieval type;
    GPtrArray *metadata, *parameters; /* Names and values by turns. */
    GBytes *content;                  /* With its media type, for a query by content. */
    char *media_type;
    Photo *photo; /* The content, once it has been decoded. */
    char *sort;   /* NULL for the best first. */
    guint start, count;
    GPtrArray *repositories; /* Ids; none for all. */
    char *session;
} Inquiry;

Inquiry *inquiry_new(Retrieval type);
void inquiry_free(Inquiry *inquiry);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Inquiry, inquiry_free)

/* Adds to `metadata` or `parameters`. */
void inquiry_add(GPtrArray *pairs, const char *name, const char *value);
/* The first parameter of that name, or NULL. */
const char *inquiry_get(const Inquiry *inquiry, const char *name);
/* Takes over @photo. Other repositories then get only its small copy. */
void inquiry_set_photo(Inquiry *inquiry, Photo *photo);
/* Takes a key that lists can be merged by, or "". */
gboolean inquiry_set_sort(Inquiry *inquiry, const char *key, GError **error);

/* Whether @parameters, those of /api/search or /api/similar, name any repository. */
gboolean inquiry_is_asked_for(const GPtrArray *parameters);
Inquiry *inquiry_from_parameters(const GPtrArray *parameters, GError **error);
