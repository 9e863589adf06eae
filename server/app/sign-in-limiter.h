/* sign-in-limiter.h: checking passwords, and slowing down those who guess. Thread-safe. */
#pragma once
#include "catalog/users/accounts.h"

typedef struct Doorkeeper Doorkeeper;

Doorkeeper *doorkeeper_new(void);
void doorkeeper_free(Doorkeeper *doorkeeper);

/* Slow. @client is the network address that asks. */
User *doorkeeper_check(Doorkeeper *doorkeeper, Catalog *catalog, const char *name,
                       const char *password, const char *client, GError **error);

/* Quick: the user, if that check has passed before; else NULL. A program that sends its password
 * with every request then pays for one hash. */
User *doorkeeper_recall(Doorkeeper *doorkeeper, Catalog *catalog, const char *name,
                        const char *password);

/* Counts a try to register, and fails if @client has made too many. */
gboolean doorkeeper_admit_newcomer(Doorkeeper *doorkeeper, const char *client, GError **error);
