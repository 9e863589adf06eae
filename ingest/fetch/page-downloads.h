/* page-downloads.h: fetching the files that a draft's pages name by web addresses. */
#pragma once
#include "ingest/fetch/downloads.h"
#include "ingest/plan/draft.h"

/* Adds a place to try for the image of @plan, after those that it has. For one size from an image
 * service, the service itself is tried first. */
void page_downloads_add_image(PagePlan *plan, const char *url);
/* The same for its text. Plain text is tried last. @media_type may be NULL. */
void page_downloads_add_text(PagePlan *plan, const char *url, const char *media_type);

/* Gives each page plan its files, showing progress. What cannot be had is missing, with a cause. */
void page_downloads_fetch(Downloads *downloads, Draft *draft);
/* Once the pages are built. */
void page_downloads_release(Downloads *downloads, const Draft *draft);
