#include "search/text/thesaurus.h"

#include "base/encoding.h"
#include "base/error.h"
#include "base/file.h"
#include "search/text/typed-words.h"

struct Thesaurus {
    GHashTable *includes; /* From a phrase's key to a GPtrArray of phrases. */
};

/* With umlauts written out, as Müller and Mueller both can be. */
static char *key_of(const char *phrase)
{
    g_autoptr(GPtrArray) words = typed_words_read(phrase, TYPED_IN_ORDER);
    GString *key = g_string_new(NULL);
    for (guint i = 0; i < words->len; i++)
        g_string_append_printf(key, "%s ", ((TypedWord *)words->pdata[i])->spellings[0]->str);
    return g_string_free(key, FALSE);
}

static void include(Thesaurus *thesaurus, const char *phrase, GStrv others)
{
    g_autofree char *key = key_of(phrase);
    if (!g_hash_table_contains(thesaurus->includes, key))
        g_hash_table_insert(thesaurus->includes, g_strdup(key),
                            g_ptr_array_new_with_free_func(g_free));
    for (; *others != NULL && *key != '\0'; others++)
        g_ptr_array_add(g_hash_table_lookup(thesaurus->includes, key), g_strdup(*others));
}

static gboolean read_line(Thesaurus *thesaurus, const char *line)
{
    g_auto(GStrv) sides = g_strsplit(line, ">", -1);
    guint count = g_strv_length(sides);
    if (count > 2 ||
        (count == 2 && (*g_strstrip(sides[0]) == '\0' || *g_strstrip(sides[1]) == '\0')))
        return FALSE;
    g_auto(GStrv) synonyms = g_strsplit_set(sides[0], ",;\t", -1);
    g_auto(GStrv) narrower = g_strsplit_set(count == 2 ? sides[1] : "", ",;\t", -1);
    for (GStrv phrase = synonyms; *phrase != NULL; phrase++) {
        include(thesaurus, *phrase, synonyms);
        include(thesaurus, *phrase, narrower);
    }
    return count == 2 || g_strv_length(synonyms) > 1;
}

Thesaurus *thesaurus_load(const char *path, GError **error)
{
    g_autoptr(GBytes) bytes = file_read(path, error);
    g_autofree char *text = bytes != NULL ? encoding_decode_text(bytes, path, error) : NULL;
    if (text == NULL)
        return NULL;
    g_autoptr(Thesaurus) thesaurus = g_new0(Thesaurus, 1);
    thesaurus->includes =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_ptr_array_unref);
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    for (guint i = 0; lines[i] != NULL; i++) {
        const char *line = g_strstrip(lines[i]);
        if (*line != '\0' && *line != '#' && !read_line(thesaurus, line)) {
            error_set(error, RECTO_ERROR_INVALID,
                      "%s: line %u: write synonyms as \"ship, vessel\", and narrower terms as "
                      "\"ship > brig, schooner\"",
                      path, i + 1);
            return NULL;
        }
    }
    return g_steal_pointer(&thesaurus);
}

void thesaurus_free(Thesaurus *thesaurus)
{
    g_hash_table_unref(thesaurus->includes);
    g_free(thesaurus);
}

GPtrArray *thesaurus_expand(const Thesaurus *thesaurus, const char *phrase)
{
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    GPtrArray *found = g_ptr_array_new();
    g_ptr_array_add(found, (char *)phrase);
    g_hash_table_add(seen, key_of(phrase));
    for (guint i = 0; i < found->len; i++) {
        g_autofree char *key = key_of(found->pdata[i]);
        const GPtrArray *others = g_hash_table_lookup(thesaurus->includes, key);
        for (guint j = 0; others != NULL && j < others->len; j++) {
            if (g_hash_table_add(seen, key_of(others->pdata[j])))
                g_ptr_array_add(found, others->pdata[j]);
        }
    }
    g_ptr_array_remove_index(found, 0);
    return found;
}
