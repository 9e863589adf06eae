/* entry.h: one record as a table or a metadata file describes it, before its files are found. */
#pragma once
#include "catalog/records/fields.h"

typedef struct {
    char *path;  /* Of the file that it is in. */
    char *where; /* That and its line, for messages. */
    Fields *fields;
    char *identifier; /* NULL if it has none. */
    char *parent;     /* The identifier of the row or unit that it is part of, or NULL. */
    GPtrArray *links; /* To its images or PDF. */
    /* Links to files that belong to it and are no pages, such as thumbnails. They may be absent. */
    GPtrArray *companions;
    /* From a link to another name that the delivery may have for the same file; or NULL. */
    GHashTable *other_names;
    gboolean is_row;
    gboolean is_archival;      /* A unit of a finding aid, whose parts are never articles. */
    gboolean has_pages_inside; /* Its own file holds the text of its pages, as TEI does. */
    gboolean is_alone;         /* The only record in its file. */
    const char *media_type;
    GBytes *excerpt; /* Its own part of a file that has several. */
    GError *error;
} Entry;

GPtrArray *entry_array(void);
/* Adds an entry to @entries, which owns it. @line may be 0. */
Entry *entry_add(GPtrArray *entries, const char *path, long line);
/* The file called @name beside the entry's own, which becomes a companion, and its @path. NULL if
 * the entry has failed, or fails now, or if there is no regular file of that name. */
GBytes *entry_read_companion(Entry *entry, const char *name, char **path);
