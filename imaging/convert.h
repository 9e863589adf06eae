/* convert.h: turning a scan into a pyramid, in a worker process. */
#pragma once
#include "base/process/worker.h"

#define CONVERT_JOB "convert"

/* Writes page @frame of the scan at @path (see scan_open) as a pyramid at @destination. */
gboolean convert_scan(Workers *workers, const char *path, int frame, const char *destination,
                      GError **error);

/* The EXIF orientation that converting it applies; 1 if none, or if it cannot be read. */
int convert_read_orientation(Workers *workers, const char *path, int frame);

/* The worker's side of convert_scan(). */
json_t *convert_job(const char *path, const json_t *arguments, GError **error);
