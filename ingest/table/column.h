/* column.h: what a table's column holds, going by its heading. */
#pragma once
#include <glib.h>

typedef enum {
    COLUMN_OTHER, /* Kept as a field of its own name. */
    COLUMN_FIELD,
    COLUMN_URI, /* The concepts that another column's values name, as in subject_uri. */
    COLUMN_ID,
    COLUMN_PARENT,
    COLUMN_FILE,
    COLUMN_LATITUDE,
    COLUMN_LONGITUDE,
} ColumnRole;

typedef struct {
    ColumnRole role;
    const char *field;    /* A known field's name, or NULL. */
    const char *language; /* Or NULL. */
    gboolean is_tag;      /* A collection system's code, by which its users go on asking for it. */
    gboolean is_list;     /* Semicolons divide it, though they do not in every table. */
    int rank;             /* Among columns of one role, the lower is preferred. */
} TableColumn;

TableColumn column_recognise(const char *heading);
