/* item.h: what an import hands to the catalogue: one work, which is stored whole or not at all. */
#pragma once
#include "catalog/catalog.h"
#include "catalog/merge/changes.h"
#include "catalog/records/record.h"

#define ITEM_STRICT_REFUSAL                                                                        \
    "not imported, since --strict allows no warning; act on it, or import without --strict"

/* What an item's id was made from, and so how much it says about which work that is. */
typedef enum {
    ID_FROM_NAME,             /* Of a file, a folder or a deposit. */
    ID_FROM_LOCAL_IDENTIFIER, /* One that any other delivery may use too, such as a row's number. */
    ID_FROM_IDENTIFIER,
    ID_FROM_DATE, /* An issue's title, and its day or number. */
} IdOrigin;

typedef struct {
    Record *record;
    /* Of Record, outermost first: a title or collection that is known only from this item. It is
     * made if it does not exist, and its overrides only fill gaps. */
    GPtrArray *ancestors;
    GPtrArray *pages; /* Of Page. Regions and sections count these from 1. */
    GPtrArray *parts; /* Of Record: the articles on those pages. */
    GPtrArray *files; /* Of StoredFile, already in the store, as the pages' images are. */

    char *source;   /* The absolute path that it comes from. */
    char *identity; /* An identifier that no other work in the world has, or NULL. */
    IdOrigin id_origin;

    /* What the delivery speaks of. */
    gboolean is_described;     /* By a METS or metadata file, or a row of a table. */
    gboolean is_title_guessed; /* From a name in its path. */
    gboolean lists_pages;      /* It gives their order and labels, as METS and PDF do. */
    gboolean is_complete;      /* It says that it has no other pages. */
    gboolean is_incomplete;    /* It names pages that are not among `pages`. */
    gboolean is_deposit;

    /* What the operator has said. */
    gboolean is_id_given; /* Thereby saying which work this is. */
    gboolean is_prefix_given;
    gboolean is_parent_given;
    gboolean is_strict; /* It is refused rather than saved with a warning. */
    gboolean replaces;  /* The delivery is the whole truth, and nothing stored is merged with it. */

    /* Filled in by the catalogue. */
    Changes changes;
    GPtrArray *warnings; /* Sentences, to be told once the item is on the disk. */
} Item;

/* What became of one of an item's records. */
typedef struct {
    const Record *record; /* Borrowed from the item. */
    SaveStatus status;
    guint pages;
} Saved;

Item *item_new(Kind kind);
void item_free(Item *item);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Item, item_free)

void item_warn(Item *item, const char *format, ...) G_GNUC_PRINTF(2, 3);
