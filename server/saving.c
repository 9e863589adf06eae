#include "server/saving.h"

#include "base/error.h"
#include "base/limits.h"
#include "base/utf8.h"
#include "catalog/records.h"
#include "catalog/saved.h"
#include "server/record-json.h"
#include "server/search-json.h"

static json_t *snap_search(const Request *request, const char *query, char **title, GError **error)
{
    g_autoptr(GPtrArray) parameters = g_ptr_array_new_with_free_func(g_free);
    if (!request_split_query(parameters, query)) {
        error_set(error, RECTO_ERROR_INVALID,
                  "subject: give the search's parameters, as in q=storm");
        return NULL;
    }
    g_autoptr(SearchOptions) options =
        search_options_read(parameters, request->app->thesaurus, error);
    if (options == NULL)
        return NULL;
    *title = g_strdup(*options->search.text != '\0' ? options->search.text : "Everything");
    return search_json_answer(request->app->catalog, request->base, options, error);
}

static json_t *snap_record(const Request *request, const char *id, char **title, GError **error)
{
    Catalog *catalog = request->app->catalog;
    g_autoptr(Snapshot) snapshot = catalog_snapshot(catalog);
    g_autoptr(Record) record = records_load(catalog, id, error);
    if (record == NULL)
        return NULL;
    *title = g_strdup(record_title(record));
    return record_json_whole(catalog, request->base, record, error);
}

gint64 saving_add(const Request *request, const Saving *saving, GError **error)
{
    gboolean is_search = g_strcmp0(saving->type, SAVED_SEARCH) == 0;
    if ((!is_search && g_strcmp0(saving->type, SAVED_RECORD) != 0) || saving->subject == NULL)
        return error_set(
            error, RECTO_ERROR_INVALID,
            "type: give \"search\" or \"record\", and its parameters or id as the subject");
    g_autofree char *given = utf8_clean_line(saving->title != NULL ? saving->title : "");
    g_autofree char *note = utf8_clean_text(saving->note != NULL ? saving->note : "");
    if (MAX(MAX(strlen(given), strlen(note)), strlen(saving->subject)) > LIMIT_SAVED_TEXT_BYTES)
        return error_set(error, RECTO_ERROR_INVALID,
                         "the title, note or subject is past the limit of %d bytes",
                         LIMIT_SAVED_TEXT_BYTES);

    g_autofree char *usual = NULL;
    json_t *snapshot = is_search ? snap_search(request, saving->subject, &usual, error)
                                 : snap_record(request, saving->subject, &usual, error);
    if (snapshot == NULL)
        return 0;
    g_autoptr(json_t) item =
        json_pack("{ss ss ss ss so}", "type", saving->type, "subject", saving->subject, "title",
                  *given != '\0' ? given : usual, "note", note, "snapshot", snapshot);
    return saved_add(request->app->catalog, request->user, item, error);
}
