#include "iiif/image-info.h"

#include "base/limits.h"
#include "base/rights.h"
#include "iiif/image-request.h"

#define PROTOCOL "http://iiif.io/api/image"

const char *image_info_context(int version)
{
    return version == 2 ? PROTOCOL "/2/context.json" : PROTOCOL "/3/context.json";
}

const char *image_info_profile(int version)
{
    return version == 2 ? PROTOCOL "/2/level2.json" : PROTOCOL "/3/level2.json";
}

static gboolean is_within_limits(int width, int height)
{
    int fitted_width = width;
    int fitted_height = height;
    image_request_fit_limits(&fitted_width, &fitted_height);
    return fitted_width == width && fitted_height == height;
}

/* OpenSeadragon takes a list with an entry for each level to be the levels, so it must be exactly
 * those, rounded up as it rounds them. Where the limits forbid the full size, a list one short
 * still means that to it; a shorter one it ignores. */
static json_t *list_sizes(const Pyramid *pyramid)
{
    json_t *sizes = json_array();
    for (int level = pyramid->level_count; level-- > 0;) {
        int width = pyramid_reduce(pyramid->width, level);
        int height = pyramid_reduce(pyramid->height, level);
        if (is_within_limits(width, height))
            json_array_append_new(sizes, json_pack("{si si}", "width", width, "height", height));
    }
    return sizes;
}

static json_t *list_tiles(const Pyramid *pyramid)
{
    json_t *factors = json_array();
    for (int level = 0; level < pyramid->level_count; level++)
        json_array_append_new(factors, json_integer(1 << level));
    return json_pack("[{si si so}]", "width", pyramid->tile_size, "height", pyramid->tile_size,
                     "scaleFactors", factors);
}

static void add_limits(json_t *object)
{
    jsonutil_put_integer(object, "maxWidth", LIMIT_RENDERED_SIDE);
    jsonutil_put_integer(object, "maxHeight", LIMIT_RENDERED_SIDE);
    jsonutil_put_integer(object, "maxArea", LIMIT_RENDERED_PIXELS);
}

static void describe_version_2(json_t *info, const char *rights)
{
    json_t *extras = json_pack(
        "{s[ssssss] s[ssss] s[ssssss]}", "formats", "jpg", "png", "webp", "gif", "tif", "jp2",
        "qualities", "default", "color", "gray", "bitonal", "supports", "canonicalLinkHeader",
        "mirroring", "profileLinkHeader", "regionSquare", "rotationArbitrary", "sizeAboveFull");
    add_limits(extras);
    jsonutil_put(info, "profile", json_pack("[so]", image_info_profile(2), extras));
    jsonutil_put_string(info, "license", rights);
}

static void describe_version_3(json_t *info, const char *rights)
{
    jsonutil_put_string(info, "profile", "level2");
    add_limits(info);
    jsonutil_put(info, "extraFormats", json_pack("[ssss]", "webp", "gif", "tif", "jp2"));
    jsonutil_put(info, "extraQualities", json_pack("[sss]", "color", "gray", "bitonal"));
    jsonutil_put(info, "extraFeatures",
                 json_pack("[sssss]", "canonicalLinkHeader", "mirroring", "profileLinkHeader",
                           "rotationArbitrary", "sizeUpscaling"));
    jsonutil_put_taken(info, "rights", rights != NULL ? rights_canonical(rights) : NULL);
}

json_t *image_info_build(int version, const char *service, const Pyramid *pyramid,
                         const char *rights)
{
    json_t *info = json_pack("{ss ss ss* ss si si}", "@context", image_info_context(version),
                             version == 2 ? "@id" : "id", service, "type",
                             version == 2 ? NULL : "ImageService3", "protocol", PROTOCOL, "width",
                             pyramid->width, "height", pyramid->height);
    jsonutil_put(info, "sizes", list_sizes(pyramid));
    jsonutil_put(info, "tiles", list_tiles(pyramid));
    if (version == 2)
        describe_version_2(info, rights);
    else
        describe_version_3(info, rights);
    return info;
}
