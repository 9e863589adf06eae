/* folder.h: the files of one work's folder (see layout.h), each identified. */
#pragma once
#include "ingest/delivery/layout.h"

typedef struct {
    char *path;
    GPtrArray *files;     /* Of SourceFile. */
    GHashTable *by_stem;  /* The same, in arrays. */
    GPtrArray *children;  /* Of FolderParts. */
    gboolean is_one_work; /* Its package says so, whatever the names of its files suggest. */
} Folder;

/* Takes over @files, of SourceFile. @children may be NULL. */
Folder *folder_new(const char *path, GPtrArray *files, GPtrArray *children);
/* A folder that the walk has not come to. NULL if it cannot be read, which the walk will tell. */
Folder *folder_read(const Delivery *delivery, const FolderParts *parts);
/* Only the file at @path and what goes with it by its stem, such as an image's OCR. */
GPtrArray *folder_list_for_file(const Delivery *delivery, const char *path);
Folder *folder_ref(const Folder *folder);
void folder_unref(Folder *folder);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Folder, folder_unref)

/* The files with @stem, perhaps none. Borrowed. */
const GPtrArray *folder_find_stem(const Folder *folder, const char *stem);
/* The files of @type that nothing has claimed. */
GPtrArray *folder_unclaimed(const Folder *folder, const Delivery *delivery, SourceType type);
