/* federated-query.h: one query to several repositories, whichever way it came. */
#pragma once

#include "imaging/visual/photo.h"
#include "server/federation/description.h"

#define FEDERATED_QUERY_TEXT "Fulltext" /* The parameter that holds the words. */
#define FEDERATED_QUERY_ANY_FIELD "any"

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
} FederatedQuery;

FederatedQuery *federated_query_new(Retrieval type);
void federated_query_free(FederatedQuery *query);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(FederatedQuery, federated_query_free)

/* Adds to `metadata` or `parameters`. */
void federated_query_add(GPtrArray *pairs, const char *name, const char *value);
/* The first parameter of that name, or NULL. */
const char *federated_query_get(const FederatedQuery *query, const char *name);
/* Takes over @photo. Other repositories then get only its small copy. */
void federated_query_set_photo(FederatedQuery *query, Photo *photo);
/* Takes a key that lists can be merged by, or "". */
gboolean federated_query_set_sort(FederatedQuery *query, const char *key, GError **error);

/* Whether @parameters, those of /api/search or /api/similar, name any repository. */
gboolean federated_query_is_asked_for(const GPtrArray *parameters);
FederatedQuery *federated_query_from_parameters(const GPtrArray *parameters, GError **error);
