#include "server/federation/federated-query.h"

#include "base/error.h"
#include "base/limits.h"
#include "base/utf8.h"
#include "server/views/search-options.h"

#define USUAL_COUNT 10

Inquiry *inquiry_new(Retrieval type)
{
    Inquiry *inquiry = g_new0(Inquiry, 1);
    inquiry->type = type;
    inquiry->metadata = g_ptr_array_new_with_free_func(g_free);
    inquiry->parameters = g_ptr_array_new_with_free_func(g_free);
    inquiry->repositories = g_ptr_array_new_with_free_func(g_free);
    inquiry->count = USUAL_COUNT;
    return inquiry;
}

void inquiry_free(Inquiry *inquiry)
{
    g_ptr_array_unref(inquiry->metadata);
    g_ptr_array_unref(inquiry->parameters);
    g_ptr_array_unref(inquiry->repositories);
    g_bytes_unref(inquiry->content);
    g_clear_pointer(&inquiry->photo, photo_free);
    g_free(inquiry->media_type);
    g_free(inquiry->sort);
    g_free(inquiry->session);
    g_free(inquiry);
}

void inquiry_add(GPtrArray *pairs, const char *name, const char *value)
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

const char *inquiry_get(const Inquiry *inquiry, const char *name)
{
    return find(inquiry->parameters, name);
}

void inquiry_set_photo(Inquiry *inquiry, Photo *photo)
{
    g_bytes_unref(inquiry->content);
    g_free(inquiry->media_type);
    /* Some engines would take words beside a picture for the query. */
    for (guint i = inquiry->parameters->len; i > 0; i -= 2) {
        if (g_str_equal(inquiry->parameters->pdata[i - 2], INQUIRY_TEXT))
            g_ptr_array_remove_range(inquiry->parameters, i - 2, 2);
    }
    inquiry->type = RETRIEVAL_CONTENT;
    inquiry->photo = photo;
    inquiry->content = g_bytes_ref(photo->jpeg);
    inquiry->media_type = g_strdup("image/jpeg");
}

gboolean inquiry_set_sort(Inquiry *inquiry, const char *key, GError **error)
{
    if (utf8_is_empty(key) || g_str_equal(key, FIELD_SCORE))
        return TRUE;
    if (!g_strv_contains((const char *[]){"date", "-date", "title", "-title", NULL}, key))
        return error_set(error, RECTO_ERROR_INVALID,
                         "sort: across repositories, give date, -date, title or -title");
    inquiry->sort = g_strdup(key);
    return TRUE;
}

gboolean inquiry_is_asked_for(const GPtrArray *parameters)
{
    return !utf8_is_empty(find(parameters, "repository"));
}

static gboolean read_type(Inquiry *inquiry, const char *name, GError **error)
{
    if (g_strcmp0(name, "core") == 0)
        inquiry->type = RETRIEVAL_CORE_METADATA;
    else if (g_strcmp0(name, "metadata") == 0)
        inquiry->type = RETRIEVAL_REPOSITORY_METADATA;
    else if (!utf8_is_empty(name) && !g_str_equal(name, "fulltext"))
        return error_set(error, RECTO_ERROR_INVALID, "type: give fulltext, metadata or core");
    return TRUE;
}

Inquiry *inquiry_from_parameters(const GPtrArray *parameters, GError **error)
{
    static const char *const passed_on[] = {"filter", "near", "stem", "synonyms", "engine", NULL};
    g_autoptr(Inquiry) inquiry = inquiry_new(RETRIEVAL_FULLTEXT);
    if (!read_type(inquiry, find(parameters, "type"), error) ||
        !inquiry_set_sort(inquiry, find(parameters, "sort"), error) ||
        !search_options_number("start", find(parameters, "start"), LIMIT_SEARCH_ROWS,
                               &inquiry->start, error) ||
        !search_options_number("rows", find(parameters, "rows"), LIMIT_SEARCH_ROWS, &inquiry->count,
                               error))
        return NULL;

    const char *text = find(parameters, "q") != NULL ? find(parameters, "q") : "";
    if (inquiry->type == RETRIEVAL_FULLTEXT)
        inquiry_add(inquiry->parameters, INQUIRY_TEXT, text);
    else
        inquiry_add(inquiry->metadata, INQUIRY_ANY_FIELD, text);
    for (guint i = 0; i < parameters->len; i += 2) {
        const char *name = parameters->pdata[i];
        if (g_strv_contains(passed_on, name))
            inquiry_add(inquiry->parameters, name, parameters->pdata[i + 1]);
        g_auto(GStrv) ids =
            g_str_equal(name, "repository") ? g_strsplit(parameters->pdata[i + 1], ",", -1) : NULL;
        for (char **id = ids; id != NULL && *id != NULL; id++)
            g_ptr_array_add(inquiry->repositories, utf8_clean_line(*id));
    }
    return g_steal_pointer(&inquiry);
}
