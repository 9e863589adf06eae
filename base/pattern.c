#include "base/pattern.h"

const GRegex *pattern_get(const char *source)
{
    static GMutex lock;
    static GHashTable *compiled;
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&lock);
    if (compiled == NULL)
        compiled = g_hash_table_new(NULL, NULL);

    GRegex *regex = g_hash_table_lookup(compiled, source);
    if (regex == NULL) {
        g_autoptr(GError) error = NULL;
        regex = g_regex_new(source, G_REGEX_CASELESS | G_REGEX_DUPNAMES, 0, &error);
        g_assert_no_error(error);
        g_hash_table_insert(compiled, (char *)source, regex);
    }
    return regex;
}

gboolean pattern_matches(const char *source, const char *text)
{
    return g_regex_match(pattern_get(source), text, 0, NULL);
}
