/* images.h: from an Image API identifier to its pyramid: a page in the catalogue or, failing that,
 * a file in the folder that --images names. Thread-safe. */
#pragma once
#include "imaging/pyramid.h"
#include "imaging/render.h"
#include "server/app/app.h"

typedef struct {
    Pyramid *pyramid;    /* NULL if the file has to be converted first. */
    char *version;       /* Differs whenever the picture does. */
    char *record_id;     /* That it is a page of; NULL for a file in the folder. */
    gboolean is_preview; /* It may be shown only through images_render(). */
} Image;

void image_clear(Image *image);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Image, image_clear)

/* Unless @may_convert is set, this is quick enough for a connection's own thread. */
gboolean images_find(App *app, const char *identifier, gboolean may_convert, Image *image,
                     GError **error);

/* From the small copy if @image is a preview. It takes a while. */
GBytes *images_render(App *app, const Image *image, Rendering rendering, GError **error);
