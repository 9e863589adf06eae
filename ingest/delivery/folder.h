/* folder.h: a work's folder together with its "images", "alto" and the like, seen as one.
 *
 * So images/a and ocr/a are one child folder, "a". */
#pragma once
#include "ingest/delivery/delivery.h"

typedef struct {
    char *path;          /* The first of the directories that it is made of. */
    GPtrArray *files;    /* Of SourceFile. */
    GPtrArray *refused;  /* Paths of links that lead out, devices and the like. */
    GPtrArray *children; /* Each an array of the directories that make one folder. */
} Folder;

Folder *folder_read(const Delivery *delivery, const GPtrArray *directories, GError **error);
/* Only the file at @path and what goes with it by its stem, such as an image's OCR. */
Folder *folder_for_file(const Delivery *delivery, const char *path);
void folder_free(Folder *folder);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Folder, folder_free)

/* The files of @type that nothing has claimed. */
GPtrArray *folder_unclaimed(const Folder *folder, const Delivery *delivery, SourceType type);
