/* pdf-damage.h: telling from Poppler's messages that part of a page is lost.
 *
 * Poppler draws what it can of a damaged picture, and says so only in its log. For single-threaded
 * workers. */
#pragma once
#include <glib.h>

/* Forgets earlier messages. Those that follow are about the PDF at @path, and are not printed. */
void pdf_damage_watch(const char *path);
/* The first of them that means a loss; or NULL. Borrowed until the next pdf_damage_watch(). */
const char *pdf_damage_found(void);
