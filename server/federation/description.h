/* description.h: what a repository says of itself, and of the queries that its engines take. */
#pragma once

#include "catalog/federation/repositories.h"
#include "server/app/settings.h"

/* PROBADO's types of query. */
typedef enum {
    RETRIEVAL_FULLTEXT,
    RETRIEVAL_CORE_METADATA,
    RETRIEVAL_REPOSITORY_METADATA,
    RETRIEVAL_CONTENT,
} Retrieval;

json_t *description_of_own(Catalog *catalog, const Settings *settings, const char *base);
/* Asks the repository at @address. What it names must lie below that address. */
json_t *description_fetch(const char *address, GError **error);
/* For an engine that speaks only SOAP, at @address. Each of @accepted is a type of query or, for
 * content, a media type. @oai may be NULL. */
json_t *description_of_engine(const char *address, const char *title, const char *const *accepted,
                              const char *oai, GError **error);

/* The address of an engine that takes such a query, or NULL. @name may be NULL. Borrowed. */
const char *description_find_engine(const json_t *description, Retrieval type,
                                    const char *media_type, const char *name);
/* What its engines take, in words. */
char *description_list_accepted(const json_t *description);
