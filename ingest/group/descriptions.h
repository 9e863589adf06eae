/* descriptions.h: the records in a folder's tables and metadata files, with what their readers
 * warned of. */
#pragma once
#include "ingest/delivery/folder.h"
#include "ingest/plan/draft.h"
#include "ingest/plan/entry.h"

typedef struct {
    GPtrArray *entries;
    GHashTable *warnings; /* Arrays of them, by the `where` of an entry or the path of a file. */
} Descriptions;

/* Of the files that nothing has claimed. */
Descriptions descriptions_read(const Delivery *delivery, const Folder *folder);
void descriptions_clear(Descriptions *descriptions);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Descriptions, descriptions_clear)

/* Gives @draft the warnings about @entry, and those about its file as a whole. */
void descriptions_warn(const Descriptions *descriptions, const Entry *entry, Draft *draft);
