/* parallel.h: one piece of work for each of many indexes, on every core. */
#pragma once

#include <glib.h>

/* Calls @work for each index below @count, in no order, and returns when all are done. */
void parallel_for(guint count, void (*work)(guint index, gpointer data), gpointer data);
