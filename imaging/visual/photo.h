/* photo.h: a picture that a visitor sends. It is decoded in a worker process. */
#pragma once

#include "base/process/worker.h"
#include "imaging/visual/plane.h"

#define PHOTO_JOB "photo"

/* Those that are read, up to a NULL. */
extern const char *const photo_media_types[];

typedef struct {
    GBytes *jpeg; /* Small, upright, and without what the camera noted, such as the place. */
    Plane *plane; /* The same picture. */
} Photo;

/* The file at @path is a picture, or one in Base64. */
Photo *photo_read(Workers *workers, const char *path, GError **error);
void photo_free(Photo *photo);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Photo, photo_free)

/* The worker's side. */
json_t *photo_job(const char *path, const json_t *arguments, GError **error);
