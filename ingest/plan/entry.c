#include "ingest/plan/entry.h"

#include "base/file.h"
#include "base/log.h"

#include <glib/gstdio.h>
#include <string.h>

static void free_entry(gpointer data)
{
    Entry *entry = data;
    g_free(entry->path);
    g_free(entry->where);
    g_ptr_array_unref(entry->fields);
    g_free(entry->identifier);
    g_free(entry->parent);
    g_ptr_array_unref(entry->links);
    g_ptr_array_unref(entry->companions);
    g_clear_pointer(&entry->other_names, g_hash_table_unref);
    g_bytes_unref(entry->excerpt);
    g_clear_error(&entry->error);
    g_free(entry);
}

GPtrArray *entry_array(void)
{
    return g_ptr_array_new_with_free_func(free_entry);
}

Entry *entry_add(GPtrArray *entries, const char *path, long line)
{
    Entry *entry = g_new0(Entry, 1);
    entry->path = g_strdup(path);
    entry->where = line > 0 ? g_strdup_printf("%s: line %ld", path, line) : g_strdup(path);
    entry->fields = fields_new();
    entry->links = g_ptr_array_new_with_free_func(g_free);
    entry->companions = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_add(entries, entry);
    return entry;
}

GBytes *entry_read_companion(Entry *entry, const char *name, char **path)
{
    g_autofree char *folder = g_path_get_dirname(entry->path);
    *path = g_build_filename(folder, name, NULL);
    GStatBuf status;
    if (entry->error != NULL || strchr(name, '/') != NULL || g_lstat(*path, &status) != 0)
        return NULL;
    /* A symbolic link could lead out of the delivery, and a pipe would never end. */
    if (!S_ISREG(status.st_mode)) {
        log_warning("%s: not a regular file, so it is not read; put the file itself there", *path);
        return NULL;
    }
    g_ptr_array_add(entry->companions, g_strdup(name));
    return file_read(*path, &entry->error);
}
