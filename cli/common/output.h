/* output.h: where an export goes: a folder, or a zip file if its name ends in .zip. */
#pragma once
#include <glib.h>

typedef struct Output Output;

Output *output_open(const char *path, GError **error);
/* @name may hold slashes. */
gboolean output_add(Output *output, const char *name, const void *data, gsize length,
                    GError **error);
/* A zip takes its name only now, so that half of one is never harvested. */
gboolean output_finish(Output *output, GError **error);
void output_free(Output *output);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Output, output_free)
