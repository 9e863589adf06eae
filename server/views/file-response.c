#include "server/views/file-response.h"

Response *file_response_new(const Request *request, StoredFile *file, GError **error)
{
    Catalog *catalog = request->app->catalog;
    if (!stored_file_complete_md5(catalog_store(catalog), file, error))
        return NULL;
    ByteSource *source = stored_file_open(catalog_store(catalog), file, error);
    if (source == NULL)
        return NULL;

    Response *response = response_new_source(file->media_type, source);
    response->etag = g_strdup(file->md5.hex);
    response->accepts_ranges = TRUE;
    /* A source file may hold scripts, and must never run as a page of this site. */
    gboolean is_pdf = g_str_equal(file->media_type, "application/pdf");
    g_autofree char *name = g_uri_escape_string(file->name, NULL, FALSE);
    response_take_header(
        response, "Content-Disposition",
        g_strdup_printf("%s; filename*=UTF-8''%s", is_pdf ? "inline" : "attachment", name));
    if (!is_pdf)
        response_add_header(response, "Content-Security-Policy", "sandbox; default-src 'none'");
    return response;
}
