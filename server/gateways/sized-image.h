/* sized-image.h: pictures by width, as Argento Vivo and CINES offer them. */
#pragma once

#include "catalog/records/pages.h"
#include "server/http/request.h"
#include "server/http/response.h"

#define SIZED_IMAGE_ORIGINAL 0

/* The picture of @page, at most @width wide. The original is the master if that is kept, or else
 * all of it as a JPEG; for a preview record, as much as a visitor may see. May defer. */
Response *sized_image_answer(const Request *request, const Page *page, int width, GError **error);
/* The address at /image for @page, which shows @record. */
char *sized_image_address(const char *base, const Record *record, const Page *page);

Response *get_sized_image(Request *request, GError **error);
