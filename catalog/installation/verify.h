/* verify.h: reading everything that is stored, and comparing it with its checksum. */
#pragma once

#include "catalog/catalog.h"

typedef struct {
    /* @what is such as "page 3" or "master/1/scan.tif"; @record_id may be NULL. */
    void (*report)(const char *record_id, const char *what, const char *problem, gpointer data);
    gpointer data;
    guint64 checked, faulty;
} Verification;

/* FALSE only if the catalogue cannot be read. */
gboolean verify_all(Catalog *catalog, Verification *verification, GError **error);
