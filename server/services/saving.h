/* saving.h: putting a search or a record, as it now is, into the user's personal space. */
#pragma once
#include "server/http/request.h"

typedef struct {
    const char *type;
    const char *subject; /* A query string for /api/search, or a record's id. */
    const char *title;   /* If NULL or empty, the query or the record's title. */
    const char *note;    /* May be NULL. */
} Saving;

/* Returns the item's id; 0 on failure. */
gint64 saving_add(const Request *request, const Saving *saving, GError **error);
/* The same for the request's upload, with its fields `title` and `note`. */
gint64 saving_add_picture(const Request *request, GError **error);
