/* locate.h: finding the file that METS or a table names, however the link is written. Nothing
 * outside the delivery is found. */
#pragma once
#include "ingest/delivery/folder.h"

typedef struct {
    Delivery *delivery;
    const char *file; /* That holds the links. */
    const Folder
        *folder; /* Of the work; the file is in it or in a folder such as "mets" below it. */
} Locator;

/* The file at just the place that @link names, or NULL. */
SourceFile *locate_exactly(const Locator *locator, const char *link);

/* A file of @type and the same stem, elsewhere in the work's folder or with another extension.
 * @group, which may be NULL, is a name that its folder may have. */
SourceFile *locate_by_stem(const Locator *locator, const char *link, const char *group,
                           SourceType type);

/* The file whose path below the work's folder is the longest ending of @link; or NULL. A copy of a
 * web site keeps the addresses of the original. */
SourceFile *locate_by_ending(const Locator *locator, const char *link);

/* The web address to fetch @link from; NULL if it is none, or nothing is to be fetched. */
char *locate_url(const Locator *locator, const char *link);

gboolean locate_is_remote(const char *link);
/* The last segment of @link, decoded. */
char *locate_file_name(const char *link);
/* The name for a page that is fetched from @link. */
char *locate_page_name(const char *link);
