/* locate.h: finding the file that METS or a table names, however the link is written. Nothing is
 * downloaded, and nothing outside the delivery is found. */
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

gboolean locate_is_remote(const char *link);
/* The last segment of @link, decoded. */
char *locate_file_name(const char *link);
