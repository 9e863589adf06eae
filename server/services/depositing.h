/* depositing.h: what the ways of making and watching deposits share. */
#pragma once

#include "catalog/deposits/deposits.h"
#include "server/http/request.h"

#include <jansson.h>

gboolean depositing_has_package_suffix(const char *file_name);
/* The name of the deposit for a file: without folders and .tar or the like. NULL if none is left.
 */
char *depositing_name(const char *file_name);

/* Puts the request's upload into the queue, and returns its serial; 0 on failure. */
gint64 depositing_accept(const Request *request, GError **error);
/* As deposits_list(), but only of those that the request's user may see. */
GPtrArray *depositing_list(const Request *request, DepositFilter filter, gint64 *total,
                           GError **error);

/* "E2001" and so on; NULL if there is no fault. */
char *depositing_error_code(const Deposit *deposit);
char *depositing_message(const Deposit *deposit, gboolean in_french);
/* In recto's own JSON. */
json_t *depositing_describe(const Request *request, const Deposit *deposit);
/* {"total", "deposits"}, the newest first, paged by the query's `start` and `rows`. */
json_t *depositing_describe_all(const Request *request, GError **error);
