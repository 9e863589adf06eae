/* convert.h: turning a scan into a pyramid, in a worker process. */
#pragma once
#include "base/process/worker.h"

#define CONVERT_JOB "convert"

/* Writes page @frame of the scan at @path (see scan_open) as a pyramid at @destination. */
gboolean convert_scan(Workers *workers, const char *path, int frame, const char *destination,
                      GError **error);

/* The worker's side of that. */
json_t *convert_job(const char *path, const json_t *arguments, GError **error);
