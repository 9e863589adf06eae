/* downloads.h: the files that one import has fetched. They stay in the data folder until it ends
 * well, so that the same command goes on where it was interrupted. Thread-safe. */
#pragma once
#include "base/process/worker.h"
#include "catalog/store/store.h"
#include "ingest/fetch/fetcher.h"
#include "ingest/identify/source-file.h"

typedef struct Downloads Downloads;

/* @sources are what the import was asked for. Waits for another process that has the same. With no
 * @store, as in a dry run, nothing is kept. */
Downloads *downloads_new(Store *store, Workers *workers, const char *const *sources,
                         GError **error);
/* @is_complete says that no item has failed. */
void downloads_free(Downloads *downloads, gboolean is_complete);

/* The messages of these give only the cause. */

/* An image or PDF. A link to an info.json gives the best picture of that service. */
SourceFile *downloads_get_picture(Downloads *downloads, const Link *link, GError **error);
/* It is named after its @page, if that is not NULL: servers call every page's file alike. */
SourceFile *downloads_get_text(Downloads *downloads, const Link *link, const char *page,
                               GError **error);
/* A list of works, which is fetched anew each time. @base gets what its links are relative to. */
SourceFile *downloads_get_document(Downloads *downloads, const Link *link, Link *base,
                                   GError **error);
/* Once nothing needs @document any more. */
void downloads_drop_document(const SourceFile *document);

/* Frees the disk of @picture, if it is one of these, now that the store has its pyramid. */
void downloads_release(Downloads *downloads, SourceFile *picture);
guint64 downloads_count_bytes(const Downloads *downloads);
