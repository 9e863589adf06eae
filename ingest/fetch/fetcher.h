/* fetcher.h: getting files from other people's servers, politely: it follows redirects, tries again
 * when it is asked to, and never has more than LIMIT_HOST_CONNECTIONS open to a host. Thread-safe.
 */
#pragma once
#include <glib.h>

typedef struct Fetcher Fetcher;

/* Where a file is, and who says so. */
typedef struct {
    char *url;
    gboolean is_from_public; /* As for reach_allows(). */
} Link;

void link_clear(Link *link);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Link, link_clear)

Fetcher *fetcher_new(void);
void fetcher_free(Fetcher *fetcher);

/* The messages of these two give only the cause, such as "it answered with the status 404". */

/* Saves a picture or other large file at @path, where it appears only once it is whole. What an
 * earlier call has got of it is not asked for again. */
gboolean fetcher_save(Fetcher *fetcher, const Link *link, const char *path, GError **error);
/* Saves a document. @base, which may be NULL, gets what the links in it are relative to, if the
 * server has answered at all. */
gboolean fetcher_save_text(Fetcher *fetcher, const Link *link, const char *path, Link *base,
                           GError **error);

/* How many have come so far. */
guint64 fetcher_count_bytes(Fetcher *fetcher);
