/* pattern.h: our own regular expressions, each compiled once. They ignore letter case, and may use
 * a group's name more than once. Thread-safe. */
#pragma once
#include <glib.h>

/* @source must be a constant of the program. The result is borrowed, and lasts. */
const GRegex *pattern_get(const char *source);
/* @text must be valid UTF-8. */
gboolean pattern_matches(const char *source, const char *text);
