/* outage.h: a note, for each thread, that the catalogue or the store was out of reach.
 *
 * Much code rightly passes over a record or a picture that it cannot load. With this, whoever
 * began the work can still tell that its result is not to be trusted. */
#pragma once

#include <glib.h>

typedef enum {
    TROUBLE_NONE,
    TROUBLE_WOULD_WAIT, /* Only for a thread that is impatient. */
    TROUBLE_OUTAGE,
} Trouble;

/* The worse of two notes stands. */
void trouble_note(Trouble trouble);
gboolean trouble_is_noted(void);
/* Returns the note, and forgets it. */
Trouble trouble_take(void);
/* The same, as RECTO_ERROR_BUSY. TRUE if there was no trouble. */
gboolean trouble_check(GError **error);

/* An impatient thread gets from a remote store only what is cached. */
void trouble_set_impatient(gboolean is_impatient);
gboolean trouble_is_impatient(void);
