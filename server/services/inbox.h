/* inbox.h: a folder from which packages are taken into the queue of deposits. For one thread.
 *
 * A package in INBOX/NAME/ is the user NAME's; one in INBOX/ itself is the operator's. */
#pragma once

#include "catalog/catalog.h"

typedef struct Inbox Inbox;

Inbox *inbox_new(const char *folder, GError **error);
void inbox_free(Inbox *inbox);
/* Takes in, and removes, the packages that are no longer being written. */
void inbox_collect(Inbox *inbox, Catalog *catalog);
