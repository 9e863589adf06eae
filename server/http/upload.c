#include "server/http/upload.h"

#include "base/error.h"
#include "base/file.h"
#include "base/limits.h"
#include "base/pattern.h"

#include <microhttpd.h>
#include <unistd.h>

#define FORM_BUFFER_BYTES (64 * (size_t)1024)

struct Upload {
    Request *request;
    const char *field;
    guint64 most_bytes, received, size;
    int fd;
    char *path, *name;
    struct MHD_PostProcessor *form; /* NULL if the body is the file. */
    gboolean is_in_file;
    gsize field_bytes;
    GPtrArray *fields; /* Of GString: names and values by turns. */
    GError *error;
};

static gboolean refuse_size(guint64 most_bytes, GError **error)
{
    g_autofree char *limit = g_format_size_full(most_bytes, G_FORMAT_SIZE_IEC_UNITS);
    return error_set(error, RECTO_ERROR_TOO_LARGE, "the upload is past the limit of %s", limit);
}

static void write_piece(Upload *upload, const char *data, gsize size)
{
    upload->size += size;
    if (upload->error == NULL && !file_write_all(upload->fd, data, size))
        error_from_errno(&upload->error, "write an upload to",
                         upload->request->app->settings->data_folder);
}

static void free_string(gpointer string)
{
    g_string_free(string, TRUE);
}

static enum MHD_Result take_part(void *data, enum MHD_ValueKind kind, const char *key,
                                 const char *file_name, const char *media_type,
                                 const char *encoding, const char *piece, uint64_t offset,
                                 size_t size)
{
    Upload *upload = data;
    gboolean is_file = file_name != NULL || g_strcmp0(key, upload->field) == 0;
    if (offset == 0) {
        upload->is_in_file = is_file && upload->size == 0;
        if (upload->is_in_file && file_name != NULL && *file_name != '\0' && upload->name == NULL)
            upload->name = g_utf8_make_valid(file_name, -1);
    }
    if (upload->is_in_file)
        write_piece(upload, piece, size);
    if (is_file || key == NULL)
        return MHD_YES;

    upload->field_bytes += size + strlen(key) + sizeof(GString);
    if (upload->field_bytes > LIMIT_REQUEST_BODY_BYTES)
        return MHD_NO;
    if (offset == 0 || upload->fields->len == 0) {
        g_ptr_array_add(upload->fields, g_string_new(key));
        g_ptr_array_add(upload->fields, g_string_new(NULL));
    }
    g_string_append_len(upload->fields->pdata[upload->fields->len - 1], piece, (gssize)size);
    return MHD_YES;
}

static char *name_in_headers(const Request *request)
{
    const char *slug = request_header(request, "Slug");
    const char *disposition = request_header(request, "Content-Disposition");
    g_autoptr(GMatchInfo) match = NULL;
    g_autofree char *name = g_strdup(slug);
    if (name == NULL && disposition != NULL &&
        g_regex_match(pattern_get("filename(?|=\"([^\"]+)\"|\\*=UTF-8''([^;]+)|=([^;]+))"),
                      disposition, 0, &match))
        name = g_match_info_fetch(match, 1);
    g_autofree char *decoded = name != NULL ? g_uri_unescape_string(name, NULL) : NULL;
    return decoded != NULL ? g_utf8_make_valid(decoded, -1) : g_steal_pointer(&name);
}

/* libmicrohttpd takes all the rest of the header for the boundary, and some clients put a charset
 * after it. The header is in the connection's own buffer, and there is no call to change it. */
static void cut_after_boundary(const char *type)
{
    const char *boundary = strstr(type, "boundary=");
    char *rest = boundary != NULL ? strchr(boundary, ';') : NULL;
    if (rest != NULL)
        *rest = '\0';
}

gboolean upload_begin(Request *request, const char *field, guint64 most_bytes, GError **error)
{
    const char *length = request_header(request, "Content-Length");
    if (length != NULL && g_ascii_strtoull(length, NULL, 10) > most_bytes)
        return refuse_size(most_bytes, error);
    int fd = file_open_unnamed(request->app->settings->data_folder);
    if (fd < 0)
        return error_from_errno(error, "write an upload to", request->app->settings->data_folder);

    Upload *upload = request->upload = g_new0(Upload, 1);
    *upload = (Upload){.request = request,
                       .field = field,
                       .most_bytes = most_bytes,
                       .fd = fd,
                       .path = file_path_of_descriptor(fd),
                       .fields = g_ptr_array_new_with_free_func(free_string)};
    const char *type = request_header(request, "Content-Type");
    if (type == NULL || !pattern_matches("^multipart/form-data", type)) {
        upload->name = name_in_headers(request);
        return TRUE;
    }
    cut_after_boundary(type);
    upload->form =
        MHD_create_post_processor(request->connection, FORM_BUFFER_BYTES, take_part, upload);
    return upload->form != NULL ||
           error_set(error, RECTO_ERROR_INVALID, "Content-Type: a form needs its boundary");
}

static void refuse_form(Upload *upload)
{
    if (upload->error == NULL)
        error_set(&upload->error, RECTO_ERROR_INVALID,
                  "the body is not a whole multipart form with at most %zu KiB beside its file",
                  LIMIT_REQUEST_BODY_BYTES / 1024);
}

/* After a failure the rest is thrown away, since the library cannot answer in mid-upload. */
void upload_take(Upload *upload, const char *data, gsize size)
{
    upload->received += size;
    if (upload->error == NULL && upload->received > upload->most_bytes)
        refuse_size(upload->most_bytes, &upload->error);
    if (upload->error == NULL && upload->form == NULL)
        write_piece(upload, data, size);
    else if (upload->error == NULL && MHD_post_process(upload->form, data, size) != MHD_YES)
        refuse_form(upload);
}

gboolean upload_finish(Upload *upload, GError **error)
{
    if (upload->form != NULL &&
        MHD_destroy_post_processor(g_steal_pointer(&upload->form)) != MHD_YES)
        refuse_form(upload);
    for (guint i = 0; i < upload->fields->len; i++)
        g_ptr_array_add(upload->request->query,
                        g_utf8_make_valid(((GString *)upload->fields->pdata[i])->str, -1));
    if (upload->error == NULL)
        return TRUE;
    g_propagate_error(error, g_steal_pointer(&upload->error));
    return FALSE;
}

void upload_free(Upload *upload)
{
    if (upload->form != NULL)
        MHD_destroy_post_processor(upload->form);
    close(upload->fd);
    g_ptr_array_unref(upload->fields);
    g_clear_error(&upload->error);
    g_free(upload->path);
    g_free(upload->name);
    g_free(upload);
}

const char *upload_path(const Upload *upload)
{
    return upload->path;
}

const char *upload_name(const Upload *upload)
{
    return upload->name;
}

guint64 upload_size(const Upload *upload)
{
    return upload->size;
}
