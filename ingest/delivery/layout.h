/* layout.h: which directories and files make the folder of one work, going by their names alone.
 *
 * A work's folder takes in its "images", "alto", "NAME_tif" and the like. So images/a and ocr/a
 * are one child folder, "a". */
#pragma once
#include "ingest/delivery/delivery.h"

/* What one folder is made of. */
typedef struct {
    /* What it goes by: its first directory; or NAME, which need not exist, for NAME_tif and
     * NAME_alto. */
    char *path;
    GPtrArray *directories;
    GPtrArray *files; /* That lie beside those, such as NAME.xml. */
} FolderParts;

FolderParts *folder_parts_new(const char *path);
/* Of that directory alone. */
FolderParts *folder_parts_of_directory(const char *directory);
void folder_parts_free(FolderParts *parts);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(FolderParts, folder_parts_free)

typedef struct {
    char *path;
    GPtrArray *files;    /* Paths. */
    GPtrArray *archives; /* Those of the files that hold a part of this work, as NAME_jp2.zip. */
    GPtrArray *refused;  /* Paths of links that lead out, devices and the like. */
    GPtrArray *children; /* Of FolderParts. */
} Layout;

Layout *layout_read(const Delivery *delivery, const FolderParts *parts, GError **error);
void layout_free(Layout *layout);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Layout, layout_free)

/* Frees those of @paths that are in the set @unwanted, and keeps the order of the rest. */
void layout_remove_paths(GPtrArray *paths, GHashTable *unwanted);
