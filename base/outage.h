/* outage.h: a note, for each thread, that the catalogue or the store was out of reach.
 *
 * Much code rightly passes over a record or a picture that it cannot load. With this, whoever
 * began the work can still tell that its result is not to be trusted. */
#pragma once

#include <glib.h>

typedef enum {
    OUTAGE_NONE,
    OUTAGE_WOULD_BLOCK, /* Only for a thread that is non-blocking. */
    OUTAGE_UNREACHABLE,
} Outage;

/* The worse of two notes stands. */
void outage_note(Outage outage);
gboolean outage_is_noted(void);
/* Returns the note, and forgets it. */
Outage outage_take(void);
/* The same, as RECTO_ERROR_BUSY. TRUE if there was no outage. */
gboolean outage_check(GError **error);

/* A non-blocking thread gets from a remote store only what is cached. */
void outage_set_nonblocking(gboolean is_nonblocking);
gboolean outage_is_nonblocking(void);
