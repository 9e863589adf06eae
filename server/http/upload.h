/* upload.h: a file in a request's body, written to the disk as it arrives. It is the whole body, or
 * the first file of a multipart form. Nothing of it outlasts the request. */
#pragma once

#include "server/http/request.h"

/* Sets the request's `upload`. @field names the part of a form that is the file even if it does not
 * say so. Fails at once if the body is announced as more than @most_bytes. */
gboolean upload_begin(Request *request, const char *field, guint64 most_bytes, GError **error);
/* The other fields of a form go to the request's query. A failure shows when finishing. */
void upload_take(Upload *upload, const char *data, gsize size);
gboolean upload_finish(Upload *upload, GError **error);
void upload_free(Upload *upload);

/* Borrowed. Other processes can open the path too. The name is the sender's, or NULL. */
const char *upload_path(const Upload *upload);
const char *upload_name(const Upload *upload);
guint64 upload_size(const Upload *upload);
