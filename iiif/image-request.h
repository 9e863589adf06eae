/* image-request.h: the parameters of an Image API 2.1 or 3.0 request. */
#pragma once
#include "imaging/render.h"

/* The path segments, percent-decoded. */
typedef struct {
    int version;
    const char *region;
    const char *size;
    const char *rotation;
    const char *file; /* "{quality}.{format}" */
} ImageRequest;

/* Works out what @request asks of a picture of @width by @height. Nothing is allocated, so a
 * request past the limits costs nothing. */
gboolean image_request_resolve(const ImageRequest *request, int width, int height,
                               Rendering *rendering, GError **error);

/* "{region}/{size}/{rotation}/{quality}.{format}" as the API's canonical form spells it. */
char *image_request_canonical(int version, const Rendering *rendering, int width, int height);

/* The largest size of that shape within the limits. */
void image_request_fit_limits(int *width, int *height);
