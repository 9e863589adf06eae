#include "server/web/page.h"

#include "base/address.h"
#include "base/error.h"
#include "catalog/records.h"
#include "server/web/template.h"

#include <math.h>

#define CARDS_A_PAGE 48
#define CARD_WIDTH 320
#define CARD_HEIGHT 400

/* Mirador writes its styles into the page, so pages with a viewer have to allow that. */
static char *security_policy(const Request *request, gboolean has_viewer)
{
    g_autofree char *own = g_strdup_printf("'self' %s/", request->base);
    return g_strdup_printf(
        "default-src 'none'; script-src %s; style-src %s%s; img-src %s data: blob:; "
        "connect-src %s; form-action %s; base-uri 'none'; frame-ancestors 'self'",
        own, own, has_viewer ? " 'unsafe-inline'" : "", own, own, own);
}

Response *page_render(const Request *request, const char *name, json_t *values)
{
    g_autoptr(json_t) owned = values;
    json_put_string(values, "may_register", request->app->settings->registration);
    json_put_string(values, "base", request->base);
    json_put_string(values, "site", settings_site_name(request->app->settings));
    Response *response = response_new_text(MEDIA_HTML, template_render(name, values));
    response_take_header(response, "Content-Security-Policy",
                         security_policy(request, json_object_get(values, "viewer") != NULL));
    response_add_header(response, "Referrer-Policy", "same-origin");
    return response;
}

Response *page_render_problem(const Request *request, guint status, const char *message)
{
    g_autofree char *valid = g_utf8_make_valid(message, -1);
    const char *title = status == 404 || status == 410 ? "Not found" : "That did not work";
    Response *response =
        page_render(request, "problem", json_pack("{ss ss}", "title", title, "message", valid));
    response->status = status;
    return response;
}

json_t *page_picture(const Request *request, const Page *page, Box box, int width, int height)
{
    double scale = MIN(MIN((double)width / box.width, (double)height / box.height), 1);
    width = MAX((int)lrint(box.width * scale), 1);
    height = MAX((int)lrint(box.height * scale), 1);
    gboolean is_whole = box_equal(box, (Box){0, 0, page->width, page->height});
    g_autofree char *region = is_whole ? g_strdup("full") : box_format(box);
    g_autofree char *size = g_strdup_printf("%d,%d", width, height);
    g_autofree char *source =
        address_page_image(request->base, 3, page->record_id, page->number, region, size);
    return json_pack("{ss si si}", "src", source, "width", width, "height", height);
}

json_t *page_card(const Request *request, const Record *record)
{
    const Field *title = fields_find(record->fields, "title");
    g_autofree char *address = address_record(request->base, record->id);
    g_autofree char *date = record->date.year > 0 ? date_in_words(record->date) : NULL;
    json_t *card =
        json_pack("{ss ss ss? ss ss?}", "address", address, "title", title->value, "language",
                  title->language, "kind", kind_name(record->kind), "date", date);
    Box box;
    g_autoptr(Page) cover = pages_find_cover(request->app->catalog, record, &box);
    json_put(card, "thumbnail",
             cover != NULL ? page_picture(request, cover, box, CARD_WIDTH, CARD_HEIGHT)
                           : json_null());
    return card;
}

gboolean page_add_members(const Request *request, json_t *values, Record *parent, GError **error)
{
    const char *asked = request_query(request, "page");
    gint64 number = 1;
    if (asked != NULL && !g_ascii_string_to_signed(asked, 10, 1, G_MAXINT, &number, NULL))
        return error_set(error, RECTO_ERROR_INVALID, "page: \"%s\" is not a number from 1", asked);

    Children children = {parent, FALSE, ANY_YEAR, (number - 1) * CARDS_A_PAGE, CARDS_A_PAGE + 1};
    g_autoptr(GPtrArray) records = records_list(request->app->catalog, children, error);
    if (records == NULL)
        return FALSE;
    for (guint i = 0; i < MIN(records->len, CARDS_A_PAGE); i++)
        json_append_to(values, "cards", page_card(request, records->pdata[i]));

    json_t *paging = json_object();
    if (number > 1)
        json_put_taken(paging, "previous", g_strdup_printf("?page=%" G_GINT64_FORMAT, number - 1));
    if (records->len > CARDS_A_PAGE)
        json_put_taken(paging, "next", g_strdup_printf("?page=%" G_GINT64_FORMAT, number + 1));
    json_put(values, "paging", paging);
    return TRUE;
}

const char *page_field(const Request *request, const char *name)
{
    const char *value = request_query(request, name);
    return value != NULL ? value : "";
}

Response *page_go_next(const Request *request, const char *usual)
{
    const char *next = page_field(request, "next");
    g_autofree char *path = g_uri_escape_string(*next == '/' ? next : usual, "/?&=%#+:,", FALSE);
    return response_new_redirect(303, g_strconcat(request->base, path, NULL));
}
