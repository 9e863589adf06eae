/* verify.h: the check of `recto verify`, which other commands make too. */
#pragma once
#include "cli/common/command.h"

/* Checks all that is stored, and prints what is wrong. */
gboolean command_verify(Invocation *invocation, Catalog *catalog, GError **error);
