/* access-log.h: a line for each request, in the Common Log Format with the time taken at its end.
 * A thread of its own does the writing, so that no request waits for a disk or a pipe. */
#pragma once
#include "server/http/send.h"

typedef struct AccessLog AccessLog;

/* @path is NULL for standard error. */
AccessLog *access_log_open(const char *path, GError **error);
/* Thread-safe. */
void access_log_add(AccessLog *log, const Request *request, Sent sent, gint64 microseconds);
void access_log_close(AccessLog *log);
