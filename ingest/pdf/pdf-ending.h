/* pdf-ending.h: telling a PDF that is cut short from one that only ends untidily.
 *
 * Poppler opens both, and draws a page whose objects are lost as a blank one. */
#pragma once
#include <glib.h>

/* Whether the file goes on past its last object. What follows that may be anything. */
gboolean pdf_ending_is_whole(const char *path);
