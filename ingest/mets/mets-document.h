/* mets-document.h: a METS file being read; shared by the mets-*.c files. */
#pragma once
#include "base/xml/xml-tree.h"
#include "ingest/delivery/locate.h"
#include "ingest/plan/draft.h"

typedef struct {
    const Locator *locator;
    Draft *draft;
    xmlNode *root;
    xmlNode *physical, *logical; /* The top div of each structMap; either may be NULL. */
    GHashTable *by_id;           /* Every element that has an ID. */
    GHashTable *page_numbers;    /* From the ID of a page's div, or of one of its files. */
} Mets;

/* Indexes the `mets` element @root, whose pages and contents are to go to @draft. */
Mets mets_begin(const Locator *locator, xmlNode *root, Draft *draft);
void mets_clear(Mets *mets);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Mets, mets_clear)

static inline xmlNode *mets_find(const Mets *mets, const char *id)
{
    return id != NULL ? g_hash_table_lookup(mets->by_id, id) : NULL;
}

/* Counting from 1; 0 if @id belongs to no page. */
static inline int mets_page_number(const Mets *mets, const char *id)
{
    return id != NULL ? GPOINTER_TO_INT(g_hash_table_lookup(mets->page_numbers, id)) : 0;
}

/* Whether the TYPE of @div, less any prefix such as "np:", is in the NULL-terminated @types. */
gboolean mets_is_type(const xmlNode *div, const char *const *types);
/* The elements that an attribute such as DMDID points at. They are borrowed. */
GPtrArray *mets_follow(const Mets *mets, const xmlNode *node, const char *attribute);
/* The child divs of @div by their ORDER. They are borrowed. */
GPtrArray *mets_child_divs(const xmlNode *div);
/* The link of a `file`: the first of its FLocats that is on disk, or else the first. May be NULL.
 * Borrowed. */
const char *mets_file_link(const Mets *mets, const xmlNode *file);
/* The width and height that MIX gives for a file, or zeros. */
void mets_image_size(const Mets *mets, const xmlNode *file, int *width, int *height);
/* Adds what the dmdSecs of @div say to @fields, where that has nothing of the name yet. */
void mets_describe(const Mets *mets, const xmlNode *div, Fields *fields);
void mets_describe_from(const Mets *mets, const xmlNode *dmd_sec, Fields *fields);
/* The same for the divs that stand for the whole work, and the dmdSecs that no div claims. */
void mets_describe_whole(const Mets *mets, Fields *fields);
/* The first MODS among the dmdSecs of @div, or NULL. */
xmlNode *mets_find_mods(const Mets *mets, const xmlNode *div);
