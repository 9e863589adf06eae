/* repositories.h: the register of other institutions' repositories. Each change commits by itself.
 */
#pragma once

#include "catalog/catalog.h"

#include <jansson.h>

#define REPOSITORY_LOCAL "local" /* This one. */
#define REPOSITORY_ALL "all"

typedef struct {
    gint64 serial;
    char *id;
    char *address;
    json_t *description; /* As docs/federation.md defines it, checked, with whole addresses. */
    gboolean describes_itself; /* Or else the operator did. */
    gint64 interval;           /* Seconds between updates. */
    gint64 checked;            /* When `problem` was last found out. */
    char *problem;             /* NULL while it is available. */
} Repository;

void repository_free(Repository *repository);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Repository, repository_free)

/* Of Repository, in the order in which they were added. */
GPtrArray *repositories_list(Catalog *catalog, GError **error);
gboolean repositories_exist(Catalog *catalog);
gboolean repositories_add(Catalog *catalog, const Repository *repository, GError **error);
/* Stores its description and its problem, as of now. */
gboolean repositories_update(Catalog *catalog, const Repository *repository, GError **error);
gboolean repositories_remove(Catalog *catalog, const char *id, GError **error);
