#include "ingest/plan/entry.h"

static void free_entry(gpointer data)
{
    Entry *entry = data;
    g_free(entry->path);
    g_free(entry->where);
    g_ptr_array_unref(entry->fields);
    g_free(entry->identifier);
    g_free(entry->parent);
    g_ptr_array_unref(entry->links);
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
    g_ptr_array_add(entries, entry);
    return entry;
}
