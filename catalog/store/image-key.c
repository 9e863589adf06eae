#include "catalog/store/image-key.h"

#include "catalog/store/store.h"

#include <string.h>

#define VERSION_MARK ".v"
#define EXTENSION ".tif"

char *image_key_new(const char *digest, int frame, int version)
{
    g_autoptr(GString) suffix = g_string_new(NULL);
    if (frame > 0)
        g_string_append_printf(suffix, "-%d", frame);
    if (version > 1)
        g_string_append_printf(suffix, VERSION_MARK "%d", version);
    g_string_append(suffix, EXTENSION);
    return store_key("images", digest, suffix->str);
}

char *image_key_unversioned(const char *key)
{
    const char *mark = key != NULL ? strstr(key, VERSION_MARK) : NULL;
    if (mark == NULL)
        return g_strdup(key);
    return g_strdup_printf("%.*s" EXTENSION, (int)(mark - key), key);
}

gboolean image_key_is_same_source(const char *a, const char *b)
{
    g_autofree char *first = image_key_unversioned(a);
    g_autofree char *second = image_key_unversioned(b);
    return first != NULL && g_strcmp0(first, second) == 0;
}
