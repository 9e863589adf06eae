/* image-info.h: info.json. */
#pragma once
#include "base/jsonutil.h"
#include "imaging/pyramid.h"

/* @service is the image's base URI. @rights, a URI, may be NULL. */
json_t *image_info_build(int version, const char *service, const Pyramid *pyramid,
                         const char *rights);

const char *image_info_context(int version);
/* The URI of the compliance level. */
const char *image_info_profile(int version);
