/* lifecycle.h: starting and stopping all that a server needs but its socket: the catalogue, the
 * caches and the background jobs. */
#pragma once
#include "server/app/app.h"

/* @settings must outlive the result. */
App *lifecycle_start(const Settings *settings, GError **error);
void lifecycle_stop(App *app);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(App, lifecycle_stop)
