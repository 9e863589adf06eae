/* index.h: the indexing of `recto index --visual`, which other commands do too. */
#pragma once
#include "cli/common/command.h"

/* Brings the index of pictures up to date, and says so. */
gboolean command_index_pictures(Invocation *invocation, Catalog *catalog, GError **error);
