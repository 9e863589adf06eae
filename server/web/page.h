/* page.h: what all the site's pages share. */
#pragma once
#include "catalog/pages.h"
#include "server/http/response.h"

/* Fills in the template @name with @values, which it takes over, and with `base` and `site`. */
Response *page_render(const Request *request, const char *name, json_t *values);
Response *page_render_problem(const Request *request, guint status, const char *message);

/* The part @box of @page as {src, width, height}, no larger than @width by @height. */
json_t *page_picture(const Request *request, const Page *page, Box box, int width, int height);
/* A record in a list: {address, title, language, kind, date, thumbnail}. */
json_t *page_card(const Request *request, const Record *record);
/* Adds `cards` for the members of @parent, which may be NULL, and `paging`, by the query's `page`.
 */
gboolean page_add_members(const Request *request, json_t *values, Record *parent, GError **error);

/* The value of a field of the posted form or the query; "" if there is none. */
const char *page_field(const Request *request, const char *name);

/* After a form: to the path in its field `next` or, failing that, to @usual. */
Response *page_go_next(const Request *request, const char *usual);
