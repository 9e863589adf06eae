#include "server/services/saving.h"

#include "base/error.h"
#include "base/limits.h"
#include "base/pattern.h"
#include "base/utf8.h"
#include "catalog/records/records.h"
#include "catalog/users/saved.h"
#include "server/services/similar.h"
#include "server/views/record-json.h"
#include "server/views/search-json.h"

#define HITS_SAVED 10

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

/* Takes over @snapshot. */
static gint64 store(const Request *request, const Saving *saving, json_t *snapshot, GBytes *picture,
                    GError **error)
{
    g_autofree char *title = utf8_clean_line(saving->title);
    g_autofree char *note = utf8_clean_text(saving->note != NULL ? saving->note : "");
    g_autoptr(json_t) item =
        json_pack("{ss ss ss ss so}", "type", saving->type, "subject", saving->subject, "title",
                  title, "note", note, "snapshot", snapshot);
    if (MAX(MAX(strlen(title), strlen(note)), strlen(saving->subject)) > LIMIT_SAVED_TEXT_BYTES)
        return error_set(error, RECTO_ERROR_INVALID,
                         "the title, note or subject is past the limit of %d bytes",
                         LIMIT_SAVED_TEXT_BYTES);
    return saved_add(request->app->catalog, request->user, item, picture, error);
}

static const char *title_or(const char *given, const char *usual)
{
    return given != NULL && pattern_matches("\\S", given) ? given : usual;
}

gint64 saving_add(const Request *request, const Saving *saving, GError **error)
{
    gboolean is_search = g_strcmp0(saving->type, SAVED_SEARCH) == 0;
    if ((!is_search && g_strcmp0(saving->type, SAVED_RECORD) != 0) || saving->subject == NULL)
        return error_set(
            error, RECTO_ERROR_INVALID,
            "type: give \"search\" or \"record\", and its parameters or id as the subject");
    g_autofree char *usual = NULL;
    json_t *snapshot = is_search ? snap_search(request, saving->subject, &usual, error)
                                 : snap_record(request, saving->subject, &usual, error);
    Saving titled = {saving->type, saving->subject, title_or(saving->title, usual), saving->note};
    return snapshot != NULL ? store(request, &titled, snapshot, NULL, error) : 0;
}

gint64 saving_add_picture(const Request *request, GError **error)
{
    g_autoptr(Photo) photo = similar_read_photo(request, error);
    if (photo == NULL)
        return 0;
    json_t *snapshot = visual_searcher_is_ready(request->app->catalog)
                           ? similar_to_photo(request, photo, HITS_SAVED, error)
                           : json_pack("{s[]}", "hits");
    Saving saving = {SAVED_PICTURE, "", title_or(request_query(request, "title"), "Picture"),
                     request_query(request, "note")};
    return snapshot != NULL ? store(request, &saving, snapshot, photo->jpeg, error) : 0;
}
