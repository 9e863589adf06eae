#include "server/federation/federated-query.h"

#include "base/error.h"
#include "base/limits.h"
#include "base/utf8.h"
#include "server/views/search-options.h"

#define USUAL_COUNT 10

FederatedQuery *federated_query_new(Retrieval type)
{
    FederatedQuery *query = g_new0(FederatedQuery, 1);
    query->type = type;
    query->metadata = g_ptr_array_new_with_free_func(g_free);
    query->parameters = g_ptr_array_new_with_free_func(g_free);
    query->repositories = g_ptr_array_new_with_free_func(g_free);
    query->count = USUAL_COUNT;
    return query;
}

void federated_query_free(FederatedQuery *query)
{
    g_ptr_array_unref(query->metadata);
    g_ptr_array_unref(query->parameters);
    g_ptr_array_unref(query->repositories);
    g_bytes_unref(query->content);
    g_clear_pointer(&query->photo, photo_free);
    g_free(query->media_type);
    g_free(query->sort);
    g_free(query->session);
    g_free(query);
}

void federated_query_add(GPtrArray *pairs, const char *name, const char *value)
{
    g_ptr_array_add(pairs, utf8_clean_line(name));
    g_ptr_array_add(pairs, utf8_clean_line(value));
}

static const char *find(const GPtrArray *pairs, const char *name)
{
    for (guint i = 0; i < pairs->len; i += 2) {
        if (g_ascii_strcasecmp(pairs->pdata[i], name) == 0)
            return pairs->pdata[i + 1];
    }
    return NULL;
}

const char *federated_query_get(const FederatedQuery *query, const char *name)
{
    return find(query->parameters, name);
}

void federated_query_set_photo(FederatedQuery *query, Photo *photo)
{
    g_bytes_unref(query->content);
    g_free(query->media_type);
    /* Some engines would take words beside a picture for the query. */
    for (guint i = query->parameters->len; i > 0; i -= 2) {
        if (g_str_equal(query->parameters->pdata[i - 2], FEDERATED_QUERY_TEXT))
            g_ptr_array_remove_range(query->parameters, i - 2, 2);
    }
    query->type = RETRIEVAL_CONTENT;
    query->photo = photo;
    query->content = g_bytes_ref(photo->jpeg);
    query->media_type = g_strdup("image/jpeg");
}

gboolean federated_query_set_sort(FederatedQuery *query, const char *key, GError **error)
{
    if (utf8_is_empty(key) || g_str_equal(key, FIELD_SCORE))
        return TRUE;
    if (!g_strv_contains((const char *[]){"date", "-date", "title", "-title", NULL}, key))
        return error_set(error, RECTO_ERROR_INVALID,
                         "sort: across repositories, give date, -date, title or -title");
    query->sort = g_strdup(key);
    return TRUE;
}

gboolean federated_query_is_asked_for(const GPtrArray *parameters)
{
    return !utf8_is_empty(find(parameters, "repository"));
}

static gboolean read_type(FederatedQuery *query, const char *name, GError **error)
{
    if (g_strcmp0(name, "core") == 0)
        query->type = RETRIEVAL_CORE_METADATA;
    else if (g_strcmp0(name, "metadata") == 0)
        query->type = RETRIEVAL_REPOSITORY_METADATA;
    else if (!utf8_is_empty(name) && !g_str_equal(name, "fulltext"))
        return error_set(error, RECTO_ERROR_INVALID, "type: give fulltext, metadata or core");
    return TRUE;
}

FederatedQuery *federated_query_from_parameters(const GPtrArray *parameters, GError **error)
{
    static const char *const passed_on[] = {"filter", "near", "stem", "synonyms", "engine", NULL};
    g_autoptr(FederatedQuery) query = federated_query_new(RETRIEVAL_FULLTEXT);
    if (!read_type(query, find(parameters, "type"), error) ||
        !federated_query_set_sort(query, find(parameters, "sort"), error) ||
        !search_options_number("start", find(parameters, "start"), LIMIT_SEARCH_ROWS, &query->start,
                               error) ||
        !search_options_number("rows", find(parameters, "rows"), LIMIT_SEARCH_ROWS, &query->count,
                               error))
        return NULL;

    const char *text = find(parameters, "q") != NULL ? find(parameters, "q") : "";
    if (query->type == RETRIEVAL_FULLTEXT)
        federated_query_add(query->parameters, FEDERATED_QUERY_TEXT, text);
    else
        federated_query_add(query->metadata, FEDERATED_QUERY_ANY_FIELD, text);
    for (guint i = 0; i < parameters->len; i += 2) {
        const char *name = parameters->pdata[i];
        if (g_strv_contains(passed_on, name))
            federated_query_add(query->parameters, name, parameters->pdata[i + 1]);
        g_auto(GStrv) ids =
            g_str_equal(name, "repository") ? g_strsplit(parameters->pdata[i + 1], ",", -1) : NULL;
        for (char **id = ids; id != NULL && *id != NULL; id++)
            g_ptr_array_add(query->repositories, utf8_clean_line(*id));
    }
    return g_steal_pointer(&query);
}
