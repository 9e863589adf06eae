/* background-job.h: work that a server does by itself, again and again, on a thread of its own. */
#pragma once

#include "server/app/settings.h"

typedef struct Chore Chore;

/* Calls @work at once, and then @microseconds after each call has ended. */
Chore *chore_start(void (*work)(Chore *chore, gpointer data), gpointer data, gint64 microseconds);
/* Cuts the present wait short. Any thread may call it. */
void chore_hasten(Chore *chore);
/* Ends the program that it is running, waits for the work to return, and frees it. */
void chore_stop(Chore *chore);

/* For the work: runs recto with @arguments on the same catalogue, and waits for it. So a file or
 * an answer that crashes it harms nothing else. */
gboolean chore_run(Chore *chore, const Settings *settings, const char *const *arguments);
