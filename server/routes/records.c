#include "server/routes/records.h"

#include "catalog/records/plain-text.h"
#include "server/http/spool.h"
#include "server/services/lookup.h"
#include "server/views/page-formats.h"
#include "server/views/record-json.h"

Response *get_record_json(Request *request, GError **error)
{
    g_autoptr(Record) record = lookup_record(request, error);
    json_t *whole = record != NULL
                        ? record_json_whole(request->app->catalog, request->base, record, error)
                        : NULL;
    return whole != NULL ? response_new_json(MEDIA_JSON, whole) : NULL;
}

Response *get_record_text(Request *request, GError **error)
{
    g_autoptr(Record) record = lookup_record(request, error);
    g_autoptr(Spool) spool = spool_new(request);
    if (record == NULL ||
        !plain_text_write(request->app->catalog, record, spool_write, spool, error))
        return NULL;
    return spool_finish(spool, MEDIA_TEXT, error);
}

Response *get_page_text(Request *request, GError **error)
{
    const char *file = request_param(request, "file");
    g_autoptr(Record) record = lookup_record(request, error);
    g_autoptr(Page) page = record != NULL ? lookup_page(request, error) : NULL;
    PageSource source = {request->app->catalog, request->base,
                         request->app->settings->europeana_dataset, record, page};
    char *text = page != NULL ? page_format_write(&source, file, error) : NULL;
    return text != NULL ? response_new_text(page_format_media_type(file), text) : NULL;
}
