/* metrics.h: counts of requests, in Prometheus's text format. Thread-safe, and free of locks. */
#pragma once

#include "server/http/thread-pools.h"

typedef struct Metrics Metrics;
struct Route;

/* @routes must outlive the result. */
Metrics *metrics_new(const struct Route *routes);
void metrics_free(Metrics *metrics);

/* @route is NULL for a request that matched none. */
void metrics_count_answer(Metrics *metrics, const struct Route *route, guint status, guint64 bytes,
                          gint64 microseconds);
/* @change is 1 as a request is given to @pool, and -1 once that has done with it. */
void metrics_count_in_pool(Metrics *metrics, PoolId pool, int change);

void metrics_write(Metrics *metrics, GString *text);
void metrics_write_gauge(GString *text, const char *name, const char *help, double value);
