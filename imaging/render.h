/* render.h: the picture that a request asks for, from a pyramid. Any thread may call these. */
#pragma once
#include "imaging/image-format.h"
#include "imaging/pyramid.h"

typedef enum {
    TONE_AS_STORED,
    TONE_GREY,
    TONE_BITONAL
} Tone;

/* The steps, in the order in which they are taken. */
typedef struct {
    Box region;                        /* Within the picture. */
    int picture_width, picture_height; /* If the pyramid is a smaller copy of that; else 0. */
    int width, height;
    gboolean width_is_derived;  /* From the other side and the region's shape, so a tile whose */
    gboolean height_is_derived; /* level rounds it differently is as right an answer. */
    gboolean mirror;
    double rotation; /* Clockwise degrees, from 0 to under 360. */
    Tone tone;
    ImageFormat format;
} Rendering;

/* Whether the answer is a JPEG that is only cropped and scaled, which is by far the cheapest. */
gboolean render_is_plain_jpeg(const Pyramid *pyramid, const Rendering *rendering);

GBytes *render_image(const Pyramid *pyramid, const Rendering *rendering, GError **error);
