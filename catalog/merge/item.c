#include "catalog/merge/item.h"

#include "catalog/records/pages.h"
#include "catalog/records/stored-file.h"

Item *item_new(Kind kind)
{
    Item *item = g_new0(Item, 1);
    item->record = record_new(NULL, kind);
    item->ancestors = g_ptr_array_new_with_free_func((GDestroyNotify)record_unref);
    item->pages = g_ptr_array_new_with_free_func((GDestroyNotify)page_free);
    item->parts = g_ptr_array_new_with_free_func((GDestroyNotify)record_unref);
    item->files = g_ptr_array_new_with_free_func((GDestroyNotify)stored_file_free);
    item->warnings = g_ptr_array_new_with_free_func(g_free);
    return item;
}

void item_free(Item *item)
{
    record_unref(item->record);
    g_ptr_array_unref(item->ancestors);
    g_ptr_array_unref(item->pages);
    g_ptr_array_unref(item->parts);
    g_ptr_array_unref(item->files);
    g_ptr_array_unref(item->warnings);
    g_free(item->source);
    g_free(item->identity);
    g_free(item);
}

void item_warn(Item *item, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_ptr_array_add(item->warnings, g_strdup_vprintf(format, arguments));
    va_end(arguments);
}
