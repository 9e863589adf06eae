#include "ingest/group/walk-url.h"

#include "base/error.h"
#include "base/log.h"
#include "base/pattern.h"
#include "ingest/fetch/harvest.h"

gboolean walk_is_url(const char *argument)
{
    return g_utf8_validate(argument, -1, NULL) && pattern_matches("^https?://", argument);
}

/* The catalogue keeps where each record came from, and must not keep a password. */
static char *without_credentials(const char *url)
{
    return g_regex_replace_literal(pattern_get("(?<=://)[^/?#]*@"), url, -1, 0, "", 0, NULL);
}

static void walk_document(const Walker *walker, Relations *relations, SourceFile *document,
                          const char *url, const Link *base)
{
    g_autofree char *known_as = without_credentials(url);
    g_autoptr(Delivery) delivery = delivery_new_remote(known_as, base->url, base->is_from_public);
    log_alias_path(document->path, known_as);
    walk_fetched_file(walker, relations, delivery, document);
    /* Drafts keep their own copies of a description, but not of a picture or of OCR. */
    if (document->format->supplies & SUPPLIES_DESCRIPTION) {
        log_forget_alias(document->path);
        downloads_drop_document(document);
    }
}

static void walk_harvest(const Walker *walker, Harvest *harvest)
{
    GError *error = NULL;
    g_autoptr(Relations) relations = relations_new(&walker->sink);
    for (guint count = 1; error == NULL; count++) {
        g_auto(Link) base = {0};
        g_autoptr(SourceFile) page = harvest_next(harvest, &base, &error);
        if (page == NULL)
            break;
        g_autofree char *status = g_strdup_printf("Harvesting: page %u", count);
        log_status(status);
        walk_document(walker, relations, page, harvest_get_endpoint(harvest), &base);
    }
    relations_release(relations);
    if (error != NULL)
        walk_report_failure(walker, harvest_get_endpoint(harvest), error);
}

void walk_url(const Walker *walker, const char *url)
{
    g_autoptr(GError) error = NULL;
    g_auto(Link) link = {g_strdup(url), FALSE};
    g_auto(Link) base = {0};
    g_autoptr(SourceFile) document =
        downloads_get_document(walker->downloads, &link, &base, &error);
    gboolean is_known =
        document != NULL && (document->format->supplies != 0 || document->format->advice != NULL);
    if (is_known && !harvest_is_answer(document)) {
        g_autoptr(Relations) relations = relations_new(&walker->sink);
        walk_document(walker, relations, document, url, &base);
        relations_release(relations);
        return;
    }
    /* Asked without a verb, an endpoint may give an error of any kind, or a web page. */
    g_autoptr(Harvest) harvest = base.url != NULL ? harvest_new(walker->downloads, url) : NULL;
    if (harvest != NULL) {
        walk_harvest(walker, harvest);
        return;
    }
    g_autofree char *shown = without_credentials(url);
    if (error != NULL)
        g_prefix_error(&error, "%s: check the address, since it cannot be fetched: ", shown);
    else
        error_set(&error, RECTO_ERROR_INVALID,
                  "%s: what it sent is no IIIF manifest or collection, METS file or answer of "
                  "OAI-PMH; give the address of one of those, not of the web page that shows it",
                  shown);
    walk_report_failure(walker, shown, g_steal_pointer(&error));
}
