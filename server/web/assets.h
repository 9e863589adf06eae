/* assets.h: the style sheets and scripts that are built into the program. */
#pragma once
#include <glib.h>

/* Whether the program was built with Mirador, which needs npm. */
gboolean assets_have_viewer(void);
