/* stitch.h: joining tiles from an image server into one picture, in a worker process. */
#pragma once
#include "base/process/worker.h"

#define STITCH_JOB "stitch"
#define MEASURE_JOB "measure"

/* A picture and its tiles. Those of the last row and column may be smaller. */
typedef struct {
    int width, height;
    int tile_width, tile_height;
} TileGrid;

/* Where the tile that begins at @x, @y belongs in @folder. */
char *stitch_tile_path(const char *folder, int x, int y);
/* Writes the tiles in @folder as the TIFF @destination. */
gboolean stitch_tiles(Workers *workers, const char *folder, TileGrid grid, const char *destination,
                      GError **error);
/* The size of the picture at @path. */
gboolean stitch_measure(Workers *workers, const char *path, int *width, int *height,
                        GError **error);

/* The worker's side of those. */
json_t *stitch_job(const char *path, const json_t *arguments, GError **error);
json_t *stitch_measure_job(const char *path, const json_t *arguments, GError **error);
