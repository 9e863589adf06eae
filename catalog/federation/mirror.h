/* mirror.h: copies of other repositories' descriptions.
 *
 * They are a catalogue of their own, so that no list, manifest or harvest can take them for ours.
 * Each repository is a collection in it. Nothing is lost if its folder is deleted. */
#pragma once

#include "catalog/federation/repositories.h"
#include "catalog/records/record.h"

#define FIELD_OWNER_ID "@owner-id"
#define FIELD_OWNER_PAGE "@owner-page"

Catalog *mirror_open(const char *data_folder, GError **error);
gboolean mirror_exists(const char *data_folder);
/* The id of the collection that holds the records of @repository. */
char *mirror_collection(const Repository *repository);

typedef struct {
    gint64 tried; /* The Unix time of the last harvest; 0 if there was none. */
    gboolean failed;
    char until[32]; /* The repository's own time at the last whole one, or "". */
} MirrorState;

MirrorState mirror_get_state(Catalog *mirror, const Repository *repository);
gboolean mirror_set_state(Catalog *mirror, const Repository *repository, const MirrorState *state,
                          GError **error);

/* NULL @fields delete the record. */
gboolean mirror_put(Transaction *transaction, const Repository *repository, const char *identifier,
                    const Fields *fields, GError **error);
/* Removes the records of every repository that is not among @registered. */
gboolean mirror_prune(Catalog *mirror, const GPtrArray *registered, GError **error);
gint64 mirror_count(Catalog *mirror, const Repository *repository);
