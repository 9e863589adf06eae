/* transcription.h: the pages of a TEI file, which describes its work, holds its text and may name
 * its scans. */
#pragma once
#include "ingest/delivery/locate.h"
#include "ingest/plan/draft.h"

/* Adds a page plan for each page in the file of @locator. If it names no scans and @is_only_work,
 * those of its folder are taken in their order. */
void transcription_add_pages(const Locator *locator, gboolean is_only_work, Draft *draft);
