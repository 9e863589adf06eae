/* images.h: from an Image API identifier to its pyramid. Thread-safe. */
#pragma once
#include "imaging/pyramid.h"
#include "server/app.h"

typedef struct {
    Pyramid *pyramid;
    char version[17]; /* Differs whenever the picture does. */
    char *record_id;  /* That it is a page of. */
} Image;

void image_clear(Image *image);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Image, image_clear)

gboolean images_find(App *app, const char *identifier, Image *image, GError **error);
