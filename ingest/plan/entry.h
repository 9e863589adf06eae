/* entry.h: one record as a table or a metadata file describes it, before its files are found. */
#pragma once
#include "catalog/records/fields.h"

typedef struct {
    char *path;  /* Of the file that it is in. */
    char *where; /* That and its line, for messages. */
    Fields *fields;
    char *identifier; /* NULL if it has none. */
    char *parent;     /* The identifier of the row that it is part of, or NULL. */
    GPtrArray *links; /* To its images or PDF. */
    gboolean is_row;
    gboolean is_alone; /* The only record in its file. */
    const char *media_type;
    GBytes *excerpt; /* Its own part of a file that has several. */
    GError *error;
} Entry;

GPtrArray *entry_array(void);
/* Adds an entry to @entries, which owns it. @line may be 0. */
Entry *entry_add(GPtrArray *entries, const char *path, long line);
