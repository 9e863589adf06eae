/* thread-pools.h: the bounded pools of threads on which slow work runs, so that one kind of work never
 * queues behind another, and a stored tile behind none. */
#pragma once
#include <glib.h>

typedef enum {
    LANE_NETWORK,    /* No pool: the thread that owns the connection. For what cannot block. */
    LANE_DOCUMENT,   /* Manifests, pages and the like. */
    LANE_SEARCH,     /* Each of its threads keeps a table of the index's units. */
    LANE_PICTURE,    /* Small renderings. */
    LANE_HEAVY,      /* Large renderings and exports, at a low priority. */
    LANE_CONVERSION, /* Waiting for a worker process to make a pyramid. */
    LANE_HARVEST,    /* Never full: Europeana takes a 503 for a failure. */
    LANE_WRITE,      /* Waiting for the catalogue's one writer. */
    LANE_PASSWORD,   /* Hashing, which is slow by design. */
    LANE_PHOTO,      /* Search by picture, each of which keeps every core busy. */
    LANE_FEDERATION, /* Waiting for other repositories. */
    LANE_STORE,      /* Whatever has to wait for a remote store. */
    LANE_COUNT,
} Lane;

typedef struct Lanes Lanes;

Lanes *lanes_new(void (*run)(gpointer task, Lane lane, gpointer data), gpointer data);
/* FALSE if the lane's queue is full. */
gboolean lanes_push(Lanes *lanes, Lane lane, gpointer task);
/* Waits for what is queued. Nothing may be pushed any more. */
void lanes_free(Lanes *lanes);
