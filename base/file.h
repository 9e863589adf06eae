/* file.h: small helpers for files and their names. */
#pragma once
#include <glib.h>

/* A text file's bytes as they are, with an uncounted zero after them. Refuses
 * a file past LIMIT_TEXT_FILE_BYTES. */
GBytes *file_read(const char *path, GError **error);
/* Reads exactly @length bytes at @offset. FALSE, with errno set, if there are fewer. */
gboolean file_read_at(int fd, guint64 offset, void *buffer, gsize length);
gboolean file_write_all(int fd, const void *data, gsize length);
/* A new file in @folder that goes when it is closed; or -1, with errno set. */
int file_open_unnamed(const char *folder);
/* A path by which this process and its children can open it. */
char *file_path_of_descriptor(int fd);
/* Replaces whatever is at @to. */
gboolean file_copy(const char *from, const char *to, GError **error);
/* Flushes a file, or a folder's list of names, to the disk. */
gboolean file_sync(const char *path, GError **error);
gboolean file_make_folder(const char *path, GError **error);
/* Removes @path and everything in it, following no link. */
void file_remove_tree(const char *path);
/* 0 if the file cannot be found. */
guint64 file_size(const char *path);

/* @path with every link resolved, or NULL if it does not exist. */
char *file_real_path(const char *path);
/* Whether @path is @folder or lies below it. Both must be real paths. */
gboolean file_is_within(const char *path, const char *folder);

/* These two are borrowed from @path. The extension has no dot, and is "" if there is none. */
const char *file_name(const char *path);
const char *file_extension(const char *path);
/* The name without its extension. */
char *file_stem(const char *path);
/* The name without a closing .gz, .bz2 or .xz. */
char *file_name_uncompressed(const char *path);
