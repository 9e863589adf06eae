/* similar.h: search by picture, as every route that offers it answers. */
#pragma once

#include "imaging/visual/photo.h"
#include "server/http/request.h"

/* The picture in the request's upload. */
Photo *similar_read_photo(const Request *request, GError **error);
Photo *similar_decode(const Request *request, GBytes *picture, GError **error);
/* {"hits"}, as docs/pictures.md describes them. */
json_t *similar_to_photo(const Request *request, const Photo *photo, guint rows, GError **error);
/* The same for the query's `record` and `page`; without the latter, for the record's cover. */
json_t *similar_to_page(const Request *request, guint rows, GError **error);
