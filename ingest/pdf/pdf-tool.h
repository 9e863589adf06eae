/* pdf-tool.h: running one of Poppler's programs on a page. */
#pragma once
#include <glib.h>

/* What @command, a program and its options with spaces between, prints for page @frame, which
 * counts from 0. @output is the argument after the PDF's path, or NULL if it takes none. */
GBytes *pdf_tool_run(const char *command, const char *path, int frame, const char *output,
                     GError **error);
