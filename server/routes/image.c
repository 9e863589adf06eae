/* The IIIF Image API. */
#include "server/routes/routes.h"

#include "base/address.h"
#include "base/digest.h"
#include "catalog/records.h"
#include "iiif/image-info.h"
#include "iiif/image-request.h"
#include "server/images.h"

#define SMALL_JPEG_PIXELS 4000000
#define SMALL_OTHER_PIXELS 300000

/* A replaced picture reaches a browser that has the old one after this long. */
#define CACHE_CONTROL "public, max-age=600"

static char *service_address(const Request *request)
{
    return address_image_service(request->base, request_number(request, "version"),
                                 request_param(request, "image"));
}

Response *get_image_service(Request *request, GError **error)
{
    g_auto(Image) image = {0};
    if (!images_find(request->app, request_param(request, "image"), &image, error))
        return NULL;
    g_autofree char *service = service_address(request);
    return response_new_redirect(303, g_strconcat(service, "/info.json", NULL));
}

Response *get_image_info(Request *request, GError **error)
{
    g_auto(Image) image = {0};
    if (!images_find(request->app, request_param(request, "image"), &image, error))
        return NULL;
    g_autoptr(Record) record = records_load(request->app->catalog, image.record_id, error);
    if (record == NULL)
        return NULL;

    int version = request_number(request, "version");
    g_autofree char *service = service_address(request);
    json_t *info =
        image_info_build(version, service, image.pyramid, fields_get(record->fields, "rights"));
    Response *response = route_answer_json_ld(request, info, version, image_info_context(version));
    /* Another picture of the same size has the same info.json, but must not get a 304. */
    response->etag = g_strconcat(image.version, "-", digest_bytes(response->body).hex + 48, NULL);
    response_take_header(response, "Link",
                         g_strdup_printf("<%s>;rel=\"profile\"", image_info_profile(version)));
    return response;
}

static Lane choose_lane(const Pyramid *pyramid, const Rendering *rendering)
{
    gint64 most = render_is_plain_jpeg(pyramid, rendering) ? SMALL_JPEG_PIXELS : SMALL_OTHER_PIXELS;
    return (gint64)rendering->width * rendering->height <= most ? LANE_PICTURE : LANE_HEAVY;
}

static Response *answer(const Request *request, const Image *image, const Rendering *rendering,
                        const char *etag, GError **error)
{
    const char *type = image_format_media_type(rendering->format);
    GBytes *picture =
        request->lane == LANE_NETWORK ? render_stored_tile(image->pyramid, rendering) : NULL;
    if (picture != NULL)
        return response_new(200, type, picture);
    if (response_etag_is_listed(request, "If-None-Match", etag))
        return response_new(304, type, NULL);

    Lane lane = choose_lane(image->pyramid, rendering);
    if (request->lane != lane)
        return response_new_deferral(lane);
    picture = render_image(image->pyramid, rendering, error);
    return picture != NULL ? response_new(200, type, picture) : NULL;
}

Response *get_image(Request *request, GError **error)
{
    ImageRequest wanted = {request_number(request, "version"), request_param(request, "region"),
                           request_param(request, "size"), request_param(request, "rotation"),
                           request_param(request, "file")};
    g_auto(Image) image = {0};
    Rendering rendering;
    if (!images_find(request->app, request_param(request, "image"), &image, error) ||
        !image_request_resolve(&wanted, image.pyramid->width, image.pyramid->height, &rendering,
                               error))
        return NULL;

    /* An ETag need differ only between the answers of one address. */
    Response *response = answer(request, &image, &rendering, image.version, error);
    if (response == NULL || response->status == 0)
        return response;
    g_autofree char *service = service_address(request);
    g_autofree char *canonical = image_request_canonical(
        wanted.version, &rendering, image.pyramid->width, image.pyramid->height);
    response->etag = g_strdup(image.version);
    response_add_header(response, "Cache-Control", CACHE_CONTROL);
    response_take_header(response, "Link",
                         g_strconcat("<", image_info_profile(wanted.version),
                                     ">;rel=\"profile\", <", service, "/", canonical,
                                     ">;rel=\"canonical\"", NULL));
    return response;
}
