/* image-info.h: what the info.json of a IIIF image service, of version 1, 2 or 3, allows. */
#pragma once
#include "imaging/stitch.h"

#define IMAGE_INFO_SUFFIX "/info.json"

typedef struct {
    int version;
    int width, height;
    gboolean is_limited;         /* It says that it will not give the whole at its full size. */
    int best_width, best_height; /* The largest of its listed sizes; or 0. */
    TileGrid tiles;              /* The largest picture that can be had in pieces. */
    int scale; /* By which that is smaller than the full size; 0 if there is none. */
} ImageInfo;

gboolean image_info_read(GBytes *bytes, const char *name, ImageInfo *info, GError **error);

/* These are URLs below @service. */
char *image_info_url(const ImageInfo *info, const char *service, const char *region,
                     const char *size);
/* In the canonical form, which is all that a server of static files has. */
char *image_info_size_url(const ImageInfo *info, const char *service, const char *region, int width,
                          int height);
/* Of the tile that begins at @x, @y of the stitched picture. */
char *image_info_tile_url(const ImageInfo *info, const char *service, int x, int y);

/* The info.json for a URL that asks such a service for a whole picture; or NULL. */
char *image_info_find(const char *url);
