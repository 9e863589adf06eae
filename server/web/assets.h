/* assets.h: the style sheets and scripts that are built into the program. */
#pragma once
#include "server/http/response.h"

#include <glib.h>

/* Whether the program was built with Mirador, which needs npm. */
gboolean assets_have_viewer(void);

Response *get_asset(Request *request, GError **error);
