/* image-folder.h: the pictures in a plain folder, served without an import. Thread-safe.
 *
 * The folder is never written, and nothing outside it is read. */
#pragma once
#include "base/lru.h"
#include "imaging/pyramid.h"

typedef struct ImageFolder ImageFolder;

/* Conversions are kept in @cache_folder, up to @cache_bytes. @pyramids holds the open ones. */
ImageFolder *image_folder_new(const char *folder, const char *cache_folder, guint64 cache_bytes,
                              Lru *pyramids, GError **error);
void image_folder_free(ImageFolder *folder);

/* Names the present content of the file at the relative path @identifier. */
char *image_folder_find_version(ImageFolder *folder, const char *identifier, GError **error);

/* The file itself if it is a suitable pyramid, or else its conversion. If that has yet to be made
 * and @may_convert is not set, the result is NULL without an error. */
Pyramid *image_folder_open(ImageFolder *folder, const char *identifier, const char *version,
                           gboolean may_convert, GError **error);
