/* background-job.h: work that a server does by itself, again and again, on a thread of its own. */
#pragma once

#include "server/app/settings.h"

typedef struct BackgroundJob BackgroundJob;

/* Calls @work at once, and then @microseconds after each call has ended. */
BackgroundJob *background_job_start(void (*work)(BackgroundJob *job, gpointer data), gpointer data,
                                    gint64 microseconds);
/* Cuts the present wait short. Any thread may call it. */
void background_job_wake(BackgroundJob *job);
/* Ends the program that it is running, waits for the work to return, and frees it. */
void background_job_stop(BackgroundJob *job);

/* For the work: runs recto with @arguments on the same catalogue, and waits for it. So a file or
 * an answer that crashes it harms nothing else. */
gboolean background_job_run(BackgroundJob *job, const Settings *settings,
                            const char *const *arguments);
