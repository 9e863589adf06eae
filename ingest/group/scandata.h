/* scandata.h: the Internet Archive's list of the leaves that it has scanned of a book. */
#pragma once
#include <glib.h>

typedef struct {
    gboolean is_left_out; /* A colour card, or a leaf that was scanned again. */
    char *label;          /* Its printed number, or NULL. */
} Leaf;

/* The leaves by their numbers, as GINT_TO_POINTER(). */
GHashTable *scandata_read(GBytes *bytes, const char *name, GError **error);
