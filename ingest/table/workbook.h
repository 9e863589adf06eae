/* workbook.h: the parts of an .xlsx file, and how they refer to each other. */
#pragma once
#include "ingest/table/format-code.h"

typedef struct {
    char *name; /* On its tab. */
    char *part;
    gboolean is_hidden;
} Worksheet;

typedef struct {
    char *path;
    GHashTable *parts;
    GPtrArray *sheets;  /* Of Worksheet. */
    char *strings_part; /* NULL if it has no shared strings. */
    GHashTable *codes;  /* From a format's code to its FormatCode. */
    GPtrArray *formats; /* Those, borrowed, for each style. */
    gboolean counts_from_1904;
} Workbook;

/* NULL if any part fails its checksum, or one that says how to read the others is unusable. */
Workbook *workbook_open(const char *path, GError **error);
void workbook_free(Workbook *workbook);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Workbook, workbook_free)

/* Borrowed. NULL, with @error set, if the part is missing. */
GBytes *workbook_get_part(const Workbook *workbook, const char *name, GError **error);
/* That of a cell's style, or General. Borrowed. */
const FormatCode *workbook_get_format(const Workbook *workbook, guint64 style);
/* Sets @error to say that the workbook is damaged, for the reason in @cause. Returns FALSE. */
gboolean workbook_refuse(const Workbook *workbook, const char *cause, GError **error);
