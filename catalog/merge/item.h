/* item.h: what an import hands to the catalogue: one work, which is stored whole or not at all. */
#pragma once
#include "catalog/catalog.h"
#include "catalog/records/record.h"

typedef struct {
    Record *record;
    /* Of Record, outermost first: a title or collection that is known only from this item. It is
     * made if it does not exist, and its overrides only fill gaps. */
    GPtrArray *ancestors;
    GPtrArray *pages; /* Of Page. Regions and sections count these from 1. */
    GPtrArray *parts; /* Of Record: the articles on those pages. */
    GPtrArray *files; /* Of StoredFile, already in the store, as the pages' images are. */

    char *source;         /* The absolute path that it comes from. */
    char *identity;       /* An identifier that no other work in the world has, or NULL. */
    gboolean is_id_given; /* By the operator, who thereby says which work this is. */
} Item;

Item *item_new(Kind kind);
void item_free(Item *item);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Item, item_free)
