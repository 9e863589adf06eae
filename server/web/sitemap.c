#include "server/web/sitemap.h"

#include "base/address.h"
#include "base/xml/markup.h"
#include "catalog/harvest/feed.h"
#include "server/views/search-options.h"

#define RECORDS_A_SITEMAP 10000
#define NAMESPACE "http://www.sitemaps.org/schemas/sitemap/0.9"

Response *get_robots(Request *request, GError **error)
{
    g_autofree char *sitemap = address_sitemap(request->base, -1);
    return response_new_text(
        MEDIA_TEXT, g_strdup_printf("User-agent: *\nDisallow: /find\nSitemap: %s\n", sitemap));
}

static Response *answer_index(const Request *request)
{
    gint64 last = feed_last_record(request->app->catalog);
    GString *xml = g_string_new(XML_DECLARATION "<sitemapindex xmlns=\"" NAMESPACE "\">\n");
    for (int part = 0; part == 0 || (gint64)part * RECORDS_A_SITEMAP < last; part++) {
        g_autofree char *address = address_sitemap(request->base, part);
        markup_append(xml, "<sitemap><loc>%s</loc></sitemap>\n", address);
    }
    return response_new_text("application/xml",
                             g_string_free(g_string_append(xml, "</sitemapindex>\n"), FALSE));
}

/* A part holds a fixed run of serials, so that a record never moves to another. */
Response *get_sitemap(Request *request, GError **error)
{
    guint part = 0;
    if (request_query(request, "part") == NULL)
        return answer_index(request);
    if (!search_options_number("part", request_query(request, "part"), G_MAXINT, &part, error))
        return NULL;
    gint64 after = (gint64)part * RECORDS_A_SITEMAP;
    g_autoptr(GPtrArray) entries = feed_list(
        request->app->catalog, &(Selection){.until = G_MAXINT64}, after, RECORDS_A_SITEMAP, error);
    if (entries == NULL)
        return NULL;
    GString *xml = g_string_new(XML_DECLARATION "<urlset xmlns=\"" NAMESPACE "\">\n");
    for (guint i = 0; i < entries->len; i++) {
        const FeedEntry *entry = entries->pdata[i];
        if (entry->is_deleted || entry->serial > after + RECORDS_A_SITEMAP)
            continue;
        g_autofree char *address = address_record(request->base, entry->id);
        g_autofree char *changed = date_format_time(entry->changed);
        markup_append(xml, "<url><loc>%s</loc><lastmod>%s</lastmod></url>\n", address, changed);
    }
    return response_new_text("application/xml",
                             g_string_free(g_string_append(xml, "</urlset>\n"), FALSE));
}
