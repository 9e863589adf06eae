/* image-service.h: getting the best size of a picture that a IIIF image service allows. */
#pragma once
#include "base/process/worker.h"
#include "ingest/fetch/fetcher.h"

/* @info is the link to its info.json. The picture appears at @path once it is whole; tiles wait
 * beside that until they are stitched. If it is smaller than the original, that is a warning. */
gboolean image_service_save(Fetcher *fetcher, Workers *workers, const Link *info, const char *path,
                            GError **error);
