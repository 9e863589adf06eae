/* sign-in-limiter.h: checking passwords, with a rate limit on failed sign-ins and on
 * registrations. Thread-safe. */
#pragma once
#include "catalog/users/accounts.h"

typedef struct SignInLimiter SignInLimiter;

SignInLimiter *sign_in_limiter_new(void);
void sign_in_limiter_free(SignInLimiter *limiter);

/* Slow. @client is the network address that asks. */
User *sign_in_limiter_check(SignInLimiter *limiter, Catalog *catalog, const char *name,
                            const char *password, const char *client, GError **error);

/* Quick: the user, if that check has passed before; else NULL. A program that sends its password
 * with every request then pays for one hash. */
User *sign_in_limiter_recall(SignInLimiter *limiter, Catalog *catalog, const char *name,
                             const char *password);

/* Counts a try to register, and fails if @client has made too many. */
gboolean sign_in_limiter_admit_registration(SignInLimiter *limiter, const char *client,
                                            GError **error);
